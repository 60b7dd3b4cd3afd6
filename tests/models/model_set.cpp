#include <cmath>

#include <polrad/models/detail/evaluate.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/models/sets/polrad20.hpp>

#include "support/checks.hpp"

using namespace polrad;
using test::near;

static_assert(x_q2_model<models::r1990> && x_q2_model<double (*)(double, double)>);
static_assert(!x_q2_model<models::elastic_bilenkaya> && !x_q2_model<double>);
static_assert(q2_model<models::elastic_bilenkaya, form_factors> &&
              !q2_model<models::elastic_bilenkaya, double>);

TEST_CASE("a ratio and the function that it defines share one place") {
  const auto by_ratio =
      model_set(f2([](double, double) { return 0.3; }), r_ratio([](double, double) { return 0.2; }),
                a1([](double x, double) { return x; }), b1([](double, double) { return 0.01; }));
  const structure_functions first = detail::structure_functions_at<2>(by_ratio, 0.25, 2.0);
  CHECK(first.f1 == near(0.5 * (1 + std::pow(constants::nucleon_mass, 2) / 8), 1e-15));
  CHECK(first.g1 == near(0.25 * first.f1, 1e-15));
  CHECK(first.g2 == 0);
  CHECK(first.b2 == near(0.005, 1e-15));

  const auto direct =
      by_ratio.with(f1([](double, double) { return 2.0; }), b2([](double, double) { return 7.0; }));
  const structure_functions second = detail::structure_functions_at<2>(direct, 0.25, 2.0);
  CHECK(second.f1 == 2);
  CHECK(second.g1 == 0.5);
  CHECK(second.b2 == 7);
  CHECK(direct.describe().size() == 5);
  CHECK(direct.describe()[1].quantity == "F1");
}

TEST_CASE("a run-time set equals its compile-time source, and can be changed") {
  const auto source = polrad20(helium3{});
  runtime_model_set erased = to_runtime(source);
  const batch x(batch::array_type::LinSpaced(0.01, 0.6));
  CHECK(detail::structure_functions_at<1>(erased, x, batch(2)).g1[2] ==
        near(detail::structure_functions_at<1>(source, x[2], 2.0).g1, 1e-13));
  CHECK(erased.describe().size() == source.describe().size());

  erased = to_runtime(erased.with(g2([](double, double q2) { return q2; }, {.name = "mine"})));
  CHECK(detail::structure_functions_at<1>(erased, 0.1, 3.0).g2 == 3);
  CHECK(erased.describe()[3].info.name == "mine");
}

TEST_CASE("a batch form is used where a model offers one") {
  struct telltale {
    double operator()(double /*x*/, double /*q2*/) const { return 1; }
    static batch evaluate(const batch& /*x*/, const batch& /*q2*/) { return 2; }
  };
  CHECK(detail::structure_functions_at<0>(model_set(f2(telltale{})), batch(0.1), batch(1)).f2[0] ==
        2);
  const vectorized generic([](auto x, auto q2) { return x * q2; });
  CHECK(generic(2, 3) == 6);
  CHECK(generic.evaluate(batch(2), batch(3))[1] == 6);
}

TEST_CASE("a value that is not finite is refused with the model and the place") {
  const auto set = polrad20(proton{});
  const auto broken = [](double x, double) { return x > 0.5 ? INFINITY : 0.1; };
  const batch x(batch::array_type::LinSpaced(0.1, 0.6));
  test::check_refusal<model_error>("the g2 model 'mine' gives no finite value at x = 0.", [&] {
    return detail::structure_functions_at<1>(set.with(g2(broken, {.name = "mine"})), x, batch(5));
  });
  test::check_refusal<model_error>("the R model gives no finite value at x = 0.6 and Q2 = 5", [&] {
    return detail::structure_functions_at<1>(set.with(r_ratio(broken)), 0.6, 5.0);
  });
  test::check_refusal<model_error>(
      "the elastic form factors model gives no finite value at Q2 = 2", [&] {
        const auto bad = set.with(elastic([](double) { return form_factors{1, NAN}; }));
        return detail::at_q2<detail::slot::elastic, basic_form_factors>(bad, batch(2));
      });
}

TEST_CASE("a run-time model keeps the values and the declarations of its source") {
  const models::r1990 source;
  const runtime_model<> any(source);
  CHECK(any(0.1, 3) == source(0.1, 3));
  CHECK(any.evaluate(0.1, 3.0)[1] == near(source(0.1, 3), 1e-14));
  CHECK(model_set(r_ratio(any)).describe()[0].info.q2_breaks == source.info().q2_breaks);
}
