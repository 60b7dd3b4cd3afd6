/// What a model of semi-inclusive scattering in pT and azimuth gives.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <type_traits>

#include <polrad/models/model.hpp>

namespace polrad {

/// The 18 structure functions of Bacchetta et al., JHEP 02 (2007) 093, per nucleon and in GeV⁻².
/// A name gives the polarizations of beam and target, that of the photon where there are two, and
/// the modulation, with h for φ_h and s for φ_S.
template <number T>
struct basic_azimuthal_functions {
  T uu_t = 0;
  T uu_l = 0;
  T uu_cos_h = 0;
  T uu_cos_2h = 0;
  T lu_sin_h = 0;
  T ul_sin_h = 0;
  T ul_sin_2h = 0;
  T ll = 0;
  T ll_cos_h = 0;
  T ut_t_sin_h_minus_s = 0;  ///< Sivers
  T ut_l_sin_h_minus_s = 0;
  T ut_sin_h_plus_s = 0;  ///< Collins
  T ut_sin_3h_minus_s = 0;
  T ut_sin_s = 0;
  T ut_sin_2h_minus_s = 0;
  T lt_cos_h_minus_s = 0;
  T lt_cos_s = 0;
  T lt_cos_2h_minus_s = 0;

  static constexpr std::size_t size() { return 18; }
  T& operator[](std::size_t k) { return this->*members()[k]; }
  const T& operator[](std::size_t k) const { return this->*members()[k]; }

 private:
  static const std::array<T basic_azimuthal_functions::*, 18>& members() {
    using f = basic_azimuthal_functions;
    static constexpr std::array all{&f::uu_t,
                                    &f::uu_l,
                                    &f::uu_cos_h,
                                    &f::uu_cos_2h,
                                    &f::lu_sin_h,
                                    &f::ul_sin_h,
                                    &f::ul_sin_2h,
                                    &f::ll,
                                    &f::ll_cos_h,
                                    &f::ut_t_sin_h_minus_s,
                                    &f::ut_l_sin_h_minus_s,
                                    &f::ut_sin_h_plus_s,
                                    &f::ut_sin_3h_minus_s,
                                    &f::ut_sin_s,
                                    &f::ut_sin_2h_minus_s,
                                    &f::lt_cos_h_minus_s,
                                    &f::lt_cos_s,
                                    &f::lt_cos_2h_minus_s};
    return all;
  }
};

using azimuthal_functions = basic_azimuthal_functions<double>;

/// Those of the members, in their order.
inline constexpr std::array<std::string_view, 18> azimuthal_function_names{"uu_t",
                                                                           "uu_l",
                                                                           "uu_cos_h",
                                                                           "uu_cos_2h",
                                                                           "lu_sin_h",
                                                                           "ul_sin_h",
                                                                           "ul_sin_2h",
                                                                           "ll",
                                                                           "ll_cos_h",
                                                                           "ut_t_sin_h_minus_s",
                                                                           "ut_l_sin_h_minus_s",
                                                                           "ut_sin_h_plus_s",
                                                                           "ut_sin_3h_minus_s",
                                                                           "ut_sin_s",
                                                                           "ut_sin_2h_minus_s",
                                                                           "lt_cos_h_minus_s",
                                                                           "lt_cos_s",
                                                                           "lt_cos_2h_minus_s"};

/// A function of (x, z, Q², pT), in GeV² and GeV, for 0 < x < 1 and 0 < z < 1. Like an
/// `x_q2_model` it may add a batch form and `info()`.
template <class M>
concept azimuthal_model = std::copy_constructible<M> &&
    std::is_invocable_r_v<azimuthal_functions, const M&, double, double, double, double>;

/// γ*N → hN′ on an unpolarized nucleon, in μb/sr in the hadrons' rest frame: dσ/dΩ* = t + ε l +
/// √(2ε(1 + ε)) lt cos φ + ε tt cos 2φ + λ √(2ε(1 − ε)) lt_prime sin φ, with Hand's flux.
template <number T>
struct basic_exclusive_responses {
  T t = 0;
  T l = 0;
  T lt = 0;
  T tt = 0;
  T lt_prime = 0;

  static constexpr std::size_t size() { return 5; }
  T& operator[](std::size_t k) { return *std::array{&t, &l, &lt, &tt, &lt_prime}[k]; }
  const T& operator[](std::size_t k) const { return *std::array{&t, &l, &lt, &tt, &lt_prime}[k]; }
};

using exclusive_responses = basic_exclusive_responses<double>;

/// A function of (W, Q², θ*), in GeV, GeV² and radians. θ* is the hadron's angle to the photon.
template <class M>
concept exclusive_model = std::copy_constructible<M> &&
    std::is_invocable_r_v<exclusive_responses, const M&, double, double, double>;

namespace detail {

/// The power of pT with which each function vanishes.
inline constexpr std::array<int, 18> pt_powers{0, 0, 1, 2, 1, 1, 2, 0, 1,
                                               1, 1, 1, 3, 0, 2, 1, 0, 2};

}  // namespace detail
}  // namespace polrad
