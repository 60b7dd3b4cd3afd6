#include "compute.hpp"
#include "electroweak_choice.hpp"
#include "presets.hpp"
#include "shared_options.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

constexpr const char* footer =
    R"(A table needs the columns x and y, x and Q2, or Eprime and theta; E is optional.
Output is CSV, one row per point. Cross sections are d2sigma/dxdy in nb per
nucleon, in parts: sigma = u + P_L P_N p + Q_N q.

Exit status: 0 if every row is ok; 1 if some row is not (see its last column);
2 for bad options, an unreadable file or a failed write.

Examples:
  polrad compute --target d points.csv > corrections.csv
  polrad compute --beam 27.6 --x 0.01,0.1,0.3 --y 0.5 --plot corrections.svg
  polrad compute --beam 18 --target-beam 275 --x 1e-3 --q2 10 --spin tran)";

class compute_subcommand final : public subcommand {
 public:
  std::string name() const override { return "compute"; }
  std::string summary() const override {
    return "Born and observed cross sections and asymmetries";
  }

  void add_options(option_list& options) override {
    options.footer(footer);
    points_.add_to(options);
    add_text(options, {"--preset", "NAME", "kin_net, kin_smc, kin_hermes or kin_e142"}, preset_);
    for (const char* other : {"points", "--column", "--x", "--y", "--q2", "--eprime", "--theta"})
      options.exclude("--preset", other);
    add_common_options(options, settings_.common);
    add_name(options, "--tabulate", "Interpolate the structure functions: auto, yes or no",
             settings_.tabulate);
    add_correction_options(options, settings_);
    electroweak_.add_to(options);
    options.group("Output");
    add_text(options, {"--plot", "FILE.svg", "Draw the correction factor and the tails' shares"},
             plot_file_);
  }

  exit_status run() const override {
    compute_settings settings = settings_;
    electroweak_.apply_to(settings);
    if (preset_.empty()) {
      settings.points = points_.settings();
    } else {
      const preset chosen = choose_preset(preset_, settings.common.target);
      scan& list = settings.points.grid.emplace(
          scan{chosen.form, {}, {}, "--preset " + preset_ + ": " + chosen.source});
      for (const auto& [x, second] : chosen.points) {
        list.first.push_back(x);
        list.second.push_back(second);
      }
    }
    return run_compute(settings, plot_file_);
  }

 private:
  compute_settings settings_;
  point_options points_;
  electroweak_choice electroweak_;
  std::string preset_;
  std::string plot_file_;
};

}  // namespace

std::unique_ptr<subcommand> compute_command() { return std::make_unique<compute_subcommand>(); }

}  // namespace polrad::cli
