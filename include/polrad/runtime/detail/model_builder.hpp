/// What the entries of the catalogue work on.
#pragma once

#include <optional>
#include <string>

#include <polrad/models/runtime.hpp>
#include <polrad/runtime/detail/target_names.hpp>

namespace polrad::detail::by_name {

/// The set of models for a target, while it is put together.
struct model_builder {
  any_target target;
  std::optional<double> fermi_momentum{};  ///< GeV, if the user gave one
  std::string argument{};                  ///< the file or LHAPDF set of the current option
  runtime_model_set models = to_runtime(model_set<>());

  nucleus<spin::half> content() const { return content_of(target); }

  /// `role` is `polrad::f2`, `polrad::densities` or the like. Models come in their run-time form,
  /// so that the set's code is compiled once.
  template <class Role, class Value>
  POLRAD_COLD void put(Role role, const runtime_model<Value>& source) {
    models = models.with(role(source));
  }

  /// For a model of Q², with `Erased` as its run-time form.
  template <class Erased, class Role, class Model>
  POLRAD_COLD void put_as(Role role, const Model& source, const model_info& info) {
    models = models.with(role(Erased::of(source), info));
  }
};

}  // namespace polrad::detail::by_name
