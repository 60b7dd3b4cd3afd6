/// What the names of an unfolding's columns say: their units, and the quantity.
#pragma once

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/column.hpp>
#include <polrad/io/detail/scale.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/point.hpp>

namespace polrad::detail::by_name {

/// What a name such as `G1(P)/F1(P)` or `Apa` stands for; empty if it does not say.
inline std::string quantity_named(std::string_view heading) {
  std::string name = undecorated(canonical(read_scale(heading).name));
  for (std::size_t open = 0; (open = name.find('(')) != name.npos;)
    name.erase(open, std::min(name.find(')', open), name.size() - 1) + 1 - open);
  const std::size_t slash = name.find('/');
  const std::string below = slash == name.npos ? "" : name.substr(slash + 1);
  if (name.starts_with("g1") && below.starts_with("f1")) return "A1";
  if (name.starts_with("apa") && below.starts_with('d')) return "A1";
  if (name.starts_with("sigr") || name.starts_with("sigmar") || name.starts_with("sigmared"))
    return "a reduced cross section";
  using meaning = std::pair<std::string_view, const char*>;
  for (const auto& [start, what] : {meaning{"a1", "A1"},
                                    {"a2", "A2"},
                                    {"apa", "Apar"},
                                    {"a||", "Apar"},
                                    {"ape", "Aperp"},
                                    {"azz", "Azz"},
                                    {"g1", "g1"},
                                    {"g2", "g2"},
                                    {"xg1", "x g1"},
                                    {"xg2", "x g2"},
                                    {"b1", "b1"},
                                    {"f2", "F2"},
                                    {"f1", "F1"},
                                    {"sig", "a cross section"},
                                    {"dsig", "a cross section"},
                                    {"d2sig", "a cross section"},
                                    {"xsec", "a cross section"}}) {
    if (name.starts_with(start)) return below.empty() || below.starts_with('d') ? what : "a ratio";
  }
  return "";
}

/// A column of values with that of their errors.
class measured_columns {
 public:
  /// `k` is 0, or 1 for the second asymmetry. `value` and `error` are the columns' headings with
  /// their units. Throws `argument_error` for a unit that cannot be applied.
  measured_columns(const runtime::configuration& options, std::size_t k, const std::string& value,
                   const std::string& error, std::vector<std::string>& warnings)
      : expected_(expected_of(options, k)),
        scale_(scale_of(value)),
        value_factor_(factor_of(scale_)),
        is_named_(!quantity_named(value).empty()) {
    if (!scale_.cross_section.empty()) check_cross_section(options, value);
    if (const std::string doubt = doubt_about(value); !doubt.empty()) warnings.push_back(doubt);

    using percent = stated_scale::percent;
    const stated_scale spread = error == value ? scale_ : scale_of(error);
    if (spread.is_plain()) {
      error_factor_ = value_factor_;
      if (!scale_.is_plain())
        warnings.push_back(excerpt(error) + " states no unit and is taken in that of " +
                           excerpt(value));
      return;
    }
    error_factor_ = factor_of(spread);
    if (spread.in_percent == percent::no ||
        (spread.in_percent == percent::behind && scale_.in_percent != percent::no)) {
      if (spread.cross_section != scale_.cross_section)
        refuse(error, "it is not the unit of the values");
      return;
    }
    relative_ = true;
    if (error != value && spread.in_percent == percent::behind && options.text("quantity") != "f2")
      refuse(error,
             "it may be a share of the value or an asymmetry in percent; name it %stat or stat_e-2 "
             "with --columns");
  }

  /// A warning if this name of the values contradicts the options; else empty.
  std::string doubt_about(const std::string& name) const {
    const std::string named = quantity_named(name);
    if (named.empty() || named == expected_) return "";
    return "the values are named as " + named + " but are read as " + expected_ +
           "; see --quantity and --measured";
  }

  /// The same for a row's observable, which counts only where the column's own name says nothing.
  std::string doubt_about_row(const std::string& name) const {
    return is_named_ ? "" : doubt_about(name);
  }

  void apply(std::optional<double>& value, std::optional<double>& spread,
             runtime::measured_values& into) const {
    if (value) *value *= value_factor_;
    if (spread) *spread *= error_factor_ * (relative_ ? std::abs(value.value_or(0)) : 1);
    into.cross_section = scale_.cross_section;
    into.per = scale_.per;
  }

 private:
  static std::string expected_of(const runtime::configuration& options, std::size_t k) {
    const std::string quantity = options.text("quantity");
    const std::string measured = options.text("measured");
    if (quantity == "f2") return measured == "uncorrected" ? "F2" : "a cross section";
    if (quantity == "b1") return measured == "uncorrected" ? "b1" : "Azz";
    if (quantity == "apar" || measured == "asymmetry") return k == 0 ? "Apar" : "Aperp";
    if (measured == "uncorrected" && (quantity == "g1" || quantity == "g1g2"))
      return k == 0 ? "g1" : "g2";
    return k == 0 ? "A1" : "A2";
  }

  [[noreturn]] static void refuse(const std::string& heading, const std::string& cause) {
    const std::size_t open = heading.ends_with(']') ? heading.rfind('[') : heading.npos;
    const std::string own =
        open == heading.npos ? ""
                             : excerpt(heading.substr(open + 1, heading.size() - open - 2)) + ' ';
    throw argument_error("cannot use the unit " + own + "in " + excerpt(heading, 48) + ": " +
                         cause);
  }

  static stated_scale scale_of(const std::string& heading) {
    stated_scale scale = read_scale(heading);
    if (!scale.understood)
      refuse(heading,
             "known are %, ppm, a negative power of ten such as e-2, and barns alone, over GeV2, "
             "or over sr and GeV");
    return scale;
  }

  static double factor_of(const stated_scale& scale) {
    return scale.factor * (scale.in_percent == stated_scale::percent::no ? 1 : 0.01);
  }

  void check_cross_section(const runtime::configuration& options,
                           const std::string& heading) const {
    if (expected_ != "a cross section")
      refuse(heading, "the values are read as " + expected_ + ", a plain number; see --quantity");
    for (const auto& [option, own] :
         {std::pair{"cross-section", scale_.cross_section}, {"per", scale_.per}}) {
      if (!own.empty() && options.given(option) && options.text(option) != own)
        refuse(heading, "it contradicts --" + std::string(option) + ' ' + options.text(option));
    }
  }

  std::string expected_;
  stated_scale scale_;
  double value_factor_;
  bool is_named_;
  double error_factor_ = 1;
  bool relative_ = false;  ///< whether the error is a share of the value
};

}  // namespace polrad::detail::by_name
