/// Targets by name.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>

#include <polrad/io/detail/nuclide_names.hpp>
#include <polrad/runtime/detail/choice.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail::by_name {

/// One alternative for each kind of target that has models of its own. The last two are polarized
/// lithium and nitrogen.
using any_target = std::variant<proton, neutron, deuteron, tritium, helium3, nucleus<spin::zero>,
                                nucleus<spin::half>, nucleus<spin::one>>;

/// Of the first six.
inline constexpr std::array<std::string_view, 6> target_kind_names{"p",  "n",   "d",
                                                                   "h3", "he3", "nuclei"};

inline nucleus<spin::half> content_of(const any_target& target) {
  return std::visit([](const auto& t) { return nucleon_content(t); }, target);
}

inline spin spin_of(const any_target& target) {
  return std::visit([](const auto& t) { return t.spin; }, target);
}

/// Whether a value of `target` stands for several nuclei; `cell` for all those of the cell file.
inline bool is_compound_target(std::string_view name) {
  constexpr std::array<std::string_view, 10> names{"nh3", "nd3",  "lih",  "lid",  "ch2",
                                                   "h2o", "6lid", "6lih", "7lih", "cell"};
  return std::count(names.begin(), names.end(), lower_case(name)) > 0;
}

/// A value of `target` that is one nucleus.
struct target_choice {
  any_target target;
  std::string name;  ///< the plainest spelling
  double nucleons;   ///< in the mean, for a natural element
};

/// Throws `argument_error` for an unknown name.
inline target_choice find_target_choice(std::string_view name) {
  const auto [symbol, mass_number] = split_nuclide(name);
  const std::string plain = symbol + mass_number;
  const auto is = [&plain](std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), plain) != names.end();
  };
  if (is({"p", "h1", "h", "lh2"})) return {proton{}, "p", 1};
  if (is({"n"})) return {neutron{}, "n", 1};
  if (is({"d", "h2", "d2", "ld2"})) return {deuteron{}, "d", 2};
  if (is({"h3", "t"})) return {tritium{}, "h3", 3};
  if (is({"he3"})) return {helium3{}, "he3", 3};
  if (is({"c", "c12"})) return {nucleus<spin::zero>(carbon{}), "c", 12};
  if (is({"o", "o16"})) return {nucleus<spin::zero>(oxygen{}), "o", 16};

  const std::string given = "--target: " + excerpt(name);
  if (is_compound_target(name))
    throw argument_error(given +
                         " is a compound; only compute takes more than one nucleus at a time");
  const int z = atomic_number(symbol);
  const double nucleons = nucleons_in({symbol, mass_number});
  if (nucleons < 0) {
    refuse_choice("target", name,
                  "p, n, d, he3, h3, lh2, ld2, elements such as Cu, nuclides such as cu63, the "
                  "compounds nh3, nd3, lih, lid, ch2 and h2o, and cell");
  }
  const bool natural = mass_number.empty();
  if (natural && nucleons == 0)
    throw argument_error(given +
                         " names an element without a natural mixture; add the mass number");
  const auto a = static_cast<int>(std::lround(nucleons));
  try {
    return {nuclide(z, a), natural ? symbol : symbol + std::to_string(a), nucleons};
  } catch (const argument_error& cause) {
    throw argument_error(given + ": " + cause.what());
  }
}

/// The plainest spelling of any value of `target`.
inline std::string plain_target_name(std::string_view name) {
  return is_compound_target(name) ? lower_case(name) : find_target_choice(name).name;
}

inline any_target choose_target(std::string_view name) { return find_target_choice(name).target; }

/// The target as a set of models knows it: `world` polarizes lithium and nitrogen.
inline any_target for_set(const any_target& target, std::string_view set) {
  if (set != "world") return target;
  const nucleus<spin::half> own = content_of(target);
  for (const any_target& each :
       {any_target(plain_nucleus(lithium6{})), any_target(plain_nucleus(lithium7{})),
        any_target(plain_nucleus(nitrogen14{})), any_target(plain_nucleus(nitrogen15{}))}) {
    if (content_of(each).z == own.z && content_of(each).a == own.a) return each;
  }
  return target;
}

/// For a value of `target` that is often meant otherwise; else empty.
inline std::string doubt_about_target(std::string_view name) {
  if (name == "H2") return "the target H2 is the deuteron; hydrogen is p or lh2";
  if (name == "N") return "the target N is the neutron; nitrogen is n14";
  return "";
}

}  // namespace polrad::detail::by_name
