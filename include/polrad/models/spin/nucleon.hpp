#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/models/detail/shared_function.hpp>
#include <polrad/models/detail/spectrum_grid.hpp>
#include <polrad/models/f2/modern.hpp>
#include <polrad/models/r/modern.hpp>
#include <polrad/models/spin/detail/smooth_spin.hpp>

namespace polrad {
namespace detail {

/// g₁/F₁ and g₂/F₁ of a free nucleon. The resonances are tabulated at the first call, with A₂
/// bounded by `r_modern`.
class nucleon_spin {
 public:
  using function = batch (nucleon_spin::*)(const batch&, const batch&) const;

  POLRAD_COLD explicit nucleon_spin(const nucleus<spin::half>& target)
      : z_(target.z), smooth_(target) {
    if (target.a != 1)
      throw argument_error(
          "a1_nucleon and g2_nucleon need a proton or a neutron; a nucleus takes "
          "a1_smeared and g2_smeared");
  }

  batch a1(const batch& x, const batch& q2) const { return ratio(0, x, q2); }
  batch g2(const batch& x, const batch& q2) const { return ratio(1, x, q2); }

  model_info info(function /*which*/) const {
    return {.name = "world", .citation = nucleon_spin_citation, .z = z_, .a = 1};
  }

 private:
  static constexpr interval join{6, 8};
  static constexpr spectrum_grid grid{0.5, 0, -0.8, join.high, 1e5};

  batch ratio(std::size_t which, const batch& x, const batch& q2) const {
    const batch w2 = w2_at(x, q2);
    return joined(
        w2, join, [&] { return grid.at(surfaces()[which], w2, q2) * over_one_plus_gamma2(x, q2); },
        [&] { return smooth_.ratio(which, x, q2); });
  }

  const std::vector<spline_grid>& surfaces() const {
    return surfaces_.at(0, [this] {
      return grid.tabulate<2>(
          [this, r = models::r_modern{}](const std::vector<batch>& w2s, double q2) {
            std::vector<std::array<batch, 2>> row;
            row.reserve(w2s.size());
            for (const batch& w2 : w2s) {
              const spin_variables v(w2, q2);
              row.push_back((z_ == 1 ? proton_spin.whole(v) : neutron_spin.whole(v))
                                .bounded(r.evaluate(q2 / (w2 - nucleon_mass2 + q2), v.q2), q2)
                                .scaled_ratios(v.nu, q2));
            }
            return row;
          });
    });
  }

  int z_;
  smooth_spin smooth_;
  lazy_array<std::vector<spline_grid>> surfaces_{1};
};

}  // namespace detail

namespace models {

/// g₁/F₁ and g₂/F₁ of the proton or the neutron, through the resonances and from real photons on.
/// Make one from the target, and the other from the first. Their roles are `a1` and `g2_over_f1`.
using a1_nucleon = detail::shared_function<detail::nucleon_spin, &detail::nucleon_spin::a1>;
using g2_nucleon = detail::shared_function<detail::nucleon_spin, &detail::nucleon_spin::g2>;

/// `f2_modern_neutron` with resonances of its own strength, fitted to those of the CLAS model.
class f2_world_neutron : public detail::formula<f2_world_neutron> {
 public:
  batch evaluate(const batch& x, const batch& q2) const {
    const batch w2 = max(detail::w2_at(x, q2), 1);
    const batch smooth = smooth_.evaluate(x, q2);
    if (detail::math::smallest(w2) > 12) return smooth;
    return smooth *
           exp(detail::spin_variables(w2, q2).resonances(detail::neutron_resonance_heights));
  }
  double evaluate(double x, double q2) const { return evaluate(batch(x), batch(q2))[0]; }

  static model_info info() {
    model_info declared = f2_modern_neutron::info();
    declared.name = "world";
    return declared;
  }

 private:
  f2_modern_neutron smooth_;
};

}  // namespace models
}  // namespace polrad
