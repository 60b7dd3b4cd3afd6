/// The options `cross-section` and `per`.
#pragma once

#include <array>
#include <string>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/choice.hpp>
#include <polrad/runtime/detail/point_variables.hpp>

namespace polrad::detail::by_name {

class cross_section_units {
 public:
  explicit cross_section_units(const runtime::configuration& options) {
    if (options.has("per")) *this = with(options.text("cross-section"), options.text("per"));
  }

  /// An empty name leaves that choice as it is. Throws `argument_error` for an unknown one.
  cross_section_units with(const std::string& form, const std::string& per) const {
    constexpr std::array<choice<cross_section_form>, 3> forms{
        {{"dxdy", cross_section_form::dxdy},
         {"dxdq2", cross_section_form::dxdq2},
         {"domega-de", cross_section_form::domega_de}}};
    constexpr std::array<choice<bool>, 2> wholes{{{"nucleon", false}, {"nucleus", true}}};
    cross_section_units other = *this;
    if (!form.empty()) other.form_ = chosen("cross-section", form, forms);
    if (!per.empty()) other.per_nucleus_ = chosen("per", per, wholes);
    return other;
  }

  cross_section_form form() const { return form_; }

  bool are_usual() const { return form_ == cross_section_form::dxdy && !per_nucleus_; }

  /// What turns d²σ/dxdy per nucleon into these units.
  double factor(const located_point& at, double nucleons) const {
    return cross_section_factor(at.beams, at.point, form_) * (per_nucleus_ ? nucleons : 1);
  }

  /// Such as "d2sigma/dxdy in nb per nucleon", with `further` after the lepton's variables.
  std::string in_words(const std::string& numerator, const std::string& further) const {
    constexpr std::array variables{"dxdy", "dxdQ2", "dOmegadEprime"};
    constexpr std::array units{"nb", "nb/GeV2", "nb/(sr GeV)"};
    const auto k = static_cast<std::size_t>(form_);
    return numerator + variables[k] + further + " in " + units[k] +
           (per_nucleus_ ? " per nucleus" : " per nucleon");
  }

 private:
  cross_section_form form_ = cross_section_form::dxdy;
  bool per_nucleus_ = false;
};

}  // namespace polrad::detail::by_name
