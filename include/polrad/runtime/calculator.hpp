/// Corrections point by point, for a process that is chosen at run time. Valid C++17.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad {
namespace detail::by_name {
class calculation;
class fitted_calculation;
}  // namespace detail::by_name

namespace runtime {

/// It never changes after construction, so threads may share it. Copies are cheap.
class calculator {
 public:
  /// For the processes `compute`, `sidis`, `elastic` and `integrate`. Throws `argument_error` if an
  /// option makes no sense, and `file_error` for a model's file.
  POLRAD_RUNTIME_API explicit calculator(const configuration& options);

  /// For the rows of this table, with the lepton, the target and the hadron that it names. Where
  /// the target may change from row to row, there are columns for every part.
  POLRAD_RUNTIME_API calculator(const configuration& options, const table& rows);

  /// The options, with the defaults that depend on others filled in.
  POLRAD_RUNTIME_API const configuration& options() const;

  /// The names of every result's cells.
  POLRAD_RUNTIME_API const std::vector<std::string>& columns() const;

  /// The models with their citations, and the units.
  POLRAD_RUNTIME_API std::vector<note> notes() const;

  /// Everything at one point. Throws the exception that belongs to any status but `ok`.
  result operator()(const point& at) const {
    result found = evaluate(at);
    if (!found.ok()) detail::raise(found.status, found.message);
    return found;
  }

  /// The same, with a status in place of an exception.
  POLRAD_RUNTIME_API result evaluate(const point& at) const;

  /// Many points, on as many threads as the option `threads` says. The values do not depend on it.
  POLRAD_RUNTIME_API std::vector<result> evaluate(const std::vector<point>& points) const;

  /// The same for all rows of a table, in bounded memory. `receive` gets the blocks in their order,
  /// one at a time. Before that `prepare`, if given, gets each on the thread that computed it, for
  /// work such as formatting. An exception from either, or from the table, ends the run.
  POLRAD_RUNTIME_API void evaluate(table& rows,
                                   const std::function<void(const row_block&)>& receive,
                                   const std::function<void(row_block&)>& prepare = {}) const;

 private:
  friend class detail::by_name::fitted_calculation;
  calculator() = default;

  std::shared_ptr<const detail::by_name::calculation> calculation_;
};

}  // namespace runtime
}  // namespace polrad

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/calculator.hpp>
#endif
