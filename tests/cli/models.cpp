#include <doctest/doctest.h>

#include <cmath>
#include <cstdlib>
#include <initializer_list>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "cli/files.hpp"
#include "support/shared_data.hpp"

namespace {

using namespace polrad::test;

std::string as_options(std::initializer_list<std::string> words) {
  std::string text;
  for (const std::string& word : words) text.append(word).append(" ");
  return text;
}

/// A point within every built-in model's reach.
command_run with_models(const std::string& options, const std::string& input = "") {
  return run_polrad("compute --beam 27.6 --x 0.2 --q2 4 " + options, input);
}

double value_with(const std::string& options, const std::string& column,
                  const std::string& input = "") {
  const command_run run = with_models(options, input);
  CAPTURE(options);
  CAPTURE(run.err);
  REQUIRE(run.status == 0);
  return run.table().rows.at(0).number(column);
}

std::string model_lines(const command_run& run) {
  const std::size_t first = run.out.find("# model ");
  return first == std::string::npos ? "" : run.out.substr(first, run.out.find("# units") - first);
}

std::string data_word(const std::string& name) { return shell_word(shared_data(name).string()); }

struct listed_model {
  std::string option;
  std::string usage;
  std::vector<std::string> targets;
};

std::vector<listed_model> listed_models() {
  std::vector<listed_model> found;
  std::istringstream lines(run_polrad("models").out);
  std::string option;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("--")) option = line.substr(0, line.find(':'));
    if (!contains(line, " targets: ")) continue;
    std::istringstream words(line);
    listed_model each{option, "", {}};
    std::string word;
    words >> each.usage >> word;
    while (words >> word)
      each.targets.push_back(word == "nuclei" ? "o" : word.substr(0, word.find(',')));
    found.push_back(each);
  }
  return found;
}

/// F2 = 0.3, R = 0 and A1 = 0.5 around the point of `with_models`.
constexpr const char* flat_table =
    "x,Q2,F2,R,A1\n0.01,1,0.3,0,0.5\n0.01,10,0.3,0,0.5\n0.9,1,0.3,0,0.5\n0.9,10,0.3,0,0.5\n";

}  // namespace

TEST_CASE("polrad models fits a terminal and gives ranges and citations") {
  const command_run run = run_polrad("models");
  CHECK(run.status == 0);
  CHECK(contains(run.out, "x from 0.005 to 0.86"));
  CHECK(contains(run.out, "Kelly, Phys. Rev. C70 (2004) 068202"));
  std::istringstream lines(run.out);
  for (std::string line; std::getline(lines, line);) CHECK(line.size() <= 80);
}

TEST_CASE("every built-in model runs for each of its targets and differs from the others") {
  std::set<std::string> options;
  std::map<std::string, std::set<std::string>> rows;
  for (const listed_model& each : listed_models()) {
    options.insert(each.option);
    if (contains(each.usage, "FILE") || contains(each.usage, "SET")) continue;
    for (const std::string& target : each.targets) {
      const std::string choice = each.option + " " + each.usage;
      CAPTURE(choice);
      CAPTURE(target);
      const bool needs_momentum = each.usage == "fermi-gas" && target == "d";
      const command_run run = with_models(
          as_options({"--target", target, choice, needs_momentum ? "--fermi-momentum 0.055" : ""}));
      CAPTURE(run.err);
      CHECK(run.status == 0);
      CHECK(contains(run.out, " " + choice + " "));
      if (each.usage == "world" && (target == "p" || target == "n"))
        continue;  // the same as modern
      if (each.usage != "polrad20") CHECK(contains(model_lines(run), each.usage));
      CHECK(rows[each.option + target].insert(run.out.substr(run.out.find("# units"))).second);
    }
  }
  CHECK(options.size() == 12);
}

TEST_CASE("every model in a file runs for each of its targets and is named in the header") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const std::map<std::string, std::string> sets{
      {"--partons", "JAM25-PDF_proton_nlo"}, {"--helicities", "JAMpol25-PPDF_proton_nlo"},
      {"--f2", "JAM25-STF_proton"},          {"--r", "JAM25-STF_proton"},
      {"--g1", "JAMpol25-PSTF_proton"},      {"--g2", "JAMpol25-PSTF_proton"}};
  std::size_t count = 0;
  for (const listed_model& each : listed_models()) {
    if (!contains(each.usage, ":")) continue;
    ++count;
    const std::string kind = each.usage.substr(0, each.usage.find(':'));
    const std::string name = kind == "lhapdf" ? sets.at(each.option) : kind;
    const std::string file = kind == "lhapdf"   ? "lhapdf/" + name
                             : kind == "grsv96" ? "grsv96_std_lo.grid"
                                                : "brasse1976.csv";
    for (const std::string& target : each.targets) {
      const std::string options =
          as_options({"--target", target, each.option, kind + ":" + data_word(file)});
      CAPTURE(options);
      const command_run run = run_polrad("compute --beam 6 --x 0.4 --q2 1.8 " + options);
      CAPTURE(run.err);
      CHECK(run.status == 0);
      CHECK(contains(model_lines(run), name));
    }
  }
  CHECK(count == 9);
}

TEST_CASE("a model or target that has no meaning is refused with the reason") {
  const std::pair<std::string, std::string> cases[] = {
      {"--target tc", "add the mass number"},
      {"--target cu5", "Z = 29 and A = 5"},
      {"--target cu63x", "nuclides such as"},
      {"--target cu99999999999", "nuclides such as"},
      {"--target 63", "nuclides such as"},
      {"--target h4", "from helium up"},
      {"--form-factors amroun", "he3 only; for this target there is bilenkaya, kelly"},
      {"--target cu63 --form-factors shell-model", "Z <= 8"},
      {"--b1 hermes", "spin 1"},
      {"--target li7 --g2 ww", "unpolarized"},
      {"--target d --g1 p1", "p only"},
      {"--target d --f2 lhapdf:any", "p only"},
      {"--nucleon-form-factors ye", "no quasi-elastic tail"},
      {"--fermi-momentum 0.2", "no quasi-elastic tail"},
      {"--target c --fermi-momentum 221", "GeV"},
      {"--target d --quasielastic fermi-gas", "give --fermi-momentum"},
      {"--f2 alm97", "allm97"},
      {"--f2 allm97 --f2 gd11p", "--f2"},
      {"--f2 composite", "composite:FILE"},
      {"--f2 composite:absent.csv", "absent.csv"},
      {"--partons lhapdf:absent", "no LHAPDF set 'absent'"},
      {"--partons lhapdf:any:-1", "member"},
      {"--helicities grsv96:input.csv", "--helicities: input.csv"},
      {"--target c --table input.csv", "A1 needs a polarized target"}};
  for (const auto& each : cases) check_refusal(with_models(each.first, flat_table), each.second);
}

TEST_CASE("a target may be spelled in several ways") {
  const std::pair<std::string, std::string> same[] = {
      {"63Cu", "cu63"}, {"Cu-63", "cu63"}, {"c12", "c"},  {"16O", "o"},
      {"h1", "p"},      {"2H", "d"},       {"3He", "he3"}};
  for (const auto& each : same) {
    CHECK(value_with("--target " + each.first, "observed_u") ==
          value_with("--target " + each.second, "observed_u"));
  }
  for (const std::string target : {"he4", "li7", "p31", "u238"}) {
    const command_run run = with_models("--target " + target);
    CHECK(run.status == 0);
    CHECK(!contains(run.out, "born_p"));
  }
}

TEST_CASE("F2 follows the target's protons and neutrons") {
  for (const std::string fit : {"nmc95", "allm97", "schaefer"}) {
    CAPTURE(fit);
    const auto born = [&fit](const std::string& target) {
      return value_with(as_options({"--f2", fit, "--target", target}), "born_u");
    };
    CHECK(born("d") < 0.95 * born("p"));
    CHECK(3 * born("he3") == doctest::Approx(born("p") + 2 * born("d")).epsilon(1e-9));
    // Isobars share the nuclear ratio, and calcium has as many protons as neutrons.
    CHECK(born("ar40") / born("ca40") ==
          doctest::Approx(1.1 - 0.1 * born("p") / born("d")).epsilon(1e-9));
    CHECK(born("ca40") != born("d"));
  }
}

TEST_CASE("replacements add up to the set that has the same models") {
  CHECK(value_with("--target d --f2 modern --r modern --g2 ww --b1 hermes --form-factors abbott2 "
                   "--nucleon-form-factors ye --spin tran",
                   "observed_p") ==
        value_with("--target d --models modern --spin tran", "observed_p"));
  CHECK(value_with("--target he3 --partons grv94 --helicities grsv96-fit", "observed_p") ==
        doctest::Approx(value_with("--target he3 --models grv94", "observed_p")).epsilon(1e-9));
}

TEST_CASE("the Fermi momentum reaches both shapes of the quasi-elastic peak") {
  const auto tail = [](const std::string& options) {
    return value_with("--target c " + options, "quasielastic_u");
  };
  for (const std::string shape : {"--quasielastic peak", "--quasielastic fermi-gas"}) {
    CHECK(tail(shape + " --fermi-momentum 0.221") == tail(shape));
    CHECK(tail(shape + " --fermi-momentum 0.1") > tail(shape));
  }
  CHECK(tail("--fermi-momentum 0.1") > tail(""));
}

TEST_CASE("modern works for every target from 2 GeV to the EIC") {
  for (const std::string target : {"p", "d", "he3", "c", "o", "cu63", "sn120"}) {
    for (const std::string points :
         {"--beam 2 --x 0.02,0.2,0.5 --y 0.4,0.6,0.85",
          "--beam 18 --target-beam 275 --x 1e-4,0.01,0.7 --y 0.01,0.5,0.95"}) {
      CAPTURE(target);
      const command_run run =
          run_polrad(as_options({"compute --models modern --target", target, points}));
      CAPTURE(run.err);
      CHECK(run.status == 0);
      const csv_table table = run.table();
      CHECK(table.rows.size() == 9);
      for (const auto& row : table.rows) CHECK(row.number("observed_u") > 0);
      // A value that is not finite would be an empty cell.
      CHECK(!contains(run.out, ",,"));
    }
  }
}

TEST_CASE("LHAPDF sets drive a correction by name and by path") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const std::string quarks = "JAM25-PDF_proton_nlo";
  const std::string polarized = "JAMpol25-PPDF_proton_nlo";
  const double by_path = value_with("--g2 ww --partons " + data_word("lhapdf/" + quarks) +
                                        " --helicities " + data_word("lhapdf/" + polarized),
                                    "asym_observed");
  CHECK(
      by_path ==
      doctest::Approx(value_with("--g2 ww --models grv94", "asym_observed")).scale(0).epsilon(0.2));

  setenv("LHAPDF_DATA_PATH", shared_data("lhapdf").c_str(), 1);
  CHECK(value_with("--g2 ww --partons " + quarks + " --helicities lhapdf:" + polarized + ":0",
                   "asym_observed") == by_path);
  CHECK(value_with("--f2 JAM25-STF_proton --r JAM25-STF_proton --g1 JAMpol25-PSTF_proton --g2 "
                   "JAMpol25-PSTF_proton",
                   "asym_observed") == doctest::Approx(by_path).scale(0).epsilon(0.2));
  check_refusal(with_models("--partons " + quarks + ":9999"), "no member 9999");
  check_refusal(with_models("--partons " + polarized), "unpolarized densities");
  check_refusal(with_models("--partons JAM17_FF_pion_nlo"), "unpolarized densities");
  check_refusal(with_models("--helicities " + quarks), "helicity densities");
  unsetenv("LHAPDF_DATA_PATH");
}

TEST_CASE("a point outside a model's range gets a warning and stays ok") {
  CHECK(with_models("--r r1998").err == "");
  const command_run run = run_polrad("compute --beam 27.6 --x 0.01 --q2 0.3 --r r1998");
  CHECK(run.status == 0);
  CHECK(contains(run.err, "outside the range of the R model 'r1998'"));
}

TEST_CASE("a user's table gives the Born cross section of its structure functions") {
  // With R = 0 and a massless lepton: 4πα²S/Q⁴ F₂ [1 − y + y²/2 + M²x²y²/Q²].
  const double mass = 0.938272;
  const double s = 2 * mass * 27.6;
  const double y = 4 / (0.2 * s);
  const double expected = 4 * 3.14159265 / (137.036 * 137.036) * 389379 * s / 16 * 0.3 *
                          (1 - y + y * y / 2 + mass * mass * 0.04 * y * y / 4);
  CHECK(value_with("--table input.csv", "born_u", flat_table) ==
        doctest::Approx(expected).epsilon(1e-4));
  CHECK(contains(with_models("--table input.csv", flat_table).out, "# model A1: input.csv"));
  check_refusal(with_models("--table input.csv", std::string(flat_table) + "0.5,1,abc,0,0\n"),
                "input.csv, line 6");
}

TEST_CASE("a model file's name cannot start a spreadsheet formula") {
  const output_folder folder;
  folder.write("a,=1+1.csv", flat_table);
  const command_run run = with_models("--table " + folder.word("a,=1+1.csv"));
  CHECK(contains(run.out, "a,?1+1.csv"));
  CHECK_FALSE(contains(run.out, ",="));
}

TEST_CASE("the more specific option wins wherever it is typed") {
  for (const std::string options :
       {"--f2 gd11p --table input.csv --partons grv92 --models modern",
        "--models modern --partons grv92 --table input.csv --f2 gd11p"}) {
    const command_run run = with_models(options, flat_table);
    CHECK(contains(run.out, "--models modern --partons grv92 --table input.csv --f2 gd11p"));
    for (const char* line : {"F2: gd11p", "R: input.csv", "densities: grv92", "form factors: ye"}) {
      CHECK(contains(model_lines(run), line));
    }
  }
}

TEST_CASE("tables change a result by less than its error, and the Born value not at all") {
  const std::string point =
      "compute --target d --models grv94 --beam 27.6 --x 0.05 --y 0.8 --tabulate ";
  const auto tables = run_polrad(point + "auto").table().rows.at(0);
  const auto direct = run_polrad(point + "no").table().rows.at(0);
  CHECK(tables.number("born_p") == direct.number("born_p"));
  CHECK(tables.number("observed_p") != direct.number("observed_p"));
  CHECK(std::abs(tables.number("observed_p") - direct.number("observed_p")) <
        tables.number("error_p"));
}
