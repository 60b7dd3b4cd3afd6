#pragma once

#include <string>
#include <variant>

#include <polrad/targets/target.hpp>

namespace polrad::cli {

/// One alternative for each kind of target that has models of its own.
using any_target = std::variant<proton, deuteron, helium3, nucleus<spin::zero>>;

/// The value of `--target`: p, d, he3, c, o, or a nuclide such as cu63, Cu-63 or 63Cu. Throws
/// `argument_error` for anything else.
any_target choose_target(const std::string& name);

}  // namespace polrad::cli
