// error: Only a polarized target of spin 1 has a tensor part.
#include <polrad/polrad.hpp>

int main() {
  const auto point = polrad::beam::fixed_target(polrad::electron, 10).at_xy(0.1, 0.5);
  polrad::inclusive(polrad::carbon{}, polrad::longitudinal{}).born(point).tensor();
}
