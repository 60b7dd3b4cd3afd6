/// From a series in φ_h to the moments and their mixing.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numbers>
#include <span>
#include <utility>

#include <polrad/azimuthal/detail/series.hpp>
#include <polrad/azimuthal/moments.hpp>

namespace polrad::detail::tmd {

/// One φ_h's term in the mean that gives a moment. The mean over φ_S is that of 0 and π/2.
inline estimate projected(const modulation& kind, const azimuthal_parts<estimate>& sigma,
                          const polar_angle& beam, double phi) {
  const auto wave = [&](double spin_angle) {
    const double angle = kind.hadron * phi + kind.spin * spin_angle;
    return kind.is_sine() ? std::sin(angle) : std::cos(angle);
  };
  const std::size_t first = kind.has_beam_spin() ? 4 : 0;
  const estimate& along = sigma[first + 1];
  const estimate& across = sigma[first + 2];
  if (kind.spin != 0) {
    return wave(0) * (beam.sine * along + beam.cosine * across) +
           wave(std::numbers::pi / 2) * sigma[first + 3];
  }
  return (kind.hadron == 0 ? 1 : 2) * wave(0) *
         (kind.has_target_spin() ? beam.sine * across - beam.cosine * along : sigma[first]);
}

/// By the trapezoidal rule from 0 to π. Every second node gives its error.
inline azimuthal_mixing moments_of(const series& scan) {
  if (scan.task().cuts_angles())
    throw argument_error("moments need every azimuth, so they take no cut on the hadron's angle");
  const std::size_t steps = 4 * scan.steps();
  const polar_angle beam = scan.event_at(0).leptons[0].to_q;
  azimuthal_mixing found;
  moment_values coarse{};
  for (std::size_t j = 0; j <= steps; ++j) {
    const double phi = std::numbers::pi * static_cast<double>(j) / static_cast<double>(steps);
    const double weight = (j == 0 || j == steps ? 0.5 : 1) / static_cast<double>(steps);
    const azimuthal_result r = scan.uncut_at(phi);
    azimuthal_parts<estimate> exclusive;
    for (std::size_t k = 0; k < 8; ++k) exclusive[k] = r.exclusive[k].value_or(estimate{});
    for (std::size_t k = 0; k < modulations.size(); ++k) {
      const estimate observed = weight * projected(modulations[k], r.observed, beam, phi);
      found.observed[k] += observed;
      if (j % 2 == 0) coarse[k] += 2 * observed;
      found.born[k] += weight * projected(modulations[k], r.born, beam, phi);
      found.exclusive[k] += weight * projected(modulations[k], exclusive, beam, phi);
    }
    found.missing_mass = r.missing_mass;
  }
  for (std::size_t k = 0; k < modulations.size(); ++k) {
    found.observed[k].error += std::abs(found.observed[k].value - coarse[k].value);
    if (std::abs(found.born[k].value) < 10 * found.born[k].error) found.born[k].value = 0;
  }
  return found;
}

/// A moment is twice a mean, so its error may be twice that of a part.
template <std::derived_from<azimuthal_moments> Moments>
outcome<Moments> judged_moments(const series& scan, Moments found) {
  found.warnings = scan.warnings();
  double scale = 0;
  for (std::size_t j = 0; j < 8; ++j) {
    const azimuthal_result r = scan.uncut_at(std::numbers::pi * (static_cast<double>(j) + 0.5) / 8);
    scale += (std::abs(r.born.uu.value) + std::abs(r.inelastic.uu.value) +
              std::abs(r.exclusive.uu.value_or(estimate{}).value)) /
             8;
  }
  for (std::size_t k = 0; k < modulations.size(); ++k) {
    const double error = found.observed[k].error;
    if (error <= 2 * scan.task().chosen.shared.tolerance * scale) continue;
    return {status::not_converged,
            "the error of the moment " + std::string(modulations[k].name) + " is " +
                text(error / scale, 2) + " of the scale and so above twice the tolerance",
            std::move(found)};
  }
  if (found.born.front().value > 0) return {status::ok, "", std::move(found)};
  return {status::no_born, "the Born cross section is not positive", std::move(found)};
}

/// Whether a function can feed a moment: both need the same spins.
constexpr bool can_mix(std::size_t moment, std::size_t function) {
  const modulation& own = modulations[modulation_of_function[function]];
  return modulations[moment].has_beam_spin() == own.has_beam_spin() &&
         modulations[moment].has_target_spin() == own.has_target_spin();
}

/// Functions that cannot feed the same moments share a run, so that eight runs serve all 18.
inline azimuthal_mixing mixing_of(const series& whole) {
  azimuthal_mixing found = moments_of(whole);
  std::array<int, 18> run_of{};
  for (std::size_t f = 0; f < run_of.size(); ++f) {
    for (std::size_t before = 0; before < f; ++before)
      run_of[f] += can_mix(modulation_of_function[before], f) ? 1 : 0;
  }
  for (int run = 0; run < 8; ++run) {
    problem task = whole.task();
    task.exclusive = {};
    task.continuum.fill = [&whole, &run_of, run](const event& e, std::span<const vertex> at,
                                                 function_batch* values, batch* weights) {
      whole.task().continuum.fill(e, at, values, weights);
      for (std::size_t f = 0; f < run_of.size(); ++f) {
        for (std::size_t k = 0; run_of[f] != run && k < at.size(); ++k) values[k][f] = 0;
      }
    };
    const azimuthal_mixing some = moments_of(
        {std::make_shared<const problem>(std::move(task)), whole.point(), whole.smallest_scale()});
    for (std::size_t f = 0; f < run_of.size(); ++f) {
      if (run_of[f] != run) continue;
      found.born_from[f] = some.born[modulation_of_function[f]];
      for (std::size_t k = 0; k < modulations.size(); ++k)
        found.observed_from[f][k] = can_mix(k, f) ? some.observed[k] : estimate{};
    }
  }
  return found;
}

}  // namespace polrad::detail::tmd
