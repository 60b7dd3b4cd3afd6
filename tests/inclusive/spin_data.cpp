// The spin functions of the set world, against measured asymmetries, bounds and sum rules.
#include <cmath>
#include <filesystem>
#include <map>
#include <numbers>
#include <string>

#include <polrad/models.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"
#include "support/shared_data.hpp"

namespace polrad::test::spin_data {

constexpr double mass = constants::nucleon_mass;

structure_functions at_w(const runtime_model_set& set, double w, double q2) {
  return detail::structure_functions_at<1>(set, q2 / (w * w - mass * mass + q2), q2);
}

struct asymmetries {
  asymmetries(const structure_functions& sf, double x, double q2)
      : gamma(2 * mass * x / std::sqrt(q2)),
        first((sf.g1 - gamma * gamma * sf.g2) / sf.f1),
        second(gamma * (sf.g1 + sf.g2) / sf.f1),
        r(sf.f2 * (1 + gamma * gamma) / (2 * x * sf.f1) - 1) {}

  double gamma, first, second, r;
};

/// What a calculator predicts for a row of the data.
template <spin J>
double predicted(const calculator<J>& along, const calculator<J>& across,
                 const csv_table::row& row) {
  const std::string& quantity = row.at("quantity");
  const double x = row.number("x");
  const double q2 = row.number("Q2");
  if (quantity == "A2" || quantity == "A1F1") {
    const structure_functions sf = along.structure_functions(x, q2);
    const asymmetries a(sf, x, q2);
    return quantity == "A2" ? a.second : a.first * sf.f1;
  }
  const kinematics point =
      beam::fixed_target(quantity == "A1" ? muon : electron, row.number("E")).at_xq2(x, q2);
  const auto born = (quantity == "Aperp" ? across : along).born(point);
  const double asymmetry = -born[1].value / born[0].value;
  if (quantity != "A1") return asymmetry;
  const double f1 = along.structure_functions(x, q2).f1;
  return asymmetry * born[0].value / -polrad::born(point, longitudinal{}, {.g1 = f1})[1];
}

TEST_CASE("world describes the measured asymmetries of p, d and 3He") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto model_of = [](const auto& target) {
    const runtime_model_set set = world(target);
    return [along = calculator_for(target, set),
            across = calculator_for(target, set, transverse{})](const csv_table::row& row) {
      return predicted(along, across, row);
    };
  };
  const std::map<std::string, std::function<double(const csv_table::row&)>> targets{
      {"p", model_of(proton{})}, {"d", model_of(deuteron{})}, {"he3", model_of(helium3{})}};
  struct sum {
    double chi2 = 0;
    int points = 0;
  };
  std::map<std::string, sum> regions;
  for (const auto& file : std::filesystem::directory_iterator(shared_data("spin"))) {
    if (file.path().extension() != ".csv") continue;
    for (const csv_table::row& row : csv_table(file_text(file.path())).rows) {
      const std::string& target = row.at("target");
      const double q2 = row.number("Q2");
      const double w = std::sqrt(mass * mass + q2 * (1 / row.number("x") - 1));
      const char* const region = w < 1.35          ? " at the Delta"
                                 : w < 2           ? " in the other resonances"
                                 : target == "he3" ? " above"
                                 : q2 < 1          ? " above, at low Q2"
                                                   : " above, at high Q2";
      const double pull = (targets.at(target)(row) - row.number("value")) / row.number("error");
      for (sum* each : {&regions[target + region], &regions["all"]})
        *each = {each->chi2 + pull * pull, each->points + 1};
    }
  }
  REQUIRE(regions.at("all").points == 12441);
  for (const auto& entry : regions) {
    const sum& found = entry.second;
    INFO(entry.first, ": ", found.points, " points, ", found.chi2 / found.points);
    CHECK((found.points <= 100 || found.chi2 / found.points < (entry.first == "all" ? 1.3 : 1.6)));
  }
}

TEST_CASE("the nucleons of world have the check values of their fit") {
  struct check {
    double w, q2, a1_proton, a1_neutron, a2_proton, strength;
  };
  const runtime_model_set p = world(proton{});
  const runtime_model_set n = world(neutron{});
  for (const check& each : {check{1.232, 1, -0.19794, -0.19842, -0.00779, 2.3168},
                            {1.52, 0.1, -0.02802, -0.13511, 0.11366, 0.6684},
                            {1.7, 3, 0.74361, 0.12585, 0.09088, 1.4602},
                            {2.5, 2, 0.36903, -0.07162, 0.07151, 1.0028},
                            {10, 5, 0.10697, -0.06616, 0.00413, 1}}) {
    const double x = each.q2 / (each.w * each.w - mass * mass + each.q2);
    const asymmetries of_p(at_w(p, each.w, each.q2), x, each.q2);
    CHECK(std::abs(of_p.first - each.a1_proton) < 1e-4);
    // Its bound bends A₂ a little.
    CHECK(of_p.second == near(each.a2_proton, 2e-3));
    CHECK(std::abs(asymmetries(at_w(n, each.w, each.q2), x, each.q2).first - each.a1_neutron) <
          1e-4);
    CHECK(at_w(n, each.w, each.q2).f2 / models::f2_modern_neutron{}(x, each.q2) ==
          near(each.strength, 1e-4));
  }
}

TEST_CASE("the asymmetries of world obey their bounds") {
  const auto scan = [](const auto& target) {
    const runtime_model_set set = world(target);
    double first = 0;
    double second = -1;
    for (double q2 = 1e-5; q2 < 1e5; q2 *= 1.37) {
      for (double excess = target.a > 1 ? -0.4 * q2 : 0.272; excess < 1e5;
           excess += 0.003 * (1 + q2) + 0.02 * std::abs(excess)) {
        const double x = q2 / (q2 + excess);
        const structure_functions sf = detail::structure_functions_at<1>(set, x, q2);
        if (sf.f1 == 0) continue;
        const asymmetries a(sf, x, q2);
        first = std::max(first, std::abs(a.first));
        second = std::max(second,
                          std::abs(a.second) - std::sqrt(std::max(a.r * (1 + a.first) / 2, 0.0)));
      }
    }
    INFO("Z = ", target.z, " A = ", target.a, ": ", first, " ", second);
    CHECK(first <= 1);
    CHECK(second < 1e-3);
  };
  scan(proton{});
  scan(neutron{});
  scan(deuteron{});
  scan(helium3{});
  scan(tritium{});
  scan(lithium6{});
  scan(nitrogen15{});
}

/// ∫ f d ln(W² − M²) from the pion threshold to W = 1000 GeV.
template <class Function>
double over_spectrum(const Function& f) {
  const auto integrand = [&](double u) { return f(std::exp(u)); };
  return integral(gauss<8>{20}, integrand, {std::log(0.2715), 0, 2, std::log(1e6)}).value;
}

TEST_CASE("world meets the sum rules of Gerasimov, Drell and Hearn, and of Bjorken") {
  const auto gdh = [](const runtime_model_set& set) {
    constexpr double q2 = 1e-7;
    return over_spectrum([&](double excess) {
      const structure_functions sf = detail::structure_functions_at<1>(set, q2 / (q2 + excess), q2);
      return -asymmetries(sf, q2 / (q2 + excess), q2).first * sf.f1 * 8 * mass * mass / excess;
    });
  };
  // The sum is the squared anomalous moment.
  CHECK(gdh(world(proton{})) == near(1.792847 * 1.792847, 0.03));
  CHECK(gdh(world(neutron{})) == near(1.913043 * 1.913043, 0.03));

  const auto first_moment = [](const runtime_model_set& set) {
    return over_spectrum([&](double excess) {
      const double x = 5 / (5 + excess);
      return detail::structure_functions_at<1>(set, x, 5.0).g1 * x * (1 - x);
    });
  };
  const double p = first_moment(world(proton{}));
  const double n = first_moment(world(neutron{}));
  CHECK(p - n == near(0.18, 0.08));
  // Fermi motion keeps the first moment.
  CHECK(first_moment(world(deuteron{})) == near(0.925 * (p + n) / 2, 0.05));
  CHECK(first_moment(world(lithium6{})) == near(0.283 * (p + n) / 2, 0.1));
}

TEST_CASE("lithium and nitrogen have their radii and moments") {
  const auto check = [](const auto& target, double radius, double moment) {
    const form_factors g = models::elastic_p_shell(target.z, target.a)(1e-7);
    CHECK(std::sqrt(6 * (1 - g.charge / target.z) / 1e-7) * 0.197327 == near(radius, 0.03));
    CHECK(g.magnetic == near(moment * target.mass / mass, 1e-3));
    const auto r =
        calculator_for(target, world(target))(beam::fixed_target(electron, 10.6).at_xy(0.2, 0.7));
    CHECK(r.observed_asymmetry().value * target.proton_polarization > 0);
  };
  check(lithium6{}, 2.589, 0.822047);
  check(lithium7{}, 2.444, 3.256427);
  check(nitrogen14{}, 2.5582, 0.403761);
  check(nitrogen15{}, 2.6058, -0.283189);
  check_refusal<argument_error>("6Li", [] { return world(nucleus<spin::half>{6, 13, 12.1}); });
}

TEST_CASE("the older sets warn where their A1 is known to fail") {
  const beam jlab = beam::fixed_target(electron, 5.7);
  const auto warns = [&](const auto& target, const runtime_model_set& set, double x) {
    const std::vector<warning> all = calculator_for(target, set)(jlab.at_xq2(x, 2)).warnings;
    return std::any_of(all.begin(), all.end(), [](const warning& each) {
      return each.message.find("A1") != std::string::npos;
    });
  };
  CHECK(warns(proton{}, polrad20(proton{}), 0.6));
  CHECK(warns(deuteron{}, modern(deuteron{}), 0.6));
  CHECK(warns(helium3{}, polrad20(helium3{}), 0.3));
  CHECK(warns(helium3{}, modern(helium3{}), 0.3));
  CHECK(!warns(proton{}, modern(proton{}), 0.3));
  CHECK(!warns(tritium{}, modern(tritium{}), 0.3));
  CHECK(!warns(helium3{}, world(helium3{}), 0.6));
}

}  // namespace polrad::test::spin_data
