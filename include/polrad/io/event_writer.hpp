#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/events/generator.hpp>
#include <polrad/io/detail/events/csv.hpp>
#include <polrad/io/detail/events/hepmc3.hpp>
#include <polrad/io/detail/events/les_houches.hpp>
#include <polrad/io/detail/events/lund.hpp>

namespace polrad {

enum class event_format { csv, hepmc3, lund, lhe };

/// Writes a generator's first `count` events through `sink`, piece by piece and in constant memory.
/// The bytes do not depend on the number of threads. `notes` are keys with texts, such as the
/// options; LUND has no place for them. `sink` also gets the number of events so far.
inline event_counts write_events(
    const event_generator& generator, std::uint64_t count, event_format format,
    const std::function<void(std::string_view text, std::uint64_t events)>& sink,
    const std::vector<std::pair<std::string, std::string>>& notes = {}) {
  const detail::event_file file{generator, count, notes};
  std::unique_ptr<const detail::event_layout> layout;
  if (format == event_format::csv) layout = std::make_unique<detail::csv_events>(file);
  if (format == event_format::hepmc3) layout = std::make_unique<detail::hepmc3_events>(file);
  if (format == event_format::lund) layout = std::make_unique<detail::lund_events>(file);
  if (format == event_format::lhe) layout = std::make_unique<detail::les_houches_events>(file);

  sink(layout->opening(), 0);
  const event_counts counts = generator.run(
      count, [&](const event_block& block) { sink(block.text, block.first + block.events.size()); },
      [&](event_block& block) {
        std::uint64_t number = block.first;
        for (const event& each : block.events) layout->append(block.text, each, ++number);
      });
  sink(layout->closing(counts), count);
  return counts;
}

}  // namespace polrad
