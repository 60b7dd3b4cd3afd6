#pragma once

#include <string>

namespace polrad {

enum class warning_kind {
  outside_model_range,  ///< the Born point lies outside the range that a model declares
};

/// A doubt about a result that was computed all the same. The message does not depend on the
/// point, so that equal warnings can be counted.
struct warning {
  warning_kind kind;
  std::string message;
};

}  // namespace polrad
