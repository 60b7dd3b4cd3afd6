#include "switches.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <stdexcept>
#include <utility>

#include "lines.hpp"
#include "parse_cradle.hpp"
#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

enum program : unsigned { inclusive = 1, semi_inclusive = 2, both = 3 };

/// Switches that stand next to each other in the original's output.
struct switch_group {
  std::string_view names;
  program serves = both;
  /// If the switches exclude each other: what they choose.
  std::string_view choice{};
  /// If none of those is on. Without one, the user has to choose.
  std::string_view usual{};
};

constexpr std::array<switch_group, 21> groups{{
    {"polrad sirad", both, "the program"},
    {"strffun integrat polrad_add fits2"},
    {"approx alpha2ll exact", inclusive},
    {"elect muons", both, "the lepton", "elect"},
    {"long tran", both, "the target's spin", "long"},
    {"iter_pr minuit err_prop iter_pr_g2", inclusive},
    {"kin_net kin_smc kin_hermes kin_e142 kin_own", both, "the points"},
    {"targ_h targ_d targ_he3 targ_c targ_o", both, "the target"},
    {"f2nmc_d8 f2comfst f2g1sch f2g1grsv96", both, "the model of F2", "f2nmc_d8"},
    {"f1qpm r_eq_0", inclusive},
    {"g1asym"},
    {"qdstr_gu"},
    {"g2_eq_0 g2_ww", inclusive, "the model of g2", "g2_eq_0"},
    {"splineff", semi_inclusive},
    {"ffrg_aub ffrg_cmb ffrg_arn", semi_inclusive, "the fragmentation function", "ffrg_aub"},
    {"born"},
    {"pol_asym qua_asym cr_sec", inclusive, "the quantity", "pol_asym"},
    {"onlyin electroweak ew_onlyqed ew_onlylep", inclusive},
    {"outfun_a outfun_r", semi_inclusive, "the output", "outfun_a"},
    {"intdy intdz cuts eweak", semi_inclusive},
    {"proton a_proton k_minus k_zero_bar k_plus k_zero pi_minus pi_plus pi_zero pi_diff",
     semi_inclusive, "the hadron"},
}};

/// The first switch needs the second, or with a minus cannot stand beside it.
constexpr std::array<std::pair<std::string_view, std::string_view>, 18> inclusive_companions{{
    {"minuit", "iter_pr"},
    {"err_prop", "iter_pr"},
    {"qua_asym", "targ_d"},
    {"iter_pr", "-targ_c"},
    {"iter_pr", "-targ_o"},
    {"iter_pr", "-born"},
    {"iter_pr", "-cr_sec"},
    {"iter_pr", "-electroweak"},
    {"iter_pr_g2", "-qua_asym"},
    {"iter_pr_g2", "-minuit"},
    {"iter_pr_g2", "-err_prop"},
    {"iter_pr_g2", "-g2_ww"},
    {"minuit", "-qua_asym"},
    {"born", "-alpha2ll"},
    {"born", "-electroweak"},
    {"electroweak", "-qua_asym"},
    {"electroweak", "-tran"},
    {"electroweak", "exact"},
}};

std::vector<std::string> members(const switch_group& group) {
  std::vector<std::string> names;
  for (std::string_view rest = group.names; !rest.empty();) names.emplace_back(take_word(rest));
  return names;
}

/// Null for an unknown name.
const switch_group* group_of(std::string_view name) {
  static const auto by_name = [] {
    std::map<std::string, const switch_group*, std::less<>> all;
    for (const switch_group& group : groups) {
      for (const std::string& each : members(group)) all.emplace(each, &group);
    }
    return all;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

std::string unknown(const std::string& name) { return "there is no switch " + io::excerpt(name); }

std::set<std::string> typed_switches(const std::string& option,
                                     const std::vector<std::string>& texts) {
  std::set<std::string> names;
  for (std::string_view text : texts) {
    for (std::string_view word = take_word(text, ","); !word.empty(); word = take_word(text, ",")) {
      const std::string name = respelled(io::lower_case(word));
      if (group_of(name) == nullptr) throw argument_error(option + ": " + unknown(name));
      names.insert(name);
    }
  }
  return names;
}

}  // namespace

bool are_switches(std::string_view text) {
  for (std::string_view word = take_word(text, ","); !word.empty(); word = take_word(text, ",")) {
    if (group_of(respelled(io::lower_case(word))) == nullptr) return false;
  }
  return true;
}

switches::switches(std::istream& file, const std::string& name, const switch_overrides& overrides) {
  const std::set<std::string> typed = typed_switches("--use", overrides.on);
  std::set<std::string> barred = typed_switches("--without", overrides.off);
  for (const std::string& each : typed) {
    if (barred.contains(each)) throw argument_error("--use and --without both name " + each);
  }
  for (const std::string& each : typed) {
    const switch_group& group = *group_of(each);
    if (group.choice.empty()) continue;
    for (const std::string& other : members(group)) barred.insert(other);
  }

  const auto follow = [&](const control_line& use, std::set<std::string>& on) {
    for (const std::string& written : use.names) {
      const std::string each = respelled(written);
      if (group_of(each) == nullptr) throw argument_error(unknown(written));
      if (use.inhibit && !typed.contains(each)) {
        barred.insert(each);
        on.erase(each);
      }
      if (!barred.contains(each)) on.insert(each);
    }
  };
  const cradle found = read_cradle(file, name, typed, follow);
  for (const std::string& each : found.warnings) warn(each);
  on_ = found.on;
  complete();
  check_companions();
}

bool switches::has(std::string_view name) const {
  if (group_of(name) == nullptr) throw std::logic_error(unknown(std::string(name)));
  return on_.contains(std::string(name));
}

std::vector<std::string> switches::names() const {
  std::vector<std::string> found;
  for (const switch_group& group : groups) {
    for (const std::string& each : members(group)) {
      if (on_.contains(each)) found.push_back(each);
    }
  }
  return found;
}

std::vector<std::string> switches::idle() const {
  const program running = has("sirad") ? semi_inclusive : inclusive;
  std::vector<std::string> found = names();
  std::erase_if(found, [&](const auto& each) { return (group_of(each)->serves & running) != 0; });
  return found;
}

void switches::complete() {
  const program running = has("sirad") ? semi_inclusive : inclusive;
  on_.insert({"strffun", "integrat"});
  if (running == inclusive) {
    if (has("iter_pr_g2")) on_.insert("iter_pr");
    if (has("ew_onlyqed") || has("ew_onlylep")) on_.insert("electroweak");
    if (!has("approx") && !has("born")) on_.insert("exact");
  }

  for (const switch_group& group : groups) {
    if (group.choice.empty() || (group.serves & running) == 0) continue;
    std::vector<std::string> chosen = members(group);
    std::erase_if(chosen, [this](const std::string& each) { return !on_.contains(each); });
    if (chosen.size() > 1) {
      throw argument_error("the switches " + chosen[0] + " and " + chosen[1] +
                           " contradict each other; both choose " + std::string(group.choice));
    }
    const bool needless = running == inclusive
                              ? group.names.starts_with("kin_") && has("iter_pr")
                              : group.names.starts_with("f2") ||
                                    (group.names.starts_with("proton") && has("outfun_r"));
    if (!chosen.empty() || needless) continue;
    if (group.usual.empty()) {
      throw argument_error("no switch chooses " + std::string(group.choice) +
                           "; use one of: " + std::string(group.names));
    }
    on_.emplace(group.usual);
  }
}

void switches::check_companions() const {
  if (has("sirad")) return;
  for (const auto& [first, second] : inclusive_companions) {
    const bool excluded = second.starts_with('-');
    const std::string other(second.substr(excluded ? 1 : 0));
    if (!has(first) || has(other) != excluded) continue;
    throw argument_error("the switch " + std::string(first) +
                         (excluded ? " contradicts " : " needs ") + other);
  }
  if (has("iter_pr") && has("tran") && !has("iter_pr_g2"))
    throw argument_error("the switch iter_pr contradicts tran, unless iter_pr_g2 is on");
}

}  // namespace polrad::cli::legacy
