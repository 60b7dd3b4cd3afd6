#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/bins/detail/bin_mesh.hpp>
#include <polrad/bins/region.hpp>
#include <polrad/inclusive/calculator.hpp>
#include <polrad/kinematics/variables.hpp>

namespace polrad {

/// Cross sections within a region, in nb per nucleon. The errors include those of the points.
template <class Parts>
struct bin_result {
  Parts born{};
  Parts observed{};
  std::vector<warning> warnings{};

  /// The region's area, in the variables of each `cross_section_form`.
  std::array<double, 3> areas{};

  /// The means over the unpolarized Born cross section. Their point lies within the region.
  double mean_q2 = 0;
  double mean_y = 0;

  std::size_t points = 0;  ///< how many were computed

  double area(cross_section_form form) const { return areas[static_cast<std::size_t>(form)]; }

  /// As in `inclusive_result`.
  estimate rc_factor() const { return detail::ratio(observed.unpolarized(), born.unpolarized()); }
  estimate born_asymmetry() const { return detail::asymmetry_of(born); }
  estimate observed_asymmetry() const { return detail::asymmetry_of(observed); }

  /// What turns the bin's mean, its Born cross section over its `area`, into the value at a point.
  /// `born_at_centre` is in the same `form`.
  estimate centre_factor(const estimate& born_at_centre, cross_section_form form) const {
    return detail::ratio(area(form) * born_at_centre, born.unpolarized());
  }
};

/// Any calculator of inclusive points: `inclusive`, `electroweak`, `charged_current`,
/// `thick_target`, `target_mixture`.
template <class C>
concept point_calculator = requires(const C& calculator, const kinematics& point) {
  calculator.evaluate(point).result->born.unpolarized();
  calculator.evaluate(point).result->observed.unpolarized();
};

namespace detail {

template <point_calculator Calculator>
using parts_of =
    decltype(std::declval<Calculator>().evaluate(std::declval<kinematics>()).result->born);

/// Where the calculator's cross section is known not to be smooth.
template <point_calculator Calculator>
std::vector<double> w2_breaks_of(const Calculator& calculator) {
  if constexpr (inclusive_calculator<Calculator>) {
    return calculator_access::problem_of(calculator)->declared.breaks().w2;
  } else if constexpr (requires { calculator.physics(); }) {
    return w2_breaks_of(calculator.physics());
  } else if constexpr (requires { calculator.photon(); }) {
    return w2_breaks_of(calculator.photon());
  } else if constexpr (requires { calculator.w2_breaks(); }) {
    return calculator.w2_breaks();
  } else {
    return {};
  }
}

/// `visit(result, weight)` gets every point of the final rule.
template <point_calculator Calculator, class Visit>
outcome<bin_result<parts_of<Calculator>>> integrate_bin(const Calculator& calculator,
                                                        const beam& beams, const region& limits,
                                                        double tolerance, const Visit& visit) {
  using parts_type = parts_of<Calculator>;
  constexpr std::size_t count = bin_mesh::part_count;
  check_tolerance(tolerance);
  bin_mesh mesh(beams, limits, w2_breaks_of(calculator));
  std::vector<kinematics> points;
  std::vector<bool> converged;
  std::vector<std::remove_cvref_t<decltype(*calculator.evaluate(points[0]).result)>> results;
  const auto integrand = [&](const kinematics& point) {
    auto found = calculator.evaluate(point);
    if (!found.result || found.status == status::model_failure)
      raise(found.status,
            "at x = " + text(point.x()) + " and y = " + text(point.y()) + ": " + found.message);
    bin_mesh::values values{};
    for (std::size_t k = 0; k < parts_type::size(); ++k) {
      values[k] = found.result->born[k].value;
      values[count + k] = found.result->observed[k].value;
    }
    points.push_back(point);
    converged.push_back(found.status != status::not_converged);
    results.push_back(std::move(*found.result));
    return values;
  };

  return guarded<bin_result<parts_type>>([&]() -> outcome<bin_result<parts_type>> {
    bin_mesh::sums sums = mesh.integrate(integrand, tolerance);
    bin_result<parts_type> r{.points = points.size()};
    for (std::size_t k = 0; k < parts_type::size(); ++k) {
      r.born[k] = sums[k];
      r.observed[k] = sums[count + k];
    }
    for (const auto [number, weight] : mesh.nodes()) {
      const kinematics& point = points[number];
      for (std::size_t k = 0; k < parts_type::size(); ++k) {
        r.born[k].error += weight * results[number].born[k].error;
        r.observed[k].error += weight * results[number].observed[k].error;
        // A point that has missed its own tolerance counts against that of the bin.
        if (!converged[number]) sums[count + k].error += weight * results[number].observed[k].error;
      }
      for (std::size_t k = 0; k < r.areas.size(); ++k)
        r.areas[k] +=
            weight / cross_section_factor(beams, point, static_cast<cross_section_form>(k));
      const double share =
          sums[0].value > 0 ? weight * results[number].born[0].value / sums[0].value : 0;
      r.mean_q2 += share * point.q2();
      r.mean_y += share * point.y();
      add_new(r.warnings, results[number].warnings);
      visit(results[number], weight);
    }
    if (const std::size_t k = mesh.worst_miss(sums); k < count) {
      const estimate scale{mesh.scale[k], std::max(sums[k].error, sums[count + k].error)};
      return {status::not_converged, not_converged_message(parts_type::kinds[k], scale, tolerance),
              r};
    }
    if (r.born[0].value > 0) return {status::ok, {}, r};
    return {status::no_born, "the region has tails but no Born cross section", r};
  });
}

}  // namespace detail

/// A calculator's Born and observed cross sections, integrated over a region. `tolerance` is that
/// of this integration, relative to |born| + |observed − born| of each part; the errors of the
/// points come on top. Throws `argument_error` for a region that is empty or unbounded.
template <point_calculator Calculator>
outcome<bin_result<detail::parts_of<Calculator>>> integrate(const Calculator& calculator,
                                                            const beam& beams, const region& limits,
                                                            double tolerance = 1e-4) {
  return detail::integrate_bin(calculator, beams, limits, tolerance, [](const auto&, double) {});
}

}  // namespace polrad
