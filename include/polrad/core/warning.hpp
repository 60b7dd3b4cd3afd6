#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace polrad {

enum class warning_kind {
  outside_model_range,     ///< the Born point lies outside the range that a model declares
  outside_approximation,   ///< the method or the order neglects something that is not small here
  negative_cross_section,  ///< a fixed order has failed, or the models break positivity
  other_target,            ///< a model declares another target than the calculator's
  doubtful_input,          ///< a table or an option may not mean what it was taken for
};

/// A doubt about a result that was computed all the same. The message does not depend on the
/// point, so that equal warnings can be counted.
struct warning {
  warning_kind kind;
  std::string message;
};

namespace detail {

/// Appends those of `more` whose message is not yet known.
inline void add_new(std::vector<warning>& known, const std::vector<warning>& more) {
  for (const warning& each : more) {
    const auto same = [&each](const warning& other) { return other.message == each.message; };
    if (std::none_of(known.begin(), known.end(), same)) known.push_back(each);
  }
}

}  // namespace detail
}  // namespace polrad
