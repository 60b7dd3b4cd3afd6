/// Fragmentation functions by name.
#pragma once

#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/kretzer.hpp>
#include <polrad/models/detail/parton_roles.hpp>
#include <polrad/models/fragmentation/kretzer_fit.hpp>
#include <polrad/runtime/detail/array_models.hpp>
#include <polrad/runtime/detail/choice.hpp>
#include <polrad/runtime/detail/lhapdf_names.hpp>

namespace polrad::detail::by_name {

using any_fragmentation = runtime_model<partons>;

inline any_fragmentation from_grids(const std::string& list, hadron_family family) {
  std::vector<std::string> files;
  if (family != hadron_family::nucleon) return read_kretzer(list);
  std::istringstream names(list);
  for (std::string name; std::getline(names, name, ',');) files.push_back(name);
  if (files.size() != 3) {
    throw argument_error("--fragmentation: protons need three grids: kretzer:HADRONS,PIONS,KAONS");
  }
  return read_kretzer_protons(files[0], files[1], files[2]);
}

/// A file need not say what it holds, but a meson's valence quarks stand out at large z.
inline void check_meson(const any_fragmentation& source, hadron_family family) {
  const partons d = source(0.5, 10);
  const bool positive = d.u > d.ubar && d.d < d.dbar + 0.1 * d.u;
  const bool strange = d.sbar > d.dbar;
  // All charged hadrons have both the pion's valence quarks and the kaon's.
  const bool charged = d.sbar > 1.5 * d.s && d.dbar > 1.3 * d.d;
  if (positive &&
      (family == hadron_family::charged ? charged : strange == (family == hadron_family::kaon)))
    return;
  throw argument_error("--fragmentation: '" + source.info().name +
                       "' does not have the flavours of fragmentation into " +
                       (family == hadron_family::kaon   ? "k+"
                        : family == hadron_family::pion ? "pi+"
                                                        : "h+") +
                       "; give that of the positive hadron of the family");
}

/// Throws `argument_error` or `file_error`.
inline any_fragmentation choose_fragmentation(const runtime::configuration& options,
                                              hadron detected) {
  const std::string name = options.text("fragmentation");
  if (name == "kretzer-fit") return any_fragmentation(models::fragmentation_kretzer_fit(detected));
  const hadron_family family = data_of(detected).family;
  if (options.model("fragmentation") != nullptr) {
    any_fragmentation own = own_partons("fragmentation", options);
    if (family != hadron_family::nucleon) check_meson(own, family);
    return own;
  }
  const std::size_t colon = name.find(':');
  const std::string kind = name.substr(0, colon);
  if (colon == std::string::npos || colon + 1 == name.size() ||
      (kind != "kretzer" && kind != "lhapdf")) {
    refuse_choice("fragmentation", name, "kretzer-fit, kretzer:FILE, lhapdf:SET[:MEMBER]");
  }
  const std::string argument = name.substr(colon + 1);
  any_fragmentation source =
      kind == "lhapdf" ? open_set(argument).partons() : from_grids(argument, family);
  try {
    check_fragmentation(source.info(), family);
  } catch (const argument_error& cause) {
    throw argument_error(std::string("--fragmentation: ") + cause.what());
  }
  if (family != hadron_family::nucleon) check_meson(source, family);
  return source;
}

}  // namespace polrad::detail::by_name
