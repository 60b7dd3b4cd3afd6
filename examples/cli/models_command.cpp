#include <algorithm>
#include <cstddef>
#include <sstream>
#include <string>

#include <polrad/runtime/catalogue.hpp>
#include <polrad/runtime/configuration.hpp>

#include "csv.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

constexpr const char* introduction =
    R"(Options apply in the order of this list, wherever they are typed, so the more
specific one wins. "nuclei" are c, o and nuclides such as cu63, all unpolarized.
SET is a folder, or a name in LHAPDF_DATA_PATH; "lhapdf:" may be left out.
Q2 and W2 are in GeV^2. A Born point outside a model's range gets a warning.
)";

/// `label` in the margin, and `text` wrapped beside it. Nothing for an empty text.
std::string paragraph(const std::string& label, const std::string& text) {
  constexpr std::size_t width = 80;
  constexpr std::size_t margin = 23;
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

std::string entry_lines(const runtime::catalogue_entry& entry) {
  std::string lines =
      paragraph(entry.name, "targets: " + entry.targets) + paragraph("", entry.remark);
  if (!entry.range.empty()) lines += paragraph("", "range: " + entry.range);
  lines += paragraph("", entry.citation);
  for (const runtime::note& each : entry.contents)
    lines += paragraph("  for " + each.key, each.text);
  return lines;
}

class models_subcommand final : public subcommand {
 public:
  std::string name() const override { return "models"; }
  std::string summary() const override {
    return "List the models, with their ranges and citations";
  }
  void add_options(option_list& /*options*/) override {}

  exit_status run() const override {
    const std::vector<runtime::catalogue_entry> entries = runtime::catalogue();
    const runtime::configuration compute;
    std::string text = introduction;
    for (const runtime::option& option : compute.process().options) {
      std::string section;
      for (const runtime::catalogue_entry& entry : entries) {
        if (entry.option == option.name) section += entry_lines(entry);
      }
      if (!section.empty()) text += "\n--" + option.name + ": " + option.help + '\n' + section;
    }
    write_output(text);
    return all_rows_ok;
  }
};

}  // namespace

std::unique_ptr<subcommand> models_command() { return std::make_unique<models_subcommand>(); }

}  // namespace polrad::cli
