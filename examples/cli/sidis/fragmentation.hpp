#pragma once

#include <string>

#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad::cli {

/// Any fragmentation functions, with what they declare.
struct any_fragmentation : detail::any_partons {
  model_info declared;

  model_info info() const { return declared; }
};

/// The value of `--fragmentation`. Throws `argument_error` or `file_error`.
any_fragmentation choose_fragmentation(const std::string& name, hadron detected);

}  // namespace polrad::cli
