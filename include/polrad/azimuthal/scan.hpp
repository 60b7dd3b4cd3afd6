#pragma once

#include <memory>
#include <utility>

#include <polrad/azimuthal/detail/projection.hpp>

namespace polrad {

/// The results at every φ_h of one point; `azimuthal::scan` makes one. Threads may share it.
class azimuthal_scan {
 public:
  explicit azimuthal_scan(detail::tmd::series series)
      : series_(std::make_shared<const detail::tmd::series>(std::move(series))) {}

  /// At φ_h in radians. Where the interpolation misses the tolerance, the point is integrated.
  outcome<azimuthal_result> evaluate(double phi) const {
    return detail::guarded<azimuthal_result>([&] { return series_->at(phi); });
  }
  azimuthal_result operator()(double phi) const { return evaluate(phi).get(); }

  /// These throw `argument_error` if the options cut the hadron's angle.
  outcome<azimuthal_moments> moments() const {
    return detail::guarded<azimuthal_moments>([&] {
      return detail::tmd::judged_moments<azimuthal_moments>(*series_, moments_of(*series_));
    });
  }

  /// This takes two to four times as long as the scan did.
  outcome<azimuthal_mixing> mixing() const {
    return detail::guarded<azimuthal_mixing>(
        [&] { return detail::tmd::judged_moments(*series_, mixing_of(*series_)); });
  }

 private:
  std::shared_ptr<const detail::tmd::series> series_;
};

}  // namespace polrad
