#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/models/detail/declarations.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/model_set.hpp>
#include <polrad/models/tabulated.hpp>
#include <polrad/quadrature/detail/patch_table.hpp>

namespace polrad {
namespace detail {

/// ∫ g₁(z, Q²) dz/z from x to the pion threshold, which is g₁ + g₂ at twist two. It is tabulated in
/// ln(W² − M²) and ln Q², in which resonances and thresholds lie along one axis.
class g1_integral : public formula<g1_integral> {
 public:
  /// A placeholder until a calculator connects it to its g₁.
  g1_integral() = default;

  POLRAD_COLD g1_integral(const patch_table::function& g1, const model_breaks& breaks)
      : witness_(std::make_shared<const witness>(g1)),
        table_(std::make_shared<const patch_table>(
            [g1](const batch& log_excess, const batch& log_q2) {
              const batch excess = exp(log_excess);
              const batch q2 = exp(log_q2);
              return g1(q2 / (q2 + excess), q2) * excess / (q2 + excess);
            },
            patch_table::axis{std::log(threshold), 28, logarithms(breaks.w2, nucleon_mass2)},
            patch_table::axis{-64, 96, logarithms(breaks.q2, 0)})) {}

  batch evaluate(const batch& x, const batch& q2) const {
    return (*table_)(max(log(q2 * (1 - x) / x), std::log(threshold)), log(q2));
  }

  /// This is called once for each point.
  double evaluate(double x, double q2) const {
    witness_->check(x, q2);
    return evaluate(batch(x), batch(q2))[0];
  }

 private:
  static constexpr double threshold = constants::pion_threshold - nucleon_mass2;

  /// Notices a g₁ whose parameters are changed behind the table, as a fit may do through a
  /// reference.
  class witness {
   public:
    explicit witness(patch_table::function g1) : g1_(std::move(g1)) {}

    /// The first call samples the range of its own integral, and each later one the same places.
    void check(double x, double q2) const {
      const sample& first = first_.at(0, [&] {
        const double excess = std::max(q2 * (1 - x) / x, threshold);
        const batch share(batch::array_type::LinSpaced(0.1, 1));
        const batch xs = q2 / (q2 + threshold * pow(batch(excess / threshold), share));
        return sample{xs, q2, g1_(xs, q2)};
      });
      const double change = math::largest(abs(g1_(first.x, first.q2) - first.g1));
      if (change <= 1e-9 * math::largest(abs(first.g1))) return;
      throw model_error(
          "g1 has changed since the Wandzura-Wilczek g2 was tabulated: give new parameters to a "
          "new calculator");
    }

   private:
    struct sample {
      batch x, q2, g1;
    };

    patch_table::function g1_;
    lazy_array<sample> first_{1};
  };

  static std::vector<double> logarithms(const std::vector<double>& values, double origin) {
    std::vector<double> result;
    for (const double value : values) {
      if (value > origin) result.push_back(std::log(value - origin));
    }
    return result;
  }

  std::shared_ptr<const witness> witness_;
  std::shared_ptr<const patch_table> table_;
};

/// The set, with a Wandzura–Wilczek g₂ connected to its g₁.
template <models_policy Set>
Set with_g2_connected(const Set& set) {
  if constexpr (has_slot<Set, slot::g2>) {
    using input_type = std::remove_cvref_t<decltype(inputs::get<slot::g2>(set))>;
    using source_type = decltype(input_type::source);
    if constexpr (erased_input<input_type> || std::same_as<source_type, g1_integral>) {
      const input_type& in = inputs::get<slot::g2>(set);
      if (in.indirect) {
        declarations declared;
        declared.add<slot::f2, slot::f1, slot::g1>(set);
        const auto without = set.with(g2(vectorized([](auto x, auto /*q2*/) { return 0 * x; })));
        const auto source = [without](const batch& x, const batch& q2) {
          return structure_functions_at<1>(without, x, q2).g1;
        };
        const g1_integral integral(source, declared.breaks());
        if constexpr (erased_input<input_type>) {
          if (in.info->accuracy > 0) {
            const tabulated table(
                integral, {.w2_breaks = declared.breaks().w2, .q2_breaks = declared.breaks().q2},
                in.info->accuracy);
            return set.with(input<slot::g2, tabulated>{table, in.info, true});
          }
        }
        return set.with(input<slot::g2, g1_integral>{integral, in.info, true});
      }
    }
  }
  return set;
}

struct wandzura_wilczek_rule {
  static constexpr slot rule_for = slot::g2;

  static model_info info() {
    return {.name = "wandzura-wilczek",
            .citation = "Wandzura and Wilczek, Phys. Lett. B72 (1977) 195"};
  }

  static input<rule_for, g1_integral> as_input() {
    return {{}, std::make_shared<const model_info>(info()), true};
  }
};

}  // namespace detail

namespace models {

/// `g2(g2_wandzura_wilczek{})` makes g₂ = −g₁ + ∫ₓ g₁ dz/z, eq. (A.13), from whichever g₁ the set
/// has when a calculator is made. The integral ends at the pion threshold.
struct g2_wandzura_wilczek : detail::wandzura_wilczek_rule {};

}  // namespace models
}  // namespace polrad
