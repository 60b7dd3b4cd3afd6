#pragma once

#include <stdexcept>

// A shared library that hides its symbols must still throw the types that its caller catches.
#pragma GCC visibility push(default)

namespace polrad {

/// Base of every exception that the library throws. `what()` names the cause.
class error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An option, a target or a spin direction has a value that makes no sense.
class argument_error : public error {
 public:
  using error::error;
};

/// A beam or a point lies outside the physical region.
class kinematics_error : public error {
 public:
  using error::error;
};

/// A model or an integrand returned a value that cannot be used.
class model_error : public error {
 public:
  using error::error;
};

/// An integral missed its tolerance.
class convergence_error : public error {
 public:
  using error::error;
};

/// The points do not determine a fit: they are too few, or its parameters are not independent.
class fit_error : public error {
 public:
  using error::error;
};

/// A file cannot be opened, or is damaged or ambiguous.
class file_error : public error {
 public:
  using error::error;
};

}  // namespace polrad

#pragma GCC visibility pop
