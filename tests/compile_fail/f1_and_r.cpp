// error: A model set takes each quantity once
#include <polrad/models/model_set.hpp>

int main() {
  const auto one = [](double, double) { return 1.0; };
  const polrad::model_set set(polrad::f1(one), polrad::r_ratio(one));
}
