/// The columns that a process reads, under all their names.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <polrad/io/detail/table_schema.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/limit_columns.hpp>
#include <polrad/runtime/detail/redundancy.hpp>
#include <polrad/runtime/detail/scans.hpp>

namespace polrad::detail::by_name {

/// The schema's columns. The point's variables come first, in the order of `point_variable`.
namespace column_of {
enum : std::size_t {
  beam_energy = named_variables.size(),
  target_beam,
  hadron_energy,  ///< that of a collider's target if it exceeds the lepton's, and else unknown
  root_s,
  lepton_name,
  target_name,
  current_name,
  t_before,  ///< this and the next only with the option `external`
  t_after,
  /// The hadron and its variables; or values and errors, the observable and the fit's flag; or the
  /// peak's cut; or a bin's limits.
  first_extra,
};
}  // namespace column_of

/// A number that is a column, an option or both.
struct setting_column {
  std::size_t column;
  const char* option;
  std::optional<double> runtime::point::*member;
};

/// Those that are read with these options.
inline std::vector<setting_column> setting_columns(const runtime::configuration& options) {
  std::vector<setting_column> all;
  if (options.has("w2-cut"))
    all.push_back({column_of::first_extra, "w2-cut", &runtime::point::w2_cut});
  if (options.has("external") && options.flag("external")) {
    all.push_back({column_of::t_before, "t-before", &runtime::point::t_before});
    all.push_back({column_of::t_after, "t-after", &runtime::point::t_after});
  }
  return all;
}

class point_schema : public table_schema {
 public:
  /// Errors that are found by their label, under each value, may share a name.
  point_schema(const runtime::configuration& options, bool errors_by_label) {
    using enum dimension;
    columns = {{"x", none, {"xB", "xBj", "xBjorken", "Bjorken x"}},
               {"y", none, {"yB", "yBj"}},
               {"Q2", energy_squared, {"Qsq", "Qsquared"}, {"QQ"}},
               {"W", energy},
               {"W2", energy_squared, {"Wsq"}},
               {"nu", energy, {"\xCE\xBD"}, {"Eloss"}},
               {"Eprime", energy, {"E'"}, {"Ep", "Epr", "Ef", "Eout", "Escat", "Ee'", "E(P=3)"}},
               {"theta", angle, {"theta_e", "theta_lab"}, {"Th", "th_e", "angle", "theta(P=3)"}},
               {"E",
                energy,
                {"Elab", "Ebeam", "E0", "beam", "beam energy"},
                {"El", "Ee", "Emu", "Elepton", "Es", "Ei", "Ein", "Eb", "beamE", "energy", "Pbeam",
                 "Plab", "E(P=1)", "P(P=1)"}},
               {"target beam", energy, {}, {"Ptarget", "E(P=2)", "P(P=2)"}},
               {"Eh", energy, {}, {"Ehad", "Ehadron", "Eproton", "Eion", "Etarget", "EA", "Pp"}},
               {root_s_name, energy, {"sqrts"}, {"RS", "roots"}},
               {"lepton", word, {}, {"lepton beam"}},
               {"target", word, {}, {"targ", "tgt", "nucleus"}},
               {"current", word},
               {"t_before", none},
               {"t_after", none}};
    for (const variable_pair& pair : variable_pairs())
      layouts.push_back({static_cast<std::size_t>(pair[0]), static_cast<std::size_t>(pair[1])});
    foremost_layouts = usual_pairs;
    layouts_in_words =
        "x and y, x and Q2, Eprime and theta, or another pair of these with W, W2 or nu";
    optional = {column_of::beam_energy};
    for (std::size_t k = 0; k < column_of::t_before; ++k) {
      if (k != column_of::beam_energy) spare.push_back(k);
    }
    keeps_cells = options.flag("keep-columns");
    for (const std::string& name : split_at(',', options.text("columns")))
      given_names.emplace_back(trim(name));

    if (options.has("z")) add_hadron(options);
    if (options.has("w2-cut")) make_for_peak();
    if (options.has("x-range")) make_for_bins();
    for (const setting_column& each : setting_columns(options))
      use(each.column, !options.given(each.option));
    if (options.has("quantity")) add_measured(options, errors_by_label);
  }

  std::vector<std::size_t> errors;  ///< the columns that hold the error of the one before
  std::vector<std::size_t> systematics;

 private:
  void add_hadron(const runtime::configuration& options) {
    const std::array<column, 3> all{
        {{"z", dimension::none, {}, {"zh"}},
         {"pT", dimension::energy, {"PhT", "pTh", "Phperp", "Pperp"}},
         {"phi_h", dimension::angle, {"\xCF\x86h"}, {"phi", "\xCF\x86"}}}};
    add_spare({"hadron", dimension::word});
    for (std::size_t k = 0; k < hadron_variables_of(options).size(); ++k)
      add(all[k], hadron_variables[k].listed(options).empty());
  }

  void make_for_peak() {
    const auto theta = static_cast<std::size_t>(point_variable::theta);
    const auto q2 = static_cast<std::size_t>(point_variable::q2);
    layouts = {{theta}, {q2}};
    foremost_layouts = 0;
    layouts_in_words = "theta or Q2";
    spare = {theta, q2, column_of::target_beam, column_of::lepton_name, column_of::target_name};
    columns.emplace_back("W2_cut", dimension::energy_squared);
  }

  /// Any one limit is enough, and a damaged one is a fault of its row.
  void make_for_bins() {
    layouts.clear();
    foremost_layouts = 0;
    layouts_in_words = "any of x_min, x_max, y_min, y_max, Q2_min, Q2_max, W_min and W_max";
    spare = {0,
             1,
             2,
             column_of::target_beam,
             column_of::hadron_energy,
             column_of::lepton_name,
             column_of::target_name,
             column_of::current_name};
    for (std::size_t k = 0; k < limit_columns.size(); ++k) {
      std::vector<std::string> aliases;
      for (const std::string& variable : std::vector(columns[k / 2].keys)) {
        for (const char* end :
             k % 2 == 0 ? std::array{"min", "low", "lo"} : std::array{"max", "high", "hi"})
          aliases.push_back(variable + end);
      }
      layouts.push_back({columns.size()});
      optional.push_back(columns.size());
      add_spare({limit_columns[k].name, columns[k / 2].measures, aliases});
    }
  }

  void add_measured(const runtime::configuration& options, bool errors_by_label) {
    for (std::size_t k = 0; k < chosen("quantity", options.text("quantity"), quantities).count();
         ++k) {
      add({options.text(k == 0 ? "value-column" : "value2-column"), dimension::measured}, true);
      errors.push_back(columns.size());
      add({options.text(k == 0 ? "error-column" : "error2-column"), dimension::measured}, true,
          errors_by_label);
    }
    add_spare({"obs", dimension::word, {}, {"observable"}});
    for (const std::string& name : split_at(',', options.text("systematic-columns"))) {
      systematics.push_back(columns.size());
      add({std::string(trim(name)), dimension::measured}, true);
    }
    const bool named = options.given("fit-column");
    add({named ? options.text("fit-column") : "in_fit"}, named);
  }

  void add(const column& wanted, bool required, bool may_repeat = false) {
    for (const column& other : columns) {
      if (may_repeat || other.measures == dimension::word ||
          match_heading(other, wanted.keys[0]) != "")
        continue;
      throw argument_error("the column " + excerpt(wanted.name) + " cannot serve two purposes");
    }
    columns.push_back(wanted);
    use(columns.size() - 1, required);
  }

  void use(std::size_t place, bool required) {
    if (!required) return optional.push_back(place);
    for (std::vector<std::size_t>& layout : layouts) layout.push_back(place);
    layouts_in_words += ", and " + columns[place].name;
  }

  void add_spare(const column& wanted) {
    spare.push_back(columns.size());
    columns.push_back(wanted);
  }
};

}  // namespace polrad::detail::by_name
