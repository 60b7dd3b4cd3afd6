// Radiate a known model with the calculator, unfold with a calculator that has another, and
// compare.
#include <polrad/models.hpp>

#include "setting.hpp"

namespace polrad::test {
namespace {

const curve no_spin = [](double /*x*/, double /*q2*/) { return 0.0; };

/// The tails of the last point lie wholly beyond the data. For a model that is steep there, that
/// point is as good as the shape's continuation, so it is checked with the model's values as
/// anchors.
template <spin Spin>
void check_steep_closure(const calculator<Spin>& rc, const std::vector<measurement>& data,
                         unfolded_quantity what, const curve& amplitude, const curve& unit,
                         double allowed) {
  const curve truth = [&](double x, double q2) { return amplitude(x, q2) * unit(x, q2); };
  unfolding_options chosen{.quantity = what};
  CHECK(largest_miss(unfold(rc, data, chosen), {data.begin(), data.end() - 1}, truth, unit) <
        allowed);
  for (const double x : {0.78, 0.86, 0.94}) chosen.anchors.push_back({x, {amplitude(x, 5), 0.01}});
  CHECK(largest_miss(unfold(rc, data, chosen), data, truth, unit) < allowed);
}

template <spin Spin>
void check_a1_closure(const calculator<Spin>& rc, const curve& truth) {
  const auto known = rc.with(a1(truth));
  const auto other = rc.with(a1(no_spin));
  const std::vector<measurement> data = radiated(known, hermes_points());
  const unfolding_result result = unfold(other, data);
  CHECK(largest_miss(result, data, truth) < 5e-4);
  // Without corrections the data would fail.
  CHECK(std::any_of(data.begin(), data.end(), [&](const measurement& each) {
    return std::abs(each.value.value - truth(each.point.x(), each.point.q2())) > 1e-3;
  }));
  CHECK(std::abs(result.fits[0].at(0.15, 3) - truth(0.15, 3)) < 1e-3);
  const unfolding_result as_g1 = unfold(other, data, {.quantity = unfolded_quantity::g1});
  CHECK(largest_miss(as_g1, data, function_of(known, &structure_functions::g1),
                     function_of(known, &structure_functions::f1)) < 5e-4);
}

template <spin Spin>
void check_neutron_closure(const calculator<Spin>& rc) {
  const std::vector<measurement> data =
      radiated(rc.with(a1(curve(models::a1_nuclear(rc.target())))), hermes_points());
  check_steep_closure(
      rc, data, unfolded_quantity::neutron_a1, models::a1_neutron{},
      [](double, double) { return 1.0; }, 5e-4);
}

template <spin Spin>
void check_g2_closure(const calculator<Spin>& rc) {
  const curve f1_of = function_of(rc, &structure_functions::f1);
  const curve true_g1 = [=](double x, double q2) { return f1_of(x, q2) * std::pow(x, 0.7); };
  const curve true_g2 = [=](double x, double q2) { return f1_of(x, q2) * (0.05 - 0.5 * x); };
  const auto along = rc.with(g1(true_g1), g2(true_g2));
  const auto across = calculator_for(rc.target(), along.models(), transverse{});
  std::vector<measurement> raw;
  std::vector<measurement> virtual_photon;
  for (const kinematics& p : hermes_points()) {
    const double parallel = along(p).observed_asymmetry().value;
    const double perpendicular = across(p).observed_asymmetry().value;
    raw.push_back({p, {parallel, 0.01}, true, {perpendicular, 0.01}});

    // A∥ = D(A₁ + ηA₂) and A⊥ = d(A₂ − ξA₁) for a massless lepton.
    const structure_functions sf = along.structure_functions(p.x(), p.q2());
    const double y = p.y();
    const double gamma = 2 * constants::nucleon_mass * p.x() / std::sqrt(p.q2());
    const double rest = 1 - y - gamma * gamma * y * y / 4;
    const double epsilon = rest / (rest + y * y * (1 + gamma * gamma) / 2);
    const double r = sf.f2 * (1 + gamma * gamma) / (2 * p.x() * sf.f1) - 1;
    const double big_d = (1 - (1 - y) * epsilon) / (1 + epsilon * r);
    const double eta = epsilon * gamma * y / (1 - (1 - y) * epsilon);
    const double d = big_d * std::sqrt(2 * epsilon / (1 + epsilon));
    const double xi = eta * (1 + epsilon) / (2 * epsilon);
    virtual_photon.push_back(
        {p,
         {(parallel / big_d - eta * perpendicular / d) / (1 + eta * xi), 0.01},
         true,
         {(xi * parallel / big_d + perpendicular / d) / (1 + eta * xi), 0.01}});
  }
  for (const measured_as given : {measured_as::asymmetry, measured_as::usual}) {
    const std::vector<measurement>& data = given == measured_as::usual ? virtual_photon : raw;
    const unfolding_result result =
        unfold(rc, data, {.quantity = unfolded_quantity::g1_g2, .measured = given});
    CHECK(largest_miss(result, data, true_g1, f1_of) < 5e-4);
    CHECK(largest_miss(result, data, true_g2, f1_of, data.size()) < 5e-4);
  }
}

template <spin Spin>
void check_f2_closure(const calculator<Spin>& rc) {
  const curve own = function_of(rc, &structure_functions::f2);
  const curve truth = [=](double x, double q2) {
    return own(x, q2) * 1.3 * std::pow(x, 0.1) * (1 - 0.4 * x);
  };
  const auto known = rc.with(f2(truth));
  std::vector<measurement> data;
  for (const kinematics& point : hermes_points()) {
    const double sigma = known(point).observed.unpolarized().value;
    data.push_back({point, {sigma, 0.01 * sigma}});
  }
  CHECK(largest_miss(unfold(rc, data, {.quantity = unfolded_quantity::f2}), data, truth, truth) <
        5e-4);
  CHECK(largest_miss(unfold(rc, data, {.quantity = unfolded_quantity::f2, .iterate = true}), data,
                     truth, truth) < 5e-4);
}

}  // namespace

TEST_CASE("A1 and g1 come back on every target") {
  check_a1_closure(standard(proton{}), models::a1_p1{});
  check_a1_closure(standard(deuteron{}), models::a1_d1{});
  check_a1_closure(standard(helium3{}), models::a1_h1{});
}

TEST_CASE("the neutron's A1 comes back from both nuclei") {
  check_neutron_closure(standard(deuteron{}));
  check_neutron_closure(standard(helium3{}));
}

TEST_CASE("g1 and g2 come back together") {
  check_g2_closure(standard(proton{}));
  check_g2_closure(standard(deuteron{}));
  check_g2_closure(standard(helium3{}));
}

TEST_CASE("F2 comes back from cross sections") {
  check_f2_closure(standard(proton{}));
  check_f2_closure(standard(deuteron{}));
  check_f2_closure(standard(helium3{}));
}

TEST_CASE("b1 comes back from Azz, which tends to -2 b1 / 3 F1") {
  const auto rc = standard(deuteron{});
  const curve f1_of = function_of(rc, &structure_functions::f1);
  const curve truth = [=](double x, double q2) { return f1_of(x, q2) * 0.02 * (1 - 4 * x); };
  const auto known = rc.with(b1(truth));
  std::vector<measurement> data;
  for (const kinematics& point : hermes_points()) {
    const auto sigma = known(point).observed;
    data.push_back({point, {2 * sigma.tensor().value / sigma.unpolarized().value, 0.004}});
  }
  check_steep_closure(
      rc, data, unfolded_quantity::b1, [](double x, double) { return 0.02 * (1 - 4 * x); }, f1_of,
      2e-5);

  const kinematics& p = data[5].point;
  const auto no_r = rc.with(r_ratio(no_spin));
  const double uncorrected =
      value_at(unfold(no_r, data, {.quantity = unfolded_quantity::b1}), 5).uncorrected.value;
  CHECK(-2.0 / 3 * uncorrected / no_r.structure_functions(p.x(), p.q2()).f1 ==
        near(data[5].value.value, 0.02));
}

TEST_CASE("every shape gives back a model that it holds") {
  const auto rc = standard(proton{});
  const auto check = [&](const fit_shape& shape, const curve& truth, double allowed) {
    const std::vector<measurement> data = radiated(rc.with(a1(truth)), hermes_points(), 0.001);
    unfolding_result result = unfold(rc, data, {.shape = shape});
    CHECK(largest_miss(result, data, truth) < allowed);
    return result.fits[0].parameters;
  };
  const curve scaled = [](double x, double) { return 0.8 * std::pow(x, 0.55); };
  CHECK(check(fit_shape::power(), models::a1_p3(0.5), 2e-5)[0] == near(0.5, 1e-4));
  CHECK(check(fit_shape::scaled_power(), scaled, 2e-5)[0] == near(0.8, 1e-4));
  check(
      fit_shape::smc_proton(),
      [](double x, double) { return 0.05 + std::pow(x, 0.2) * (1 - std::exp(-3 * x)); }, 2e-5);
  check(
      fit_shape::smc_deuteron(),
      [](double x, double) {
        return std::expm1(-5 * x) * (std::pow(0.06, 0.3) - std::pow(x, 0.3));
      },
      2e-5);
  const curve neutron = [](double x, double) {
    return 2 * x * models::g1_schaefer_neutron({0.2, 0.2, 5})(x, 5) /
           models::f2_schaefer_neutron{}(x, 5);
  };
  CHECK(check(fit_shape::schaefer(), neutron, 2e-5)[2] == near(5, 1e-2));
  check(
      fit_shape::formula([](double x, std::span<const double> p) { return std::tanh(p[0] * x); },
                         {1}),
      [](double x, double) { return std::tanh(2 * x); }, 2e-5);
  check(
      fit_shape::polynomial(2), [](double x, double) { return 0.03 + 1.3 * x - 0.5 * x * x; },
      5e-4);
  check(fit_shape::newton(), scaled, 5e-4);
  check(fit_shape::spline(25), scaled, 5e-4);
}

TEST_CASE("several Q2 at one x and several beams are ordinary") {
  const auto rc = standard(proton{});
  std::vector<kinematics> points = hermes_points(12);
  for (const kinematics& each : hermes_points(12)) {
    points.push_back(beam::fixed_target(muon, 190).at_xy(each.x(), 0.4));
    points.push_back(beam::fixed_target(electron, 48).at_xy(each.x() * (1 + 1e-9), 0.6));
  }
  const std::vector<measurement> data = radiated(rc, points);
  for (const fit_shape& shape :
       {fit_shape::spline(), fit_shape::spline(100), fit_shape::newton()}) {
    CHECK(largest_miss(unfold(rc, data, {.shape = shape}), data, models::a1_p1{}) < 5e-4);
  }
}

}  // namespace polrad::test
