#pragma once

#include <polrad/events/detail/event_physics.hpp>
#include <polrad/thick_target/calculator.hpp>

namespace polrad {
namespace detail {
class event_sampler;
}

/// One kind of nucleus that a generator scatters on. The calculator gives its models and options,
/// but not the spin axis: an event has weights for every axis, unless the calculator is
/// unpolarized.
class event_target {
 public:
  /// `nuclei` and `polarization` are those of `target_mixture::add`. Throws `argument_error`.
  template <inclusive_calculator Calculator>
  // NOLINTNEXTLINE(google-explicit-constructor): a calculator is a target.
  event_target(const Calculator& calculator, double nuclei = 1, double polarization = 0)
      : physics_(calculator),
        nucleons_(nuclei * calculator.target().a),
        polarization_(polarization) {
    if (!(nuclei > 0 && detail::is_finite(nuclei + polarization)))
      throw argument_error("a target needs a positive number of nuclei, and a finite polarization");
  }

  /// The vertex and the loss before it are drawn. What follows is left to a detector's simulation.
  template <inclusive_calculator Calculator>
  // NOLINTNEXTLINE(google-explicit-constructor)
  event_target(const thick_target<Calculator>& calculator, double nuclei = 1,
               double polarization = 0)
      : event_target(calculator.physics(), nuclei, polarization) {
    material_ = calculator.material();
    if (calculator.options().ionisation || calculator.options().coulomb)
      throw argument_error("events have neither the loss by ionisation nor the Coulomb field");
    if (!material_.empty() && (!physics_.chosen().exponentiate || physics_.chosen().has_cut()))
      throw argument_error(
          "events in a material need exponentiation, and take no cut on the photon");
  }

  /// Whether its Born term reaches below the pion threshold, as a beam `on` the nucleus does.
  bool has_moving_nucleons() const { return physics_.has_moving_nucleons(); }

 private:
  friend class detail::event_sampler;

  detail::event_physics physics_;
  double nucleons_;
  double polarization_;
  cell material_;
};

}  // namespace polrad
