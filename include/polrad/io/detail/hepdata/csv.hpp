// HEPData's CSV: after the metadata, one block for each dependent variable.
//
//   #: PLAB [GeV],,,27.5
//   X,X LOW,X HIGH,A1,stat +,stat -
//   0.033,0.023,0.04,-0.111,0.048,-0.048
#pragma once

#include <algorithm>
#include <string_view>
#include <utility>

#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/column.hpp>
#include <polrad/io/detail/hepdata/table.hpp>
#include <polrad/io/detail/number.hpp>

namespace polrad::detail::hepdata {

using cells = std::vector<std::string>;

/// Takes apart `Q**2 [GEV**2]`.
inline heading to_heading(std::string_view text) {
  const std::size_t open = text.rfind(" [");
  if (open == text.npos || !text.ends_with(']')) return {std::string(text), ""};
  return {std::string(text.substr(0, open)),
          std::string(text.substr(open + 2, text.size() - open - 3))};
}

inline bool same_name(const std::string& a, const std::string& b) {
  return a == b || (!parse_number(a) && canonical(a) == canonical(b));
}

inline separator find_separator(std::string_view header) {
  separator best = separator::comma;
  std::size_t most = 0;
  std::vector<std::string_view> found;
  for (const separator each : {separator::comma, separator::semicolon, separator::tab}) {
    if (!split_cells(header, each, found) || found.size() <= most) continue;
    best = each;
    most = found.size();
  }
  return best;
}

class block_reader {
 public:
  block_reader(const std::vector<std::string>& text, const line_reader& source) : source_(source) {
    // The description, which may go on over several lines, comes before the name of the file.
    const auto named = std::find_if(text.begin(), text.end(), [](const std::string& line) {
      return comment_text(line).value_or("").starts_with(": data_file:");
    });
    std::vector<std::size_t> comments;
    for (std::size_t i = named == text.end() ? 0 : named - text.begin(); i < text.size(); ++i) {
      if (is_blank(text[i])) continue;
      if (const std::optional<std::string_view> comment = comment_text(text[i])) {
        if (comment->starts_with(':')) comments.push_back(i);
        continue;
      }
      line_ = i + 1;
      if (header_.empty()) between_ = find_separator(text[i]);
      cells row = split(text[i], between_);
      if (row.empty()) throw source_.error_at(line_, "a quote is not closed");
      if (header_.empty() && row.size() == 1) continue;  // a title
      if (!header_.empty() && !same_name(row.front(), header_.front())) {
        add_row(std::move(row));
        continue;
      }
      start_block(std::move(row));
      for (const std::size_t k : std::exchange(comments, {})) add_qualifier(text[k], k + 1);
    }
  }

  table made;

 private:
  /// Without the empty cells that a spreadsheet adds at the end. Nothing if a quote is open.
  static cells split(std::string_view line, separator between) {
    std::vector<std::string_view> found;
    if (!split_cells(line, between, found)) return {};
    while (found.size() > 1 && found.back().empty()) found.pop_back();
    return {found.begin(), found.end()};
  }

  /// Between semicolons, a comma is the decimal mark.
  std::string number(std::string cell) const {
    if (between_ == separator::semicolon) std::replace(cell.begin(), cell.end(), ',', '.');
    return cell;
  }

  /// A value is followed by its errors, each in two cells. A packed block has several values.
  void start_block(cells header) {
    const auto is_error = [&](std::size_t at) {
      return at >= 2 && at + 1 < header.size() && header[at].ends_with('+') &&
             header[at + 1].ends_with('-');
    };
    std::size_t value_cell = 0;
    while (value_cell + 1 < header.size() && !is_error(value_cell + 1)) ++value_cell;
    if (header_.empty()) {
      value_cell_ = value_cell;
      find_independent(header);
    } else if (value_cell != value_cell_ || !std::equal(header.begin(), header.begin() + value_cell,
                                                        header_.begin(), same_name)) {
      throw source_.error_at(line_,
                             "a second table with other columns starts here; split the file");
    }
    first_of_block_ = made.dependent.size();
    starts_.clear();
    for (std::size_t cell = value_cell; cell < header.size();) {
      starts_.push_back(cell);
      made.dependent.push_back({to_heading(header[cell]), line_});
      for (++cell; is_error(cell);) cell += 2;
    }
    starts_.push_back(header.size());
    header_ = std::move(header);
  }

  void find_independent(const cells& header) {
    for (std::size_t cell = 0; cell < value_cell_;) {
      const std::string name = canonical(header[cell]);
      const bool binned = cell + 2 < value_cell_ && canonical(header[cell + 1]) == name + "low" &&
                          canonical(header[cell + 2]) == name + "high";
      made.independent.push_back({to_heading(header[cell]), line_});
      binned_.push_back(binned);
      cell += binned ? 3 : 1;
    }
  }

  void add_qualifier(std::string_view text, std::size_t line) {
    cells row = split(text, between_);
    if (row.size() == 1) row = split(text, separator::comma);  // converters leave comments alone
    const std::size_t start = row.size() < 2 ? std::string::npos : row.front().find(':');
    if (start == std::string::npos) return;
    const heading head = to_heading(trim(std::string_view(row.front()).substr(start + 1)));
    // More cells than the header has: an unquoted comma has cut the value.
    const std::size_t values = starts_.size() - 1;
    if (row.size() > starts_[values - 1] + 1) return;
    for (std::size_t k = 0; k < values; ++k) {
      const bool own = values > 1 && row.size() > starts_[0];
      const std::string given = !own ? row.back() : starts_[k] < row.size() ? row[starts_[k]] : "";
      if (!given.empty())
        made.dependent[first_of_block_ + k].qualifiers.push_back({head, {line, number(given)}});
    }
  }

  void add_row(cells row) {
    if (row.size() > header_.size() || row.size() <= value_cell_) {
      throw source_.error_at(line_, "the row has " + std::to_string(row.size()) +
                                        " cells but the header has " +
                                        std::to_string(header_.size()));
    }
    items_ += header_.size();
    if (items_ > max_items) {
      throw source_.error_at(
          line_, "a HEPData table may have at most " + std::to_string(max_items) + " cells");
    }
    for (std::string& cell : row) cell = number(std::move(cell));

    row.resize(header_.size());
    const std::vector<entry>& entries = made.dependent.back().entries;
    for (std::size_t k = 0, cell = 0; k < binned_.size(); cell += binned_[k++] ? 3 : 1) {
      variable& each = made.independent[k];
      if (first_of_block_ == 0) {
        each.entries.push_back(binned_[k] ? entry{line_, row[cell], row[cell + 1], row[cell + 2]}
                                          : entry{line_, row[cell]});
      } else if (entries.size() >= each.entries.size() ||
                 each.entries[entries.size()].value != row[cell]) {
        throw source_.error_at(
            line_, excerpt(each.head.name) + " is not as in the first block; split the file");
      }
    }
    for (std::size_t k = 0; k + 1 < starts_.size(); ++k) {
      entry& added =
          made.dependent[first_of_block_ + k].entries.emplace_back(entry{line_, row[starts_[k]]});
      for (std::size_t cell = starts_[k] + 1; cell < starts_[k + 1]; cell += 2) {
        constexpr std::size_t longest_label = 100;
        const std::string_view name = header_[cell];
        const std::string_view label = name.substr(0, std::min(name.size() - 1, longest_label));
        added.errors.push_back({std::string(trim(label)), row[cell], row[cell + 1]});
      }
    }
  }

  const line_reader& source_;
  std::size_t line_ = 0;
  std::size_t items_ = 0;
  separator between_ = separator::comma;
  cells header_;                     ///< Of the present block.
  std::size_t value_cell_ = 0;       ///< The first dependent variable's.
  std::vector<std::size_t> starts_;  ///< The cell of each in this block, then the end.
  std::size_t first_of_block_ = 0;   ///< Among all dependent variables.
  std::vector<bool> binned_;         ///< For each independent variable.
};

inline table parse_csv(const std::vector<std::string>& text, const line_reader& source) {
  return std::move(block_reader(text, source).made);
}

}  // namespace polrad::detail::hepdata
