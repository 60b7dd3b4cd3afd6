#include <cmath>
#include <functional>

#include <polrad/elastic_peak.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/thick_targets.hpp"

namespace polrad::test::cells {

/// How far a ray from `z` on the axis runs inside a body, by bisection.
double way_inside(const std::function<bool(double, double)>& inside, double z, double theta) {
  double low = 0;
  double high = 100;
  for (int step = 0; step < 60; ++step) {
    const double way = (low + high) / 2;
    (inside(z + way * std::cos(theta), way * std::sin(theta)) ? low : high) = way;
  }
  return low;
}

TEST_CASE("the ways out of cans, tubes and tilted foils are those of a traced ray") {
  // 10 cm along the beam and a radiation length of 1 m, in a wall of 0.1 cm with one of 10 cm.
  const radiator liquid = aluminium(0.1);
  const radiator wall = aluminium(0.01);
  const auto check = [&](const cell& target,
                         const std::function<bool(double, double, double)>& inside,
                         double largest_angle) {
    for (double angle = 5; angle < largest_angle; angle += 17) {
      for (const double depth : {0.02, 0.3, 0.6, 0.8, 0.97}) {
        const auto way = [&](double margin) {
          return way_inside([&](double z, double x) { return inside(z, x, margin); }, 10 * depth,
                            angle * degree);
        };
        const vertex_paths paths =
            target.with_wall(wall, 0.1).with_entrance(wall).at(depth, angle * degree);
        INFO(angle, " ", depth);
        CHECK(paths.before.thickness() == near(0.01 + 0.1 * depth, 1e-12));
        CHECK(paths.after.thickness() == near(way(0) / 100 + (way(0.1) - way(0)) / 10, 2e-3));
      }
    }
  };
  check(
      cell::can(liquid, 10),
      [](double z, double x, double margin) { return std::hypot(z - 5, x) < 5 + margin; }, 180);
  check(
      cell::tube(liquid, 10, 3),
      [](double z, double x, double margin) {
        return z > -margin && std::hypot(std::max(z - 7, 0.0), x) < 3 + margin;
      },
      180);
  check(
      cell::foil(liquid, 0.4),
      [](double z, double x, double margin) { return z + x * std::tan(0.4) < 10 + margin; }, 95);
}

TEST_CASE("a window's events cross what lies behind it") {
  const cell target = cell::foil(aluminium(0.02))
                          .with_entrance(aluminium(0.004))
                          .with_wall(aluminium(0.002))
                          .between(aluminium(0.001), aluminium(0.01));
  const vertex_paths first = target.entrance().at(0.5, 60 * degree);
  CHECK(first.before.thickness() == near(0.003, 1e-12));
  CHECK(first.after.thickness() == near(2 * 0.024 + 0.01, 1e-12));
  const vertex_paths last = target.wall().at(0.5, 60 * degree);
  CHECK(last.before.thickness() == near(0.026, 1e-12));
  CHECK(last.after.thickness() == near(0.012, 1e-12));

  check_refusal<argument_error>("longer than", [] { return cell::tube(aluminium(0.01), 2, 3); });
  check_refusal<argument_error>("positive", [] { return cell::can(aluminium(0.01), -2); });
}

TEST_CASE("the elastic peak of a cell is the mean over its depth") {
  const elastic_peak rc(standard(proton{}, longitudinal{}, {.tolerance = 1e-6}));
  const cell target = cell::foil(aluminium(0.1));
  const beam jlab = beam::fixed_target(electron, 4.4);
  const double theta = 60 * degree;
  double mean = 0;
  for (const auto& [depth, weight] :
       {std::pair{0.0, 7}, {0.25, 32}, {0.5, 12}, {0.75, 32}, {1.0, 7}}) {
    const vertex_paths paths = target.at(depth, theta);
    mean += weight / 90.0 * rc({jlab, theta, 1.1, paths.before, paths.after}).observed[1].value;
  }
  CHECK(rc({jlab, theta, 1.1, {}, {}, target}).observed[1].value == near(mean, 3e-6));
}

}  // namespace polrad::test::cells
