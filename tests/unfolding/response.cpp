// A new model through a response matrix, against the calculator with that model.
#include <polrad/inclusive/methods.hpp>
#include <polrad/models.hpp>

#include "setting.hpp"

namespace polrad::test {
namespace {

/// The largest difference from the direct calculation, relative to the part's scale.
template <spin Spin>
double response_miss(const response_matrix& response, const Eigen::VectorXd& c,
                     const calculator<Spin>& direct, const std::vector<kinematics>& points,
                     part kind) {
  const Eigen::VectorXd found = response.observed(kind, c);
  const auto k = static_cast<std::size_t>(kind);
  double largest = 0;
  for (Eigen::Index i = 0; i < found.size(); ++i) {
    const auto r = direct(points[i]);
    largest = std::max(largest, std::abs(found[i] - r.observed[k].value) / scale_of(r, k));
  }
  return largest;
}

}  // namespace

TEST_CASE("a new A1 through splines agrees with the calculator") {
  const auto rc = standard(proton{});
  const std::vector<kinematics> points = hermes_points();
  const function_basis basis = function_basis::splines(0.02, 40);
  const response_matrix response(rc, points, {{varied_function::a1, basis}});
  const curve model = models::a1_p3(0.6);
  const Eigen::VectorXd c = basis.coefficients(model);
  const auto direct = rc.with(a1(model)).with(inclusive_options{.tolerance = 1e-7});
  CHECK(response_miss(response, c, direct, points, part::vector) < 1e-4);
  CHECK(response_miss(response, c, direct, points, part::unpolarized) < 1e-4);

  // The roughest function of the basis stays within the stated error.
  Eigen::VectorXd rough(basis.size());
  for (Eigen::Index k = 0; k < rough.size(); ++k) rough[k] = k % 2 == 0 ? 1 : -1;
  const auto tight =
      direct.with(a1(curve([=](double x, double q2) { return basis(rough, x, q2); })));
  const Eigen::VectorXd found = response.observed(part::vector, rough);
  const Eigen::VectorXd error = response.error(part::vector, rough);
  for (Eigen::Index i = 0; i < found.size(); i += 3) {
    CHECK(std::abs(found[i] - tight.evaluate(points[i]).result.value().observed.vector().value) <
          error[i]);
  }
}

TEST_CASE("a new F2 with its own Q2 dependence goes through a tensor basis") {
  const auto rc = standard(helium3{});
  const std::vector<kinematics> points = hermes_points(8);
  const curve own = function_of(rc, &structure_functions::f2);
  const curve model = [=](double x, double q2) {
    return own(x, q2) * std::pow(1 + q2, 0.1 - 0.4 * x);
  };
  const function_basis basis = function_basis::splines(0.02, 24, {1e-4, 100}, 20, own);
  const response_matrix response(rc, points, {{varied_function::f2, basis}});
  CHECK(response_miss(response, basis.coefficients(model), rc.with(f2(model)), points,
                      part::unpolarized) < 1e-4);
}

TEST_CASE("own functions serve every part, method and option") {
  const auto plain = standard(deuteron{}, oblique(0.7, 0.3));
  const curve f1_of = function_of(plain, &structure_functions::f1);
  const auto line = [=](double a, double b) -> curve {
    return [=](double x, double q2) { return f1_of(x, q2) * (a + b * x); };
  };
  const function_basis basis({line(1, 0), line(0, 1)});
  Eigen::VectorXd c(6);
  c << 0.1, 0.8, 0.05, -0.3, 0.02, -0.01;
  const std::vector<kinematics> points{hermes_points(3)[0], hermes_points(3)[2],
                                       beam::fixed_target(muon, 190).at_xy(0.01, 0.7)};
  const auto changed = plain.with(g1(line(c[0], c[1])), g2(line(c[2], c[3])), b1(line(c[4], c[5])));
  const auto check = [&](const auto& choice) {
    const response_matrix response(
        plain.with(choice), points,
        {{varied_function::g1, basis}, {varied_function::g2, basis}, {varied_function::b1, basis}});
    for (const part kind : {part::unpolarized, part::vector, part::tensor}) {
      CHECK(response_miss(response, c, changed.with(choice), points, kind) < 1e-4);
    }
  };
  check(inclusive_options{});
  check(inclusive_options{.exponentiate = false, .inelasticity_cut = 5});
  check(ultrarelativistic{});
  check(second_order{});
}

TEST_CASE("a Wandzura-Wilczek g2 is held fixed with a warning") {
  const auto rc = standard(proton{}).with(g2(models::g2_wandzura_wilczek{}));
  const std::vector<kinematics> points = hermes_points(4);
  const function_basis basis = function_basis::splines(0.02, 40);
  const response_matrix response(rc, points, {{varied_function::a1, basis}});
  CHECK(response.warnings().at(0).message.find("Wandzura") != std::string::npos);
  const curve model = models::a1_p3(0.6);
  const auto direct = rc.with(a1(model), g2(function_of(rc, &structure_functions::g2)));
  CHECK(response_miss(response, basis.coefficients(model), direct, points, part::vector) < 1e-4);

  const std::vector<measurement> data = radiated(rc, hermes_points());
  const unfolding_result result = unfold(rc, data);
  CHECK(result.warnings.size() == 1);
  CHECK(largest_miss(result, data, models::a1_p1{}) < 5e-4);
}

TEST_CASE("a response matrix names what is wrong") {
  const auto rc = standard(proton{});
  std::vector<kinematics> points = hermes_points(2);
  const function_basis basis = function_basis::splines(0.02, 8);
  const auto with = [&](const response_matrix::bases& functions) {
    return [&rc, &points, functions] { return response_matrix(rc, points, functions); };
  };
  check_refusal<argument_error>("below the basis",
                                with({{varied_function::a1, function_basis::splines(0.1, 8)}}));
  check_refusal<argument_error>("no part", with({{varied_function::b1, basis}}));
  check_refusal<argument_error>("once",
                                with({{varied_function::a1, basis}, {varied_function::g1, basis}}));
  check_refusal<argument_error>("not linear",
                                with({{varied_function::a1, basis}, {varied_function::f2, basis}}));
  const response_matrix response = with({{varied_function::a1, basis}})();
  check_refusal<argument_error>(
      "8 finite", [&] { return response.observed(part::vector, Eigen::VectorXd::Zero(3)); });
  check_refusal<argument_error>("no tensor part", [&] { return response.matrix(part::tensor); });
  points.push_back(beam::fixed_target(positron, 27.6).at_xy(0.999, 0.3));
  check_refusal<kinematics_error>("point 3", with({{varied_function::a1, basis}}));
}

TEST_CASE("splines in x alone refuse a model that depends on Q2") {
  const auto model = [](double x, double q2) { return x * q2 / (q2 + 0.5); };
  check_refusal<argument_error>(
      "depends on Q2", [&] { return function_basis::splines(0.01, 8).coefficients(model); });
  CHECK(function_basis::splines(0.01, 8, model).coefficients(model)[3] == near(1, 1e-9));
}

}  // namespace polrad::test
