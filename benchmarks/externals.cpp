// Whole processes of `polrad compute` beside rc-externals, on the same run plans and target file.
#include <filesystem>
#include <string>
#include <tuple>

#include "original.hpp"
#include "programs.hpp"

namespace polrad::bench {
namespace {

/// 5.766 GeV at 18°, from y = 0.65 to x = 1.3, or for the proton to the pion threshold.
std::string run_plan(int a, int count) {
  std::string plan = "#\n#\n#\n#\n#\n#\n";
  for (int i = 0; i < count; ++i)
    plan += "5.766 " + std::to_string(2 + (a > 1 ? 2.7 : 2.3) * (i + 0.5) / count) + " 18\n";
  return plan;
}

/// A foil of 2 % with two intervals in depth, and the models for which that program has its files.
std::string foil_of(int z, int a) {
  const std::string column(16, ' ');
  return "\n\n\n\nZ" + column + std::to_string(z) + "\nA" + column + std::to_string(a) + R"(




geometry            foil

target             0.02
wall               0.000001
before             0.000001
after              0.0076
intervals          2

peaking            1.0
nucleons          15
output             2
deuteron           0
inelastic          4
Pauli              1
tail               1
nucleus            1
)";
}

void thick_ratio(benchmark::State& state, const std::filesystem::path& program) {
  constexpr int few = 4;
  constexpr int many = 200;
  const scratch_folder folder;
  for (const char* each : {"input/externals", "output/externals"})
    std::filesystem::create_directories(folder.path() / each);
  for (const char* each : {"input/cross-sec-data", "input/d2model"})
    std::filesystem::create_directory_symlink(program.parent_path() / each, folder.path() / each);
  folder.write("input/externals/test.inp", "control\nfew.inp\nfoil.targ\ndetails.out\n");
  const auto compute = [&](const char* plan, const char* tabulate) {
    return run_in(folder,
                  {POLRAD_COMMAND, "compute", "--models", "world", "--resum", "--tolerance", "1e-3",
                   "--threads", "1", "--cell", "foil.targ", "--tabulate", tabulate, plan});
  };
  while (state.KeepRunning()) {
    for (const auto& [target, z, a] : {std::tuple{"p", 1, 1}, {"d", 1, 2}, {"c", 6, 12}}) {
      const std::string name = target;
      folder.write("foil.targ", foil_of(z, a));
      folder.write("few.inp", run_plan(a, few));
      folder.write("many.inp", run_plan(a, many));
      folder.write("one.inp", run_plan(a, 1));
      const double theirs = run_in(folder, {program.string()}) / few;
      state.counters[name + "_externals_point"] = theirs;
      state.counters[name + "_single"] = theirs * many / compute("many.inp", "no");
      state.counters[name + "_spectrum"] = theirs * many / compute("many.inp", "auto");
      state.counters[name + "_one_point_process"] = theirs / compute("one.inp", "auto");
    }
  }
}

}  // namespace

void compare_with_externals(const std::filesystem::path& path) {
  register_with("externals/thick", thick_ratio, path, 1);
}

}  // namespace polrad::bench
