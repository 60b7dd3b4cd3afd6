#include <doctest/doctest.h>

#include <string>

#include <polrad/io/detail/number.hpp>

using polrad::detail::may_group_thousands;
using polrad::detail::parse_number;

TEST_CASE("numbers are read however they are spelled") {
  for (const std::string text : {"0.01", ".01", "+0.01", "1e-2", "1E-02", "1.d-2", "1.0D-02",
                                 "0,01", "1,0e-2", "1e−2", "0.0001d+2"}) {
    CAPTURE(text);
    CHECK(parse_number(text) == 0.01);
  }
  CHECK(parse_number("−2.5") == -2.5);
  CHECK(parse_number("–2,5") == -2.5);
}

TEST_CASE("text that is not one finite number is refused") {
  for (const std::string text : {"", "+", "-", "+-1", "++1", "nan", "inf", "-inf", "1e999", "0x10",
                                 "1.2.3", "1,234.5", "1 2", "1e", "10%", "27.6GeV", "0.1-0.2"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_number(text).has_value());
  }
  CHECK_FALSE(parse_number(std::string(200, '1') + ",5").has_value());
}

TEST_CASE("only a mark before three digits may group thousands") {
  for (const char* text : {"1,234", "27.600", "-999,000"}) CHECK(may_group_thousands(text));
  for (const char* text : {"0,234", "1,23", "1,2345", "1234,567", "-,234", "1.2e3", "12345"}) {
    CHECK_FALSE(may_group_thousands(text));
  }
}
