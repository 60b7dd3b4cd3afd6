#pragma once

#include <cstddef>

#include <polrad/inclusive/detail/channels.hpp>
#include <polrad/inclusive/detail/nuclear_tail.hpp>

/// A channel with a Born term as a sum over nodes, which serves any structure functions.
namespace polrad::detail {

/// The exact method at first order, with all else as in `with`.
template <std::size_t Rank>
problem<Rank> exact_first_order(problem<Rank> with) {
  if (with.scheme.approximate)
    with.tails = {exact_inelastic<Rank>, exact_elastic<Rank>, exact_quasielastic<Rank>};
  with.scheme = {};
  return with;
}

/// Takes batches of a nucleon's x and of t, and the weight of each ℑᵢ there.
template <std::size_t Rank>
using node_sink = function_ref<void(const batch&, const batch&, const hadron_terms<batch, Rank>&)>;

/// Hands out weights of the point itself.
template <std::size_t Lower, std::size_t Rank>
void visit_point(const site<Rank>& at, const hadron_terms<double, Lower>& weights,
                 node_sink<Lower> visit) {
  hadron_terms<batch, Lower> shared;
  for (std::size_t n = 0; n < weights.size(); ++n) shared[n] = weights[n] / batch::size;
  visit(at.point.x(), at.f.q2, shared);
}

/// Those of `of_born` times the Born term, and `of_moment` times that of the anomalous moment.
template <std::size_t Lower>
hadron_terms<double, Lower> point_weights(const frame<double>& f, double of_born,
                                          double of_moment) {
  const structure_kernels<double, Lower> born = born_kernels<Lower>(f);
  const structure_kernels<double, Lower> moment = anomalous_kernels<Lower>(f);
  hadron_terms<double, Lower> weights;
  for (std::size_t n = 0; n < weights.size(); ++n) {
    const std::size_t i = terms[n].structure;
    weights[n] = born_factor(f) * (of_born * born[i] + of_moment * moment[i]);
  }
  return weights;
}

/// The observed cross section of an open channel at first order, on the first mesh of its tail.
/// That is good to some 1e-3 of the tail for functions that declare their `breaks`.
template <std::size_t Lower, std::size_t Rank>
void visit_first_mesh(const site<Rank>& at, continuum_kind kind, const model_breaks& breaks,
                      node_sink<Lower> visit) {
  const auto soft = continuum_channel<Rank>::soft_terms_at(at, kind);
  hadron_terms<double, Lower> weights;
  if (at.is_nuclear(kind)) {
    const frame<double> f(at.point_for(at.with.elastic), at.with.axis);
    nuclear_tail<Rank, Lower> tail(at, f, kind, soft.photons.value());
    tail.lay_out();
    weights = tail.visit_nodes(false, visit);
  } else {
    const inelastic_response any;
    inelastic_mesh<Lower, adaptive<>> tail(at.f, at.v_max, {}, any, at.chosen.tolerance,
                                           soft.resum ? &soft.photons.value() : nullptr);
    tail.lay_out(breaks);
    weights = tail.visit_nodes(false, visit);
  }
  const hadron_terms<double, Lower> own = point_weights<Lower>(at.f, soft.born_factor, 1);
  for (std::size_t n = 0; n < weights.size(); ++n) weights[n] += own[n];
  visit_point<Lower>(at, weights, visit);
}

}  // namespace polrad::detail
