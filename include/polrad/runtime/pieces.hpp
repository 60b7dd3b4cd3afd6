/// Single models and kernels, chosen at run time. Valid C++17.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad {
namespace detail::by_name {
class piece_values;
}

namespace runtime {

/// The photon of a kernel. `theta` takes τ alone.
struct photon {
  double tau = 0;
  double v = 0;    ///< GeV²
  double phi = 0;  ///< degrees
};

/// What a calculator with the same options is made of. Threads may share it, and copies are cheap.
/// The pieces are `structure_functions`, `partons`, `helicities`, `form_factors`,
/// `nucleon_form_factors`, `kinematics`, `born`, `delta`, `theta` and `photon_emission`;
/// docs/runtime.md has their columns.
class pieces {
 public:
  /// For the options of `compute` with one nucleus. Throws like a calculator.
  POLRAD_RUNTIME_API explicit pieces(const configuration& options);

  /// The models with their citations.
  POLRAD_RUNTIME_API std::vector<note> notes() const;

  /// Both throw `argument_error` for an unknown piece, or one that the models lack. A bad point
  /// gets a status.
  POLRAD_RUNTIME_API const std::vector<std::string>& columns(const std::string& piece) const;
  POLRAD_RUNTIME_API result evaluate(const std::string& piece, const point& at,
                                     const photon& k = {}) const;

 private:
  std::shared_ptr<const detail::by_name::piece_values> values_;
};

}  // namespace runtime
}  // namespace polrad

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/pieces.hpp>
#endif
