/// From the options of `sidis --azimuthal` to the library's calculator.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <polrad/azimuthal/calculator.hpp>
#include <polrad/io/azimuthal_table.hpp>
#include <polrad/io/maid.hpp>
#include <polrad/runtime/detail/hadron_choice.hpp>

namespace polrad::detail::by_name {

/// A `joint_function` as a model. It is called for a whole cell of an integral at once.
template <template <class> class Value, std::size_t Arguments>
class joint_model {
 public:
  explicit joint_model(const runtime::array_model& model)
      : function_(model.joint), info_(declared_by(model)) {}

  template <std::same_as<double>... Doubles>
  requires(sizeof...(Doubles) == Arguments) Value<double>
  operator()(Doubles... variables) const {
    const std::array at{variables...};
    std::array<double, Value<double>::size()> found{};
    function_(1, at.data(), found.data());
    Value<double> all;
    for (std::size_t k = 0; k < found.size(); ++k) all[k] = found[k];
    return all;
  }

  model_info info() const { return info_; }

 private:
  friend void evaluate_arrays(const joint_model& model,
                              std::span<const std::array<batch, Arguments>> at,
                              Value<batch>* values) {
    const std::size_t count = at.size();
    std::vector<batch> variables(Arguments * count);
    std::vector<batch> found(Value<batch>::size() * count, 0);
    for (std::size_t k = 0; k < variables.size(); ++k) variables[k] = at[k % count][k / count];
    model.function_(count * batch::size, &variables.front()[0], &found.front()[0]);
    for (std::size_t k = 0; k < found.size(); ++k) values[k % count][k / count] = found[k];
  }

  runtime::joint_function function_;
  model_info info_;
};

/// The file of `option`'s value `kind:FILE`.
inline std::string file_of(const runtime::configuration& options, const char* option,
                           const std::string& kind, const char* known) {
  const std::string value = options.text(option);
  if (!value.starts_with(kind + ':') || value.size() == kind.size() + 1)
    refuse_choice(option, value, known);
  return value.substr(kind.size() + 1);
}

POLRAD_COLD inline azimuthal with_chosen_functions(const azimuthal& built_in,
                                                   const runtime::configuration& options) {
  constexpr const char* option = "structure-functions";
  if (options.text(option) == "gaussian") return built_in;
  for (const char* name : {"partons", "helicities", "fragmentation"}) {
    if (options.given(name))
      throw argument_error(std::string("--") + name +
                           " serves only --structure-functions gaussian");
  }
  if (const runtime::array_model* own = options.model(option))
    return built_in.with(joint_model<basic_azimuthal_functions, 4>(*own));
  return built_in.with(
      read_azimuthal_table(file_of(options, option, "table", "gaussian, table:FILE")));
}

inline std::optional<exclusive_input> chosen_exclusive(const runtime::configuration& options) {
  if (const runtime::array_model* own = options.model("exclusive"))
    return exclusive(joint_model<basic_exclusive_responses, 3>(*own));
  if (!options.given("exclusive")) return std::nullopt;
  return exclusive(read_maid(file_of(options, "exclusive", "maid", "maid:FILE")));
}

/// Appends the models to `notes`.
POLRAD_COLD inline azimuthal make_azimuthal(const runtime::configuration& options,
                                            std::vector<runtime::note>& notes) {
  const hadron detected = chosen("hadron", options.text("hadron"), hadrons);
  const any_fragmentation fragments = choose_fragmentation(options, detected);
  const any_target target = choose_target(options.text("target"));
  const runtime_model_set set = parton_models(target, options);
  const semi_inclusive_options shared = chosen_hadron_options(options);
  azimuthal rc =
      with_chosen_functions(azimuthal(content_of(target), detected, set, fragments), options)
          .with({shared.tolerance, shared.exponentiate, shared.min_angle, shared.max_angle,
                 options.number("inelasticity-cut"), options.number("true-missing-mass-min")});
  rc = with_quadrature(options, hadron_panels,
                       [&rc]<quadrature_policy Rule>(const Rule& rule) { return rc.with(rule); });

  const auto describe = [&notes](const char* quantity, const model_info& info) {
    notes.push_back(model_note(quantity, info));
  };
  describe("structure functions", rc.functions_info());
  if (options.text("structure-functions") == "gaussian") {
    for_each_input<slot::densities, slot::helicities>(set, describe);
    describe("fragmentation", fragments.info());
  }
  for_each_input<slot::vacuum>(set, describe);
  const std::optional<exclusive_input> tail = chosen_exclusive(options);
  if (!tail) return rc;
  describe("exclusive", tail->model.info);
  return rc.with(*tail);
}

}  // namespace polrad::detail::by_name
