/// Born values from measured ones, with every choice made at run time. Valid C++17.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/progress.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>
#include <polrad/runtime/unfolded_table.hpp>

namespace polrad {
namespace detail::by_name {
class unfolding;
}

namespace runtime {

/// It never changes after construction, so threads may share it. Copies are cheap.
class unfolder {
 public:
  /// For the process `unfold`. Throws `argument_error` if an option makes no sense, and
  /// `file_error` for a model's file.
  POLRAD_RUNTIME_API explicit unfolder(const configuration& options);

  /// For the rows of this table, with the lepton that it names and the target of its first row.
  POLRAD_RUNTIME_API unfolder(const configuration& options, const table& rows);

  POLRAD_RUNTIME_API const configuration& options() const;

  /// The names of every result's cells.
  POLRAD_RUNTIME_API const std::vector<std::string>& columns() const;

  /// What is extracted, under the keys `quantity` and `quantity2`, and the models.
  POLRAD_RUNTIME_API std::vector<note> notes() const;

  /// All rows of a table. Throws `file_error` if there are none, or more than an unfolding takes.
  POLRAD_RUNTIME_API std::vector<row> read(table& source) const;

  /// A row that cannot be used gets its own status and is left out. If the fit or the iteration
  /// fails, that is the status of every row. Throws `argument_error` if the quantity does not suit
  /// the target.
  ///
  /// A `covariance` of the measured values, row by row, takes the place of the option
  /// `input-covariance`. `watch` follows each pass over the rows.
  POLRAD_RUNTIME_API unfolded_table operator()(const std::vector<row>& rows,
                                               const std::vector<double>& covariance = {},
                                               const progress& watch = {}) const;

 private:
  std::shared_ptr<const detail::by_name::unfolding> unfolding_;
};

}  // namespace runtime
}  // namespace polrad

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/unfolder.hpp>
#endif
