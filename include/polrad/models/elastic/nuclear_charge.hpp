#pragma once

#include <variant>

#include <polrad/models/elastic/helm.hpp>
#include <polrad/models/elastic/shell_model.hpp>

namespace polrad::models {

/// The charge form factor that suits a nucleus: `elastic_shell_model` up to Z = 8, and
/// `elastic_helm` above.
class elastic_nuclear_charge : public detail::formula<elastic_nuclear_charge> {
  using choice = std::variant<elastic_shell_model, elastic_helm>;

 public:
  elastic_nuclear_charge(int z, int a)
      : chosen_(z <= 8 ? choice(elastic_shell_model(z, a)) : choice(elastic_helm(z, a))) {}

  template <number T>
  basic_form_factors<T> evaluate(const T& q2) const {
    return std::visit([&q2](const auto& source) { return source.evaluate(q2); }, chosen_);
  }

  model_info info() const {
    return std::visit([](const auto& source) { return source.info(); }, chosen_);
  }

 private:
  choice chosen_;
};

}  // namespace polrad::models
