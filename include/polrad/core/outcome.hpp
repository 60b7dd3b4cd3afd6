#pragma once

#include <concepts>
#include <exception>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/detail/parallel.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/core/status.hpp>

namespace polrad {

/// What became of one point, or of one integral.
template <std::movable Result>
struct [[nodiscard]] outcome {
  polrad::status status = polrad::status::ok;
  std::string message{};  ///< the cause; empty if all is well
  std::optional<Result> result{};

  bool ok() const { return status == polrad::status::ok; }

  /// The result if the status is `ok`. Throws the exception that belongs to any other.
  const Result& get() const& {
    if (!ok()) detail::raise(status, message);
    return result.value();
  }
  Result get() && {
    if (!ok()) detail::raise(status, message);
    return std::move(result).value();
  }
};

namespace detail {

/// Runs a calculation, and turns what it throws into a status.
template <std::movable Result, std::invocable Calculation>
outcome<Result> guarded(const Calculation& calculation) {
  try {
    return calculation();
  } catch (const kinematics_error& cause) {
    return {status::unphysical, cause.what()};
  } catch (const convergence_error& cause) {
    return {status::not_converged, cause.what()};
  } catch (const model_error& cause) {
    return {status::model_failure, cause.what()};
  } catch (const argument_error&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& cause) {
    return {status::model_failure, std::string("a model threw: ") + cause.what()};
  }
}

/// A calculator's outcomes for many points, in their order.
template <class Calculator, class Point>
std::vector<outcome<typename Calculator::result_type>> evaluate_each(const Calculator& calculator,
                                                                     std::span<const Point> points,
                                                                     unsigned threads) {
  std::vector<outcome<typename Calculator::result_type>> outcomes(points.size());
  parallel_for(points.size(), threads,
               [&](std::size_t i) { outcomes[i] = calculator.evaluate(points[i]); });
  return outcomes;
}

}  // namespace detail
}  // namespace polrad
