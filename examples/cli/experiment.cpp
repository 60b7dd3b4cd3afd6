#include "experiment.hpp"

#include <numbers>

#include "choice.hpp"

namespace polrad::cli {
namespace {

constexpr double degree = std::numbers::pi / 180;

oblique chosen_polarization(const common_settings& settings) {
  if (!settings.spin_angles.empty()) {
    return {settings.spin_angles.at(0) * degree, settings.spin_angles.at(1) * degree};
  }
  return choose<oblique>("--spin", settings.spin,
                         {{"long", oblique(longitudinal{})},
                          {"tran", oblique(transverse{})},
                          {"normal", oblique(normal{})}});
}

}  // namespace

experiment::experiment(const common_settings& settings)
    : particle_(
          choose<lepton>("--lepton", settings.lepton,
                         {{"e", electron}, {"e+", positron}, {"mu", muon}, {"mu+", antimuon}})),
      target_momentum_(settings.target_beam),
      polarization_(chosen_polarization(settings)) {
  // A bad beam is a bad option, not a fault of each row.
  beam::collider(particle_, settings.beam.value_or(2 * particle_.mass), target_momentum_);
}

kinematics experiment::locate(const input_point& point) const {
  const beam beams = beam::collider(particle_, *point.beam, target_momentum_);
  switch (point.form) {
    case point_form::x_q2:
      return beams.at_xq2(*point.first, *point.second);
    case point_form::eprime_theta:
      return beams.at_scattered(*point.first, *point.second * degree);
    case point_form::x_y:
      break;
  }
  return beams.at_xy(*point.first, *point.second);
}

}  // namespace polrad::cli
