#pragma once

#include <string>

#include <polrad/core/errors.hpp>

namespace polrad {

enum class status {
  ok,
  unphysical,     ///< the point lies outside the region of the process
  model_failure,  ///< a model threw, or returned a value that is not finite
  not_converged,  ///< the error is above the tolerance; the result is kept
  no_born,    ///< the Born cross section is not positive, so no ratios exist; the result is kept
  bad_input,  ///< only in the run-time layer: a row or a point is damaged, incomplete or in doubt
};

namespace detail {

/// Throws the exception that belongs to a status other than `ok`.
[[noreturn]] inline void raise(status state, const std::string& message) {
  if (state == status::unphysical) throw kinematics_error(message);
  if (state == status::not_converged) throw convergence_error(message);
  if (state == status::bad_input) throw argument_error(message);
  throw model_error(message);
}

}  // namespace detail
}  // namespace polrad
