#include "shared_options.hpp"
#include "sidis/run.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

constexpr const char* footer =
    R"(A table needs the columns of compute, and z unless --z or --z-min is given.
Output is CSV, one row per point. Cross sections are d3sigma/dxdydz in nb per
nucleon, or its integrals, in parts: sigma = u + P_L P_N p. Of the options for
models, only --models, --partons and --helicities apply.

Exit status: 0 if every row is ok; 1 if some row is not (see its last column);
2 for bad options, an unreadable file or a failed write.

Examples:
  polrad sidis --beam 27.5 --x 0.1,0.3 --y 0.5 --z 0.2,0.5 --hadron k+
  polrad sidis --beam 27.5 --z-min 0.2 --hadron-angles 2.3 12.6 points.csv
  polrad sidis --beam 160 --lepton mu --hadron pi- --ratio-to pi+ points.csv)";

class sidis_subcommand final : public subcommand {
 public:
  sidis_subcommand() { settings_.common.models.set = "grv94"; }

  std::string name() const override { return "sidis"; }
  std::string summary() const override {
    return "Cross sections and asymmetries with one detected hadron";
  }

  void add_options(option_list& options) override {
    options.footer(footer);
    points_.add_to(options);
    options.group("Hadron");
    add_name(options, "--hadron", "pi+ pi- pi0 k+ k- k0 k0bar p pbar or pi-diff", settings_.hadron);
    add_list(options, {"--z", "Z", "Its share of the energy transferred"}, settings_.z,
             option_list::before_file);
    add_number(options, {"--z-min", "Z", "Integrate over z above this"}, settings_.z_min);
    options.exclude("--z", "--z-min");
    add_number(options, {"--y-max", "Y", "Integrate over y from each point's up to this"},
               settings_.y_max);
    add_list(options, {"--hadron-angles", "DEG", "Its least and greatest angle to the beam"},
             settings_.angles, 2);
    add_text(options, {"--ratio-to", "NAME", "Add the ratio to the yield of this hadron"},
             settings_.ratio_to);
    add_name(options, "--fragmentation", "kretzer-fit, kretzer:FILE or lhapdf:SET[:MEMBER]",
             settings_.fragmentation);
    add_common_options(options, settings_.common);
    options.group("Correction");
    options.flag("--no-exponentiation", "Do not exponentiate soft photons",
                 [this] { settings_.exponentiate = false; });
    options.flag("--z-exchange", "Add Z exchange at Born level",
                 [this] { settings_.z_exchange = true; });
  }

  exit_status run() const override {
    sidis_settings settings = settings_;
    settings.points = points_.settings();
    return run_sidis(settings);
  }

 private:
  sidis_settings settings_;
  point_options points_;
};

}  // namespace

std::unique_ptr<subcommand> sidis_command() { return std::make_unique<sidis_subcommand>(); }

}  // namespace polrad::cli
