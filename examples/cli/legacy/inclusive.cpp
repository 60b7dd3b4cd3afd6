#include "inclusive.hpp"

#include <cstddef>
#include <numbers>

#include <polrad/core/constants.hpp>
#include <polrad/models/r/r1990.hpp>
#include <polrad/runtime/calculator.hpp>

#include "models.hpp"
#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

/// A factor for each part of σ = u + P_L P_N p + Q_N q + P_L l + P_N t.
struct part_weights {
  double u = 0, p = 0, q = 0, l = 0, t = 0;

  /// The weighted sum of the columns `term`_k. One that the result lacks counts as zero.
  double sum(const runtime::result& found, const std::string& term) const {
    const auto cell = [&](const char* part) { return found.find(term + part).value_or(0); };
    return u * cell("_u") + p * cell("_p") + q * cell("_q") + l * cell("_l") + t * cell("_t");
  }
};

/// The original's D, which drops the masses that the library's keeps.
double depolarization(const switches& on, const kinematics& point) {
  const double y = point.y();
  const bool no_r = on.has("r_eq_0") || on.has("f1qpm");
  const double r = no_r ? 0 : models::r1990{}(point.x(), point.q2());
  return y * (2 - y) / (y * y + 2 * (1 - y) * (1 + r));
}

/// `approximate` is null unless the approximation stands beside the result.
section_terms section_of(const switches& on, const part_weights& weights,
                         const runtime::result& found, const runtime::result* approximate) {
  section_terms terms;
  terms.observed = terms.born = weights.sum(found, "born") - weights.sum(found, "z_exchange");
  if (on.has("born")) return terms;
  terms.observed = weights.sum(found, "observed");
  terms.virtual_and_soft = weights.sum(found, "virtual_and_soft");
  for (const char* name : {"z_exchange", "self_energy", "lepton_vertex", "quark_vertex",
                           "weak_boxes", "interference", "quark_line"})
    terms.other[0] += weights.sum(found, name);
  const std::array<std::string, 3> channels{"inelastic", "elastic", "quasielastic"};
  for (std::size_t i = 0; i < channels.size(); ++i) {
    terms.tails[i] = weights.sum(found, channels[i]);
    terms.second_order[i] = weights.sum(found, channels[i] + '2');
    if (approximate != nullptr) terms.other[i] += weights.sum(*approximate, channels[i]);
  }
  return terms;
}

point_terms to_terms(const run_setup& setup, const kinematics& point, const runtime::result& found,
                     const runtime::result* approximate) {
  const switches& on = setup.on;
  const auto sum = [&](const part_weights& weights) {
    return section_of(on, weights, found, approximate);
  };
  const double lepton = setup.input.lepton_polarization;
  const double vector = setup.input.target_polarization;
  const double tensor = setup.input.tensor_polarization;
  const bool is_tensor = on.has("qua_asym");
  const section_terms u = sum({.u = 1});
  const section_terms p =
      sum(is_tensor ? part_weights{.q = tensor} : part_weights{.p = lepton * vector});
  // A_q = −3A_zz/2 with A_zz = 2q/u.
  const double factor = is_tensor ? -3 : -1 / depolarization(on, point);
  point_terms terms{u, p, std::nullopt, factor * p.born / u.born, factor * p.observed / u.observed};
  terms.delta = found["virtual_and_soft_u"] / found["born_u"] * std::numbers::pi / constants::alpha;
  if (on.has("cr_sec")) terms.total = sum({1, lepton * vector, tensor, lepton, vector});
  return terms;
}

}  // namespace

std::vector<runtime::result> evaluate_models(const runtime::configuration& settings,
                                             const std::vector<runtime::point>& points) {
  return runtime::calculator(settings).evaluate(points);
}

std::vector<computed_point> compute_points(const run_setup& setup,
                                           const runtime::configuration& settings,
                                           const std::vector<runtime::point>& points,
                                           const point_evaluator& evaluate) {
  const std::vector<runtime::result> found = evaluate(settings, points);
  std::vector<runtime::result> approximate;
  if (setup.on.has("approx") && !setup.on.has("born") && !settings.flag("electroweak")) {
    approximate = evaluate(runtime::configuration(settings)
                               .set("method", "approx")
                               .unset("order")
                               .unset("no-singlet-pairs"),
                           points);
  }

  std::vector<computed_point> done(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const runtime::result& last = approximate.empty() || !found[i].ok() ? found[i] : approximate[i];
    done[i].terms = {last.status, last.message};
    if (!(last.find("W2").value_or(2) > constants::pion_threshold))
      done[i].terms = {status::unphysical, "W2 is not above the pion threshold"};
    if (!done[i].terms.ok()) continue;
    const kinematics& point = done[i].point.emplace(locate(setup, points[i]));
    done[i].terms.result = to_terms(setup, point, found[i], approximate.empty() ? nullptr : &last);
    for (const warning& each : last.warnings) done[i].warnings.push_back(each.message);
  }
  return done;
}

exit_status run_inclusive(const run_setup& setup) {
  inclusive_files files(setup);
  const std::vector<runtime::point> points = chosen_points(setup);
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
  files.batch().write();
  return status;
}

}  // namespace polrad::cli::legacy
