/// The calculator behind an unfolding or a response matrix.
#pragma once

#include <atomic>
#include <concepts>
#include <cstddef>
#include <exception>
#include <memory>
#include <optional>
#include <type_traits>

#include <polrad/runtime/detail/material_choice.hpp>
#include <polrad/runtime/progress.hpp>
#include <polrad/unfolding/detail/source.hpp>

namespace polrad::detail::by_name {

template <inclusive_calculator Calculator>
response_source chosen_source(const thick_target<Calculator>& rc, const material_choice& material,
                              const runtime::configuration& options) {
  return material.given() || options.flag("coulomb") ? source_of(rc) : source_of(rc.physics());
}

/// Carries what a `progress` threw past the handlers that turn an exception into a status.
struct stopped {
  std::exception_ptr cause;
};

/// A source that reports on each pass over `rows` points. Use it inside `until_stopped`.
inline response_source watched(response_source source, std::size_t rows,
                               const runtime::progress& watch) {
  if (!watch) return source;
  const auto report = [rows, watch, done = std::make_shared<std::atomic<std::size_t>>()] {
    try {
      watch(static_cast<double>((*done)++ % rows + 1) / static_cast<double>(rows));
    } catch (...) {
      throw stopped{std::current_exception()};
    }
  };
  source.row = [report, row = source.row](const kinematics& point, const spin_direction& axis,
                                          const expansion& sum,
                                          const std::optional<cell>& material) {
    outcome<response_row> found = row(point, axis, sum, material);
    report();
    return found;
  };
  if (!source.changes) return source;
  source.changes = [report, changes = source.changes](const kinematics& point, std::size_t axis,
                                                      const std::optional<cell>& material) {
    report();
    return changes(point, axis, material);
  };
  return source;
}

template <std::invocable Work>
std::invoke_result_t<Work> until_stopped(const Work& work) {
  try {
    return work();
  } catch (const stopped& halt) {
    std::rethrow_exception(halt.cause);
  }
}

}  // namespace polrad::detail::by_name
