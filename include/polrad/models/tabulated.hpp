#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>

#include <polrad/core/errors.hpp>
#include <polrad/models/detail/model_table.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {

/// Any model of (x, Q²), interpolated to a relative `tolerance` inside integrals. Single values,
/// such as those of the Born point, come from the model itself. The table fills as it is used;
/// copies and threads share it, and values do not depend on the order of the calls.
class tabulated {
 public:
  /// Throws `argument_error` unless the tolerance is from 1e-11 to 1e-3.
  template <class Model>
  requires(!std::same_as<Model, tabulated> &&
           x_q2_model<std::decay_t<const Model>>) explicit tabulated(const Model& source,
                                                                     double tolerance = 1e-6)
      : tabulated(source, detail::info_of(source), tolerance) {}

  /// For a model without an `info()` of its own.
  template <x_q2_model Model>
  POLRAD_COLD tabulated(Model source, const model_info& info, double tolerance = 1e-6)
      : source_(detail::any_function::of(source)), info_(info) {
    if (!(tolerance >= 1e-11 && tolerance <= 1e-3))
      throw argument_error("the tolerance of a table must be from 1e-11 to 1e-3");
    info_.accuracy += tolerance;
    const auto many = [erased = source_](std::span<const batch> x, std::span<const batch> q2,
                                         batch* values) {
      for (std::size_t k = 0; k < x.size(); ++k) values[k] = erased.evaluate(x[k], q2[k]);
    };
    table_ = std::make_shared<const detail::model_table>(many, info, tolerance);
  }

  double operator()(double x, double q2) const { return source_(x, q2); }
  batch evaluate(const batch& x, const batch& q2) const {
    batch value;
    table_->fill({{&x, 1}, {&q2, 1}}, &value);
    return value;
  }
  model_info info() const { return info_; }

 private:
  friend void evaluate_sheet(const tabulated& model, const detail::sheet<batch>& points,
                             batch* values) {
    model.table_->fill(points, values);
  }

  detail::any_function source_;
  model_info info_;
  std::shared_ptr<const detail::model_table> table_;
};

namespace detail {

template <slot Slot>
runtime_model_set with_table(const runtime_model_set& set, double tolerance) {
  const input<Slot, any_function>& in = inputs::get<Slot>(set);
  if (!is_filled(in)) return set;
  // A Wandzura–Wilczek g₂ has no values until a calculator connects it, and is tabulated then.
  if (Slot == slot::g2 && in.indirect) {
    model_info info = *in.info;
    info.accuracy = tolerance;
    return set.with(
        input<Slot, any_function>{in.source, std::make_shared<const model_info>(info), true});
  }
  const tabulated table(in.source, *in.info, tolerance);
  return set.with(input<Slot, tabulated>{table, shared_info(table), in.indirect, in.over_f1});
}

template <slot... Slots>
runtime_model_set with_tables(runtime_model_set set, double tolerance) {
  ((set = with_table<Slots>(set, tolerance)), ...);
  return set;
}

}  // namespace detail

/// The set with each of its structure functions `tabulated`.
template <models_policy Set>
POLRAD_COLD runtime_model_set tabulate(const Set& set, double tolerance = 1e-6) {
  using detail::slot;
  return detail::with_tables<slot::f2, slot::f1, slot::g1, slot::g2, slot::b1, slot::b2, slot::b3,
                             slot::b4>(to_runtime(set), tolerance);
}

}  // namespace polrad
