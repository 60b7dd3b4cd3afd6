#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include <polrad/io/detail/table_reader.hpp>

#include "parsers/random_text.hpp"

namespace table_properties {

using polrad::detail::dimension;
using polrad::detail::table_row;
using polrad::test::random_text;

struct sample {
  std::string text;
  std::vector<std::array<double, 3>> rows;
};

/// x, Q², E and a column of words, in any order and any style.
sample write_table(random_text& random) {
  const std::string between = random.pick({",", ", ", ";", "\t", " ", "   "});
  const bool decimal_comma = between[0] != ',' && random.one_in(2);
  const std::string quote = random.pick({"", "", "\""});
  const std::size_t turn = random.below(4);
  const auto line = [&](const std::array<std::string, 4>& cells) {
    std::string text;
    for (std::size_t k = 0; k < 4; ++k)
      text.append(k > 0 ? between : "").append(quote).append(cells[(k + turn) % 4]).append(quote);
    return text + '\n' + random.pick({"", "", "", "\n", "# a note, 1 2\n", "! 0.5\n"});
  };
  const auto number = [&](double value) {
    std::string text = polrad::test::all_digits(value);
    if (decimal_comma) std::replace(text.begin(), text.end(), '.', ',');
    std::replace(text.begin(), text.end(), 'e', random.pick({"e", "E", "d", "D"})[0]);
    return text;
  };

  sample made;
  made.text = random.pick({"", "Run 7, second pass\n\n", "# comment\n"});
  made.text += line({random.pick({"x", "X", "x_B", "$x$"}),
                     random.pick({"Q2", "q**2", "Q^2 (GeV^2)", "Q2[GeV2]"}),
                     random.pick({"E", "Elab", "ELAB [GeV]"}), "note"});
  for (std::size_t left = 1 + random.below(6); left > 0; --left) {
    const std::array row{random.positive(), -random.positive(), random.positive()};
    made.rows.push_back(row);
    made.text += line({number(row[0]), number(row[1]), number(row[2]), "good"});
  }
  return made;
}

std::vector<table_row> read_table(const std::string& text) {
  std::istringstream in(text);
  polrad::detail::table_reader reader(in, "sample",
                                      {.columns = {{"x", dimension::none, {"xB"}},
                                                   {"Q2", dimension::energy_squared},
                                                   {"E", dimension::energy, {"Elab"}}},
                                       .layouts = {{0, 1, 2}}});
  std::vector<table_row> rows;
  for (table_row row; reader.next(row);) rows.push_back(row);
  return rows;
}

TEST_CASE("a table that is written in any style reads back exactly") {
  random_text random(1);
  for (int trial = 0; trial < 400; ++trial) {
    const sample made = write_table(random);
    CAPTURE(made.text);
    const std::vector<table_row> rows = read_table(random.saved(made.text));
    REQUIRE(rows.size() == made.rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      REQUIRE(rows[i].problem == "");
      for (std::size_t k = 0; k < 3; ++k) REQUIRE(rows[i].values[k] == made.rows[i][k]);
    }
  }
}

TEST_CASE("a damaged table gives finite numbers or names a cause") {
  random_text random(2);
  int intact = 0, damaged = 0, refused = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const std::string text = random.damaged(random.saved(write_table(random).text));
    CAPTURE(trial);
    try {
      for (const table_row& row : read_table(text)) {
        ++(row.problem.empty() ? intact : damaged);
        for (const auto& value : row.values)
          REQUIRE((value ? std::isfinite(*value) : !row.problem.empty()));
      }
    } catch (const polrad::file_error& error) {
      ++refused;
      REQUIRE(std::string(error.what()).starts_with("sample"));
    }
  }
  CHECK(std::min({intact, damaged, refused}) > 50);
}

}  // namespace table_properties
