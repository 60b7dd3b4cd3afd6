#include <cmath>
#include <cstddef>
#include <sstream>
#include <stdexcept>

#include <polrad/polrad.hpp>
#include <polrad/runtime.hpp>

#include "support/checks.hpp"

namespace own_model_tests {

namespace rt = polrad::runtime;

double shape(double x, double q2) { return std::pow(x, 0.7) * q2 / (q2 + 0.3); }

void shape_of_arrays(std::size_t count, const double* x, const double* q2, double* values) {
  for (std::size_t k = 0; k < count; ++k) values[k] = shape(x[k], q2[k]);
}

rt::configuration with_a1(const rt::array_function& function) {
  return rt::configuration("compute", {{"beam", 27.6}}).set_model("g1", {{{"a1", function}}});
}

TEST_CASE("a model of arrays gives what the templates give with its function") {
  const auto exact = polrad::inclusive(polrad::proton{}, polrad::longitudinal{})
                         .with(polrad::a1(shape))
                         .with({.tolerance = 1e-7})(
                             polrad::beam::fixed_target(polrad::electron, 27.6).at_xy(0.03, 0.8));
  const rt::result found = rt::calculator(with_a1(shape_of_arrays))({0.03, 0.8});
  CHECK(std::abs(found["born_p"] / exact.born.vector().value - 1) < 1e-10);
  CHECK(std::abs(found["observed_p"] - exact.observed.vector().value) < found["error_p"]);

  std::istringstream text("x,y\n0.03,0.8\n");
  const rt::configuration options("compute", {{"beam", 27.6}});
  const rt::response_matrix response(options, *rt::open_table(options, text, "points"),
                                     {{"a1", rt::basis({rt::array_function(shape_of_arrays)})}});
  CHECK(std::abs(response.observed("p", {1})[0] - exact.observed.vector().value) <
        response.error("p", {1})[0]);
}

TEST_CASE("a name takes the place of a model of arrays") {
  rt::configuration options = with_a1(shape_of_arrays);
  CHECK(options.for_process("unfold").model("g1") != nullptr);
  CHECK(options.set("g1", "p2").model("g1") == nullptr);
  CHECK_THROWS_WITH_AS(options.set_model("g1", {{{"g2", shape_of_arrays}}}),
                       doctest::Contains("g1, a1"), polrad::argument_error);
}

TEST_CASE("what a model of arrays or a progress throws") {
  const auto standard = [](std::size_t, const double*, const double*, double*) {
    throw std::range_error("too far");
  };
  const rt::result found = rt::calculator(with_a1(standard)).evaluate(rt::point{0.1, 0.5});
  CHECK(found.status == polrad::status::model_failure);
  CHECK(found.message.ends_with("too far"));

  std::istringstream text("x,y,value,stat\n0.1,0.5,0.1,0.01\n0.2,0.5,0.2,0.01\n");
  const rt::unfolder unfold(rt::configuration("unfold", {{"beam", 27.6}}));
  CHECK_THROWS_AS(unfold(unfold.read(*rt::open_table(unfold.options(), text, "points")), {},
                         [](double) { throw std::range_error("enough"); }),
                  std::range_error);
}

}  // namespace own_model_tests
