/// An LHAPDF set by its name, SET or SET:MEMBER, or SET/MEMBER as LHAPDF writes it.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>

#include <polrad/io/lhapdf.hpp>

namespace polrad::detail::by_name {

struct lhapdf_member {
  std::string set;
  int number = 0;
};

inline bool is_member_number(const std::string& text) {
  return !text.empty() && text.size() <= 6 && text.find_first_not_of("0123456789") == text.npos;
}

inline lhapdf_member split_member(const std::string& text) {
  const std::size_t slash = text.rfind('/');
  std::error_code ignored;
  if (slash != std::string::npos && is_member_number(text.substr(slash + 1)) &&
      !std::filesystem::exists(text, ignored)) {
    return {text.substr(0, slash), std::stoi(text.substr(slash + 1))};
  }
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos || text.find('/', colon) != std::string::npos) return {text};
  const std::string number = text.substr(colon + 1);
  if (!is_member_number(number)) {
    throw argument_error("the member of an LHAPDF set is a number from 0 up; not " +
                         excerpt(number));
  }
  return {text.substr(0, colon), std::stoi(number)};
}

inline lhapdf_set open_set(const std::string& text) {
  const lhapdf_member member = split_member(text);
  return read_lhapdf(member.set, member.number);
}

/// Why the text names no folder, or nothing if it does.
inline std::optional<std::string> lhapdf_absence(const std::string& set) {
  try {
    lhapdf::find_folder(split_member(set).set);
    return std::nullopt;
  } catch (const error& cause) {
    return cause.what();
  }
}

}  // namespace polrad::detail::by_name
