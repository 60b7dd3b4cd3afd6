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

namespace polrad {

enum class status {
  ok,
  unphysical,     ///< the point lies outside the region of the process
  model_failure,  ///< a model threw, or returned a value that is not finite
  not_converged,  ///< the error is above the tolerance; the result is kept
  no_born,  ///< the Born cross section is not positive, so no ratios exist; the result is kept
};

/// What became of one point, or of one integral.
template <std::movable Result>
struct [[nodiscard]] outcome {
  polrad::status status = polrad::status::ok;
  std::string message{};  ///< the cause; empty if all is well
  std::optional<Result> result{};

  bool ok() const { return status == polrad::status::ok; }

  /// The result if the status is `ok`. Throws the exception that belongs to any other.
  const Result& get() const& {
    if (!ok()) raise();
    return result.value();
  }
  Result get() && {
    if (!ok()) raise();
    return std::move(result).value();
  }

 private:
  [[noreturn]] void raise() const {
    if (status == polrad::status::unphysical) throw kinematics_error(message);
    if (status == polrad::status::not_converged) throw convergence_error(message);
    throw model_error(message);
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
