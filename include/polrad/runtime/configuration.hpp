/// A process and the values of its options. Valid C++17.
#pragma once

#include <initializer_list>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/runtime/array_model.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/option.hpp>

namespace polrad::runtime {

/// `compute`, `unfold`, `sidis`, `elastic`, `integrate` and `generate`.
POLRAD_RUNTIME_API const std::vector<process>& processes();

/// What an option can be given: a truth value, numbers, or text as it would be typed.
class option_value {
 public:
  using variant = std::variant<bool, std::vector<double>, std::vector<std::string>>;

  // NOLINTBEGIN(google-explicit-constructor): it stands for each of these.
  option_value(bool value) : value_(value) {}
  template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
  option_value(Number value) : value_(std::vector{static_cast<double>(value)}) {}
  option_value(std::vector<double> values) : value_(std::move(values)) {}
  option_value(std::initializer_list<double> values) : value_(std::vector(values)) {}
  option_value(std::vector<std::string> texts) : value_(std::move(texts)) {}
  option_value(const std::string& text) : value_(std::vector<std::string>(1, text)) {}
  option_value(std::string_view text) : option_value(std::string(text)) {}
  option_value(const char* text) : option_value(std::string(text)) {}
  // NOLINTEND(google-explicit-constructor)

  const variant& get() const { return value_; }

 private:
  variant value_;
};

/// Options go by the command's names, with or without the dashes in front, and with `-` or `_`
/// inside. Energies are in GeV and angles in degrees. Every member throws `argument_error` for an
/// unknown name.
class configuration {
 public:
  using entry = std::pair<std::string, option_value>;

  /// As in `configuration("compute", {{"target", "d"}, {"beam", 27.6}})`.
  POLRAD_RUNTIME_API explicit configuration(std::string_view process_name = "compute",
                                            const std::vector<entry>& options = {});

  const runtime::process& process() const { return *process_; }

  /// Throws `argument_error` for a value that the option cannot take, and then changes nothing.
  POLRAD_RUNTIME_API configuration& set(std::string_view name, const option_value& value);

  /// A model of your own as the value of an option such as `g1`. Throws `argument_error` if the
  /// option takes none, or other functions than these.
  POLRAD_RUNTIME_API configuration& set_model(std::string_view name, array_model model);

  /// What `set_model` gave an option; null if it has no such value.
  POLRAD_RUNTIME_API const array_model* model(std::string_view name) const;

  /// Returns an option to its default.
  POLRAD_RUNTIME_API configuration& unset(std::string_view name);

  /// The configuration of another process, with those of these options that it has too.
  POLRAD_RUNTIME_API configuration for_process(std::string_view process_name) const;

  /// Whether the process has this option, and whether it was set.
  POLRAD_RUNTIME_API bool has(std::string_view name) const;
  POLRAD_RUNTIME_API bool given(std::string_view name) const;

  /// The value or else the default. Without either, these are false, nothing or empty.
  POLRAD_RUNTIME_API bool flag(std::string_view name) const;
  POLRAD_RUNTIME_API std::optional<double> number(std::string_view name) const;
  POLRAD_RUNTIME_API std::vector<double> numbers(std::string_view name) const;
  POLRAD_RUNTIME_API std::string text(std::string_view name) const;
  POLRAD_RUNTIME_API std::vector<std::string> texts(std::string_view name) const;

  /// Throws `argument_error` for options that exclude each other, or lack one that they need.
  POLRAD_RUNTIME_API void check() const;

  /// Every option that bears on the numbers, defaults included, as it would be typed. Those that
  /// a table's rows decide can be `left_out`.
  POLRAD_RUNTIME_API std::string typed(const std::vector<std::string>& left_out = {}) const;

 private:
  const runtime::process* process_ = nullptr;
  std::map<std::string, std::string>
      given_;  ///< as they would be typed; numbers with commas, names with line breaks
  std::map<std::string, std::shared_ptr<const array_model>> models_;
};

}  // namespace polrad::runtime

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/configuration.hpp>
#endif
