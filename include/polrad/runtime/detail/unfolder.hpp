/// The definitions of <polrad/runtime/unfolder.hpp>.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/detail/unfolding.hpp>
#include <polrad/runtime/unfolder.hpp>

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/calculator.hpp>
#endif

namespace polrad::runtime {

POLRAD_RUNTIME_API unfolder::unfolder(const configuration& options) {
  if (options.process().name != "unfold")
    throw argument_error("an unfolder needs the process unfold; not " + options.process().name);
  options.check();
  unfolding_ = std::make_shared<const detail::by_name::unfolding>(options);
}

POLRAD_RUNTIME_API unfolder::unfolder(const configuration& options, const table& rows)
    : unfolder(detail::by_name::with_stated(options, rows.describe().stated, {"target"})) {}

POLRAD_RUNTIME_API const configuration& unfolder::options() const { return unfolding_->options; }

POLRAD_RUNTIME_API const std::vector<std::string>& unfolder::columns() const {
  return *unfolding_->columns;
}

POLRAD_RUNTIME_API std::vector<note> unfolder::notes() const { return unfolding_->notes; }

POLRAD_RUNTIME_API std::vector<row> unfolder::read(table& source) const {
  std::vector<row> rows;
  for (row next; source.next(next); next = {}) {
    unfolding_->check_size<file_error>(rows.size() + 1);
    rows.push_back(next);
  }
  if (rows.empty()) throw file_error("too few points: the table has no rows");
  return rows;
}

POLRAD_RUNTIME_API unfolded_table unfolder::operator()(const std::vector<row>& rows,
                                                       const std::vector<double>& covariance,
                                                       const progress& watch) const {
  unfolding_->check_size<argument_error>(rows.size());
  return detail::by_name::until_stopped([&] { return unfolding_->solve(rows, covariance, watch); });
}

}  // namespace polrad::runtime
