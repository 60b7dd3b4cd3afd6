/// The process `sidis` with the option `azimuthal`.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <deque>
#include <memory>
#include <mutex>
#include <numbers>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/detail/azimuthal_choice.hpp>
#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/hadron_variables.hpp>

namespace polrad::detail::by_name {

/// The scans of the latest points, for the rows that differ in φ_h alone.
class scan_cache {
 public:
  outcome<azimuthal_scan> of(const azimuthal& rc, const azimuthal_point& point) {
    const kinematics& l = point.lepton;
    const std::shared_ptr<entry> found =
        entry_of({l.lepton_mass(), l.s(), l.x(), l.y(), point.z, point.pt});
    const std::scoped_lock lock(found->mutex);
    if (!found->scan) found->scan = rc.scan(point);
    return *found->scan;
  }

 private:
  using key = std::array<double, 6>;
  struct entry {
    key at;
    std::mutex mutex;
    std::optional<outcome<azimuthal_scan>> scan;
  };

  std::shared_ptr<entry> entry_of(const key& at) {
    constexpr std::size_t most = 256;
    const std::scoped_lock lock(mutex_);
    for (const std::shared_ptr<entry>& each : latest_) {
      if (each->at == at) return each;
    }
    if (latest_.size() == most) latest_.pop_back();
    latest_.push_front(std::make_shared<entry>());
    latest_.front()->at = at;
    return latest_.front();
  }

  std::mutex mutex_;
  std::deque<std::shared_ptr<entry>> latest_;
};

class azimuthal_engine final : public engine {
 public:
  POLRAD_COLD explicit azimuthal_engine(const runtime::configuration& options)
      : rc_(make_azimuthal(options, notes)),
        mixing_(options.flag("mixing")),
        moments_(wants_moments(options)),
        polarized_(spin_of(choose_target(options.text("target"))) != spin::zero) {
    add_column("z");
    add_column("pT");
    if (!moments_) add_column("phi_h");
    add_column("missing_mass");
    for (const std::string kind : {"born_", "observed_", "exclusive_", "error_"}) {
      if (!moments_) {
        for (const std::string_view name : azimuthal_part_names)
          add_column(kind + std::string(name), true);
      } else if (kind != "exclusive_") {
        for (const modulation& each : modulations) add_column(kind + std::string(each.name), true);
      }
    }
    add_column("rc_factor");
    add_column("rc_factor_error");
    for_each_element([this](std::size_t moment, std::size_t function) {
      add_column(std::string("mixing_")
                     .append(modulations[moment].name)
                     .append("_from_")
                     .append(azimuthal_function_names[function]));
    });
    for (std::size_t k = 0; k < hadron_variables.size(); ++k) {
      const std::vector<double> listed = hadron_variables[k].listed(options);
      if (listed.size() == 1) usual_[k] = listed.front();
    }
    panels = hadron_panels.for_rule(options);
    notes.push_back(
        {"units",
         "GeV and degrees; " + cross_section_units(options).in_words("d6sigma/", "dzdpT2dphidpsi") +
             " and per GeV2 of pT2 and radian; " +
             (moments_
                  ? "factors of the modulations, with S_L against q and S_T across q"
                  : "sigma = uu + P_L lu + P_N (uk + P_L lk) for a spin along k = l, t or n")});
  }

  void evaluate(const runtime::point& given, const kinematics* lepton,
                runtime::result& into) const override {
    auto cell = into.cells.begin() + point_columns;
    std::array<double, 3> at{};
    for (std::size_t k = 0; k < (moments_ ? 2U : 3U); ++k) {
      const std::optional<double>& own = given.*hadron_variables[k].member;
      const std::optional<double> value = *cell++ = own ? own : usual_[k];
      at[k] = value.value_or(0);
      if (value || lepton == nullptr) continue;
      into.status = status::bad_input;
      into.message = std::string(hadron_variables[k].column) +
                     " is missing: give the point its own or the options one value of " +
                     hadron_variables[k].option;
      lepton = nullptr;
    }
    if (lepton == nullptr) return;
    const azimuthal_point point{*lepton, at[0], at[1], at[2] * (std::numbers::pi / 180)};
    if (!moments_ && !given.in_spectrum) return put(rc_.evaluate(point), cell, into);

    const auto [state, message, scan] = moments_ ? rc_.scan(point) : scans_.of(rc_, point);
    if (!scan) return put(outcome<azimuthal_result>{state, message}, cell, into);
    if (!moments_) return put(scan->evaluate(point.phi), cell, into);
    mixing_ ? put(scan->mixing(), cell, into) : put(scan->moments(), cell, into);
  }

 private:
  using cell_iterator = std::vector<std::optional<double>>::iterator;

  template <std::invocable<std::size_t, std::size_t> Visit>
  void for_each_element(const Visit& visit) const {
    for (std::size_t moment = 0; mixing_ && moment < modulations.size(); ++moment) {
      for (std::size_t function = 0; function < azimuthal_functions::size(); ++function) {
        if (tmd::can_mix(moment, function)) visit(moment, function);
      }
    }
  }

  /// Whether the part or moment of this place exists for the target.
  bool exists(std::size_t k) const {
    return polarized_ || (moments_ ? !modulations[k].has_target_spin() : k % 4 == 0);
  }

  template <class Values>
  void put_each(const Values& values, double estimate::*member, cell_iterator& cell) const {
    for (std::size_t k = 0; k < values.size(); ++k, ++cell) {
      const std::optional<estimate> one = values[k];
      if (one && exists(k)) *cell = (*one).*member;
    }
  }

  template <class Result>
  void put(const outcome<Result>& found, cell_iterator cell, runtime::result& into) const {
    into.status = found.status;
    into.message = found.message;
    if (!found.result) return;
    const Result& r = *found.result;
    into.warnings.insert(into.warnings.end(), r.warnings.begin(), r.warnings.end());
    *cell++ = r.missing_mass;
    put_each(r.born, &estimate::value, cell);
    put_each(r.observed, &estimate::value, cell);
    if constexpr (std::same_as<Result, azimuthal_result>)
      put_each(r.exclusive, &estimate::value, cell);
    put_each(r.observed, &estimate::error, cell);
    if (r.born[0].value > 0 && is_finite(r.observed[0].value / r.born[0].value)) {
      const estimate factor = ratio(r.observed[0], r.born[0]);
      cell[0] = factor.value;
      cell[1] = factor.error;
    }
    cell += 2;
    if constexpr (std::same_as<Result, azimuthal_mixing>) {
      for_each_element([&](std::size_t moment, std::size_t function) {
        const std::optional<estimate> element = r.matrix(moment, function);
        if (element && exists(moment)) *cell = element->value;
        ++cell;
      });
    }
  }

  azimuthal rc_;
  bool mixing_, moments_, polarized_;
  std::array<std::optional<double>, 3> usual_{};
  mutable scan_cache scans_;
};

}  // namespace polrad::detail::by_name
