#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include <polrad/models/model.hpp>

namespace polrad::detail {

/// What a model made of two others declares: the breaks of both, and the range and the target that
/// they share.
inline model_info merged(std::string name, model_info a, const model_info& b) {
  const auto narrow = [](interval& range, const interval& other) {
    range = {std::max(range.low, other.low), std::min(range.high, other.high)};
  };
  a.name = std::move(name);
  if (!b.citation.empty() && a.citation.find(b.citation) == std::string::npos) {
    a.citation += (a.citation.empty() ? "" : "; ") + b.citation;
  }
  if (a.caveat.find(b.caveat) == std::string::npos) {
    a.caveat += (a.caveat.empty() ? "" : "; ") + b.caveat;
  }
  narrow(a.x_range, b.x_range);
  narrow(a.q2_range, b.q2_range);
  narrow(a.w2_range, b.w2_range);
  a.w2_breaks.insert(a.w2_breaks.end(), b.w2_breaks.begin(), b.w2_breaks.end());
  a.q2_breaks.insert(a.q2_breaks.end(), b.q2_breaks.begin(), b.q2_breaks.end());
  a.accuracy += b.accuracy;
  a.fermi_motion = a.fermi_motion || b.fermi_motion;
  if (a.z != b.z || a.a != b.a) a.z = a.a = 0;
  return a;
}

}  // namespace polrad::detail
