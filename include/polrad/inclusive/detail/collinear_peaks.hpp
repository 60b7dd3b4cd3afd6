#pragma once

#include <array>
#include <cstddef>

#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/collinear.hpp>

namespace polrad::detail {

/// The s and p peaks of an elastic or quasi-elastic tail: collinear radiation that takes all of
/// W² − M², and scattering without excitation. Points are in the variables of the peak's mass.
template <std::size_t Rank>
class collinear_peaks {
 public:
  using values = std::array<batch, Rank + 1>;

  collinear_peaks(const peak_view<Rank>& peak, const spin_direction& axis)
      : peak_(peak), axis_(axis) {}

  /// The peak of one leg for the splitting function `kernel(shift)`/(1 − z), per nucleon.
  template <std::invocable<const collinear_shift<batch>&> Kernel>
  values peak(const invariants<batch>& p, leg side, const Kernel& kernel) const {
    const collinear_shift<batch> at = shift<batch>(p, side, p.v_elastic, 0);
    const born_frame<batch> f(at.point, axis_);
    values sigma = contract<Rank>(born_kernels<Rank>(f), peak_.terms(f.q2));
    const batch factor = peak_.weight * born_factor(f) * 2 * f.mass2 * at.weight * at.per_log_v *
                         kernel(at) / p.v_elastic;
    for (batch& each : sigma) each *= if_less(peak_.t_max, f.q2, 0, factor);
    return sigma;
  }

  /// The same for one photon, in units of α l/2π.
  values peak(const invariants<batch>& p, leg side) const {
    return peak(p, side, [](const collinear_shift<batch>& at) { return 1 + at.z * at.z; });
  }

  /// A peak of the lowest-order tail. With the exact strength of soft radiation in place of the
  /// logarithm, the two hold all of the tail's pole at W = M.
  std::array<double, Rank + 1> lowest_order(const invariants<double>& p, leg side) const {
    const double strength = alpha_over_pi() / 2 * soft_strength(p.q2, p.m2);
    std::array<double, Rank + 1> sigma = lane_of(peak(spread(p), side), 0);
    for (double& each : sigma) each *= strength;
    return sigma;
  }

 private:
  peak_view<Rank> peak_;
  spin_direction axis_;
};

}  // namespace polrad::detail
