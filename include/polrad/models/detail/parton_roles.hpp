#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/models/model.hpp>
#include <polrad/models/partons/detail/sum_rules.hpp>
#include <polrad/targets/target.hpp>

/// For which target, or which hadron, a model of partons may stand.
namespace polrad::detail {

/// Whether the partons are already those of a neutron or a nucleus, per nucleon. All others are a
/// proton's, from which a target's follow by isospin.
inline bool is_whole_target(const model_info& info) {
  if (info.content == parton_content::bound_proton) return false;
  return info.content == parton_content::nuclear_densities || info.a > 1 ||
         (info.a == 1 && info.z == 0);
}

[[gnu::cold, noreturn]] inline void refuse_content(const model_info& info,
                                                   const std::string& wanted) {
  constexpr std::array holds{"something else",
                             "unpolarized densities",
                             "the unpolarized densities of a nucleus",
                             "the unpolarized densities of a bound proton",
                             "helicity densities",
                             "fragmentation functions",
                             "fragmentation functions of pions",
                             "fragmentation functions of kaons",
                             "fragmentation functions of protons"};
  const std::string start = "'" + info.name + "' does not hold " + wanted;
  if (info.content == parton_content::other) {
    throw argument_error(start + (info.caveat.empty() ? "" : ": " + info.caveat));
  }
  throw argument_error(start + " but " + holds.at(static_cast<std::size_t>(info.content)));
}

inline bool holds_densities(const model_info& info) {
  return info.content == parton_content::densities ||
         info.content == parton_content::nuclear_densities ||
         info.content == parton_content::bound_proton;
}

/// Throws `argument_error` unless the model may give the densities, or the helicity densities, of
/// a target of Z = `z` and A = `a`. Densities may stand for helicity densities, as their bound.
template <x_q2_model<partons> Partons>
[[gnu::cold]] void check_partons(const Partons& source, const model_info& info, bool helicity,
                                 int z, int a) {
  if (info.content != parton_content::unknown && !holds_densities(info) &&
      !(helicity && info.content == parton_content::helicities)) {
    refuse_content(info, helicity ? "helicity densities" : "unpolarized densities");
  }
  const auto refuse_for = [&](const std::string& own) {
    throw argument_error("'" + info.name + "' holds the partons of " + own +
                         " and serves no other target; this one is " + nucleus_name(z, a));
  };
  if (info.a == 0 && info.content == parton_content::nuclear_densities) {
    const interval known{std::max(info.x_range.low, 1e-9), std::min(info.x_range.high, 1.0)};
    const double share = sums_of(source, known).proton_share();
    if (!(std::abs(share - static_cast<double>(z) / a) < 0.02))
      refuse_for("a nucleus with Z/A = " + text(share, 2) + ", by its valence quarks,");
  } else if (info.a != 0 && !(info.z == 1 && info.a == 1) && (info.z != z || info.a != a)) {
    refuse_for(nucleus_name(info.z, info.a));
  }
}

inline parton_content fragmentation_into(hadron_family family) {
  return family == hadron_family::pion   ? parton_content::pion_fragmentation
         : family == hadron_family::kaon ? parton_content::kaon_fragmentation
                                         : parton_content::proton_fragmentation;
}

/// Throws `argument_error` if a model declares anything but fragmentation into this family.
[[gnu::cold]] inline void check_fragmentation(const model_info& info, hadron_family family) {
  if (info.content == parton_content::unknown || info.content == parton_content::fragmentation ||
      (family != hadron_family::charged && info.content == fragmentation_into(family))) {
    return;
  }
  constexpr std::array positive{"pi+", "k+", "p", "h+"};
  refuse_content(info,
                 std::string("fragmentation into ") + positive[static_cast<std::size_t>(family)]);
}

}  // namespace polrad::detail
