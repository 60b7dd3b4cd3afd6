#pragma once

#include <string>
#include <string_view>

namespace polrad::cli {

/// `text` with U+FFFD for each byte that is not part of a character of UTF-8 that XML allows, and
/// for each byte below the space.
std::string valid_utf8(std::string_view text);

}  // namespace polrad::cli
