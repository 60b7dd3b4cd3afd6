// error: callable as const with (double x, double q2)
#include <polrad/models/inputs.hpp>

int main() {
  polrad::g1([](double x) { return x; });
}
