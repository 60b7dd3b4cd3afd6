#include <benchmark/benchmark.h>

#include <iostream>
#include <string_view>

#include "original.hpp"

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  constexpr std::string_view flag = "--original=";
  for (int i = 1; i < argc; ++i) {
    const std::string_view argument = argv[i];
    if (!argument.starts_with(flag)) {
      std::cerr << "unknown argument " << argument << "; besides Google Benchmark's, there is "
                << flag << "PATH\n";
      return 2;
    }
    polrad::bench::compare_with_original(argument.substr(flag.size()));
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
