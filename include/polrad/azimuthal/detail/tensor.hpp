/// The lepton tensor contracted with the 18 structure functions; see docs/azimuthal.md.
#pragma once

#include <array>
#include <cstddef>

#include <polrad/azimuthal/detail/event.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/models/azimuthal/functions.hpp>

namespace polrad::detail::tmd {

using vector3 = std::array<batch, 3>;

POLRAD_INLINE vector3 cross(const vector3& a, const vector3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// The virtual photon q′ that reaches the target, and its axes.
struct vertex {
  vertex() = default;

  /// Without a real photon.
  explicit vertex(const event& e)
      : t(e.q2),
        root_t(std::sqrt(e.q2)),
        nu(e.nu),
        q(e.q),
        pt(e.pt),
        along(e.along),
        n{0, 0, 1},
        e1{e.cos_phi, e.sin_phi, 0},
        e2{-e.sin_phi, e.cos_phi, 0} {
    set_products(e, 0, 0);
  }

  /// With one of R = 2kp along the unit vector `k`, which has z₁,₂ = k₁,₂k/kp and τ = qk/kp.
  POLRAD_INLINE vertex(const event& e, const batch& r, const vector3& k, const batch& tau,
                       const batch& z1, const batch& z2)
      : t(e.q2 + r * tau), root_t(sqrt(t)) {
    const batch energy = r * (0.5 / e.mass);
    nu = e.nu - energy;
    q = sqrt(nu * nu + t);
    const batch over_q = 1 / q;
    n = {-energy * k[0] * over_q, -energy * k[1] * over_q, (e.q - energy * k[2]) * over_q};
    const vector3 hadron{e.pt * e.cos_phi, e.pt * e.sin_phi, e.along};
    e2 = cross(n, hadron);
    e2[1] += 1e-100;  // a hadron along q′ still needs axes
    pt = sqrt(e2[0] * e2[0] + e2[1] * e2[1] + e2[2] * e2[2]);
    along = n[0] * hadron[0] + n[1] * hadron[1] + n[2] * hadron[2];
    const batch over_pt = 1 / pt;
    for (batch& each : e2) each *= over_pt;
    e1 = cross(e2, n);
    set_products(e, r * z1, r * z2);
  }

  /// w(q′). The structure functions describe hadrons that go forward, so the others get none.
  POLRAD_INLINE batch weight(const event& e) const {
    return 2 * e.mass * max(along, batch(0)) * (nu + e.mass) / (nu * t * t * t);
  }

  batch t, root_t, nu, q;
  batch pt, along;  ///< of the hadron
  vector3 n, e1, e2;
  std::array<vector3, 2> leptons;  ///< the products of k₁ and k₂ with e₀, e₁ and e₂
  batch target;                    ///< pe₀

 private:
  /// From 2k₁k and 2k₂k.
  POLRAD_INLINE void set_products(const event& e, const batch& first, const batch& second) {
    const batch over = 1 / (q * root_t);
    const std::array<batch, 2> with_q{-0.5 * (e.q2 + first), 0.5 * (e.q2 - second)};
    for (std::size_t i = 0; i < 2; ++i) {
      const lepton_leg& k = e.leptons[i];
      leptons[i] = {(t * k.energy + nu * with_q[i]) * over, -e1[0] * e.across - e1[2] * k.along,
                    -e2[0] * e.across - e2[2] * k.along};
    }
    target = e.mass * q * q * over;
  }
};

/// ℓ(u, v) = a u₁v₁ + b u₂v₂ + c (u₁v₂ + u₂v₁) + g uv, and h(u) = √t (h₁u₁ + h₂u₂ + h_p up).
struct lepton_form {
  batch a, b, c, g;
  batch h1, h2, h_p;
};

/// ζk₂, where ζ = (S k₁ − 2m²p)/√λ_S is the beam's spin times its mass.
inline double spin_with_scattered(const event& e) {
  return (e.s * (e.q2 / 2 + e.m2) - e.m2 * e.s_final) / e.root_s;
}

inline lepton_form born_form(const event& e) {
  return {0, 0, 2, -e.q2, 2 * e.s / e.root_s, 0, -4 * e.m2 / e.root_s};
}

inline lepton_form anomalous_form(const event& e) {
  const double f = constants::alpha / math::pi<double>() * e.m2 * mass_logarithm(e.q2, e.m2);
  const double with_spin = 2 * f * (1 - e.q2 / (4 * e.m2)) / e.root_s;
  const double with_sum = f * spin_with_scattered(e) / (2 * e.m2);
  return {0, 0, 0, -2 * f * e.q2, with_spin * e.s + with_sum, with_sum, -2 * e.m2 * with_spin};
}

/// The lepton's propagators for one direction of the photon.
class propagator_pair {
 public:
  POLRAD_INLINE propagator_pair(const event& e, const batch& z1, const batch& z2)
      : first_(1 / z1),
        second_(1 / z2),
        both_(first_ * second_),
        eikonal_(e.m2 * math::square(first_ - second_) - e.q2 * both_),
        spin_photon_((e.s / 2 * z1 - e.m2) * (1 / e.root_s)),
        spin_scattered_(spin_with_scattered(e) * both_) {}

  /// I. As R → 0, `times_r2` tends to −4I times the Born form.
  const batch& eikonal() const { return eikonal_; }

  /// R² times the form with one real photon.
  POLRAD_INLINE lepton_form times_r2(const event& e, const batch& r, const batch& tau,
                                     const batch& t) const {
    const batch plain = 8 * t * both_;
    const batch spin = r * spin_photon_;  // ζk
    return {plain - 16 * e.m2 * second_ * second_,
            plain - 16 * e.m2 * first_ * first_,
            16 * e.m2 * both_,
            4 * t * eikonal_ - 2 * r * r * (2 + tau * tau * both_),
            8 * (spin * both_ - spin_scattered_ - e.s / e.root_s * eikonal_),
            8 * (spin_scattered_ - spin * first_ * first_),
            16 * e.m2 / e.root_s * eikonal_};
  }

 private:
  batch first_, second_, both_, eikonal_, spin_photon_, spin_scattered_;
};

/// The nine numbers of the lepton tensor in the axes of a vertex.
struct lepton_numbers {
  lepton_numbers() = default;

  POLRAD_INLINE lepton_numbers(const lepton_form& form, const vertex& v) {
    const auto& [first, second] = v.leptons;
    vector3 left, right, h;
    for (std::size_t i = 0; i < 3; ++i) {
      left[i] = form.a * first[i] + form.c * second[i];
      right[i] = form.b * second[i] + form.c * first[i];
      h[i] = v.root_t * (form.h1 * first[i] + form.h2 * second[i]);
    }
    const auto l = [&left, &right, &v](std::size_t i, std::size_t j) {
      return left[i] * v.leptons[0][j] + right[i] * v.leptons[1][j];
    };
    const batch in_plane = l(1, 1);
    const batch off_plane = l(2, 2);
    transverse = 0.5 * (in_plane + off_plane) - form.g;
    longitudinal = 0.5 * (l(0, 0) + form.g);
    cos_1 = -l(0, 1);
    sin_1 = l(0, 2);
    cos_2 = 0.5 * (in_plane - off_plane);
    sin_2 = -l(1, 2);
    helicity = h[0] + v.root_t * form.h_p * v.target;
    helicity_cos = -h[1];
    helicity_sin = h[2];
  }

  batch transverse, longitudinal, cos_1, sin_1, cos_2, sin_2, helicity, helicity_cos, helicity_sin;
};

/// Σ[ℓ, h] for the eight parts, in the order of `azimuthal_parts`.
POLRAD_INLINE std::array<batch, 8> contract(const event& e, const vertex& v,
                                            const lepton_numbers& l,
                                            const basic_azimuthal_functions<batch>& f) {
  const polar_angle& beam = e.leptons[0].to_q;
  // From the factors of S_L = −ηn, of ηe₁ and of −ηe₂ to the laboratory's axes.
  const auto turned = [&](const batch& unpolarized, const batch& along, const batch& in_plane,
                          const batch& off_plane) {
    vector3 sum;
    for (std::size_t i = 0; i < 3; ++i)
      sum[i] = in_plane * v.e1[i] - off_plane * v.e2[i] - along * v.n[i];
    return std::array{unpolarized, beam.sine * sum[0] + beam.cosine * sum[2],
                      beam.cosine * sum[0] - beam.sine * sum[2], sum[1]};
  };
  const std::array<batch, 4> plain =
      turned(l.transverse * f.uu_t + l.longitudinal * f.uu_l + l.cos_1 * f.uu_cos_h +
                 l.cos_2 * f.uu_cos_2h,
             l.sin_1 * f.ul_sin_h + l.sin_2 * f.ul_sin_2h,
             l.sin_2 * (f.ut_sin_3h_minus_s + f.ut_sin_h_plus_s) +
                 l.sin_1 * (f.ut_sin_2h_minus_s + f.ut_sin_s),
             l.transverse * f.ut_t_sin_h_minus_s + l.longitudinal * f.ut_l_sin_h_minus_s +
                 l.cos_2 * (f.ut_sin_3h_minus_s - f.ut_sin_h_plus_s) +
                 l.cos_1 * (f.ut_sin_2h_minus_s - f.ut_sin_s));
  const std::array<batch, 4> helicity =
      turned(l.helicity_sin * f.lu_sin_h, l.helicity * f.ll + l.helicity_cos * f.ll_cos_h,
             l.helicity * f.lt_cos_h_minus_s + l.helicity_cos * (f.lt_cos_s + f.lt_cos_2h_minus_s),
             l.helicity_sin * (f.lt_cos_s - f.lt_cos_2h_minus_s));
  return {plain[0],    plain[1],    plain[2],    plain[3],
          helicity[0], helicity[1], helicity[2], helicity[3]};
}

}  // namespace polrad::detail::tmd
