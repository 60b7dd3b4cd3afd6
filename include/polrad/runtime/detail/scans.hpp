/// Points that the options themselves give.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/detail/hadron_variables.hpp>
#include <polrad/runtime/detail/point_variables.hpp>
#include <polrad/runtime/detail/presets.hpp>
#include <polrad/runtime/detail/target_names.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

/// The values of one variable.
struct scan_axis {
  std::optional<double> runtime::point::*variable;
  std::vector<double> values;
};

/// Every combination of a value of the first variable with one of the second, or else their pairs.
class scan final : public runtime::table {
 public:
  scan(scan_axis first, scan_axis second, bool paired, std::string description)
      : first_(std::move(first)),
        second_(std::move(second)),
        paired_(paired),
        description_(std::move(description)) {}

  bool next(runtime::row& into) override {
    if (done_ == size()) return false;
    into = {};
    into.at.*first_.variable = first_.values[paired_ ? done_ : done_ / second_.values.size()];
    into.at.*second_.variable = second_.values[done_ % second_.values.size()];
    ++done_;
    return true;
  }

  std::optional<double> fraction_done() const override {
    return static_cast<double>(done_) / static_cast<double>(size());
  }

  runtime::table_description describe() const override { return {description_}; }

 private:
  std::size_t size() const { return first_.values.size() * (paired_ ? 1 : second_.values.size()); }

  scan_axis first_;
  scan_axis second_;
  bool paired_;
  std::string description_;
  std::size_t done_ = 0;
};

inline std::unique_ptr<runtime::table> open_preset(const runtime::configuration& options) {
  const std::string name = options.text("preset");
  const preset bins = chosen("preset", name, presets)(plain_target_name(options.text("target")));
  scan_axis first{&runtime::point::x, {}};
  scan_axis second{bins.by_q2 ? &runtime::point::q2 : &runtime::point::y, {}};
  for (const auto& [x, other] : bins.points) {
    first.values.push_back(x);
    second.values.push_back(other);
  }
  return std::make_unique<scan>(first, second, true, "--preset " + name + ": " + bins.source);
}

/// The lists among the options.
inline std::vector<point_variable> scanned_variables(const runtime::configuration& options) {
  std::vector<point_variable> found;
  for (const named_variable& each : named_variables) {
    if (options.has(each.option) && options.given(each.option)) found.push_back(each.variable);
  }
  return found;
}

inline std::unique_ptr<runtime::table> open_scan(const runtime::configuration& options) {
  const std::vector<point_variable> pair = scanned_variables(options);
  const bool on_peak = options.has("w2-cut");
  if (on_peak && pair.empty())
    throw argument_error("give the points: a table file (- for standard input), --theta or --q2");
  if (on_peak && !options.given("w2-cut")) throw argument_error("no cut: give --w2-cut");
  if (!on_peak &&
      (pair.size() != 2 || !fix_a_point(pair[0], pair[1], options.number("target-beam") == 0))) {
    throw argument_error(
        "give the points in one way: a table file (- for standard input), or two of --x, --y, "
        "--q2, --w, --w2, --nu, --eprime and --theta that fix a point");
  }
  std::vector<std::string> words;
  const auto axis = [&](const named_variable& which) {
    scan_axis made{which.member, options.numbers(which.option)};
    words.push_back("--" + std::string(which.option));
    for (const double value : made.values) words.push_back(exact_text(value));
    return made;
  };
  scan_axis first = axis(named(pair[0]));
  scan_axis second = on_peak ? scan_axis{&runtime::point::w2_cut, options.numbers("w2-cut")}
                             : axis(named(pair[1]));
  return std::make_unique<scan>(std::move(first), std::move(second), false, joined_by(" ", words));
}

/// One row without limits of its own, so that those of the options apply.
inline std::unique_ptr<runtime::table> open_one_bin(const runtime::configuration& options) {
  class one_row final : public runtime::table {
   public:
    bool next(runtime::row& /*into*/) override { return !std::exchange(done_, true); }
    runtime::table_description describe() const override { return {"the region of the options"}; }

   private:
    bool done_ = false;
  };
  if (!options.given("x-range") && !options.given("q2-range"))
    throw argument_error(
        "give the bins: a table file (- for standard input), or --x-range or --q2-range");
  if (!options.given("beam")) throw argument_error("no beam energy: give --beam");
  return std::make_unique<one_row>();
}

/// Repeats each point for every value of a list. The points' own, if they have one, is set aside.
class each_value final : public runtime::table {
 public:
  each_value(std::unique_ptr<runtime::table> points, const hadron_variable& variable,
             std::vector<double> values)
      : points_(std::move(points)), variable_(variable), values_(std::move(values)) {}

  bool next(runtime::row& into) override {
    if (index_ == 0 && !points_->next(current_)) return false;
    into = current_;
    if (into.at.*variable_.member)
      into.warnings.push_back(variable_.options_in_words() + " overrides the column " +
                              variable_.column);
    into.at.*variable_.member = values_[index_];
    index_ = (index_ + 1) % values_.size();
    return true;
  }

  std::optional<double> fraction_done() const override { return points_->fraction_done(); }
  runtime::table_description describe() const override { return points_->describe(); }

 private:
  std::unique_ptr<runtime::table> points_;
  hadron_variable variable_;
  std::vector<double> values_;
  runtime::row current_;
  std::size_t index_ = 0;
};

}  // namespace polrad::detail::by_name
