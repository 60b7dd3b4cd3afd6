/// The rules by which polrad reads text and shows it in messages, for a reader of your own.
#pragma once

#include <cstddef>
#include <istream>
#include <string>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/io/detail/text.hpp>
#include <polrad/io/detail/text_decoder.hpp>

namespace polrad::io {

/// `parse_number(text)` reads all of it as a finite number, whatever the locale, or gives nothing.
using detail::parse_number;

/// `exact_text(value)` is the shortest text that reads back as the same number.
using detail::exact_text;

/// `leading_space(text)` is the length in bytes of its first character if that is a space, those of
/// Unicode included. `trim(text)` drops all such from both ends.
using detail::leading_space;
using detail::trim;

/// `lower_case(text)` changes the letters of ASCII alone, whatever the locale.
using detail::lower_case;

/// `excerpt(text)` is a user's text as a message may show it: short, printable and quoted.
using detail::excerpt;

/// `without_formulas(text)` defuses what a spreadsheet would execute after a comma or a semicolon.
using detail::without_formulas;

/// `open_input(path)` opens a file, or throws `file_error` with the reason.
using detail::open_input;

/// All of a stream, with UTF-16 turned into UTF-8 and without a byte-order mark. `name` stands for
/// it in messages. Throws `file_error` unless it is text of at most so many MiB.
inline std::string read_text(std::istream& in, const std::string& name, std::size_t most_mib) {
  detail::text_decoder decoder(in, name);
  std::string text;
  while (decoder.append_to(text)) {
    if (decoder.bytes_read() > most_mib << 20)
      throw file_error(name + ": it is larger than " + std::to_string(most_mib) + " MiB");
  }
  if (text.find('\0') != std::string::npos) throw file_error(name + ": this is not text");
  return text;
}

}  // namespace polrad::io
