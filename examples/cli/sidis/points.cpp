#include "points.hpp"

#include <cstddef>
#include <utility>

#include <polrad/core/errors.hpp>

namespace polrad::cli {
namespace {

/// Repeats each point for every z of a list. The points' own z, if they have one, is set aside.
class each_z final : public point_source {
 public:
  each_z(std::unique_ptr<point_source> points, std::vector<double> z)
      : points_(std::move(points)), z_(std::move(z)) {}

  bool next(input_point& point) override {
    if (index_ == 0 && !points_->next(current_)) return false;
    point = current_;
    if (!point.extras.empty() && point.extras[0]) {
      point.warning = "--z or --z-min overrides the column z";
    }
    point.extras = {z_[index_]};
    index_ = (index_ + 1) % z_.size();
    return true;
  }

  std::optional<double> fraction_done() const override { return points_->fraction_done(); }
  std::string describe() const override { return points_->describe(); }

 private:
  std::unique_ptr<point_source> points_;
  std::vector<double> z_;
  input_point current_;
  std::size_t index_ = 0;
};

}  // namespace

std::unique_ptr<point_source> open_hadron_points(const sidis_settings& settings) {
  const std::vector<double> z = settings.z_min ? std::vector{*settings.z_min} : settings.z;
  if (z.empty() && settings.points.grid) throw argument_error("no z: give --z or --z-min");
  auto points = open_points(settings.points, settings.common.beam, {{"z", z.empty()}});
  if (z.empty()) return points;
  return std::make_unique<each_z>(std::move(points), z);
}

}  // namespace polrad::cli
