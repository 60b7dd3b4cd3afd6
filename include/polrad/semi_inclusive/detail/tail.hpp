#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/quadrature/detail/nested.hpp>
#include <polrad/semi_inclusive/detail/born.hpp>

namespace polrad::detail::sidis {

/// `low`, `high` and the edges between them, in order.
inline std::vector<double> edges_within(std::vector<double> edges, double low, double high) {
  std::erase_if(edges, [=](double edge) { return !(edge > low && edge < high); });
  edges.push_back(low);
  edges.push_back(high);
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

/// σ_R^F of eq. (77) at one z, in nb: an integral over τ of integrals over t₂.
///
/// The soft term is subtracted at every t₂, and its integral beyond the soft boundary is added in
/// closed form. So the integrand has no step, and the boundary may have any value.
class tail {
 public:
  tail(const problem& task, const variables& v, double z, double soft_boundary)
      : task_(task), v_(v), z_(z), soft_boundary_(soft_boundary) {
    const double width = 2 * std::sqrt(v.mu * v.xy * v.r2);
    peaks_ = {{{-v.xy, width}, {v.xy / (1 - v.y), width / math::square(1 - v.y)}}};
    if (task.angles.accepts_born(v)) {
      const auto [u, p] = photon_exchange(v, task.yields(v.x, z, v.q2()));
      soft_ = {alpha_over_pi() * u[0], alpha_over_pi() * p[0]};
    }
  }

  estimates<2> integrate(const goal<2>& wanted) const {
    std::vector<piece> pieces;
    add_pieces(0, v_.tau_min, 0, pieces);
    add_pieces(1, 0, v_.tau_max, pieces);
    return integrate_nested<2>(task_.rule, pieces, wanted,
                               [this](double u, std::size_t tag, const goal<2>& inside) {
                                 const peak& near = peaks_[tag];
                                 const double jacobian = near.width * std::cosh(u);
                                 double tau = near.tau_at(u);
                                 // A closed rule has a node at τ = 0, where the cut Ĩ is 0/0.
                                 if (std::abs(tau) < 1e-8 * v_.xy) tau = 1e-8 * v_.xy;
                                 return jacobian * along_t2(tau, inside.scaled(1 / jacobian));
                               });
  }

 private:
  /// τ = centre + width sinh u flattens the peak of photons along a lepton.
  struct peak {
    double centre;
    double width;

    double tau_at(double u) const { return centre + width * std::sinh(u); }
    double u_at(double tau) const { return std::asinh((tau - centre) / width); }
  };

  /// t_2m, eq. (76).
  double t2_limit() const { return v_.y * (1 - z_); }

  /// The edge of the region of eq. (78) at one τ.
  double t2_max_at(double tau) const { return std::min(t2_limit(), v_.t1_max / (1 + tau)); }

  /// Appends the u at which the cut gains or loses an edge in t₂, where the integrand has a kink.
  void add_cut_kinks(const peak& near, double low, double high, std::vector<double>& kinks) const {
    std::vector<double> edges;
    const auto count_at = [&](double u) {
      const double tau = near.tau_at(u);
      edges.clear();
      task_.angles.add_t2_edges(v_, photon_cone(v_, tau), tau, edges);
      return std::count_if(edges.begin(), edges.end(),
                           [limit = t2_max_at(tau)](double t2) { return t2 > 0 && t2 < limit; });
    };
    constexpr double resolution = 1e-7;
    for (double left = low; left < high;) {
      const auto count = count_at(left);
      double right = std::min(left + 0.25, high);
      if (count_at(right) != count) {
        while (right - left > resolution) {
          const double middle = (left + right) / 2;
          (count_at(middle) == count ? left : right) = middle;
        }
        kinks.push_back(right);
      }
      left = right;
    }
  }

  void add_pieces(std::size_t tag, double low, double high, std::vector<piece>& pieces) const {
    const peak& near = peaks_[tag];
    const double corner = v_.t1_max / t2_limit() - 1;
    std::vector<double> edges{-2, 0, 2, near.u_at(corner)};
    if (task_.angles.cuts()) add_cut_kinks(near, near.u_at(low), near.u_at(high), edges);
    edges = edges_within(std::move(edges), near.u_at(low), near.u_at(high));
    for (std::size_t k = 1; k < edges.size(); ++k) {
      piece{edges[k - 1], edges[k], tag}.append_to(pieces, 3);
    }
  }

  /// The variable is l = ln(1 + κt₂/y_t), which is ln(z̃/z) for τ < 0 and ln(x̃/x) above.
  estimates<2> along_t2(double tau, const goal<2>& wanted) const {
    const photon_cone cone(v_, tau);
    const double t2_max = t2_max_at(tau);
    const double kappa = 1 + std::max(tau, 0.0) / v_.x;

    std::vector<double> edges;
    for (const double q2 : task_.q2_breaks) edges.push_back((q2 / v_.s - v_.xy) / tau);
    task_.angles.add_t2_edges(v_, cone, tau, edges);
    edges = edges_within(std::move(edges), 0, t2_max);
    for (double& edge : edges) edge = std::log1p(kappa * edge / (v_.y - edge));

    // Each span between edges is mapped to [0, 1].
    std::vector<piece> pieces;
    for (std::size_t k = 0; k + 1 < edges.size(); ++k) {
      piece{0, 1, k}.append_to(pieces, std::min(1.0, 2 / (edges[k + 1] - edges[k])));
    }
    const double eikonal = cone.whole().eikonal(v_);
    const bool cuts = task_.angles.cuts();
    const double factor = alpha_over_pi() * born_factor(v_) * v_.xy * v_.y * v_.y;

    estimates<2> sums =
        integrate_line<2>(task_.rule, pieces, wanted, [&](const batch& u, std::size_t span) {
          // The cut averages have square roots at the edges, which the cubic smooths.
          const double length = edges[span + 1] - edges[span];
          const batch l = edges[span] + length * (cuts ? u * u * (3 - 2 * u) : u);
          const batch w = math::expm1(max(l, 1e-8 * edges[1])) / kappa;
          const batch y_t = v_.y / (1 + w);
          const batch t2 = w * y_t;
          const batch x_t = v_.xy + tau * t2;
          const batch measure =  // dt₂/t₂
              length * (cuts ? 6 * u * (1 - u) : batch(1)) * (1 / kappa + w) / (w * (1 + w));

          const std::array<batch, 2> kernel =
              cuts ? emission(v_, tau, t2, y_t, task_.angles.accepted(v_, cone, tau, t2, y_t))
                   : emission(v_, tau, t2, y_t, cone.whole());
          const std::array<batch, 2> sigma =
              task_.yields(x_t / y_t, min(z_ * (1 + w), 1 - 1e-15), v_.s * x_t).charge_weighted();
          const batch weight = factor / (x_t * x_t * y_t);
          return std::array{measure * (weight * kernel[0] * sigma[0] - eikonal * soft_[0]),
                            measure * (weight * kernel[1] * sigma[1] - eikonal * soft_[1])};
        });
    const double beyond = eikonal * std::log(t2_max * (1 + tau) / soft_boundary_);
    for (std::size_t k = 0; k < 2; ++k) sums[k].value += beyond * soft_[k];
    return sums;
  }

  const problem& task_;
  const variables& v_;
  double z_;
  double soft_boundary_;
  std::array<peak, 2> peaks_{};
  std::array<double, 2> soft_{};  ///< (α/π)σ₀, or zero if the Born direction is not accepted
};

}  // namespace polrad::detail::sidis
