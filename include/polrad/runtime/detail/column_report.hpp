/// What a user is told of a table's columns.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/detail/table_schema.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/choice.hpp>

namespace polrad::detail::by_name {

/// Why an ignored column may matter; empty if its name does not suggest so.
inline std::string doubt_about_ignored(const std::string& heading,
                                       const runtime::configuration& options) {
  const std::string whole = undecorated(canonical(heading));
  const std::string name = whole.substr(0, whole.find_first_of("([/"));
  const auto holds = [&name](std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return name.find(word) != name.npos; });
  };
  const auto is = [&name](std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), name) != words.end();
  };
  if (name.empty() || holds({"%", "err", "stat", "sys", "unc"}) || name.starts_with('d')) return "";

  if (is({"pt", "pt2", "pht", "pht2", "qt", "phi", "phih", "phis", "\xCF\x86", "\xCF\x95"}) ||
      holds({"pperp", "phperp"})) {
    if (!options.has("z")) return "the result is inclusive; polrad sidis is for a detected hadron";
    return options.flag("azimuthal") ? "--azimuthal reads pT and phi_h, and the moments read only "
                                       "pT; the parts serve every phi_S"
                                     : "the result is integrated over the hadron's pT and azimuth; "
                                       "--azimuthal resolves them";
  }
  if (is({"t", "tb", "ta", "tin", "tout", "x0", "rl", "t/x0"}) ||
      holds({"thick", "tbefore", "tafter", "radlen", "radl", "length"})) {
    return options.has("external")
               ? "it looks like a thickness; --external reads t_before and t_after"
               : "it looks like a thickness; radiation in the target's material is not included";
  }

  const std::optional<unit> given = find_unit(whole.substr(name.size()));
  const bool in_gev = given && given->measures == dimension::energy;
  const std::size_t first = heading.find_first_not_of("*!<$ ");
  const bool short_e = first != heading.npos && heading[first] == 'E' && name.size() <= 5 &&
                       !holds({"eps", "eta", "exp", "eff", "ev", "ent", "end"});
  if (in_gev || short_e || holds({"energy", "beam", "elab", "plab", "momentum"})) {
    return options.has("w2-cut") ? "it looks like an energy; --columns can name the beam's E"
                                 : "it looks like an energy; --columns can name it E or Eprime";
  }
  return "";
}

/// The cells of a header that are not read, and those that are.
class column_report {
 public:
  column_report(const table_schema& schema, const table_header& header)
      : schema_(schema), header_(header) {}

  /// What a cell is called: by the user, or else by the table.
  std::string name_of_cell(std::size_t cell) const {
    if (is_given(cell) && schema_.given_names[cell] != "-") return schema_.given_names[cell];
    if (cell < header_.headings.size() && !header_.headings[cell].empty())
      return header_.headings[cell];
    return "column " + std::to_string(cell + 1);
  }

  /// Null if it is not read.
  const column_place* place_at(std::size_t cell) const {
    if (header_.filled_width > 0 && cell >= header_.filled_width) return nullptr;
    const auto found = std::find_if(header_.places.begin(), header_.places.end(),
                                    [cell](const column_place& each) { return each.cell == cell; });
    return found == header_.places.end() ? nullptr : &*found;
  }

  std::size_t cells() const { return std::max(header_.width, header_.headings.size()); }

  /// Empty if every column is read under a sure name.
  std::string reading() const {
    constexpr std::size_t most_listed = 20;
    std::vector<std::string> read, ignored;
    bool plain = true;
    for (std::size_t cell = 0; cell < cells(); ++cell) {
      const std::string name = name_of_cell(cell);
      const column_place* const place = place_at(cell);
      plain = plain && place != nullptr && !place->by_loose_name;
      if (place == nullptr) {
        ignored.push_back(excerpt(name));
        continue;
      }
      const std::string& role = schema_.columns[place->column].name;
      read.push_back(name == role ? role : excerpt(name) + " as " + role);
    }
    if (plain) return "";
    const std::size_t count = ignored.size();
    if (count > most_listed) {
      ignored.resize(most_listed);
      ignored.push_back("and " + std::to_string(count - most_listed) + " more");
    }
    return "read " + joined_by(", ", read) +
           (count == 0 ? "" : "; ignored " + joined_by(", ", ignored)) +
           (header_.filled_width == 0 ? ""
                                      : "; the rows fill only the first " +
                                            std::to_string(header_.filled_width) + " columns");
  }

  std::vector<std::string> warnings(const runtime::configuration& options) const {
    std::vector<std::string> all;
    for (std::size_t cell = 0; cell < (header_.filled_width > 0 ? header_.filled_width : cells());
         ++cell) {
      if (place_at(cell) != nullptr || (is_given(cell) && schema_.given_names[cell] == "-"))
        continue;
      const std::string doubt = doubt_about_ignored(name_of_cell(cell), options);
      if (!doubt.empty())
        all.push_back("the column " + excerpt(name_of_cell(cell)) + " is ignored: " + doubt);
    }
    return all;
  }

 private:
  bool is_given(std::size_t cell) const { return cell < schema_.given_names.size(); }

  const table_schema& schema_;
  const table_header& header_;
};

}  // namespace polrad::detail::by_name
