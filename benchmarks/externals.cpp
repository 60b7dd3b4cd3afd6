// Whole processes of `polrad compute` beside rc-externals, on the same run plans and target file.
#include <filesystem>
#include <string>

#include "original.hpp"
#include "programs.hpp"

namespace polrad::bench {
namespace {

/// 5.766 GeV at 18°, from y = 0.65 to x = 1.3.
std::string run_plan(int count) {
  std::string plan = "#\n#\n#\n#\n#\n#\n";
  for (int i = 0; i < count; ++i)
    plan += "5.766 " + std::to_string(2 + 2.7 * (i + 0.5) / count) + " 18\n";
  return plan;
}

/// Carbon of 2 % with two intervals in depth, and that program's usual models.
constexpr const char* carbon_foil = R"(



Z                  6
A                 12




geometry            foil

target             0.02
wall               0.000001
before             0.000001
after              0.0076
intervals          2

peaking            1.0
nucleons          15
output             2
deuteron          13
inelastic          4
Pauli              1
tail               1
nucleus            1
)";

void thick_ratio(benchmark::State& state, const std::filesystem::path& program) {
  constexpr int few = 4;
  constexpr int many = 200;
  const scratch_folder folder;
  for (const char* each : {"input/externals", "output/externals"})
    std::filesystem::create_directories(folder.path() / each);
  folder.write("input/externals/test.inp", "control\nfew.inp\ncarbon.targ\ndetails.out\n");
  folder.write("carbon.targ", carbon_foil);
  folder.write("few.inp", run_plan(few));
  folder.write("many.inp", run_plan(many));
  folder.write("one.inp", run_plan(1));
  const auto compute = [&](const char* target, const char* plan, const char* tabulate) {
    return run_in(folder, {POLRAD_COMMAND, "compute", "--models", "world", "--resum", "--tolerance",
                           "1e-3", "--threads", "1", "--cell", "carbon.targ", "--target", target,
                           "--tabulate", tabulate, plan});
  };
  while (state.KeepRunning()) {
    const double theirs = run_in(folder, {program.string()}) / few;
    state.counters["externals_point"] = theirs;
    for (const std::string target : {"c", "d"}) {
      state.counters[target + "_single"] =
          theirs * many / compute(target.c_str(), "many.inp", "no");
      state.counters[target + "_spectrum"] =
          theirs * many / compute(target.c_str(), "many.inp", "auto");
      state.counters[target + "_one_point_process"] =
          theirs / compute(target.c_str(), "one.inp", "auto");
    }
  }
}

}  // namespace

void compare_with_externals(const std::filesystem::path& path) {
  register_with("externals/thick", thick_ratio, path, 1);
}

}  // namespace polrad::bench
