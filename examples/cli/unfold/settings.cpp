#include "settings.hpp"

#include "../choice.hpp"

namespace polrad::cli {
namespace {

using q = quantity_choice;

constexpr std::array<quantity_choice, 8> quantities{{
    {q::a1, "a1", {"A1 = Apar/D"}, {"*A*_{1}"}},
    {q::apar, "apar", {"Apar"}, {"*A*_{||}"}},
    {q::g1_over_f1, "g1/f1", {"g1/F1"}, {"*g*_{1} / *F*_{1}"}},
    {q::g1, "g1", {"g1"}, {"*g*_{1}"}},
    {q::neutron_a1, "a1n", {"g1/F1 of the neutron"}, {"*g*_{1} / *F*_{1} of the neutron"}},
    {q::g1_g2, "g1g2", {"g1", "g2"}, {"*g*_{1}", "*g*_{2}"}},
    {q::b1, "b1", {"b1"}, {"*b*_{1}"}},
    {q::f2, "f2", {"F2"}, {"*F*_{2}"}},
}};

void check_companions(const quantity_choice& chosen, const unfold_settings& settings) {
  const unfold_settings defaults;
  if (chosen.is_asymmetry() && settings.measured != defaults.measured) {
    throw argument_error(
        "--measured: a1 is read as Apar/D and apar as Apar; to convert the values choose another "
        "--quantity such as g1/f1");
  }
  if (chosen.count() == 1 && (settings.value_columns[1] != defaults.value_columns[1] ||
                              settings.error_columns[1] != defaults.error_columns[1])) {
    throw argument_error("--value2-column and --error2-column need --quantity g1g2");
  }
  if (chosen.which != q::neutron_a1 && settings.proton_a1 != defaults.proton_a1) {
    throw argument_error("--proton-a1 needs --quantity a1n");
  }
  const common_settings& common = settings.calculation.common;
  if (chosen.which == q::g1_g2 && (common.spin != "long" || !common.spin_angles.empty())) {
    throw argument_error(
        "--quantity g1g2 takes both spin directions; leave out --spin and --spin-angles");
  }
}

}  // namespace

const quantity_choice& choose_quantity(const unfold_settings& settings) {
  std::string known;
  for (const quantity_choice& each : quantities) {
    known.append(known.empty() ? "" : ", ").append(each.name);
    if (each.name != settings.quantity) continue;
    check_companions(each, settings);
    return each;
  }
  refuse_choice("--quantity", settings.quantity, known);
}

}  // namespace polrad::cli
