#pragma once

#include <array>
#include <cstddef>

#include <polrad/electroweak/detail/parton_model.hpp>
#include <polrad/inclusive/detail/approximate/inelastic.hpp>

namespace polrad::detail {

/// Photon emission from the lepton in the QCD-improved parton model, eqs. (61), (67) and (68), as
/// an infrared-free tail like σ_F^in. The helicity flip T̂ has the sign opposite to the paper's.
inline estimates<spin_parts> lepton_line(const parton_model& model, parton_model::exchange which,
                                         bool antilepton, const collinear_range& range,
                                         const model_breaks& breaks, const line_rule& rule,
                                         const goal<spin_parts>& wanted) {
  const auto born = [&](const invariants<batch>& p) {
    return model.born_cross_section(p, antilepton, which);
  };
  // F₊ of each part, which enters like F₂ = 2ξF₁, and then F₋, which enters like −2ξg₁.
  const auto functions = [&](const batch& xi, const batch& t) {
    const helicity_sums<batch> sums = model.born_sums(model.content(xi, t), t, antilepton, which);
    std::array<batch, 2 * spin_parts> f;
    for (std::size_t k = 0; k < spin_parts; ++k) {
      f[k] = sums.same[k] + sums.opposite[k];
      f[spin_parts + k] = sums.same[k] - sums.opposite[k];
    }
    return f;
  };
  const auto combine = [](const hadron_line& h, function_ref<l_values(std::size_t)> l_of) {
    by_part<batch> values;
    for (std::size_t k = 0; k < spin_parts; ++k) {
      const l_values plus = l_of(k);
      values[k] = (0.5 * plus.first() +
                   (plus.second() / h.q2_xi + 0.5 * l_of(spin_parts + k).third()) / h.q2_xi) /
                  h.xi;
    }
    return values;
  };
  return inelastic_peaks(range, born, beam_helicity_parts, rule, wanted.scaled(0.2)) +
         remainder_integral<2 * spin_parts, spin_parts>(range.point(), range.v_max(), breaks,
                                                        functions, combine)
             .integrate(rule, wanted.scaled(0.8));
}

}  // namespace polrad::detail
