/// The lepton, the target and the hadron that a table names.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/row_parser.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/target_names.hpp>
#include <polrad/runtime/point.hpp>

namespace polrad::detail::by_name {

/// A table's word as the value of an option.
struct stated_name {
  std::string value{};  ///< empty if it is unknown
  std::string doubt{};
  bool has_charge = true;  ///< for a lepton
};

/// In lower case without spaces and markup, with a charge as + or - at its end.
inline std::string particle_spelling(std::string_view word) {
  std::string name = lower_case(word);
  using spelling = std::pair<std::string_view, std::string_view>;
  for (const auto& [from, to] : {spelling{"\xCE\xBC", "mu"},
                                 {"\xC2\xB5", "mu"},
                                 {"\xCF\x80", "pi"},
                                 {"\xE2\x88\x92", "-"},
                                 {"\xE2\x81\xBB", "-"},
                                 {"\xE2\x81\xBA", "+"},
                                 {"minus", "-"},
                                 {"plus", "+"},
                                 {"positron", "e+"},
                                 {"electron", "e-"},
                                 {"antimuon", "mu+"},
                                 {"muon", "mu"},
                                 {"pion", "pi"},
                                 {"kaon", "k"},
                                 {"antiproton", "pbar"},
                                 {"proton", "p"}}) {
    if (const std::size_t at = name.find(from); at != name.npos) name.replace(at, from.size(), to);
  }
  std::erase_if(
      name, [](char c) { return std::string_view(" _^${}\\").find(c) != std::string_view::npos; });
  return name;
}

inline stated_name stated_lepton(std::string_view word) {
  std::string name = particle_spelling(word);
  const bool has_charge = name.ends_with('-') || name.ends_with('+');
  if (name.ends_with('-')) name.pop_back();
  const std::vector<std::string> known = names_of(leptons);
  return {std::count(known.begin(), known.end(), name) > 0 ? name : "", "", has_charge};
}

inline stated_name stated_hadron(std::string_view word) {
  const std::string name = particle_spelling(word);
  const std::vector<std::string> known = names_of(hadrons);
  return {std::count(known.begin(), known.end(), name) > 0 ? name : ""};
}

inline stated_name stated_target(std::string_view word) {
  // The first is the global fits' name, and the second Hall C's.
  if (word == "h")
    return {"he3", "the table's target h is taken for helium-3; --target says otherwise"};
  if (lower_case(word) == "h2")
    return {"p", "the table's target H2 is taken for hydrogen; --target says otherwise"};
  std::string name = canonical(word);
  using spelling = std::pair<std::string_view, std::string_view>;
  for (const auto& [from, to] : {spelling{"proton", "p"},
                                 {"hydrogen", "p"},
                                 {"neutron", "n"},
                                 {"deut", "d"},
                                 {"deuteron", "d"},
                                 {"deuterium", "d"},
                                 {"tritium", "h3"},
                                 {"triton", "h3"},
                                 {"helium3", "he3"},
                                 {"helium4", "he4"},
                                 {"carbon", "c"}}) {
    if (name == from) name = to;
  }
  try {
    return {plain_target_name(name), doubt_about_target(word)};
  } catch (const argument_error&) {
    return {};
  }
}

/// One of the three: the table's word is used where the option is not given, and warns where it
/// contradicts it.
class stated_particle {
 public:
  stated_particle(const runtime::configuration& options, std::string option,
                  stated_name (*read)(std::string_view), std::string runtime::point::*member)
      : option_(std::move(option)), read_(read), member_(member) {
    if (!options.has(option_) || !options.given(option_)) return;
    given_ = option_ == "target" ? plain_target_name(options.text(option_)) : options.text(option_);
  }

  const std::string& option() const { return option_; }
  bool is_open() const { return given_.empty(); }
  const std::string& value_in(const runtime::row& row) const { return row.at.*member_; }

  void apply(const std::string& word, runtime::row& into) {
    if (is_placeholder(word)) return;
    if (word != last_word_) last_ = read_(last_word_ = word);
    if (!is_open()) {
      if (!agrees()) {
        into.warnings.push_back("--" + option_ + ' ' + given_ +
                                " is used, though the table names " +
                                (last_.value.empty() ? "something else" : last_.value));
      }
    } else if (last_.value.empty()) {
      if (into.problem.empty())
        into.problem =
            "the table's " + option_ + ' ' + excerpt(word) + " is not available; give --" + option_;
    } else {
      into.at.*member_ = last_.value;
      if (!last_.doubt.empty()) into.warnings.push_back(last_.doubt);
    }
  }

 private:
  bool agrees() const {
    if (last_.value.empty()) return false;
    if (option_ != "target")
      return given_ == last_.value || (!last_.has_charge && given_ == last_.value + '+');
    if (is_compound_target(given_) || is_compound_target(last_.value)) return given_ == last_.value;
    // An element agrees with its isotopes.
    const nucleus<spin::half> own = content_of(choose_target(given_));
    const nucleus<spin::half> other = content_of(choose_target(last_.value));
    const bool is_element =
        other.a > 4 && last_.value.find_first_of(decimal_digits) == std::string::npos;
    return own.z == other.z && (own.a == other.a || is_element);
  }

  std::string option_;
  stated_name (*read_)(std::string_view);
  std::string runtime::point::*member_;
  std::string given_;
  std::string last_word_;
  stated_name last_;
};

}  // namespace polrad::detail::by_name
