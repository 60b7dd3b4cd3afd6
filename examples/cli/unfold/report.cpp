#include "report.hpp"

#include <cstddef>

#include "../csv.hpp"
#include "../row_summary.hpp"

namespace polrad::cli {

exit_status write_result(const unfolding_run& run) {
  std::string text =
      opening_lines(std::to_string(output_format_version), run.method.options(), run.source) +
      note_lines(run.method.notes()) + note_lines(run.table.notes) +
      header_row(run.method.columns(), run.source.kept_columns);
  row_summary totals;
  for (std::size_t i = 0; i < run.rows.size(); ++i) {
    append_row(text, run.table.results[i], run.rows[i].kept);
    totals.add(run.table.results[i]);
  }
  write_output(text);
  return totals.print();
}

void write_covariance(const unfolding_run& run, bool of_models, const text_sink& put) {
  constexpr int covariance_format_version = 1;
  const std::size_t rows = run.rows.size();
  const std::size_t size = rows * run.table.functions.size();
  std::vector<runtime::note> quantities = run.method.notes();
  std::erase_if(quantities,
                [](const runtime::note& each) { return !each.key.starts_with("quantity"); });
  if (of_models) quantities.push_back({"source", "the models"});
  const auto& element = of_models ? run.table.model_covariance : run.table.covariance;

  std::string text = opening_lines("covariance " + std::to_string(covariance_format_version),
                                   run.method.options(), run.source) +
                     note_lines(quantities) + "row,of,x,y,Q2";
  for (std::size_t j = 0; j < size; ++j) text.append(",c").append(std::to_string(j + 1));
  put(text + '\n');
  for (std::size_t i = 0; i < size; ++i) {
    text = std::to_string(i % rows + 1) + (i < rows ? ",born," : ",born2,");
    for (const char* name : {"x", "y", "Q2"})
      append_cell(text, run.table.results[i % rows].find(name));
    for (std::size_t j = 0; j < size; ++j) append_cell(text, element(i, j));
    text.back() = '\n';
    put(text);
  }
}

}  // namespace polrad::cli
