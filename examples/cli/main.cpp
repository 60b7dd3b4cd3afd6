#include <array>
#include <cstdio>
#include <exception>
#include <ios>

#include "command_line.hpp"
#include "subcommands.hpp"

int main(int argc, char** argv) {
  using namespace polrad::cli;
  // Without this, std::cin takes a read error for the end of the table.
  std::ios::sync_with_stdio(false);
  try {
    const std::array subcommands{compute_command(), unfold_command(), sidis_command(),
                                 legacy_command(), models_command()};
    return run_command_line(argc, argv, subcommands);
  } catch (const std::exception& fault) {
    std::fprintf(stderr, "polrad: %s\n", fault.what());
    return cannot_run;
  }
}
