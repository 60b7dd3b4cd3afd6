#pragma once

#include <doctest/doctest.h>

#include <concepts>
#include <string>

namespace polrad::test {

/// Compares equal to values within a relative `tolerance`, however small they are.
inline doctest::Approx near(double value, double tolerance) {
  return doctest::Approx(value).epsilon(tolerance).scale(0);
}

/// Checks that `action` throws an `Error` whose message holds `words`.
template <class Error, std::invocable Action>
void check_refusal(const std::string& words, const Action& action) {
  std::string message = "nothing was thrown";
  try {
    static_cast<void>(action());
  } catch (const Error& cause) {
    message = cause.what();
  }
  INFO("expected '", words, "' in: ", message);
  CHECK(message.find(words) != std::string::npos);
}

}  // namespace polrad::test
