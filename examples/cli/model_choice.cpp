#include "model_choice.hpp"

#include <string>
#include <string_view>
#include <variant>

#include "catalogue.hpp"
#include "choice.hpp"
#include "csv.hpp"
#include "model_files.hpp"
#include "model_options.hpp"

namespace polrad::cli {
namespace {

constexpr double max_fermi_momentum = 0.5;  // GeV, about twice that of lead
constexpr std::string_view lhapdf_prefix = "lhapdf:";

/// Null if there is none.
const catalogue_entry* find_entry(std::string_view option, std::string_view value) {
  for (const catalogue_entry& entry : catalogue()) {
    if (entry.option != option) continue;
    if (entry.reads_file() ? value.starts_with(entry.prefix()) : value == entry.usage)
      return &entry;
  }
  return nullptr;
}

std::string names_for(std::string_view option, const any_target& target) {
  std::string names;
  for (const catalogue_entry& entry : catalogue()) {
    if (entry.option == option && entry.suits(target)) {
      names.append(names.empty() ? "" : ", ").append(entry.usage);
    }
  }
  return names;
}

/// The value as the catalogue spells it.
std::string in_full(std::string_view option, const std::string& value, const std::string& known) {
  if (option == "--g2" && value == "ww") return "wandzura-wilczek";
  if (find_entry(option, value) != nullptr) return value;
  if (find_entry(option, value + ':') != nullptr) return value + ':';
  if (find_entry(option, lhapdf_prefix) == nullptr) refuse_choice(option, value, known);
  if (const std::optional<std::string> cause = lhapdf_absence(value)) {
    refuse_choice(option, value, known + " (" + *cause + ")");
  }
  return std::string(lhapdf_prefix) + value;
}

void put_model(model_builder& build, const model_option& option, const std::string& typed) {
  const std::string given = std::string(option.name) + ": ";
  const std::string known = names_for(option.name, build.target);
  if (known.empty()) throw argument_error(given + std::string(option.restriction));

  const std::string value = in_full(option.name, typed, known);
  const catalogue_entry& entry = *find_entry(option.name, value);
  if (!entry.suits(build.target)) {
    throw argument_error(given + std::string(entry.usage) + " is a model of " +
                         target_names(entry.targets) + " only; for this target there is " + known);
  }
  build.argument = value.substr(entry.prefix().size());
  if (entry.reads_file() && build.argument.empty()) {
    throw argument_error(given + "say what to read, as in " + std::string(entry.usage));
  }
  try {
    entry.put(build);
  } catch (const argument_error& cause) {
    throw argument_error(given + cause.what());
  } catch (const file_error& cause) {
    throw file_error(given + cause.what());
  }
}

void check_fermi_momentum(const any_target& target, double momentum) {
  if (std::holds_alternative<proton>(target)) {
    throw argument_error("--fermi-momentum: " + std::string(needs_nucleus));
  }
  if (!(momentum > 0 && momentum <= max_fermi_momentum)) {
    throw argument_error("--fermi-momentum: " + exact_text(momentum) +
                         " is not above 0 and at most " + exact_text(max_fermi_momentum) + " GeV");
  }
}

}  // namespace

runtime_model_set choose_models(const any_target& target, const model_settings& settings) {
  auto replacements = settings.replacements;
  if (settings.fermi_momentum) {
    check_fermi_momentum(target, *settings.fermi_momentum);
    replacements.try_emplace("--quasielastic", "peak");
  }
  model_builder build{target, settings.fermi_momentum};
  put_model(build, set_option, settings.set);
  for (const model_option& option : replacing_options) {
    const auto given = replacements.find(std::string(option.name));
    if (given != replacements.end()) put_model(build, option, given->second);
  }
  return build.models;
}

std::string model_line(const std::string& quantity, const model_info& info) {
  return header_line("model " + quantity,
                     info.name + (info.citation.empty() ? "" : " [" + info.citation + "]"));
}

std::string model_lines(const runtime_model_set& models) {
  std::string lines;
  for (const model_description& each : models.describe())
    lines += model_line(each.quantity, each.info);
  return lines;
}

}  // namespace polrad::cli
