#pragma once

#include <array>
#include <cstddef>
#include <numbers>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// Deuteron form factors from three reduced helicity amplitudes, each a sum of four poles.
/// Everything is in powers of GeV.
struct helicity_poles {
  struct amplitude {
    std::array<double, 4> residue;
    std::array<double, 4> pole;

    template <number T>
    T operator()(const T& q2) const {
      T numerator = residue[0];
      T denominator = pole[0] + q2;
      for (std::size_t i = 1; i < 4; ++i) {
        numerator = numerator * (pole[i] + q2) + residue[i] * denominator;
        denominator *= pole[i] + q2;
      }
      return numerator / denominator;
    }
  };

  double mass;
  double delta;
  amplitude a, b, c;

  template <number T>
  basic_form_factors<T> operator()(const T& q2) const {
    using namespace math;
    // h₁ = √Q² b and h₂ = Q² c; those powers are cancelled by hand, so that Q² = 0 is finite.
    const T eta = q2 * (1 / (4 * mass * mass));
    const T h0 = a(q2);
    const T h1_over_root = std::numbers::sqrt2 * mass * b(q2);  // h₁/√(2η)
    const T h2_over_eta = 4 * mass * mass * c(q2);
    const T h2 = eta * h2_over_eta;
    const T norm = 1 / (power<4>(T(1 + q2 * (1 / (4 * delta * delta)))) * (1 + 2 * eta));
    return {norm * (h0 + 2.0 / 3 * (eta * (8 * h1_over_root - h0) + (2 * eta - 1) * h2)),
            2 * norm * (h0 + (2 * eta - 1) * h1_over_root - h2),
            norm * (2 * h1_over_root - h0 - h2 - h2_over_eta)};
  }
};

}  // namespace detail

namespace models {

/// The deuteron's form factors, with the asymptotic behaviour of perturbative QCD.
struct elastic_kobushkin : detail::formula<elastic_kobushkin> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    // Six of the residues follow from the static moments and the asymptotic constraints.
    constexpr detail::helicity_poles fit{
        1.875628,
        0.8952,
        {{0.09663773926562, -0.4224834680603, 0.2508266827518, 0.08580767806603},
         {0.07239069267012, 0.7775921574867, 1.482793622303, 2.18799508712}},
        {{-0.348363875132, 1.339348003892, -1.520368955393, 0.5293848266327},
         {0.7626508023436, 0.6334757348957, 0.5043006674479, 0.3751256}},
        {{-0.05383, -0.6210932544702, 1.40367650894, -0.7287532544702},
         {0.03972902142506, 0.24328360271, 0.446838183995, 0.65039276528}}};
    return fit(q2);
  }

  static model_info info() {
    return {.name = "kobushkin",
            .citation = "Kobushkin and Syamtomov, Phys. At. Nucl. 58 (1995) 1477",
            .z = 1,
            .a = 2};
  }
};

}  // namespace models
}  // namespace polrad
