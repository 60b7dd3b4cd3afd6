#pragma once

#include <span>
#include <vector>

#include <polrad/elastic_peak/detail/correction.hpp>
#include <polrad/elastic_peak/options.hpp>
#include <polrad/elastic_peak/point.hpp>
#include <polrad/elastic_peak/result.hpp>
#include <polrad/inclusive/calculator.hpp>

namespace polrad {

/// Radiative corrections to the elastic peak within a cut. The target, its spin, the form factors,
/// the vacuum polarization, the quadrature, the tolerance and the exponentiation are those of an
/// inclusive calculator, as in `elastic_peak(inclusive(proton{}, longitudinal{}))`. Threads may
/// share it.
template <inclusive_calculator Calculator>
class elastic_peak {
  using correction = detail::peak_correction<Calculator::parts_type::size() - 1>;

 public:
  using parts_type = typename Calculator::parts_type;
  using result_type = elastic_peak_result<parts_type>;

  /// Throws `argument_error` if the calculator has a choice that means nothing here.
  explicit elastic_peak(const Calculator& physics, const elastic_peak_options& options = {})
      : physics_(physics), options_(options) {
    const auto& problem = *detail::calculator_access::problem_of(physics_);
    if (problem.chosen.only_inelastic || problem.chosen.has_cut() || problem.scheme.approximate ||
        problem.scheme.second_order != nullptr) {
      throw argument_error(
          "the elastic peak has its own cut and method; give it a calculator without "
          "only_inelastic, inelasticity_cut, ultrarelativistic or second_order");
    }
  }

  const Calculator& physics() const { return physics_; }
  const elastic_peak_options& options() const { return options_; }

  /// Throws the exception that belongs to any status but `ok`.
  result_type operator()(const elastic_peak_point& point) const { return evaluate(point).get(); }

  /// The same, with a status in place of an exception. Only a set that lacks a model still throws.
  outcome<result_type> evaluate(const elastic_peak_point& point) const {
    return detail::guarded<result_type>([&] {
      return correction(*detail::calculator_access::problem_of(physics_), physics_.target().z,
                        point)
          .everything(options_);
    });
  }

  /// Many points on `threads` threads, 0 for one per core.
  std::vector<outcome<result_type>> evaluate(std::span<const elastic_peak_point> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

 private:
  Calculator physics_;
  elastic_peak_options options_;
};

}  // namespace polrad
