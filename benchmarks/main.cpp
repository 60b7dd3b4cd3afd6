#include <benchmark/benchmark.h>

#include <iostream>
#include <string_view>

#include "original.hpp"

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  for (int i = 1; i < argc; ++i) {
    const std::string_view argument = argv[i];
    const std::string_view path = argument.substr(argument.find('=') + 1);
    if (argument.starts_with("--original=")) {
      polrad::bench::compare_with_original(path);
    } else if (argument.starts_with("--externals=")) {
      polrad::bench::compare_with_externals(path);
    } else if (argument.starts_with("--radgen=")) {
      polrad::bench::compare_with_radgen(path);
    } else {
      std::cerr << "unknown argument " << argument
                << "; besides Google Benchmark's, there are --original=PATH, --externals=PATH and "
                   "--radgen=PATH\n";
      return 2;
    }
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
