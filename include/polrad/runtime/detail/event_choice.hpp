/// From the options of `generate` to the library's generator and afterburner.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <polrad/events/afterburner.hpp>
#include <polrad/events/generator.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/region_choice.hpp>
#include <polrad/runtime/detail/target_content.hpp>
#include <polrad/runtime/detail/units.hpp>

namespace polrad::detail::by_name {

inline std::uint64_t whole_number(const runtime::configuration& options, const std::string& name) {
  const double value = options.number(name).value();
  if (!(value >= 0 && value < 0x1p53 && value == std::floor(value)))
    throw argument_error("--" + name + ": " + exact_text(value) +
                         " is not a whole number from 0 to 9e15");
  return static_cast<std::uint64_t>(value);
}

/// What a generator and an afterburner share.
struct event_choice {
  explicit event_choice(const runtime::configuration& given)
      : options(checked(given)),
        beams(beam::collider(chosen("lepton", options.text("lepton"), leptons),
                             options.number("beam").value(),
                             options.number("target-beam").value())),
        how{whole_number(options, "seed"), options.number("soft-cut").value(),
            options.number("precision").value(),
            static_cast<unsigned>(options.number("threads").value_or(0))} {
    if (const std::string doubt = doubt_about_target(options.text("target")); !doubt.empty())
      doubts.push_back({warning_kind::doubtful_input, doubt});
  }

  /// Calls `use` with the calculator of one nucleus, and notes its models.
  template <class Use>
  void with_calculator(const target_choice& nucleus, const runtime::configuration& own,
                       const std::string& suffix, const Use& use) {
    const runtime_model_set set = tabulated_if_wanted(choose_models(nucleus.target, own), own);
    for (runtime::note& line : model_notes(set.describe()))
      notes.push_back({line.key + suffix, line.text});
    std::visit(
        [&]<target_policy Target>(const Target& target) {
          use(by_spin<Target::spin>::adaptive_calculator(target, set, own));
        },
        nucleus.target);
  }

  runtime::configuration options;
  beam beams;
  event_options how;
  std::vector<runtime::note> notes;
  std::vector<warning> doubts;

 private:
  static runtime::configuration checked(const runtime::configuration& given) {
    if (given.process().name != "generate")
      throw argument_error("events need the process generate; not " + given.process().name);
    given.check();
    if (!given.given("beam")) throw argument_error("no beam energy: give --beam");
    for (const runtime::option& each : given.process().options) {
      if (each.group.empty() && given.given(each.name))
        throw argument_error(
            "events take no --" + each.name +
            (each.name.starts_with("spin") ? ": each has the weights of every spin axis" : ""));
    }
    return with_target_of_cell(given);
  }
};

struct generation : event_choice {
  POLRAD_COLD explicit generation(const runtime::configuration& given) : event_choice(given) {
    count = whole_number(options, "events");
    const material_choice material(options);
    const target_content content = content_for(options, material);
    const bool compound = is_compound_target(options.text("target"));
    std::vector<event_target> targets;
    for (const target_component& each : content.components) {
      const runtime::configuration own =
          targets.empty() ? options : for_spectator(options, each.nucleus.target);
      with_calculator(each.nucleus, own, compound ? " of " + each.nucleus.name : "",
                      [&](const auto& rc) {
                        targets.emplace_back(thick_target(rc, each.geometry),
                                             each.nuclei * each.nucleus.nucleons / rc.target().a,
                                             each.polarization);
                      });
    }
    const bool moving = !compound && targets.front().has_moving_nucleons();
    const double mass = content_of(content.components.front().nucleus.target).mass;
    events.emplace(std::move(targets), reaching(beams, moving ? std::optional(mass) : std::nullopt),
                   region_of(with_limits({}, options)), how);

    material.describe(notes);
    notes.push_back(
        {"units", "GeV; cm; sigma in nb per nucleon; a spin state weighs 1 + P_L P_N p + Q_N q"});
    add_new(doubts, material.warnings());
    add_new(doubts, events->warnings());
    if (options.number("t-after") > 0)
      doubts.push_back({warning_kind::doubtful_input,
                        "--t-after has no effect: the loss after the vertex is left to a "
                        "detector's simulation"});
  }

  std::uint64_t count;
  std::optional<event_generator> events;
};

struct afterburning : event_choice {
  POLRAD_COLD explicit afterburning(const runtime::configuration& given) : event_choice(given) {
    for (const runtime::option& each : options.process().options) {
      if (options.given(each.name) &&
          (each.group == "Material" || each.group == "Region" || each.group == "Sample"))
        throw argument_error("an afterburner takes the host's leptons, and no --" + each.name);
    }
    target_choice nucleus = find_target_choice(options.text("target"));
    nucleus.target = for_set(nucleus.target, options.text("models"));
    with_calculator(nucleus, options, "", [&](const auto& rc) { photons.emplace(rc, beams, how); });
  }

  std::optional<afterburner> photons;
};

}  // namespace polrad::detail::by_name
