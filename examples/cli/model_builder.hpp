// What the entries of the catalogue work on.
#pragma once

#include <optional>
#include <string>

#include <polrad/models/runtime.hpp>

#include "target.hpp"

namespace polrad::cli {

/// A run-time model that keeps its declarations. Models are combined in this form, so that each
/// formula and each way to combine them is compiled once.
template <class Erased>
struct declared : Erased {
  template <class Model>
  POLRAD_COLD static declared of(const Model& source) {
    return {Erased::of(source), source.info()};
  }

  const model_info& info() const { return declarations; }

  model_info declarations;
};

using any_function = declared<detail::any_function>;
using any_partons = declared<detail::any_partons>;

/// The set of models for a target, while it is put together.
struct model_builder {
  any_target target;
  std::optional<double> fermi_momentum{};  ///< GeV, if the user gave one.
  std::string argument{};                  ///< The file or LHAPDF set of the current option.
  runtime_model_set models = to_runtime(model_set<>());

  /// `role` is `polrad::f2`, `polrad::elastic` or the like.
  template <class Role, class Erased>
  POLRAD_COLD void put(Role role, const declared<Erased>& source) {
    models = models.with(role(static_cast<const Erased&>(source), source.info()));
  }
};

}  // namespace polrad::cli
