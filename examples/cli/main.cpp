#include <cstdio>
#include <exception>
#include <ios>
#include <variant>

#include "command_line.hpp"
#include "compute.hpp"
#include "csv.hpp"

namespace polrad::cli {
namespace {

exit_status run(const text_to_print& answer) {
  write_output(answer.text);
  return all_rows_ok;
}

}  // namespace
}  // namespace polrad::cli

int main(int argc, char** argv) {
  using namespace polrad::cli;
  // Without this, std::cin takes a read error for the end of the table.
  std::ios::sync_with_stdio(false);
  try {
    return std::visit([](const auto& asked) { return run(asked); }, parse_command_line(argc, argv));
  } catch (const std::exception& fault) {
    std::fprintf(stderr, "polrad: %s\n", fault.what());
    return cannot_run;
  }
}
