/// A model behind one interface: that of the continuum, or that of an exclusive channel.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/azimuthal/detail/tensor.hpp>
#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/evaluate.hpp>

namespace polrad::detail::tmd {

using function_batch = basic_azimuthal_functions<batch>;

/// A model whose call is slow whatever its length gives many batches at once.
template <class Model, class Value, std::size_t Arguments>
concept takes_arrays = requires(const Model& model,
                                std::span<const std::array<batch, Arguments>> at, Value* values) {
  evaluate_arrays(model, at, values);
};

/// Calls `use(k, value)` with the model's value at `arguments(k)`, for k below `count`.
template <template <class> class Value, class Model, class Arguments, class Use>
POLRAD_INLINE void call_each(const Model& model, std::size_t count, const Arguments& arguments,
                             const Use& use) {
  using place = decltype(arguments(0));
  if constexpr (takes_arrays<Model, Value<batch>, std::tuple_size_v<place>>) {
    std::vector<place> at(count);
    for (std::size_t k = 0; k < count; ++k) at[k] = arguments(k);
    std::vector<Value<batch>> values(count);
    evaluate_arrays(model, std::span<const place>(at), values.data());
    for (std::size_t k = 0; k < count; ++k) use(k, values[k]);
  } else {
    for (std::size_t k = 0; k < count; ++k) {
      use(k, std::apply([&](const auto&... each) { return call<Value>(model, each...); },
                        arguments(k)));
    }
  }
}

/// x, z, Q² and pT of a vertex, held where a model is defined.
POLRAD_INLINE std::array<batch, 4> variables_at(const event& e, const vertex& v) {
  constexpr double top = 1 - 1e-15;
  const batch over_nu = 1 / v.nu;
  return {min(v.t * over_nu * (0.5 / e.mass), batch(top)), min(e.energy * over_nu, batch(top)), v.t,
          v.pt};
}

POLRAD_INLINE batch w2_at(const event& e, const vertex& v) {
  return e.mass * (e.mass + 2 * v.nu) - v.t;
}

struct source {
  /// Gives the functions at each vertex, and the weight that they are to be taken with.
  std::function<void(const event&, std::span<const vertex>, function_batch*, batch*)> fill{};
  model_info info{};
  std::string label{};
  bool knows_target_spin = true;
  bool wants_arrays = false;

  explicit operator bool() const { return static_cast<bool>(fill); }

  bool has_limits() const {
    for (const interval& each : ranges()) {
      if (each.low > 0 || is_finite(each.high)) return true;
    }
    return false;
  }

  /// 1 where a vertex lies outside the model's ranges, and else 0.
  batch outside(const event& e, const vertex& v) const {
    const auto [x, z, q2, pt] = variables_at(e, v);
    const std::array<batch, 5> at{x, z, q2, pt, w2_at(e, v)};
    const std::array<interval, 5> limits = ranges();
    batch found = 0;
    for (std::size_t k = 0; k < at.size(); ++k)
      found = if_less(at[k], limits[k].low, 1, if_less(limits[k].high, at[k], 1, found));
    return found;
  }

  /// Such as "model 'name': 1 <= Q2 and 0 <= pT <= 1".
  std::string with_ranges() const {
    constexpr std::array names{"x", "z", "Q2", "pT", "W2"};
    const std::array<interval, 5> limits = ranges();
    std::string words;
    for (std::size_t k = 0; k < names.size(); ++k) {
      const bool bounded = is_finite(limits[k].high);
      if (limits[k].low <= 0 && !bounded) continue;
      words.append(words.empty() ? ": " : " and ").append(text(limits[k].low)).append(" <= ");
      words.append(names[k]).append(bounded ? " <= " + text(limits[k].high) : "");
    }
    return label + words;
  }

 private:
  std::array<interval, 5> ranges() const {
    return {info.x_range, info.z_range, info.q2_range, info.pt_range, info.w2_range};
  }
};

template <azimuthal_model Model>
source source_of(const Model& model, const char* role) {
  const auto fill = [model](const event& e, std::span<const vertex> at, function_batch* f,
                            batch* weights) {
    call_each<basic_azimuthal_functions>(
        model, at.size(), [&](std::size_t k) { return variables_at(e, at[k]); },
        [&](std::size_t k, const function_batch& value) {
          f[k] = value;
          // A proton can have z′ > 1, where no model reaches.
          weights[k] = if_less(e.energy, at[k].nu, at[k].weight(e), 0);
        });
  };
  const model_info info = info_of(model);
  return {fill, info, model_label(role, info), true, takes_arrays<Model, function_batch, 4>};
}

template <exclusive_model Model>
source source_of(const Model& model, const char* role) {
  using responses = basic_exclusive_responses<batch>;
  const auto fill = [model](const event& e, std::span<const vertex> at, function_batch* f,
                            batch* weights) {
    const auto arguments = [&](std::size_t k) {
      const vertex& v = at[k];
      const batch w2 = w2_at(e, v);
      const batch w = sqrt(w2);
      const batch along = (v.along * (e.mass + v.nu) - v.q * e.energy) / w;
      const batch momentum = sqrt(along * along + v.pt * v.pt);
      constexpr double microbarn = 1000 / constants::nanobarn;
      weights[k] = microbarn / (2 * math::square(math::pi<double>()) * constants::alpha) * w *
                   (w2 - e.mass * e.mass) / (momentum * v.t * v.t);
      const batch acute = 2 * atan(v.pt / (momentum + abs(along)));
      return std::array{w, v.t, if_less(along, 0, math::pi<double>() - acute, acute)};
    };
    call_each<basic_exclusive_responses>(
        model, at.size(), arguments, [&](std::size_t k, const responses& sigma) {
          f[k] = {sigma.t, sigma.l, sigma.lt, sigma.tt, sigma.lt_prime};
        });
  };
  const model_info info = info_of(model);
  return {fill, info, model_label(role, info), false, takes_arrays<Model, responses, 3>};
}

/// Throws `model_error` with the place, if a function is not finite.
[[gnu::cold]] inline void check_values(const source& model, const event& e, const vertex& v,
                                       const function_batch& f) {
  const auto [x, z, q2, pt] = variables_at(e, v);
  for (std::size_t k = 0; k < f.size(); ++k) {
    for (std::size_t i = 0; i < batch::size; ++i) {
      if (is_finite(f[k][i])) continue;
      throw model_error(model.label + " is not finite at x = " + text(x[i]) + "; z = " +
                        text(z[i]) + "; Q2 = " + text(q2[i]) + " and pT = " + text(pt[i]));
    }
  }
}

}  // namespace polrad::detail::tmd
