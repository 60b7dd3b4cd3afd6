#pragma once

#include <array>
#include <cmath>

#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail::kretzer {

inline constexpr interval z_range{0.02, 0.9};
inline constexpr interval q2_range{1, 1e4};

/// s = ln[ln(Q²/Λ²)/ln(1 GeV²/Λ²)]
template <number T>
T evolution(const T& q2) {
  using namespace math;
  constexpr double lambda2 = 0.0538;
  return log(log(q2 / lambda2) / -std::log(lambda2));
}

/// ln zD = c₀ + c₁ ln z + c₂ ln(1 − z) + c₃ √z + c₄ z, each c a parabola in s.
struct shape {
  double lowest_q2;  ///< GeV²; it is frozen below
  std::array<std::array<double, 3>, 5> c;
};

// Least squares in ln zD on the grids' nodes. `up` and `strange` are the excess over `sea`.
inline constexpr shape pion_sea{1,
                                {{{-0.7828, 0.0434, -0.1091},
                                  {-0.1436, -0.2268, 0.0140},
                                  {2.0841, 0.4484, 0.0752},
                                  {1.5239, -0.8352, -0.1732},
                                  {-1.7255, 0.0984, 0.3264}}}};
inline constexpr shape pion_up{1,
                               {{{-0.3193, 0.1840, -0.0583},
                                 {0.9115, -0.1573, 0.0117},
                                 {1.2854, 0.5457, 0.0324},
                                 {0.0830, -0.6236, -0.0086},
                                 {-0.0583, 0.2370, -0.0395}}}};
inline constexpr shape pion_charm{2.7,
                                  {{{0.9221, -3.1506, 0.9057},
                                    {0.3438, -0.9794, 0.2560},
                                    {3.3846, 0.3111, 0.0965},
                                    {-0.6401, 4.8009, -1.8678},
                                    {0.3899, -2.8700, 1.0592}}}};
inline constexpr shape pion_bottom{25,
                                   {{{2.5276, -3.3791, 0.7547},
                                     {0.4296, -0.8303, 0.1715},
                                     {6.6307, 0.0758, 0.0310},
                                     {-3.5333, 6.3322, -1.8883},
                                     {2.9403, -4.9450, 1.1330}}}};
inline constexpr shape kaon_sea{1,
                                {{{-9.0608, 1.4468, -0.1491},
                                  {-1.1254, -0.2496, 0.1091},
                                  {2.9285, 0.6322, 0.0124},
                                  {14.9657, -4.1122, 0.4027},
                                  {-6.2048, 2.3139, -0.3975}}}};
inline constexpr shape kaon_up{1,
                               {{{-6.2050, 3.0664, -0.7555},
                                 {0.4913, 0.1415, -0.0505},
                                 {1.9575, 0.6627, -0.0130},
                                 {10.0378, -6.3634, 1.5192},
                                 {-3.9001, 3.2293, -0.9852}}}};
inline constexpr shape kaon_strange{1,
                                    {{{-5.9960, 4.2414, -1.2010},
                                      {0.2872, 0.3963, -0.1461},
                                      {0.9969, 0.6550, -0.0155},
                                      {10.9028, -8.0296, 2.2469},
                                      {-4.6963, 3.9617, -1.2906}}}};
inline constexpr shape kaon_charm{2.7,
                                  {{{-10.4644, -12.6579, 7.4850},
                                    {-0.3724, -4.2137, 2.0800},
                                    {4.6678, 0.9350, -0.0003},
                                    {28.4022, 15.2774, -11.3269},
                                    {-17.4540, -2.5056, 3.6847}}}};
inline constexpr shape kaon_bottom{25,
                                   {{{24.1608, -42.2198, 14.9209},
                                     {5.9991, -9.1749, 3.1464},
                                     {14.7730, -11.2549, 3.9963},
                                     {-43.0999, 84.1006, -30.6290},
                                     {33.2725, -64.4535, 23.0575}}}};
inline constexpr shape proton_light{1,
                                    {{{-1.6581, -6.3119, 1.9613},
                                      {0.6723, -1.6242, 0.4441},
                                      {6.9787, -0.7548, 0.3940},
                                      {8.8973, 10.6098, -3.9892},
                                      {-6.4649, -7.8498, 2.6889}}}};
inline constexpr shape proton_charm{2.7,
                                    {{{-0.5151, -3.5211, 0.5409},
                                      {0.5674, -0.9398, 0.1306},
                                      {2.3894, 0.4625, 0.0344},
                                      {-1.1631, 5.4049, -1.0786},
                                      {0.5362, -2.5730, 0.4610}}}};
inline constexpr shape proton_bottom{25,
                                     {{{0.5182, -1.8098, -0.0894},
                                       {0.6435, -0.5271, -0.0075},
                                       {2.6474, 0.5045, 0.0153},
                                       {-1.7383, 2.5053, 0.0449},
                                       {0.9369, -1.3154, -0.0863}}}};

}  // namespace detail::kretzer

namespace models {

/// This library's own fit to the leading-order grids of Kretzer, which needs no data file. The
/// proton is the charged hadron less the pion and the kaon; in those grids it is the same for all
/// light quarks and antiquarks. The gluon is left at zero, since it does not enter at this order.
/// zD is frozen below z = 0.02 and outside the range of Q².
class fragmentation_kretzer_fit : public detail::formula<fragmentation_kretzer_fit> {
 public:
  /// For the family of this hadron: the values are those of π⁺, K⁺, p or h⁺.
  explicit fragmentation_kretzer_fit(hadron member) : family_(detail::data_of(member).family) {}

  bool serves(hadron member) const { return detail::data_of(member).family == family_; }

  template <number T>
  basic_partons<T> evaluate(const T& z, const T& q2) const {
    using namespace detail::math;
    using namespace detail::kretzer;
    const T s = evolution<T>(min(max(q2, q2_range.low), q2_range.high));
    const T inside = min(max(z, z_range.low), 1 - 1e-15);
    const std::array<T, 5> basis{1.0, log(inside), log(1 - inside), sqrt(inside), inside};
    const auto value = [&](const shape& fit) -> T {
      const T own = fit.lowest_q2 > q2_range.low ? max(s, evolution(fit.lowest_q2)) : s;
      T sum = 0;
      for (std::size_t k = 0; k < basis.size(); ++k) sum += basis[k] * horner(own, fit.c[k]);
      return falling_exp<T>(-sum);
    };
    basic_partons<T> p;
    const auto add = [&](const shape& light, const shape& charm, const shape& bottom) {
      p.u = p.ubar = p.d = p.dbar = p.s = p.sbar = p.u + value(light);
      p.c = p.cbar = p.c + value(charm);
      p.b = p.bbar = p.b + value(bottom);
    };
    using enum detail::hadron_family;
    const auto holds = [this](detail::hadron_family one) {
      return family_ == one || family_ == charged;
    };
    if (holds(pion)) add(pion_sea, pion_charm, pion_bottom);
    if (holds(kaon)) add(kaon_sea, kaon_charm, kaon_bottom);
    if (holds(nucleon)) add(proton_light, proton_charm, proton_bottom);
    if (holds(pion)) p.u = p.dbar = p.ubar + value(pion_up);
    if (holds(kaon)) {
      p.u += value(kaon_up);
      p.sbar += value(kaon_strange);
    }
    return p;
  }

  static model_info info() {
    return {.name = "kretzer-fit",
            .citation = "polrad's fit to the grids of Kretzer, Phys. Rev. D62 (2000) 054001",
            .x_range = detail::kretzer::z_range,
            .q2_range = detail::kretzer::q2_range};
  }

 private:
  detail::hadron_family family_;
};

}  // namespace models
}  // namespace polrad
