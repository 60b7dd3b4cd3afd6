/// Radiative events, with every choice made at run time. Valid C++17.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/core/estimate.hpp>
#include <polrad/events/event.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad {
namespace detail::by_name {
struct generation;
struct afterburning;
}  // namespace detail::by_name

namespace runtime {

/// As `event_generator`. Threads may share it, and copies are cheap.
class generator {
 public:
  /// For the process `generate`. Throws like a calculator, and like an `event_generator`.
  POLRAD_RUNTIME_API explicit generator(const configuration& options);

  POLRAD_RUNTIME_API const configuration& options() const;
  POLRAD_RUNTIME_API std::vector<note> notes() const;
  POLRAD_RUNTIME_API std::size_t spin_rank() const;

  /// In nb per nucleon, with its statistical error.
  POLRAD_RUNTIME_API estimate cross_section() const;
  POLRAD_RUNTIME_API estimate cross_section(event_channel channel) const;

  /// Those of the set-up, and with `counts` those of a run.
  POLRAD_RUNTIME_API std::vector<warning> warnings(const event_counts& counts = {}) const;

  /// As many events as the option `events` says, in their order and in bounded memory. What
  /// `receive` throws ends the run.
  POLRAD_RUNTIME_API event_counts run(const std::function<void(const event_block&)>& receive) const;

  /// The same as text in the option's `format`. `sink` also gets the number of events so far.
  POLRAD_RUNTIME_API event_counts
  write(const std::function<void(std::string_view text, std::uint64_t events)>& sink) const;

 private:
  std::shared_ptr<const detail::by_name::generation> generation_;
};

/// What became of one of the host's leptons. `event` means something only if it is `ok`.
struct radiation {
  polrad::status status = polrad::status::ok;
  std::string message{};
  radiated_event event{};
};

/// As `polrad::afterburner`. Threads may share it, and copies are cheap.
class afterburner {
 public:
  /// For the options of `generate`, without a region, a material or a compound.
  POLRAD_RUNTIME_API explicit afterburner(const configuration& options);

  POLRAD_RUNTIME_API const configuration& options() const;
  POLRAD_RUNTIME_API std::vector<note> notes() const;
  POLRAD_RUNTIME_API std::size_t spin_rank() const;
  POLRAD_RUNTIME_API std::vector<warning> warnings(const event& made) const;

  POLRAD_RUNTIME_API radiation evaluate(const observed_lepton& given) const;
  POLRAD_RUNTIME_API std::vector<radiation> evaluate(
      const std::vector<observed_lepton>& leptons) const;

 private:
  std::shared_ptr<const detail::by_name::afterburning> afterburning_;
};

}  // namespace runtime
}  // namespace polrad

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/events.hpp>
#endif
