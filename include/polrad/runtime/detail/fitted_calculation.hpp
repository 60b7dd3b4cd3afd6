/// The process `compute` with the fit of an unfolding in place of a model.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/calculator.hpp>
#include <polrad/runtime/detail/calculation.hpp>
#include <polrad/unfolding/options.hpp>

namespace polrad::detail::by_name {

/// What `unfolded_table::compute` and `unfolded_table::calculator` hold.
class fitted_calculation {
 public:
  using function = std::function<structure_functions(double, double)>;

  /// `target` is the value of that option.
  fitted_calculation(std::string target, unfolded_quantity quantity, function fitted)
      : target_(std::move(target)), quantity_(quantity), fitted_(std::move(fitted)) {}

  POLRAD_COLD std::vector<runtime::result> operator()(
      const runtime::configuration& options, const std::vector<runtime::point>& points) const {
    const runtime::calculator rc = calculator_for(options);
    for (const runtime::point& each : points) {
      if (!each.target.empty()) check_target(each.target);
    }
    return rc.evaluate(points);
  }

  POLRAD_COLD runtime::calculator calculator_for(const runtime::configuration& options) const {
    check(options);
    runtime::calculator rc;
    rc.calculation_ = std::make_shared<const calculation>(
        options, std::vector<runtime::stated_option>(),
        [self = *this](const runtime_model_set& set, const runtime::configuration& own) {
          self.check_target(own.text("target"));
          return self.with_fit(set);
        });
    return rc;
  }

 private:
  void check_target(const std::string& name) const {
    if (find_target_choice(name).name != find_target_choice(target_).name)
      throw argument_error("--target: the fit is of " + target_ + "; not " + name);
  }

  void check(const runtime::configuration& options) const {
    if (options.process().name != "compute")
      throw argument_error("a fit needs the process compute; not " + options.process().name);
    check_target(options.text("target"));
    for (const std::string name : {"electroweak", "charged-current"}) {
      if (options.flag(name)) throw argument_error("--" + name + " needs partons; a fit has none");
    }
  }

  /// The breaks of the model that it replaces stay, since the fit may be a factor on that.
  template <slot Slot>
  runtime_model_set with_one(const runtime_model_set& set,
                             double structure_functions::*member) const {
    model_info info{.name = "fit"};
    if (holds<Slot>(set)) {
      info.w2_breaks = inputs::get<Slot>(set).info->w2_breaks;
      info.q2_breaks = inputs::get<Slot>(set).info->q2_breaks;
      info.fermi_motion = has_fermi_motion(set);
    }
    const auto one = [all = fitted_, member](double x, double q2) { return all(x, q2).*member; };
    return set.with(function_of_x_q2<Slot>{}(std::function<double(double, double)>(one), info));
  }

  /// A Wandzura-Wilczek g₂ would follow the new g₁, which it does not in the unfolding.
  runtime_model_set with_fit(const runtime_model_set& set) const {
    if (quantity_ == unfolded_quantity::b1)
      return with_one<slot::b1>(set, &structure_functions::b1);
    if (quantity_ == unfolded_quantity::f2) {
      return with_one<slot::f1>(with_one<slot::f2>(set, &structure_functions::f2),
                                &structure_functions::f1);
    }
    const runtime_model_set with_g1 = with_one<slot::g1>(set, &structure_functions::g1);
    const bool follows_g1 = holds<slot::g2>(set) && inputs::get<slot::g2>(set).indirect;
    return quantity_ == unfolded_quantity::g1_g2 || follows_g1
               ? with_one<slot::g2>(with_g1, &structure_functions::g2)
               : with_g1;
  }

  std::string target_;
  unfolded_quantity quantity_;
  function fitted_;
};

}  // namespace polrad::detail::by_name
