/// Between NumPy's arrays and vectors.
#pragma once

#include <concepts>
#include <type_traits>
#include <utility>
#include <vector>

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

namespace polrad::python {

namespace nb = nanobind;

using numbers = nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

inline std::vector<double> to_vector(const numbers& values) {
  return {values.data(), values.data() + values.size()};
}

/// The array takes over the memory.
template <class Number>
nb::object to_array(std::vector<Number> values) {
  values.reserve(1);  // NumPy wants an address even for no elements.
  auto* const kept = new std::vector<Number>(std::move(values));
  const nb::capsule owner(
      kept, [](void* memory) noexcept { delete static_cast<std::vector<Number>*>(memory); });
  return nb::cast(nb::ndarray<nb::numpy, Number, nb::ndim<1>>(kept->data(), {kept->size()}, owner));
}

/// Runs `work` while other Python threads go on.
template <std::invocable Work>
std::invoke_result_t<Work> without_gil(const Work& work) {
  const nb::gil_scoped_release released;
  return work();
}

}  // namespace polrad::python
