/// The definitions of <polrad/runtime/configuration.hpp>.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/option_values.hpp>
#include <polrad/runtime/detail/options.hpp>

namespace polrad::detail::by_name {

/// Null if there is none.
inline const runtime::option* find_option(const runtime::process& of, std::string_view name) {
  if (name.starts_with("--")) name.remove_prefix(2);
  const auto same = [](char own, char typed) { return own == (typed == '_' ? '-' : typed); };
  for (const runtime::option& each : of.options) {
    if (std::equal(each.name.begin(), each.name.end(), name.begin(), name.end(), same))
      return &each;
  }
  return nullptr;
}

inline const runtime::option& option_named(const runtime::process& of, std::string_view name) {
  if (const runtime::option* found = find_option(of, name)) return *found;
  throw argument_error(of.name + " has no option " + excerpt(name));
}

/// `condition` is a flag, or an option and its value.
inline bool holds_in(const runtime::configuration& options, const std::string& condition) {
  if (condition.empty()) return true;
  constexpr std::string_view either = " or --";
  if (const std::size_t split = condition.find(either); split != std::string::npos)
    return options.flag(condition.substr(0, split)) ||
           options.flag(condition.substr(split + either.size()));
  const std::size_t space = condition.find(' ');
  if (space == std::string::npos) return options.flag(condition);
  return options.text(condition.substr(0, space)) == condition.substr(space + 1);
}

inline void check_functions(const runtime::option& which, const runtime::array_model& model) {
  if (which.functions.empty()) refuse_value(which, "it takes no functions");
  const std::string known = "it takes the functions " + joined_by(", ", which.functions);
  if (which.name == "structure-functions" || which.name == "exclusive") {
    if (!model.joint || !model.functions.empty())
      refuse_value(which, known + ", as one joint function");
    return;
  }
  if (model.joint) refuse_value(which, known + "; not a joint one");
  if (model.functions.empty()) refuse_value(which, known + "; the model has none");
  for (const auto& [name, function] : model.functions) {
    if (std::count(which.functions.begin(), which.functions.end(), name) == 0)
      refuse_value(which, known + "; not " + excerpt(name));
    if (!function) refuse_value(which, "the function " + name + " is empty");
  }
  if ((which.name == "r" || which.name == "g1") && model.functions.size() > 1)
    refuse_value(which, "give either " + joined_by(" or ", which.functions));
}

[[noreturn]] inline void refuse_without(const runtime::process& of, const std::string& condition) {
  std::vector<std::string> names;
  for (const runtime::option& each : of.options) {
    if (each.needs == condition) names.push_back("--" + each.name);
  }
  throw argument_error(
      (names.size() > 2 ? "each of " + joined_by(", ", names) : joined_by(" and ", names)) +
      (names.size() == 2 ? " need --" : " needs --") + condition);
}

}  // namespace polrad::detail::by_name

namespace polrad::runtime {

POLRAD_RUNTIME_API const std::vector<process>& processes() {
  using namespace detail::by_name;
  static const std::vector<process> all{compute_process(), unfold_process(),    sidis_process(),
                                        elastic_process(), integrate_process(), generate_process()};
  return all;
}

POLRAD_RUNTIME_API configuration::configuration(std::string_view process_name,
                                                const std::vector<entry>& options) {
  std::vector<std::string> known;
  for (const runtime::process& each : processes()) {
    if (each.name == process_name) process_ = &each;
    known.push_back(each.name);
  }
  if (process_ == nullptr) {
    throw argument_error("there is no process " + detail::excerpt(process_name) +
                         "; this version has " + detail::by_name::joined_by(", ", known));
  }
  for (const auto& [name, value] : options) set(name, value);
}

POLRAD_RUNTIME_API configuration& configuration::set(std::string_view name,
                                                     const option_value& value) {
  const option& which = detail::by_name::option_named(*process_, name);
  std::string kept = detail::by_name::kept_value(which, value.get());
  if (kept.empty()) return unset(name);
  given_[which.name] = std::move(kept);
  models_.erase(which.name);
  return *this;
}

POLRAD_RUNTIME_API configuration& configuration::set_model(std::string_view name,
                                                           array_model model) {
  const option& which = detail::by_name::option_named(*process_, name);
  detail::by_name::check_functions(which, model);
  given_[which.name] = "own:" + model.name;
  models_[which.name] = std::make_shared<const array_model>(std::move(model));
  return *this;
}

POLRAD_RUNTIME_API const array_model* configuration::model(std::string_view name) const {
  const auto own = models_.find(detail::by_name::option_named(*process_, name).name);
  return own != models_.end() ? own->second.get() : nullptr;
}

POLRAD_RUNTIME_API configuration& configuration::unset(std::string_view name) {
  const option& which = detail::by_name::option_named(*process_, name);
  given_.erase(which.name);
  models_.erase(which.name);
  return *this;
}

POLRAD_RUNTIME_API configuration configuration::for_process(std::string_view process_name) const {
  configuration other(process_name);
  for (const auto& [name, value] : given_) {
    if (other.has(name)) other.given_[name] = value;
  }
  other.models_ = models_;
  return other;
}

POLRAD_RUNTIME_API bool configuration::has(std::string_view name) const {
  return detail::by_name::find_option(*process_, name) != nullptr;
}

POLRAD_RUNTIME_API bool configuration::given(std::string_view name) const {
  return given_.contains(detail::by_name::option_named(*process_, name).name);
}

POLRAD_RUNTIME_API std::string configuration::text(std::string_view name) const {
  const option& which = detail::by_name::option_named(*process_, name);
  const auto own = given_.find(which.name);
  return own != given_.end() ? own->second : which.default_value;
}

POLRAD_RUNTIME_API std::vector<std::string> configuration::texts(std::string_view name) const {
  return detail::by_name::split_at('\n', text(name));
}

POLRAD_RUNTIME_API bool configuration::flag(std::string_view name) const {
  const option& which = detail::by_name::option_named(*process_, name);
  if (which.kind != option_kind::flag) detail::by_name::refuse_value(which, "it is no flag");
  return given(name);
}

POLRAD_RUNTIME_API std::vector<double> configuration::numbers(std::string_view name) const {
  const std::string kept = text(name);
  if (kept.empty()) return {};
  return detail::by_name::numbers_in(detail::by_name::option_named(*process_, name), kept);
}

POLRAD_RUNTIME_API std::optional<double> configuration::number(std::string_view name) const {
  const std::string kept = text(name);
  if (kept.empty()) return std::nullopt;
  return detail::by_name::number_in(detail::by_name::option_named(*process_, name), kept);
}

POLRAD_RUNTIME_API void configuration::check() const {
  for (const option& each : process_->options) {
    if (!given(each.name)) continue;
    for (const std::string& other : each.excludes) {
      if (!given(other)) continue;
      throw argument_error("--" + each.name + " excludes " +
                           (other == "points" ? "a table" : "--" + other));
    }
    if (text(each.name) != each.default_value && !detail::by_name::holds_in(*this, each.needs))
      detail::by_name::refuse_without(*process_, each.needs);
  }
}

POLRAD_RUNTIME_API std::string configuration::typed(
    const std::vector<std::string>& left_out) const {
  std::vector<std::string> excluded = left_out;
  for (const option& each : process_->options) {
    if (given(each.name))
      excluded.insert(excluded.end(), each.excludes.begin(), each.excludes.end());
  }
  std::vector<std::string> words;
  for (const option& each : process_->options) {
    const std::string value = text(each.name);
    const bool idle = std::count(excluded.begin(), excluded.end(), each.name) > 0 ||
                      !detail::by_name::holds_in(*this, each.needs);
    const bool shown = each.record == recorded::always ||
                       (each.record == recorded::if_changed && value != each.default_value);
    if (value.empty() || idle || !shown) continue;
    words.push_back("--" + each.name);
    if (each.kind != option_kind::flag) words.push_back(detail::by_name::typed_value(each, value));
  }
  return detail::by_name::joined_by(" ", words);
}

}  // namespace polrad::runtime
