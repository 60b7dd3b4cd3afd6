#include "model_list.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>
#include <string_view>

#include "catalogue.hpp"
#include "model_options.hpp"

namespace polrad::cli {
namespace {

constexpr std::size_t width = 80;
constexpr std::size_t margin = 23;

constexpr const char* introduction =
    R"(Options apply in the order of this list, wherever they are typed, so the more
specific one wins. "nuclei" are c, o and nuclides such as cu63, all unpolarized.
SET is a folder, or a name in LHAPDF_DATA_PATH; "lhapdf:" may be left out.
Q2 and W2 are in GeV^2. A Born point outside a model's range gets a warning.
)";

/// `label` in the margin, and `text` wrapped beside it. Nothing for an empty text.
std::string paragraph(const std::string& label, const std::string& text) {
  std::string lines;
  std::string line = "  " + label;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (line.size() > margin && line.size() + 1 + word.size() > width) {
      lines += line + '\n';
      line.clear();
    }
    line.resize(std::max(margin, line.size() + 1), ' ');
    line += word;
  }
  return text.empty() ? "" : lines + line + '\n';
}

std::string range_of(const model_info& info) {
  std::string text;
  const auto add = [&text](const char* variable, const interval& range) {
    const bool bounded = std::isfinite(range.high);
    if (range.low <= 0 && !bounded) return;
    text.append(text.empty() ? "" : ", ").append(variable);
    text += " from " + detail::text(range.low) + (bounded ? " to " + detail::text(range.high) : "");
  };
  add("x", info.x_range);
  add("Q2", info.q2_range);
  add("W2", info.w2_range);
  return text.empty() ? "no limits declared" : text;
}

/// The entry's models, for each target that it suits or only for the first.
std::string details_of(const catalogue_entry& entry) {
  const std::array<any_target, 4> samples{proton{}, deuteron{}, helium3{},
                                          nucleus<spin::zero>(carbon{})};
  std::string lines;
  for (const any_target& target : samples) {
    if (!entry.suits(target)) continue;
    model_builder build{target};
    if (entry.option != set_option.name) {
      build.fermi_momentum = 0.2;  // Any value gives the same citation and range.
      entry.put(build);
      const model_info info = build.models.describe().back().info;
      return paragraph("", "range: " + range_of(info)) + paragraph("", info.citation);
    }
    entry.put(build);
    std::string names;
    for (const model_description& each : build.models.describe()) {
      names += (names.empty() ? "" : "; ") + each.quantity + ": " + each.info.name;
    }
    const bool named = target.index() + 1 < samples.size();
    lines += paragraph("  for " + (named ? target_names(1U << target.index()) : "c"), names);
  }
  return lines;
}

std::string section(const model_option& option) {
  std::string lines = '\n' + std::string(option.name) + ": " + std::string(option.meaning) + '\n';
  for (const catalogue_entry& entry : catalogue()) {
    if (entry.option != option.name) continue;
    lines += paragraph(std::string(entry.usage), "targets: " + target_names(entry.targets));
    lines += paragraph("", std::string(entry.note));
    lines += entry.reads_file() ? paragraph("", "range: that of the file") : details_of(entry);
  }
  return lines;
}

}  // namespace

std::string list_models() {
  std::string text = introduction + section(set_option);
  for (const model_option& option : replacing_options) text += section(option);
  return text;
}

}  // namespace polrad::cli
