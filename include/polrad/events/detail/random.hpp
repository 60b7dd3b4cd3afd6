#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include <polrad/numerics/detail/inline.hpp>

namespace polrad::detail {

/// Philox4x32-10 of Salmon, Moraes, Dror and Shaw, SC11 (2011): random bits as a function of a
/// counter and a key, so that any thread can make any of them. Boost 1.74 has no such generator.
POLRAD_INLINE std::array<std::uint32_t, 4> philox(std::array<std::uint32_t, 4> counter,
                                                  std::uint64_t key) {
  auto first = static_cast<std::uint32_t>(key);
  auto second = static_cast<std::uint32_t>(key >> 32);
#pragma GCC unroll 10
  for (int round = 0; round < 10; ++round) {
    const std::uint64_t a = std::uint64_t{0xD2511F53} * counter[0];
    const std::uint64_t b = std::uint64_t{0xCD9E8D57} * counter[2];
    counter = {
        static_cast<std::uint32_t>(b >> 32) ^ counter[1] ^ first, static_cast<std::uint32_t>(b),
        static_cast<std::uint32_t>(a >> 32) ^ counter[3] ^ second, static_cast<std::uint32_t>(a)};
    first += 0x9E3779B9;
    second += 0xBB67AE85;
  }
  return counter;
}

/// What random numbers are for. No two purposes share any.
enum class purpose : std::uint32_t { probe, ceiling, cross_section, event, afterburner };

/// The random numbers of one try, by its purpose and its two numbers.
class random_stream {
 public:
  random_stream(std::uint64_t seed, purpose use, std::uint64_t number, std::uint32_t attempt = 0)
      : seed_(seed),
        counter_{static_cast<std::uint32_t>(number), static_cast<std::uint32_t>(number >> 32),
                 attempt, static_cast<std::uint32_t>(use) << 16} {}

  std::uint32_t bits() {
    if (next_ == words_.size()) {
      words_ = philox(counter_, seed_);
      ++counter_[3];
      next_ = 0;
    }
    return words_[next_++];
  }

  std::uint64_t long_bits() {
    const std::uint64_t high = bits();
    return high << 32 | bits();
  }

  /// Strictly between 0 and 1, in steps of 2⁻³² or 2⁻⁵².
  double uniform() { return (bits() + 0.5) * 0x1p-32; }
  double fine_uniform() { return (static_cast<double>(long_bits() >> 12) + 0.5) * 0x1p-52; }

 private:
  std::uint64_t seed_;
  std::array<std::uint32_t, 4> counter_;
  std::array<std::uint32_t, 4> words_{};
  std::size_t next_ = words_.size();
};

}  // namespace polrad::detail
