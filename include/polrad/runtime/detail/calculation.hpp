/// A process that works point by point, for every target and hadron that its rows name.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/detail/bin_engine.hpp>
#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/inclusive_engine.hpp>
#include <polrad/runtime/detail/peak_engine.hpp>
#include <polrad/runtime/detail/spectrum_marker.hpp>

namespace polrad::detail::by_name {

/// A new process needs a line here, and its options in options.hpp. `shown` is the spin of a target
/// whose columns it should have, if not its own.
inline std::unique_ptr<engine> make_engine(const runtime::configuration& options,
                                           std::optional<spin> shown, const model_change& change) {
  const std::string& process = options.process().name;
  if (process == "compute") return std::make_unique<inclusive_engine>(options, shown, change);
  if (process == "sidis") {
    std::unique_ptr<engine> made = make_hadron_engine(options);
    made->nucleons = find_target_choice(options.text("target")).nucleons;
    return made;
  }
  if (process == "elastic") return std::make_unique<peak_engine>(options, shown);
  if (process == "integrate") return std::make_unique<bin_engine>(options, shown);
  throw argument_error("a calculator works point by point; " + process + " needs " +
                       (process == "unfold" ? "an unfolder" : "a generator"));
}

class calculation {
 public:
  calculation(const runtime::configuration& given,
              const std::vector<runtime::stated_option>& stated, model_change change = {})
      : options(with_target_of_cell(with_stated(given, stated))),
        beams_(options),
        units_(options),
        change_(std::move(change)) {
    options.check();
    if (options.has("electroweak") &&
        (options.flag("electroweak") || options.flag("charged-current")) &&
        !options.given("models"))
      options.set("models", "grv94");
    const runtime::configuration first_row = with_stated(options, stated, {"target", "hadron"});
    const bool by_row =
        std::any_of(stated.begin(), stated.end(), [](const runtime::stated_option& each) {
          return each.name == "target" && each.row_by_row;
        });
    shown_ = by_row ? std::optional(spin::one) : std::nullopt;
    first_ = make_variant(first_row);
    if (key_of(options, {}) == key_of(first_row, {})) usual_ = &first_;
    first_key_ = key_of(first_row, {});

    if (first_.process->panels) options.set("panels", *first_.process->panels);
    columns = std::make_shared<const std::vector<std::string>>(
        with_point_columns(first_.process->columns));
    threads = static_cast<unsigned>(options.number("threads").value_or(0));
    if (by_row)
      notes.push_back(
          {"target", "that of each row; these models are those of " + first_row.text("target")});
    notes.insert(notes.end(), first_.process->notes.begin(), first_.process->notes.end());
  }

  calculation(const calculation&) = delete;
  calculation& operator=(const calculation&) = delete;

  runtime::result evaluate(const runtime::row& given) const {
    runtime::result found(columns);
    const variant& named = given.problem.empty() ? variant_for(given.at) : first_;
    const variant& own = named.process ? named : first_;
    if (!own.other_columns) {
      fill(own, named.problem, given, found);
      return found;
    }
    runtime::result whole(own.other_columns);
    fill(own, named.problem, given, whole);
    for (std::size_t k = 0; k < columns->size(); ++k) found.cells[k] = whole.find((*columns)[k]);
    found.status = whole.status;
    found.message = std::move(whole.message);
    found.warnings = std::move(whole.warnings);
    return found;
  }

  std::vector<runtime::result> evaluate(std::vector<runtime::point> points) const {
    spectrum_marker marker(options);
    for (runtime::point& each : points) marker.mark(each);
    std::vector<runtime::result> results(points.size(), runtime::result(columns));
    parallel_for(points.size(), threads,
                 [&](std::size_t i) { results[i] = evaluate(runtime::row{points[i]}); });
    return results;
  }

  runtime::configuration options;
  runtime::result::column_names columns;
  std::vector<runtime::note> notes;
  unsigned threads;

 private:
  /// The process for one target and hadron, or why there is none.
  struct variant {
    std::unique_ptr<engine> process{};
    std::string problem{};
    /// If they are not those of the first, as for a compound among single nuclei.
    runtime::result::column_names other_columns{};
  };
  using key = std::pair<std::string, std::string>;

  /// If there is a `problem`, the row's own process could not be made.
  void fill(const variant& own, const std::string& problem, const runtime::row& given,
            runtime::result& into) const {
    const engine& process = *own.process;
    if (process.takes_settings) {
      process.evaluate(given.at, nullptr, into);
      beams_.with_beams(given, into, [&](const beam& beams) {
        if (!problem.empty()) throw argument_error(problem);
        process.evaluate_setting(given.at, beams, into);
      });
      return;
    }
    std::optional<located_point> at = beams_.locate(given, into, process.whole_mass);
    if (at && !problem.empty()) {
      experiment::refuse(given, problem, into);
      at.reset();
    }
    process.evaluate(given.at, at ? &at->point : nullptr, into);
    if (!at || units_.are_usual()) return;
    const double factor = units_.factor(*at, process.nucleons);
    for (const std::size_t k : process.cross_sections) {
      if (std::optional<double>& cell = into.cells[k]) *cell *= factor;
    }
  }

  static key key_of(const runtime::configuration& chosen_options, const runtime::point& at) {
    const auto either = [&](const std::string& own, const char* name) {
      return !own.empty() || !chosen_options.has(name) ? own : chosen_options.text(name);
    };
    return {either(at.target, "target"), either(at.hadron, "hadron")};
  }

  variant make_variant(const runtime::configuration& own) const {
    return {make_engine(own, shown_, change_)};
  }

  /// Each is made when a row first asks for it.
  const variant& variant_for(const runtime::point& at) const {
    if (usual_ != nullptr && at.target.empty() && at.hadron.empty()) return *usual_;
    const key wanted = key_of(options, at);
    if (wanted == first_key_) return first_;

    const std::scoped_lock lock(mutex_);
    if (const auto known = others_.find(wanted); known != others_.end()) return known->second;
    if (others_.size() == most_variants) return too_many_;
    variant& made = others_[wanted];
    try {
      runtime::configuration own = options;
      own.set("target", wanted.first);
      if (!wanted.second.empty()) own.set("hadron", wanted.second);
      made = make_variant(own);
      if (made.process->columns != first_.process->columns)
        made.other_columns = std::make_shared<const std::vector<std::string>>(
            with_point_columns(made.process->columns));
    } catch (const error& cause) {
      made.problem = cause.what();
    }
    return made;
  }

  static constexpr std::size_t most_variants = 200;

  experiment beams_;
  cross_section_units units_;
  model_change change_;
  std::optional<spin> shown_;
  variant first_;
  key first_key_;
  const variant* usual_ = nullptr;  ///< that of the options, if it is the first
  variant too_many_{.problem =
                        "the rows name more than " + std::to_string(most_variants) + " targets"};
  mutable std::mutex mutex_;
  mutable std::map<key, variant> others_;
};

}  // namespace polrad::detail::by_name
