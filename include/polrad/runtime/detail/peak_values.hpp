/// From the library's results for the elastic peak, whose type depends on the target, to one type.
#pragma once

#include <cstddef>
#include <functional>
#include <utility>

#include <polrad/core/outcome.hpp>
#include <polrad/elastic_peak/point.hpp>
#include <polrad/elastic_peak/result.hpp>

namespace polrad::detail::by_name {

/// The parts that the target lacks are zero.
using peak_values = elastic_peak_result<parts_up_to<estimate, 2>>;

/// Threads may call this at once.
using peak_function = std::function<outcome<peak_values>(const elastic_peak_point&)>;

template <part... Kinds>
outcome<peak_values> to_values(outcome<elastic_peak_result<parts<estimate, Kinds...>>> found) {
  if (!found.result) return {found.status, std::move(found.message)};
  const auto all = [](const parts<estimate, Kinds...>& own) {
    parts_up_to<estimate, 2> wide;
    for (std::size_t k = 0; k < own.size(); ++k) wide[k] = own[k];
    return wide;
  };
  auto& r = *found.result;
  return {
      found.status, std::move(found.message),
      peak_values{r.e_prime, r.q2, r.energy_cut, all(r.born), r.soft, r.vacuum, all(r.hard_photons),
                  all(r.folded), r.kept, r.ionisation, all(r.observed), std::move(r.warnings)}};
}

}  // namespace polrad::detail::by_name
