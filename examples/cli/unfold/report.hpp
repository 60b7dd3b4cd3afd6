// What `polrad unfold` writes.
#pragma once

#include <string>
#include <vector>

#include <polrad/runtime/unfolder.hpp>

#include "../exit_status.hpp"
#include "../output_file.hpp"
#include "../plot/figure.hpp"

namespace polrad::cli {

struct unfolding_run {
  runtime::unfolder method;
  runtime::table_description source;
  std::vector<runtime::row> rows;
  runtime::unfolded_table table{};
};

/// Writes the result to standard output, and sums up failures and warnings on standard error.
exit_status write_result(const unfolding_run& run);

/// These two need a table that has its functions.
void write_covariance(const unfolding_run& run, bool of_models, const text_sink& put);
plot::figure unfolding_figure(const unfolding_run& run);

}  // namespace polrad::cli
