/// The options' values that stand for something other than a branch. Free of the physics headers,
/// which are slow to compile.
#pragma once

#include <array>
#include <string_view>

#include <polrad/elastic_peak/options.hpp>
#include <polrad/electroweak/options.hpp>
#include <polrad/kinematics/lepton.hpp>
#include <polrad/models/fragmentation/detail/hadron_kind.hpp>
#include <polrad/runtime/detail/choice.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad::detail::by_name {

inline constexpr std::array<choice<lepton>, 4> leptons{
    {{"e", electron}, {"e+", positron}, {"mu", muon}, {"mu+", antimuon}}};

inline constexpr std::array<choice<spin_direction>, 3> spin_axes{
    {{"long", longitudinal::direction()},
     {"tran", transverse::direction()},
     {"normal", normal::direction()}}};

inline constexpr std::array<choice<quark_radiation>, 3> quark_lines{
    {{"off", quark_radiation::off},
     {"leading-log", quark_radiation::leading_log},
     {"full", quark_radiation::full}}};

inline constexpr std::array<choice<hadron>, 12> hadrons{{{"pi+", hadron::pi_plus},
                                                         {"pi-", hadron::pi_minus},
                                                         {"pi0", hadron::pi_zero},
                                                         {"k+", hadron::k_plus},
                                                         {"k-", hadron::k_minus},
                                                         {"k0", hadron::k_zero},
                                                         {"k0bar", hadron::k_zero_bar},
                                                         {"p", hadron::proton},
                                                         {"pbar", hadron::antiproton},
                                                         {"pi-diff", hadron::pi_difference},
                                                         {"h+", hadron::h_plus},
                                                         {"h-", hadron::h_minus}}};

/// A value of `quantity`.
struct quantity_choice {
  enum class kind {
    a1_itself,
    a_parallel,
    g1_over_f1,
    g1_alone,
    neutron_a1,
    g1_g2,
    tensor,
    unpolarized
  };

  kind which;
  std::array<std::string_view, 2> meanings;  ///< of the one or two values of a point

  std::size_t count() const { return which == kind::g1_g2 ? 2 : 1; }

  /// Whether the result is the Born value of the very asymmetry that was measured.
  bool is_asymmetry() const { return which == kind::a1_itself || which == kind::a_parallel; }
};

inline constexpr std::array<choice<quantity_choice>, 8> quantities{{
    {"a1", {quantity_choice::kind::a1_itself, {"A1 = Apar/D"}}},
    {"apar", {quantity_choice::kind::a_parallel, {"Apar"}}},
    {"g1/f1", {quantity_choice::kind::g1_over_f1, {"g1/F1"}}},
    {"g1", {quantity_choice::kind::g1_alone, {"g1"}}},
    {"a1n", {quantity_choice::kind::neutron_a1, {"g1/F1 of the neutron"}}},
    {"g1g2", {quantity_choice::kind::g1_g2, {"g1", "g2"}}},
    {"b1", {quantity_choice::kind::tensor, {"b1"}}},
    {"f2", {quantity_choice::kind::unpolarized, {"F2"}}},
}};

struct model_option {
  std::string_view name;
  std::string_view meaning;
  /// Why it suits only some targets, if it does.
  std::string_view restriction{};
  /// Those of a user's own model, with commas.
  std::string_view functions{};
};

/// In the order of `flavours`.
inline constexpr std::string_view flavour_names = "u,ubar,d,dbar,s,sbar,c,cbar,b,bbar,g";

inline constexpr model_option set_option{"models", "The set of models"};

inline constexpr std::string_view needs_spin = "the target is treated as unpolarized";
inline constexpr std::string_view needs_nucleus =
    "a proton has no quasi-elastic tail; nor has a neutron";

/// Applied to the set in this order, so that the more specific option wins.
inline constexpr std::array<model_option, 11> replacing_options{
    {{"partons", "Parton densities, and F2 from them", "", flavour_names},
     {"helicities", "Helicity densities, and g1 from them", needs_spin, flavour_names},
     {"table", "Your own structure functions in x and Q2"},
     {"f2", "The structure function F2", "", "f2"},
     {"r", "R = sigma_L/sigma_T", "", "r,f1"},
     {"g1", "The structure function g1, or A1 = g1/F1", needs_spin, "g1,a1"},
     {"g2", "The structure function g2", needs_spin, "g2"},
     {"b1", "The structure function b1", "only a polarized target of spin 1 has b1", "b1,b2,b3,b4"},
     {"form-factors", "Elastic form factors of the whole target", "", "charge,magnetic,quadrupole"},
     {"nucleon-form-factors", "Form factors of the nucleons in a nucleus", needs_nucleus,
      "gep,gmp,gen,gmn"},
     {"quasielastic", "Shape of the quasi-elastic peak", needs_nucleus}}};

inline constexpr std::array<choice<soft_photons>, 2> soft_photon_schemes{
    {{"maximon-tjon", soft_photons::maximon_tjon}, {"mo-tsai", soft_photons::mo_tsai}}};

}  // namespace polrad::detail::by_name
