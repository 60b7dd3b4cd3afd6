// Text in a figure. Its markup is *italic*, ^{superscript} and _{subscript}; a backslash takes
// the meaning from the next character.
#pragma once

#include <string>
#include <string_view>

namespace polrad::cli::plot {

/// Markup that shows `text` as it is. Anything that a user typed goes through this.
std::string verbatim(std::string_view text);

/// Markup for a number with up to `digits` significant digits, a true minus sign, and a power of
/// ten where it is very large or small.
std::string number_text(double value, int digits = 6);

/// The content of an SVG `text` element of font size `size`. Bytes that XML forbids, or that are
/// not UTF-8, become U+FFFD.
std::string to_svg(std::string_view markup, double size);

/// A generous estimate of the width, since the viewer chooses the font.
double text_width(std::string_view markup, double size);

/// `value` with a fixed number of decimals, whatever the locale.
std::string fixed_text(double value, int decimals);

}  // namespace polrad::cli::plot
