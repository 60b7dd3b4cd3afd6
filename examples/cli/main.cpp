#include <cstdio>
#include <exception>
#include <ios>
#include <memory>
#include <set>
#include <string_view>
#include <vector>

#include <polrad/runtime/configuration.hpp>

#include "command_line.hpp"
#include "subcommands.hpp"

int main(int argc, char** argv) {
  using namespace polrad::cli;
  // Without this, std::cin takes a read error for the end of the table.
  std::ios::sync_with_stdio(false);
  try {
    std::vector<std::unique_ptr<subcommand>> subcommands;
    for (const polrad::runtime::process& each : polrad::runtime::processes())
      subcommands.push_back(each.name == "unfold"     ? unfold_command()
                            : each.name == "generate" ? generate_command(argv[0])
                                                      : table_command(each));
    subcommands.push_back(legacy_command());
    subcommands.push_back(models_command());
    std::vector<const char*> words(argv, argv + argc);
    // CLAS12's grid calls a generator without a subcommand.
    if (argc > 1 &&
        std::set<std::string_view>{"--trig", "--docker", "--seed", "--ebeam"}.contains(argv[1]))
      words.insert(words.begin() + 1, "generate");
    return run_command_line(static_cast<int>(words.size()), words.data(), subcommands);
  } catch (const std::exception& fault) {
    std::fprintf(stderr, "polrad: %s\n", fault.what());
    return cannot_run;
  }
}
