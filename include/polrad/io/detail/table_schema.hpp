/// What a table must hold, and where one holds it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <tuple>
#include <vector>

#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/column.hpp>

namespace polrad::detail {

/// Columns are referred to by their index in `columns`.
struct table_schema {
  std::vector<column> columns;
  /// Sets of columns, each of which is enough. The first that a table has is read.
  std::vector<std::vector<std::size_t>> layouts;
  /// Read as well where the table has them. Their cells may be empty.
  std::vector<std::size_t> optional = {};
  /// Read as well where they can be. Beyond the layout, a fault in one is no fault of the table;
  /// within it, a row may leave one empty if it fills another layout.
  std::vector<std::size_t> spare = {};

  /// So many of the first layouts are taken by sure names before any is by loose ones.
  std::size_t foremost_layouts = 0;
  /// For messages, where the layouts are too many to list.
  std::string layouts_in_words = {};
  /// If given, these name the columns in place of the header, which may then be absent. `-` names
  /// none.
  std::vector<std::string> given_names = {};
  /// Whether a row brings the text of all its cells.
  bool keeps_cells = false;

  bool is_spare(std::size_t index) const {
    return std::count(spare.begin(), spare.end(), index) > 0;
  }

  /// For messages: "x and y, or x and Q2".
  std::string describe_layouts() const {
    if (!layouts_in_words.empty()) return layouts_in_words;
    std::string text;
    for (const auto& layout : layouts) {
      if (!text.empty()) text += ", or ";
      for (std::size_t i = 0; i < layout.size(); ++i) {
        text += (i > 0 ? " and " : "") + columns[layout[i]].name;
      }
    }
    return text;
  }
};

/// Where a table keeps one of the schema's columns.
struct column_place {
  enum class need { required, optional, spare };

  std::size_t column = 0;  ///< Index in the schema.
  std::size_t cell = 0;    ///< Index in a row.
  double factor = 1;       ///< Turns a value into the column's own unit.
  bool has_unit = false;   ///< Whether the heading states one.
  need is = need::required;
  bool by_loose_name = false;
  std::string unit_text = {};  ///< Of a `measured` column: all that may state its unit.

  bool operator==(const column_place&) const = default;
};

/// A line that names the columns of one of the schema's layouts.
struct table_header {
  separator between = separator::comma;
  std::size_t width = 0;  ///< Cells up to the last that has a name.
  std::size_t layout = 0;
  bool in_comment = false;
  std::vector<column_place> places;
  std::string problem;  ///< Why the header cannot be used, if it cannot.

  std::vector<std::string> headings = {};
  /// If not 0, rows between spaces have only so many cells, those of the first columns.
  std::size_t filled_width = 0;

  /// Null if the column is not read.
  const column_place* place_of(std::size_t index) const {
    const auto found =
        std::find_if(places.begin(), places.end(),
                     [index](const column_place& each) { return each.column == index; });
    return found == places.end() ? nullptr : &*found;
  }

  /// Whether rows under the two are read alike.
  bool operator==(const table_header& other) const {
    return std::tie(between, width, layout, in_comment, places, problem) ==
           std::tie(other.between, other.width, other.layout, other.in_comment, other.places,
                    other.problem);
  }
};

}  // namespace polrad::detail
