#pragma once

#include <array>
#include <cstddef>

#include <polrad/inclusive/detail/inelastic_mesh.hpp>
#include <polrad/inclusive/detail/peak_tail.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/inclusive/detail/response_tail.hpp>

/// The `tail_functions` of the exact method.
namespace polrad::detail {

/// `MayHaveTensor` is false for a type of set without b₁…b₄, which then compiles no code for them.
template <std::size_t Rank, quadrature_policy Quadrature, bool MayHaveTensor>
resummed_tail<Rank + 1> resummed_inelastic(const site<Rank>& at, const structure_functions& at_born,
                                           const soft_photon_sum* photons,
                                           const goal<Rank + 1>& wanted) {
  const auto tail = [&]<std::size_t N>(const goal<N>& allowed) {
    return inelastic_mesh<N - 1, Quadrature>(at.f, at.v_max, at_born, at.with.continuum,
                                             at.chosen.tolerance, photons)
        .integrate(at.with.declared.breaks(), at.with.rule, allowed);
  };
  if constexpr (Rank == 2 && MayHaveTensor) {
    if (at.with.has_tensor_continuum) return tail(wanted);
  }
  return with_rank<nucleon_rank<Rank>>(wanted, tail);
}

template <std::size_t Rank>
estimates<Rank + 1> exact_inelastic(const site<Rank>& at, const structure_functions& at_born,
                                    const goal<Rank + 1>& wanted) {
  return at.with.resummed_inelastic(at, at_born, nullptr, wanted).lowest;
}

template <std::size_t Lower, std::size_t Rank>
estimates<Rank + 1> exact_peak(const site<Rank>& at, const narrow_peak<Lower>& peak,
                               const goal<Rank + 1>& wanted) {
  const frame<double> f(at.point_for(peak), at.with.axis);
  return with_rank<Lower>(wanted, [&](const goal<Lower + 1>& allowed) {
    return peak_tail(f, at.view_of(peak), at.with.rule, allowed);
  });
}

template <std::size_t Rank>
estimates<Rank + 1> exact_elastic(const site<Rank>& at, const goal<Rank + 1>& wanted) {
  return exact_peak(at, at.with.elastic, wanted);
}

template <std::size_t Rank>
estimates<Rank + 1> exact_quasielastic(const site<Rank>& at, const goal<Rank + 1>& wanted) {
  return at.with.quasielastic ? exact_peak(at, *at.with.quasielastic, wanted)
                              : estimates<Rank + 1>{};
}

/// The radiative part of a peak of finite width; `broad_peak_at_born` is the rest.
template <std::size_t Rank>
estimates<Rank + 1> exact_broad_peak(const site<Rank>& at, const goal<Rank + 1>& wanted) {
  return with_rank<nucleon_rank<Rank>>(wanted, [&](const goal<nucleon_rank<Rank> + 1>& allowed) {
    return response_tail(at.f, *at.with.broad, at.v_max, at.chosen.inelasticity_cut, at.with.rule,
                         allowed);
  });
}

/// The cross section without radiation of a peak that is wide enough to reach the point.
template <std::size_t Rank>
std::array<double, Rank + 1> broad_peak_at_born(const site<Rank>& at) {
  std::array<double, Rank + 1> sigma{};
  if (!at.with.broad) return sigma;
  constexpr std::size_t rank = nucleon_rank<Rank>;
  const hadron_terms<batch, rank> hadron =
      at.with.broad->terms(at.f.s_x / (2 * at.f.mass), at.f.q2);
  const structure_kernels<double, rank> kernels = born_kernels<rank>(at.f);
  for (std::size_t n = 0; n < hadron.size(); ++n) {
    sigma[terms[n].part] += born_factor(at.f) * kernels[terms[n].structure] * hadron[n][0];
  }
  return sigma;
}

}  // namespace polrad::detail
