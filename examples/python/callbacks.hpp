/// Calls from the library's threads into Python.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <exception>
#include <thread>
#include <vector>

#include <polrad/runtime/array_model.hpp>
#include <polrad/runtime/progress.hpp>

#include "arrays.hpp"

namespace polrad::python {

/// Carries a Python exception through the library, which would turn a `std::exception` into the
/// status of a row.
struct raised {
  std::exception_ptr cause;
};

template <std::invocable Work>
void in_python(const Work& work) {
  const nb::gil_scoped_acquire held;
  try {
    work();
  } catch (...) {
    throw raised{std::current_exception()};
  }
}

/// `function` gives one number for each x. It is only borrowed, so that Python's collector sees
/// every reference: the Python object that owns the result must keep it alive.
inline runtime::array_function borrowed(nb::handle function) {
  if (function.is_none()) return {};
  return [function](std::size_t count, const double* x, const double* q2, double* values) {
    in_python([&] {
      const auto found = nb::cast<numbers>(
          function(to_array(std::vector(x, x + count)), to_array(std::vector(q2, q2 + count))));
      if (found.size() != count) throw nb::value_error("a model must give one value for each x");
      std::copy_n(found.data(), count, values);
    });
  };
}

/// The same for a function from one flat array of `variables` rows to one of `functions` rows.
inline runtime::joint_function borrowed(nb::handle function, std::size_t variables,
                                        std::size_t functions) {
  return [=](std::size_t count, const double* at, double* values) {
    in_python([&] {
      const auto found =
          nb::cast<numbers>(function(to_array(std::vector(at, at + variables * count))));
      if (found.size() != functions * count) throw nb::value_error("a model must give every value");
      std::copy_n(found.data(), found.size(), values);
    });
  };
}

/// Looks for Ctrl-C and calls `show`, which may be None, on the thread that made it.
inline runtime::progress watcher(nb::handle show) {
  using clock = std::chrono::steady_clock;
  return [show, caller = std::this_thread::get_id(), last = clock::now()](double done) mutable {
    if (std::this_thread::get_id() != caller || clock::now() - last < std::chrono::milliseconds(50))
      return;
    in_python([&] {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      if (!show.is_none()) show(done);
    });
    last = clock::now();
  };
}

}  // namespace polrad::python
