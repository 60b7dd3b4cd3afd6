#pragma once

#include <algorithm>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad::detail {

/// Eigen's `allFinite` is always true under -ffast-math.
template <class Matrix>
bool all_finite(const Eigen::PlainObjectBase<Matrix>& a) {
  return std::all_of(a.data(), a.data() + a.size(), [](double each) { return is_finite(each); });
}

}  // namespace polrad::detail
