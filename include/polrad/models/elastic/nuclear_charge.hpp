#pragma once

#include <variant>

#include <polrad/models/elastic/helm.hpp>
#include <polrad/models/elastic/shell_model.hpp>

namespace polrad::models {

/// The charge form factor that suits a nucleus: `shell_model` up to Z = 8, and `helm` above.
class nuclear_charge : public detail::formula<nuclear_charge> {
  using choice = std::variant<shell_model, helm>;

 public:
  nuclear_charge(int z, int a) : chosen_(z <= 8 ? choice(shell_model(z, a)) : choice(helm(z, a))) {}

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
