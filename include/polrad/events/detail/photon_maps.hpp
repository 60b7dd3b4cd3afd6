#pragma once

#include <array>

#include <polrad/kernels/detail/one_photon.hpp>

/// From coordinates between 0 and 1 to a photon, such that its cross section is nearly flat in
/// them.
namespace polrad::detail {

struct mapped {
  batch value;
  batch slope;
};

/// z = τ + x. Each quarter of `u` is one side of a collinear peak, in the variable of `peak_map`.
inline mapped direction_at(const frame<batch>& f, const batch& u) {
  using namespace math;
  const auto by_lepton = [&](const batch& first, const batch& second) {
    return if_less(u, 0.5, first, second);
  };
  const batch incoming = min(max(f.z_s, f.z_min), f.z_max);
  const batch outgoing = min(max(f.z_p, f.z_min), f.z_max);
  const batch centre = by_lepton(incoming, outgoing);
  const batch offset = 4 * u - by_lepton(1, 3);
  const batch between = sqrt(incoming * outgoing);
  const batch reach = if_less(offset, 0, centre / by_lepton(f.z_min, between),
                              by_lepton(between, f.z_max) / centre);
  const batch sigma2 =
      max(f.mass2 * (centre - f.z_min) * (f.z_max - centre), f.m2 * square(centre));
  const batch width = min(2 * sqrt(f.m2 * sigma2) / (by_lepton(f.s, f.s_final) * centre), 1);
  const batch length = math::asinh(max(reach - 1, 0) / width);
  const batch rise = math::expm1(abs(offset) * length);
  const batch fall = 1 / (1 + rise);
  const batch ratio = 1 + 0.5 * width * rise * (1 + fall);
  const batch factor = if_less(offset, 0, 1 / ratio, ratio);
  return {centre * factor, centre * factor / ratio * 2 * length * width * (1 + rise + fall)};
}

struct mapped_azimuth {
  batch versine, sine;
  batch slope;  ///< for both signs of φ
};

/// With a density close to 1/z of the lepton whose peak the direction belongs to.
inline mapped_azimuth azimuth_at(const photon_circle<batch>& circle, const batch& direction,
                                 const batch& u) {
  const batch least = if_less(direction, 0.5, circle.least[0], circle.least[1]);
  // tan(φ/2) = ρ tan(πu/2), with a Padé form for the latter.
  const batch rho = 1.5708 * sqrt(least / (least + 2 * circle.c));
  const batch above = rho * u * (1 - 0.189 * u * u);
  const batch below = 1 - u * u;
  const batch inverse = 1 / (above * above + below * below);
  return {2 * above * above * inverse, 2 * above * below * inverse,
          4 * (rho * (1 - 0.567 * u * u) * below + 2 * u * above) * inverse};
}

/// The share f = v/v_el of the greatest inelasticity.
struct mapped_fraction {
  batch fraction, rest;
  batch slope;  ///< of ln f
};

/// Uniform in ln[f/(1 − f)] between two values of f/(1 − f): 1/v at the soft end, and the logarithm
/// of W′² − M² across the resonances.
inline mapped_fraction logistic_at(const batch& low, const batch& high, const batch& u) {
  const batch length = log(max(high / low, 1));
  const batch odds = low * exp(u * length);
  const batch rest = 1 / (1 + odds);
  return {odds * rest, rest, length * rest};
}

/// From f = `low` to `high`, for a peak at `centre` of that `width`: logarithmic at the soft end,
/// and then uniform in asinh[(f − centre)/width].
inline mapped_fraction peaked_at(const batch& low, const batch& high, const batch& centre,
                                 const batch& width, const batch& u) {
  using namespace math;
  const batch start = math::asinh(-centre / width);
  // The step from `start` in the asinh is ln(1 + exp ξ).
  const auto variable = [&](const batch& f) {
    return log(math::expm1(max(math::asinh((f - centre) / width) - start, 1e-12)));
  };
  const batch first = variable(low);
  const batch length = max(variable(high) - first, 0);
  const batch rise = exp(first + u * length);
  const batch up = 0.5 * width * exp(start);
  const batch down = 0.25 * width * width / (up * (1 + rise));
  const batch fraction = min(rise * (up + down), high);
  return {fraction, 1 - fraction, length * rise * (up + down / (1 + rise)) / fraction};
}

}  // namespace polrad::detail
