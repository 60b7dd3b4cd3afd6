#pragma once

#include <cstddef>

#include <polrad/core/constants.hpp>
#include <polrad/kernels/detail/structures.hpp>
#include <polrad/models/detail/evaluate.hpp>
#include <polrad/targets/target.hpp>

/// The ℑᵢ of the elastic and the quasi-elastic peak, from a model set.
namespace polrad::detail {

template <std::size_t Rank, spin Spin, models_policy Models, number T>
hadron_terms<T, Rank> elastic_terms(const nucleus<Spin>& target, const Models& models, const T& t) {
  const basic_form_factors<T> g = at_q2<slot::elastic, basic_form_factors>(models, t);
  const T eta = t * (1 / (4 * target.mass * target.mass));
  if constexpr (Spin == spin::zero) {
    return {T(0), g.charge * g.charge};  // eq. (A.6)
  } else if constexpr (Spin == spin::half) {
    return spin_half_terms<Rank>(g, eta);
  } else {
    return spin_one_terms<Rank>(g, eta);
  }
}

/// Eq. (A.7): the sum over the nucleons, the vector terms with their effective polarizations, and
/// all times `suppressed`.
template <std::size_t Rank, spin Spin, models_policy Models, number T>
hadron_terms<T, Rank> quasielastic_terms(const nucleus<Spin>& target, const Models& models,
                                         const T& t, const T& suppressed) {
  const basic_nucleon_form_factors<T> g =
      at_q2<slot::nucleons, basic_nucleon_form_factors>(models, t);
  const T eta = t * (1 / (4 * constants::nucleon_mass * constants::nucleon_mass));
  const hadron_terms<T, Rank> proton = spin_half_terms<Rank, T>(g.proton, eta);
  const hadron_terms<T, Rank> neutron = spin_half_terms<Rank, T>(g.neutron, eta);
  hadron_terms<T, Rank> sum;
  for (std::size_t n = 0; n < term_count<Rank>; ++n) {
    const bool polarized = terms[n].part == 1;
    const double protons = target.z * (polarized ? target.proton_polarization : 1);
    const double neutrons = (target.a - target.z) * (polarized ? target.neutron_polarization : 1);
    sum[n] = suppressed * (protons * proton[n] + neutrons * neutron[n]);
  }
  return sum;
}

/// The same for a peak of finite width, per nucleon, at the energy transfer ν.
template <std::size_t Rank, spin Spin, models_policy Models>
hadron_terms<batch, Rank> broad_peak_terms(const nucleus<Spin>& target, const Models& models,
                                           const batch& nu, const batch& t) {
  const auto& in = inputs::get<slot::response>(models);
  const peak_shape<batch> shape =
      in.source.shape ? in.source.shape(nu, t) : peak_shape<batch>{in.source.evaluate(nu, t), 0};
  if (!math::all_finite(shape.density + shape.motion))
    refuse(in, shape.density + shape.motion, nullptr, t);
  hadron_terms<batch, Rank> hadron = quasielastic_terms<Rank>(
      target, models, t, batch(constants::nucleon_mass / target.a * shape.density));
  if (!in.source.shape) return hadron;

  // The transverse and the longitudinal response each gain a term, and stay positive.
  const batch gain = shape.motion * hadron[1];
  const batch longitudinal = (1 + t * (1 / (4 * nucleon_mass2))) * hadron[1] - hadron[0] + gain;
  const batch transverse = max(hadron[0] + 0.5 * gain, 0);
  const batch inverse = 1 / (t + nu * nu);
  if constexpr (Rank >= 1) {
    // The peak keeps the A₁ and the A₂/√R of a nucleon at rest, and so their bounds.
    const auto share = [](const batch& now, const batch& before) {
      return if_less(0, before, now / before, 0);
    };
    const batch at_rest = t * (1 / (2 * nucleon_mass2));  // ν/M there
    const batch f1_share = share(transverse, hadron[0]);
    const batch f1_a1 = f1_share * at_rest * (hadron[2] - (2 + at_rest) * hadron[3]);
    // ℑ₃ = ε(g₁ + g₂) = M F₁A₂/Q and F₁A₁ = g₁ − γ²g₂.
    hadron[2] *= sqrt(f1_share * share(max(longitudinal, 0), longitudinal - gain));
    hadron[3] =
        constants::nucleon_mass * inverse * (nu * hadron[2] - constants::nucleon_mass * f1_a1);
  }
  hadron[0] = transverse;
  hadron[1] = t * inverse * (max(longitudinal, 0) + transverse);
  return hadron;
}

}  // namespace polrad::detail
