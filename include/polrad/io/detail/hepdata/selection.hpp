// Finds the columns that a subcommand reads among the variables of a HEPData table.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/hepdata/table.hpp>
#include <polrad/io/detail/row_parser.hpp>

namespace polrad::detail::hepdata {

struct request {
  table_schema schema;
  /// The schema's columns that hold a standard deviation. Each is named for an error's label, and
  /// belongs to the column before it, which is named for a dependent variable, or is `value` for
  /// the chosen one.
  std::vector<std::size_t> errors = {};
  std::string chosen = {};  ///< A dependent variable's name, or its number from 1; may be empty.
  /// One of the schema's columns, with the names that it has among the qualifiers.
  std::optional<std::pair<std::size_t, column>> as_qualifier = {};
};

struct selected_row {
  table_row row;
  std::string warning;
};

struct selection {
  /// As if the variables, the independent ones first, and then the qualifiers that are read were
  /// the columns of a plain table.
  table_header header;
  std::vector<selected_row> rows;
  std::vector<const variable*> measured;  ///< Whose qualifiers apply.
  std::string column;  ///< The number and name of the chosen variable, if there is one.
};

inline std::optional<double> to_number(std::string_view text) {
  if (decimal_mark(text) == ',' && may_group_thousands(text)) return std::nullopt;
  return parse_number(text);
}

inline bool is_absent(const std::string& text) { return text.empty() || text == "-"; }

/// If the heading names the column, or its mean as in MEAN(X), the canonical text of its unit.
inline std::optional<std::string> unit_if_named(const column& wanted, const heading& head,
                                                bool loosely) {
  std::string name = canonical(head.name);
  if (loosely || (name.starts_with("mean") && name.find("name=") == name.npos))
    name = undecorated(name);
  const std::optional<std::string> rest = match_heading(wanted, name, loosely);
  if (!rest || !find_unit(*rest)) return std::nullopt;
  return head.units.empty() ? *rest : canonical(head.units);
}

/// Where one of the schema's columns comes from.
struct origin {
  const variable* values = nullptr;
  std::optional<double> constant = {};  ///< From a qualifier.
  std::string label = {};               ///< If not empty, the error of `values` that is read.
  double factor = 1;
  std::string problem = {};  ///< Counts only if the column is read.
  std::size_t line = 0;      ///< Of the problem.
  bool by_loose_name = false;
  bool binned = false;
  std::string qualifier_name = {};

  bool found() const { return values != nullptr || constant || !problem.empty(); }
};

class selector {
 public:
  selector(const table& from, const request& wanted, const line_reader& source)
      : from_(from), wanted_(wanted), source_(source), origins_(wanted.schema.columns.size()) {
    for (std::size_t k = 0; k < origins_.size(); ++k) {
      if (!is_error(k) && !is_error(k + 1)) origins_[k] = find_variable(column_at(k));
    }
    for (const variable& each : from.dependent) {
      const auto gives_it = [&](const origin& o) { return o.values == &each; };
      if (std::none_of(origins_.begin(), origins_.end(), gives_it)) measured_.push_back(&each);
    }
    if (!wanted.chosen.empty()) chosen_ = &find_dependent(wanted.chosen);
    for (const std::size_t k : wanted.errors) find_measurement(k - 1, k);
    if (chosen_ != nullptr) measured_ = {chosen_};
    for (std::size_t k = 0; k < origins_.size(); ++k) {
      const bool renamed = wanted.as_qualifier && wanted.as_qualifier->first == k;
      if (!origins_[k].found())
        origins_[k] = find_qualifier(renamed ? wanted.as_qualifier->second : column_at(k));
    }
  }

  selection result() const {
    selection made;
    table_header& header = made.header;
    header.layout = find_layout();
    std::vector<const variable*> all;
    for (const std::vector<variable>* group : {&from_.independent, &from_.dependent}) {
      for (const variable& each : *group) {
        all.push_back(&each);
        header.headings.push_back(each.head.name);
      }
    }
    using need = column_place::need;
    for (const std::size_t k : wanted_.schema.layouts[header.layout])
      add_place(header, all, k, need::required);
    for (const std::size_t k : wanted_.schema.optional) add_place(header, all, k, need::optional);
    for (const std::size_t k : wanted_.schema.spare) add_place(header, all, k, need::spare);
    if (chosen_ != nullptr) made.column = title(*chosen_);
    made.measured = measured_;

    made.rows.resize(from_.rows);
    for (std::size_t i = 0; i < from_.rows; ++i) {
      table_row& row = made.rows[i].row;
      row.line = (chosen_ != nullptr ? chosen_ : all.front())->entries[i].line;
      row.values.resize(origins_.size());
      row.words.resize(origins_.size());
      for (const column_place& place : header.places) fill(made.rows[i], i, place);
      if (!wanted_.schema.keeps_cells) continue;
      for (const variable* each : all) row.cells.push_back(each->entries[i].value);
    }
    return made;
  }

 private:
  const column& column_at(std::size_t k) const { return wanted_.schema.columns[k]; }

  void add_place(table_header& header, const std::vector<const variable*>& all, std::size_t k,
                 column_place::need is) const {
    const origin& from = origins_[k];
    if (!from.found() || header.place_of(k) != nullptr) return;
    // The middle of a bin is no mean, and so cannot be checked against others.
    if (is == column_place::need::spare && (from.binned || !from.problem.empty())) return;
    if (!from.problem.empty()) throw source_.error_at(from.line, from.problem);
    auto cell =
        static_cast<std::size_t>(std::find(all.begin(), all.end(), from.values) - all.begin());
    if (from.values == nullptr) {
      cell = header.headings.size();
      header.headings.push_back(from.qualifier_name);
    }
    column_place& place = header.places.emplace_back(
        column_place{k, cell, from.factor, false, is, from.by_loose_name});
    if (column_at(k).measures == dimension::measured && from.values != nullptr) {
      const heading& head = from.values->head;
      place.unit_text = head.name + (head.units.empty() ? "" : " [" + head.units + ']');
    }
  }

  bool is_error(std::size_t k) const {
    return std::find(wanted_.errors.begin(), wanted_.errors.end(), k) != wanted_.errors.end();
  }

  std::string title(const variable& dependent) const {
    return std::to_string(&dependent - from_.dependent.data() + 1) + " " +
           excerpt(dependent.head.name);
  }

  /// The dependent variables, each with the first qualifier that tells it from its neighbour.
  std::string choices() const {
    constexpr std::size_t most = 20;
    const std::vector<variable>& all = from_.dependent;
    std::string text = all.empty() ? "there are no columns" : "the columns are ";
    for (std::size_t k = 0; k < std::min(all.size(), most); ++k) {
      text += (k > 0 ? ", " : "") + title(all[k]);
      const std::vector<qualifier>& own = all[k].qualifiers;
      const std::vector<qualifier>& next = all[(k + 1) % all.size()].qualifiers;
      for (std::size_t i = 0; i < std::min(own.size(), next.size()); ++i) {
        if (own[i].given.value == next[i].given.value) continue;
        text += " at " + excerpt(own[i].head.name + " = " + own[i].given.value);
        break;
      }
    }
    return text + (all.size() > most ? ", ..." : "");
  }

  file_error refusal(const std::string& cause) const {
    return file_error(source_.name() + ": " + cause);
  }

  const variable& find_dependent(const std::string& name) const {
    const std::string key = canonical(name);
    const variable* found = nullptr;
    for (std::size_t k = 0; k < from_.dependent.size(); ++k) {
      if (name == std::to_string(k + 1)) return from_.dependent[k];
    }
    for (const variable& each : from_.dependent) {
      if (canonical(each.head.name) != key) continue;
      if (found != nullptr)
        throw refusal("several columns are " + excerpt(name) + "; give a number: " + choices());
      found = &each;
    }
    if (found == nullptr) throw refusal("no column " + excerpt(name) + "; " + choices());
    return *found;
  }

  /// A variable without bins, such as the mean x of the events, wins over one with bins.
  origin find_variable(const column& wanted) const {
    for (const int pass : {0, 1, 2, 3}) {
      const bool binned = pass >= 2;
      const bool loosely = pass % 2 == 1;
      origin found;
      for (const std::vector<variable>* group : {&from_.independent, &from_.dependent}) {
        for (const variable& each : *group) {
          const std::optional<std::string> unit = unit_if_named(wanted, each.head, loosely);
          const auto is_bin = [](const entry& e) { return e.low != e.high; };
          if (!unit || std::any_of(each.entries.begin(), each.entries.end(), is_bin) != binned)
            continue;
          const std::optional<double> factor = unit_factor(wanted, *unit);
          const std::string problem =
              found.values != nullptr
                  ? excerpt(each.head.name) + " and the variable in line " +
                        std::to_string(found.line) + " both stand for " + wanted.name
              : factor ? ""
                       : unit_problem(wanted, each.head.name + " " + each.head.units);
          found = {&each, {}, "", factor.value_or(1), problem, each.line, loosely, binned};
        }
      }
      if (found.found()) return found;
    }
    return {};
  }

  /// Only a single number counts, not a range. Its unit may follow it.
  static origin own_qualifier(const column& wanted, const variable& of) {
    const origin sure = own_qualifier(wanted, of, false);
    return sure.found() ? sure : own_qualifier(wanted, of, true);
  }

  static origin own_qualifier(const column& wanted, const variable& of, bool loosely) {
    for (const auto& [head, given] : of.qualifiers) {
      const std::optional<std::string> unit = unit_if_named(wanted, head, loosely);
      const std::size_t space = std::min(given.value.find(' '), given.value.size());
      const std::optional<double> value = to_number(given.value.substr(0, space));
      const std::string after = canonical(given.value.substr(space));
      if (!unit || !value || !find_unit(after)) continue;
      const std::optional<double> factor = unit_factor(wanted, after.empty() ? *unit : after);
      if (factor)
        return {
            .constant = *value * *factor, .by_loose_name = loosely, .qualifier_name = head.name};
      return {.problem = unit_problem(wanted, head.name + " " + head.units + after),
              .line = given.line};
    }
    return {};
  }

  origin find_qualifier(const column& wanted) const {
    if (measured_.empty() || wanted.measures == dimension::word) return {};
    origin first = own_qualifier(wanted, *measured_.front());
    for (const variable* each : measured_) {
      if (own_qualifier(wanted, *each).constant == first.constant) continue;
      return {.problem = "the columns differ in " + wanted.name +
                         "; choose one with --column: " + choices(),
              .line = each->line};
    }
    return first;
  }

  void find_measurement(std::size_t value, std::size_t error) {
    const bool first = error == wanted_.errors.front();
    const variable* of = chosen_;
    if (column_at(value).name != "value") {
      of = &find_dependent(column_at(value).name);
      if (first && chosen_ != nullptr && chosen_ != of)
        throw argument_error("--column and --value-column name different columns");
    } else if (of == nullptr) {
      if (measured_.size() != 1) throw refusal("choose the value with --column: " + choices());
      of = measured_.front();
    }
    if (first) chosen_ = of;

    const stated_scale scale = read_scale('[' + of->head.units + ']');
    const std::optional<unit> known = find_unit(canonical(of->head.units));
    if (scale.is_plain() && !(known && known->measures == dimension::none)) {
      throw source_.error_at(of->line,
                             "cannot use the unit " + excerpt(of->head.units) +
                                 ": a value must be a plain number, in percent or in barns");
    }
    origins_[value] = {.values = of};
    origins_[error] = origins_[value];
    origins_[error].label = find_label(*of, column_at(error).name);
  }

  /// `stat` and `stat2` also stand for the only label that starts with stat.
  std::string find_label(const variable& of, const std::string& name) const {
    constexpr std::size_t most = 200;
    std::vector<std::string> labels;
    for (const entry& each : of.entries) {
      for (const uncertainty& error : each.errors) {
        if (canonical(error.label) == canonical(name) && !error.label.empty()) return error.label;
        if (labels.size() < most && std::count(labels.begin(), labels.end(), error.label) == 0)
          labels.push_back(error.label);
      }
    }
    const auto is_stat = [](const std::string& text) {
      return canonical(text).starts_with("stat");
    };
    if ((name == "stat" || name == "stat2") &&
        std::count_if(labels.begin(), labels.end(), is_stat) == 1) {
      return *std::find_if(labels.begin(), labels.end(), is_stat);
    }
    std::string known = labels.empty() ? "; it has no errors" : "; choose with --error-column from";
    for (const std::string& label : labels) known += " " + excerpt(label);
    throw source_.error_at(of.line,
                           excerpt(of.head.name) + " has no error " + excerpt(name) + known);
  }

  std::size_t find_layout() const {
    const auto& layouts = wanted_.schema.layouts;
    const auto found = [&](std::size_t k) { return origins_[k].found(); };
    const auto sure = [&](std::size_t k) { return found(k) && !origins_[k].by_loose_name; };
    for (std::size_t k = 0; k < wanted_.schema.foremost_layouts; ++k) {
      if (std::all_of(layouts[k].begin(), layouts[k].end(), sure)) return k;
    }
    for (std::size_t k = 0; k < layouts.size(); ++k) {
      if (std::all_of(layouts[k].begin(), layouts[k].end(), found)) return k;
    }
    std::string names;
    for (std::size_t k = 0; k < std::min<std::size_t>(from_.independent.size(), 10); ++k)
      names += " " + excerpt(from_.independent[k].head.name);
    throw refusal("the variables, or qualifiers that are one number, must give " +
                  wanted_.schema.describe_layouts() + "; the independent variables are" +
                  (names.empty() ? " none" : names));
  }

  /// The mean size of the error's two sides.
  static std::optional<double> read_error(const entry& cell, const std::string& label,
                                          std::string& text, std::string& warning) {
    const auto labelled = [&](const uncertainty& error) { return error.label == label; };
    const auto error = std::find_if(cell.errors.begin(), cell.errors.end(), labelled);
    text.clear();
    if (error == cell.errors.end()) return std::nullopt;
    if (std::any_of(error + 1, cell.errors.end(), labelled)) {
      text = "two errors of this label";
      return std::nullopt;
    }
    const auto size = [&](std::string_view side) -> std::optional<double> {
      text = side;
      if (side.empty() && !(error->plus + error->minus).empty()) return 0;  // a one-sided error
      const bool relative = side.ends_with('%');
      const auto number = to_number(trim(side.substr(0, side.size() - relative)));
      const auto scale = relative ? to_number(cell.value) : 100.0;
      if (!number || !scale) return std::nullopt;
      return std::abs(*number * (*scale / 100));
    };
    const std::optional<double> plus = size(error->plus);
    const std::optional<double> minus = plus ? size(error->minus) : std::nullopt;
    if (!plus || !minus) return std::nullopt;
    if (*plus != *minus) warning = "an error is asymmetric; the mean of its two sides is used";
    return (*plus + *minus) / 2;
  }

  void fill(selected_row& out, std::size_t i, const column_place& place) const {
    const std::size_t k = place.column;
    const origin& from = origins_[k];
    if (column_at(k).measures == dimension::word) {
      out.row.words[k] = from.values->entries[i].value;
      return;
    }
    std::optional<double> value = from.constant;
    std::string text = "its qualifier";
    std::size_t line = out.row.line;
    if (from.values != nullptr) {
      const entry& cell = from.values->entries[i];
      line = cell.line;
      text = cell.value;
      value =
          from.label.empty() ? to_number(text) : read_error(cell, from.label, text, out.warning);
      if (from.label.empty() && is_absent(text) && !(cell.low + cell.high).empty()) {
        text = cell.low + " to " + cell.high;
        const std::optional<double> low = to_number(cell.low), high = to_number(cell.high);
        if (low && high) value = (*low + *high) / 2;
        out.warning = "a bin has no value of " + column_at(k).name + "; its middle is used";
      }
    }
    if (value && std::isfinite(*value * from.factor)) {
      out.row.values[k] = *value * from.factor;
    } else if (out.row.problem.empty() && place.is != column_place::need::spare &&
               (place.is == column_place::need::required || !is_absent(text))) {
      out.row.line = line;
      out.row.problem =
          column_at(k).name +
          (is_absent(text) ? " is missing" : " is not a finite number: " + excerpt(text));
    }
  }

  const table& from_;
  const request& wanted_;
  const line_reader& source_;
  std::vector<origin> origins_;            ///< By the schema's column.
  std::vector<const variable*> measured_;  ///< Whose qualifiers apply.
  const variable* chosen_ = nullptr;
};

/// Throws `file_error` if a column is missing or in doubt. `source` only makes the messages.
inline selection select(const table& from, const request& wanted, const line_reader& source) {
  return selector(from, wanted, source).result();
}

}  // namespace polrad::detail::hepdata
