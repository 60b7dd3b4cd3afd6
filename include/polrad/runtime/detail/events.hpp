/// The definitions of <polrad/runtime/events.hpp>.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/event_writer.hpp>
#include <polrad/runtime/detail/event_choice.hpp>
#include <polrad/runtime/events.hpp>

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/calculator.hpp>
#endif

namespace polrad::detail::by_name {

inline runtime::radiation as_radiation(outcome<radiated_event>&& found) {
  return {found.status, std::move(found.message), found.result.value_or(radiated_event{})};
}

}  // namespace polrad::detail::by_name

namespace polrad::runtime {

POLRAD_RUNTIME_API generator::generator(const configuration& options)
    : generation_(std::make_shared<const detail::by_name::generation>(options)) {}

POLRAD_RUNTIME_API const configuration& generator::options() const { return generation_->options; }
POLRAD_RUNTIME_API std::vector<note> generator::notes() const { return generation_->notes; }
POLRAD_RUNTIME_API std::size_t generator::spin_rank() const {
  return generation_->events->spin_rank();
}

POLRAD_RUNTIME_API estimate generator::cross_section() const {
  return generation_->events->cross_section();
}

POLRAD_RUNTIME_API estimate generator::cross_section(event_channel channel) const {
  return generation_->events->cross_section(channel);
}

POLRAD_RUNTIME_API std::vector<warning> generator::warnings(const event_counts& counts) const {
  std::vector<warning> all = generation_->doubts;
  if (counts.negative_states > 0) {
    all.push_back(
        {warning_kind::negative_cross_section,
         "in " + std::to_string(counts.negative_states) +
             " events a spin state has a negative weight: the models give an asymmetry beyond 1"});
  }
  if (counts.sum_of_weights > 1.002 * static_cast<double>(counts.events) + 3) {
    all.push_back({warning_kind::outside_approximation,
                   "weights above 1 hold more than 0.2 % of the sample: do not ignore them"});
  }
  return all;
}

POLRAD_RUNTIME_API event_counts
generator::run(const std::function<void(const event_block&)>& receive) const {
  return generation_->events->run(generation_->count, receive);
}

POLRAD_RUNTIME_API event_counts
generator::write(const std::function<void(std::string_view, std::uint64_t)>& sink) const {
  using enum event_format;
  constexpr std::array<detail::by_name::choice<event_format>, 4> formats{
      {{"csv", csv}, {"hepmc3", hepmc3}, {"lund", lund}, {"lhe", lhe}}};
  std::vector<std::pair<std::string, std::string>> lines{{"options", options().typed()}};
  for (const auto& [key, text] : notes()) lines.emplace_back(key, text);
  return write_events(*generation_->events, generation_->count,
                      chosen("format", options().text("format"), formats), sink, lines);
}

POLRAD_RUNTIME_API afterburner::afterburner(const configuration& options)
    : afterburning_(std::make_shared<const detail::by_name::afterburning>(options)) {}

POLRAD_RUNTIME_API const configuration& afterburner::options() const {
  return afterburning_->options;
}
POLRAD_RUNTIME_API std::vector<note> afterburner::notes() const { return afterburning_->notes; }

POLRAD_RUNTIME_API std::size_t afterburner::spin_rank() const {
  return afterburning_->photons->spin_rank();
}

POLRAD_RUNTIME_API std::vector<warning> afterburner::warnings(const event& made) const {
  std::vector<warning> all = afterburning_->photons->warnings(made);
  detail::add_new(all, afterburning_->doubts);
  return all;
}

POLRAD_RUNTIME_API radiation afterburner::evaluate(const observed_lepton& given) const {
  return detail::by_name::as_radiation(afterburning_->photons->evaluate(given));
}

POLRAD_RUNTIME_API std::vector<radiation> afterburner::evaluate(
    const std::vector<observed_lepton>& leptons) const {
  std::vector<radiation> all;
  all.reserve(leptons.size());
  for (outcome<radiated_event>& each : afterburning_->photons->evaluate(leptons))
    all.push_back(detail::by_name::as_radiation(std::move(each)));
  return all;
}

}  // namespace polrad::runtime
