#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/thick_target/coulomb.hpp>
#include <polrad/thick_target/detail/correction.hpp>
#include <polrad/thick_target/options.hpp>

namespace polrad {
namespace detail {

struct thick_target_access;

/// As `evaluate_each`. Points that have enough others at their angle to repay a table share one.
template <class Calculator>
std::vector<outcome<typename Calculator::result_type>> evaluate_spectra(
    const Calculator& calculator, std::span<const kinematics> points, unsigned threads) {
  constexpr std::size_t fewest = 32;
  const auto key = [](const kinematics& point) {
    const double theta = angle_of(point);
    return is_finite(theta) ? static_cast<float>(theta) : 0;
  };
  std::map<float, std::size_t> counts;
  for (const kinematics& each : points) ++counts[key(each)];
  std::vector<outcome<typename Calculator::result_type>> outcomes(points.size());
  parallel_for(points.size(), threads, [&](std::size_t i) {
    outcomes[i] = counts.at(key(points[i])) >= fewest ? calculator.evaluate_in_spectrum(points[i])
                                                      : calculator.evaluate(points[i]);
  });
  return outcomes;
}

}  // namespace detail

/// An inclusive calculator's target inside a material: electrons radiate on their way in and out.
/// The tolerance is the calculator's, and covers the fold. Threads may share it, and copies are
/// cheap. `thick_target(inclusive(carbon{}, unpolarized{}, world(carbon{})), cell::foil(...))`
/// makes one.
template <inclusive_calculator Calculator>
class thick_target {
  static constexpr std::size_t rank = Calculator::parts_type::size() - 1;

 public:
  using physics_type = Calculator;
  using parts_type = typename Calculator::parts_type;
  using result_type = thick_target_result<parts_type>;

  thick_target(const Calculator& physics, const cell& material,
               const thick_target_options& options = {})
      : physics_(physics),
        options_(options),
        around_{material, options.ionisation,
                options.coulomb ? coulomb_potential(physics.target().z, physics.target().a) : 0},
        vertex_(std::make_shared<const detail::vertex_physics<rank>>(
            *detail::calculator_access::problem_of(physics))) {}

  const Calculator& physics() const { return physics_; }
  const typename Calculator::target_type& target() const { return physics_.target(); }
  const cell& material() const { return around_.material; }
  const thick_target_options& options() const { return options_; }

  /// A copy in another cell. It shares the tables of spectra, which do not depend on the material.
  thick_target with(const cell& other) const {
    thick_target copy = *this;
    copy.around_.material = other;
    return copy;
  }

  /// Everything at one point. Throws the exception that belongs to any status but `ok`.
  result_type operator()(const kinematics& point) const { return evaluate(point).get(); }

  /// The same, with a status in place of an exception.
  outcome<result_type> evaluate(const kinematics& point) const { return run(point, false); }

  /// The same for one of many points at its angle, at any beam energy. They share a table that
  /// costs as much as some fifty single points. The value does not depend on the other points.
  outcome<result_type> evaluate_in_spectrum(const kinematics& point) const {
    return run(point, true);
  }

  /// Many points on `threads` threads, 0 for one per core. Thirty-two or more at one angle count as
  /// a spectrum.
  std::vector<outcome<result_type>> evaluate(std::span<const kinematics> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_spectra(*this, points, threads);
  }

 private:
  friend struct detail::thick_target_access;

  outcome<result_type> run(const kinematics& point, bool in_spectrum) const {
    return detail::guarded<result_type>([&] {
      return detail::thick_correction<rank>(*vertex_, around_, point).everything(in_spectrum);
    });
  }

  Calculator physics_;
  thick_target_options options_;
  detail::surroundings around_;
  std::shared_ptr<const detail::vertex_physics<rank>> vertex_;
};

/// The library's access to what a thick target has compiled.
struct detail::thick_target_access {
  template <inclusive_calculator Calculator>
  static const surroundings& surroundings_of(const thick_target<Calculator>& calculator) {
    return calculator.around_;
  }
  template <inclusive_calculator Calculator>
  static surroundings surroundings_of(const Calculator& /*calculator*/) {
    return {{}, false, 0};
  }
};

/// An `inclusive<…>`, or one in a `thick_target`.
template <class C>
concept linear_calculator =
    inclusive_calculator<C> || std::same_as<C, thick_target<typename C::physics_type>>;

namespace detail {

template <inclusive_calculator Calculator>
const Calculator& physics_of(const Calculator& calculator) {
  return calculator;
}
template <inclusive_calculator Calculator>
const Calculator& physics_of(const thick_target<Calculator>& calculator) {
  return calculator.physics();
}

}  // namespace detail

}  // namespace polrad
