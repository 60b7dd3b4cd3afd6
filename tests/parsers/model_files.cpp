#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include <polrad/io/detail/azimuthal_file.hpp>
#include <polrad/io/detail/lhapdf_files.hpp>
#include <polrad/io/detail/lhapdf_particle.hpp>
#include <polrad/io/detail/structure_file.hpp>
#include <polrad/io/grsv96.hpp>

#include "parsers/random_text.hpp"
#include "support/scratch_folder.hpp"

namespace model_file_properties {

using polrad::test::all_digits;
using polrad::test::random_text;
using polrad::test::scratch_folder;

struct sample {
  std::string text;
  std::vector<double> values;
};

sample write_lhapdf(random_text& random) {
  sample made{"Format: lhagrid1\n---\n1e-3 0.01 0.1 1\n1 2 10\n2 1\n", {}};
  for (int k = 0; k < 4 * 3 * 2; ++k) {
    made.values.push_back(random.one_in(4) ? -random.positive() : random.positive());
    made.text += all_digits(made.values.back()) + (k % 2 == 0 ? random.pick({" ", "\t  "}) : "\n");
  }
  made.text += "---\n";
  return made;
}

std::vector<double> read_lhapdf(const std::filesystem::path& path) {
  polrad::detail::lhapdf::metadata header;
  return polrad::detail::lhapdf::member_reader(path, header).blocks.front().values;
}

/// Text that looks like keys but is none, in the ways that YAML has for long values.
std::string decoy(random_text& random) {
  return random.pick({"SetDesc: >\n  Ours.\n  Format: none\n  Particle: 22\n",
                      "Note: |-\n  Interpolator: none\n", "Note: 'it''s\nParticle: 22'\n",
                      "Note: \"a \\\" b\n  Format: none\" # c\n", "Fit:\n  Particle: 22\n",
                      "Flavors: [1,\n  2]\n", "Authors: 'unclosed\n", "# Particle: 22\n"});
}

/// A header with decoys and any indentation, the first x twice, a threshold in Q, and numbers that
/// touch or underflow. `values` are the Particle and then the two blocks.
sample write_odd_lhapdf(random_text& random) {
  const std::string header = decoy(random) + random.pick({"Particle", "'Particle'"}) +
                             random.pick({": 2112\n", ": '2112'\n", ":\n  2112 # n\n"}) +
                             decoy(random) +
                             "Interpolator: " + random.pick({"log", "linear", "cubic"}) + "\n";
  const std::string margin = random.pick({"", " ", "    "});
  sample made{margin, {2112}};
  for (const char c : header) made.text += c == '\n' ? c + margin : std::string(1, c);
  made.text += "---\n1e-3 1e-3 0.01 0.1 1\n1 2 2 10\n2 1\n";

  std::vector<double> above;
  for (int k = 0; k < 5 * 4 * 2; ++k) {
    const bool tiny = random.one_in(8);
    const std::string word = random.pick({"", "-"}) + std::to_string(1 + random.below(9)) + "." +
                             std::to_string(random.below(1000)) +
                             (tiny ? "e-400" : random.pick({"e+00", "E-03", "e+01"}));
    made.text += word + (k % 2 == 0 ? random.pick({" ", ""}) : "\n");
    if (k >= 8) (k % 8 < 4 ? made.values : above).push_back(tiny ? 0 : std::stod(word));
  }
  made.values.insert(made.values.end(), above.begin(), above.end());
  made.text += "---\n";
  return made;
}

std::vector<double> read_odd_lhapdf(const std::filesystem::path& path) {
  namespace lhapdf = polrad::detail::lhapdf;
  lhapdf::metadata header;
  const lhapdf::member_reader read(path, header);
  std::vector<double> values{1.0 * lhapdf::read_particle(header.value("Particle")).code};
  for (const auto& block : read.blocks)
    values.insert(values.end(), block.values.begin(), block.values.end());
  return values;
}

/// The nodes stand in any order.
sample write_structure(random_text& random) {
  const std::string between = random.pick({",", ";", "\t", " "});
  sample made{"# polrad-table: 1\nx" + between + "Q2" + between + "F2\n", {}};
  std::vector<std::string> rows;
  for (const std::string x : {"0.01", "1.d-1", "0.5"}) {
    for (const std::string q2 : {"1", "10"}) {
      made.values.push_back(random.positive());
      std::string row = x;
      row.append(between).append(q2).append(between).append(all_digits(made.values.back()));
      rows.insert(rows.begin() + random.below(rows.size() + 1), row);
    }
  }
  for (const std::string& row : rows) made.text += row + '\n';
  return made;
}

std::vector<double> read_structure(const std::filesystem::path& path) {
  polrad::detail::structure_file::check_version(path);
  return polrad::detail::structure_file::reader(path).block().values;
}

/// `values` are the gluon's at x = 0.01, the 13th of 41, and Q² = 1 and 10, the 3rd and 8th of 21.
sample write_grsv96(random_text& random) {
  sample made;
  for (int row = 0; row < 41 * 21; ++row) {
    const std::string gluon =
        random.pick({" ", "-"}) + "0." + std::to_string(100 + random.below(900)) + "E+00";
    made.text += " 0.100E+00-0.200E-01 0.300E+00-0.400E+00" + gluon + '\n';
    if (row == 12 * 21 + 2 || row == 12 * 21 + 7) made.values.push_back(std::stod(gluon));
  }
  return made;
}

std::vector<double> read_grsv96(const std::filesystem::path& path) {
  const auto grid = polrad::read_grsv96(path);
  return {grid(0.01, 1).g, grid(0.01, 10).g};
}

sample write_azimuthal(random_text& random) {
  sample made{"x,z,Q2,pT,ll\n", {}};
  for (const char* place : {"0.1,0.2,", "0.1,0.7,", "0.5,0.2,", "0.5,0.7,"}) {
    for (const char* rest : {"1,0,", "1,0.5,", "4,0,", "4,0.5,"}) {
      made.values.push_back(random.positive());
      made.text.append(place).append(rest).append(all_digits(made.values.back())) += '\n';
    }
  }
  return made;
}

std::vector<double> read_azimuthal(const std::filesystem::path& path) {
  return polrad::detail::azimuthal_file(path).values;
}

struct file_format {
  const char* name;
  sample (*write)(random_text&);
  std::vector<double> (*read)(const std::filesystem::path&);
  double tolerance;  ///< The grid of GRSV96 is divided by a weight and multiplied again.
  int trials;
};

constexpr std::array formats{file_format{"LHAPDF", write_lhapdf, read_lhapdf, 0, 400},
                             file_format{"odd LHAPDF", write_odd_lhapdf, read_odd_lhapdf, 0, 400},
                             file_format{"table", write_structure, read_structure, 0, 400},
                             file_format{"table in pT", write_azimuthal, read_azimuthal, 0, 400},
                             file_format{"GRSV96", write_grsv96, read_grsv96, 1e-13, 40}};

TEST_CASE("a model's file reads back in any encoding") {
  const scratch_folder folder;
  random_text random(5);
  for (const file_format& format : formats) {
    CAPTURE(std::string(format.name));
    for (int trial = 0; trial < format.trials / 4; ++trial) {
      const sample made = format.write(random);
      const std::vector<double> values = format.read(folder.write("f", random.saved(made.text)));
      REQUIRE(values.size() == made.values.size());
      for (std::size_t k = 0; k < values.size(); ++k)
        REQUIRE(std::abs(values[k] - made.values[k]) <= format.tolerance);
    }
  }
}

TEST_CASE("a model's damaged file gives finite numbers or a file error") {
  const scratch_folder folder;
  random_text random(6);
  for (const file_format& format : formats) {
    CAPTURE(std::string(format.name));
    int refused = 0;
    for (int trial = 0; trial < format.trials; ++trial) {
      CAPTURE(trial);
      const auto path = folder.write("f", random.damaged(format.write(random).text));
      try {
        for (const double value : format.read(path)) REQUIRE(std::isfinite(value));
      } catch (const polrad::file_error& error) {
        ++refused;
        REQUIRE(std::string(error.what()).starts_with(path.string()));
      }
    }
    CHECK(refused > format.trials / 2);
  }
}

}  // namespace model_file_properties
