#pragma once

#include <string>

#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad::cli {

using any_fragmentation = runtime_model<partons>;

/// The value of `--fragmentation`. Throws `argument_error` or `file_error`.
any_fragmentation choose_fragmentation(const std::string& name, hadron detected);

}  // namespace polrad::cli
