/// Observed cross sections as a linear function of a model's coefficients, for fits, with every
/// choice made at run time. Valid C++17.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/array_model.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/progress.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad {
class function_basis;
namespace detail::by_name {
class response;
}

namespace runtime {

/// The arguments of `function_basis::splines`.
struct spline_grid {
  double x_min = 0;
  int count = 0;

  /// With `q2_count` = 0 there are no splines in Q².
  double q2_min = 0;
  double q2_max = 0;
  int q2_count = 0;

  array_function reference{};
};

/// A `function_basis` whose functions take whole arrays. Copies are cheap.
class basis {
 public:
  /// Both throw `argument_error`.
  POLRAD_RUNTIME_API explicit basis(const spline_grid& grid);
  POLRAD_RUNTIME_API explicit basis(const std::vector<array_function>& functions);

  POLRAD_RUNTIME_API std::size_t size() const;

  /// Those of the splines that interpolate a model, which is called once.
  POLRAD_RUNTIME_API std::vector<double> coefficients(const array_function& model) const;

  /// The function that the coefficients stand for, at pairs of x and Q².
  POLRAD_RUNTIME_API std::vector<double> values(const std::vector<double>& coefficients,
                                                const std::vector<double>& x,
                                                const std::vector<double>& q2) const;

 private:
  friend class detail::by_name::response;
  std::shared_ptr<const function_basis> functions_;
};

/// As `polrad::response_matrix`, in the units of the options. A part is `u`, `p` or `q`. Threads
/// may share it, and copies are cheap.
class response_matrix {
 public:
  /// Each function is one of `f1`, `f2`, `g1`, `a1`, `g2` and `b1`.
  using bases = std::vector<std::pair<std::string, basis>>;

  /// At all rows of a table, with the options of `compute`. A fit has no use for a missing row, so
  /// one that fails throws the exception of its status, with its number.
  POLRAD_RUNTIME_API response_matrix(const configuration& options, table& rows,
                                     const bases& functions, const progress& watch = {});

  /// The columns x, y and Q2 of each row.
  POLRAD_RUNTIME_API const std::vector<result>& points() const;
  POLRAD_RUNTIME_API const std::vector<std::string>& parts() const;
  POLRAD_RUNTIME_API const std::vector<warning>& warnings() const;

  /// Row by row, with a column for each coefficient.
  POLRAD_RUNTIME_API std::vector<double> matrix(const std::string& part) const;
  POLRAD_RUNTIME_API std::vector<double> offset(const std::string& part) const;

  /// `offset` + `matrix` × coefficients, and its error of integration.
  POLRAD_RUNTIME_API std::vector<double> observed(const std::string& part,
                                                  const std::vector<double>& coefficients) const;
  POLRAD_RUNTIME_API std::vector<double> error(const std::string& part,
                                               const std::vector<double>& coefficients) const;

 private:
  std::shared_ptr<const detail::by_name::response> response_;
};

}  // namespace runtime
}  // namespace polrad

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/response_matrix.hpp>
#endif
