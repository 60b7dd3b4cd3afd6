// error: Partons alone would leave F2 and g1
#include <polrad/polrad.hpp>

int main() {
  polrad::inclusive(polrad::proton{}).with(polrad::densities(polrad::models::densities_grv94{}));
}
