#pragma once

#include <memory>
#include <utility>

#include <polrad/models/detail/call.hpp>
#include <polrad/models/model_set.hpp>

namespace polrad {
namespace detail {

template <class, class T>
using each_as = T;

template <class Model>
inline constexpr bool is_runtime_model = false;

/// Any model of the arguments `Doubles` that returns a `Value<double>`, or none.
template <template <class> class Value, class... Doubles>
class any_model {
 public:
  any_model() = default;

  template <class Model>
  static any_model of(const Model& source) {
    if constexpr (is_runtime_model<Model>) {
      return source.source_;
    } else {
      any_model erased;
      erased.model_ = std::make_shared<const holder<std::decay_t<const Model>>>(source);
      return erased;
    }
  }
  static any_model of(const any_model& source) { return source; }

  bool is_empty_model() const { return model_ == nullptr; }
  Value<double> operator()(Doubles... arguments) const { return model_->one(arguments...); }
  Value<batch> evaluate(const each_as<Doubles, batch>&... arguments) const {
    Value<batch> value;
    model_->many(1, &value, &arguments...);
    return value;
  }
  friend void evaluate_sheet(const any_model& erased, const sheet<batch>& points,
                             Value<batch>* values) {
    if constexpr (sizeof...(Doubles) == 2)
      erased.model_->many(points.size(), values, points.x.data(), points.q2.data());
  }

 private:
  struct interface {
    virtual ~interface() = default;
    virtual Value<double> one(Doubles...) const = 0;
    /// `count` is 1, or the size of a sheet.
    virtual void many(std::size_t count, Value<batch>* values,
                      const each_as<Doubles, batch>*...) const = 0;
  };

  template <class Model>
  struct holder final : interface {
    explicit holder(Model model) : source(std::move(model)) {}
    Value<double> one(Doubles... arguments) const override { return source(arguments...); }
    void many(std::size_t count, Value<batch>* values,
              const each_as<Doubles, batch>*... arguments) const override {
      if constexpr (sizeof...(Doubles) == 2 && std::same_as<Value<batch>, batch>) {
        call_on(source, sheet<batch>{{arguments, count}...}, values);
      } else {
        *values = call<Value>(source, *arguments...);
      }
    }
    Model source;
  };

  std::shared_ptr<const interface> model_;
};

using any_function = any_model<plain, double, double>;
using any_partons = any_model<basic_partons, double, double>;
using any_q2_function = any_model<plain, double>;

}  // namespace detail

/// One type for every model of (x, Q²) that gives a `Value`, which is `double` or `partons`. It
/// keeps the model's batch form and declarations.
template <class Value = double>
requires std::same_as<Value, double> || std::same_as<Value, partons>
class runtime_model {
  static constexpr bool is_function = std::same_as<Value, double>;
  using erased = std::conditional_t<is_function, detail::any_function, detail::any_partons>;

 public:
  using batch_type = std::conditional_t<is_function, batch, basic_partons<batch>>;

  template <class Model>
  requires(!std::same_as<Model, runtime_model> &&
           x_q2_model<std::decay_t<const Model>, Value>) POLRAD_COLD
      explicit runtime_model(const Model& source)
      : source_(erased::of(source)), info_(detail::shared_info(source)) {}

  /// With other declarations than the model's own.
  template <x_q2_model<Value> Model>
  POLRAD_COLD runtime_model(const Model& source, const model_info& info)
      : source_(erased::of(source)), info_(std::make_shared<const model_info>(info)) {}

  Value operator()(double x, double q2) const { return source_(x, q2); }
  batch_type evaluate(const batch& x, const batch& q2) const { return source_.evaluate(x, q2); }
  model_info info() const { return *info_; }

 private:
  friend erased;

  erased source_;
  std::shared_ptr<const model_info> info_;
};

template <class Value>
inline constexpr bool detail::is_runtime_model<runtime_model<Value>> = true;

/// One type for every model set, so that a program can choose its models at run time. It keeps that
/// type through `with`. The price is a virtual call for each model and some dozen nodes.
using runtime_model_set = model_set<
    detail::input<detail::slot::f2, detail::any_function>,
    detail::input<detail::slot::f1, detail::any_function>,
    detail::input<detail::slot::g1, detail::any_function>,
    detail::input<detail::slot::g2, detail::any_function>,
    detail::input<detail::slot::b1, detail::any_function>,
    detail::input<detail::slot::b2, detail::any_function>,
    detail::input<detail::slot::b3, detail::any_function>,
    detail::input<detail::slot::b4, detail::any_function>,
    detail::input<detail::slot::elastic, detail::any_model<basic_form_factors, double>>,
    detail::input<detail::slot::nucleons, detail::any_model<basic_nucleon_form_factors, double>>,
    detail::input<detail::slot::suppression, detail::any_q2_function>,
    detail::input<detail::slot::response, detail::any_response>,
    detail::input<detail::slot::vacuum, detail::any_q2_function>,
    detail::input<detail::slot::densities, detail::any_partons>,
    detail::input<detail::slot::helicities, detail::any_partons>>;

/// The conversion by name, for where a type is deduced.
template <models_policy Set>
runtime_model_set to_runtime(const Set& set) {
  return set;
}

}  // namespace polrad
