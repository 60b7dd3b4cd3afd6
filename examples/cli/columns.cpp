#include "columns.hpp"

#include <cstddef>
#include <utility>

#include "csv.hpp"

namespace polrad::cli {

value_columns::value_columns(std::string part_names, bool second_order)
    : parts_(std::move(part_names)), second_order_(second_order) {}

/// Calls `column(name, part or 0, value)` in the order of the output.
template <std::invocable<const char*, char, std::optional<double>> Visitor>
void value_columns::visit(const point_values& values, const Visitor& column) const {
  for (std::size_t k = 0; k < parts_.size(); ++k) {
    const part_values& part = values.parts[k];
    const auto term = [&](const char* name, double value) { column(name, parts_[k], value); };
    term("born", part.born);
    term("inelastic", part.inelastic);
    term("elastic", part.elastic);
    term("quasielastic", part.quasielastic);
    term("observed", part.observed.value);
    term("error", part.observed.error);
    if (second_order_) {
      term("inelastic2", part.second_order[0]);
      term("elastic2", part.second_order[1]);
      term("quasielastic2", part.second_order[2]);
    }
    if (!has('l')) continue;
    term("virtual_and_soft", part.virtual_and_soft);
    for (std::size_t n = 0; n < weak_terms.size(); ++n) term(weak_terms[n], part.weak[n]);
  }

  const auto ratio = [&](const char* name, const std::optional<estimate>& found,
                         double estimate::*member = &estimate::value) {
    column(name, '\0', found ? std::optional((*found).*member) : std::nullopt);
  };
  ratio("rc_factor", values.rc_factor);
  if (has('p')) {
    ratio("asym_born", values.born_asymmetry);
    ratio("asym_observed", values.observed_asymmetry);
    column("depolarization", '\0', values.depolarization);
  }
  ratio("rc_factor_error", values.rc_factor, &estimate::error);
  if (has('p')) ratio("asym_observed_error", values.observed_asymmetry, &estimate::error);
  if (has('l')) {
    ratio("asym_beam_born", values.beam_asymmetry.born);
    ratio("asym_beam_observed", values.beam_asymmetry.observed);
    ratio("asym_beam_observed_error", values.beam_asymmetry.observed, &estimate::error);
  }
  if (has('t')) {
    ratio("asym_target_born", values.target_asymmetry.born);
    ratio("asym_target_observed", values.target_asymmetry.observed);
    ratio("asym_target_observed_error", values.target_asymmetry.observed, &estimate::error);
  }
}

std::string value_columns::names() const {
  std::string names;
  visit({}, [&names](const char* name, char part, std::optional<double>) {
    names += name;
    if (part != '\0') names += {'_', part};
    names += ',';
  });
  return names;
}

void value_columns::append(std::string& row, const std::optional<point_values>& found) const {
  const point_values none;
  visit(found ? *found : none, [&](const char*, char, std::optional<double> value) {
    append_cell(row, found ? value : std::nullopt);
  });
}

}  // namespace polrad::cli
