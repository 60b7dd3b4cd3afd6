#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/uncertainty/detail/variation_run.hpp>
#include <polrad/uncertainty/result.hpp>
#include <polrad/uncertainty/usual_variations.hpp>

namespace polrad {

/// How much a calculator's corrections depend on its models. Threads may share a finished one.
///
///     const model_uncertainty doubt(rc);
///     const uncertainty_result errors = doubt(point, rc(point));
class model_uncertainty {
 public:
  /// Without a nucleus, for `add`.
  model_uncertainty() = default;

  /// With the `usual_variations`, or with these. Throws `argument_error`.
  template <linear_calculator Calculator>
  explicit model_uncertainty(const Calculator& calculator)
      : model_uncertainty(calculator, usual_variations(calculator)) {}

  template <linear_calculator Calculator>
  model_uncertainty(const Calculator& calculator, const std::vector<model_variation>& variations) {
    add(calculator, variations, 1);
  }

  /// For a `target_mixture`, with the arguments of its `add`. Variations of one name move together.
  template <linear_calculator Calculator>
  model_uncertainty& add(const Calculator& calculator,
                         const std::vector<model_variation>& variations, double nuclei,
                         double polarization = 0) {
    if (!(nuclei > 0 && detail::is_finite(nuclei + polarization)))
      throw argument_error("a nucleus needs a positive number and a finite polarization");
    const auto& physics = detail::physics_of(calculator);
    const auto& t = physics.target();
    using run = detail::variation_run<Calculator::parts_type::size() - 1>;
    const auto varied =
        std::make_shared<const run>(detail::plain_nucleus(t), physics.models(),
                                    *detail::calculator_access::problem_of(physics), variations);
    const bool first = components_.empty();
    components_.push_back({[varied](const kinematics& point, const detail::surroundings& around) {
                             return (*varied)(point, around);
                           },
                           detail::thick_target_access::surroundings_of(calculator),
                           places_of(variations),
                           nuclei * t.a,
                           t.mass,
                           {1, first ? 1 : polarization, first ? 1.0 : 0.0}});
    return *this;
  }

  /// A copy with all nuclei in another cell.
  model_uncertainty with(const cell& other) const {
    model_uncertainty copy = *this;
    for (component& each : copy.components_) each.around.material = other;
    return copy;
  }

  /// Those of the `shifts`, in their order.
  std::vector<std::string> names() const {
    std::vector<std::string> all;
    all.reserve(entries_.size());
    for (const entry& each : entries_) all.push_back(each.name);
    return all;
  }

  /// `result` is the calculator's or the mixture's at the point. Throws `model_error` if it has no
  /// Born term or a variation fails.
  template <class Parts>
  uncertainty_result operator()(const kinematics& point,
                                const inclusive_result<Parts>& result) const {
    return shifts_at(point, summary_of(result));
  }

 private:
  using values = std::array<double, 3>;

  struct component {
    std::function<std::vector<detail::part_changes>(const kinematics&, const detail::surroundings&)>
        run;
    detail::surroundings around;
    std::vector<std::size_t> places;  ///< of its variations among the entries
    double nucleons;
    double mass;
    values degrees;
  };

  struct entry {
    std::string name, family;
    double scale;
  };

  struct summary {
    values born{}, observed{};
    double dilution = 1;
  };

  template <class Parts>
  static summary summary_of(const inclusive_result<Parts>& r) {
    summary s;
    for (std::size_t k = 0; k < Parts::size(); ++k) {
      s.born[k] = r.born[k].value;
      s.observed[k] = r.observed[k].value;
    }
    // A tail of the lowest order can exceed the whole, where it is resummed.
    s.dilution = std::max(s.observed[0] - r.elastic[0].value - r.quasielastic[0].value,
                          0.5 * r.channels.inelastic[0].value) /
                 s.observed[0];
    return s;
  }

  POLRAD_COLD std::vector<std::size_t> places_of(const std::vector<model_variation>& variations) {
    std::vector<std::size_t> places;
    for (const model_variation& each : variations) {
      const auto known = std::find_if(entries_.begin(), entries_.end(),
                                      [&](const entry& other) { return other.name == each.name; });
      const auto place = static_cast<std::size_t>(known - entries_.begin());
      if (each.name.empty() || std::count(places.begin(), places.end(), place) > 0)
        throw argument_error("each variation needs a name of its own; not '" + each.name + "'");
      if (known == entries_.end())
        entries_.push_back({each.name, detail::family_of(each), each.scale});
      places.push_back(place);
    }
    return places;
  }

  std::vector<detail::part_changes> changes_at(const kinematics& point) const {
    double total = 0;
    for (const component& each : components_) total += each.nucleons;
    std::vector<detail::part_changes> all(entries_.size());
    for (const component& each : components_) {
      if (point.x() * point.target_mass() >= each.mass) continue;
      const std::vector<detail::part_changes> found = each.run(point, each.around);
      for (std::size_t v = 0; v < found.size(); ++v) {
        for (std::size_t k = 0; k < 3; ++k) {
          const double weight = each.degrees[k] * each.nucleons / total;
          all[each.places[v]].born[k] += weight * found[v].born[k];
          all[each.places[v]].observed[k] += weight * found[v].observed[k];
        }
      }
    }
    return all;
  }

  uncertainty_result shifts_at(const kinematics& point, const summary& s) const {
    if (components_.empty()) throw argument_error("the model uncertainty has no nucleus");
    if (!(s.born[0] > 0 && s.observed[0] > 0 && s.dilution > 0))
      throw model_error("a model uncertainty needs a positive Born and observed cross section");
    const std::vector<detail::part_changes> changes = changes_at(point);
    uncertainty_result result;
    result.shifts.reserve(entries_.size());
    std::map<std::string_view, std::array<double, 2>> largest;
    for (std::size_t v = 0; v < entries_.size(); ++v) {
      const entry& e = entries_[v];
      values born = s.born;
      values observed = s.observed;
      model_shift& shift = result.shifts.emplace_back(model_shift{e.name, e.family});
      for (std::size_t k = 0; k < 3; ++k) {
        born[k] += changes[v].born[k];
        observed[k] += changes[v].observed[k];
        shift.born[k] = e.scale * changes[v].born[k];
        shift.observed[k] = e.scale * changes[v].observed[k];
      }
      shift.rc_factor = e.scale * (observed[0] / born[0] - s.observed[0] / s.born[0]);
      shift.asymmetry =
          e.scale * ((s.born[1] / s.born[0] - born[1] / born[0]) +
                     (observed[1] / observed[0] - s.observed[1] / s.observed[0]) / s.dilution);
      if (!detail::is_finite(shift.rc_factor + shift.asymmetry))
        throw model_error("the variation " + e.name + " gives no finite value");
      std::array<double, 2>& most = largest[e.family];
      most = {std::max(most[0], std::abs(shift.rc_factor)),
              std::max(most[1], std::abs(shift.asymmetry))};
    }
    for (const auto& [family, most] : largest) {
      result.rc_factor_error = std::hypot(result.rc_factor_error, most[0]);
      result.asymmetry_error = std::hypot(result.asymmetry_error, most[1]);
    }
    return result;
  }

  std::vector<component> components_;
  std::vector<entry> entries_;
};

}  // namespace polrad
