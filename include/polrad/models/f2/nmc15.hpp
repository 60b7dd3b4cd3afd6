#pragma once

#include <array>

#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

struct nmc15_origin {
  const char* name;
  const char* citation;
  double q2_floor;  ///< GeV²
};

struct nmc15_fit {
  nmc15_origin origin;
  int nucleons;                      ///< 1 for the proton, 2 for the deuteron
  std::array<double, 2> powers;      ///< a₁, a₂
  std::array<double, 5> polynomial;  ///< a₃ … a₇
  std::array<double, 4> b;
  std::array<double, 4> c;
};

/// The 15-parameter form of F₂, without resonances. It is undefined up to Q² = 0.0625 GeV², so it
/// is continued to the photon point from a floor above that. Where it is negative, it is zero.
template <const nmc15_fit& Fit>
struct nmc15 : formula<nmc15<Fit>> {
  template <number T>
  static T evaluate(const T& x, const T& q2) {
    return continued_to_photon_point(x, q2, Fit.origin.q2_floor, published<T>);
  }

  static model_info info() {
    return {.name = Fit.origin.name,
            .citation = Fit.origin.citation,
            .q2_range = {.low = Fit.origin.q2_floor},
            .q2_breaks = {Fit.origin.q2_floor},
            .z = 1,
            .a = Fit.nucleons};
  }

 private:
  template <number T>
  static T published(const T& x, const T& q2) {
    using namespace math;
    const T z = 1 - x;
    const T evolution = log(16 * q2) * (1 / log(16 * 20.0));
    const T exponent = Fit.b[0] + Fit.b[1] * x + Fit.b[2] / (x + Fit.b[3]);
    const T powers =
        exp(Fit.powers[0] * log(x) + Fit.powers[1] * log(z) + exponent * log(evolution));
    return if_less(x, 1,
                   max(powers * horner(z, Fit.polynomial) * (1 + x * horner(x, Fit.c) / q2), 0), 0);
  }
};

inline constexpr nmc15_origin nmc92{"nmc92", "NMC, Phys. Lett. B295 (1992) 159", 0.5};
inline constexpr nmc15_origin nmc95{"nmc95", "NMC, Phys. Lett. B364 (1995) 107", 0.5};
inline constexpr nmc15_origin smc98{
    "smc98", "SMC (1998), as coded in GitHub utfsm-eg2-data-analysis/EXTERNALS", 0.2};

inline constexpr nmc15_fit nmc92_p{nmc92,
                                   1,
                                   {-0.1011, 2.562},
                                   {0.4121, -0.518, 5.967, -10.197, 4.685},
                                   {0.364, -2.764, 0.015, 0.0186},
                                   {-1.179, 8.24, -36.36, 47.76}};
inline constexpr nmc15_fit nmc92_d{nmc92,
                                   2,
                                   {-0.0996, 2.489},
                                   {0.4684, -1.924, 8.159, -10.893, 4.535},
                                   {0.252, -2.713, 0.0254, 0.0299},
                                   {-1.221, 7.5, -30.49, 40.23}};
inline constexpr nmc15_fit nmc95_p{nmc95,
                                   1,
                                   {-0.02778, 2.926},
                                   {1.0362, -1.84, 8.123, -13.074, 6.215},
                                   {0.285, -2.694, 0.0188, 0.0274},
                                   {-1.413, 9.366, -37.79, 47.1}};
inline constexpr nmc15_fit nmc95_d{nmc95,
                                   2,
                                   {-0.04858, 2.863},
                                   {0.8367, -2.532, 9.145, -12.504, 5.473},
                                   {-0.008, -2.227, 0.0551, 0.057},
                                   {-1.509, 8.553, -31.2, 39.98}};
inline constexpr nmc15_fit smc98_p{smc98,
                                   1,
                                   {-0.24997, 2.3963},
                                   {0.22896, 0.08498, 3.8608, -7.4143, 3.4342},
                                   {0.11411, -2.2356, 0.03115, 0.02135},
                                   {-1.4517, 8.4745, -34.379, 45.888}};
inline constexpr nmc15_fit smc98_d{smc98,
                                   2,
                                   {-0.28151, 1.0115},
                                   {0.08415, -0.72973, 2.8647, -2.5328, 0.47477},
                                   {0.2004, -2.5154, 0.02599, 0.01859},
                                   {-1.3569, 7.8938, -29.117, 37.657}};

}  // namespace detail

/// The 15-parameter fits of F₂ per nucleon. Below Q² = 0.5 GeV² (SMC: 0.2 GeV²) they fall as
/// Q²/(Q² + 0.5 GeV²) at fixed W.
namespace models {

struct f2_nmc92_proton : detail::nmc15<detail::nmc92_p> {};
struct f2_nmc92_deuteron : detail::nmc15<detail::nmc92_d> {};
struct f2_nmc95_proton : detail::nmc15<detail::nmc95_p> {};
struct f2_nmc95_deuteron : detail::nmc15<detail::nmc95_d> {};
struct f2_smc98_proton : detail::nmc15<detail::smc98_p> {};
struct f2_smc98_deuteron : detail::nmc15<detail::smc98_d> {};

}  // namespace models
}  // namespace polrad
