// The paper's first example, and the tables of experiments.
#include <array>
#include <string>

#include "setting.hpp"
#include "support/shared_data.hpp"

namespace polrad::test {
namespace {

/// x, y, the measured asymmetry and its error, from appendix D.1.
std::vector<measurement> example_one() {
  constexpr std::array<std::array<double, 4>, 17> rows{{{.010, .830, -.035, .020},
                                                        {.020, .790, -.055, .021},
                                                        {.035, .740, -.075, .023},
                                                        {.050, .660, -.100, .027},
                                                        {.070, .620, -.080, .028},
                                                        {.095, .570, -.128, .030},
                                                        {.115, .530, -.140, .032},
                                                        {.140, .480, -.160, .034},
                                                        {.180, .450, -.125, .035},
                                                        {.230, .425, -.170, .036},
                                                        {.285, .400, -.145, .038},
                                                        {.350, .360, -.125, .040},
                                                        {.430, .330, -.080, .042},
                                                        {.530, .300, .008, .044},
                                                        {.640, .270, .090, .046},
                                                        {.745, .240, .220, .048},
                                                        {.850, .220, .488, .050}}};
  std::vector<measurement> data;
  data.reserve(rows.size());
  for (const auto& row : rows)
    data.push_back({beam::fixed_target(electron, 27.5).at_xy(row[0], row[1]), {row[2], row[3]}});
  return data;
}

}  // namespace

TEST_CASE("the iteration converges on the paper's first example") {
  const auto rc = standard(helium3{});
  const std::vector<measurement> data = example_one();
  for (const unfolded_quantity what : {unfolded_quantity::a1, unfolded_quantity::neutron_a1}) {
    for (const iteration_formula formula :
         {iteration_formula::rescale, iteration_formula::subtract}) {
      unfolding_options chosen{
          .quantity = what, .measured = measured_as::uncorrected, .iteration = formula};
      const unfolding_result direct = unfold(rc, data, chosen);
      chosen.iterate = true;
      const unfolding_result quick = unfold(rc, data, chosen);
      if (formula == iteration_formula::rescale) CHECK(quick.steps <= 5);
      chosen.convergence = 1e-7;
      chosen.max_steps = 100;
      const unfolding_result limit = unfold(rc, data, chosen);
      double quick_miss = 0;
      double limit_miss = 0;
      for (std::size_t i = 0; i < data.size(); ++i) {
        const double born = value_at(direct, i).born.value;
        quick_miss = std::max(quick_miss,
                              std::abs(value_at(quick, i).born.value - born) / data[i].value.error);
        limit_miss = std::max(limit_miss, std::abs(value_at(limit, i).born.value - born));
      }
      CHECK(quick_miss < 0.02);
      CHECK(limit_miss < 1e-8);
    }
  }
  CHECK(unfold(rc, data,
               {.quantity = unfolded_quantity::neutron_a1,
                .measured = measured_as::uncorrected,
                .shape = fit_shape::schaefer()})
            .steps <= 5);
}

TEST_CASE("single steps continue each other") {
  const auto rc = standard(helium3{});
  const std::vector<measurement> data = example_one();
  const unfolding_result both = unfold(rc, data, {.quantity = unfolded_quantity::g1, .steps = 2});
  unfolding_options next{.quantity = unfolded_quantity::g1, .steps = 1};
  const unfolding_result first = unfold(rc, data, next);
  CHECK(!first.converged);
  for (std::size_t i = 0; i < data.size(); ++i) next.start.push_back(value_at(first, i).born.value);
  const unfolding_result second = unfold(rc, data, next);
  for (std::size_t i = 0; i < data.size(); ++i) {
    CHECK(value_at(both, i).history.at(1) == near(next.start[i], 1e-12));
    CHECK(value_at(second, i).born.value == near(value_at(both, i).born.value, 1e-10));
  }
}

TEST_CASE("the tables of HERMES, SMC and E142 unfold") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto check = [](const auto& rc, const std::string& name, const beam& lepton,
                        const unfolding_options& chosen) {
    INFO(name);
    std::vector<measurement> data;
    const bool tensor = chosen.quantity == unfolded_quantity::b1;
    const csv_table table(file_text(shared_data("kinematics/" + name + ".csv")));
    for (const csv_table::row& row : table.rows) {
      data.push_back(
          {lepton.at_xq2(row.number("x"), row.number("Q2")),
           {row.number(tensor ? "Azz" : "value"), row.number(tensor ? "Azz_stat" : "stat")}});
    }
    const unfolding_result result = unfold(rc, data, chosen);
    double shift = 0;
    double growth = 0;
    for (std::size_t i = 0; i < data.size(); ++i) {
      const unfolded_value& value = value_at(result, i);
      shift =
          std::max(shift, std::abs(value.born.value - value.uncorrected.value) / value.born.error);
      growth = std::max(
          growth, value.born.error / value.uncorrected.error / rc(data[i].point).rc_factor().value);
    }
    // The errors grow about as the tails dilute the sample; a wild fit would add to that.
    CHECK(growth < 1.6);
    CHECK(shift < 5);
  };
  const beam hermes = beam::fixed_target(positron, 27.6);
  const beam smc = beam::fixed_target(antimuon, 190);
  const auto p = standard(proton{});
  const auto d = standard(deuteron{});
  check(p, "hermes07_proton_Apar", hermes, {.measured = measured_as::asymmetry});
  check(d, "hermes07_deuteron_Apar", hermes, {.measured = measured_as::asymmetry});
  check(d, "hermes_deuteron_b1", hermes, {.quantity = unfolded_quantity::b1});
  check(standard(helium3{}), "hermes97_neutron_A1", beam::fixed_target(positron, 27.5),
        {.quantity = unfolded_quantity::neutron_a1, .measured = measured_as::uncorrected});
  check(p, "smc98_proton_A1", smc, {});
  check(p, "smc98_proton_A1", smc, {.shape = fit_shape::smc_proton()});
  check(d, "smc98_deuteron_A1", smc, {});
  check(d, "smc98_deuteron_A1", smc, {.shape = fit_shape::smc_deuteron()});
  check(p, "smc99_lowx_proton_A1", smc, {});
  check(d, "smc99_lowx_deuteron_A1", smc, {});
  check(standard(helium3{}), "e142_helium3_A1", beam::fixed_target(electron, 25.5), {});
}

}  // namespace polrad::test
