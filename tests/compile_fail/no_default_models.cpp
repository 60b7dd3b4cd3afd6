// error: This target has no default models
#include <polrad/polrad.hpp>

int main() {
  const polrad::nucleus<polrad::spin::one> li6{3, 6, 5.6015, 0.29, 0.29};
  polrad::inclusive(li6, polrad::longitudinal{});
}
