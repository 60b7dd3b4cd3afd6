#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cmath>
#include <string>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/kernels/born.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/quadrature/integrate.hpp>

#include "support/checks.hpp"
#include "support/theta_reference.hpp"

using namespace polrad;
using wide = boost::multiprecision::cpp_bin_float_50;

TEST_CASE("theta equals the Dirac traces to all printed digits with 50-digit numbers") {
  test::check_theta_tables<wide>([](const std::string& text) { return wide(text); }, 1e-16);
}

TEST_CASE("Born and the virtual correction work with 50-digit numbers") {
  const basic_kinematics<wide> point(muon.mass, constants::nucleon_mass, 356.5, 0.0028, 0.1);
  CHECK(std::abs(static_cast<double>(delta_soft_vertex(point)) + 4.5869282201) < 1e-10);

  // The sum over three axes vanishes, to the precision of the type.
  const basic_structure_functions<wide> sf{.b1 = 0.5, .b2 = 0.3, .b3 = -0.2, .b4 = 0.7};
  const wide along = born(point, longitudinal{}, sf).tensor();
  const wide sum =
      along + born(point, transverse{}, sf).tensor() + born(point, normal{}, sf).tensor();
  CHECK(std::abs(static_cast<double>(sum / along)) < 1e-40);
}

TEST_CASE("the tensor elastic tail at a collider equals the paper's sum taken with 50 digits") {
  // Eq. (18) as it stands, Σ θᵢⱼ Rʲ⁻² ℑᵢ, loses more than 16 digits here.
  const deuteron target;
  const kinematics point = beam::collider(electron, 27.5, 920).at_xy(1e-4, 0.5);
  const kinematics nuclear = point.for_mass(target.mass);
  const basic_kinematics<wide> exact(electron.mass, target.mass, nuclear.s(), nuclear.x(), 0.5);
  const double mass2 = target.mass * target.mass;

  const auto integrand = [&](double log_z) {
    const wide tau = std::exp(log_z) - exact.x();
    const wide r = exact.v_elastic() / (1 + tau);
    const wide t = exact.q2() + r * tau;
    const form_factors g = models::elastic_kobushkin{}(static_cast<double>(t));
    const auto hadron =
        detail::spin_one_terms<2, wide>({g.charge, g.magnetic, g.quadrupole}, t / (4 * mass2));
    const theta_values<wide> kernel = theta(exact, longitudinal{}, tau);
    wide sum = 0;
    for (std::size_t n = 4; n < hadron.size(); ++n) {
      const int i = static_cast<int>(detail::terms[n].structure) + 1;
      for (int j = 1; j <= 5; ++j) sum += kernel(i, j) * pow(r, j - 2) * hadron[n];
    }
    return std::exp(log_z) * static_cast<double>(2 * mass2 * sum / ((1 + tau) * t * t));
  };
  const double z_min = static_cast<double>(exact.tau_min() + exact.x());
  const estimate direct = integrate(adaptive<>{}, integrand,
                                    {std::log(z_min), std::log(1e3 * z_min), std::log(1e6 * z_min),
                                     std::log(nuclear.x() / 2), std::log(2 * nuclear.x()), 0},
                                    1e-7)
                              .get();

  const double factor = -std::pow(constants::alpha, 3) * constants::nanobarn * point.y() *
                        constants::nucleon_mass / (target.mass * target.a);
  const auto rc = inclusive(target, longitudinal{}).with(inclusive_options{.tolerance = 1e-7});
  CHECK(rc.elastic_tail(point).tensor().value == test::near(factor * direct.value, 2e-7));
}
