#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>
#include <type_traits>

#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// Gives an inner integral at one position of the piece with the given tag, to the given goal.
template <std::size_t N>
using inner_integral = function_ref<estimates<N>(double, std::size_t, const goal<N>&)>;

/// Integrates an integrand that is itself an integral. The inner errors are integrated along, and
/// may take up a third of the goal.
template <std::size_t N>
estimates<N> integrate_nested(const line_rule& rule, std::span<const piece> pieces,
                              const goal<N>& wanted,
                              std::type_identity_t<inner_integral<N>> inner) {
  double length = 0;
  for (const piece& each : pieces) length += each.width();
  // The inner integrals may cancel in the outer one, so their relative goal is the stricter.
  goal<N> inside{wanted.relative / 10};
  goal<2 * N> outside{wanted.relative * 2 / 3};
  for (std::size_t k = 0; k < N; ++k) {
    inside.absolute[k] = wanted.absolute[k] / (3 * length);
    outside.absolute[k] = wanted.absolute[k] * 2 / 3;
    outside.absolute[N + k] = std::numeric_limits<double>::max();
  }

  const estimates<2 * N> both =
      integrate_line(rule, pieces, outside, [&](const batch& position, std::size_t tag) {
        std::array<batch, 2 * N> values;
        estimates<N> at{};
        for (std::size_t i = 0; i < batch::size; ++i) {
          if (i == 0 || position[i] != position[i - 1]) at = inner(position[i], tag, inside);
          for (std::size_t k = 0; k < N; ++k) {
            values[k][i] = at[k].value;
            values[N + k][i] = at[k].error;
          }
        }
        return values;
      });
  estimates<N> sums;
  for (std::size_t k = 0; k < N; ++k) sums[k] = both[k] + estimate{0, std::abs(both[N + k].value)};
  return sums;
}

}  // namespace polrad::detail
