/// From the options `uncertainty` and `vary` to variations.
#pragma once

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/lhapdf_variations.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/lhapdf_names.hpp>
#include <polrad/runtime/detail/units.hpp>
#include <polrad/uncertainty/usual_variations.hpp>

namespace polrad::detail::by_name {

/// The models of `other` that are not those of `own`.
POLRAD_COLD inline runtime_model_set new_models(const runtime_model_set& own,
                                                const runtime_model_set& other) {
  runtime_model_set changed = model_set<>();
  for_each_slot([&]<slot Slot>(std::integral_constant<slot, Slot>) {
    const auto& before = inputs::get<Slot>(own);
    const auto& after = inputs::get<Slot>(other);
    if (is_filled(before) && !is_filled(after))
      throw argument_error(std::string("a variation can replace the ") + before.quantity() +
                           " but not remove it");
    if (is_filled(after) && (!is_filled(before) || before.info->name != after.info->name ||
                             before.info->citation != after.info->citation))
      changed = changed.with(after);
  });
  return changed;
}

/// One OPTION=VALUE of `vary`.
POLRAD_COLD inline std::vector<model_variation> variations_for(
    const std::string& typed, const any_target& target, const runtime::configuration& options) {
  const std::size_t mark = typed.find('=');
  const std::string option = typed.substr(0, mark);
  const bool is_model = option == set_option.name ||
                        std::any_of(std::begin(replacing_options), std::end(replacing_options),
                                    [&](const model_option& each) { return each.name == option; });
  if (!is_model || mark == typed.npos || mark + 1 == typed.size())
    throw argument_error("it takes an option of the models and a value, as in f2=allm97; not " +
                         excerpt(typed));
  const runtime_model_set own = choose_models(target, options);
  const auto with = [&](const std::string& value) {
    return new_models(own,
                      choose_models(target, runtime::configuration(options).set(option, value)));
  };
  std::string name = "vary_" + option + '_';
  const std::string value = typed.substr(mark + 1);
  if (value != "members") name += value.substr(value.find_last_of("/\\") + 1);
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  if (value != "members") return {{.name = name, .models = with(value)}};

  std::string set = options.text(option);
  if (set.starts_with("lhapdf:")) set.erase(0, set.find(':') + 1);
  if (set.empty() || lhapdf_absence(set) || split_member(set).number != 0)
    throw argument_error(typed + " needs the central member of an LHAPDF set in --" + option);
  const std::string prefix = "lhapdf:" + split_member(set).set + ':';
  return member_variations(
      open_set(set), [&](int member) { return with(prefix + std::to_string(member)); }, name);
}

/// `studied` is false for the further nuclei of a compound, which get the usual variations alone.
template <linear_calculator Calculator>
std::vector<model_variation> chosen_variations(const Calculator& calculator,
                                               const any_target& target,
                                               const runtime::configuration& options,
                                               bool studied = true) {
  std::vector<model_variation> all = usual_variations(calculator);
  if (!studied || !options.given("vary")) return all;
  try {
    for (const std::string& typed : split_at(',', options.text("vary"))) {
      for (model_variation& each : variations_for(typed, target, options))
        all.push_back(std::move(each));
    }
  } catch (const argument_error& cause) {
    throw argument_error(std::string("--vary: ") + cause.what());
  }
  return all;
}

}  // namespace polrad::detail::by_name
