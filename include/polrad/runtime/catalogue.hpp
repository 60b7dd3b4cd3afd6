/// The targets and models that have names. Valid C++17.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad::runtime {

struct named_target {
  std::string name;    ///< in its plainest spelling, such as `d`, `cu63` or `cu`
  std::string symbol;  ///< of the element, such as `Cu`; `n` for the neutron
  int z = 0;
  int a = 0;
  double nucleons =
      0;  ///< `a`, or the atomic weight of a natural element, whose `a` is the nearest
};

/// What a value of the option `target` stands for. Throws `argument_error` if nothing.
POLRAD_RUNTIME_API named_target find_target(std::string_view name);

/// Whether it stands for several nuclei, such as `nh3`. `find_target` refuses those.
POLRAD_RUNTIME_API bool is_compound(std::string_view target);

/// One value of an option that chooses models.
struct catalogue_entry {
  std::string option;   ///< such as `f2`
  std::string name;     ///< FILE or SET[:MEMBER] at its end stands for the user's text
  std::string targets;  ///< such as "d, he3, nuclei"
  std::string remark;   ///< what the model's own declarations do not say

  /// Of a single model, in words.
  std::string range{};
  std::string citation{};

  /// Of a set: its models, with each kind of target as the key.
  std::vector<note> contents{};
};

/// In the order in which the options apply.
POLRAD_RUNTIME_API std::vector<catalogue_entry> catalogue();

}  // namespace polrad::runtime

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/catalogue.hpp>
#endif
