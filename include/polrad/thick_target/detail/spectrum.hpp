#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <polrad/core/detail/function_ref.hpp>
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

}  // namespace polrad::detail
