/// The definitions of <polrad/runtime/response_matrix.hpp>.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/detail/array_table.hpp>
#include <polrad/runtime/detail/response.hpp>
#include <polrad/runtime/response_matrix.hpp>

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/calculator.hpp>
#endif

namespace polrad::detail::by_name {

inline function_basis::function single_values(const runtime::array_function& function) {
  if (!function) return {};
  return array_table(function, {}, array_table::finest);
}

inline Eigen::VectorXd as_eigen(const std::vector<double>& values) {
  return Eigen::Map<const Eigen::VectorXd>(values.data(), std::ssize(values));
}

}  // namespace polrad::detail::by_name

namespace polrad::runtime {

POLRAD_RUNTIME_API basis::basis(const spline_grid& grid) {
  const function_basis::function reference = detail::by_name::single_values(grid.reference);
  functions_ = std::make_shared<const function_basis>(
      grid.q2_count == 0
          ? function_basis::splines(grid.x_min, grid.count, reference)
          : function_basis::splines(grid.x_min, grid.count, {grid.q2_min, grid.q2_max},
                                    grid.q2_count, reference));
}

POLRAD_RUNTIME_API basis::basis(const std::vector<array_function>& functions) {
  std::vector<function_basis::function> all;
  all.reserve(functions.size());
  for (const array_function& each : functions) all.push_back(detail::by_name::single_values(each));
  functions_ = std::make_shared<const function_basis>(std::move(all));
}

POLRAD_RUNTIME_API std::size_t basis::size() const {
  return static_cast<std::size_t>(functions_->size());
}

// Where a basis asks for a model does not depend on the answers, so a first pass collects the
// places.
POLRAD_RUNTIME_API std::vector<double> basis::coefficients(const array_function& model) const {
  std::vector<double> all_x, all_q2;
  functions_->coefficients([&](double x, double q2) {
    all_x.push_back(x);
    all_q2.push_back(q2);
    return 0.0;
  });
  std::vector<double> answers(all_x.size());
  model(answers.size(), all_x.data(), all_q2.data(), answers.data());
  std::size_t next = 0;
  const Eigen::VectorXd found =
      functions_->coefficients([&](double, double) { return answers.at(next++); });
  return {found.begin(), found.end()};
}

POLRAD_RUNTIME_API std::vector<double> basis::values(const std::vector<double>& coefficients,
                                                     const std::vector<double>& x,
                                                     const std::vector<double>& q2) const {
  if (x.size() != q2.size()) throw argument_error("a basis needs one Q2 for each x");
  const Eigen::VectorXd c = detail::by_name::as_eigen(coefficients);
  std::vector<double> found(x.size());
  for (std::size_t k = 0; k < x.size(); ++k) found[k] = (*functions_)(c, x[k], q2[k]);
  return found;
}

POLRAD_RUNTIME_API response_matrix::response_matrix(const configuration& options, table& rows,
                                                    const bases& functions, const progress& watch)
    : response_(detail::by_name::until_stopped([&] {
        return std::make_shared<const detail::by_name::response>(options, rows, functions, watch);
      })) {}

POLRAD_RUNTIME_API const std::vector<result>& response_matrix::points() const {
  return response_->points;
}

POLRAD_RUNTIME_API const std::vector<std::string>& response_matrix::parts() const {
  return response_->parts;
}

POLRAD_RUNTIME_API const std::vector<warning>& response_matrix::warnings() const {
  return response_->warnings;
}

POLRAD_RUNTIME_API std::vector<double> response_matrix::matrix(const std::string& part) const {
  return response_->scaled(response_->matrix.matrix(response_->part_named(part)));
}

POLRAD_RUNTIME_API std::vector<double> response_matrix::offset(const std::string& part) const {
  return response_->scaled(response_->matrix.offset(response_->part_named(part)));
}

POLRAD_RUNTIME_API std::vector<double> response_matrix::observed(
    const std::string& part, const std::vector<double>& coefficients) const {
  return response_->scaled(response_->matrix.observed(response_->part_named(part),
                                                      detail::by_name::as_eigen(coefficients)));
}

POLRAD_RUNTIME_API std::vector<double> response_matrix::error(
    const std::string& part, const std::vector<double>& coefficients) const {
  return response_->scaled(response_->matrix.error(response_->part_named(part),
                                                   detail::by_name::as_eigen(coefficients)));
}

}  // namespace polrad::runtime
