/// The unit or the scale that a column of measured values states in its name.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

struct stated_scale {
  std::string name;   ///< the heading without its unit and scale, in lower case
  double factor = 1;  ///< to a plain number, or to nb and GeV

  enum class percent { no, in_front, behind };
  percent in_percent = percent::no;  ///< not part of `factor`, since an error's may be relative

  /// For a cross section: `dxdy`, `dxdq2` or `domega-de`, and `nucleon` or `nucleus` if it says so.
  std::string cross_section{};
  std::string per{};

  bool understood = true;

  bool is_plain() const {
    return understood && factor == 1 && in_percent == percent::no && cross_section.empty();
  }
};

/// Takes a heading apart. What looks like a unit or a scale and is not one of these is not
/// `understood`: a percent sign, ppm, a negative power of ten, or barns over sr and GeV or over
/// GeV².
class scale_reader {
 public:
  explicit scale_reader(std::string_view heading) : rest_(lower_case(trim(heading))) {
    for (const auto& [from, to] : spellings) {
      for (std::size_t at = 0; (at = rest_.find(from, at)) != rest_.npos; at += to.size())
        rest_.replace(at, from.size(), to);
    }
    read_percent();
    if (take_word("ppm")) found.factor *= 1e-6;
    read_cross_section();
    read_power_of_ten();
    for (const std::string_view unit : {"gev", "mev", "sr", "fm", "cm", "permil", "ppb"})
      found.understood = !take_word(unit) && found.understood;
    for (const std::string_view multiplier : {"100", "*10", "10*", "x10"})
      found.understood = found.understood && rest_.find(multiplier) == rest_.npos;

    // What held the unit goes too.
    for (std::size_t open = 0; (open = rest_.find_first_of("([", open)) != rest_.npos; ++open) {
      const std::size_t close = rest_.find_first_not_of(" /*x.^-12", open + 1);
      if (close != rest_.npos && (rest_[close] == ')' || rest_[close] == ']'))
        rest_.replace(open, close + 1 - open, " ");
    }
    take_word("in");
    found.name = rest_.substr(0, rest_.find_last_not_of(" _/*,") + 1);
  }

  stated_scale found;

 private:
  static constexpr std::pair<std::string_view, std::string_view> spellings[] = {
      {"\xC2\xB5", "u"},
      {"\xCE\xBC", "u"},
      {"\xB5", "u"},
      {"\\mu ", "u"},
      {"\\mu", "u"},
      {"\xC3\x97", "x"},
      {"\\times", "x"},
      {"\\cdot", "*"},
      {"\xC2\xB7", "*"},
      {"\xE2\x88\x92", "-"},
      {"\xE2\x81\xBB", "^-"},
      {"\xC2\xB9", "1"},
      {"\xC2\xB2", "2"},
      {"\xC2\xB3", "3"},
      {"\xB2", "2"},
      {"**", "^"},
      {"$", ""},
      {"{", ""},
      {"}", ""},
      {"\\%", "%"},
      {"percent", "%"},
      {"pct", "%"},
      {"barns", "b"},
      {"barn", "b"},
      {"micro", "u"},
      {"mub", "ub"},
      {"srgev", "sr gev"},
      {"srmev", "sr mev"},
      {"gevsr", "gev sr"},
      {"mevsr", "mev sr"},
      {"gev/c)", "gev)"}};

  static bool is_letter(char c) { return c >= 'a' && c <= 'z'; }

  std::size_t find_word(std::string_view word, std::size_t from = 0) const {
    for (std::size_t at = from; (at = rest_.find(word, at)) != rest_.npos; ++at) {
      if ((at == 0 || !is_letter(rest_[at - 1])) && !is_letter(rest_[at + word.size()])) return at;
    }
    return rest_.npos;
  }

  bool take_word(std::string_view word) {
    const std::size_t at = find_word(word);
    if (at != rest_.npos) rest_.erase(at, word.size());
    return at != rest_.npos;
  }

  void read_percent() {
    const std::size_t at = rest_.find('%');
    if (at == rest_.npos) return;
    const bool in_front = rest_.find_first_not_of("* ") == at && at + 1 < rest_.size();
    found.in_percent = in_front ? stated_scale::percent::in_front : stated_scale::percent::behind;
    rest_.erase(at, 1);
  }

  /// `e-2`, `1e-2`, `10^-2` and `x10-2` are units. A positive power may as well be a factor that
  /// the values already hold.
  void read_power_of_ten() {
    for (const std::string_view lead : {"10^", "10", "1e", "e"}) {
      for (std::size_t at = 0; (at = rest_.find(lead, at)) != rest_.npos; ++at) {
        const char before = at == 0 ? ' ' : rest_[at - 1];
        if (lead == "e" ? is_letter(before) : is_digit(before) && lead != "10^") continue;
        const std::size_t start = at + lead.size();
        const std::size_t digits = start + (rest_[start] == '-' || rest_[start] == '+' ? 1 : 0);
        if (!is_digit(rest_[digits]) || (digits == start && lead != "10^" && lead != "1e"))
          continue;
        const std::size_t end = digits + (is_digit(rest_[digits + 1]) ? 2 : 1);
        // In front of the name, as in 10^-2 A1, it is a factor.
        found.understood = found.understood && rest_[start] == '-' && !is_digit(rest_[end]) &&
                           (at > 0 || end == rest_.size());
        found.factor *= std::pow(10.0, -std::stoi(rest_.substr(digits, end - digits)));
        const std::size_t from = before == 'x' || before == '*' ? at - 1 : at;
        rest_.erase(from, end - from);
        return;
      }
    }
  }

  void read_cross_section() {
    constexpr std::pair<std::string_view, double> areas[] = {
        {"mb", 1e6},  {"ub", 1e3}, {"nb", 1},     {"pb", 1e-3},
        {"fb", 1e-6}, {"b", 1e9},  {"cm2", 1e33}, {"cm^2", 1e33}};
    for (const auto& [name, nanobarns] : areas) {
      const std::size_t at = find_word(name);
      // Outside brackets or before a digit, these are names such as b1 or Pb_u.
      if (at == rest_.npos || is_digit(rest_[at + name.size()])) continue;
      const std::size_t open = rest_.find_first_of("([");
      const bool alone =
          name.size() > 1 && (at + name.size() == rest_.size() || rest_[at + name.size()] == '/');
      if (!(open < at || alone)) continue;
      found.factor *= nanobarns;
      std::string denominator = rest_.substr(at + name.size());
      rest_.erase(at);
      const auto unclosed = [this](char first, char last) {
        return std::count(rest_.begin(), rest_.end(), first) >
               std::count(rest_.begin(), rest_.end(), last);
      };
      rest_ += unclosed('(', ')') ? ")" : unclosed('[', ']') ? "]" : "";
      return read_denominator(std::move(denominator));
    }
  }

  void read_denominator(std::string text) {
    const bool divides = text.find('/') != text.npos;
    std::erase_if(text, [](char c) {
      return std::string_view(" /()[]*.,^-_!").find(c) != std::string_view::npos;
    });
    const auto take = [&text](std::string_view word) {
      const std::size_t at = text.find(word);
      if (at != text.npos) text.erase(at, word.size());
      return at != text.npos;
    };
    for (const char* whole : {"nucleon", "nucleus"}) {
      if (take(whole)) found.per = whole;
    }
    while (take("per") || take("1")) {
    }
    const bool per_angle = take("sr") || take("ser") || take("str");
    const bool per_mev = take("mev");
    const int power = !per_mev && !take("gev") ? 0 : take("2") ? 2 : 1;
    if (per_mev) found.factor *= std::pow(1e3, power);
    found.cross_section = power == 0 ? "dxdy" : power == 1 ? "domega-de" : "dxdq2";
    found.understood =
        text.empty() && per_angle == (power == 1) && (power > 0 || !divides || !found.per.empty());
  }

  std::string rest_;
};

inline stated_scale read_scale(std::string_view heading) { return scale_reader(heading).found; }

}  // namespace polrad::detail
