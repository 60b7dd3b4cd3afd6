#include <array>
#include <cmath>
#include <cstddef>
#include <sstream>
#include <string>

#include <polrad/io/brasse.hpp>
#include <polrad/models/f2/composite.hpp>
#include <polrad/models/f2/modern.hpp>
#include <polrad/models/f2/schaefer.hpp>
#include <polrad/models/runtime.hpp>

#include "support/model_checks.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using test::check_digits;
using test::check_function;
using test::near;

namespace {

using any_f2 = detail::any_function;

double x_of_w2(double w2, double q2) { return q2 / (q2 + w2 - detail::nucleon_mass2); }

double f2_at_w2(const any_f2& source, double w2, double q2) { return source(x_of_w2(w2, q2), q2); }

/// A table in Brasse's layout with made-up coefficients, and `damage` in place of its third row.
std::string made_up_brasse(const char* damage = nullptr) {
  std::string text = "W,a_hi,b_hi,c_hi,a_mid,b_mid,c_mid,a_lo,b_lo,c_lo\n";
  for (std::size_t k = 0; k < detail::brasse_table::size; ++k) {
    const bool damaged = k == 2 && damage != nullptr;
    text +=
        damaged ? damage : std::to_string(detail::brasse_table::mass(k)) + ",5,3,-0.1,4,2,0,3,1,0";
    text += '\n';
  }
  return text;
}

models::f2_brasse brasse_from(const std::string& text) {
  std::istringstream in(text);
  return detail::read_brasse(in, "sample");
}

/// Checks that neither the value nor the logarithmic slope of `along` jumps at `place`.
template <std::invocable<double> Function>
void check_smooth_at(double place, const Function& along) {
  INFO("at ", place);
  constexpr double step = 1e-6;
  const double below = std::log(along(place) / along(place * (1 - step))) / step;
  const double above = std::log(along(place * (1 + step)) / along(place)) / step;
  CHECK(std::abs(above - below) < 1e-3);
}

/// Checks the limit F2 ∝ Q² at fixed W.
void check_photon_limit(const any_f2& source) {
  for (const double w2 : {1.6, 3.0, 6.0, 100.0}) {
    INFO("W2 = ", w2);
    const double slope = f2_at_w2(source, w2, 1e-12) / 1e-12;
    CHECK(slope > 0);
    CHECK(f2_at_w2(source, w2, 1e-9) / 1e-9 == near(slope, 1e-4));
  }
}

/// Checks from the threshold to a collider, with batches whose lanes lie in different regions.
void check_everywhere(const any_f2& source, double lowest) {
  int faults = 0;
  for (int i = 0; i < 60; ++i) {
    for (int j = 0; j <= 60; ++j) {
      batch x = 0;
      batch q2 = 0;
      for (std::size_t lane = 0; lane < batch::size; ++lane) {
        const int shift = static_cast<int>(lane);
        q2[lane] = std::pow(10.0, -10 + 0.25 * ((j + 7 * shift) % 61));
        x[lane] = x_of_w2(1.152 + std::pow(10.0, -4 + 0.15 * ((i + 3 * shift) % 60)), q2[lane]);
      }
      const batch many = source.evaluate(x, q2);
      for (std::size_t lane = 0; lane < batch::size; ++lane) {
        const double one = source(x[lane], q2[lane]);
        const bool sound = one >= lowest && one < 3 && std::abs(many[lane] - one) <= 1e-6 * one;
        faults += sound ? 0 : 1;
      }
    }
  }
  CHECK(faults == 0);
}

}  // namespace

TEST_CASE("the 15-parameter fits have their check values") {
  check_function(
      models::f2_nmc92_proton{},
      {{0.01, 1, 0.28911569}, {0.1, 5, 0.37589045}, {0.3, 10, 0.28104352}, {0.6, 50, 0.052960426}});
  check_function(
      models::f2_nmc92_deuteron{},
      {{0.01, 1, 0.28164393}, {0.1, 5, 0.34516381}, {0.3, 10, 0.22867422}, {0.6, 50, 0.037825722}});
  check_function(
      models::f2_nmc95_proton{},
      {{0.01, 1, 0.28712477}, {0.1, 5, 0.37322064}, {0.3, 10, 0.27834794}, {0.6, 50, 0.053374761}});
  check_function(
      models::f2_nmc95_deuteron{},
      {{0.01, 1, 0.28010743}, {0.1, 5, 0.3461913}, {0.3, 10, 0.22823182}, {0.6, 50, 0.039204125}});
  check_function(
      models::f2_smc98_proton{},
      {{0.01, 1, 0.27745495}, {0.1, 5, 0.36584865}, {0.3, 10, 0.27500237}, {0.6, 50, 0.05325362}});
  check_function(
      models::f2_smc98_deuteron{},
      {{0.01, 1, 0.27106086}, {0.1, 5, 0.34365642}, {0.3, 10, 0.22693878}, {0.6, 50, 0.038640678}});
}

TEST_CASE("ALLM97, GD11-P and Schaefer's F2 have their check values") {
  check_function(models::f2_allm97{}, {{0.001, 0.3, 0.18179209},
                                       {0.01, 1, 0.28812356},
                                       {0.1, 5, 0.37649218},
                                       {0.5, 20, 0.11943927},
                                       {0.45, 0.5, 0.22286314}});
  check_function(models::f2_gd11p{}, {{0.001, 0.3, 0.18436756},
                                      {0.01, 1, 0.29726948},
                                      {0.1, 5, 0.37184643},
                                      {0.5, 20, 0.12003332},
                                      {0.45, 0.5, 0.21383791}});
  check_function(
      models::f2_schaefer_proton{},
      {{0.01, 1, 0.087034906}, {0.1, 1, 0.28061718}, {0.3, 1, 0.25435502}, {0.6, 1, 0.07799873}});
  check_function(models::f2_schaefer_neutron{}, {{0.01, 10, 0.050636023},
                                                 {0.1, 10, 0.23091829},
                                                 {0.3, 10, 0.15226375},
                                                 {0.6, 10, 0.02337396}});
}

TEST_CASE("Stein's F2 has its check values") {
  constexpr std::array<std::array<double, 3>, 4> rows{{{0.01, 5, 0.012008825},
                                                       {0.1, 10, 0.097096257},
                                                       {0.5, 4.5, 0.27412567},
                                                       {2, 20, 0.34421018}}};
  for (const auto& [q2, w2, value] : rows) {
    check_function(models::f2_stein{}, {{x_of_w2(w2, q2), q2, value}});
  }
}

TEST_CASE("the fit of Christy and Bosted has its check values") {
  constexpr std::array<std::array<double, 6>, 5> rows{
      {{0.05, 1.5, 1.398964, 0.0097686089, 506.54165, 4.9482073},
       {0.5, 2.3, 0.76854842, 0.2355809, 121.46266, 28.614282},
       {1, 2.9, 0.53968123, 0.34604758, 59.953359, 20.746715},
       {3, 4, 0.1984697, 0.17197643, 14.27382, 2.4547607},
       {2, 8, 0.69129525, 0.20673527, 21.78494, 4.5037155}}};
  for (const auto& [q2, w2, f_1, r, transverse, longitudinal] : rows) {
    const double x = x_of_w2(w2, q2);
    const double f_2 = 2 * x * f_1 * (1 + r) / (1 + 4 * detail::nucleon_mass2 * x * x / q2);
    check_function(models::f2_christy_bosted{}, {{x, q2, f_2}});
    check_function(models::r_christy_bosted{}, {{x, q2, r}});
    const auto found = detail::christy_bosted_fit{}(w2, q2);
    CHECK(found.transverse == near(transverse, check_digits));
    CHECK(found.longitudinal == near(longitudinal, check_digits));
  }
  CHECK(models::f2_christy_bosted{}(0.9, 1) == 0);
}

TEST_CASE("Brasse's table gives its check values, and an F2 near that of Christy and Bosted") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const models::f2_brasse fit = read_brasse(test::shared_data("brasse1976.csv"));
  constexpr std::array<std::array<double, 4>, 5> rows{{{0.1, 1.23, 0.95, 570.65465},
                                                       {0.5, 1.52, 0.95, 147.13354},
                                                       {1, 1.68, 0.75, 72.054501},
                                                       {2, 1.9, 0.5, 31.351846},
                                                       {0.3, 1.14, 0.95, 202.29286}}};
  for (const auto& [q2, w, epsilon, sigma] : rows) {
    CHECK(fit.cross_section(w * w, q2, epsilon) == near(sigma, check_digits));
  }
  for (const double w2 : {1.5, 2.3, 2.85, 3.5}) {
    const double x = x_of_w2(w2, 0.5);
    CHECK(fit(x, 0.5) == near(models::f2_christy_bosted{}(x, 0.5), 0.1));
  }
  check_everywhere(any_f2::of(models::f2_composite_proton(fit)), 0);
  check_everywhere(any_f2::of(models::f2_composite_deuteron(fit)), 0);
}

TEST_CASE("a damaged table of Brasse's coefficients is refused with its line and cause") {
  const auto refused = [](const std::string& words, const std::string& text) {
    test::check_refusal<file_error>(words, [&text] { return brasse_from(text); });
  };
  refused("sample, line 4: ", made_up_brasse("1.14,5,3,oops,4,2,0,3,1,0"));
  refused("sample, line 4: ", made_up_brasse("1.14,5,3"));
  refused("line 4: W = 1.141 GeV is not in", made_up_brasse("1.141,5,3,0,4,2,0,3,1,0"));
  refused("line 4: W = 1.11 GeV is already in line 2", made_up_brasse("1.11,5,3,0,4,2,0,3,1,0"));
  refused("line 4: b_hi = 1213 is too large", made_up_brasse("1.14,5,1213,0,4,2,0,3,1,0"));
  refused("line 57: the table ends without a row for W = 1.14", made_up_brasse(""));
  refused("sample", "x,y\n1,2\n");
  test::check_refusal<file_error>("no-such-table", [] { return read_brasse("no-such-table"); });
  test::check_refusal<argument_error>(
      "between 0 and 1", [] { return brasse_from(made_up_brasse()).cross_section(2, 1, 1.5); });
}

TEST_CASE("the composite F2 is each of its parts in that part's region, and smooth between") {
  const models::f2_brasse resonances = brasse_from(made_up_brasse());
  const any_f2 of_proton = any_f2::of(models::f2_composite_proton(resonances));
  const any_f2 of_deuteron = any_f2::of(models::f2_composite_deuteron(resonances));
  CHECK(of_proton(0.4, 1) == near(resonances(0.4, 1), 1e-14));
  CHECK(of_proton(0.1, 1) == near(models::f2_stein{}(0.1, 1), 1e-14));
  CHECK(of_proton(0.85, 8) == near(models::f2_nmc92_proton{}(0.85, 8), 1e-14));
  CHECK(of_deuteron(0.1, 5) == near(models::f2_nmc92_deuteron{}(0.1, 5), 1e-14));
  CHECK(of_deuteron(0.1, 1.5) == near(models::f2_nmc92_deuteron{}(0.1, 1.5), 0.05));
  for (const any_f2& source : {of_proton, of_deuteron}) {
    check_photon_limit(source);
    for (const double w2 : {3.5, 1.99 * 1.99}) {
      for (const double q2 : {0.3, 3.0, 6.0}) {
        check_smooth_at(w2, [&](double at) { return f2_at_w2(source, at, q2); });
      }
    }
    for (const double q2 : {2, 4, 5, 7}) {
      for (const double w2 : {2.0, 3.7, 10.0}) {
        check_smooth_at(q2, [&](double at) { return f2_at_w2(source, w2, at); });
      }
    }
  }
}

TEST_CASE("fits that end above the photon point are continued to it without a step") {
  for (const any_f2& source :
       {any_f2::of(models::f2_nmc92_proton{}), any_f2::of(models::f2_nmc92_deuteron{}),
        any_f2::of(models::f2_nmc95_proton{}), any_f2::of(models::f2_nmc95_deuteron{}),
        any_f2::of(models::f2_smc98_proton{}), any_f2::of(models::f2_smc98_deuteron{}),
        any_f2::of(models::f2_schaefer_proton{}), any_f2::of(models::f2_schaefer_neutron{})}) {
    check_photon_limit(source);
    for (const double q2 : {0.2, 0.5, 1.0}) {
      CHECK(source(0.05, q2 * (1 - 1e-9)) == near(source(0.05, q2 * (1 + 1e-9)), 1e-7));
    }
  }
  // The continuation should land near the real photon's cross section, which ALLM97 fits.
  const double x = x_of_w2(20, 1e-8);
  CHECK(models::f2_nmc95_proton{}(x, 1e-8) == near(models::f2_allm97{}(x, 1e-8), 0.15));
}

TEST_CASE("the modern F2 is each of its parts in that part's region, and smooth between") {
  const any_f2 source = any_f2::of(models::f2_modern_proton{});
  CHECK(source(0.8, 7.9) == near(models::f2_christy_bosted{}(0.8, 7.9), 1e-14));
  CHECK(source(0.1, 1) == near(models::f2_gd11p{}(0.1, 1), 1e-14));
  for (const double w2 : {5, 8}) {
    for (const double q2 : {0.01, 1.0, 9.0, 100.0}) {
      check_smooth_at(w2, [&](double at) { return f2_at_w2(source, at, q2); });
    }
  }
  for (const double q2 : {8, 10}) {
    for (const double w2 : {1.5, 2.9, 6.0}) {
      check_smooth_at(q2, [&](double at) { return f2_at_w2(source, w2, at); });
    }
  }
}

TEST_CASE("the modern F2 is positive everywhere and has the right limits") {
  const any_f2 of_proton = any_f2::of(models::f2_modern_proton{});
  for (const any_f2& source : {of_proton, any_f2::of(models::f2_modern_neutron{})}) {
    check_everywhere(source, 1e-100);
    check_photon_limit(source);
  }
  // Duality: at any Q² the resonances oscillate about the continuum.
  for (const double q2 : {10.0, 20.0, 1e3, 1e5}) {
    for (const double w2 : {1.5, 1.9, 2.3, 2.9, 4.0, 6.0}) {
      const double x = x_of_w2(w2, q2);
      CHECK(of_proton(x, q2) == near(models::f2_gd11p{}(x, q2), 0.45));
    }
  }
  for (const double x : {0.01, 0.1, 0.3}) {
    CHECK(models::f2_modern_deuteron{}(x, 10) == near(models::f2_smc98_deuteron{}(x, 10), 0.05));
  }
}

TEST_CASE("the fits of the resonances stay finite far outside their range") {
  check_everywhere(any_f2::of(brasse_from(made_up_brasse())), 0);
  for (const double w2 : {1.2, 25.0, 1e4}) {
    for (const double q2 : {0.5, 50.0, 1e5}) {
      const double value = models::f2_christy_bosted{}(x_of_w2(w2, q2), q2);
      CHECK((value > 0 && value < 3));
    }
  }
}
