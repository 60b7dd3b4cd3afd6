#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/models/inputs.hpp>

namespace polrad {

/// One line of a model set's description.
struct model_description {
  std::string quantity;  ///< such as "F2" or "A1"
  model_info info;
};

template <model_input... Inputs>
class model_set;

namespace detail {

/// Whether an input can hold any model.
template <class Input>
concept erased_input = requires(const Input& in) {
  in.source.is_empty_model();
};

/// Only a run-time model can be empty.
template <model_input Input>
bool is_filled(const Input& in) {
  if constexpr (erased_input<Input>) {
    return !in.source.is_empty_model();
  } else {
    return true;
  }
}

template <class T>
inline constexpr bool is_model_set = false;
template <class... Inputs>
inline constexpr bool is_model_set<model_set<Inputs...>> = true;

/// What stands in the place of `Old` after `Next` has been put in. A run-time place stays one.
template <model_input Old, model_input Next>
using replaced_input =
    std::conditional_t<Old::place == Next::place && !erased_input<Old>, Next, Old>;

/// `in` as the type `Input`, which is its own or a run-time one.
template <model_input Input, model_input Given>
Input converted(const Given& in) {
  if constexpr (std::same_as<Input, Given>) {
    return in;
  } else {
    return {decltype(Input::source)::of(in.source), in.info, in.indirect, in.over_f1};
  }
}

/// The type of a set after more inputs have been put in their places.
template <class Set, class... New>
struct set_with {
  using type = Set;
};
template <class... Old, model_input Next, class... Rest>
struct set_with<model_set<Old...>, Next, Rest...>
    : set_with<std::conditional_t<((Old::place == Next::place) || ...),
                                  model_set<replaced_input<Old, Next>...>, model_set<Old..., Next>>,
               Rest...> {};

/// The type of a calculator's set after `Other` has been given in place of `Set`.
template <class Set, class Other>
using replaced_set = std::conditional_t<std::convertible_to<Other, Set>, Set, Other>;

/// The library's access to the inputs of a set.
struct inputs {
  template <slot Slot, class... Inputs>
  static constexpr std::size_t count(const model_set<Inputs...>* /*set*/) {
    return ((Inputs::place == Slot ? 1U : 0U) + ... + 0U);
  }

  template <slot Slot, class... Inputs>
  static const auto& get(const model_set<Inputs...>& set) {
    constexpr std::size_t index = [] {
      constexpr std::array places{Inputs::place...};
      return static_cast<std::size_t>(std::find(places.begin(), places.end(), Slot) -
                                      places.begin());
    }();
    return std::get<index>(*set.inputs_);
  }
};

/// Whether a type of set has a place for the slot.
template <class Set, slot Slot>
inline constexpr bool has_slot = inputs::count<Slot>(static_cast<const Set*>(nullptr)) > 0;

/// Whether a set holds a model there.
template <slot Slot, class Set>
bool holds(const Set& set) {
  if constexpr (has_slot<Set, Slot>) {
    return is_filled(inputs::get<Slot>(set));
  } else {
    return false;
  }
}

}  // namespace detail

/// The models of one calculation, such as `model_set(f2(...), r_ratio(...))`. Most programs start
/// from a built-in set like `polrad20(target)` and replace some of it.
template <model_input... Inputs>
class model_set {
 public:
  POLRAD_COLD explicit model_set(const Inputs&... inputs)
      : inputs_(std::make_shared<const std::tuple<Inputs...>>(inputs...)) {
    static_assert(
        ((detail::inputs::count<Inputs::place>(static_cast<model_set*>(nullptr)) == 1) && ...),
        "A model set takes each quantity once; F1 and R, or g1 and A1, count as one.");
  }

  /// Any set converts to a `runtime_model_set`.
  template <model_input... Others>
  requires(sizeof...(Inputs) == detail::slot_count && (detail::erased_input<Inputs> && ...))
      // NOLINTNEXTLINE(google-explicit-constructor): nothing is lost, as with std::function.
      POLRAD_COLD model_set(const model_set<Others...>& other)
      : model_set(taken_from<Inputs>(other)...) {}

  /// A copy in which the given inputs replace those for the same quantity.
  template <model_input Next, model_input... Rest>
  typename detail::set_with<model_set, Next, Rest...>::type with(const Next& next,
                                                                 const Rest&... rest) const {
    static_assert(((Next::place != Rest::place) && ...),
                  "with takes each quantity once; F1 and R, or g1 and A1, count as one.");
    using result = typename detail::set_with<model_set, Next>::type;
    if constexpr (sizeof...(Rest) > 0) {
      return with(next).with(rest...);
    } else if constexpr (detail::has_slot<model_set, Next::place>) {
      return result(newer(std::get<Inputs>(*inputs_), next)...);
    } else {
      return result(std::get<Inputs>(*inputs_)..., next);
    }
  }

  std::vector<model_description> describe() const {
    std::vector<model_description> lines;
    const auto add = [&lines](const auto& in) {
      if (detail::is_filled(in)) lines.push_back({in.quantity(), *in.info});
    };
    (add(std::get<Inputs>(*inputs_)), ...);
    return lines;
  }

 private:
  friend struct detail::inputs;

  template <class Old, class Next>
  static detail::replaced_input<Old, Next> newer(const Old& old, const Next& next) {
    if constexpr (Old::place == Next::place) {
      return detail::converted<detail::replaced_input<Old, Next>>(next);
    } else {
      return old;
    }
  }

  template <class Input, class Set>
  static Input taken_from(const Set& set) {
    if constexpr (detail::has_slot<Set, Input::place>) {
      return detail::converted<Input>(detail::inputs::get<Input::place>(set));
    } else {
      return {};
    }
  }

  std::shared_ptr<const std::tuple<Inputs...>> inputs_;
};

template <class T>
concept models_policy = detail::is_model_set<T>;

}  // namespace polrad
