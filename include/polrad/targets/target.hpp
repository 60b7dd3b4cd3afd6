#pragma once

#include <cmath>
#include <concepts>
#include <string>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>

namespace polrad {

/// The spin of a target. It decides at compile time which parts a cross section has.
enum class spin { zero, half, one };

/// A target of spin `J`. Fill one in to define your own.
template <spin J>
struct nucleus {
  static constexpr polrad::spin spin = J;

  int z = 0;        ///< protons
  int a = 0;        ///< nucleons
  double mass = 0;  ///< GeV

  /// The mean polarization of one proton and of one neutron when the nucleus is fully polarized.
  double proton_polarization = 0;
  double neutron_polarization = 0;
};

/// A type with the members of `nucleus`.
template <class T>
concept target_policy = std::copyable<T> && requires(const T& target) {
  typename nucleus<T::spin>;
  { target.z } -> std::convertible_to<int>;
  { target.a } -> std::convertible_to<int>;
  { target.mass } -> std::convertible_to<double>;
  { target.proton_polarization } -> std::convertible_to<double>;
  { target.neutron_polarization } -> std::convertible_to<double>;
};

struct proton : nucleus<spin::half> {
  constexpr proton() : nucleus{1, 1, constants::nucleon_mass, 1, 0} {}
};

/// A free neutron. It has the mass M of the library's nucleon, so that its elastic peak is at x
/// = 1.
struct neutron : nucleus<spin::half> {
  constexpr neutron() : nucleus{0, 1, constants::nucleon_mass, 0, 1} {}
};

/// The nucleon polarizations are 1 − 1.5 ω_D with a D-state probability ω_D of 5 %.
struct deuteron : nucleus<spin::one> {
  constexpr deuteron() : nucleus{1, 2, 1.87561, 0.925, 0.925} {}
};

/// Nucleon polarizations of Ciofi degli Atti et al., Phys. Rev. C48 (1993) 968.
struct helium3 : nucleus<spin::half> {
  constexpr helium3() : nucleus{2, 3, 2.80833, -0.028, 0.86} {}
};

/// ³H, with the nucleon polarizations of its mirror nucleus ³He.
struct tritium : nucleus<spin::half> {
  constexpr tritium() : nucleus{1, 3, 2.80892, 0.86, -0.028} {}
};

/// Polarized lithium and nitrogen, for the set `world`. Lithium's polarizations are those of
/// Wiringa et al., Phys. Rev. C89 (2014) 024305, and nitrogen's those of the shell model.
struct lithium6 : nucleus<spin::one> {
  constexpr lithium6() : nucleus{3, 6, 5.60152, 0.283, 0.283} {}
};

/// Its spin 3/2 is treated as ½, without the quadrupole and the octupole.
struct lithium7 : nucleus<spin::half> {
  constexpr lithium7() : nucleus{3, 7, 6.53383, 0.289, -0.0095} {}
};

struct nitrogen14 : nucleus<spin::one> {
  constexpr nitrogen14() : nucleus{7, 14, 13.04020, -0.0476, -0.0476} {}
};

struct nitrogen15 : nucleus<spin::half> {
  constexpr nitrogen15() : nucleus{7, 15, 13.96894, -0.0476, 0} {}
};

/// ¹²C, with the mass that POLRAD 2.0 uses.
struct carbon : nucleus<spin::zero> {
  constexpr carbon() : nucleus{6, 12, 11.18817} {}
};

/// ¹⁶O.
struct oxygen : nucleus<spin::zero> {
  constexpr oxygen() : nucleus{8, 16, 14.89508} {}
};

/// Any nucleus from helium up, as an unpolarized target whatever its spin. Its mass is taken as A
/// atomic mass units less the electrons, which is good to 0.6 %.
inline nucleus<spin::zero> nuclide(int z, int a) {
  if (z < 2 || z > 118 || a <= z || a > 4 * z) {
    throw argument_error("no nucleus from helium up has Z = " + detail::text(z) +
                         " and A = " + detail::text(a));
  }
  return {z, a, a * 0.9314941 - z * constants::electron_mass};
}

namespace detail {

template <target_policy Target>
nucleus<Target::spin> plain_nucleus(const Target& target) {
  return {target.z, target.a, target.mass, target.proton_polarization, target.neutron_polarization};
}

/// The target's nucleons. The spin in the type means nothing here.
template <target_policy Target>
nucleus<spin::half> nucleon_content(const Target& target) {
  return {target.z, target.a, target.mass, target.proton_polarization, target.neutron_polarization};
}

/// For messages.
inline std::string nucleus_name(int z, int a) {
  if (a == 1) return z == 0 ? "the neutron" : "the proton";
  if (z == 1 && a == 2) return "the deuteron";
  return "the nucleus of Z = " + text(z) + " and A = " + text(a);
}

template <target_policy Target>
void check_target(const Target& target) {
  if (target.z < 0 || target.a < 1 || target.z > target.a) {
    throw argument_error("a target needs 0 <= Z <= A and A >= 1; not Z = " + text(target.z) +
                         " and A = " + text(target.a));
  }
  // No nucleus is bound by more than 1 % of its mass; this catches a mass in MeV or per nucleon.
  if (!(std::abs(target.mass / (target.a * constants::nucleon_mass) - 1) < 0.05)) {
    throw argument_error("the target's mass " + text(target.mass) +
                         " GeV does not fit a nucleus of A = " + text(target.a));
  }
  if (!(std::abs(target.proton_polarization) <= 1 && std::abs(target.neutron_polarization) <= 1)) {
    throw argument_error("the polarizations of a target's nucleons must lie between -1 and 1");
  }
}

}  // namespace detail
}  // namespace polrad
