#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include <polrad/events/detail/photon_draw.hpp>
#include <polrad/events/detail/sampler.hpp>

namespace polrad {

/// Radiation for a host's generator. The host draws the observed lepton from the unpolarized Born
/// cross section, and makes its hadrons from the `true_q` that it gets back. Threads may share it,
/// and copies are cheap. Its scheme is that of `event_generator`.
class afterburner {
 public:
  /// Tables for `beams` fill as they are needed. A lepton whose S is more than 0.3 % from theirs
  /// costs a point of the calculator. Throws `argument_error`.
  template <inclusive_calculator Calculator>
  POLRAD_COLD afterburner(const Calculator& calculator, const beam& beams,
                          const event_options& options = {}) {
    detail::check_event_options(options);
    constexpr std::size_t rank = Calculator::parts_type::size() - 1;
    const detail::event_physics physics(calculator);
    auto with =
        std::make_shared<detail::problem<rank>>(*detail::calculator_access::problem_of(calculator));
    with->chosen.resum = with->chosen.exponentiate;
    if (with->broad) with->broad->in_born = true;
    const auto calculate = [with](const kinematics& point) {
      return detail::guarded<std::array<estimate, 2>>([&]() -> outcome<std::array<estimate, 2>> {
        const auto found = detail::correction<rank>(*with, point).everything();
        return {found.status, found.message,
                std::array{found.result->born[0], found.result->observed[0]}};
      });
    };
    draw_ = std::make_shared<const detail::photon_draw>(physics, calculate, beams, options);
  }

  /// Throws the exception that belongs to any status but `ok`.
  radiated_event operator()(const observed_lepton& given) const { return evaluate(given).get(); }

  /// The same, with a status in place of an exception. Only a negative probability at the first
  /// order still throws, as `argument_error`.
  outcome<radiated_event> evaluate(const observed_lepton& given) const {
    outcome<radiated_event> result;
    radiate({&given, 1}, &result);
    return result;
  }

  /// Many leptons at once, which is faster even on one thread. The events are the same.
  std::vector<outcome<radiated_event>> evaluate(std::span<const observed_lepton> leptons) const {
    constexpr std::size_t size = 512;
    std::vector<outcome<radiated_event>> results(leptons.size());
    detail::parallel_for(
        (leptons.size() + size - 1) / size, draw_->options.threads, [&](std::size_t k) {
          radiate(leptons.subspan(k * size, std::min(size, leptons.size() - k * size)),
                  &results[k * size]);
        });
    return results;
  }

  /// Those of the models' ranges at an event's point.
  std::vector<warning> warnings(const event& made) const {
    std::vector<warning> all;
    draw_->physics().declared().check_ranges(made.x, made.q2, made.true_w2 + made.v, all);
    return all;
  }

  /// As in `event_generator`.
  std::size_t spin_rank() const { return draw_->physics().rank; }

 private:
  /// A model that fails for one lepton must not fail the others of its batch.
  void radiate(std::span<const observed_lepton> leptons, outcome<radiated_event>* results) const {
    const outcome<bool> all = detail::guarded<bool>([&] {
      draw_->radiate(leptons, results);
      return outcome<bool>{};
    });
    if (all.ok()) return;
    if (leptons.size() == 1) *results = {all.status, all.message};
    for (std::size_t k = 0; k < leptons.size() && leptons.size() > 1; ++k)
      radiate(leptons.subspan(k, 1), results + k);
  }

  std::shared_ptr<const detail::photon_draw> draw_;
};

}  // namespace polrad
