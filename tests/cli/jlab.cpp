// The command against measurements at JLab and SLAC, and against rc-externals.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "support/checks.hpp"
#include "support/shared_data.hpp"

namespace polrad::test::jlab {

const std::string per_nucleus = " --cross-section domega-de --per nucleus --keep-columns ";

/// In per cent.
double median_distance(std::vector<double> ratios) {
  for (double& each : ratios) each = 100 * std::abs(each - 1);
  std::sort(ratios.begin(), ratios.end());
  return ratios.at(ratios.size() / 2);
}

csv_table on_data(const std::string& arguments, const std::string& name) {
  return run_polrad("compute " + arguments + per_nucleus +
                    shell_word(shared_data("jlab/" + name).string()))
      .table();
}

TEST_CASE("world's Born cross section is as close to the data as the public fits") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  // Their median distances, from x > 1.5 to W² > 4: the better of F1F209 and F1F220 for helium;
  // else the first up to A = 2, and the second above.
  const std::map<std::string, std::array<double, 6>> fits{
      {"p", {0, 0, 0, 2.8, 1.6, 0}},         {"d", {45, 16, 2.6, 3.3, 3.0, 1.4}},
      {"he3", {66, 45, 14, 11, 7.5, 8.7}},   {"he4", {17, 6.8, 4.4, 5.2, 3.6, 2.6}},
      {"c", {9.8, 7.8, 3.7, 4.2, 3.0, 1.1}}, {"fe56", {14, 6.5, 3.6, 3.4, 3.4, 0}}};
  for (const auto& [target, distances] : fits) {
    std::array<std::vector<double>, 6> ratios;
    for (const csv_table::row& row :
         on_data("--models world --tolerance 1e-2 --target " + target, "born_" + target + ".csv")
             .rows) {
      if (row.number("error") >= 0.1 * row.number("sigma")) continue;
      REQUIRE(row.at("status") == "ok");
      const double x = row.number("x");
      const double w2 = row.number("W2");
      ratios[x > 1.5     ? 0
             : x > 1.2   ? 1
             : w2 < 1.16 ? 2
             : w2 < 1.9  ? 3
             : w2 < 4    ? 4
                         : 5]
          .push_back(row.number("born_u") / row.number("sigma"));
    }
    for (std::size_t k = 0; k < 6; ++k) {
      const std::string name = target;
      if (distances[k] > 0)
        CHECK_MESSAGE(median_distance(ratios[k]) < 1.2 * distances[k], name, " ", k);
    }
  }
}

TEST_CASE("the correction factors of E02-019 are reproduced") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  std::map<std::string, std::vector<double>> ratios;
  const csv_table ours = on_data("--models world --resum --external --coulomb --tolerance 1e-3",
                                 "e02019_radiated_and_born.csv");
  REQUIRE(ours.rows.size() == 1234);
  for (const csv_table::row& row : ours.rows) {
    REQUIRE(row.at("status") == "ok");
    ratios[row.at("target")].push_back(row.number("rc_factor") * row.number("born") /
                                       row.number("radiated"));
  }
  for (const char* target : {"d", "he3", "he4"}) CHECK(median_distance(ratios.at(target)) < 1.5);
  for (const char* target : {"be9", "c"}) CHECK(median_distance(ratios.at(target)) < 2);
  for (const char* target : {"cu63", "au197"}) CHECK(median_distance(ratios.at(target)) < 3.5);
}

TEST_CASE("the elastic tail is Mo and Tsai's, below the pion threshold too") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const csv_table ours = on_data("--form-factors kelly", "mo_tsai_elastic_tail.csv");
  REQUIRE(ours.rows.size() == 17);
  // Their form factors are older.
  for (const csv_table::row& row : ours.rows)
    CHECK(row.number("elastic_u") == near(1000 * row.number("exact"), 0.07));
}

TEST_CASE("the material changes the cross section as in rc-externals") {
  const std::string text = file_text(POLRAD_SOURCE_DIR "/tests/reference/thick_targets.csv");
  const csv_table ours =
      run_polrad("compute --models world --resum --external --tolerance 1e-3" + per_nucleus + "-",
                 text)
          .table();
  REQUIRE(ours.rows.size() == 41);
  int compared = 0;
  for (const csv_table::row& row : ours.rows) {
    // docs/validation.md explains the four rows in which the peer's approximate tails weigh most.
    const bool is_proton = row.at("target") == "p";
    const double tail = row.number(is_proton ? "elastic_with" : "quasielastic_with");
    if (row.number("x") < 0.9 && tail > (is_proton ? 0.19 : 0.14) * row.number("total_with") &&
        (is_proton || row.at("target") == "he3"))
      continue;
    INFO(row.at("target"), " ", row.at("x"));
    CHECK(row.number("observed_u") / row.number("internal_u") ==
          near(row.number("total_with") / row.number("total_without"), is_proton ? 0.005 : 0.015));
    ++compared;
  }
  CHECK(compared == 37);
}

}  // namespace polrad::test::jlab
