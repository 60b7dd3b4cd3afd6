#include "text.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <vector>

#include "../utf8.hpp"

namespace polrad::cli::plot {
namespace {

constexpr double script_scale = 0.72;

/// A stretch of text in one style.
struct run {
  std::string text;
  bool italic = false;
  int level = 0;  ///< 1 in a superscript, −1 in a subscript.
};

std::vector<run> parse(std::string_view markup) {
  std::vector<run> runs(1);
  for (std::size_t i = 0; i < markup.size(); ++i) {
    const char c = markup[i];
    const bool italic = runs.back().italic;
    const int level = runs.back().level;
    if (c == '*') {
      runs.push_back({"", !italic, level});
    } else if ((c == '^' || c == '_') && markup.substr(i + 1).starts_with('{')) {
      runs.push_back({"", italic, c == '^' ? 1 : -1});
      ++i;
    } else if (c == '}') {
      runs.push_back({"", italic, 0});
    } else {
      if (c == '\\' && i + 1 < markup.size()) ++i;
      runs.back().text += markup[i];
    }
  }
  std::erase_if(runs, [](const run& each) { return each.text.empty(); });
  return runs;
}

std::string escaped(std::string_view text) {
  std::string xml;
  for (const char c : valid_utf8(text))
    xml += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string_view(&c, 1);
  return xml;
}

std::string formatted(double value, std::chars_format format, int precision) {
  std::array<char, 400> text;
  return {text.data(),
          std::to_chars(text.data(), text.data() + text.size(), value, format, precision).ptr};
}

}  // namespace

std::string fixed_text(double value, int decimals) {
  return formatted(value, std::chars_format::fixed, decimals);
}

std::string verbatim(std::string_view text) {
  std::string markup;
  for (const char c : text) {
    if (std::string_view("*^_{}\\").find(c) != std::string_view::npos) markup += '\\';
    markup += c;
  }
  return markup;
}

std::string number_text(double value, int digits) {
  const std::string sign = value < 0 ? "−" : "";
  const std::string text = formatted(std::abs(value), std::chars_format::general, digits);
  const std::size_t e = text.find('e');
  if (e == std::string::npos) return sign + text;
  const std::string mantissa = text.substr(0, e);
  const int exponent = std::stoi(text.substr(e + 1));
  return sign + (mantissa == "1" ? "" : mantissa + "×") + "10^{" + (exponent < 0 ? "−" : "") +
         std::to_string(std::abs(exponent)) + "}";
}

std::string to_svg(std::string_view markup, double size) {
  std::string svg;
  double offset = 0;  // `dy`, because not every viewer knows `baseline-shift`
  for (const run& each : parse(markup)) {
    const double wanted = size * (each.level > 0 ? -0.38 : each.level < 0 ? 0.22 : 0);
    std::string style = each.italic ? R"( font-style="italic")" : "";
    if (each.level != 0) style += " font-size=\"" + fixed_text(script_scale * size, 1) + '"';
    if (wanted != offset) style += " dy=\"" + fixed_text(wanted - offset, 2) + '"';
    offset = wanted;
    svg += style.empty() ? escaped(each.text)
                         : "<tspan" + style + '>' + escaped(each.text) + "</tspan>";
  }
  return svg;
}

double text_width(std::string_view markup, double size) {
  double width = 0;
  for (const run& each : parse(markup)) {
    for (const char c : each.text) {
      if ((static_cast<unsigned char>(c) & 0xC0U) == 0x80) continue;
      const bool narrow = std::string_view(" .,:;()/iljtfr-").find(c) != std::string_view::npos;
      width += (narrow ? 0.36 : 0.66) * (each.level == 0 ? 1 : script_scale);
    }
  }
  return width * size;
}

}  // namespace polrad::cli::plot
