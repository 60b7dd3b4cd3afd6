#include <polrad/polrad.hpp>

double born_in_other_unit(const polrad::kinematics& point) {
  return polrad::inclusive(polrad::proton{}).born(point).unpolarized().value;
}
