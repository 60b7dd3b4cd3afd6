#include <doctest/doctest.h>

#include <filesystem>
#include <string>

#include "cli/command.hpp"
#include "support/scratch_folder.hpp"
#include "support/shared_data.hpp"

namespace hepdata_input {

using namespace polrad::test;

constexpr const char* yaml = R"(independent_variables:
- header: {name: $x$}
  values:
  - {low: 0.0625, high: 0.1875}
  - {low: 0.2, high: 0.3, value: 0.24}
dependent_variables:
- header: {name: A1}
  qualifiers:
  - {name: PLAB, units: GeV, value: '27.5'}
  - {name: Q**2, units: GEV**2, value: 2}
  values:
  - {value: 0.25, errors: [{label: sys, symerror: 0.5}, {label: stat, symerror: 25%}]}
  - value: 0.5
    errors: [{label: stat, asymerror: {plus: 0.5, minus: -0.25}}, {label: sys, symerror: 0.25}]
- header: {name: A1, units: PCT}
  qualifiers:
  - {name: PLAB, value: 27.5 GeV}
  - {name: Q**2, units: GEV**2, value: 4}
  values:
  - {value: 25, errors: [{label: statistical, symerror: 50}]}
  - {value: '-'}
)";

constexpr const char* csv = R"(#: name: Table 1
#: data_file: Table1.yaml
#: PLAB [GeV],,,27.5
#: Q**2 [GEV**2],,,2
$x$,$x$ LOW,$x$ HIGH,A1,stat +,stat -,sys +,sys -
0.125,0.0625,0.1875,0.25,25%,-25%,0.5,-0.5
0.24,0.2,0.3,0.5,0.5,-0.25,0.25,-0.25

#: PLAB,,,27.5 GeV
#: Q**2 [GEV**2],,,4
$x$,$x$ LOW,$x$ HIGH,A1 [PCT],statistical +,statistical -
0.125,0.0625,0.1875,25,50,-50
0.24,0.2,0.3,-,0,0
)";

const std::string unfold = "unfold --method approx --fit polynomial:0 --details - ";

void check_same(const command_run& run, const command_run& plain) {
  CAPTURE(run.err + plain.err);
  REQUIRE(plain.status == 0);
  CHECK(run.status == 0);
  CHECK((run.table().rows == plain.table().rows));
}

void check_refused(const std::string& arguments, const std::string& input,
                   const std::string& cause) {
  const command_run run = run_polrad(arguments, input);
  CAPTURE(run.err);
  CHECK(run.status == 2);
  CHECK(contains(run.err, cause));
}

TEST_CASE("HEPData's YAML and CSV give what the plain table gives") {
  const std::string plain = "x Q2 value stat sys\n0.125 2 0.25 0.0625 0.5\n0.24 2 0.5 0.375 0.25\n";
  for (const char* text : {yaml, csv}) {
    check_same(run_polrad("compute --column 2 input.csv", text),
               run_polrad("compute --beam 27.5 --x 0.125,0.24 --q2 4"));
    check_same(run_polrad("compute --column 1 --beam 100 -", text),
               run_polrad("compute --beam 100 -", plain));
    const command_run run = run_polrad(unfold + "--column 1", text);
    check_same(run, run_polrad(unfold + "--beam 27.5", plain));
    CHECK(contains(run.err, "asymmetric"));
    CHECK(contains(run.err, "its middle is used") == (text == yaml));
    check_same(run_polrad(unfold + "--value-column 1 --error-column sys", text),
               run_polrad(unfold + "--beam 27.5 --error-column sys", plain));

    const csv_table gap = run_polrad(unfold + "--column 2", text).table();
    REQUIRE(gap.rows.size() == 2);
    CHECK(gap.rows[0].number("measured") == doctest::Approx(0.25));
    CHECK(gap.rows[0].number("measured_error") == doctest::Approx(0.5));
    CHECK(gap.rows[1].at("status") ==
          (text == yaml ? "line 21: value is missing" : "line 13: value is missing"));
  }
}

TEST_CASE("HEPData's CSV survives a title, another letter case and another separator") {
  check_same(run_polrad("compute --beam 27.5 --column G1 -",
                        "sep=;\n#: name: t\n#: Y,0.4\nResults\nX;A1\n0,1;0,3\n"
                        "#: Y,0.5\nx;G1\n0,1;0,2\n"),
             run_polrad("compute --beam 27.5 --x 0.1 --y 0.5"));
}

TEST_CASE("in HEPData, a mean of x wins over its bins") {
  check_same(run_polrad("compute --beam 27.5 -",
                        "#: name: t\n#: Y,,,0.5\nX,X LOW,X HIGH,F2\n0.15,0.1,0.2,0.3\n"
                        "X,X LOW,X HIGH,MEAN(X)\n0.15,0.1,0.2,0.13\n"),
             run_polrad("compute --beam 27.5 --x 0.13 --y 0.5"));
}

TEST_CASE("a HEPData table that leaves doubt is refused with the cause") {
  for (const char* text : {yaml, csv}) {
    check_refused("compute -", text, "choose one with --column: the columns are 1 'A1' at ");
    check_refused("unfold -", text, "choose the value with --column");
    check_refused("unfold --column A1 -", text, "several columns are 'A1'");
    check_refused("unfold --column 3 -", text, "no column '3'");
    check_refused("unfold --column 1 --error-column total -", text, "has no error 'total'");
    check_refused("unfold --column 1 --value-column 2 -", text, "name different columns");
    check_refused("unfold --column 2 -", with_replaced(text, "PCT", "PB"), "the unit 'PB'");
    check_refused("compute --column 1 -", with_replaced(text, "GEV**2", "GEV"), "Q2 must be in");
    check_refused("compute --column 1 -", with_replaced(text, "27.5", "20-30"), "no beam energy");
  }
  const std::string first = "compute --column 1 -";
  check_refused(first, with_replaced(yaml, "0.24", "0,24"), "line 5: the number '24' stands alone");
  check_refused(first, with_replaced(yaml, "  - {value: '-'}\n", ""), "line 15: 'A1' has 1 values");
  check_refused(first, with_replaced(yaml, "0.24}", "0.24"), "damaged YAML");
  check_refused(first, std::string(yaml) + "---\n" + yaml, "line 23: a second table");
  check_refused(first, with_replaced(csv, "0.24", "0.25"), "line 13: '$x$' is not as in the first");
  check_refused(first, "x y\n0.1 0.5\n", "--column is for a table of HEPData");
}

TEST_CASE("the user's text starts no formula in the output") {
  const scratch_folder folder;
  const std::string file = folder.write("a,=1+1;@b.csv", "x y\n1;=2+3,-4 0.5\n").string();
  const command_run run = run_polrad("compute --beam 27.5 " + shell_word(file));
  CHECK(contains(run.out, "a,?1+1;?b.csv"));
  CHECK(contains(run.out, "'1;?2+3;?4'"));
}

/// Counted without the reader: the lines of CSV, or the entries of the YAML's last variable.
std::size_t rows_in(const std::filesystem::path& path) {
  const std::string text = file_text(path);
  if (path.extension() == ".csv") return csv_table(text).rows.size();
  std::size_t count = 0;
  for (std::size_t at = text.rfind("values:"); (at = text.find("\n  - ", at + 1)) != text.npos;)
    ++count;
  return count;
}

TEST_CASE("every published table of points is read as it is") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  std::size_t files = 0;
  for (const char* folder : {"kinematics", "measured"}) {
    for (const auto& file : std::filesystem::directory_iterator(shared_data(folder))) {
      if (file.path().extension() != ".csv" && file.path().extension() != ".yaml") continue;
      const std::string command = "compute --method approx --only-inelastic --tolerance 0.01 " +
                                  shell_word(file.path().string());
      CAPTURE(command);
      command_run run = run_polrad(command);
      // High enough for every point of any table, but one that has y as well needs its own.
      if (contains(run.err, "--beam")) run = run_polrad(command + " --beam 280");
      if (file.path().filename() == "compass_A1p.yaml") {
        CHECK(contains(run.err, "would fit"));
        run = run_polrad(command + " --beam 200");
      }
      CAPTURE(run.err);
      CHECK(run.status == 0);
      CHECK(run.table().rows.size() == rows_in(file.path()));
      ++files;
    }
  }
  CHECK(files >= 18);
}

TEST_CASE("HERMES's neutron asymmetry from HEPData agrees with another compilation") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const csv_table other(file_text(shared_data("kinematics/hermes97_neutron_A1.csv")));
  const command_run run = run_polrad(unfold + "--target he3 --column A1",
                                     file_text(shared_data("measured/hermes_A1n_from_he3.yaml")));
  CHECK(run.status == 0);
  const csv_table read = run.table();
  REQUIRE(read.rows.size() == other.rows.size());
  for (std::size_t i = 0; i < read.rows.size(); ++i) {
    CHECK(read.rows[i].number("x") == doctest::Approx(other.rows[i].number("x")));
    CHECK(read.rows[i].number("Q2") == doctest::Approx(other.rows[i].number("Q2")));
    CHECK(read.rows[i].number("measured") == doctest::Approx(other.rows[i].number("value")));
    CHECK(read.rows[i].number("measured_error") == doctest::Approx(other.rows[i].number("stat")));
  }
}

}  // namespace hepdata_input
