#include <doctest/doctest.h>

#include <sstream>
#include <string>
#include <vector>

#include <polrad/io/detail/line_reader.hpp>

namespace {

using polrad::detail::line_reader;
using polrad::detail::text_decoder;
using line_list = std::vector<std::string>;

line_list lines_of(const std::string& bytes) {
  std::istringstream in(bytes);
  line_reader reader(in, "sample");
  line_list lines;
  while (const auto line = reader.next()) lines.emplace_back(*line);
  CHECK(reader.line_number() == lines.size());
  return lines;
}

std::string decoding_error(const std::string& bytes) {
  try {
    lines_of(bytes);
  } catch (const polrad::file_error& error) {
    return error.what();
  }
  return "no error";
}

std::string utf16_bytes(const std::u16string& text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

}  // namespace

TEST_CASE("lines end in LF, CRLF, CR or the end of the file") {
  for (const char* text : {"a\n\nb\n", "a\r\n\r\nb\r\n", "a\r\rb\r", "a\n\r\nb", "\uFEFFa\n\nb"}) {
    CHECK(lines_of(text) == line_list{"a", "", "b"});
  }
  CHECK(lines_of("").empty());
}

TEST_CASE("UTF-16 is decoded, with or without a byte-order mark") {
  for (const bool big_endian : {false, true}) {
    for (const std::u16string mark : {u"", u"\uFEFF"}) {
      CHECK(lines_of(utf16_bytes(mark + u"x,Q²\r\n−1,𝜃\r\n", big_endian)) ==
            line_list{"x,Q²", "−1,𝜃"});
    }
  }
}

TEST_CASE("UTF-16 that is cut or broken does not pass as sound text") {
  CHECK(lines_of(utf16_bytes(u"\uFEFF0.1", false) + "5") == line_list{"0.1\uFFFD"});
  CHECK(lines_of(utf16_bytes({0xFEFF, u'1', 0xD800, u'2', 0xDC00}, false)) ==
        line_list{"1\uFFFD2\uFFFD"});
}

TEST_CASE("a line ending or a character may straddle two blocks") {
  for (std::size_t shift = 0; shift < 6; ++shift) {
    const std::string first(text_decoder::block_size - shift, 'a');
    CHECK(lines_of(first + "\r\nb\r\n") == line_list{first, "b"});

    const std::size_t half = text_decoder::block_size / 2 - shift;
    CHECK(lines_of(utf16_bytes(std::u16string(half, u'a') + u"𝜃\r\nb", false)) ==
          line_list{std::string(half, 'a') + "𝜃", "b"});
  }
}

TEST_CASE("peeking consumes nothing") {
  std::istringstream in("a\nb\nc\n");
  line_reader reader(in, "sample");
  CHECK(reader.peek(1) == "b");
  CHECK_FALSE(reader.peek(3).has_value());
  CHECK(reader.next() == "a");
  reader.skip(1);
  CHECK(reader.next() == "c");
  CHECK(reader.line_number() == 3);
}

TEST_CASE("a line beyond the limit is refused without reading it all") {
  const std::string longest(line_reader::max_line_length, 'a');
  CHECK(lines_of(longest + "\n") == line_list{longest});
  CHECK(decoding_error("\n" + longest + "a\n") ==
        "sample, line 2: the line is longer than 65536 bytes");

  std::istringstream in(std::string(100 * line_reader::max_line_length, 'a'));
  line_reader reader(in, "sample");
  CHECK_THROWS_AS(reader.next(), polrad::file_error);
  CHECK(in.good());
}

TEST_CASE("files that are not text are named for what they are") {
  CHECK(decoding_error("PK\3\4 and more").find("save the table as CSV") != std::string::npos);
  CHECK(decoding_error("\x1F\x8B\x08").find("gzip") != std::string::npos);
  CHECK(decoding_error({'\xFF', '\xFE', 0, 0, 'x', 0, 0, 0}).find("UTF-32") != std::string::npos);
  CHECK(decoding_error(std::string(100, '\0')).find("binary") != std::string::npos);
  CHECK_THROWS_AS(polrad::detail::open_input(POLRAD_SOURCE_DIR), polrad::file_error);
  CHECK_THROWS_AS(polrad::detail::open_input(POLRAD_SOURCE_DIR "/absent.csv"), polrad::file_error);
}
