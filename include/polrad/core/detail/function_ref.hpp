#pragma once

#include <concepts>
#include <type_traits>

#include <polrad/core/detail/cpp20.hpp>

namespace polrad::detail {

template <class Signature>
class function_ref;

/// A parameter that takes any callable without copying it. Code behind it is compiled once, however
/// many callables it serves.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)> {
 public:
  template <class F>
  requires std::is_invocable_r_v<Result, const F&, Arguments...>
  // NOLINTNEXTLINE(google-explicit-constructor): it stands for the callable.
  function_ref(const F& f)
      : object_(&f), call_([](const void* object, Arguments... arguments) -> Result {
          return (*static_cast<const F*>(object))(arguments...);
        }) {}

  Result operator()(Arguments... arguments) const { return call_(object_, arguments...); }

 private:
  const void* object_;
  Result (*call_)(const void*, Arguments...);
};

}  // namespace polrad::detail
