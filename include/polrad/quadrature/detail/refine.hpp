#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/core/estimate.hpp>
#include <polrad/quadrature/concept.hpp>

namespace polrad::detail {

/// The integrals of the `N` components of one integrand.
template <std::size_t N>
using estimates = std::array<estimate, N>;

template <std::size_t N>
estimates<N> operator+(estimates<N> a, const estimates<N>& b) {
  for (std::size_t k = 0; k < N; ++k) a[k] += b[k];
  return a;
}

template <std::size_t N>
estimates<N> operator*(double factor, estimates<N> a) {
  for (estimate& each : a) each = factor * each;
  return a;
}

/// The error that each component may have: absolute + (relative + further) × |integral|.
template <std::size_t N>
struct goal {
  double relative = 0;
  std::array<double, N> absolute{};
  std::array<double, N> further{};

  /// For an integral that will be divided by `factor`, or that gets that share of the absolute
  /// error.
  goal scaled(double factor) const {
    goal result = *this;
    for (double& each : result.absolute) each *= factor;
    return result;
  }

  /// The component that misses its goal by the largest factor, or `N` if none does.
  std::size_t worst_miss(const estimates<N>& sums) const {
    std::size_t worst = N;
    double largest = 0;
    for (std::size_t k = 0; k < N; ++k) {
      const double allowed = absolute[k] + (relative + further[k]) * std::abs(sums[k].value);
      if (sums[k].error > allowed && sums[k].error / allowed > largest) {
        largest = sums[k].error / allowed;
        worst = k;
      }
    }
    return worst;
  }
};

template <quadrature_policy Quadrature>
constexpr int max_splits_of(const Quadrature& quadrature) {
  if constexpr (requires { quadrature.max_splits; }) {
    return quadrature.max_splits;
  } else {
    return 0;
  }
}

template <quadrature_policy Quadrature>
void check_quadrature(const Quadrature& quadrature) {
  // A double integral has some ten times panels² cells, which all stay in memory.
  constexpr int most_panels = 512;
  if (quadrature.panels < 1 || quadrature.panels > most_panels) {
    throw argument_error("a quadrature takes 1 to " + text(most_panels) + " panels; not " +
                         text(quadrature.panels));
  }
  if (max_splits_of(quadrature) < 0) throw argument_error("max_splits must not be negative");
}

/// A part of the range of integration, with its contribution in a member `sums`.
template <class Region, std::size_t N>
concept mesh_cell = std::same_as<decltype(Region::sums), estimates<N>>;

enum class smoothness {
  unknown,
  /// The errors come from a factor that is known to be smooth, for which they are some 2000 times
  /// too large. Where a halving bears that out, those of the halves are scaled down.
  high,
};

/// Global adaptive refinement, for any dimension. `split(region, k)` returns the two halves that
/// serve component k best. The caller compares the returned errors with its tolerance.
template <std::size_t N, mesh_cell<N> Region, std::invocable<const Region&, std::size_t> Split>
estimates<N> refine(std::vector<Region>& regions, const goal<N>& wanted, int max_splits,
                    const Split& split, smoothness kind = smoothness::unknown) {
  for (int splits = 0;; ++splits) {
    estimates<N> total{};
    for (const Region& each : regions) {
      for (std::size_t k = 0; k < N; ++k) total[k] += each.sums[k];
    }
    const std::size_t k = wanted.worst_miss(total);
    if (k == N || splits >= max_splits) return total;

    Region& worst = *std::max_element(regions.begin(), regions.end(), [k](auto& a, auto& b) {
      return a.sums[k].error < b.sums[k].error;
    });
    std::array<Region, 2> halves = split(worst, k);
    for (std::size_t n = 0; n < N; ++n) {
      const double change = std::abs((worst.sums[n] - halves[0].sums[n] - halves[1].sums[n]).value);
      const double shown = 200 * change / worst.sums[n].error;
      const double trust =
          kind == smoothness::high && shown < 1 ? std::max(shown * shown, 0.03) : 1;
      // A kink next to the new edge lies outside all nodes of the halves, but the whole has seen
      // it.
      for (Region& half : halves)
        half.sums[n].error = std::max(trust * half.sums[n].error, change / 4);
    }
    worst = halves[0];
    regions.push_back(halves[1]);
  }
}

/// What rounding adds to the error of a sum whose terms have the given magnitude.
inline double rounding(double magnitude) {
  return 32 * std::numeric_limits<double>::epsilon() * std::abs(magnitude);
}

}  // namespace polrad::detail
