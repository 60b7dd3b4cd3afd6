/// Results in the layout of Hall C's versions of rc-externals, which analyses there read. Valid
/// C++17.
#pragma once

#include <cmath>
#include <cstdlib>
#include <optional>
#include <string>

#include <polrad/core/constants.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad {
namespace detail {

/// FORTRAN's F9.4, with fewer decimals for a number that would touch the one before.
inline std::string hall_c_variable(double value) {
  const int decimals = value < 999.9 ? 4 : value < 99999 ? 2 : 1;
  std::string digits = std::to_string(std::llround(value * std::pow(10, decimals)));
  const auto fraction = static_cast<std::size_t>(decimals);
  if (digits.size() <= fraction) digits.insert(0, fraction + 1 - digits.size(), '0');
  digits.insert(digits.size() - fraction, ".");
  return std::string(digits.size() < 9 ? 9 - digits.size() : 1, ' ') + digits;
}

/// FORTRAN's E13.5, such as 0.41991E+02. What it cannot hold is zero.
inline std::string hall_c_number(double value) {
  if (!(std::abs(value) > 1e-99)) return "  0.00000E+00";
  int exponent = static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
  long digits = std::lround(std::abs(value) * std::pow(10, 5 - exponent));
  if (digits >= 100000) {
    digits /= 10;
    ++exponent;
  }
  return std::string(value < 0 ? " -0." : "  0.") + std::to_string(digits) +
         (exponent < 0 ? "E-" : "E+") + (std::abs(exponent) < 10 ? "0" : "") +
         std::to_string(std::abs(exponent));
}

}  // namespace detail

namespace runtime {

/// The options of `compute` with the units and the columns that the layout needs. Throws
/// `argument_error` if they ask for others.
inline configuration hall_c_options(configuration options) {
  if ((options.given("cross-section") && options.text("cross-section") != "domega-de") ||
      (options.given("per") && options.text("per") != "nucleus") ||
      options.number("target-beam") != 0) {
    throw argument_error("Hall C's layout is in nb/(sr GeV) per nucleus, for a target at rest");
  }
  return options.set("cross-section", "domega-de").set("per", "nucleus").set("channels", true);
}

/// With its line break, like the next.
inline std::string hall_c_header() {
  return " ***Ebeam    Eprime  Theta     x        Q2      Sig_Born     Sig_Born_In  Sig_Born_QE  "
         "Sig_Rad      Sig_Rad_EL   Sig_Rad_QE   Sig_Rad_DIS  C_cor\n";
}

/// The layout has no status, so a row whose numbers cannot be trusted gives nothing. Those without
/// a Born term are kept. As in those programs, the Born columns include the Coulomb field, and
/// C_cor takes it out.
inline std::optional<std::string> hall_c_line(const result& row) {
  if (!row.ok() && row.status != status::no_born) return std::nullopt;
  const auto cell = [&row](const char* name) { return row.find(name).value(); };
  const double beam = cell("Q2") / (2 * constants::nucleon_mass * cell("x") * cell("y"));
  const double e_prime = beam * (1 - cell("y"));
  const double theta =
      2 * std::asin(std::sqrt(cell("Q2") / (4 * beam * e_prime))) * 45 / std::atan(1.0);
  std::string line = " ";
  for (const double each : {beam, e_prime, theta, cell("x"), cell("Q2")})
    line += detail::hall_c_variable(each);
  const double field = row.find("coulomb_factor").value_or(1);
  const double peak = field * cell("born_quasielastic_u");
  const double born = field * cell("born_u");
  for (const double each :
       {born, born - peak, peak, cell("observed_u"), cell("observed_elastic_u"),
        cell("observed_quasielastic_u"), cell("observed_inelastic_u"), 1 / field})
    line += detail::hall_c_number(each);
  return line + '\n';
}

}  // namespace runtime
}  // namespace polrad
