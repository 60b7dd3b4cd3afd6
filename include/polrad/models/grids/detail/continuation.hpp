#pragma once

#include <cmath>
#include <memory>
#include <utility>

#include <polrad/models/detail/call.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// How a function behaves as Q² → 0 at fixed W, where the photon becomes real.
enum class photon_limit {
  like_f2,  ///< ∝ Q²: F₂, b₂, b₃, b₄
  like_f1,  ///< finite: F₁, g₁, g₂, b₁
  like_fl,  ///< ∝ Q⁴
  like_r,   ///< a ratio ∝ Q²
  like_a1   ///< a finite ratio
};

/// Where a function is known. Q² is in GeV², and its lower edge is positive.
struct known_region {
  interval x{0, 1};
  interval q2;
};

/// The m² in GeV² of the factor 1/(Q² + m²). With it a proton's F₂ of 0.33 at Q² = 1.3 GeV² and
/// large W leads to a real-photon cross section of 110 μb.
inline constexpr double continuation_mass2 = 0.45;

/// A function that is known in a region, continued to all 0 < x ≤ 1 and Q² > 0.
///
/// Below the lowest Q² it is taken from the edge at the same W, such that the photon's cross
/// section F₂/[Q²(1 − x)] goes like 1/(Q² + m²); xF₁ follows F₂. Above the highest Q² and below the
/// lowest x both stay as at the edge. Above the highest x they fall like (1 − x)³.
template <x_q2_model Inside>
class continued : public formula<continued<Inside>> {
 public:
  continued(Inside inside, photon_limit limit, const known_region& region, model_info info)
      : inside_(std::move(inside)), limit_(limit), region_(region) {
    info.q2_breaks.push_back(region.q2.low);
    if (is_finite(region.q2.high)) info.q2_breaks.push_back(region.q2.high);
    info_ = std::make_shared<const model_info>(std::move(info));
  }

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    using namespace math;
    const double edge = region_.q2.low;
    const T lifted_q2 = max(q2, edge);
    const T flux = if_less(q2, edge, 1 - x + edge * x / q2, 1);  // (1 − x)/(1 − lifted_x)
    const T lifted_x = if_less(q2, edge, edge * x / (q2 * flux), x);
    const T known_x = min(max(lifted_x, region_.x.low), region_.x.high);
    T value = call(inside_, known_x, T(min(lifted_q2, region_.q2.high)));
    if (limit_ == photon_limit::like_a1) return value;

    const T damping =
        q2 * (lifted_q2 + continuation_mass2) / (lifted_q2 * (q2 + continuation_mass2));
    value *= damping;
    if (limit_ == photon_limit::like_r) return value;

    value *= flux;
    if (region_.x.high < 1)
      value *= power<3>(T(max(1 - max(lifted_x, known_x), 0) / (1 - known_x)));
    if (limit_ == photon_limit::like_f1) value *= known_x / x;
    if (limit_ == photon_limit::like_fl) value *= damping;
    return value;
  }

  model_info info() const { return *info_; }

 private:
  Inside inside_;
  photon_limit limit_;
  known_region region_;
  std::shared_ptr<const model_info> info_;
};

}  // namespace polrad::detail
