/// Points from a file, a scan or a preset. Valid C++17.
#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad::runtime {

/// Consecutive rows of a table with their results.
struct row_block {
  std::vector<row> rows;
  std::vector<result> results;
  std::optional<double> fraction_done;  ///< of the table, where its end is known
  std::string text;                     ///< for the caller's own use
};

/// A lepton, a target or a hadron that a table names, where the options do not.
struct stated_option {
  std::string name;
  std::string value;        ///< that of the first row; empty if it has none
  bool row_by_row = false;  ///< if not, it holds for all rows
};

/// What is known of a table before its rows are read.
struct table_description {
  std::string source;  ///< where the points and the beam energy come from, in one line

  /// Which columns are read as what and which are ignored, in one line; empty if that is plain.
  std::string reading{};
  std::vector<std::string> warnings{};

  std::vector<stated_option> stated{};
  /// The columns that the rows carry along as text: with the option `keep-columns`, and those of a
  /// `stated_option` that may change.
  std::vector<std::string> kept_columns{};
};

/// Gives rows one by one. Derive from it to feed a calculator from a source of your own.
class table {
 public:
  virtual ~table() = default;

  /// Returns false after the last row. Throws `file_error` if the rest cannot be read.
  virtual bool next(row& into) = 0;

  /// The share of the rows already given, where their end is known.
  virtual std::optional<double> fraction_done() const { return std::nullopt; }

  virtual table_description describe() const = 0;
};

/// The points that the options give: the files `points` (`-` is standard input), lists such as `x`
/// and `y`, or a `preset`. A text table is read in constant memory. HEPData's YAML needs
/// <polrad/runtime/yaml.hpp>. Throws `file_error` or `argument_error` if there is nothing to
/// compute from.
POLRAD_RUNTIME_API std::unique_ptr<table> open_table(const configuration& options);

/// The same for a stream, which must outlive the table. `name` stands for it in messages.
POLRAD_RUNTIME_API std::unique_ptr<table> open_table(const configuration& options, std::istream& in,
                                                     const std::string& name);

}  // namespace polrad::runtime

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/table.hpp>
#endif
