#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <numbers>

#include <polrad/electroweak/detail/couplings.hpp>
#include <polrad/kernels/detail/frame.hpp>
#include <polrad/models/values.hpp>

/// Lepton–quark scattering, summed over helicities.
namespace polrad::detail {

/// The parts u, p, beam spin and target spin, in this order.
inline constexpr std::size_t spin_parts = 4;

template <number T>
using by_part = std::array<T, spin_parts>;

/// Which of them are proportional to the beam's helicity.
inline constexpr std::array<bool, spin_parts> beam_helicity_parts{false, true, true, false};

/// x times the densities and the helicity densities of a target, per nucleon.
template <number T>
struct quark_content {
  basic_partons<T> densities;
  basic_partons<T> helicities;
};

/// The quarks and antiquarks are the first ten `flavours`; this is their place in `quark_types`.
inline constexpr std::size_t quark_count = 10;
inline constexpr std::array<std::size_t, quark_count> type_of_flavour{0, 0, 1, 1, 1, 1, 0, 0, 1, 1};

/// One way for a lepton to scatter on a quark or an antiquark, by the chiralities of their fields.
struct channel {
  std::size_t type;  ///< in `quark_types`
  chirality lepton;
  chirality quark;
  bool antilepton;
  bool antiquark;

  /// Exactly one of the two is an antiparticle, which exchanges ŝ and û.
  bool crossed() const { return antilepton != antiquark; }
  double lepton_helicity() const { return (lepton == chirality::right) != antilepton ? 1 : -1; }
  double quark_helicity() const { return (quark == chirality::right) != antiquark ? 1 : -1; }
  bool same_helicity() const { return lepton_helicity() == quark_helicity(); }
};

/// The amplitude 𝒜 = photon + χ z of a channel, with χ = Q²/(Q² + M_Z²).
struct amplitude {
  double photon;
  double z;

  template <number T>
  T at(const T& chi) const {
    return photon + z * chi;
  }
};

/// Each part's sum of densities times squared amplitudes, for equal and for opposite helicities.
template <number T>
struct helicity_sums {
  by_part<T> same{};
  by_part<T> opposite{};

  /// d²σ/dxdy in nb, eq. (62).
  by_part<T> cross_section(const invariants<T>& p) const {
    const T factor = 4 * std::numbers::pi * constants::alpha * constants::alpha *
                     constants::nanobarn * p.s / (p.q2 * p.q2);
    const T backward = math::square<T>(p.s_final / p.s);
    by_part<T> sigma;
    for (std::size_t k = 0; k < spin_parts; ++k)
      sigma[k] = factor * (same[k] + backward * opposite[k]);
    return sigma;
  }
};

class parton_model {
 public:
  using content_function = std::function<quark_content<batch>(const batch& x, const batch& q2)>;

  parton_model(const electroweak_parameters& parameters, bool with_z, content_function content)
      : mix(parameters), with_z_(with_z), content_(std::move(content)) {}

  quark_content<batch> content(const batch& x, const batch& q2) const { return content_(x, q2); }

  template <number T>
  T chi(const T& q2) const {
    return q2 / (q2 + mix.z2);
  }

  amplitude born(const channel& c) const {
    const coupling l = mix.of(charged_lepton, c.lepton);
    const coupling q = mix.of(quark_types[c.type], c.quark);
    return {l.photon * q.photon, with_z_ ? l.z * q.z : 0};
  }

  /// Sums `strength(channel)`, a squared amplitude, over the quarks of a target. P_N = +1 is spin
  /// along the lepton beam, which is negative helicity for the target.
  template <std::invocable<const channel&> Strength>
  static helicity_sums<batch> sum(const quark_content<batch>& quarks, bool antilepton,
                                  const Strength& strength) {
    std::array<std::array<batch, 2>, 4> merged{};  // by type and antiquark: density, helicity
    for (std::size_t f = 0; f < quark_count; ++f) {
      std::array<batch, 2>& to = merged[2 * type_of_flavour[f] + f % 2];
      to[0] += quarks.densities.*flavours<batch>[f];
      to[1] += quarks.helicities.*flavours<batch>[f];
    }
    helicity_sums<batch> sums;
    for (std::size_t n = 0; n < merged.size(); ++n) {
      for (const chirality lepton : chiralities) {
        for (const chirality quark : chiralities) {
          const channel c{n / 2, lepton, quark, antilepton, n % 2 == 1};
          const batch weight = 0.25 * strength(c);
          const batch plain = weight * merged[n][0];
          const batch polarized = -c.quark_helicity() * weight * merged[n][1];
          by_part<batch>& to = c.same_helicity() ? sums.same : sums.opposite;
          to[0] += plain;
          to[1] += c.lepton_helicity() * polarized;
          to[2] += c.lepton_helicity() * plain;
          to[3] += polarized;
        }
      }
    }
    return sums;
  }

  /// Which squared amplitudes a Born sum holds.
  enum class exchange { photon, z_terms, all };

  helicity_sums<batch> born_sums(const quark_content<batch>& quarks, const batch& q2,
                                 bool antilepton, exchange which) const {
    const batch propagator = chi(q2);
    return sum(quarks, antilepton, [&](const channel& c) -> batch {
      const amplitude a = born(c);
      const batch z = a.z * propagator;
      if (which == exchange::photon) return a.photon * a.photon;
      return which == exchange::all ? math::square(a.photon + z) : z * (2 * a.photon + z);
    });
  }

  by_part<batch> born_cross_section(const invariants<batch>& p, bool antilepton,
                                    exchange which) const {
    return born_sums(content(p.q2 / p.s_x, p.q2), p.q2, antilepton, which).cross_section(p);
  }

  weak_mixing mix;

 private:
  bool with_z_;
  content_function content_;
};

}  // namespace polrad::detail
