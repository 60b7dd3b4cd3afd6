#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>

#include <polrad/models/values.hpp>
#include <polrad/numerics/batch.hpp>

namespace polrad::detail {

inline void set_lane(batch& all, std::size_t lane, double value) { all[lane] = value; }

inline void set_lane(basic_form_factors<batch>& all, std::size_t lane, const form_factors& value) {
  all.charge[lane] = value.charge;
  all.magnetic[lane] = value.magnetic;
  all.quadrupole[lane] = value.quadrupole;
}

inline void set_lane(basic_sachs_form_factors<batch>& all, std::size_t lane,
                     const sachs_form_factors& value) {
  all.charge[lane] = value.charge;
  all.magnetic[lane] = value.magnetic;
}

inline void set_lane(basic_nucleon_form_factors<batch>& all, std::size_t lane,
                     const nucleon_form_factors& value) {
  set_lane(all.proton, lane, value.proton);
  set_lane(all.neutron, lane, value.neutron);
}

inline void set_lane(basic_partons<batch>& all, std::size_t lane, const partons& value) {
  for (std::size_t k = 0; k < flavours<double>.size(); ++k) {
    (all.*flavours<batch>[k])[lane] = value.*flavours<double>[k];
  }
}

/// For values that are a row of numbers.
template <template <class> class Row>
requires requires(Row<batch> row) { row[Row<batch>::size()]; }
void set_lane(Row<batch>& all, std::size_t lane, const Row<double>& value) {
  for (std::size_t k = 0; k < value.size(); ++k) all[k][lane] = value[k];
}

template <number T>
using plain = T;

/// A class that derives from a built-in model and has a call of its own inherits the wrong batch
/// form.
template <class Model>
concept overrides_formula = requires {
  typename Model::formula_of;
  &Model::operator();
};

template <class Model, class... Batches>
concept has_batch_form =
    !overrides_formula<Model> && requires(const Model& source, const Batches&... arguments) {
  source.evaluate(arguments...);
};

/// Calls a model with doubles or with batches: through its batch form if it has one, or else lane
/// by lane. `Value<T>` is what the model returns.
template <template <class> class Value = plain, class Model, number T, std::same_as<T>... Rest>
Value<T> call(const Model& source, const T& first, const Rest&... rest) {
  if constexpr (!std::same_as<T, batch>) {
    return source(first, rest...);
  } else if constexpr (has_batch_form<Model, T, Rest...>) {
    return source.evaluate(first, rest...);
  } else {
    Value<batch> all;
    for (std::size_t lane = 0; lane < batch::size; ++lane) {
      set_lane(all, lane, Value<double>(source(first[lane], rest[lane]...)));
    }
    return all;
  }
}

/// Up to `most` batches of x and Q². Models are called a sheet at a time, which spreads the cost of
/// the call.
template <number T>
struct sheet {
  static constexpr std::size_t most = std::same_as<T, batch> ? 8 : 1;

  std::span<const T> x;
  std::span<const T> q2;

  std::size_t size() const { return x.size(); }
};

/// Fills one value for each entry of the sheet.
template <class Model, number T>
void call_on(const Model& source, const sheet<T>& points, T* values) {
  if constexpr (requires { evaluate_sheet(source, points, values); }) {
    evaluate_sheet(source, points, values);
  } else {
    for (std::size_t k = 0; k < points.size(); ++k)
      values[k] = call(source, points.x[k], points.q2[k]);
  }
}

}  // namespace polrad::detail
