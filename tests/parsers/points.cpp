// Tables of points and measurements as the run-time layer reads them.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include <polrad/runtime/table.hpp>

#include "parsers/random_text.hpp"

namespace point_properties {

namespace rt = polrad::runtime;
using polrad::test::all_digits;
using polrad::test::random_text;

struct sample {
  rt::configuration options{"unfold", {{"keep-columns", true}}};
  std::string text;
  std::vector<rt::row> rows;
};

struct written_column {
  std::string plain;  ///< for `columns`
  std::string name;
  double unit;
};

/// W or ν with θ, a beam, a target, a value and a run number, in any style, order and naming.
sample write_points(random_text& random) {
  const bool by_w = random.one_in(2);
  const bool mev = random.one_in(2);
  const bool scaled = random.one_in(2);
  const std::string scale = scaled ? random.pick({"_e-2", "[10^-2]", "(%)"}) : "";
  std::vector<written_column> columns{
      {by_w ? "W" : "nu",
       by_w ? random.pick({"W", "W*", "<W>", "MEAN(NAME=W)"})
            : random.pick({"nu", "*Nu", "nu_mean"}),
       1},
      {"theta", random.pick({"Th", "angle", "theta[deg]"}), 1},
      {"E", random.pick({"*Elab", "Es", "Ebeam"}) + (mev ? "(MeV)" : ""), mev ? 1e-3 : 1},
      {"value", "value" + scale, scaled ? 0.01 : 1},
      {"stat", "stat" + scale, scaled ? 0.01 : 1},
      {"target", random.pick({"target", "Target", "tgt"}), 0},
      {"run", "run", 0}};
  const std::size_t turn = random.below(columns.size());
  const std::string between = random.pick({",", ";", "\t", " ", "  "});
  const auto line = [&](const auto& cell, const std::string& mark) {
    std::string text;
    for (std::size_t k = 0; k < columns.size(); ++k)
      text += (k > 0 ? mark : "") + cell((k + turn) % columns.size());
    return text;
  };

  sample made;
  const bool renamed = random.one_in(2);
  if (renamed)
    made.options.set("columns", line([&](std::size_t k) { return columns[k].plain; }, ","));
  made.text = random.pick({"", "Plan for the spring\n\n", "# a comment\n"});
  if (!renamed || mev || scaled || random.one_in(2)) {
    made.text += line([&](std::size_t k) { return columns[k].name; }, between);
    // A run plan names more columns than its rows fill.
    made.text += !renamed && between[0] == ' ' && random.one_in(2) ? " x Q2\n" : "\n";
  }
  for (std::size_t left = 1 + random.below(5); left > 0; --left) {
    std::vector<double> v(5);
    std::generate(v.begin(), v.end(), [&] { return random.positive(); });
    const bool proton = random.one_in(2);
    const std::string run = "r" + std::to_string(random.below(1000));
    made.text += line(
                     [&](std::size_t k) {
                       return k < 5    ? all_digits(v[k])
                              : k == 6 ? run
                              : proton ? random.pick({"p", "proton", "LH2"})
                                       : random.pick({"d", "D2", "deuteron"});
                     },
                     between) +
                 '\n';
    rt::row& row = made.rows.emplace_back();
    (by_w ? row.at.w : row.at.nu) = v[0];
    row.at.theta = v[1];
    row.at.beam = v[2] * columns[2].unit;
    row.at.target = proton ? "p" : "d";
    row.measured = {v[3] * columns[3].unit, v[4] * columns[4].unit};
    row.kept = {run};
  }
  return made;
}

std::vector<rt::row> read_points(const rt::configuration& options, const std::string& text) {
  std::istringstream in(text);
  const std::unique_ptr<rt::table> table = rt::open_table(options, in, "sample");
  std::vector<rt::row> rows;
  for (rt::row row; table->next(row);) {
    REQUIRE(row.kept.size() == table->describe().kept_columns.size());
    rows.push_back(row);
  }
  return rows;
}

TEST_CASE("points under any of their names, units and layouts read back") {
  random_text random(11);
  for (int trial = 0; trial < 300; ++trial) {
    const sample made = write_points(random);
    INFO(made.options.text("columns"), "\n", made.text);
    const std::vector<rt::row> rows = read_points(made.options, random.saved(made.text));
    REQUIRE(rows.size() == made.rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const rt::row& own = made.rows[i];
      REQUIRE(rows[i].problem == "");
      REQUIRE(rows[i].at.w == own.at.w);
      REQUIRE(rows[i].at.nu == own.at.nu);
      REQUIRE(rows[i].at.theta == own.at.theta);
      REQUIRE(rows[i].at.beam == own.at.beam);
      REQUIRE(rows[i].at.target == own.at.target);
      REQUIRE(std::abs(rows[i].measured.value.value() / own.measured.value.value() - 1) < 1e-15);
      REQUIRE(std::abs(rows[i].measured.error.value() / own.measured.error.value() - 1) < 1e-15);
      REQUIRE(std::count(rows[i].kept.begin(), rows[i].kept.end(), own.kept[0]) == 1);
    }
  }
}

TEST_CASE("damaged points give finite numbers or name a cause") {
  random_text random(12);
  int intact = 0, damaged = 0, refused = 0;
  for (int trial = 0; trial < 800; ++trial) {
    const sample made = write_points(random);
    const std::string text = random.damaged(random.saved(made.text));
    CAPTURE(trial);
    try {
      for (const rt::row& row : read_points(made.options, text)) {
        ++(row.problem.empty() ? intact : damaged);
        if (!row.problem.empty()) continue;
        REQUIRE(std::isfinite(row.measured.value.value()));
        REQUIRE(std::isfinite(row.at.theta.value_or(0) + row.at.beam.value_or(0)));
      }
    } catch (const polrad::error&) {
      ++refused;
    }
  }
  CHECK(std::min({intact, damaged, refused}) > 30);
}

TEST_CASE("bins read back, and a damaged limit is never taken for none") {
  random_text random(14);
  const rt::configuration options("integrate", {{"beam", 27.6}});
  int intact = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const double low = random.positive();
    const std::string mark = random.pick({",", ";", "\t"});
    std::string start = random.pick({"x_min", "x low", "xB_lo"});
    start.append(mark).append("Q2_max[GeV2]").append(mark).append("W_min\n");
    start.append(all_digits(low)).append(mark).append(mark);
    const rt::point at = read_points(options, random.saved(start + "2\n")).at(0).at;
    REQUIRE((at.x_min == low && !at.q2_max && at.w_min == 2));
    REQUIRE(read_points(options, start + random.pick({"2..", "two", "2e", "1e999"}) + "\n")
                .at(0)
                .problem != "");
    try {
      for (const rt::row& row : read_points(options, random.damaged(start + "2\n"))) {
        intact += row.problem.empty() ? 1 : 0;
        REQUIRE(std::isfinite(row.at.x_min.value_or(0) + row.at.w_min.value_or(0)));
      }
    } catch (const polrad::error&) {
      continue;
    }
  }
  CHECK(intact > 30);
}

TEST_CASE("any heading has a finite scale or is not understood") {
  random_text random(13);
  for (int trial = 0; trial < 3000; ++trial) {
    const std::string heading = random.damaged(random.pick(
        {"sigma(ub/sr/GeV per nucleon)", "A1 [x10^{-2}]", "%stat_e-2", "F2 (cm2/MeV**2)"}));
    INFO(heading);
    const polrad::detail::stated_scale scale = polrad::detail::read_scale(heading);
    REQUIRE((!scale.understood || (std::isfinite(scale.factor) && scale.factor > 0)));
  }
}

}  // namespace point_properties
