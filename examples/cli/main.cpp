#include <cstdio>
#include <exception>
#include <ios>
#include <memory>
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
      subcommands.push_back(each.name == "unfold" ? unfold_command() : table_command(each));
    subcommands.push_back(legacy_command());
    subcommands.push_back(models_command());
    return run_command_line(argc, argv, subcommands);
  } catch (const std::exception& fault) {
    std::fprintf(stderr, "polrad: %s\n", fault.what());
    return cannot_run;
  }
}
