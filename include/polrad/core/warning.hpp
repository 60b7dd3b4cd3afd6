#pragma once

#include <string>

namespace polrad {

enum class warning_kind {
  outside_model_range,     ///< the Born point lies outside the range that a model declares
  outside_approximation,   ///< the method or the order neglects something that is not small here
  negative_cross_section,  ///< a fixed order has failed, or the models break positivity
};

/// A doubt about a result that was computed all the same. The message does not depend on the
/// point, so that equal warnings can be counted.
struct warning {
  warning_kind kind;
  std::string message;
};

}  // namespace polrad
