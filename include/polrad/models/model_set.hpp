#pragma once

#include <algorithm>
#include <array>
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

/// Only a run-time model can be empty.
template <model_input Input>
bool is_filled(const Input& in) {
  if constexpr (requires { in.source.is_empty_model(); }) {
    return !in.source.is_empty_model();
  } else {
    return true;
  }
}

template <class T>
inline constexpr bool is_model_set = false;
template <class... Inputs>
inline constexpr bool is_model_set<model_set<Inputs...>> = true;

/// The type of a set after one more input has been put in its place.
template <class Set, class... New>
struct set_with {
  using type = Set;
};

template <class... Old, model_input Next, class... Rest>
struct set_with<model_set<Old...>, Next, Rest...>
    : set_with<
          std::conditional_t<((Old::place == Next::place) || ...),
                             model_set<std::conditional_t<Old::place == Next::place, Next, Old>...>,
                             model_set<Old..., Next>>,
          Rest...> {};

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

  /// A copy in which the given inputs replace those for the same quantity.
  template <model_input Next, model_input... Rest>
  typename detail::set_with<model_set, Next, Rest...>::type with(const Next& next,
                                                                 const Rest&... rest) const {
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
  static const std::conditional_t<Old::place == Next::place, Next, Old>& newer(const Old& old,
                                                                               const Next& next) {
    return std::get < Old::place == Next::place ? 1 : 0 > (std::tie(old, next));
  }

  std::shared_ptr<const std::tuple<Inputs...>> inputs_;
};

template <class T>
concept models_policy = detail::is_model_set<T>;

}  // namespace polrad
