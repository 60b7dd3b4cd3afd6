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
  const batch shape = in.source.evaluate(nu, t);
  if (!math::all_finite(shape)) refuse(in, shape, nullptr, t);
  return quasielastic_terms<Rank>(target, models, t,
                                  batch(constants::nucleon_mass / target.a * shape));
}

}  // namespace polrad::detail
