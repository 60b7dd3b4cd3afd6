#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/models/combine.hpp>
#include <polrad/models/detail/shared_function.hpp>
#include <polrad/models/detail/spectrum_grid.hpp>
#include <polrad/models/f2/modern.hpp>
#include <polrad/models/nuclear/detail/smearing.hpp>
#include <polrad/models/nuclear/smirnov_ratio.hpp>
#include <polrad/models/r/r1998.hpp>
#include <polrad/models/spin/detail/smooth_spin.hpp>

namespace polrad {
namespace detail {

/// The inelastic structure functions of a nucleus: moving nucleons, tabulated at the first call,
/// which turn into the deep inelastic fit as W grows. Beyond the last Q² of the nuclear fit, x is
/// kept.
class smeared_nucleus {
 public:
  using function = batch (smeared_nucleus::*)(const batch&, const batch&) const;

  POLRAD_COLD explicit smeared_nucleus(const nucleus<spin::half>& target)
      : z_(target.z),
        a_(target.a),
        mass_(target.mass),
        join_(a_ <= 3 ? interval{7, 11} : interval{12, 24}),
        grid_{1, 0.15, -2.5, join_.high, a_ <= 3 ? 10.0 : 20.0},
        ratio_(std::max(a_, 3)),
        spin_(target) {
    if (a_ < 2 || z_ < 1 || z_ >= a_)
      throw argument_error("Fermi motion needs a nucleus with protons and neutrons; not Z = " +
                           text(z_) + " and A = " + text(a_));
  }

  batch f2(const batch& x, const batch& q2) const {
    const batch low = held(q2);
    const batch w2 = w2_at(x, low);
    const auto moving = [&] {
      // F₂ = F₁(1 + R) νQ²/(Mq²)
      batch value = max(grid_.at(surfaces()[0], w2, low), 0) * 2 * x * low /
                    (low + 4 * nucleon_mass2 * x * x);
      // The two-body terms of the fits do not vanish at the elastic peak by themselves.
      const batch excitation =
          math::power<4>(low * (0.5 / constants::nucleon_mass / x - 0.5 / mass_));
      value *= excitation / (excitation + math::power<4>(0.02));
      if (math::largest(q2 - low) > 0) {
        const batch inside = min(x, 0.75);
        value *= models::f2_gd11p::evaluate(inside, q2) / models::f2_gd11p::evaluate(inside, low);
      }
      return value;
    };
    return joined(w2, join_, moving, [&] { return deep_inelastic(x, q2); });
  }

  batch r(const batch& x, const batch& q2) const {
    const batch low = held(q2);
    const batch w2 = w2_at(x, low);
    return joined(
        w2, join_, [&] { return max(grid_.at(surfaces()[1], w2, low), 0) * low / q2; },
        [&] { return models::r1998::evaluate(x, q2); });
  }

  batch a1(const batch& x, const batch& q2) const { return spin_ratio(0, x, q2); }
  batch g2(const batch& x, const batch& q2) const { return spin_ratio(1, x, q2); }

  model_info info(function which) const {
    const std::string nuclear = a_ <= 3 ? "after Bosted and Christy, Phys. Rev. C77 (2008) 065206"
                                        : "Christy, Gautam and Bodek, F1F220 version 0.995";
    return {.name = "world",
            .citation = which == &smeared_nucleus::a1 || which == &smeared_nucleus::g2
                            ? nucleon_spin_citation
                            : nuclear + "; " + models::f2_gd11p::info().citation + "; " +
                                  models::r1998::info().citation,
            .z = z_,
            .a = a_,
            .fermi_motion = true};
  }

 private:
  batch spin_ratio(std::size_t which, const batch& x, const batch& q2) const {
    if (!spin_.is_polarized()) return 0;
    const batch low = held(q2);
    const batch w2 = w2_at(x, low);
    return joined(
        w2, join_, [&] { return moving_ratio(which, x, w2, low); },
        [&] { return spin_.ratio(which, x, q2); });
  }

  batch moving_ratio(std::size_t which, const batch& x, const batch& w2, const batch& q2) const {
    const batch factor = over_one_plus_gamma2(x, q2);
    const auto at = [&](std::size_t n) { return grid_.at(surfaces()[n], w2, q2); };
    if (a_ <= 3) return at(2 + which) * factor;
    // The R of F1F220 falls to zero faster than a spline of A₂ can follow.
    const batch first = at(2) * factor;
    const batch sum = first + at(3) * factor;
    const batch gamma2 = 4 * nucleon_mass2 * x * x / q2;
    const batch asymmetry = first - gamma2 * (sum - first);
    const batch bound = sqrt(max(at(1), 0) * (1 + asymmetry) / (2 * gamma2));
    const batch kept = max(min(sum, bound), -bound);
    return (which == 0 ? asymmetry + gamma2 * kept : kept - asymmetry) * factor;
  }

  /// This follows Q², then levels off at `grid_.last_q2` without a kink.
  batch held(const batch& q2) const {
    const double start = 0.8 * grid_.last_q2;
    if (math::largest(q2) <= start) return q2;
    const batch u = min((q2 - start) * (2.5 / grid_.last_q2), 1);
    return if_less(start, q2, start + 0.2 * grid_.last_q2 * u * (2 + u * u * (u - 2)), q2);
  }

  batch deep_inelastic(const batch& x, const batch& q2) const {
    const batch nucleons = models::f2_gd11p::evaluate(x, q2) *
                           (1 + (1 - 1.0 * z_ / a_) * (models::f2_ratio_nmc::evaluate(x, q2) - 1));
    return a_ <= 3 ? nucleons : nucleons * ratio_.evaluate(x, q2);
  }

  /// F₁(1 + R) and R; for a polarized nucleus also the `scaled_ratios`.
  const std::vector<spline_grid>& surfaces() const {
    return surfaces_.at(
        0, [this] { return spin_.is_polarized() ? tabulate<true>() : tabulate<false>(); });
  }

  template <bool Polarized>
  std::vector<spline_grid> tabulate() const {
    constexpr std::size_t count = Polarized ? 4 : 2;
    std::function<std::vector<smeared_values>(const std::vector<batch>&, double)> smear;
    if (a_ <= 3) {
      smear = few_body_smearing<Polarized>(z_, a_, mass_, spin_.shares());
    } else {
      smear = many_body_smearing<Polarized>(z_, a_, spin_.shares());
    }
    return grid_.tabulate<count>([&](const std::vector<batch>& w2s, double q2) {
      const std::vector<smeared_values> found = smear(w2s, q2);
      std::vector<std::array<batch, count>> row(found.size());
      for (std::size_t i = 0; i < row.size(); ++i) {
        const auto& [transverse, longitudinal, times_f1] = found[i];
        row[i][0] = transverse + longitudinal;
        row[i][1] = if_less(0, transverse, longitudinal / transverse, 0);
        if constexpr (Polarized) {
          // The asymmetries fade where F₁ ends, or the spline would ring there.
          const batch over_f1 = 1 / (transverse + 1e-4 / math::power<4>(1 + q2));
          const std::array<batch, 2> ratios =
              photon_asymmetries{times_f1.a1 * over_f1, times_f1.a2_over_q * over_f1}
                  .bounded(row[i][1], q2)
                  .scaled_ratios(max(energy_transfer(w2s[i], q2), 0.02), q2);
          std::copy(ratios.begin(), ratios.end(), row[i].begin() + 2);
        }
      }
      return row;
    });
  }

  int z_;
  int a_;
  double mass_;
  interval join_;  ///< in W²
  spectrum_grid grid_;
  models::f2_ratio_smirnov ratio_;
  smooth_spin spin_;
  lazy_array<std::vector<spline_grid>> surfaces_{1};
};

template <smeared_nucleus::function Function>
using smeared_function = shared_function<smeared_nucleus, Function>;

}  // namespace detail

namespace models {

/// The inelastic F₂ and R of any nucleus with Fermi motion, from real photons to colliders and
/// beyond x = 1. Make one from the target, and the other from the first.
using f2_smeared = detail::smeared_function<&detail::smeared_nucleus::f2>;
using r_smeared = detail::smeared_function<&detail::smeared_nucleus::r>;

/// Its g₁/F₁ and g₂/F₁, from nucleons with the target's polarizations that move in the same way.
/// Their roles are `a1` and `g2_over_f1`.
using a1_smeared = detail::smeared_function<&detail::smeared_nucleus::a1>;
using g2_smeared = detail::smeared_function<&detail::smeared_nucleus::g2>;

}  // namespace models
}  // namespace polrad
