#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/warning.hpp>
#include <polrad/models/detail/evaluate.hpp>
#include <polrad/models/detail/parton_roles.hpp>
#include <polrad/models/model_set.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/targets/target.hpp>

/// Gathers what the models of a set declare, once per calculator.
namespace polrad::detail {

/// The W² and Q² at which models are not smooth, in GeV², ascending.
struct model_breaks {
  std::vector<double> w2{};
  std::vector<double> q2{};
};

/// Calls `visit` with each of the given inputs that the set holds.
template <slot... Slots, models_policy Set, class Visit>
void for_each_input(const Set& set, const Visit& visit) {
  const auto one = [&]<slot Slot>(std::integral_constant<slot, Slot>) {
    if constexpr (has_slot<Set, Slot>) {
      if (holds<Slot>(set)) visit(inputs::get<Slot>(set).quantity(), *inputs::get<Slot>(set).info);
    }
  };
  (one(slot_tag<Slots>), ...);
}

/// The declarations of some of a set's models.
class declarations {
 public:
  template <slot... Slots, models_policy Set>
  void add(const Set& set) {
    for_each_input<Slots...>(
        set, [this](const char* quantity, const model_info& info) { add(quantity, info); });
  }

  /// The same for models that should describe a target of Z = `z` and A = `a`.
  template <slot... Slots, models_policy Set>
  void add_for(const Set& set, int z, int a) {
    for_each_input<Slots...>(set, [&](const char* quantity, const model_info& info) {
      add(quantity, info);
      if (info.a != 0 && (info.z != z || info.a != a)) add_foreign(quantity, info, z, a);
    });
  }

  void add_caveat(const std::string& caveat) {
    if (!caveat.empty()) add_new(standing_, {{warning_kind::doubtful_input, caveat}});
  }

  const model_breaks& breaks() const { return breaks_; }

  double accuracy() const { return accuracy_; }

  bool has_fermi_motion() const { return fermi_motion_; }

  /// Adds a warning for each declared range that the point lies outside, for each model of
  /// another target, and for each caveat.
  void check_ranges(double x, double q2, double w2, std::vector<warning>& warnings) const {
    const std::array values{x, q2, w2};
    for (const limit& each : limits_) {
      if (!each.range.contains(values[each.variable])) {
        warnings.push_back({warning_kind::outside_model_range, each.message});
      }
    }
    warnings.insert(warnings.end(), standing_.begin(), standing_.end());
  }

 private:
  struct limit {
    std::size_t variable;
    interval range;
    std::string message;
  };

  [[gnu::cold]] void add(const std::string& quantity, const model_info& info) {
    const std::string label = model_label(quantity, info);
    insert(breaks_.w2, info.w2_breaks, label);
    insert(breaks_.q2, info.q2_breaks, label);
    if (!(info.accuracy >= 0 && info.accuracy < 1))
      throw argument_error(label + " declares an accuracy outside 0 to 1");
    accuracy_ = std::max(accuracy_, info.accuracy);
    add_caveat(info.caveat);
    fermi_motion_ = fermi_motion_ || (quantity == "F2" && info.fermi_motion);
    if (holds_densities(info) && (quantity == "g1" || quantity == "helicity densities"))
      add_caveat("'" + info.name +
                 "' holds unpolarized densities but stands for helicity densities");

    const std::array ranges{info.x_range, info.q2_range, info.w2_range};
    const std::array<std::string, 3> names{"x", "Q2", "W2"};
    for (std::size_t k = 0; k < ranges.size(); ++k) {
      const bool bounded = is_finite(ranges[k].high);
      if (ranges[k].low <= 0 && !bounded) continue;
      limits_.push_back({k, ranges[k],
                         "the point lies outside the range of " + label + ": " +
                             text(ranges[k].low) + " <= " + names[k] +
                             (bounded ? " <= " + text(ranges[k].high) : "")});
    }
  }

  [[gnu::cold]] void add_foreign(const std::string& quantity, const model_info& info, int z,
                                 int a) {
    const char* const remedy = quantity == "F2"   ? "; models::f2_for composes one"
                               : quantity == "A1" ? "; models::a1_for composes one"
                               : quantity == "g1" ? "; models::g1_nuclear composes one"
                                                  : "";
    standing_.push_back({warning_kind::other_target, model_label(quantity, info) + " describes " +
                                                         nucleus_name(info.z, info.a) +
                                                         " but the target is " +
                                                         nucleus_name(z, a) + remedy});
  }

  static void insert(std::vector<double>& sorted, const std::vector<double>& more,
                     const std::string& label) {
    for (const double value : more) {
      if (!is_finite(value)) throw argument_error(label + " declares a break that is not finite");
      const auto place = std::lower_bound(sorted.begin(), sorted.end(), value);
      if (place == sorted.end() || *place != value) sorted.insert(place, value);
    }
  }

  model_breaks breaks_;
  double accuracy_ = 0;
  bool fermi_motion_ = false;
  std::vector<limit> limits_;
  std::vector<warning> standing_;  // at every point
};

}  // namespace polrad::detail
