/// Finds the points that belong to a spectrum at one angle, or to a scan in the hadron's azimuth.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

/// A stream does not tell how many rows will follow, so a table is made once enough have passed.
class spectrum_marker {
 public:
  explicit spectrum_marker(const runtime::configuration& options)
      : wanted_(options.has("tabulate") && options.text("tabulate") != "no" &&
                (options.given("external") || options.given("t-before") ||
                 options.given("t-after") || options.given("cell"))),
        azimuthal_(options.has("azimuthal") && options.flag("azimuthal")),
        last_run_(azimuthal_ ? options.numbers("phi").size() : 0) {}

  void mark(runtime::point& at) {
    constexpr std::size_t alone = 16;
    constexpr std::size_t most_angles = 256;
    if (azimuthal_) mark_scan(at);
    if (!wanted_ || !(at.theta > 0)) return;
    if (seen_.size() == most_angles && !seen_.contains(*at.theta)) seen_.clear();
    at.in_spectrum = ++seen_[*at.theta] > alone || at.in_spectrum;
  }

 private:
  /// A run of rows that differ in φ_h alone is expected to be as long as the one before.
  void mark_scan(runtime::point& at) {
    constexpr std::size_t worthwhile = 16;
    const key own{at.x, at.y, at.q2, at.w, at.w2, at.nu, at.eprime, at.theta, at.beam, at.z, at.pt};
    if (run_ > 0 && own != current_) last_run_ = std::exchange(run_, 0);
    current_ = own;
    at.in_spectrum = std::max(++run_, last_run_) >= worthwhile || at.in_spectrum;
  }

  using key = std::array<std::optional<double>, 11>;

  bool wanted_;
  bool azimuthal_;
  std::size_t last_run_;
  std::size_t run_ = 0;
  key current_{};
  std::map<double, std::size_t> seen_;
};

class marked_table final : public runtime::table {
 public:
  marked_table(runtime::table& rows, const runtime::configuration& options)
      : rows_(rows), marker_(options) {}

  bool next(runtime::row& into) override {
    if (!rows_.next(into)) return false;
    marker_.mark(into.at);
    return true;
  }
  std::optional<double> fraction_done() const override { return rows_.fraction_done(); }
  runtime::table_description describe() const override { return rows_.describe(); }

 private:
  runtime::table& rows_;
  spectrum_marker marker_;
};

}  // namespace polrad::detail::by_name
