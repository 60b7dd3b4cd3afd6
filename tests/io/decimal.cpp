// The reader that stands in for from_chars, whichever standard library runs the test.
#include <doctest/doctest.h>

#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>
#include <string>

#include <polrad/io/detail/number.hpp>

using polrad::detail::read_decimal;
using polrad::detail::read_decimal_with_strtod;

TEST_CASE("the reader without from_chars rounds correctly") {
  CHECK(read_decimal_with_strtod("9007199254740993") == 0x1p53);  // a tie goes to even
  CHECK(read_decimal_with_strtod("9007199254740993.00000000000000000000001") == 0x1p53 + 2);
  CHECK(read_decimal_with_strtod("-4.9406564584124654e-324") == -0x1p-1074);
  CHECK(read_decimal_with_strtod("1.7976931348623157E+308") == std::numeric_limits<double>::max());
  CHECK(read_decimal_with_strtod("0." + std::string(400, '0') + "25e401") == 2.5);
  CHECK(read_decimal_with_strtod("0e99999999999999999999999") == 0);

  std::mt19937_64 random(3);
  int wrong = 0;
  for (int n = 0; n < 20000; ++n) {
    const auto value = std::bit_cast<double>(random());
    if (!std::isfinite(value)) continue;
    std::array<char, 40> text{};
    char* end = std::to_chars(text.data(), text.data() + text.size(), value).ptr;
    wrong += read_decimal_with_strtod({text.data(), end}) == value ? 0 : 1;
  }
  CHECK(wrong == 0);
}

TEST_CASE("the reader without from_chars refuses what from_chars refuses") {
  for (const char* text :
       {"", "-", ".", "-.e1", "+1", " 1", "1 ", "1e", "1e+", "1e+-1", "1,5", "1.2.3", "0x10", "inf",
        "nan", "1e309", "1e-400", "1e99999999999999999999"}) {
    CAPTURE(text);
    CHECK_FALSE(read_decimal_with_strtod(text).has_value());
  }
#ifdef __cpp_lib_to_chars
  std::mt19937_64 random(4);
  const std::string letters = "00123456789..eE+-x,";
  for (int n = 0; n < 20000; ++n) {
    std::string text(1 + random() % 7, ' ');
    for (char& c : text) c = letters[random() % letters.size()];
    CAPTURE(text);
    CHECK(read_decimal_with_strtod(text) == read_decimal(text));
  }
#endif
}
