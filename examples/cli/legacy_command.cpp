#include <cstddef>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

#include <polrad/io/text.hpp>

#include "legacy/inclusive.hpp"
#include "legacy/iteration.hpp"
#include "legacy/remarks.hpp"
#include "legacy/semi_inclusive.hpp"
#include "legacy/setup.hpp"
#include "process_options.hpp"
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

void add_words(option_list& options, const option_text& text, std::vector<std::string>& words) {
  options.words(text, [&words](const std::vector<std::string>& typed) { words = typed; });
}

/// A list of switches runs up to the next option, so it may hold the folder: a word after the first
/// that names no switches and is a path. Takes that out. Empty if there is none.
std::string take_folder(std::vector<std::string>& words) {
  for (std::size_t i = words.size(); i-- > 1;) {
    std::string word = words[i];
    std::error_code ignored;
    if (!legacy::are_switches(word)) {
      if (word.find('/') == std::string::npos && !std::filesystem::is_directory(word, ignored))
        continue;
      words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
      return word;
    }
    if (i + 1 == words.size() && std::filesystem::is_directory(word, ignored))
      legacy::warn(io::excerpt(word) + " is taken for a switch; for the folder put ./ in front");
  }
  return {};
}

class legacy_subcommand final : public subcommand {
 public:
  std::string name() const override { return "legacy"; }
  std::string summary() const override { return "Run the input files of POLRAD 2.0"; }

  void add_options(option_list& options) override {
    options.footer(footer);
    add_path(options, {"folder", "DIR", "Folder of the files [the current one]"}, folder_);
    options.group("Switches");
    add_words(options,
              {"--use", "NAME", "Switch these on, in place of their alternatives in the file"},
              overrides_.on);
    add_words(options, {"--without", "NAME", "Switch these off"}, overrides_.off);
    options.group("Limits of sirad that no file holds");
    options.value({"--z", "Z", "Without kin_own: z, or its lower limit with intdz"},
                  [this](const std::string& typed) { limits_.set("z", typed); });
    add_option(options, limits_, "y-max", "For intdy: the upper limit");
    add_option(options, limits_, "hadron-angles", "For cuts: the least and greatest angle");
    options.group("Integration");
    add_option(options, common_, "tolerance");
    add_option(options, common_, "threads");
  }

  exit_status run() const override {
    const legacy::hadron_limits limits{limits_.number("z"), limits_.number("y-max"),
                                       limits_.numbers("hadron-angles")};
    legacy::switch_overrides overrides = overrides_;
    std::string path = folder_;
    if (path.empty()) path = take_folder(overrides.on);
    if (path.empty()) path = take_folder(overrides.off);
    const legacy::run_setup setup =
        legacy::read_setup(path.empty() ? "." : path, overrides, common_);
    legacy::check_limits(setup.on, limits);
    if (setup.on.has("sirad")) return legacy::run_semi_inclusive(setup, limits);
    return setup.on.has("iter_pr") ? legacy::run_iteration(setup) : legacy::run_inclusive(setup);
  }

 private:
  std::string folder_;
  legacy::switch_overrides overrides_;
  runtime::configuration limits_{"sidis"};
  runtime::configuration common_;
};

}  // namespace

std::unique_ptr<subcommand> legacy_command() { return std::make_unique<legacy_subcommand>(); }

}  // namespace polrad::cli
