/// From the options to a set of models.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <polrad/runtime/detail/array_models.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/model_entries.hpp>
#include <polrad/runtime/detail/units.hpp>

namespace polrad::detail::by_name {

inline constexpr double max_fermi_momentum = 0.5;  // GeV, about twice that of lead
inline constexpr std::string_view lhapdf_prefix = "lhapdf:";

/// Null if there is none.
inline const model_entry* find_entry(std::string_view option, std::string_view value) {
  for (const model_entry& entry : entries::all_entries) {
    if (entry.option != option) continue;
    if (entry.reads_file() ? value.starts_with(entry.prefix()) : value == entry.usage)
      return &entry;
  }
  return nullptr;
}

inline std::string names_for(std::string_view option, const any_target& target) {
  std::string names;
  for (const model_entry& entry : entries::all_entries) {
    if (entry.option == option && entry.suits(target)) {
      names.append(names.empty() ? "" : ", ").append(entry.usage);
    }
  }
  return names;
}

/// The value as the catalogue spells it.
inline std::string in_full(std::string_view option, const std::string& value,
                           const std::string& known) {
  if (option == "g2" && value == "ww") return "wandzura-wilczek";
  if (find_entry(option, value) != nullptr) return value;
  if (find_entry(option, value + ':') != nullptr) return value + ':';
  if (find_entry(option, lhapdf_prefix) == nullptr) refuse_choice(option, value, known);
  if (const std::optional<std::string> cause = lhapdf_absence(value)) {
    refuse_choice(option, value, known + " (" + *cause + ")");
  }
  return std::string(lhapdf_prefix) + value;
}

inline void put_model(model_builder& build, const model_option& option, const std::string& typed,
                      const runtime::configuration& options) {
  const std::string given = "--" + std::string(option.name) + ": ";
  const std::string known = names_for(option.name, build.target);
  if (known.empty()) throw argument_error(given + std::string(option.restriction));
  if (options.model(option.name) != nullptr) return put_own_model(build, option, options);

  const std::string value = in_full(option.name, typed, known);
  const model_entry& entry = *find_entry(option.name, value);
  if (!entry.suits(build.target)) {
    throw argument_error(given + std::string(entry.usage) + " is a model of " +
                         entry.target_names() + " only; for this target there is " + known);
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

inline void check_fermi_momentum(const any_target& target, double momentum) {
  if (content_of(target).a == 1) {
    throw argument_error("--fermi-momentum: " + std::string(needs_nucleus));
  }
  if (!(momentum > 0 && momentum <= max_fermi_momentum)) {
    throw argument_error("--fermi-momentum: " + exact_text(momentum) +
                         " is not above 0 and at most " + exact_text(max_fermi_momentum) + " GeV");
  }
}

POLRAD_RUNTIME_UNIT runtime_model_set choose_models(const any_target& target,
                                                    const runtime::configuration& options) {
  model_builder build{target, options.number("fermi-momentum")};
  if (build.fermi_momentum) check_fermi_momentum(target, *build.fermi_momentum);
  put_model(build, set_option, options.text(set_option.name), options);
  for (const model_option& option : replacing_options) {
    std::string value = options.text(option.name);
    if (value.empty() && option.name == "quasielastic" && build.fermi_momentum)
      value = holds<slot::response>(build.models) ? "scaling" : "peak";
    if (value == "scaling" && build.fermi_momentum)
      throw argument_error("--fermi-momentum: the peak of world has a width of its own");
    if (!value.empty()) put_model(build, option, value, options);
  }
  return build.models;
}

}  // namespace polrad::detail::by_name
