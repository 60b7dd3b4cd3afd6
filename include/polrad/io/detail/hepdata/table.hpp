// A table of HEPData as its file gives it, before any text is taken for a number.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <polrad/io/detail/line_reader.hpp>

namespace polrad::detail::hepdata {

/// A table is listed column by column, so it must be held in memory. These bound it.
inline constexpr std::size_t max_bytes = std::size_t{1} << 21;
inline constexpr std::size_t max_items = 500'000;  ///< Cells; in YAML, nodes with aliases expanded.
inline constexpr std::size_t max_depth = 16;       ///< Of YAML's lists and maps.

/// Each side is a number, or a percentage of the value.
struct uncertainty {
  std::string label;
  std::string plus;
  std::string minus;
};

struct entry {
  std::size_t line = 0;
  std::string value = {};
  std::string low = {};  ///< The edges of a bin, or empty.
  std::string high = {};
  std::vector<uncertainty> errors = {};
};

struct heading {
  std::string name;
  std::string units;
};

/// What holds for a whole column, such as the beam's momentum.
struct qualifier {
  heading head;
  entry given;
};

struct variable {
  heading head;
  std::size_t line = 0;
  std::vector<entry> entries = {};
  std::vector<qualifier> qualifiers = {};
};

/// There is at least one variable, and all have `rows` entries.
struct table {
  std::vector<variable> independent;
  std::vector<variable> dependent;
  std::size_t rows = 0;
};

/// Parses one of the two formats. `text` is the whole file, line by line; `source` only makes the
/// messages.
using parser = table (*)(const std::vector<std::string>& text, const line_reader& source);

}  // namespace polrad::detail::hepdata
