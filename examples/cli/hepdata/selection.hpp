// Finds the columns that a subcommand reads among the variables of a HEPData table.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <polrad/io/detail/row_parser.hpp>

#include "table.hpp"

namespace polrad::cli::hepdata {

struct request {
  detail::table_schema schema;
  /// The schema's columns that hold a standard deviation. Each is named for an error's label, and
  /// belongs to the column before it, which is named for a dependent variable, or is `value` for
  /// the chosen one.
  std::vector<std::size_t> errors = {};
  std::string chosen = {};  ///< A dependent variable's name, or its number from 1; may be empty.
};

struct selected_row {
  detail::table_row row;
  std::string warning;
};

struct selection {
  std::size_t layout = 0;
  std::vector<bool> has;  ///< Whether each of the schema's columns is read.
  std::vector<selected_row> rows;
  std::string column;  ///< The number and name of the chosen variable, if there is one.
};

/// Throws `file_error` if a column is missing or in doubt. `source` only makes the messages.
selection select(const table& from, const request& wanted, const detail::line_reader& source);

}  // namespace polrad::cli::hepdata
