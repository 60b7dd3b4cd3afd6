#pragma once

#include <polrad/models/detail/call.hpp>
#include <polrad/models/model.hpp>

namespace polrad::models {

/// The form factors of a free neutron, from a model of both nucleons such as `nucleons_ye`.
template <q2_model<nucleon_form_factors> Nucleons>
struct elastic_neutron : detail::formula<elastic_neutron<Nucleons>> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    const basic_nucleon_form_factors<T> both =
        detail::call<basic_nucleon_form_factors>(Nucleons{}, q2);
    return {both.neutron.charge, both.neutron.magnetic};
  }

  static model_info info() { return detail::of_neutron(detail::info_of(Nucleons{})); }
};

}  // namespace polrad::models
