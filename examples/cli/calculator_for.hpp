// The calculators of a target of one spin. Each spin is instantiated in a file of its own.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include <polrad/electroweak/calculator.hpp>
#include <polrad/inclusive/calculator.hpp>
#include <polrad/inclusive/methods.hpp>
#include <polrad/models/runtime.hpp>

#include "adaptive_calculator.hpp"
#include "calculator.hpp"
#include "choice.hpp"
#include "electroweak_choice.hpp"
#include "model_choice.hpp"
#include "point_values.hpp"
#include "quadrature_choice.hpp"

namespace polrad::cli {

template <spin J, quadrature_policy Quadrature>
class calculator_of final : public calculator {
  using library_calculator = inclusive<nucleus<J>, oblique, runtime_model_set, Quadrature>;

 public:
  calculator_of(library_calculator rc, const std::optional<electroweak_settings>& weak)
      : rc_(std::move(rc)) {
    if (weak) weak_.emplace(rc_, library_options(*weak));
  }

  std::string part_names() const override {
    std::string names("upq", library_calculator::parts_type::size());
    if (weak_) names += J == spin::zero ? "l" : "lt";
    return names;
  }

  std::optional<int> panels() const override {
    if (detail::max_splits_of(rc_.quadrature()) > 0) return std::nullopt;
    return rc_.quadrature().panels;
  }

  std::string describe_models() const override { return model_lines(rc_.models()); }

  outcome<point_values> evaluate(const kinematics& point) const override {
    return weak_ ? to_values<J>(weak_->evaluate(point)) : to_values<J>(rc_.evaluate(point));
  }

 private:
  library_calculator rc_;
  std::optional<electroweak<library_calculator>> weak_;
};

template <spin J>
adaptive_type<J> adaptive_calculator(const nucleus<J>& target, const oblique& polarization,
                                     const runtime_model_set& models,
                                     const compute_settings& settings) {
  inclusive rc(target, polarization, models, adaptive<>{},
               inclusive_options{.tolerance = settings.common.tolerance,
                                 .exponentiate = settings.exponentiate,
                                 .only_inelastic = settings.only_inelastic,
                                 .inelasticity_cut = settings.inelasticity_cut.value_or(no_cut)});
  if (choose<bool>("--method", settings.method, {{"exact", false}, {"approx", true}}))
    rc = rc.with(ultrarelativistic{});
  if (choose<bool>("--order", settings.order, {{"1", false}, {"2", true}}))
    rc = rc.with(second_order{});
  return rc;
}

template <spin J>
std::unique_ptr<calculator> calculator_for(const nucleus<J>& target, const oblique& polarization,
                                           const runtime_model_set& models,
                                           const compute_settings& settings) {
  const auto with = [&]<class Quadrature>(const Quadrature& rule) -> std::unique_ptr<calculator> {
    return std::make_unique<calculator_of<J, Quadrature>>(
        adaptive_calculator(target, polarization, models, settings).with(rule),
        settings.electroweak);
  };

  return with_quadrature(settings.common, {.gauss = 16, .simpson = 64, .newton_cotes = 16}, with);
}

/// The type of `calculator_for<J>`, to declare its instances.
template <spin J>
using calculator_maker = std::unique_ptr<calculator>(const nucleus<J>&, const oblique&,
                                                     const runtime_model_set&,
                                                     const compute_settings&);

extern template calculator_maker<spin::zero> calculator_for;
extern template calculator_maker<spin::half> calculator_for;
extern template calculator_maker<spin::one> calculator_for;

}  // namespace polrad::cli
