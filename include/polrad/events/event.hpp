/// A radiative event. Valid C++17.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include <polrad/kinematics/detail/four_momentum.hpp>

namespace polrad {

// GCC takes a scoped enumerator for a shadow of the input `elastic`.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"

/// What the photon leaves of the target; `none` if there is no photon above the soft cut.
enum class event_channel { none, inelastic, elastic, quasielastic };

#pragma GCC diagnostic pop

/// What becomes of the target, with or without a photon.
enum class hadron_state { continuum, whole_target, knocked_out_nucleon };

/// The polarized parts of an event's cross section over the unpolarized one, for a lepton of
/// helicity +1. The axes are the laboratory's, carried into the target's frame by a boost.
struct spin_weights {
  std::array<double, 3> vector{};  ///< p for a spin along x, y and z
  std::array<double, 6> tensor{};  ///< q as a matrix: xx, yy, zz, xy, xz and yz

  double p(const std::array<double, 3>& axis) const {
    return vector[0] * axis[0] + vector[1] * axis[1] + vector[2] * axis[2];
  }

  double q(const std::array<double, 3>& axis) const {
    const auto& [x, y, z] = axis;
    return tensor[0] * x * x + tensor[1] * y * y + tensor[2] * z * z +
           2 * (tensor[3] * x * y + tensor[4] * x * z + tensor[5] * y * z);
  }

  /// 1 + P_L P_N p + Q_N q, for a spin along the unit vector `axis`.
  double of_state(double p_l, double p_n, double q_n, const std::array<double, 3>& axis) const {
    return 1 + p_l * p_n * p(axis) + q_n * q(axis);
  }
};

/// Energies are in GeV. The variables are those of one nucleon with the target's velocity.
struct event {
  event_channel channel = event_channel::none;
  hadron_state hadrons = hadron_state::continuum;

  /// As the scattered lepton gives them, with the nominal beam.
  double x = 0;
  double y = 0;
  double q2 = 0;

  /// At the vertex. They keep digits that the four-vectors lose at a collider.
  double v = 0;  ///< W² − W′²
  double true_q2 = 0;
  double true_w2 = 0;

  /// From a generator 1, or more where the cross section exceeded its ceiling. From an afterburner
  /// that times observed/born.
  double weight = 1;
  spin_weights spin{};

  four_momentum incoming{};  ///< the lepton at the vertex
  four_momentum scattered{};
  four_momentum target{};  ///< one nucleon
  four_momentum photon{};  ///< zero if there is none

  /// The nucleus that was hit.
  int z = 0;
  int a = 0;
  double mass = 0;

  /// In a material: what the lepton has radiated on its way in, and the vertex as a share of the
  /// target's length and in cm from its middle.
  double beam_loss = 0;
  double depth = 0;
  double vertex_z = 0;

  /// Random bits of its own, for choices such as the struck nucleon.
  std::uint64_t random_bits = 0;

  /// q′ = q − k, which the hadrons absorb.
  four_momentum true_q() const { return incoming - scattered - photon; }
};

/// What a host knows of its event, in any one frame. The target is one nucleon.
struct observed_lepton {
  four_momentum incoming{};
  four_momentum scattered{};
  four_momentum target{};

  /// With the seed it fixes the random numbers, so each event needs its own.
  std::uint64_t number = 0;
};

/// What an afterburner makes of the host's lepton.
struct radiated_event : event {
  /// The numerical error of `weight`.
  double weight_error = 0;
  bool above_ceiling = false;

  /// Those of the Born cross section. A host that drew a spin state divides by its weight here.
  spin_weights born_spin{};
};

/// Consecutive events of a run.
struct event_block {
  std::vector<event> events;
  std::uint64_t first = 0;  ///< how many came before
  std::string text;         ///< for the caller's own use
};

/// What happened in a run.
struct event_counts {
  std::uint64_t events = 0;
  std::uint64_t tries = 0;
  double sum_of_weights = 0;
  std::uint64_t above_ceiling = 0;
  double largest_weight = 0;
  std::uint64_t negative_states = 0;  ///< events in which some spin state has a negative weight
};

}  // namespace polrad
