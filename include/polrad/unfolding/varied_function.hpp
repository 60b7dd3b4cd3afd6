#pragma once

#include <polrad/core/detail/cpp20.hpp>

namespace polrad {

// GCC takes scoped enumerators for shadows of the inputs `f2`, `g1` and the others.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"

/// What the functions of a basis stand for.
enum class varied_function {
  f1,
  f2,  ///< F₁ follows at the calculator's R, unless it is varied too
  g1,
  a1,  ///< g₁/F₁, with the calculator's F₁
  g2,
  b1,  ///< b₂ follows as 2x b₁, unless the calculator has a model for it
};

#pragma GCC diagnostic pop

}  // namespace polrad
