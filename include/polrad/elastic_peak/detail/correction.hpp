#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <string>
#include <vector>

#include <polrad/elastic_peak/detail/geometry.hpp>
#include <polrad/elastic_peak/detail/soft_photons.hpp>
#include <polrad/elastic_peak/point.hpp>
#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/materials/detail/depth_rule.hpp>
#include <polrad/quadrature/detail/nested.hpp>

namespace polrad::detail {

/// The calculation of one setting on the elastic peak.
template <std::size_t Rank>
class peak_correction {
  static constexpr std::size_t part_count = Rank + 1;
  using sums = estimates<part_count>;

 public:
  using result_type = elastic_peak_result<parts_up_to<estimate, Rank>>;

  /// Throws `kinematics_error` with the limit that the point breaks.
  peak_correction(const problem<Rank>& with, int z, const elastic_peak_point& point)
      : with_(with),
        z_(z),
        point_(point),
        angle_(point.beams.particle().mass, mass_, point.theta),
        e_prime_(energy_ - angle_.recoil_energy(energy_)),
        q2_(angle_.on_peak(energy_).q2),
        eta_(angle_.recoil_factor(energy_, e_prime_)),
        delta_((point.w2_cut - mass_ * mass_) / (2 * mass_ * eta_)) {
    check_point();
    const std::array<batch, part_count> at_beam = born_at(batch(energy_));
    for (std::size_t k = 0; k < part_count; ++k)
      born_[k] = {at_beam[k][0], 1e-12 * std::abs(at_beam[k][0])};
  }

  outcome<result_type> everything(const elastic_peak_options& options) const {
    result_type result;
    result.e_prime = e_prime_;
    result.q2 = q2_;
    result.energy_cut = delta_;
    result.born = as_parts(born_);

    const lepton& particle = point_.beams.particle();
    const soft_photon_formulas formulas(particle.mass, mass_, energy_, q2_, delta_);
    result.soft = formulas.terms(options.soft_photons, -particle.charge * z_);
    result.vacuum = alpha_over_pi() * (with_.vacuum(q2_) - formulas.electron_loop());
    if (options.ionisation) result.ionisation = ionisation_factor();

    const estimates<part_count + 1> material = folded_over_depth();
    const sums hard = hard_photons();
    const double delta = result.soft.total() + result.vacuum;
    const double factor =
        result.ionisation * (with_.chosen.exponentiate ? std::exp(delta) : 1 + delta);
    const estimate kept = material[part_count];
    result.kept = kept.value;
    result.hard_photons = as_parts(hard);
    sums scale;
    for (std::size_t k = 0; k < part_count; ++k) {
      result.folded[k] = material[k];
      result.observed[k] = factor * (material[k] + kept.value * hard[k] +
                                     estimate{0, kept.error * std::abs(hard[k].value)});
      if (!is_finite(result.observed[k].value + result.observed[k].error))
        throw kinematics_error("the cross section at this point is beyond the range of a double");
      scale[k] = {born_[0].value + std::abs(hard[k].value), result.observed[k].error};
    }
    add_warnings(result);

    if (!(born_[0].value > 0)) {
      return {status::no_born, "the elastic form factors are zero at Q2 = " + text(q2_),
              std::move(result)};
    }
    const std::size_t k = goal<part_count>{with_.chosen.tolerance}.worst_miss(scale);
    if (k == part_count) return {status::ok, {}, std::move(result)};
    return {status::not_converged,
            not_converged_message(result.born.kinds[k], scale[k], with_.chosen.tolerance),
            std::move(result)};
  }

 private:
  /// dσ/dΩ: eq. (3) with the ℑᵢ of the peak times δ(1 − x) 2M²/Q².
  std::array<batch, part_count> born_at(const batch& energy) const {
    const born_frame<batch> f(angle_.on_peak(energy), with_.axis);
    const batch e_prime = f.s_final / (2 * mass_);
    const batch factor = born_factor(f) * 2 * f.mass2 / (f.q2 * f.s) *
                         angle_.q2_per_solid_angle(energy, e_prime) /
                         angle_.recoil_factor(energy, e_prime);
    std::array<batch, part_count> sigma =
        contract<Rank>(born_kernels<Rank>(f), with_.elastic.terms(f.q2));
    for (batch& each : sigma) each *= factor;
    return sigma;
  }

  /// A part may vanish by accident, so all are measured against the unpolarized one.
  template <std::size_t N>
  goal<N> share(double fraction) const {
    goal<N> wanted{fraction * with_.chosen.tolerance / 2};
    for (std::size_t k = 0; k < part_count; ++k)
      wanted.absolute[k] = wanted.relative * born_[0].value;
    return wanted;
  }

  /// The integral of the exact elastic tail over E′ within the cut, less its soft limit.
  sums hard_photons() const {
    const double m2 = math::square(point_.beams.particle().mass);
    const double soft = 2 * alpha_over_pi() * soft_strength(q2_, m2);
    const std::array pieces{piece{0, delta_}};
    const auto spectrum = [&](double loss, std::size_t, const goal<part_count>& wanted) {
      const frame<double> f(angle_.below_peak(energy_, e_prime_ - loss), with_.axis);
      const double per_energy =
          2 * mass_ * angle_.q2_per_solid_angle(energy_, e_prime_ - loss) / (f.s * f.s_x);
      const peak_view<Rank> peak{per_energy, no_cut, with_.elastic.declared.breaks().q2,
                                 with_.elastic.terms};
      // The relative goal is for the difference, which near the peak is much less than the tail.
      goal<part_count> allowed = wanted;
      allowed.relative *= loss / e_prime_;
      sums tail = peak_tail(f, peak, with_.rule, allowed);
      for (std::size_t k = 0; k < part_count; ++k) tail[k].value -= soft / loss * born_[k].value;
      return tail;
    };
    return integrate_nested(with_.rule, pieces, share<part_count>(0.6), spectrum);
  }

  estimates<part_count + 1> folded_over_depth() const {
    if (point_.material.is_one_vertex()) return folded(depths_.mean);
    estimates<part_count + 1> sum{};
    for (const auto& [weight, paths] : depths_.vertices) sum = sum + weight * folded(paths);
    for (estimate& each : sum) each.error += depths_.error * std::abs(each.value);
    return sum;
  }

  /// The parts after bremsstrahlung before and after the vertex, and last the same for a cross
  /// section of 1. The beam may lose the fraction y up to `reach`; the integrand has a power of y
  /// at one end and of reach − y at the other, so each half is taken in that logarithm.
  estimates<part_count + 1> folded(const vertex_paths& paths) const {
    const double lowest = e_prime_ - delta_;
    const double ratio = energy_ * delta_ / (lowest * e_prime_);
    const double reach = ratio / (1 + ratio);
    const auto passing = [&](double y, double rest) {
      return paths.after.probability_within(lowest * (1 + ratio) * rest / (energy_ * (1 - y)));
    };
    std::array<double, part_count + 1> without_loss{};
    without_loss[part_count] = passing(0, reach);
    for (std::size_t k = 0; k < part_count; ++k)
      without_loss[k] = without_loss[part_count] * born_[k].value;

    estimates<part_count + 1> sum{};
    if (paths.before.strength() > 0) {
      const auto integrand = [&](const batch& u, std::size_t upper) {
        const batch small = 0.5 * reach * exp(-u);
        const batch large = reach - small;
        const batch& y = upper == 1 ? large : small;
        const std::array<batch, part_count> sigma = born_at(energy_ * (1 - y));
        std::array<batch, part_count + 1> values;
        for (std::size_t i = 0; i < batch::size; ++i) {
          const double passes = passing(y[i], upper == 1 ? small[i] : large[i]);
          const double weight = small[i] * paths.before.density(y[i]);
          for (std::size_t k = 0; k <= part_count; ++k) {
            double value = k < part_count ? passes * sigma[k][i] : passes;
            if (k == 1 && Rank > 0) value *= paths.before.kept_helicity(y[i]);
            values[k][i] = weight * (value - (upper == 1 ? 0 : without_loss[k]));
          }
        }
        return values;
      };
      constexpr std::array edges{0.0, 2.0, 6.0, 14.0, 30.0};
      std::vector<piece> pieces;
      for (std::size_t n = 0; n < 2 * (edges.size() - 1); ++n)
        pieces.push_back({edges[n / 2], edges[n / 2 + 1], n % 2});
      sum = integrate_line(with_.rule, pieces, share<part_count + 1>(0.3), integrand);
    }
    const double near = paths.before.probability_within(reach / 2);
    for (std::size_t k = 0; k <= part_count; ++k)
      sum[k] += near * estimate{without_loss[k], 1e-12 * std::abs(without_loss[k])};
    return sum;
  }

  /// Landau's distribution has the tail ξ/ω², and a loss of the beam counts 1/η² at the detector.
  double ionisation_factor() const {
    const double lost =
        (depths_.mean.before.landau_width() / (eta_ * eta_) + depths_.mean.after.landau_width()) /
        delta_;
    if (lost > 0.2)
      throw kinematics_error("the cut lies within the width that ionisation gives the peak");
    return 1 - lost;
  }

  void check_point() const {
    const double m = point_.beams.particle().mass;
    if (point_.beams.target_momentum() != 0)
      throw kinematics_error("the elastic peak with a cut needs a target at rest");
    check_scattering_angle(point_.theta);
    if (!(q2_ >= 100 * m * m)) {
      throw kinematics_error("Q2 = " + text(q2_) + " is below " + text(100 * m * m) +
                             "; the formulas of the elastic peak need 100 squared lepton masses");
    }
    if (!(delta_ > 1e-7 * energy_)) {
      throw kinematics_error("the cut W2 = " + text(point_.w2_cut) +
                             " is not clear above the target's squared mass " +
                             text(mass_ * mass_));
    }
    if (!(e_prime_ - delta_ > 2 * m))
      throw kinematics_error("the cut W2 = " + text(point_.w2_cut) + " is beyond the spectrum");
    if (m > 2 * constants::electron_mass &&
        depths_.mean.before.thickness() + depths_.mean.after.thickness() > 0)
      throw kinematics_error("the energy loss in a material is known only for electrons");
  }

  void add_warnings(result_type& result) const {
    const auto doubt = [&result](const char* message) {
      result.warnings.push_back({warning_kind::outside_approximation, message});
    };
    // The deuteron's binding energy stands for the first level of any nucleus.
    const double threshold = mass_ < 1 ? constants::pion_threshold : math::square(mass_ + 0.002224);
    if (point_.w2_cut > threshold)
      doubt("the cut may let inelastic events pass; they are not included");
    if (delta_ > 0.25 * e_prime_)
      doubt("the cut takes over a quarter of the energy; the target's radiation is taken as soft");
    if (z_ > 2) doubt("the Coulomb field of the nucleus distorts the Born cross section");
    if (std::abs(result.hard_photons[0].value) > 0.1 * born_[0].value)
      doubt("hard photons exceed a tenth of the Born cross section; they are of first order only");
    if (result.ionisation < 0.97)
      doubt("the cut is close to the width that ionisation gives the peak");
    if (result.observed[0].value < 0) {
      result.warnings.push_back(
          {warning_kind::negative_cross_section,
           "the observed cross section is negative: soft photons need exponentiation here"});
    }
    add_new(result.warnings, depths_.warnings);
    with_.elastic.declared.check_ranges(1, q2_, mass_ * mass_, result.warnings);
  }

  const problem<Rank>& with_;
  int z_;
  const elastic_peak_point& point_;
  double mass_ = with_.elastic.mass;
  double energy_ = point_.beams.energy();
  fixed_angle angle_;
  double e_prime_;
  double q2_;
  double eta_;
  double delta_;  ///< E′ on the peak less that at the cut
  sums born_;
  depth_rule depths_{point_.material.between(point_.before, point_.after), point_.theta,
                     0.02 * with_.chosen.tolerance};
};

}  // namespace polrad::detail
