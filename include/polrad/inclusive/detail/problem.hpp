#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <polrad/core/warning.hpp>

#include <polrad/inclusive/detail/resummation.hpp>
#include <polrad/inclusive/options.hpp>
#include <polrad/inclusive/result.hpp>
#include <polrad/kernels/detail/frame.hpp>
#include <polrad/kernels/detail/structures.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// The rank without the tensor part.
template <std::size_t Rank>
inline constexpr std::size_t nucleon_rank = Rank == 2 ? 1 : Rank;

/// The structure functions at batches of x and Q².
struct inelastic_response {
  /// It may leave those alone that are always zero.
  std::function<void(const sheet<batch>&, basic_structure_functions<batch>*)> fill{};
  bool has_g2 = true;

  basic_structure_functions<batch> operator()(const batch& x, const batch& q2) const {
    basic_structure_functions<batch> sf;
    fill({{&x, 1}, {&q2, 1}}, &sf);
    return sf;
  }
};

/// A quasi-elastic peak of finite width, per nucleon.
template <std::size_t Rank>
struct broad_peak {
  /// The ℑᵢ at batches of ν and t.
  std::function<hadron_terms<batch, Rank>(const batch&, const batch&)> terms;
  /// The ν of the support's ends and of a kink between them, at one t.
  std::function<std::array<double, 3>(double)> edges;
  /// Whether it is a part of the Born cross section above the pion threshold too.
  bool in_born = false;
};

/// The channels that have a Born term.
enum class continuum_kind { inelastic, quasielastic };

/// Scattering without excitation, on the whole target or on its nucleons.
template <std::size_t Rank>
struct narrow_peak {
  double mass = 0;    ///< of what recoils, in GeV
  double weight = 0;  ///< turns d²σ/dx_A dy into d²σ/dxdy per nucleon
  std::function<hadron_terms<batch, Rank>(const batch&)> terms;  ///< the ℑᵢ at a batch of t
  declarations declared;
};

/// What a tail needs of a narrow peak at one point.
template <std::size_t Rank>
struct peak_view {
  double weight;
  double t_max;  ///< the largest momentum transfer that counts
  std::span<const double> t_breaks;
  function_ref<hadron_terms<batch, Rank>(const batch&)> terms;
};

template <std::size_t Rank>
struct problem;

/// One point of a problem, with what every contribution needs of it.
template <std::size_t Rank>
struct site {
  site(const problem<Rank>& physics, const kinematics& where, const inclusive_settings& settings)
      : with(physics), chosen(settings.at(where)), point(where), f(where, physics.axis) {
    const bool whole_spectrum = point.reaches_elastic_peak() || with.declared.has_fermi_motion() ||
                                (with.broad && with.broad->in_born);
    if (point.w2() > constants::pion_threshold || !whole_spectrum)
      v_max = largest_inelasticity(point, chosen.inelasticity_cut);
    if (!(point.x() * f.mass < with.elastic.mass)) {
      throw kinematics_error("x = " + text(point.x()) +
                             " is not below this target's elastic peak at " +
                             text(with.elastic.mass / f.mass));
    }
  }

  const problem<Rank>& with;
  inclusive_settings chosen;  ///< a caller may have others than the problem
  kinematics point;
  frame<double> f;
  double v_max = 0;  ///< the largest inelasticity of a free nucleon's inelastic tail, if it has one

  bool has(continuum_kind kind) const {
    if (kind == continuum_kind::inelastic) return v_max > 0 || with.declared.has_fermi_motion();
    return with.broad && !chosen.only_inelastic && (with.broad->in_born || v_max == 0);
  }

  /// Whether a channel reaches down to the elastic peak of the nucleus.
  bool is_nuclear(continuum_kind kind) const {
    return kind == continuum_kind::quasielastic || with.declared.has_fermi_motion();
  }

  /// The point in the variables of the peak's mass.
  template <std::size_t Lower>
  invariants<double> point_for(const narrow_peak<Lower>& peak) const {
    return invariants_of(point.for_mass(peak.mass));
  }

  /// An event in the peak has v = W² − M² + t(1 − M/M_A), so an inelasticity cut limits its t.
  template <std::size_t Lower>
  peak_view<Lower> view_of(const narrow_peak<Lower>& peak) const {
    const double room = chosen.inelasticity_cut - f.v_elastic;
    const double recoil = 1 - f.mass / peak.mass;
    const double t_max = room < 0 ? 0 : recoil > 0 ? room / recoil : no_cut;
    return {peak.weight, t_max, peak.declared.breaks().q2, peak.terms};
  }
};

/// The three lowest-order tails, per nucleon, by one method.
template <std::size_t Rank>
struct tail_functions {
  using sums = estimates<Rank + 1>;
  sums (*inelastic)(const site<Rank>&, const structure_functions& at_born, const goal<Rank + 1>&);
  sums (*elastic)(const site<Rank>&, const goal<Rank + 1>&);
  sums (*quasielastic)(const site<Rank>&, const goal<Rank + 1>&);
  /// Warns where the method does not hold, given the scale of each part. It may be null.
  void (*check)(const site<Rank>&, const sums& scale, std::vector<warning>&) = nullptr;
};

/// The method and the order, which a calculator keeps through a change of its other choices.
template <std::size_t Rank>
struct scheme {
  std::optional<tail_functions<Rank>> approximate{};
  second_order_terms<parts_up_to<estimate, Rank>> (*second_order)(const site<Rank>&,
                                                                  bool with_peaks,
                                                                  const goal<Rank + 1>&) = nullptr;

  bool is_exact_first_order() const { return !approximate && second_order == nullptr; }
};

/// A calculator's choices with their types erased. The policies are compiled into the functions,
/// which are called once per batch or per tail, and everything behind them is compiled once per
/// rank. A function whose model the set lacks throws when it is called, so that a calculator can be
/// completed step by step, and a tail be computed from its own models alone.
template <std::size_t Rank>
struct problem {
  spin_direction axis;
  inclusive_settings chosen;
  line_rule rule;
  detail::scheme<Rank> scheme;

  inelastic_response continuum{};
  std::function<structure_functions(double, double)> continuum_at{};
  declarations declared{};
  bool has_tensor_continuum = false;  ///< whether any of b₁…b₄ is given

  narrow_peak<Rank> elastic{};
  /// Neither for a proton.
  std::optional<narrow_peak<nucleon_rank<Rank>>> quasielastic{};
  std::optional<broad_peak<nucleon_rank<Rank>>> broad{};

  std::function<double(double)> vacuum{};

  tail_functions<Rank> tails{};

  /// The exact tails that a `soft_photon_sum` weights: of a free nucleon's continuum, and of a
  /// `nuclear_continuum`. Only a type of set that can hold a response compiles the second.
  resummed_tail<Rank + 1> (*resummed_inelastic)(const site<Rank>&, const structure_functions&,
                                                const soft_photon_sum*,
                                                const goal<Rank + 1>&) = nullptr;
  resummed_tail<Rank + 1> (*nuclear)(const site<Rank>&, continuum_kind, const soft_photon_sum&,
                                     const goal<Rank + 1>&) = nullptr;
};

template <std::size_t N, std::size_t Fewer>
estimates<N> padded(const estimates<Fewer>& sums) {
  estimates<N> all{};
  std::copy(sums.begin(), sums.end(), all.begin());
  return all;
}

template <std::size_t N, std::size_t Fewer>
resummed_tail<N> padded(const resummed_tail<Fewer>& tail) {
  return {padded<N>(tail.lowest), padded<N>(tail.resummed)};
}

/// Runs a tail that has only the first `Lower` + 1 parts; the others are zero.
template <std::size_t Lower, std::size_t N, std::invocable<const goal<Lower + 1>&> Tail>
auto with_rank(const goal<N>& wanted, const Tail& tail) {
  goal<Lower + 1> fewer{wanted.relative};
  std::copy_n(wanted.absolute.begin(), Lower + 1, fewer.absolute.begin());
  std::copy_n(wanted.further.begin(), Lower + 1, fewer.further.begin());
  return padded<N>(tail(fewer));
}

}  // namespace polrad::detail
