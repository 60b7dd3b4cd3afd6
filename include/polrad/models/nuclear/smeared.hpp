#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/models/combine.hpp>
#include <polrad/models/f2/modern.hpp>
#include <polrad/models/nuclear/detail/smearing.hpp>
#include <polrad/models/nuclear/smirnov_ratio.hpp>
#include <polrad/models/r/r1998.hpp>
#include <polrad/numerics/detail/spline_grid.hpp>

namespace polrad {
namespace detail {

/// The inelastic F₂ and R of a nucleus: moving nucleons, tabulated at the first call, which turn
/// into the deep inelastic fit as W grows. Beyond the last Q² of the nuclear fit, x is kept.
class smeared_nucleus {
 public:
  POLRAD_COLD smeared_nucleus(int z, int a, double mass)
      : z_(z),
        a_(a),
        mass_(mass),
        last_q2_(a <= 3 ? few_body_smearing::last_q2 : many_body_smearing::last_q2),
        join_(a <= 3 ? interval{7, 11} : interval{12, 24}),
        ratio_(std::max(a, 3)) {
    if (a < 2 || z < 1 || z >= a)
      throw argument_error("Fermi motion needs a nucleus with protons and neutrons; not Z = " +
                           text(z) + " and A = " + text(a));
  }

  batch f2(const batch& x, const batch& q2) const {
    const batch low = held(q2);
    const batch w2 = w2_at(x, low);
    const auto moving = [&] {
      // F₂ = F₁(1 + R) νQ²/(Mq²)
      batch value =
          max(at(tables().both, w2, low), 0) * 2 * x * low / (low + 4 * nucleon_mass2 * x * x);
      // The two-body terms of the fits do not vanish at the elastic peak by themselves.
      const batch excitation =
          math::power<4>(low * (0.5 / constants::nucleon_mass / x - 0.5 / mass_));
      value *= excitation / (excitation + math::power<4>(0.02));
      if (math::largest(q2 - low) > 0) {
        const batch inside = min(x, 0.75);
        value *= models::f2_gd11p::evaluate(inside, q2) / models::f2_gd11p::evaluate(inside, low);
      }
      return value;
    };
    return joined(w2, join_, moving, [&] { return deep_inelastic(x, q2); });
  }

  batch r(const batch& x, const batch& q2) const {
    const batch low = held(q2);
    const batch w2 = w2_at(x, low);
    return joined(
        w2, join_, [&] { return max(at(tables().r, w2, low), 0) * low / q2; },
        [&] { return models::r1998::evaluate(x, q2); });
  }

  model_info info() const {
    const std::string nuclear = a_ <= 3 ? "after Bosted and Christy, Phys. Rev. C77 (2008) 065206"
                                        : "Christy, Gautam and Bodek, F1F220 version 0.995";
    return {.name = "world",
            .citation = nuclear + "; " + models::f2_gd11p::info().citation + "; " +
                        models::r1998::info().citation,
            .z = z_,
            .a = a_,
            .fermi_motion = true};
  }

 private:
  struct surfaces {
    spline_grid both;  ///< F₁(1 + R)
    spline_grid r;
  };

  /// The columns are equidistant in asinh((W² − 1.5)/scale), and the rows in ln(Q² + `q2_shift`).
  static constexpr double first_column = -2.5;
  static constexpr double column_step = 0.025;
  static constexpr double q2_shift = 0.003;
  static constexpr double row_step = 0.2;

  template <number T>
  static T w2_scale(const T& q2) {
    return 1 + 0.15 * q2;
  }

  /// This follows Q², then levels off at `last_q2_` without a kink.
  batch held(const batch& q2) const {
    const double start = 0.8 * last_q2_;
    if (math::largest(q2) <= start) return q2;
    const batch u = min((q2 - start) * (2.5 / last_q2_), 1);
    return if_less(start, q2, start + 0.2 * last_q2_ * u * (2 + u * u * (u - 2)), q2);
  }

  batch deep_inelastic(const batch& x, const batch& q2) const {
    const batch nucleons = models::f2_gd11p::evaluate(x, q2) *
                           (1 + (1 - 1.0 * z_ / a_) * (models::f2_ratio_nmc::evaluate(x, q2) - 1));
    return a_ <= 3 ? nucleons : nucleons * ratio_.evaluate(x, q2);
  }

  static batch at(const spline_grid& surface, const batch& w2, const batch& q2) {
    const batch u = (w2 - 1.5) / w2_scale(q2);
    return surface((log(u + sqrt(1 + u * u)) - first_column) * (1 / column_step),
                   log(1 + q2 * (1 / q2_shift)) * (1 / row_step) + spline_grid::margin);
  }

  const surfaces& tables() const {
    return tables_.at(0, [this] {
      return a_ <= 3 ? tabulate(few_body_smearing(z_, a_, mass_))
                     : tabulate(many_body_smearing(z_, a_));
    });
  }

  template <class Smearing>
  surfaces tabulate(const Smearing& smear) const {
    constexpr std::size_t margin = spline_grid::margin;
    const auto count = [](double steps) { return static_cast<std::size_t>(steps) + 2 + margin; };
    const std::size_t batches =
        count((std::asinh(join_.high - 1.5) - first_column) / column_step) / batch::size + 1;
    const std::size_t columns = batches * batch::size;
    const std::size_t rows = count(std::log1p(last_q2_ / q2_shift) / row_step);

    std::array<std::vector<double>, 2> values;
    values.fill(std::vector<double>((margin + rows) * columns));
    std::vector<batch> offsets(batches);
    for (std::size_t i = 0; i < columns; ++i)
      offsets[i / batch::size][i % batch::size] =
          std::sinh(first_column + column_step * static_cast<double>(i));
    for (std::size_t j = 0; j < rows; ++j) {
      const double q2 = std::max(q2_shift * std::expm1(row_step * static_cast<double>(j)), 1e-9);
      std::vector<batch> w2s = offsets;
      for (batch& each : w2s) each = 1.5 + w2_scale(q2) * each;
      std::size_t k = (margin + j) * columns;
      for (const auto& [transverse, longitudinal] : smear(w2s, q2)) {
        for (std::size_t i = 0; i < batch::size; ++i, ++k) {
          values[0][k] = transverse[i] + longitudinal[i];
          values[1][k] = transverse[i] > 0 ? longitudinal[i] / transverse[i] : 0;
        }
      }
    }
    // The rows before Q² = 0 continue the first ones.
    for (std::vector<double>& each : values) {
      for (std::size_t k = margin * columns; k-- > 0;)
        each[k] = 2 * each[k + columns] - each[k + 2 * columns];
    }
    return {{std::move(values[0]), columns}, {std::move(values[1]), columns}};
  }

  int z_;
  int a_;
  double mass_;
  double last_q2_;
  interval join_;  ///< in W²
  models::f2_ratio_smirnov ratio_;
  lazy_array<surfaces> tables_{1};
};

/// One of the functions of a `smeared_nucleus`. Copies share its tables.
template <batch (smeared_nucleus::*Function)(const batch&, const batch&) const>
class smeared_function : public formula<smeared_function<Function>> {
 public:
  template <spin J>
  explicit smeared_function(const nucleus<J>& target)
      : nucleus_(std::make_shared<const smeared_nucleus>(target.z, target.a, target.mass)) {}

  /// With the tables of another function of the same nucleus.
  template <batch (smeared_nucleus::*Other)(const batch&, const batch&) const>
  explicit smeared_function(const smeared_function<Other>& other) : nucleus_(other.nucleus_) {}

  batch evaluate(const batch& x, const batch& q2) const { return ((*nucleus_).*Function)(x, q2); }
  double evaluate(double x, double q2) const { return evaluate(batch(x), batch(q2))[0]; }
  model_info info() const { return nucleus_->info(); }

 private:
  template <batch (smeared_nucleus::*)(const batch&, const batch&) const>
  friend class smeared_function;

  std::shared_ptr<const smeared_nucleus> nucleus_;
};

}  // namespace detail

namespace models {

/// The inelastic F₂ and R of any nucleus with Fermi motion, from real photons to colliders and
/// beyond x = 1. Make one from the target, and the other from the first.
using f2_smeared = detail::smeared_function<&detail::smeared_nucleus::f2>;
using r_smeared = detail::smeared_function<&detail::smeared_nucleus::r>;

}  // namespace models
}  // namespace polrad
