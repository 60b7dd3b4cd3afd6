// Ammonia between aluminium windows at 5.7 GeV: its correction factor, its dilution, and a model
// error.
#include <iostream>
#include <vector>

#include <polrad/models/sets/world.hpp>
#include <polrad/thick_target.hpp>
#include <polrad/uncertainty.hpp>

int main() {
  using polrad::material;
  const material ammonia =
      material::compound({{material::element(7, 14.007), 1}, {material::element(1, 1.008), 3}});
  const polrad::radiator window(material::element(13, 26.98), 0.002);
  const polrad::cell target = polrad::cell::foil({ammonia, 0.03}).between(window, window);

  const auto n14 = polrad::nuclide(7, 14);
  const polrad::thick_target nitrogen(
      polrad::inclusive(n14, polrad::unpolarized{}, polrad::world(n14))
          .with({.tolerance = 1e-3, .resum = true}),
      target, {.coulomb = true});

  const auto jlab = polrad::beam::fixed_target(polrad::electron, 5.7).on(n14);
  const auto peak = nitrogen(jlab.at_xq2(1.1, 2.5));
  std::cout << "factor " << peak.rc_factor() << '\n';

  const polrad::proton p;
  const polrad::thick_target hydrogen(polrad::inclusive(p, polrad::longitudinal{}, polrad::world(p))
                                          .with({.tolerance = 1e-3, .resum = true}),
                                      target);
  const auto nh3 = polrad::target_mixture().add(hydrogen, 3).add(nitrogen, 1);
  std::cout << "dilution " << nh3(jlab.at_xq2(0.6, 2.5)).dilution() << '\n';

  std::vector<polrad::model_variation> variations = polrad::usual_variations(hydrogen);
  variations.push_back(
      {.name = "amt", .models = polrad::model_set(polrad::elastic(polrad::models::elastic_amt{}))});
  const polrad::model_uncertainty doubt(hydrogen, variations);

  const polrad::kinematics point = jlab.at_xq2(0.3, 2);
  std::cout << "model error " << doubt(point, hydrogen(point)).asymmetry_error << '\n';
}
