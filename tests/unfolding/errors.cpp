// The covariance, and what is refused.
#include <random>

#include "setting.hpp"

namespace polrad::test {
namespace {

/// ∂born_i/∂measured_j times the error of j, by differences.
Eigen::MatrixXd numerical_spread(const std::vector<measurement>& data,
                                 const unfolding_options& chosen) {
  const auto rc = standard(proton{});
  const auto n = static_cast<Eigen::Index>(data.size());
  const Eigen::Index m = chosen.quantity == unfolded_quantity::g1_g2 ? 2 : 1;
  Eigen::MatrixXd spread = Eigen::MatrixXd::Zero(m * n, m * n);
  for (Eigen::Index j = 0; j < m * n; ++j) {
    for (const double step : {-0.2, 0.2}) {
      std::vector<measurement> moved = data;
      measured_value& value = j < n ? moved[j].value : moved[j - n].value2;
      value.value += step * value.error;
      const unfolding_result result = unfold(rc, moved, chosen);
      for (Eigen::Index i = 0; i < m * n; ++i)
        spread(i, j) += value_at(result, i).born.value / (2 * step);
    }
  }
  return spread;
}

}  // namespace

TEST_CASE("the covariance is that of pseudo-experiments") {
  const auto rc = standard(proton{}, longitudinal{}, {.tolerance = 1e-3});
  constexpr int n = 6;
  constexpr int experiments = 1000;
  const std::vector<measurement> exact_data = radiated(rc, hermes_points(n), 0.02);
  const unfolding_result expected = unfold(rc, exact_data);
  std::mt19937_64 engine(5);  // NOLINT(cert-msc51-cpp,cert-msc32-c): the test must repeat.
  std::normal_distribution<double> gauss;
  Eigen::MatrixXd misses(n, experiments);
  for (int k = 0; k < experiments; ++k) {
    std::vector<measurement> data = exact_data;
    for (measurement& each : data) each.value.value += each.value.error * gauss(engine);
    const unfolding_result result = unfold(rc, data, {.threads = 1});
    for (int i = 0; i < n; ++i)
      misses(i, k) = result.values[i].result.value().born.value - value_at(expected, i).born.value;
  }
  const Eigen::MatrixXd scatter = detail::times(misses, misses.transpose()) / experiments;
  const Eigen::MatrixXd& c = expected.covariance;
  double largest_pull = 0;
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j <= i; ++j) {
      const double error = std::sqrt((c(i, i) * c(j, j) + c(i, j) * c(i, j)) / experiments);
      largest_pull = std::max(largest_pull, std::abs(scatter(i, j) - c(i, j)) / error);
    }
  }
  CHECK(largest_pull < 3.5);
  // The measured errors themselves would fail.
  CHECK(scatter(0, 0) > 1.3 * 0.02 * 0.02);
}

TEST_CASE("the covariance follows the derivatives of the result") {
  const auto rc = standard(proton{});
  std::vector<measurement> data = radiated(rc, hermes_points(6));
  for (std::size_t i = 0; i < data.size(); ++i) {
    data[i].value.value += i % 2 == 0 ? 0.02 : -0.02;
    data[i].value2 = {0.01, 0.02};
  }
  data[2].in_fit = false;
  const std::vector<unfolding_options> cases{
      {.anchors = {{1, {1, 0.1}}}},
      {.quantity = unfolded_quantity::g1_g2},
      {.shape = fit_shape::scaled_power(), .convergence = 1e-5},
      {.iteration = iteration_formula::subtract, .steps = 2}};
  for (const unfolding_options& chosen : cases) {
    const Eigen::MatrixXd spread = numerical_spread(data, chosen);
    const Eigen::MatrixXd expected = detail::times(spread, spread.transpose());
    const Eigen::MatrixXd found = unfold(rc, data, chosen).covariance;
    const Eigen::VectorXd scale = expected.diagonal().cwiseSqrt().cwiseInverse();
    CHECK((scale.asDiagonal() * (found - expected) * scale.asDiagonal()).cwiseAbs().maxCoeff() <
          1e-3);
  }

  const unfolding_options one_step{.iteration = iteration_formula::subtract, .steps = 1};
  const Eigen::MatrixXd spread = numerical_spread(data, one_step);
  const unfolding_result result = unfold(rc, data, one_step);
  for (int i = 0; i < 6; ++i)
    CHECK(value_at(result, i).paper_error == near(spread.row(i).norm(), 1e-6));
}

TEST_CASE("a point out of the fit, without weight, or unphysical leaves the others alone") {
  const auto rc = standard(proton{});
  const std::vector<measurement> clean = radiated(rc, hermes_points(10));
  std::vector<measurement> data = clean;
  const beam hermes = beam::fixed_target(positron, 27.6);
  data.push_back({hermes.at_xy(0.1, 0.5), {5, 0.01}, false});
  data.push_back({hermes.at_xy(0.9, 0.3), {50, 100}});
  data.push_back({hermes.at_xy(0.999, 0.3), {0.5, 0.01}});
  const unfolding_result result = unfold(rc, data);
  const unfolding_result expected = unfold(rc, clean);
  for (std::size_t i = 0; i < clean.size(); ++i) {
    CHECK(std::abs(value_at(result, i).born.value - value_at(expected, i).born.value) < 1e-5);
  }
  CHECK(value_at(result, 10).born.value > 5);
  CHECK(result.values[12].status == status::unphysical);
  CHECK(!result.values[12].result);
}

TEST_CASE("a warning of either spin direction reaches the values of g1 and g2") {
  // At the first point only the longitudinal asymmetry of this model is beyond 1.
  const auto rc = standard(proton{}).with(a1(curve([](double, double) { return 2.0; })));
  std::vector<measurement> data;
  for (const kinematics& point : hermes_points(4))
    data.push_back({point, {0.1, 0.01}, true, {0.01, 0.02}});
  const unfolding_result result = unfold(rc, data, {.quantity = unfolded_quantity::g1_g2});
  REQUIRE(value_at(result, 0).warnings.size() == 1);
  CHECK(value_at(result, 0).warnings[0].kind == warning_kind::negative_cross_section);
}

TEST_CASE("unfolding names what is wrong") {
  const auto rc = standard(proton{});
  const std::vector<measurement> good = radiated(rc, hermes_points(5));
  const auto with = [&](const unfolding_options& chosen) {
    return [&rc, &good, chosen] { return unfold(rc, good, chosen); };
  };
  check_refusal<fit_error>("too few points", [&] { return unfold(rc, {}); });
  check_refusal<fit_error>("too few points", [&] { return unfold(rc, std::span(good).first(1)); });
  check_refusal<fit_error>("needs 6 distinct x and has 5",
                           with({.shape = fit_shape::polynomial(5)}));
  const fit_shape redundant = fit_shape::formula(
      [](double x, std::span<const double> p) { return p[0] * p[1] * x; }, {1, 2});
  check_refusal<fit_error>("singular", with({.shape = redundant}));
  check_refusal<convergence_error>("after 1 steps", with({.iterate = true, .max_steps = 1}));
  check_refusal<model_error>(
      "no finite value",
      with({.shape = fit_shape::formula(
                [](double x, std::span<const double> p) { return p[0] * std::sqrt(0.75 - x); },
                {1})}));
  check_refusal<argument_error>("spin 1", with({.quantity = unfolded_quantity::b1}));
  check_refusal<argument_error>("polarized neutrons",
                                with({.quantity = unfolded_quantity::neutron_a1}));
  check_refusal<argument_error>("second asymmetry", with({.quantity = unfolded_quantity::g1_g2}));
  check_refusal<argument_error>("5 finite values", with({.start = {1}}));
  check_refusal<argument_error>("longitudinally",
                                [&] { return unfold(standard(proton{}, transverse{}), good); });
  for (const double error : {0.0, -0.1, std::nan("")}) {
    std::vector<measurement> bad = good;
    bad[2].value.error = error;
    check_refusal<argument_error>("point 3", [&] { return unfold(rc, bad); });
  }
}

}  // namespace polrad::test
