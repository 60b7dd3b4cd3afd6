// A fit of the proton, made into a model of another target.
#include <iostream>

#include <polrad/models.hpp>

int main() {
  namespace models = polrad::models;
  const polrad::tritium target;
  const auto rc = polrad::inclusive(target, polrad::longitudinal{})
                      .with(polrad::f2(models::f2_for(target, models::f2_allm97{})),
                            polrad::a1(models::a1_for(target, models::a1_p2{})));
  const auto point = polrad::beam::fixed_target(polrad::electron, 27.6).at_xy(0.3, 0.5);
  std::cout << rc(point).observed_asymmetry() << '\n';
}
