#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include <polrad/io/detail/hepdata/read.hpp>
#include <polrad/io/detail/hepdata/selection.hpp>
#include <polrad/io/detail/hepdata/yaml.hpp>

#include "parsers/random_text.hpp"

namespace hepdata_properties {

namespace hepdata = polrad::detail::hepdata;
using polrad::test::all_digits;
using polrad::test::random_text;

/// Two dependent variables, A1 and G1, each with its error.
struct sample {
  double beam = 0;
  std::vector<std::array<double, 6>> rows;  ///< x, Q², A1, its error, G1, its error
};

sample draw(random_text& random) {
  sample made{random.positive(), {}};
  made.rows.resize(1 + random.below(3));
  for (auto& row : made.rows) {
    for (double& value : row) value = random.positive();
  }
  return made;
}

std::string as_yaml(const sample& made, random_text& random) {
  std::string points =
      "independent_variables:\n- header: {name: " + random.pick({"X", "$x$", "'$x_{Bj}$'"}) +
      "}\n  values:\n";
  for (const auto& row : made.rows)
    points += "  - {low: 0, high: 1, value: " + all_digits(row[0]) + "}\n";
  points += "- header:\n    name: Q**2\n    units: " + random.pick({"GEV**2", "GeV$^2$"}) +
            "\n  values:\n";
  for (const auto& row : made.rows) points += "  - value: '" + all_digits(row[1]) + "'\n";

  std::string values = "dependent_variables:\n";
  for (const std::size_t k : {2, 4}) {
    values += k == 2 ? "- header: {name: A1}\n  qualifiers: &q\n  - {name: E, units: GeV, value: " +
                           all_digits(made.beam) + "}\n"
                     : "- header: {name: G1}\n  qualifiers: *q\n";
    values += "  values:\n";
    for (const auto& row : made.rows) {
      const std::string error = all_digits(row[k + 1]);
      values += "  - value: " + all_digits(row[k]) + "\n    errors:\n";
      values += "    - {label: sys, symerror: 7%}\n    - {label: stat, ";
      if (random.one_in(2)) {
        values.append("symerror: ").append(error);
      } else {
        values.append("asymerror: {plus: ").append(error).append(", minus: -").append(error) += '}';
      }
      values += "}\n";
    }
  }
  return random.pick({"", "---\n", "# a note\n", "name: Table 1\n"}) +
         (random.one_in(2) ? points + values : values + points);
}

std::string as_csv(const sample& made, random_text& random) {
  std::string text;
  const bool packed = random.one_in(3);
  if (packed) {
    text = "#: E [GeV],," + all_digits(made.beam) + ",,," + all_digits(made.beam) +
           "\nMEAN(NAME=X),Q**2 [GEV**2],A1,stat +,stat -,G1,stat +,stat -\n";
    for (const auto& row : made.rows) {
      text += all_digits(row[0]) + ',' + all_digits(row[1]);
      for (const std::size_t k : {2, 4})
        text +=
            ',' + all_digits(row[k]) + ',' + all_digits(row[k + 1]) + ",-" + all_digits(row[k + 1]);
      text += '\n';
    }
  }
  for (std::size_t k = 2; k <= 4 && !packed; k += 2) {
    text += "#: E [GeV],,,," + all_digits(made.beam) + "\nX,X LOW,X HIGH,Q**2 [GEV**2],";
    text.append(k == 2 ? "A1" : "G1").append(",sys +,sys -,stat +,stat -\n");
    for (const auto& row : made.rows) {
      text += all_digits(row[0]) + ",0,1," + all_digits(row[1]) + ',' + all_digits(row[k]) +
              ",7%,-7%," + all_digits(row[k + 1]) + ",-" + all_digits(row[k + 1]) + '\n';
      text += random.pick({"", "", "\n", "# a note\n", ",,,\n"});
    }
  }
  const char between = random.pick({",", ";", "\t"})[0];
  std::replace(text.begin(), text.end(), ',', between);
  if (between != ',' && random.one_in(2)) std::replace(text.begin(), text.end(), '.', ',');
  return random.pick({"", "My copy\n"}) +
         "#: name: Table 1\n#: description: Two, or\nmore lines\n#: data_file: t.yaml\n" + text;
}

std::vector<hepdata::selected_row> read(const std::string& text, const std::string& column) {
  using polrad::detail::dimension;
  std::istringstream in(text);
  polrad::detail::line_reader lines(in, "sample");
  const std::optional<hepdata::table> table = hepdata::read_table(lines, hepdata::parse_yaml);
  if (!table) throw polrad::file_error("sample is not HEPData");
  const polrad::detail::table_schema schema{{{"x", dimension::none, {"xBj"}},
                                             {"Q2", dimension::energy_squared},
                                             {"value"},
                                             {"stat"},
                                             {"E", dimension::energy}},
                                            {{0, 1, 2, 3, 4}}};
  return hepdata::select(*table, {schema, {3}, column}, lines).rows;
}

std::string refusal(const std::string& text) {
  try {
    read(text, "1");
  } catch (const polrad::file_error& error) {
    return error.what();
  }
  return "no error";
}

TEST_CASE("a HEPData table that is written as YAML or CSV reads back exactly") {
  random_text random(3);
  for (int trial = 0; trial < 300; ++trial) {
    const sample made = draw(random);
    const std::string text = trial % 2 == 0 ? as_yaml(made, random) : as_csv(made, random);
    CAPTURE(text);
    const std::size_t k = random.one_in(2) ? 2 : 4;
    const std::string column = k == 2 ? random.pick({"1", "A_1"}) : random.pick({"2", "g1"});
    const std::vector<hepdata::selected_row> rows = read(random.saved(text), column);
    REQUIRE(rows.size() == made.rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const auto& row = made.rows[i];
      const std::array expected{row[0], row[1], row[k], row[k + 1], made.beam};
      REQUIRE(rows[i].row.problem + rows[i].warning == "");
      for (std::size_t j = 0; j < expected.size(); ++j)
        REQUIRE(rows[i].row.values[j] == expected[j]);
    }
  }
}

TEST_CASE("a damaged HEPData table gives finite numbers or names a cause") {
  random_text random(4);
  int intact = 0, damaged = 0, refused = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const sample made = draw(random);
    const std::string text = trial % 2 == 0 ? as_yaml(made, random) : as_csv(made, random);
    CAPTURE(trial);
    try {
      for (const hepdata::selected_row& each : read(random.damaged(text), "2")) {
        ++(each.row.problem.empty() ? intact : damaged);
        for (const auto& value : each.row.values)
          REQUIRE((value ? std::isfinite(*value) : !each.row.problem.empty()));
      }
    } catch (const polrad::file_error& error) {
      ++refused;
      REQUIRE(std::string(error.what()).starts_with("sample"));
    }
  }
  CHECK(std::min({intact, damaged, refused}) > 10);
}

TEST_CASE("HEPData beyond the limits on size, depth and aliases is refused") {
  const std::string start = "dependent_variables:\n";
  CHECK(refusal(start + " " + std::string(5000, '[')) ==
        "sample, line 2: the YAML is nested more than 16 deep");
  CHECK(refusal(start + "  &a [*a]") == "sample, line 2: an alias stands inside its own anchor");
  CHECK(refusal(start + "---\n,").ends_with("this is not YAML"));

  // Each line doubles the one before: 2ⁿ⁺¹ − 1 nodes in the n-th, which pass 500000 at n = 17.
  std::string doubling = start + "- &a0 0\n";
  for (int n = 1; n < 60; ++n) {
    const std::string last = "*a" + std::to_string(n - 1);
    doubling.append("- &a" + std::to_string(n)).append(" [" + last).append(", " + last) += "]\n";
  }
  CHECK(refusal(doubling) ==
        "sample, line 19: the YAML has more than 500000 nodes once its aliases are expanded");

  std::string filler, cells = "#: name: wide\nX" + std::string(999, ',') + "A1\n";
  for (int n = 0; n < 3000; ++n) filler += std::string(1023, '#') + '\n';
  for (int n = 0; n < 501; ++n) cells += '1' + std::string(999, ',') + "1\n";
  CHECK(refusal(start + filler) ==
        "sample, line 2049: a HEPData table may have at most 2097152 bytes");
  CHECK(refusal(cells) == "sample, line 503: a HEPData table may have at most 500000 cells");
}

}  // namespace hepdata_properties
