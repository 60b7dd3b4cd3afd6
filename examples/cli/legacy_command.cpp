#include <string>

#include "legacy/inclusive.hpp"
#include "legacy/iteration.hpp"
#include "legacy/semi_inclusive.hpp"
#include "legacy/setup.hpp"
#include "shared_options.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

constexpr const char* footer =
    R"(Reads polrad20.cra, input.dat and the iteration files, and writes asm.dat,
all.dat, tails.dat, allu.dat and allp.dat beside them, in the layouts of
POLRAD 2.0. With iter_pr, each run takes one step: it updates the iteration
file and writes data.dat and fit.dat. With sirad, it writes asm.dat only.

Exit status: 0 if every point is ok; 1 if some point is not; 2 for bad switches,
an unreadable file, a failed write or no result at all.

Examples:
  polrad legacy
  polrad legacy carbon --use kin_own,alpha2ll --without onlyin
  polrad legacy --use polrad,exact,elect,long,kin_net,targ_d,f2nmc_d8,pol_asym)";

class legacy_subcommand final : public subcommand {
 public:
  std::string name() const override { return "legacy"; }
  std::string summary() const override { return "Run the input files of POLRAD 2.0"; }

  void add_options(option_list& options) override {
    options.footer(footer);
    add_text(options, {"folder", "DIR", "Folder of the files [the current one]"}, folder_);
    options.group("Switches");
    options.values({"--use", "NAME", "Switch these on, in place of their alternatives in the file"},
                   0, [this](const std::string& text) { overrides_.on.push_back(text); });
    options.values({"--without", "NAME", "Switch these off"}, 0,
                   [this](const std::string& text) { overrides_.off.push_back(text); });
    options.group("Limits of sirad that no file holds");
    add_number(options, {"--z", "Z", "Without kin_own: z, or its lower limit with intdz"},
               limits_.z);
    add_number(options, {"--y-max", "Y", "For intdy: the upper limit"}, limits_.y_max);
    add_list(options, {"--hadron-angles", "DEG", "For cuts: the least and greatest angle"},
             limits_.angles, 2);
    options.group("Integration");
    add_number(options, {"--tolerance", "T", "Allowed error, relative to |born| + |tails| [1e-4]"},
               common_.tolerance);
    add_threads_option(options, common_);
  }

  exit_status run() const override {
    const legacy::run_setup setup = legacy::read_setup(folder_, overrides_, common_);
    legacy::check_limits(setup.on, limits_);
    if (setup.on.has("sirad")) return legacy::run_semi_inclusive(setup, limits_);
    return setup.on.has("iter_pr") ? legacy::run_iteration(setup) : legacy::run_inclusive(setup);
  }

 private:
  std::string folder_ = ".";
  legacy::switch_overrides overrides_;
  legacy::hadron_limits limits_;
  common_settings common_;
};

}  // namespace

std::unique_ptr<subcommand> legacy_command() { return std::make_unique<legacy_subcommand>(); }

}  // namespace polrad::cli
