#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <vector>

#include <polrad/core/outcome.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/semi_inclusive/detail/limits.hpp>
#include <polrad/semi_inclusive/detail/tail.hpp>
#include <polrad/semi_inclusive/result.hpp>

namespace polrad::detail::sidis {

/// Where each term starts in `terms`. Z exchange has four parts, and the others u and p.
namespace term {
inline constexpr std::size_t born = 0;
inline constexpr std::size_t virtual_and_soft = 2;
inline constexpr std::size_t inelastic = 4;
inline constexpr std::size_t observed = 6;
inline constexpr std::size_t scale = 8;  ///< |born| before any cut, plus |inelastic|
inline constexpr std::size_t z_exchange = 10;
inline constexpr std::size_t count = 14;
}  // namespace term

using terms = estimates<term::count>;

/// The integral over z runs in √z. A closed rule must keep off z = 0 and z = 1.
template <number T>
T z_from_root(const T& root) {
  using namespace math;
  return min(max(root * root, 1e-12), 1 - 1e-9);
}

/// `born_terms` at the point's z or above it, before any cut.
inline estimates<6> uncut_born(const problem& task, const semi_inclusive_point& point,
                               const variables& v, double tolerance) {
  const bool antilepton = point.lepton.lepton_charge() > 0;
  if (point.integrate_z) {
    std::vector<piece> pieces;
    piece{std::sqrt(point.z), std::sqrt(point.z_high)}.append_to(pieces, 0.125);
    return integrate_line<6>(task.rule, pieces, {tolerance}, [&](const batch& root, std::size_t) {
      std::array<batch, 6> sigma = born_terms(task, v, z_from_root(root), antilepton);
      for (batch& each : sigma) each *= 2 * root;
      return sigma;
    });
  }
  const std::array<batch, 6> sigma = born_terms(task, v, point.z, antilepton);
  estimates<6> born;
  for (std::size_t k = 0; k < born.size(); ++k) born[k] = {sigma[k][0], rounding(sigma[k][0])};
  return born;
}

/// σ_R^F at the point's z or above it. One soft boundary serves every z. The integral over z is
/// taken as it stands, not through the effective fragmentation function of eqs. (87) to (89).
inline estimates<2> inelastic_tail(const problem& task, const semi_inclusive_point& point,
                                   const variables& v, double boundary, const goal<2>& wanted) {
  if (!point.integrate_z) return tail(task, v, point.z, boundary).integrate(wanted);
  std::vector<piece> pieces;
  piece{std::sqrt(point.z), std::sqrt(point.z_high)}.append_to(pieces, 0.4);
  return integrate_nested<2>(task.rule, pieces, wanted,
                             [&](double root, std::size_t, const goal<2>& inside) {
                               const double z = z_from_root(root);
                               const double jacobian = 2 * std::sqrt(z);
                               const tail at(task, v, z, boundary);
                               return jacobian * at.integrate(inside.scaled(1 / jacobian));
                             });
}

/// Eq. (74), and eq. (86) if the options exponentiate.
inline terms terms_at_y(const problem& task, const semi_inclusive_point& point, double y,
                        double tolerance) {
  const variables v(with_y(point.lepton, y), task.detected.mass);
  const estimates<6> born = uncut_born(task, point, v, tolerance / 20);
  const double boundary = task.soft_share * v.soft_boundary(point.z);
  const double share = 0.7 * tolerance;
  const estimates<2> inelastic =
      inelastic_tail(task, point, v, boundary,
                     {share, {share * std::abs(born[0].value), share * std::abs(born[1].value)}});

  const double accepted = task.angles.accepts_born(v) ? 1 : 0;
  const double soft = alpha_over_pi() * v.delta_inf(boundary);
  const double finite = alpha_over_pi() * (v.delta_finite() + task.vacuum(v.q2()));
  // Eq. (85) has soft² where soft²/2 belongs; this is the form of the inclusive eq. (21).
  const double factor =
      task.chosen.exponentiate ? std::exp(soft) * (1 + finite) : 1 + soft + finite;

  terms all{};
  for (std::size_t k = 0; k < 4; ++k) all[term::z_exchange + k] = accepted * born[2 + k];
  for (std::size_t k = 0; k < 2; ++k) {
    const estimate photon = accepted * born[k];
    all[term::born + k] = photon + all[term::z_exchange + k];
    all[term::virtual_and_soft + k] = (soft + finite) * photon;
    all[term::inelastic + k] = inelastic[k];
    all[term::observed + k] = factor * photon + inelastic[k] + all[term::z_exchange + k];
    all[term::scale + k].value = std::abs(born[k].value) + std::abs(inelastic[k].value);
  }
  return all;
}

/// The integral runs in ln y, and is split where the Born direction enters or leaves the cut.
inline terms terms_over_y(const problem& task, const semi_inclusive_point& point) {
  const variables v(point.lepton, task.detected.mass);
  std::vector<double> edges;
  for (const double q2 : task.q2_breaks) edges.push_back(q2 / (v.s * v.x));
  task.angles.add_y_edges(v, edges);
  edges = edges_within(std::move(edges), v.y, *point.y_high);
  std::vector<piece> pieces;
  for (std::size_t k = 0; k + 1 < edges.size(); ++k) {
    piece{0, 1, k}.append_to(pieces, std::min(1.0, 1 / std::log(edges[k + 1] / edges[k])));
  }
  // y and dy/du in a span. The tail has a logarithm at the edge of a cut, which the cubic smooths.
  const auto place = [&edges, cuts = task.angles.cuts()](double u, std::size_t span) {
    const double length = std::log(edges[span + 1] / edges[span]);
    const double share = std::clamp(cuts ? u * u * (3 - 2 * u) : u, 1e-9, 1 - 1e-9);
    const double y = edges[span] * std::exp(length * share);
    return std::array{y, y * length * (cuts ? 6 * u * (1 - u) : 1)};
  };

  const estimates<2> size = integrate_nested<2>(
      task.rule, pieces, {0.03}, [&](double u, std::size_t span, const goal<2>&) {
        const auto [y, jacobian] = place(u, span);
        const variables at(with_y(point.lepton, y), task.detected.mass);
        const estimates<6> born = uncut_born(task, point, at, 0.01);
        return jacobian * estimates<2>{{{std::abs(born[0].value)}, {std::abs(born[1].value)}}};
      });
  const double tolerance = task.chosen.tolerance;
  goal<term::count> wanted;
  wanted.absolute.fill(std::numeric_limits<double>::max());
  for (const std::size_t first : {term::born, term::inelastic, term::observed}) {
    for (std::size_t k = 0; k < 2; ++k)
      wanted.absolute[first + k] = 0.9 * tolerance * size[k].value;
  }
  return integrate_nested<term::count>(
      task.rule, pieces, wanted, [&](double u, std::size_t span, const goal<term::count>&) {
        const auto [y, jacobian] = place(u, span);
        return jacobian > 0 ? jacobian * terms_at_y(task, point, y, tolerance / 3) : terms{};
      });
}

/// The terms of a point, and what is to be said about them.
struct verdict {
  polrad::status status = status::ok;
  std::string message;
  terms values{};
  std::vector<warning> warnings;
};

inline void judge(const problem& task, const semi_inclusive_point& point, verdict& found) {
  const terms& all = found.values;
  if (all[term::born].value > 0 && all[term::observed].value < 0) {
    found.warnings.push_back(
        {warning_kind::negative_cross_section, "the observed cross section is negative"});
  }
  if (!(all[term::born].value > 0)) {
    const variables v(point.lepton, task.detected.mass);
    found.status = status::no_born;
    found.message = task.angles.accepts_born(v)
                        ? "the Born cross section is not positive"
                        : "the Born direction of the hadron at " + text(acceptance::born_angle(v)) +
                              " rad is outside the acceptance";
  }
  for (const std::size_t k : {1U, 0U}) {
    const double error = std::max(all[term::observed + k].error, all[term::born + k].error);
    const double scale = all[term::scale + k].value;
    if (!is_finite(all[term::observed + k].value + error)) {
      throw model_error("the cross section is not finite");
    }
    if (error <= task.chosen.tolerance * scale) continue;
    found.status = status::not_converged;
    found.message = std::string("the error of the ") + (k == 0 ? "unpolarized" : "vector") +
                    " part is " + text(error / scale, 2) +
                    " of its scale and so above the tolerance";
  }
}

inline verdict compute(const problem& task, const semi_inclusive_point& point) {
  verdict found;
  const double y = point.lepton.y();
  check_point(task, point, y, found.warnings);
  if (point.y_high) {
    if (!(*point.y_high > y)) {
      throw kinematics_error("the highest y = " + text(*point.y_high) +
                             " is not above the lowest y = " + text(y));
    }
    check_point(task, point, *point.y_high, found.warnings);
  }
  found.values =
      point.y_high ? terms_over_y(task, point) : terms_at_y(task, point, y, task.chosen.tolerance);
  judge(task, point, found);
  return found;
}

template <class Parts>
outcome<semi_inclusive_result<Parts>> as_outcome(verdict found) {
  semi_inclusive_result<Parts> result;
  constexpr std::size_t size = Parts::size();
  for (std::size_t k = 0; k < size; ++k) {
    result.born[k] = found.values[term::born + k];
    result.virtual_and_soft[k] = found.values[term::virtual_and_soft + k];
    result.inelastic[k] = found.values[term::inelastic + k];
    result.observed[k] = found.values[term::observed + k];
    result.z_exchange[k] = found.values[term::z_exchange + k];
    result.z_exchange[size + k] = found.values[term::z_exchange + 2 + k];
  }
  result.warnings = std::move(found.warnings);
  return {found.status, std::move(found.message), std::move(result)};
}

}  // namespace polrad::detail::sidis
