#include "inclusive.hpp"

#include <cstddef>
#include <memory>
#include <numbers>
#include <numeric>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/parallel.hpp>
#include <polrad/models/r/r1990.hpp>

#include "../calculator.hpp"
#include "../experiment.hpp"
#include "models.hpp"
#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

/// A factor for each part of σ = u + P_L P_N p + Q_N q + P_L l + P_N t.
struct part_weights {
  double u = 0, p = 0, q = 0, l = 0, t = 0;

  double of(char part) const {
    return std::array{u, p, q, l, t}.at(std::string_view("upqlt").find(part));
  }
};

/// The original's D, which drops the masses that the library's keeps.
double depolarization(const switches& on, const kinematics& point) {
  const double y = point.y();
  const bool no_r = on.has("r_eq_0") || on.has("f1qpm");
  const double r = no_r ? 0 : models::r1990{}(point.x(), point.q2());
  return y * (2 - y) / (y * y + 2 * (1 - y) * (1 + r));
}

class point_calculator {
 public:
  point_calculator(const run_setup& setup, const compute_settings& settings)
      : setup_(&setup),
        beams_(settings.common),
        rc_(make_calculator(settings, beams_.polarization())),
        parts_(rc_->part_names()) {
    if (!setup.on.has("approx") || setup.on.has("born") || settings.electroweak) return;
    compute_settings approximate = settings;
    approximate.method = "approx";
    approximate.order = "1";
    approximation_ = make_calculator(approximate, beams_.polarization());
  }

  computed_point operator()(const input_point& given) const {
    computed_point done;
    try {
      done.point = beams_.locate(given);
    } catch (const kinematics_error& cause) {
      done.terms = {status::unphysical, cause.what()};
      return done;
    }
    const outcome<point_values> found = rc_->evaluate(*done.point);
    const outcome<point_values> other =
        approximation_ ? approximation_->evaluate(*done.point) : found;
    for (const outcome<point_values>* each : {&found, &other}) {
      if (each->ok()) continue;
      done.terms = {each->status, each->message};
      return done;
    }
    done.terms.result = to_terms(*done.point, found.result.value(), other.result.value());
    for (const warning& each : other.result.value().warnings) done.warnings.push_back(each.message);
    return done;
  }

 private:
  section_terms sum(const part_weights& weights, const point_values& values,
                    const point_values& approximate) const {
    section_terms terms;
    for (std::size_t k = 0; k < parts_.size(); ++k) {
      const double weight = weights.of(parts_[k]);
      const part_values& part = values.parts.at(k);
      terms.born += weight * (part.born - part.weak.front());  // Without Z exchange.
      if (setup_->on.has("born")) {
        terms.observed = terms.born;
        continue;
      }
      terms.observed += weight * part.observed.value;
      terms.virtual_and_soft += weight * part.virtual_and_soft;
      terms.other[0] += weight * std::accumulate(part.weak.begin(), part.weak.end(), 0.0);
      for (std::size_t i = 0; i < terms.tails.size(); ++i) {
        terms.tails[i] += weight * tails_of(part)[i];
        terms.second_order[i] += weight * part.second_order[i];
        if (approximation_) terms.other[i] += weight * tails_of(approximate.parts.at(k))[i];
      }
    }
    return terms;
  }

  static std::array<double, 3> tails_of(const part_values& part) {
    return {part.inelastic, part.elastic, part.quasielastic};
  }

  point_terms to_terms(const kinematics& point, const point_values& values,
                       const point_values& approximate) const {
    const switches& on = setup_->on;
    const double lepton = setup_->input.lepton_polarization;
    const double vector = setup_->input.target_polarization;
    const double tensor = setup_->input.tensor_polarization;
    const bool is_tensor = on.has("qua_asym");
    const section_terms u = sum({.u = 1}, values, approximate);
    const section_terms p =
        sum(is_tensor ? part_weights{.q = tensor} : part_weights{.p = lepton * vector}, values,
            approximate);
    // A_q = −3A_zz/2 with A_zz = 2q/u.
    const double factor = is_tensor ? -3 : -1 / depolarization(on, point);
    point_terms terms{u, p, std::nullopt, factor * p.born / u.born,
                      factor * p.observed / u.observed};
    const part_values& whole = values.parts[0];
    terms.delta = whole.virtual_and_soft / whole.born * std::numbers::pi / constants::alpha;
    if (on.has("cr_sec"))
      terms.total = sum({1, lepton * vector, tensor, lepton, vector}, values, approximate);
    return terms;
  }

  const run_setup* setup_;
  experiment beams_;
  std::unique_ptr<calculator> rc_;
  std::string parts_;
  std::unique_ptr<calculator> approximation_;
};

}  // namespace

std::vector<computed_point> compute_points(const run_setup& setup, const compute_settings& settings,
                                           const std::vector<input_point>& points) {
  const point_calculator compute(setup, settings);
  std::vector<computed_point> done(points.size());
  detail::parallel_for(points.size(), static_cast<unsigned>(settings.common.threads),
                       [&](std::size_t i) { done[i] = compute(points[i]); });
  return done;
}

exit_status run_inclusive(const run_setup& setup) {
  inclusive_files files(setup);
  const std::vector<input_point> points = chosen_points(setup);
  const std::vector<computed_point> done = compute_points(setup, inclusive_settings(setup), points);

  point_remarks remarks;
  bool has_result = false;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto& [point, terms, warnings] = done[i];
    for (const std::string& each : warnings) remarks.doubt(each);
    if (terms.result && point) {
      files.add(*point, *terms.result);
      has_result = true;
      continue;
    }
    const bool unphysical = terms.status == status::unphysical;
    files.skip(points[i], unphysical ? "kinematics" : "failed: " + terms.message);
    // The grid is the same for every beam, so some of it is meant to lie outside.
    if (unphysical && setup.on.has("kin_net")) {
      remarks.doubt("left out of kin_net as unphysical");
    } else {
      remarks.fail(describe(points[i]), terms.message);
    }
  }
  const exit_status status = remarks.sum_up();
  if (!has_result) throw argument_error("no point has a result, so no file is written");
  files.write();
  return status;
}

}  // namespace polrad::cli::legacy
