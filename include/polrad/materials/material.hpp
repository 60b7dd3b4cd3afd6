#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {

/// What a fast electron feels of a substance: its bremsstrahlung with complete screening, after
/// Tsai, Rev. Mod. Phys. 46 (1974) 815, and its electrons. Everything throws `argument_error` for
/// numbers that make no sense.
class material {
 public:
  using shares = std::vector<std::pair<material, double>>;

  /// One element or isotope, with its molar mass in g/mol.
  static material element(int z, double molar_mass) {
    if (z < 1 || z > 118 || !(molar_mass >= z && molar_mass <= 4 * z)) {
      throw argument_error("no element has Z = " + detail::text(z) + " and the molar mass " +
                           detail::text(molar_mass) + " g/mol");
    }
    // The Thomas–Fermi atom serves from boron on.
    constexpr std::array light_on_nucleus{5.31, 4.79, 4.74, 4.71};
    constexpr std::array light_on_electrons{6.144, 5.621, 5.805, 5.924};
    const auto index = static_cast<std::size_t>(z - 1);
    const double root = std::cbrt(z);
    const double on_nucleus = z <= 4 ? light_on_nucleus[index] : std::log(184.15 / root);
    const double on_electrons = z <= 4 ? light_on_electrons[index] : std::log(1194 / (root * root));
    const double coulomb = coulomb_term(z);
    const double d = z * z * (on_nucleus - coulomb) + z * on_electrons;

    material made;
    made.molar_mass_ = molar_mass;
    made.radiation_length_ = 716.408 * molar_mass / d;
    made.b_ = 4.0 / 3 + z * (z + 1) / (9 * d);
    made.electrons_ = z / molar_mass;
    made.density_ = z <= 2 ? 0.07 * molar_mass / z : z == 3 ? 0.53 : z <= 20 ? 2.2 : 9;
    made.kappa_ = 1 - 1 / (6 * (std::log(183 / root) - coulomb));
    return made;
  }

  /// By mass. The shares need not add up to 1.
  static material mixture(const shares& by_mass) {
    const double total = sum_of(by_mass);
    material made;
    double moles = 0;
    double lengths = 0;  // per g/cm²
    double volume = 0;
    for (const auto& [each, mass] : by_mass) {
      const double fraction = mass / total;
      const double own_lengths = fraction / each.radiation_length_;
      moles += fraction / each.molar_mass_;
      lengths += own_lengths;
      volume += fraction / each.density_;
      made.electrons_ += fraction * each.electrons_;
      made.b_ += own_lengths * each.b_;
      made.kappa_ += own_lengths * each.b_ * each.kappa_;
    }
    made.molar_mass_ = 1 / moles;
    made.radiation_length_ = 1 / lengths;
    made.density_ = 1 / volume;
    made.kappa_ /= made.b_;
    made.b_ /= lengths;
    return made;
  }

  /// By the number of each in one molecule, as in `compound({{nitrogen, 1}, {hydrogen, 3}})`.
  static material compound(const shares& by_number) {
    shares by_mass;
    for (const auto& [each, count] : by_number)
      by_mass.emplace_back(each, count * each.molar_mass_);
    material made = mixture(by_mass);
    made.molar_mass_ = sum_of(by_mass);
    made.density_ = 0.9;
    return made;
  }

  /// The same at a density in g/cm³. Only the ionisation loss depends on that, by 5 % for a factor
  /// of e, so by default it is a rough one for a liquid or solid of the kind.
  material at_density(double density) const {
    if (!(density > 1e-7 && density < 25))
      throw argument_error("a density lies between 1e-7 and 25 g/cm3; not " +
                           detail::text(density));
    material other = *this;
    other.density_ = density;
    return other;
  }

  double molar_mass() const { return molar_mass_; }              ///< g/mol
  double radiation_length() const { return radiation_length_; }  ///< X₀ in g/cm²
  double density() const { return density_; }                    ///< g/cm³
  double electrons_per_mass() const { return electrons_; }       ///< Z/A in mol/g

  /// A thin layer of t radiation lengths emits b t dk/k soft photons.
  double b() const { return b_; }

  /// The weight of the terms in which the photon takes the electron's spin; close to 1.
  double kappa() const { return kappa_; }

 private:
  material() = default;

  /// ζ Σ 1/(n(n² + ζ)) with ζ = (αZ)². The last term is the integral of the rest.
  static double coulomb_term(int z) {
    constexpr int terms = 100;
    const double zeta = constants::alpha * constants::alpha * z * z;
    double sum = 0.5 / ((terms + 0.5) * (terms + 0.5));
    for (int n = terms; n > 0; --n) sum += 1 / (n * (n * n + zeta));
    return zeta * sum;
  }

  static double sum_of(const shares& all) {
    double total = 0;
    for (const auto& [each, share] : all) {
      if (!(share >= 0 && detail::is_finite(share)))
        throw argument_error("the shares of a material must be finite and not negative");
      total += share;
    }
    if (!(total > 0 && detail::is_finite(total)))
      throw argument_error("a material needs an ingredient with a positive share");
    return total;
  }

  double molar_mass_ = 0;
  double radiation_length_ = 0;
  double electrons_ = 0;
  double density_ = 0;
  double b_ = 0;
  double kappa_ = 0;
};

}  // namespace polrad
