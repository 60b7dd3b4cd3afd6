#include "electroweak_choice.hpp"

#include "choice.hpp"
#include "csv.hpp"
#include "shared_options.hpp"

namespace polrad::cli {

void electroweak_choice::add_to(option_list& options) {
  options.group("Electroweak");
  options.flag("--electroweak",
               "Add Z exchange and its one-loop corrections; the models default to grv94",
               [this] { wanted_ = true; });
  options.flag("--only-qed", "No Z and no W: the QED corrections of the quark",
               [this] { chosen_.only_qed = true; });
  options.flag("--only-lepton", "Self energies and the lepton current only",
               [this] { chosen_.only_lepton = true; });
  add_name(options, "--quark-line", "The quark's own photons: off, leading-log or full",
           chosen_.quark_line);
  const auto add_mass = [&options](const std::string& name, const std::string& particle,
                                   double& mass) {
    add_number(options, {name, "GEV", "Mass of the " + particle + " [" + exact_text(mass) + "]"},
               mass);
  };
  add_mass("--w-mass", "W", chosen_.masses.w_mass);
  add_mass("--z-mass", "Z", chosen_.masses.z_mass);
  add_mass("--higgs-mass", "Higgs boson", chosen_.masses.higgs_mass);
  add_mass("--top-mass", "top quark", chosen_.masses.quark_masses.back());
}

void electroweak_choice::apply_to(compute_settings& settings) const {
  if (wanted_) {
    settings.electroweak = chosen_;
    if (!settings.common.models.set_given) settings.common.models.set = "grv94";
  } else if (describe_electroweak(chosen_) != describe_electroweak({})) {
    throw argument_error(
        "each of --only-qed, --only-lepton, --quark-line and the masses needs --electroweak");
  }
}

electroweak_options library_options(const electroweak_settings& settings) {
  return {settings.masses, settings.only_qed, settings.only_lepton,
          choose<quark_radiation>("--quark-line", settings.quark_line,
                                  {{"off", quark_radiation::off},
                                   {"leading-log", quark_radiation::leading_log},
                                   {"full", quark_radiation::full}})};
}

std::string describe_electroweak(const electroweak_settings& settings) {
  const electroweak_parameters& masses = settings.masses;
  return std::string(" --electroweak") + (settings.only_qed ? " --only-qed" : "") +
         (settings.only_lepton ? " --only-lepton" : "") + " --quark-line " + settings.quark_line +
         " --w-mass " + exact_text(masses.w_mass) + " --z-mass " + exact_text(masses.z_mass) +
         " --higgs-mass " + exact_text(masses.higgs_mass) + " --top-mass " +
         exact_text(masses.quark_masses.back());
}

}  // namespace polrad::cli
