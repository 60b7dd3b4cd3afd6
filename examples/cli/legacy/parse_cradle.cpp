#include "parse_cradle.hpp"

#include <cstddef>
#include <optional>
#include <utility>

#include "lines.hpp"

namespace polrad::cli::legacy {
namespace {

/// The blocks from +if to +endif that are open.
class open_blocks {
 public:
  /// Whether the lines here count.
  bool selected() const { return blocks_.empty() || blocks_.back().selected; }

  /// The index of the innermost +if.
  std::optional<std::size_t> start() const {
    return blocks_.empty() ? std::nullopt : std::optional(blocks_.back().start);
  }

  /// Returns false for a line that neither opens, parts nor closes one.
  bool follow(const control_line& line, std::size_t index, bool applies) {
    if (line.kind == control::begin_if || line.kind == control::begin_if_not) {
      blocks_.push_back({index, !selected()});
      branch(applies == (line.kind == control::begin_if));
      return true;
    }
    if (line.kind != control::otherwise && line.kind != control::end_if) return false;
    if (blocks_.empty()) throw argument_error(io::excerpt(line.word) + " follows no +if");
    if (line.kind == control::otherwise) {
      branch(applies);
    } else {
      blocks_.pop_back();
    }
    return true;
  }

 private:
  struct block {
    std::size_t start;
    bool decided;  ///< No further branch can be selected.
    bool selected = false;
  };

  void branch(bool holds) {
    block& inner = blocks_.back();
    inner.selected = holds && !inner.decided;
    inner.decided = inner.decided || holds;
  }

  std::vector<block> blocks_;
};

class cradle_reader {
 public:
  cradle_reader(std::string name, std::set<std::string> on, use_rule use)
      : name_(std::move(name)), on_(std::move(on)), use_(std::move(use)) {}

  cradle read(const std::vector<std::string>& lines) {
    for (std::size_t i = 0; i < lines.size(); ++i) {
      try {
        if (!follow(read_control_line(lines[i]), i)) return finish();
      } catch (const argument_error& cause) {
        throw error_in(name_, i, cause.what());
      }
    }
    if (const std::optional<std::size_t> start = blocks_.start())
      throw error_in(name_, *start, "this +if has no +endif");
    return finish();
  }

 private:
  /// Returns false at the +quit.
  bool follow(const control_line& line, std::size_t index) {
    if (!line.doubt.empty()) note(index, line.doubt);
    const bool applies = line.applies(on_);
    if (blocks_.follow(line, index, applies) || !blocks_.selected() || !applies) return true;
    if (line.kind == control::use) {
      use_(line, on_);
      if (at_pam_) late_uses_.push_back(index);
    } else if (line.kind == control::pam) {
      at_pam_ = on_;
      note_late_uses("this +use counts, but for PATCHY only in the files of a later +pam");
    } else if (line.kind == control::kill) {
      throw argument_error(io::excerpt(line.word) + " stops the run with these switches");
    } else if (line.kind == control::edit || line.kind == control::section) {
      throw argument_error(io::excerpt(line.word) +
                           " cannot be followed; there is no FORTRAN to change, only +use counts");
    }
    return line.kind != control::quit;
  }

  cradle finish() {
    note_late_uses("this +use has no effect, because it follows the last +pam");
    return {at_pam_.value_or(on_), warnings_};
  }

  void note(std::size_t index, const std::string& text) {
    constexpr std::size_t most_shown = 20;
    if (warnings_.size() < most_shown) {
      warnings_.emplace_back(error_in(name_, index, text).what());
    } else if (warnings_.size() == most_shown) {
      warnings_.push_back(name_ + ": more lines are in doubt");
    }
  }

  void note_late_uses(const std::string& text) {
    for (const std::size_t index : late_uses_) note(index, text);
    late_uses_.clear();
  }

  std::string name_;
  std::set<std::string> on_;
  use_rule use_;
  open_blocks blocks_;
  std::optional<std::set<std::string>> at_pam_;  ///< +pam is where PATCHY makes the program.
  std::vector<std::size_t> late_uses_;           ///< The lines of those since then.
  std::vector<std::string> warnings_;
};

}  // namespace

cradle read_cradle(std::istream& in, const std::string& name, std::set<std::string> on,
                   const use_rule& use) {
  return cradle_reader(name, std::move(on), use).read(read_lines(in, name).lines);
}

}  // namespace polrad::cli::legacy
