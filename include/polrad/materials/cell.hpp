#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include <polrad/materials/radiator.hpp>

namespace polrad {

/// The material that an electron crosses if it scatters at one place.
struct vertex_paths {
  radiator before{};
  radiator after{};
};

/// The geometry of a target with what surrounds it. Events come evenly from its whole length along
/// the beam. Lengths are in cm and angles in radians; `target` is always the whole length that the
/// beam crosses. Everything throws `argument_error` for numbers that make no sense.
class cell {
 public:
  /// No material.
  cell() = default;

  /// All events at one place.
  static cell vertex(const radiator& before, const radiator& after) {
    return cell().between(before, after);
  }

  /// A wide slab, whose normal is turned by `tilt` from the beam towards the detector.
  static cell foil(const radiator& target, double tilt = 0) {
    if (!(std::abs(tilt) < 1.5)) throw argument_error("a foil's tilt must be below 86 degrees");
    cell made(shape::foil, target, 1, 1);
    made.tilt_ = tilt;
    return made;
  }

  /// An upright cylinder, with the beam through its axis.
  static cell can(const radiator& target, double diameter) {
    return {shape::can, target, diameter, diameter / 2};
  }

  /// A cylinder along the beam that ends in a half sphere, which the length includes.
  static cell tube(const radiator& target, double length, double radius) {
    if (radius > length) throw argument_error("a tube must be longer than its radius");
    return {shape::tube, target, length, radius};
  }

  /// The window through which the beam enters.
  cell with_entrance(const radiator& window) const {
    cell other = *this;
    other.entrance_ = window;
    return other;
  }

  /// What the scattered electron leaves through; behind a foil it is flat. Its `thickness` in cm
  /// matters only where a round wall is grazed.
  cell with_wall(const radiator& wall, double thickness = 0) const {
    if (!(thickness >= 0 && (shape_ == shape::foil || thickness < radius_)))
      throw argument_error("a wall must be thinner than the cell's radius; not " +
                           detail::text(thickness) + " cm");
    cell other = *this;
    other.wall_ = wall;
    other.wall_thickness_ = std::max(thickness, 1e-3 * radius_);
    return other;
  }

  /// With more material in the beam line and on the way to the detector, the same at every angle.
  cell between(const radiator& before, const radiator& after) const {
    cell other = *this;
    other.before_ = before_ + before;
    other.after_ = after_ + after;
    return other;
  }

  /// With every layer that much thicker, as if it were denser.
  cell scaled(double factor) const {
    cell other = *this;
    for (radiator* layer :
         {&other.target_, &other.entrance_, &other.wall_, &other.before_, &other.after_})
      *layer = factor * *layer;
    return other;
  }

  /// The same cell for the events from its entrance window, or from where the beam leaves the wall.
  cell entrance() const { return with_source(source::entrance); }
  cell wall() const { return with_source(source::wall); }

  /// Of a can or a tube, in cm; 0 for any other shape, and for the events from a window.
  double length() const { return shape_ == shape::foil || source_ != source::target ? 0 : length_; }

  /// Where the events start along the beam, in cm from the middle.
  double start() const {
    return shape_ == shape::foil ? 0 : (source_ == source::wall ? 0.5 : -0.5) * length_;
  }

  bool is_one_vertex() const {
    return target_.thickness() + wall_.thickness() + entrance_.thickness() == 0;
  }
  bool empty() const { return is_one_vertex() && before_.thickness() + after_.thickness() == 0; }

  /// For a vertex at the fraction `depth` of the length.
  vertex_paths at(double depth, double theta) const {
    if (source_ == source::target)
      return {before_ + entrance_ + depth * target_, way_out(depth, theta) + after_};
    // A window counts as flat.
    const double cosine = std::cos(theta);
    const double own_way = cosine > 0 ? (1 - depth) / cosine : -depth / cosine;
    if (source_ == source::entrance) {
      return {before_ + depth * entrance_,
              own_way * entrance_ + (cosine > 0 ? way_out(0, theta) : radiator()) + after_};
    }
    return {before_ + entrance_ + target_ + depth * wall_,
            own_way * wall_ + (cosine > 0 ? radiator() : way_out(1, theta)) + after_};
  }

  /// The depths between which `at` is smooth, from 0 to 1.
  std::vector<double> smooth_ranges(double theta) const {
    std::vector<double> edges{0, 1};
    if (shape_ != shape::tube || source_ != source::target) return edges;
    const double to_side = radius_ / std::tan(theta);
    for (const double z : {length_ - radius_ - to_side, -to_side}) {
      if (z > 0 && z < length_) edges.push_back(z / length_);
    }
    std::sort(edges.begin(), edges.end());
    return edges;
  }

 private:
  enum class shape { foil, can, tube };
  enum class source { target, entrance, wall };

  cell(shape form, const radiator& target, double length, double radius)
      : shape_(form), target_(target), length_(length), radius_(radius) {
    if (!(radius > 0 && detail::is_finite(length)))
      throw argument_error("the length and the radius of a cell must be positive and finite");
  }

  cell with_source(source where) const {
    cell other = *this;
    other.source_ = where;
    return other;
  }

  /// Through the target and then the wall, or backwards through the entrance.
  radiator way_out(double depth, double theta) const {
    const double sine = std::sin(theta);
    const double cosine = std::cos(theta);
    if (shape_ == shape::foil) {
      const double slant = std::cos(tilt_) / std::cos(theta - tilt_);
      return slant > 0 ? ((1 - depth) * slant) * target_ + slant * wall_
                       : (-depth * slant) * target_ + -slant * entrance_;
    }
    const double z = depth * length_;
    const double from_centre = z - (length_ - radius_);
    const double to_side = radius_ * cosine / sine;
    if (shape_ == shape::tube && z + to_side < 0)
      return (-depth / cosine) * target_ + (-1 / cosine) * entrance_;
    if (shape_ == shape::tube && from_centre + to_side < 0)
      return (radius_ / (sine * length_)) * target_ + (1 / sine) * wall_;

    const auto chord = [miss = from_centre * sine](double radius) {
      return std::sqrt(std::max((radius - miss) * (radius + miss), 0.0));
    };
    return (std::max(chord(radius_) - from_centre * cosine, 0.0) / length_) * target_ +
           ((chord(radius_ + wall_thickness_) - chord(radius_)) / wall_thickness_) * wall_;
  }

  shape shape_ = shape::foil;
  source source_ = source::target;
  radiator target_, entrance_, wall_, before_, after_;
  double length_ = 1;
  double radius_ = 1;
  double wall_thickness_ = 1;
  double tilt_ = 0;
};

}  // namespace polrad
