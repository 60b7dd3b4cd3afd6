/// From an `array_model` to its place in a set.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/array_table.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/model_entries.hpp>

namespace polrad::detail::by_name {

inline model_info declared_by(const runtime::array_model& model) {
  const auto range = [&](const std::array<double, 2>& limits) -> interval {
    if (!(limits[0] < limits[1]))
      throw argument_error("the model '" + model.name + "' declares an empty range");
    return {limits[0], limits[1] < std::numeric_limits<double>::max() ? limits[1] : infinite};
  };
  return {model.name,
          model.citation,
          range(model.x_range),
          range(model.q2_range),
          range(model.w2_range),
          model.w2_breaks,
          model.q2_breaks};
}

/// `wanted`, or 0 if the options forbid tables.
inline double table_tolerance(const runtime::configuration& options, double wanted) {
  return options.has("tabulate") && options.text("tabulate") == "no" ? 0 : wanted;
}

/// The functions of one model in a fixed order, for form factors and partons. These know no W, so
/// the table's axis of W² − M² serves (1 − x)/x.
class array_members {
 public:
  array_members(std::string_view option, std::string_view names,
                const runtime::configuration& options) {
    const runtime::array_model& model = *options.model(option);
    for (const std::string& name : split_at(',', names)) {
      const auto own = model.functions.find(name);
      if (own == model.functions.end()) {
        tables_.emplace_back();
        continue;
      }
      const auto moved = [function = own->second](std::size_t count, const double* place,
                                                  const double* q2, double* values) {
        std::vector<double> x(count);
        for (std::size_t k = 0; k < count; ++k)
          x[k] = stretch * place[k] / (stretch * place[k] + q2[k] * (1 - place[k]));
        function(count, x.data(), q2, values);
      };
      const double tolerance = table_tolerance(options, array_table::finest);
      tables_.emplace_back(std::in_place, tolerance > 0 ? moved : own->second,
                           model_info{.q2_breaks = model.q2_breaks}, tolerance);
      moved_ = tolerance > 0;
    }
  }

  template <number T>
  T operator()(std::size_t member, const T& x, const T& q2) const {
    using namespace math;
    if (!tables_[member]) return T(0);
    if (!moved_) return call(*tables_[member], x, q2);
    const T scale = max(q2, T(1e-30));  // Q² = 0 has no place on that axis.
    return call(*tables_[member], T(scale * x / (scale * x + stretch * (1 - x))), scale);
  }

  template <number T>
  T operator()(std::size_t member, const T& q2) const {
    return (*this)(member, T(0.5), q2);
  }

 private:
  /// In GeV². With it the table reaches from x = 1e-5 to 1 − 3e-5.
  static constexpr double stretch = 1e4;

  std::vector<std::optional<array_table>> tables_;
  bool moved_ = false;
};

POLRAD_COLD inline runtime_model<partons> own_partons(std::string_view option,
                                                      const runtime::configuration& options) {
  const vectorized all(
      [members = array_members(option, flavour_names, options)]<number T>(const T& x, const T& q2) {
        basic_partons<T> values;
        for (std::size_t k = 0; k < flavours<T>.size(); ++k)
          values.*flavours<T>[k] = members(k, x, q2);
        return values;
      });
  return {all, declared_by(*options.model(option))};
}

POLRAD_COLD inline void put_own_functions(model_builder& build, const runtime::array_model& model,
                                          const runtime::configuration& options) {
  model_info info = declared_by(model);
  info.accuracy = table_tolerance(
      options, std::clamp(options.number("tolerance").value() / 100, array_table::finest, 1e-6));
  const auto put = [&](const char* name, const auto& role) {
    const auto own = model.functions.find(name);
    if (own != model.functions.end())
      build.put(role, runtime_model<>(array_table(own->second, info, info.accuracy), info));
  };
  put("f2", f2);
  put("f1", f1);
  put("r", r_ratio);
  put("g1", g1);
  put("a1", a1);
  put("g2", g2);
  put("b1", b1);
  put("b2", b2);
  put("b3", b3);
  put("b4", b4);
}

/// `option` holds an `array_model`, and suits the target.
POLRAD_COLD inline void put_own_model(model_builder& build, const model_option& option,
                                      const runtime::configuration& options) {
  const runtime::array_model& model = *options.model(option.name);
  if (option.name == "partons") {
    entries::put_densities(build, own_partons(option.name, options));
  } else if (option.name == "helicities") {
    entries::put_helicities(build, own_partons(option.name, options));
  } else if (option.name == "form-factors") {
    const vectorized all([g = array_members(option.name, option.functions, options)]<number T>(
                             const T& q2) -> basic_form_factors<T> {
      return {g(0, q2), g(1, q2), g(2, q2)};
    });
    build.put_as<entries::any_form_factors>(elastic, all, declared_by(model));
  } else if (option.name == "nucleon-form-factors") {
    const vectorized all([g = array_members(option.name, option.functions, options)]<number T>(
                             const T& q2) -> basic_nucleon_form_factors<T> {
      return {{g(0, q2), g(1, q2)}, {g(2, q2), g(3, q2)}};
    });
    build.put_as<any_model<basic_nucleon_form_factors, double>>(nucleons, all, declared_by(model));
  } else {
    put_own_functions(build, model, options);
  }
}

}  // namespace polrad::detail::by_name
