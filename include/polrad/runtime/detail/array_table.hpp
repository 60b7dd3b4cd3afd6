/// A function of whole arrays as a model.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>

#include <polrad/models/detail/model_table.hpp>
#include <polrad/runtime/array_model.hpp>

namespace polrad::detail::by_name {

/// Even single values come from a table, a far finer one, since a call for each would cost more
/// than the rest of a point.
class array_table {
 public:
  static constexpr double finest = 1e-11;

  /// `tolerance` is that of the batches; at 0 there is no table at all.
  POLRAD_COLD array_table(const runtime::array_function& function, const model_info& info,
                          double tolerance)
      : function_(on_batches(function)), plain_(function) {
    if (tolerance == 0) return;
    fine_ = std::make_shared<const model_table>(function_, info, finest, true);
    coarse_ = tolerance > finest
                  ? std::make_shared<const model_table>(function_, info, tolerance, true)
                  : fine_;
  }

  double operator()(double x, double q2) const {
    batch value;
    const std::array<batch, 2> at{x, q2};
    if (fine_) {
      fine_->fill({{&at.front(), 1}, {&at.back(), 1}}, &value);
    } else {
      plain_(1, &x, &q2, &value[0]);
    }
    return value[0];
  }

  batch evaluate(const batch& x, const batch& q2) const {
    batch value;
    evaluate_sheet(*this, {{&x, 1}, {&q2, 1}}, &value);
    return value;
  }

 private:
  friend void evaluate_sheet(const array_table& model, const sheet<batch>& points, batch* values) {
    model.coarse_ ? model.coarse_->fill(points, values)
                  : model.function_(points.x, points.q2, values);
  }

  static model_table::function on_batches(const runtime::array_function& function) {
    static_assert(sizeof(batch) == batch::size * sizeof(double));
    return [function](std::span<const batch> x, std::span<const batch> q2, batch* values) {
      function(x.size() * batch::size, x.front().array().data(), q2.front().array().data(),
               &(*values)[0]);
    };
  }

  model_table::function function_;
  runtime::array_function plain_;
  std::shared_ptr<const model_table> fine_, coarse_;
};

}  // namespace polrad::detail::by_name
