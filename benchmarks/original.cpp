#include "original.hpp"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "points.hpp"

namespace polrad::bench {
namespace {

/// A folder of its own in which programs run.
class scratch_folder {
 public:
  scratch_folder() {
    std::string name = (std::filesystem::temp_directory_path() / "polrad-bench-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot create " + name);
    path_ = name;
  }
  scratch_folder(const scratch_folder&) = delete;
  scratch_folder& operator=(const scratch_folder&) = delete;
  ~scratch_folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::filesystem::path& path() const { return path_; }

  /// Runs a program there, with its standard output in the file `stdout`.
  void run(std::vector<std::string> words) const {
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words) arguments.push_back(word.data());
    arguments.push_back(nullptr);
    const pid_t child = fork();
    if (child == 0) {
      if (chdir(path_.c_str()) == 0 && dup2(creat("stdout", 0600), STDOUT_FILENO) >= 0) {
        execv(arguments[0], arguments.data());
      }
      _exit(127);
    }
    int status = -1;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0) {
      throw std::runtime_error(words[0] + " did not run to its end");
    }
  }

 private:
  std::filesystem::path path_;
};

/// Born and the three tails of each row of the original's allu.dat, whose fields are 11 wide.
std::vector<std::array<double, 4>> printed_values(const std::filesystem::path& file) {
  std::vector<std::array<double, 4>> rows;
  std::ifstream in(file);
  for (std::string line; std::getline(in, line);) {
    const auto field = [&line](std::size_t k) { return std::stod(line.substr(11 * k, 11)); };
    rows.push_back({field(3), field(6), field(7), field(8)});
  }
  return rows;
}

/// The largest summed deviation from the converged values, relative to a row's scale.
double worst_error(const std::vector<std::array<double, 4>>& found) {
  const auto expected = test::reference_table("carbon_grid.csv").rows;
  if (found.size() != expected.size()) {
    throw std::runtime_error("the original did not write the carbon grid to allu.dat");
  }
  constexpr std::array columns{"born", "inelastic", "elastic", "quasielastic"};
  double worst = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    double scale = 0;
    double miss = 0;
    for (std::size_t k = 0; k < columns.size(); ++k) {
      scale += std::abs(expected[i].number(columns[k]));
      miss += std::abs(found[i][k] - expected[i].number(columns[k]));
    }
    worst = std::max(worst, miss / scale);
  }
  return worst;
}

void carbon_grid_ratio(benchmark::State& state, const std::filesystem::path& program) {
  const scratch_folder folder;
  // Beam and target momentum, and the three degrees of polarization.
  std::ofstream(folder.path() / "input.dat") << "10.65\n0\n1\n0\n0\n";
  const std::vector<kinematics> points = carbon_grid();
  const inclusive rc(carbon{}, longitudinal{});

  constexpr int repeats = 50;
  double theirs = 0;
  double ours = 0;
  std::vector<std::array<double, 4>> values(points.size());
  while (state.KeepRunning()) {
    theirs += seconds_for([&] { folder.run({program.string()}); });
    ours += seconds_for([&] {
              for (std::size_t n = 0; n < repeats * points.size(); ++n) {
                const auto r = rc(points[n % points.size()]);
                values[n % points.size()] = {r.born[0].value, r.inelastic[0].value,
                                             r.elastic[0].value, r.quasielastic[0].value};
              }
            }) /
            repeats;
  }
  const double runs = static_cast<double>(state.iterations()) * static_cast<double>(points.size());
  state.counters["original_point"] = theirs / runs;
  state.counters["polrad_point"] = ours / runs;
  state.counters["ratio"] = theirs / ours;
  state.counters["original_error"] = worst_error(printed_values(folder.path() / "allu.dat"));
  state.counters["polrad_error"] = worst_error(values);
}

}  // namespace

void compare_with_original(const std::filesystem::path& path) {
  const auto guarded = [program = std::filesystem::absolute(path)](benchmark::State& state) {
    try {
      carbon_grid_ratio(state, program);
    } catch (const std::exception& cause) {
      state.SkipWithError(cause.what());
    }
  };
  benchmark::RegisterBenchmark("original/carbon_grid", guarded)
      ->Iterations(3)
      ->Unit(benchmark::kSecond);
}

}  // namespace polrad::bench
