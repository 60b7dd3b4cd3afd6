#pragma once

#include <atomic>
#include <concepts>
#include <cstddef>
#include <memory>
#include <vector>

#include <polrad/core/detail/cpp20.hpp>

namespace polrad::detail {

/// Elements that are built when they are first needed, by any thread. Two threads may build the
/// same one, and the first to finish is kept: so an element must depend on nothing but its index.
template <std::move_constructible T>
class lazy_array {
 public:
  explicit lazy_array(std::size_t size) : elements_(size) {}
  lazy_array(const lazy_array&) = delete;
  lazy_array& operator=(const lazy_array&) = delete;
  ~lazy_array() {
    for (const std::atomic<const T*>& each : elements_) delete each.load();
  }

  template <std::invocable Build>
  const T& at(std::size_t index, const Build& build) const {
    const T* known = elements_[index].load(std::memory_order_acquire);
    return known != nullptr ? *known : keep(index, build);
  }

 private:
  template <std::invocable Build>
  [[gnu::noinline]] const T& keep(std::size_t index, const Build& build) const {
    auto built = std::make_unique<const T>(build());
    const T* known = nullptr;
    return elements_[index].compare_exchange_strong(known, built.get()) ? *built.release() : *known;
  }

  mutable std::vector<std::atomic<const T*>> elements_;
};

}  // namespace polrad::detail
