// A table of measurements through the run-time layer: first corrected, then unfolded.
#include <cmath>
#include <cstddef>
#include <iostream>
#include <sstream>

#include <polrad/runtime.hpp>

int main() {
  namespace rt = polrad::runtime;
  const std::string text =
      "x,Q2,value,stat\n0.03,1.1,0.08,0.01\n0.06,1.6,0.13,0.01\n0.12,2.3,0.22,0.01\n"
      "0.25,3.5,0.40,0.02\n0.45,5.5,0.58,0.03\n";

  const rt::configuration options("compute", {{"beam", 27.6}});
  std::istringstream points(text);
  rt::calculator(options).evaluate(*rt::open_table(options, points, "my table"),
                                   [](const rt::row_block& block) {
                                     for (const rt::result& r : block.results) {
                                       if (r.ok())
                                         std::cout << r["x"] << ' ' << r["rc_factor"] << '\n';
                                     }
                                   });

  const rt::unfolder unfold(options.for_process("unfold").set("fit", "polynomial:2"));
  std::istringstream data(text);
  const rt::unfolded_table born =
      unfold(unfold.read(*rt::open_table(unfold.options(), data, "my table")));
  for (const rt::result& r : born.results) std::cout << r["born"] << " +- " << r["error"] << '\n';

  const auto a1 = [](std::size_t count, const double* x, const double* /*q2*/, double* values) {
    for (std::size_t k = 0; k < count; ++k) values[k] = std::pow(x[k], 0.7);
  };
  const rt::calculator mine(rt::configuration(options).set_model("g1", {{{"a1", a1}}}));
  std::cout << "with my A1 " << mine({0.1, 0.5})["asym_observed"] << '\n';
}
