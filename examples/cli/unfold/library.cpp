#include "library.hpp"

#include <charconv>
#include <span>
#include <utility>
#include <variant>

#include <polrad/unfolding.hpp>

#include "../adaptive_calculator.hpp"
#include "../choice.hpp"
#include "../csv.hpp"
#include "../model_choice.hpp"

namespace polrad::cli {
namespace {

using solver =
    std::function<unfolding_result(std::span<const measurement>, const unfolding_options&)>;

/// NAME or NAME:N.
POLRAD_COLD fit_shape chosen_shape(const std::string& typed) {
  const std::size_t colon = typed.find(':');
  const std::string name = typed.substr(0, colon);
  const auto order = [&](int usual) {
    if (colon == std::string::npos) return usual;
    const char* const end = typed.data() + typed.size();
    const auto [stop, fault] = std::from_chars(typed.data() + colon + 1, end, usual);
    if (stop == end && fault == std::errc()) return usual;
    throw argument_error("--fit: " + detail::excerpt(typed) +
                         " needs a whole number after the colon");
  };
  if (name == "spline") return fit_shape::spline(order(0));
  if (name == "polynomial") return fit_shape::polynomial(order(3));
  if (name == "newton") return fit_shape::newton(order(3));
  if (typed == "smc-proton") return fit_shape::smc_proton();
  if (typed == "smc-deuteron") return fit_shape::smc_deuteron();
  if (typed == "power") return fit_shape::power();
  if (typed == "scaled-power") return fit_shape::scaled_power();
  if (typed == "schaefer") return fit_shape::schaefer();
  refuse_choice("--fit", typed,
                "spline[:KNOTS], polynomial[:DEGREE], newton[:DEGREE], smc-proton, smc-deuteron, "
                "power, scaled-power, schaefer");
}

POLRAD_COLD unfolding_options chosen_options(const unfold_settings& settings) {
  // In the order of quantity_choice::kind.
  constexpr std::array extracted{unfolded_quantity::a1,         unfolded_quantity::a1,
                                 unfolded_quantity::a1,         unfolded_quantity::g1,
                                 unfolded_quantity::neutron_a1, unfolded_quantity::g1_g2,
                                 unfolded_quantity::b1,         unfolded_quantity::f2};
  const quantity_choice::kind which = choose_quantity(settings).which;
  unfolding_options chosen;
  chosen.quantity = extracted[which];
  chosen.measured = which == quantity_choice::apar
                        ? measured_as::asymmetry
                        : choose<measured_as>("--measured", settings.measured,
                                              {{"usual", measured_as::usual},
                                               {"asymmetry", measured_as::asymmetry},
                                               {"uncorrected", measured_as::uncorrected}});
  chosen.shape = chosen_shape(settings.fit);
  chosen.iteration = choose<iteration_formula>(
      "--iteration", settings.iteration,
      {{"rescale", iteration_formula::rescale}, {"subtract", iteration_formula::subtract}});
  chosen.iterate = choose<bool>("--solver", settings.solver,
                                {{"auto", false}, {"direct", false}, {"iterate", true}});
  if (settings.solver == "direct" && (!chosen.shape.is_linear() || settings.steps)) {
    throw argument_error(
        "--solver direct needs --fit spline, polynomial or newton, and no --steps");
  }
  chosen.steps = settings.steps.value_or(0);
  chosen.max_steps = settings.max_steps;
  chosen.convergence = settings.convergence;
  if (const std::vector<double>& at = settings.anchor; !at.empty())
    chosen.anchors = {{at.at(0), {at.at(1), at.at(2)}}};
  chosen.proton_a1 = choose<std::function<double(double, double)>>(
      "--proton-a1", settings.proton_a1,
      {{"p1", models::a1_p1{}}, {"p2", models::a1_p2{}}, {"p3", models::a1_p3{}}});
  chosen.threads = static_cast<unsigned>(settings.calculation.common.threads);
  return chosen;
}

template <spin J>
POLRAD_COLD solver solver_for(const nucleus<J>& target, const oblique& polarization,
                              const runtime_model_set& models, const compute_settings& settings) {
  return [rc = adaptive_calculator(target, polarization, models, settings)](
             std::span<const measurement> data, const unfolding_options& chosen) {
    return unfold(rc, data, chosen);
  };
}

/// `read` is the table's value if the quantity is that asymmetry. It is linear in the g₁/F₁ that
/// the library extracts, and rises with it, so the ratio of the two errors is the slope.
corrected_value in_terms_of_quantity(const unfolded_value& found, double curve,
                                     const std::optional<measured_value>& read) {
  const measured_value measured = read.value_or(found.uncorrected);
  const double scale = measured.error / found.uncorrected.error;
  const double offset = measured.value - scale * found.uncorrected.value;
  return {measured,
          {offset + scale * found.born.value, scale * found.born.error},
          scale * found.paper_error,
          offset + scale * curve,
          scale,
          offset};
}

/// `used` lists the rows that the result is for.
POLRAD_COLD void enter(unfolding_result result, const std::vector<std::size_t>& used,
                       bool is_asymmetry, unfold_table& table) {
  std::vector<Eigen::Index> places(result.fits.size() * table.rows.size());
  std::vector<double> scales(places.size());
  for (std::size_t i = 0; i < result.values.size(); ++i) {
    const std::size_t k = i / used.size();
    const std::size_t number = used[i % used.size()];
    unfold_row& row = table.rows[number];
    const outcome<unfolded_value>& found = result.values[i];
    if (!found.ok()) row.problem = found.message;
    if (!found.result) continue;
    row.values[k] =
        in_terms_of_quantity(*found.result, result.fits[k].at(row.point->x(), row.point->q2()),
                             is_asymmetry ? std::optional(row.read[k]) : std::nullopt);
    places[k * table.rows.size() + number] = static_cast<Eigen::Index>(i);
    scales[k * table.rows.size() + number] = row.values[k]->scale;
    if (k > 0) continue;
    for (const warning& each : found.result->warnings) row.warnings.push_back(each.message);
    for (const warning& each : result.warnings) row.warnings.push_back(each.message);
    if (!result.converged)
      row.warnings.emplace_back("the iteration has not converged within --steps");
  }
  for (const fitted_curve& fit : result.fits)
    table.fits.push_back({fit.at, fit.parameters, fit.chi2, fit.degrees_of_freedom});
  table.steps = result.steps;
  table.covariance = [places, scales, matrix = std::move(result.covariance)](std::size_t i,
                                                                             std::size_t j) {
    return scales[i] * scales[j] * matrix(places[i], places[j]);
  };
}

POLRAD_COLD void solve(const solver& library, const unfolding_options& chosen, bool is_asymmetry,
                       unfold_table& table) {
  std::vector<measurement> data;
  std::vector<std::size_t> used;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const unfold_row& row = table.rows[i];
    if (!row.problem.empty()) continue;
    data.push_back({*row.point, row.read[0], row.in_fit, row.read[1]});
    used.push_back(i);
  }
  try {
    enter(library(data, chosen), used, is_asymmetry, table);
  } catch (const argument_error&) {
    throw;
  } catch (const error& cause) {
    for (const std::size_t i : used) {
      table.rows[i].problem = cause.what();
      table.rows[i].values = {};
    }
  }
}

}  // namespace

unfolder make_unfolder(const unfold_settings& settings, const oblique& polarization) {
  const common_settings& common = settings.calculation.common;
  if (common.quadrature != "adaptive" || common.panels) {
    throw argument_error("unfold has only --quadrature adaptive, which takes no --panels");
  }
  const unfolding_options chosen = chosen_options(settings);
  const any_target target = choose_target(common.target);
  const runtime_model_set models = choose_models(target, common.models);
  const solver library = std::visit(
      [&]<target_policy Target>(const Target& each) {
        return solver_for<Target::spin>(each, polarization, models, settings.calculation);
      },
      target);

  return {model_lines(models),
          [library, chosen, is_asymmetry = choose_quantity(settings).is_asymmetry()](
              unfold_table& table) { solve(library, chosen, is_asymmetry, table); }};
}

}  // namespace polrad::cli
