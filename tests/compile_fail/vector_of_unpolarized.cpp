// error: Only a polarized target of spin 1/2 or 1 has a vector part.
#include <polrad/polrad.hpp>

int main() {
  const decltype(polrad::inclusive(polrad::proton{}))::result_type result{};
  result.observed_asymmetry();
}
