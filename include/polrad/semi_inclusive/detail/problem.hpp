#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include <polrad/models/detail/declarations.hpp>
#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/semi_inclusive/detail/acceptance.hpp>

namespace polrad::detail::sidis {

using parton_function = std::function<basic_partons<batch>(const batch&, const batch& q2)>;

/// Density times fragmentation function, and the same with the helicity density, for up-type
/// quarks, their antiquarks, down-type quarks and their antiquarks.
struct quark_yields {
  std::array<std::array<batch, 2>, 4> of{};

  /// Σ⁺ and Σ⁻, eq. (A.12).
  std::array<batch, 2> charge_weighted() const {
    const auto sum = [this](std::size_t k) {
      return (4 * (of[0][k] + of[1][k]) + of[2][k] + of[3][k]) / 9;
    };
    return {sum(0), sum(1)};
  }
};

/// A calculator's choices as plain data, so that one compiled calculation serves every policy.
struct problem {
  semi_inclusive_settings chosen;
  line_rule rule;
  hadron_data detected;
  parton_function densities;
  parton_function helicities;  ///< empty for an unpolarized target
  parton_function fragmentation;
  std::function<double(double)> vacuum;
  declarations declared{};  ///< by the densities
  model_info fragmentation_info{};
  std::vector<double> q2_breaks{};  ///< GeV²
  acceptance angles{chosen};

  /// The soft boundary, as a share of the paper's. Only the exponentiated result depends on it.
  double soft_share = 1;

  /// A model is usually frozen outside its range, which leaves a kink.
  void add_breaks(const model_info& info) {
    q2_breaks.insert(q2_breaks.end(), info.q2_breaks.begin(), info.q2_breaks.end());
    q2_breaks.push_back(info.q2_range.low);
    q2_breaks.push_back(info.q2_range.high);
  }

  quark_yields yields(const batch& x, const batch& z, const batch& q2) const {
    constexpr std::array<std::size_t, 10> place{0, 1, 2, 3, 2, 3, 0, 1, 2, 3};
    const basic_partons<batch> plain = densities(x, q2);
    const basic_partons<batch> polarized = helicities ? helicities(x, q2) : basic_partons<batch>{};
    const basic_partons<batch> positive = fragmentation(z, q2);
    const batch scale = 1 / (x * z);
    quark_yields sums;
    batch checksum = 0;
    for (std::size_t f = 0; f < place.size(); ++f) {
      const batch d = scale * detected.from(f, positive);
      sums.of[place[f]][0] += d * (plain.*flavours<batch>[f]);
      sums.of[place[f]][1] += d * (polarized.*flavours<batch>[f]);
      checksum += d;
    }
    for (std::size_t i = 0; i < batch::size; ++i) {
      if (is_finite(checksum[i])) continue;
      throw model_error(model_label("fragmentation", fragmentation_info) +
                        " is not finite at z = " + text(z[i]) + " and Q2 = " + text(q2[i]));
    }
    return sums;
  }
};

}  // namespace polrad::detail::sidis
