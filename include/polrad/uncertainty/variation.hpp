#pragma once

#include <functional>
#include <string>

#include <polrad/models/runtime.hpp>

namespace polrad {

/// One way in which the inputs of a correction may be wrong. Fill in a name and what it changes.
struct model_variation {
  std::string name;

  /// Of the variations of one family only the largest shift counts. Empty for one of its own.
  std::string family{};

  /// Those that it holds replace the calculator's, as in `model_set(g1(other))`.
  runtime_model_set models = model_set<>();

  /// Changes the inelastic structure functions at batches of x and Q². This costs less than a
  /// model.
  std::function<void(const batch& x, const batch& q2, basic_structure_functions<batch>&)> change{};

  /// Multiplies the quasi-elastic peak, at a batch of Q².
  std::function<batch(const batch& q2)> quasielastic_factor{};

  /// Are added to the polarizations of the nucleons in the quasi-elastic peak.
  double proton_polarization = 0;
  double neutron_polarization = 0;

  /// The relative change of all material; it acts to first order.
  double thickness = 0;

  /// The second order in place of the first, or the reverse.
  bool other_order = false;

  /// Multiplies the shift, such as 1/√N for each of N replicas.
  double scale = 1;
};

namespace detail {

inline const std::string& family_of(const model_variation& variation) {
  return variation.family.empty() ? variation.name : variation.family;
}

}  // namespace detail
}  // namespace polrad
