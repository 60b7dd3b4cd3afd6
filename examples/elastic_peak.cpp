// The elastic peak of polarized protons in ammonia, from which an experiment takes P_L P_N.
#include <iostream>

#include <polrad/elastic_peak.hpp>
#include <polrad/materials.hpp>

int main() {
  using polrad::material;
  const material ammonia =
      material::compound({{material::element(7, 14.007), 1}, {material::element(1, 1.008), 3}});
  const polrad::radiator half_cell(ammonia, 0.01);  // radiation lengths
  const polrad::radiator window(material::element(13, 26.98), 0.002);

  const polrad::elastic_peak rc(polrad::inclusive(polrad::proton{}, polrad::longitudinal{}));
  const auto result = rc({.beams = polrad::beam::fixed_target(polrad::electron, 4.2),
                          .theta = 0.35,  // radians
                          .w2_cut = 1.1,  // GeV²
                          .before = window + half_cell,
                          .after = half_cell + window});
  std::cout << "factor " << result.rc_factor() << "\nasymmetry " << result.observed_asymmetry()
            << ", Born " << result.born_asymmetry() << '\n';
}
