/// HEPData's reaction, such as `MU+ DEUT --> MU+ PI+ X`.
#pragma once

#include <cstddef>
#include <sstream>
#include <string>
#include <vector>

#include <polrad/io/detail/column.hpp>
#include <polrad/io/detail/hepdata/table.hpp>

namespace polrad::detail::hepdata {

/// Each is empty where the table does not say. Where its columns differ, it holds all with `/`
/// between.
struct reaction {
  std::string lepton;
  std::string target;
  std::string hadron;
  std::string current;  ///< `cc` if a neutrino leaves

  void add(const std::string& text) {
    std::istringstream in(lower_case(text));
    std::vector<std::string> words;
    for (std::string word; in >> word;) words.push_back(word);
    if (words.size() < 4 || !words[2].ends_with('>')) return;
    include(lepton, words[0]);
    include(target, words[1]);
    if (words[3].starts_with("nu")) current = "cc";
    if (words.size() == 6 && words[5] == "x") include(hadron, words[4]);
  }

 private:
  static void include(std::string& all, const std::string& word) {
    if (('/' + all + '/').find('/' + word + '/') == all.npos)
      all += (all.empty() ? "" : "/") + word;
  }
};

inline bool names_reaction(const heading& head) {
  const std::string name = canonical(head.name);
  return name == "re" || name == "reaction" || name.starts_with("re(");
}

/// That of one row: from an independent variable, or else from the qualifiers of `measured`.
inline reaction reaction_of(const table& from, const std::vector<const variable*>& measured,
                            std::size_t row) {
  reaction found;
  for (const variable& each : from.independent) {
    if (names_reaction(each.head)) found.add(each.entries[row].value);
  }
  if (!found.lepton.empty()) return found;
  for (const variable* each : measured) {
    for (const qualifier& own : each->qualifiers) {
      if (names_reaction(own.head)) found.add(own.given.value);
    }
  }
  return found;
}

}  // namespace polrad::detail::hepdata
