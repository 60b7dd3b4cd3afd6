// Calculators, and statistics of events.
#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <vector>

#include <polrad/events.hpp>
#include <polrad/models.hpp>

#include "support/checks.hpp"

namespace event_tests {

using namespace polrad;

inline const beam jlab = beam::fixed_target(electron, 10.6);
inline const beam hermes = beam::fixed_target(electron, 27.6);
inline const beam eic = beam::collider(electron, 18, 275);

/// One type for every target, since the spin functions that it lacks are zero.
using calculator = inclusive<nucleus<spin::one>, oblique, runtime_model_set>;
using half_calculator = inclusive<nucleus<spin::half>, oblique, runtime_model_set>;

inline half_calculator protons(const inclusive_options& options = {.resum = true}) {
  return {proton{}, {0, 0}, polrad20(proton{}), {}, options};
}

inline calculator deuterons(const inclusive_options& options = {.resum = true},
                            const oblique& axis = {0, 0}) {
  return {deuteron{},
          axis,
          polrad20(deuteron{}).with(b1(models::b1_hermes{}), g2(models::g2_wandzura_wilczek{})),
          {},
          options};
}

inline calculator moving_deuterons() {
  return {deuteron{}, {0, 0}, world(deuteron{}), {}, {.resum = true}};
}

/// A weighted mean with its statistical error.
template <class Event, std::invocable<const Event&> Function>
estimate mean_of(const std::vector<Event>& events, const Function& f) {
  double weights = 0;
  double sum = 0;
  double squares = 0;
  for (const Event& each : events) {
    const double value = f(each);
    weights += each.weight;
    sum += each.weight * value;
    squares += each.weight * value * value;
  }
  const double mean = sum / weights;
  return {mean, std::sqrt(std::max(squares / weights - mean * mean, 0.0) /
                          static_cast<double>(events.size()))};
}

/// Within four standard deviations and the reference's error.
inline void check_agreement(const estimate& found, const estimate& expected) {
  INFO(found, " beside ", expected);
  CHECK(std::abs(found.value - expected.value) <= 4 * found.error + expected.error);
}

inline double product(const four_momentum& a, const four_momentum& b) {
  return a.e * b.e - a.px * b.px - a.py * b.py - a.pz * b.pz;
}

/// The lepton along z and scattered at this azimuth; at a collider the target runs along −z.
inline observed_lepton lepton_at(const beam& beams, const kinematics& point, double azimuth = 0) {
  const double m = point.lepton_mass();
  const double e = value_at(beams, point, point_variable::eprime);
  const double theta = value_at(beams, point, point_variable::theta);
  const double k = std::sqrt(e * e - m * m);
  return {{beams.energy(), 0, 0, std::sqrt(beams.energy() * beams.energy() - m * m)},
          {e, k * std::sin(theta) * std::cos(azimuth), k * std::sin(theta) * std::sin(azimuth),
           k * std::cos(theta)},
          {std::hypot(beams.target_momentum(), constants::nucleon_mass), 0, 0,
           -beams.target_momentum()}};
}

inline std::vector<radiated_event> radiated(const afterburner& photons, const observed_lepton& one,
                                            std::size_t count) {
  std::vector<observed_lepton> all(count, one);
  for (std::size_t k = 0; k < count; ++k) all[k].number = k;
  std::vector<radiated_event> events;
  events.reserve(count);
  for (const outcome<radiated_event>& each : photons.evaluate(all)) events.push_back(each.get());
  return events;
}

}  // namespace event_tests
