#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include <polrad/core/detail/function_ref.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/quadrature/detail/refine.hpp>

/// What the fold through a material needs to know of the cross section at the vertex.
namespace polrad::detail {

/// The energies at the vertex, and Q². The angle is that of the detector.
struct vertex_energies {
  double before;
  double after;
  double q2;
};

/// The `N` parts of the inelastic and the quasi-elastic channel; a narrow peak uses the first.
template <std::size_t N>
using channel_pair = std::array<estimates<N>, 2>;

/// Any multiple of d²σ/dΩdE′, to the given absolute errors. It is zero outside its region.
template <std::size_t N>
using vertex_cross_section =
    function_ref<channel_pair<N>(const vertex_energies&, const std::array<double, N>&)>;

/// Where a channel has its structure, in the excess W² − M² of a target of some mass.
struct spectrum_shape {
  double mass;
  double lowest;  ///< the excess at which the channel ends

  /// The fold's variable is asinh[(excess − centre)/width].
  double centre = 0;
  double width = 1e-12;

  std::vector<double> breaks{};

  /// The distance in √Q² between the minima of a form factor, in GeV.
  double ripple = infinite;

  /// The channel also ends at the elastic peak of a target of this mass.
  double whole_mass = mass;

  /// The break at which the loss on one side alone reaches that peak. The fold can drop sharply
  /// there.
  std::optional<double> cliff{};

  /// For the tail of a narrow peak, which goes like excess^(β − 1) and so holds the peak itself: β
  /// at a Q².
  double (*soft_exponent)(double) = nullptr;
};

/// One term of a fold as a sum over cross sections at the vertex.
struct fold_node {
  vertex_energies at;
  double weight;
  double helicity_weight;  ///< for the part that the beam's depolarization lowers
};

template <std::size_t N>
void add_weighted(channel_pair<N>& sums, const fold_node& node, const channel_pair<N>& values) {
  for (std::size_t c = 0; c < 2; ++c) {
    for (std::size_t k = 0; k < N; ++k)
      sums[c][k] += (k == 1 ? node.helicity_weight : node.weight) * values[c][k];
  }
}

}  // namespace polrad::detail
