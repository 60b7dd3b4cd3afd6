// What `polrad compute --target d --f2 allm97 --beam 27.6 --x 0.01,0.1,0.3 --y 0.5` does. Linked to
// polrad::runtime, this is C++17 and compiles in a moment.
#include <iostream>

#include <polrad/runtime.hpp>

int main() {
  namespace rt = polrad::runtime;
  const rt::configuration options("compute", {{"target", "d"}, {"f2", "allm97"}, {"beam", 27.6}});
  const rt::calculator rc(options);

  std::cout.precision(12);
  std::cout << "x,born_u,rc_factor,asym_observed\n";
  for (const double x : {0.01, 0.1, 0.3}) {
    rt::point at;
    at.x = x;
    at.y = 0.5;
    const rt::result r = rc(at);
    std::cout << x << ',' << r["born_u"] << ',' << r["rc_factor"] << ',' << r["asym_observed"]
              << '\n';
    for (const polrad::warning& each : r.warnings) std::cerr << each.message << '\n';
  }
}
