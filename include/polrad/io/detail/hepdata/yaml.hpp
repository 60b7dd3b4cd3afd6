// HEPData's YAML. The tree is built from the parser's events, because that lets the limits stop it
// early; YAML::Load would finish first.
#pragma once

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <map>
#include <sstream>
#include <string_view>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/hepdata/table.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::detail::hepdata {

struct node {
  enum class kind { scalar, list, map };
  kind is = kind::scalar;  ///< Null is the empty scalar.
  std::size_t line = 0;
  std::string text = {};
  std::vector<const node*> items = {};  ///< In a map, keys and values in turn.
  std::size_t weight = 1;               ///< Nodes in it; long text counts as several.
};

inline std::size_t line_of(const YAML::Mark& mark) {
  return mark.line < 0 ? 1 : static_cast<std::size_t>(mark.line) + 1;
}

inline file_error too_deep(const line_reader& source, std::size_t line) {
  return source.error_at(line,
                         "the YAML is nested more than " + std::to_string(max_depth) + " deep");
}

class tree_builder final : public YAML::EventHandler {
 public:
  explicit tree_builder(const line_reader& source) : source_(source) {}

  std::vector<const node*> documents;

  void OnDocumentStart(const YAML::Mark& mark) override {
    // At a stray comma the parser gives empty documents without end.
    if (mark.pos == document_start_) throw source_.error_at(line_of(mark), "this is not YAML");
    document_start_ = mark.pos;
    anchors_.clear();
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    OnScalar(mark, "", anchor, "");
  }
  void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                const std::string& text) override {
    node& made = nodes_.emplace_back(node{.line = line_of(mark), .text = text});
    made.weight += text.size() / 32;
    count(made.weight, made.line);
    attach(made, anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end())
      throw source_.error_at(line_of(mark), "an alias stands inside its own anchor");
    count(found->second->weight, line_of(mark));
    attach(*found->second, YAML::NullAnchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value) override {
    open(node::kind::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value) override {
    open(node::kind::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct open_node {
    node* made;
    YAML::anchor_t anchor;
  };

  void count(std::size_t weight, std::size_t line) {
    total_ += weight;
    if (total_ <= max_items) return;
    throw source_.error_at(line, "the YAML has more than " + std::to_string(max_items) +
                                     " nodes once its aliases are expanded");
  }

  void open(node::kind is, const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (open_.size() == max_depth) throw too_deep(source_, line_of(mark));
    count(1, line_of(mark));
    open_.push_back({&nodes_.emplace_back(node{is, line_of(mark)}), anchor});
  }

  void close() {
    const open_node last = open_.back();
    open_.pop_back();
    attach(*last.made, last.anchor);
  }

  void attach(const node& complete, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = &complete;
    if (open_.empty()) return documents.push_back(&complete);
    open_.back().made->items.push_back(&complete);
    open_.back().made->weight += complete.weight;
  }

  const line_reader& source_;
  std::deque<node> nodes_;
  std::vector<open_node> open_;
  std::map<YAML::anchor_t, const node*> anchors_;
  std::size_t total_ = 0;
  int document_start_ = -1;
};

/// From the tree to the table.
class interpreter {
 public:
  explicit interpreter(const line_reader& source) : source_(source) {}

  table read(const std::vector<const node*>& documents) const {
    const node* found = nullptr;
    for (const node* each : documents) {
      if (each->is != node::kind::map) continue;
      if (!find(*each, "dependent_variables") && !find(*each, "independent_variables")) continue;
      if (found) throw source_.error_at(each->line, "a second table starts here; split the file");
      found = each;
    }
    if (!found) {
      throw file_error(source_.name() +
                       ": this YAML is no HEPData table; it lacks independent_variables and "
                       "dependent_variables. Of a submission, give one of the data files");
    }
    table made;
    for (const node* each : list(*found, "independent_variables"))
      made.independent.push_back(read_variable(*each));
    for (const node* each : list(*found, "dependent_variables"))
      made.dependent.push_back(read_variable(*each));
    return made;
  }

 private:
  const node* find(const node& map, const std::string& key) const {
    if (map.is != node::kind::map) throw source_.error_at(map.line, "expected a map with " + key);
    const node* found = nullptr;
    for (std::size_t i = 0; i + 1 < map.items.size(); i += 2) {
      const node& name = *map.items[i];
      // To YAML, {value: 0,25} is the value 0 and a key 25.
      if (!name.text.empty() && is_digit(name.text.front())) {
        throw source_.error_at(name.line, "the number " + excerpt(name.text) +
                                              " stands alone; YAML has no decimal commas");
      }
      if (name.text == "<<") throw source_.error_at(name.line, "cannot use the merge key <<");
      if (name.text != key) continue;
      if (found) throw source_.error_at(name.line, "the key " + key + " appears twice");
      found = map.items[i + 1];
    }
    return found;
  }

  /// Empty if the key is absent.
  std::string scalar(const node& map, const std::string& key) const {
    const node* found = find(map, key);
    if (!found) return "";
    if (found->is != node::kind::scalar)
      throw source_.error_at(found->line, key + " must be a number or text");
    return std::string(trim(found->text));
  }

  std::vector<const node*> list(const node& map, const std::string& key) const {
    const node* found = find(map, key);
    if (!found || (found->is == node::kind::scalar && found->text.empty())) return {};
    if (found->is != node::kind::list) throw source_.error_at(found->line, key + " must be a list");
    return found->items;
  }

  heading read_heading(const node& map) const {
    return {scalar(map, "name"), scalar(map, "units")};
  }

  uncertainty read_error(const node& map) const {
    std::string label = scalar(map, "label");
    if (label.empty()) label = "error";
    if (const node* sides = find(map, "asymerror"))
      return {label, scalar(*sides, "plus"), scalar(*sides, "minus")};
    return {label, scalar(map, "symerror"), scalar(map, "symerror")};
  }

  entry read_entry(const node& map) const {
    entry made{map.line, scalar(map, "value"), scalar(map, "low"), scalar(map, "high")};
    for (const node* each : list(map, "errors")) made.errors.push_back(read_error(*each));
    return made;
  }

  variable read_variable(const node& map) const {
    const node* header = find(map, "header");
    if (!header) throw source_.error_at(map.line, "the variable has no header");
    variable made{read_heading(*header), header->line};
    for (const node* each : list(map, "qualifiers"))
      made.qualifiers.push_back({read_heading(*each), read_entry(*each)});
    for (const node* each : list(map, "values")) made.entries.push_back(read_entry(*each));
    return made;
  }

  const line_reader& source_;
};

inline table parse_yaml(const std::vector<std::string>& text, const line_reader& source) {
  std::stringstream joined;
  // The parser reads to the end of a bracket before its first event. Text may hold open ones too.
  constexpr std::ptrdiff_t most_open = 20'000;
  std::ptrdiff_t open = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    for (const char c : text[i]) {
      open = std::max<std::ptrdiff_t>(0, open + (c == '[' || c == '{') - (c == ']' || c == '}'));
      if (open > most_open) throw too_deep(source, i + 1);
    }
    joined << text[i] << '\n';
  }
  tree_builder tree(source);
  try {
    YAML::Parser events(joined);
    while (events.HandleNextDocument(tree)) {
    }
  } catch (const YAML::Exception& cause) {
    throw source.error_at(line_of(cause.mark), "damaged YAML: " + excerpt(cause.msg, 80));
  }
  return interpreter(source).read(tree.documents);
}

}  // namespace polrad::detail::hepdata
