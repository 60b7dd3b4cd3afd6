/// Finds the points that belong to a spectrum at one angle.
#pragma once

#include <cstddef>
#include <map>
#include <optional>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

/// A stream does not tell how many rows will follow, so a table is made once enough have passed.
class spectrum_marker {
 public:
  explicit spectrum_marker(const runtime::configuration& options)
      : wanted_(options.has("tabulate") && options.text("tabulate") != "no" &&
                (options.given("external") || options.given("t-before") ||
                 options.given("t-after") || options.given("cell"))) {}

  void mark(runtime::point& at) {
    constexpr std::size_t alone = 16;
    constexpr std::size_t most_angles = 256;
    if (!wanted_ || !(at.theta > 0)) return;
    if (seen_.size() == most_angles && !seen_.contains(*at.theta)) seen_.clear();
    at.in_spectrum = ++seen_[*at.theta] > alone || at.in_spectrum;
  }

 private:
  bool wanted_;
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
