#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/runtime/events.hpp>

#include "csv.hpp"
#include "output_file.hpp"
#include "process_options.hpp"
#include "progress.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

class generate_subcommand final : public subcommand {
 public:
  explicit generate_subcommand(std::string program) : program_(std::move(program)) {}

  std::string name() const override { return values_.process().name; }
  std::string summary() const override { return values_.process().summary; }

  void add_options(option_list& options) override {
    options.footer(values_.process().description + R"(

Exit status: 0, or 2 for bad options, a negative probability or a failed write.

Examples:
  polrad generate --beam 10.6 --q2-range 1 10 --w-min 2 --events 1000 > events.csv
  polrad generate --beam 18 --target-beam 275 --q2-range 10 100 --format hepmc3)");
    add_process_options(options, values_);
    options.group("Sample");
    add_path(options, {"--output", "FILE", "Write here, and only once the run is complete"}, file_);
    options.group("As CLAS12's grid passes them");
    options.value({"--trig", "N", "The same as --events"},
                  [this](const std::string& typed) { values_.set("events", typed); });
    options.value({"--ebeam", "GEV", "The same as --beam"},
                  [this](const std::string& typed) { values_.set("beam", typed); });
    options.flag("--docker",
                 "LUND into PROGRAM.dat; by default world at 10.6 GeV, Q2 > 1 and W > 2",
                 [this] { for_grid_ = true; });
  }

  exit_status run() const override {
    const runtime::configuration chosen = for_grid_ ? with_grid_defaults(values_) : values_;
    std::optional<output_file> file;
    if (!file_.empty() || for_grid_) {
      file.emplace(
          "--output",
          file_.empty() ? std::filesystem::path(program_).filename().string() + ".dat" : file_,
          input_files(chosen));
    }
    const runtime::generator events(chosen);
    event_counts counts;
    const auto write = [&](const text_sink& put) {
      progress display;
      counts = events.write(
          [&, total = chosen.number("events").value()](std::string_view text, std::uint64_t done) {
            display.make_way();
            put(text);
            display.show(done, static_cast<double>(done) / std::max(total, 1.0));
          });
    };
    if (file) {
      output_batch files;
      files.add(*file, write);
      files.write();
    } else {
      write(write_output);
    }
    for (const warning& each : events.warnings(counts))
      std::fprintf(stderr, "polrad: warning: %s\n", each.message.c_str());
    std::fprintf(
        stderr,
        "polrad: sigma %.6g +- %.2g nb; %s events, %s of them with a weight above 1, up to %.3g\n",
        events.cross_section().value, events.cross_section().error,
        std::to_string(counts.events).c_str(), std::to_string(counts.above_ceiling).c_str(),
        counts.largest_weight);
    return all_rows_ok;
  }

 private:
  /// The grid passes nothing of the physics.
  static runtime::configuration with_grid_defaults(runtime::configuration options) {
    for (const auto& [option, value] :
         {std::pair("format", "lund"), std::pair("beam", "10.6"), std::pair("models", "world")}) {
      if (!options.given(option)) options.set(option, value);
    }
    if (!options.given("q2-range") && !options.given("x-range")) options.set("q2-range", {1, 1e3});
    if (!options.given("w-min")) options.set("w-min", 2);
    return options;
  }

  runtime::configuration values_{"generate"};
  std::string program_;
  std::string file_;
  bool for_grid_ = false;
};

}  // namespace

std::unique_ptr<subcommand> generate_command(const std::string& program) {
  return std::make_unique<generate_subcommand>(program);
}

}  // namespace polrad::cli
