#pragma once

#include <array>
#include <cstddef>

#include <polrad/inclusive/detail/approximate/t_peak.hpp>
#include <polrad/inclusive/detail/collinear_peaks.hpp>
#include <polrad/inclusive/detail/fold.hpp>
#include <polrad/inclusive/detail/peak_tail.hpp>
#include <polrad/inclusive/detail/second_order/appendix_c.hpp>
#include <polrad/inclusive/detail/second_order/inelastic.hpp>
#include <polrad/models/detail/call.hpp>

namespace polrad::detail {

/// The leading logarithms of order α² in an elastic or quasi-elastic tail, eq. (54): a further
/// collinear photon, and vacuum polarization. The point is in the variables of the peak's mass.
template <std::size_t Rank>
class second_order_peak {
  static constexpr std::size_t parts = Rank + 1;
  using sums = estimates<parts>;

 public:
  second_order_peak(const invariants<double>& point, const spin_direction& axis,
                    const peak_view<Rank>& peak, const line_rule& rule)
      : p_(point),
        axis_(axis),
        peak_(peak),
        rule_(rule),
        collinear_(peak, axis),
        a_(alpha_over_pi() / 2 * leading_logarithm(point)) {}

  /// As in the paper, built on the t-peak.
  sums approximate(function_ref<double(double)> vacuum, const goal<parts>& wanted) const {
    const auto tail = [this](const invariants<double>& at, const peak_view<Rank>& peak,
                             const goal<parts>& allowed) {
      return t_peak_tail(at, axis_, peak, rule_, allowed);
    };
    const sums screened = with_vacuum(tail, vacuum, wanted.scaled(0.2));
    if (a_ == 0) return screened;
    const goal<parts> rest = wanted.scaled(0.7 / a_);
    if (Rank < 2 && (Rank == 0 || axis_.transverse == 0)) return screened + a_ * closed_form(rest);
    return screened +
           a_ * folded([&](const invariants<double>& at,
                           const goal<parts>& allowed) { return tail(at, peak_, allowed); },
                       rest);
  }

  /// Built on the exact tail. Its own s and p peaks cannot simply be folded: that would count two
  /// collinear photons twice, and diverge where the first one is soft. So they are taken out, and
  /// the elastic scattering is folded with both photons instead.
  sums exact(function_ref<double(double)> vacuum, const goal<parts>& wanted) const {
    const auto tail = [this](const invariants<double>& at, const peak_view<Rank>& peak,
                             const goal<parts>& allowed) {
      return peak_tail(frame<double>(at, axis_), peak, rule_, allowed);
    };
    const sums screened = with_vacuum(tail, vacuum, wanted.scaled(0.15));
    if (a_ == 0) return screened;
    const auto without_peaks = [&](const invariants<double>& at, const goal<parts>& allowed) {
      sums hard = tail(at, peak_, allowed);
      for (const leg side : legs) {
        const std::array<double, parts> peak = collinear_.lowest_order(at, side);
        for (std::size_t k = 0; k < parts; ++k) hard[k].value -= peak[k];
      }
      return hard;
    };
    return screened + a_ * folded(without_peaks, wanted.scaled(0.7 / a_)) +
           a_ * a_ * two_collinear_photons(wanted.scaled(0.1 / (a_ * a_)));
  }

  /// P ⊗ σ on both legs.
  sums folded(integrated_cross_section<parts> sigma, const goal<parts>& wanted) const {
    const collinear_range range(p_, p_.v_elastic, {}, p_.q2 * p_.s_final / p_.s);
    goal<parts> each_leg = wanted.scaled(0.4);
    each_leg.relative /= 2;
    const sums at_point = sigma(p_, {wanted.relative / 200, wanted.scaled(0.005).absolute});
    return fold_nested(range, leg::incoming, sigma, at_point, rule_, each_leg) +
           fold_nested(range, leg::outgoing, sigma, at_point, rule_, each_leg);
  }

  /// The same for the t-peak's unpolarized and longitudinal parts, eq. (56) and the δ_sp term.
  sums closed_form(const goal<parts>& wanted) const {
    double delta_sp = 3;
    for (const leg side : legs) delta_sp += 2 * std::log(shift(p_, side, p_.v_elastic, 0.0).lost);
    return over_eta(p_, peak_, rule_, wanted, [&](const compton_terms<Rank>& c) {
      const appendix_c<batch> r(c.x, c.y, c.eta);
      const auto sum = [&](const std::array<batch, 2>& form, const std::array<batch, 2>& fold,
                           double y_factor, const batch& x_factor) -> batch {
        return form[0] * (fold[0] + delta_sp * y_factor * x_factor) +
               form[1] * (fold[1] + delta_sp * y_factor);
      };
      std::array<batch, parts> values{sum(c.unpolarized(), r.unpolarized(), c.y_plus(), c.x_tilde)};
      if constexpr (Rank >= 1) {
        values[1] = axis_.longitudinal *
                    sum(c.longitudinal(), r.longitudinal(), c.y_minus(), c.x * c.x_tilde);
      }
      return values;
    });
  }

  /// The a² term of the electron structure functions on both legs, applied to elastic scattering.
  sums two_collinear_photons(const goal<parts>& wanted) const {
    // With one photon on each leg, either can be soft. The line on which they share the energy is
    // cut in two, and each half is a convolution in the photon that is soft at its end.
    const double half = p_.v_elastic / 2;
    const invariants<double> middle = shift(p_, leg::incoming, half, half).point;
    const double stretch = half / (middle.s_final + middle.q2);
    const std::array v_max{half, stretch * (p_.s_final + p_.q2)};

    sums total{};
    for (std::size_t n = 0; n < 2; ++n) {
      const auto other = [&](const invariants<batch>& at) {
        return collinear_.peak(at, legs[1 - n]);
      };
      total =
          total + fold(collinear_range(p_, v_max[n]), legs[n], other, rule_, wanted.scaled(0.5));
      const auto same = collinear_.peak(spread(p_), legs[n], twice_split<batch>);
      for (std::size_t k = 0; k < parts; ++k) total[k].value += same[k][0] / 2;
    }
    return total;
  }

 private:
  /// σ_V^el: the tail with (α/π) δ_vac(t) under its integral.
  template <class Tail>
  sums with_vacuum(const Tail& tail, function_ref<double(double)> vacuum,
                   const goal<parts>& wanted) const {
    const auto screened = [&](const batch& t) {
      hadron_terms<batch, Rank> hadron = peak_.terms(t);
      const batch factor = alpha_over_pi() * call(vacuum, t);
      for (batch& each : hadron) each *= factor;
      return hadron;
    };
    return tail(p_, {peak_.weight, peak_.t_max, peak_.t_breaks, screened}, wanted);
  }

  invariants<double> p_;
  spin_direction axis_;
  peak_view<Rank> peak_;
  const line_rule& rule_;
  collinear_peaks<Rank> collinear_;
  double a_;  // α l_m/2π
};

}  // namespace polrad::detail
