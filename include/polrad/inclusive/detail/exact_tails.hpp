#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>

#include <polrad/inclusive/detail/inelastic_tail.hpp>
#include <polrad/inclusive/detail/peak_tail.hpp>
#include <polrad/inclusive/detail/response_tail.hpp>
#include <polrad/inclusive/detail/responses.hpp>
#include <polrad/inclusive/detail/setup.hpp>

/// The three exact tails of a calculator's setup, per nucleon.
namespace polrad::detail {

/// The rank without the tensor part.
template <std::size_t Rank>
inline constexpr std::size_t nucleon_rank = Rank == 2 ? 1 : Rank;

/// Runs a tail that has only the first `Lower` + 1 parts; the others are zero.
template <std::size_t Lower, std::size_t N, std::invocable<const goal<Lower + 1>&> Tail>
estimates<N> with_rank(const goal<N>& wanted, const Tail& tail) {
  goal<Lower + 1> fewer{wanted.relative};
  std::copy_n(wanted.absolute.begin(), Lower + 1, fewer.absolute.begin());
  const estimates<Lower + 1> sums = tail(fewer);
  estimates<N> all{};
  std::copy(sums.begin(), sums.end(), all.begin());
  return all;
}

template <std::size_t Rank, spin Spin, class Models, class Quadrature>
estimates<Rank + 1> exact_inelastic(const setup<Rank, Spin, Models, Quadrature>& with,
                                    const kinematics& point, const frame<double>& f,
                                    const structure_functions& at_born,
                                    const goal<Rank + 1>& wanted) {
  const double v_max = largest_inelasticity(point, with.chosen.inelasticity_cut);
  const auto tail = [&]<std::size_t N>(const goal<N>& allowed) {
    const inelastic_response response = [&with](const batch& x, const batch& q2) {
      return structure_functions_at<N - 1>(with.models, x, q2);
    };
    return inelastic_tail<N - 1, Quadrature>(f, v_max, at_born, response, with.chosen.tolerance)
        .integrate(with.continuum.breaks(), with.quadrature, allowed);
  };
  constexpr bool tensor_slots = has_slot<Models, slot::b1> || has_slot<Models, slot::b2> ||
                                has_slot<Models, slot::b3> || has_slot<Models, slot::b4>;
  if constexpr (Rank == 2 && tensor_slots) {
    if (with.has_tensor_continuum()) return tail(wanted);
  }
  return with_rank<nucleon_rank<Rank>>(wanted, tail);
}

/// The largest momentum transfer that an inelasticity cut leaves to elastic scattering on a target
/// of the given mass: such an event has v = W² − M² + t(1 − M/M_A).
inline double largest_elastic_t(const kinematics& point, double mass, double cut) {
  const double room = cut - point.v_elastic();
  if (room < 0) return 0;
  const double recoil = 1 - point.target_mass() / mass;
  return recoil > 0 ? room / recoil : std::numeric_limits<double>::infinity();
}

template <std::size_t Rank, spin Spin, class Models, class Quadrature>
estimates<Rank + 1> exact_elastic(const setup<Rank, Spin, Models, Quadrature>& with,
                                  const kinematics& point, const goal<Rank + 1>& wanted) {
  with.template require<slot::elastic>("the elastic form factors");
  if constexpr (has_slot<Models, slot::elastic>) {
    const double mass = with.target.mass;
    // dx_A/dx = M/M_A, where eq. (18) has 1/A.
    return peak_tail<Rank>(
        frame<double>(point.for_mass(mass), with.axis),
        point.target_mass() / (mass * with.target.a),
        largest_elastic_t(point, mass, with.chosen.inelasticity_cut), with.elastic_peak.breaks().q2,
        [&with](const batch& t) { return elastic_terms<Rank>(with.target, with.models, t); },
        with.quadrature, wanted);
  }
  return {};
}

/// With a peak of finite width, this is the radiative part; see `quasielastic_at_born`.
template <std::size_t Rank, spin Spin, class Models, class Quadrature>
estimates<Rank + 1> exact_quasielastic(const setup<Rank, Spin, Models, Quadrature>& with,
                                       const kinematics& point, const frame<double>& f,
                                       const goal<Rank + 1>& wanted) {
  if (with.target.a == 1) return {};
  with.template require<slot::nucleons>("the nucleon form factors");
  const double cut = with.chosen.inelasticity_cut;
  const auto tail = [&]<std::size_t N>(const goal<N>& allowed) -> estimates<N> {
    if constexpr (has_slot<Models, slot::nucleons> && has_slot<Models, slot::response>) {
      if (holds<slot::response>(with.models)) {
        const broad_peak<N - 1> peak{[&with](const batch& nu, const batch& t) {
                                       return broad_peak_terms<N - 1>(with.target, with.models, nu,
                                                                      t);
                                     },
                                     inputs::get<slot::response>(with.models).source.edges};
        return response_tail(f, peak, largest_inelasticity(point, cut), cut, with.quadrature,
                             allowed);
      }
    }
    with.template require<slot::suppression>("the quasi-elastic suppression");
    if constexpr (has_slot<Models, slot::nucleons> && has_slot<Models, slot::suppression>) {
      const auto response = [&with](const batch& t) {
        return quasielastic_terms<N - 1>(with.target, with.models, t,
                                         at_q2<slot::suppression>(with.models, t));
      };
      return peak_tail<N - 1>(f, 1.0 / with.target.a, largest_elastic_t(point, f.mass, cut),
                              with.quasielastic_peak.breaks().q2, response, with.quadrature,
                              allowed);
    }
    return {};
  };
  return with_rank<nucleon_rank<Rank>>(wanted, tail);
}

/// The cross section without radiation of a quasi-elastic peak that is wide enough to reach the
/// point.
template <std::size_t Rank, spin Spin, class Models, class Quadrature>
std::array<double, Rank + 1> quasielastic_at_born(const setup<Rank, Spin, Models, Quadrature>& with,
                                                  const frame<double>& f) {
  std::array<double, Rank + 1> sigma{};
  if constexpr (has_slot<Models, slot::nucleons> && has_slot<Models, slot::response>) {
    if (with.target.a == 1 || !holds<slot::response>(with.models)) return sigma;
    constexpr std::size_t rank = nucleon_rank<Rank>;
    const hadron_terms<batch, rank> hadron =
        broad_peak_terms<rank>(with.target, with.models, f.s_x / (2 * f.mass), f.q2);
    const structure_kernels<double, rank> kernels = born_kernels<rank>(f);
    for (std::size_t n = 0; n < hadron.size(); ++n) {
      sigma[terms[n].part] += born_factor(f) * kernels[terms[n].structure] * hadron[n][0];
    }
  }
  return sigma;
}

}  // namespace polrad::detail
