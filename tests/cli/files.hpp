// The files that the command writes.
#pragma once

#include <algorithm>
#include <boost/property_tree/detail/rapidxml.hpp>
#include <filesystem>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "cli/command.hpp"

namespace polrad::test {

/// A folder for the command to write to.
struct output_folder : scratch_folder {
  std::string word(const std::string& name) const { return shell_word((path() / name).string()); }
  std::string text(const std::string& name) const { return file_text(path() / name); }
  std::ptrdiff_t size() const {
    return std::distance(std::filesystem::directory_iterator(path()), {});
  }
};

/// An SVG file as an XML parser sees it. Throws if it is not well formed.
class svg_picture {
  using node = boost::property_tree::detail::rapidxml::xml_node<>;

 public:
  explicit svg_picture(const std::string& text) : source(text) {
    namespace xml = boost::property_tree::detail::rapidxml;
    std::string buffer = text;
    xml::xml_document<> document;
    document.parse<xml::parse_validate_closing_tags>(buffer.data());
    const node* root = document.first_node("svg");
    if (root == nullptr) throw std::runtime_error("no svg element");
    visit(*root, false);
  }

  /// Whether one text reads like this, superscripts and subscripts put in line.
  bool shows(std::string text) const {
    std::erase(text, ' ');
    return std::find(texts_.begin(), texts_.end(), text) != texts_.end();
  }

  /// x, y, x, y, … in pixels, of each line in the panels.
  const std::vector<std::vector<double>>& curves() const { return curves_; }

  std::string source;

 private:
  static std::string content(const node& parent) {
    std::string text = parent.first_node() == nullptr ? parent.value() : "";
    for (const node* child = parent.first_node(); child != nullptr; child = child->next_sibling())
      text += content(*child);
    std::erase(text, ' ');
    return text;
  }

  void visit(const node& parent, bool in_panel) {
    for (const node* child = parent.first_node(); child != nullptr; child = child->next_sibling()) {
      const std::string name = child->name();
      if (name == "text") texts_.push_back(content(*child));
      if (name == "g") visit(*child, true);
      if (name != "path") continue;
      std::string outline = child->first_attribute("d")->value();
      if (contains(outline, "nan") || contains(outline, "inf")) throw std::runtime_error(outline);
      if (!in_panel || !contains(outline, "L")) continue;
      std::replace(outline.begin(), outline.end(), 'L', ' ');
      std::istringstream numbers(outline.substr(1));
      curves_.emplace_back(std::istream_iterator<double>(numbers), std::istream_iterator<double>());
    }
  }

  std::vector<std::string> texts_;
  std::vector<std::vector<double>> curves_;
};

}  // namespace polrad::test
