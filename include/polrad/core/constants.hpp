#pragma once

/// Constants of nature. Energies and masses are in GeV throughout the library.
namespace polrad::constants {

inline constexpr double alpha = 1 / 137.035999;
inline constexpr double nucleon_mass = 0.938272;
inline constexpr double electron_mass = 0.00051099895;
inline constexpr double muon_mass = 0.1056583755;
inline constexpr double tau_mass = 1.77693;

/// W² = (M + m_π)² at which the inelastic channel opens, in GeV².
inline constexpr double pion_threshold = 1.151857;

/// 1 GeV⁻² in nb.
inline constexpr double nanobarn = 389379.3721;

}  // namespace polrad::constants
