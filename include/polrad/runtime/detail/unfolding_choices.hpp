/// From the options to those of the library's unfolding.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <polrad/core/warning.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/unfolding/options.hpp>

namespace polrad::detail::by_name {

/// NAME or NAME:N.
POLRAD_COLD inline fit_shape chosen_shape(const std::string& typed) {
  const std::size_t colon = typed.find(':');
  const std::string name = typed.substr(0, colon);
  const auto order = [&](int usual) {
    if (colon == std::string::npos) return usual;
    const char* const end = typed.data() + typed.size();
    const auto [stop, fault] = std::from_chars(typed.data() + colon + 1, end, usual);
    if (stop == end && fault == std::errc()) return usual;
    throw argument_error("--fit: " + excerpt(typed) + " needs a whole number after the colon");
  };
  if (name == "spline") return fit_shape::spline(order(0));
  if (typed == "smooth") return fit_shape::smooth();
  if (typed == "surface") return fit_shape::surface();
  if (name == "polynomial") return fit_shape::polynomial(order(3));
  if (name == "newton") return fit_shape::newton(order(3));
  if (typed == "smc-proton") return fit_shape::smc_proton();
  if (typed == "smc-deuteron") return fit_shape::smc_deuteron();
  if (typed == "power") return fit_shape::power();
  if (typed == "scaled-power") return fit_shape::scaled_power();
  if (typed == "schaefer") return fit_shape::schaefer();
  refuse_choice("fit", typed,
                "surface, smooth, spline[:KNOTS], polynomial[:DEGREE], newton[:DEGREE], "
                "smc-proton, smc-deuteron, "
                "power, scaled-power, schaefer");
}

/// With `world` the fit is relative, unless it is a formula or has an anchor. A relative fit is a
/// surface unless another is named.
inline runtime::configuration with_usual_fit(runtime::configuration options) {
  if (options.text("models") == "world" && !options.flag("no-relative-to-model") &&
      !options.given("anchor") && chosen_shape(options.text("fit")).is_linear())
    options.set("relative-to-model", true);
  if (options.flag("relative-to-model") && !options.given("fit")) options.set("fit", "surface");
  return options;
}

/// Throws `argument_error` for options that do not go with it.
inline quantity_choice chosen_quantity(const runtime::configuration& options) {
  const quantity_choice quantity = chosen("quantity", options.text("quantity"), quantities);
  if (quantity.is_asymmetry() && options.text("measured") != "usual") {
    throw argument_error(
        "--measured: a1 is read as Apar/D and apar as Apar; to convert the values choose another "
        "--quantity such as g1/f1");
  }
  if (quantity.count() == 2 && (options.text("spin") != "long" || options.given("spin-angles"))) {
    throw argument_error(
        "--quantity g1g2 takes both spin directions; leave out --spin and --spin-angles");
  }
  if (options.text("measured") == "uncorrected" &&
      (options.text("cross-section") != "dxdy" || options.text("per") != "nucleon")) {
    throw argument_error(
        "--measured uncorrected reads F2 per nucleon; leave out --cross-section and --per");
  }
  return quantity;
}

/// So many standard deviations put a value beyond a bound without doubt.
inline constexpr double far_in_errors = 4;

/// An asymmetry far beyond its bound is in percent, or is something else.
inline std::optional<warning> doubt_about_measured(const runtime::configuration& options,
                                                   const measurement& read) {
  const std::string quantity = options.text("quantity");
  const bool is_ratio = quantity == "g1/f1" || quantity == "a1n";
  if (quantity == "f2" || (options.text("measured") == "uncorrected" && !is_ratio))
    return std::nullopt;
  const auto beyond = [bound = quantity == "b1" ? 2 : 1](const measured_value& v) {
    return std::abs(v.value) > bound + far_in_errors * v.error;
  };
  if (!beyond(read.value) && !beyond(read.value2)) return std::nullopt;
  return warning{warning_kind::doubtful_input,
                 "a measured asymmetry is far beyond 1: check its unit and --quantity"};
}

POLRAD_COLD inline unfolding_options chosen_unfolding(const runtime::configuration& options) {
  // In the order of quantity_choice::kind.
  constexpr std::array extracted{unfolded_quantity::a1,         unfolded_quantity::a1,
                                 unfolded_quantity::a1,         unfolded_quantity::g1,
                                 unfolded_quantity::neutron_a1, unfolded_quantity::g1_g2,
                                 unfolded_quantity::b1,         unfolded_quantity::f2};
  const quantity_choice::kind which = chosen_quantity(options).which;
  const std::string measured = options.text("measured");
  unfolding_options made;
  made.quantity = extracted[static_cast<std::size_t>(which)];
  if (measured == "uncorrected") made.measured = measured_as::uncorrected;
  if (measured == "asymmetry" || which == quantity_choice::kind::a_parallel)
    made.measured = measured_as::asymmetry;
  made.shape = chosen_shape(options.text("fit"));
  made.relative_to_model = options.flag("relative-to-model");
  if (options.text("iteration") == "subtract") made.iteration = iteration_formula::subtract;
  made.iterate = options.text("solver") == "iterate";
  if (options.text("solver") == "direct" && (!made.shape.is_linear() || options.given("steps"))) {
    throw argument_error(
        "--solver direct needs --fit surface, smooth, spline, polynomial or newton, and no "
        "--steps");
  }
  made.steps = static_cast<int>(options.number("steps").value_or(0));
  made.max_steps = static_cast<int>(options.number("max-steps").value());
  made.convergence = options.number("convergence").value();
  if (const std::vector<double> at = options.numbers("anchor"); !at.empty())
    made.anchors = {{at.at(0), {at.at(1), at.at(2)}}};
  if (options.text("proton-a1") == "p2") made.proton_a1 = models::a1_p2{};
  if (options.text("proton-a1") == "p3") made.proton_a1 = models::a1_p3{};
  made.threads = static_cast<unsigned>(options.number("threads").value_or(0));
  return made;
}

}  // namespace polrad::detail::by_name
