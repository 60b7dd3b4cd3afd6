#pragma once

#include <array>
#include <concepts>
#include <cstddef>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/inline.hpp>
#include <polrad/numerics/detail/packet_math.hpp>

// GCC 12 takes the placeholder operands of its own AVX-512 intrinsics for uninitialised variables.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

namespace polrad {
namespace detail {
struct lanes;
}

/// A few numbers that go through a formula together, in SIMD registers. A formula written for
/// `double` serves a batch unchanged, and `array()` opens it to every function of Eigen.
///
/// The four operations use the compiler's vector type: as Eigen expressions, the thousands of them
/// in a kernel exceed the inliner's limits and run four times slower.
class batch {
  using packet = detail::packet;

 public:
  /// The number of lanes. It depends on the instruction set, and may change between releases.
  static constexpr std::size_t size = sizeof(packet) > 16 ? 8 : 4;
  using array_type = Eigen::Array<double, size, 1>;

  batch() = default;

  /// The same value in every lane.
  // NOLINTNEXTLINE(google-explicit-constructor): constants in a formula convert by themselves.
  POLRAD_INLINE batch(double value) {
#pragma GCC unroll 4
    for (packet& each : packets_) each = value - packet{};
  }

  /// From an Eigen array of `size` elements, or an expression of such arrays.
  template <class Expression>
  POLRAD_INLINE explicit batch(const Eigen::ArrayBase<Expression>& lanes) {
    Eigen::Map<array_type>(&(*this)[0]) = lanes;
  }

  POLRAD_INLINE Eigen::Map<const array_type> array() const {
    return Eigen::Map<const array_type>(reinterpret_cast<const double*>(packets_));
  }
  POLRAD_INLINE double operator[](std::size_t lane) const {
    return reinterpret_cast<const double*>(packets_)[lane];
  }
  POLRAD_INLINE double& operator[](std::size_t lane) {
    return reinterpret_cast<double*>(packets_)[lane];
  }

// NOLINTNEXTLINE(cppcoreguidelines-macro-usage): a lambda here would double the compile time.
#define POLRAD_FOR_EACH_PACKET(expression)                                 \
  batch result;                                                            \
  _Pragma("GCC unroll 4") for (std::size_t k = 0; k < packet_count; ++k) { \
    result.packets_[k] = (expression);                                     \
  }                                                                        \
  return result

  POLRAD_INLINE friend batch operator+(const batch& a, const batch& b) {
    POLRAD_FOR_EACH_PACKET(a.packets_[k] + b.packets_[k]);
  }
  POLRAD_INLINE friend batch operator-(const batch& a, const batch& b) {
    POLRAD_FOR_EACH_PACKET(a.packets_[k] - b.packets_[k]);
  }
  POLRAD_INLINE friend batch operator*(const batch& a, const batch& b) {
    POLRAD_FOR_EACH_PACKET(a.packets_[k] * b.packets_[k]);
  }
  POLRAD_INLINE friend batch operator/(const batch& a, const batch& b) {
    POLRAD_FOR_EACH_PACKET(a.packets_[k] / b.packets_[k]);
  }
  POLRAD_INLINE friend batch operator-(const batch& a) { POLRAD_FOR_EACH_PACKET(-a.packets_[k]); }

  /// `a < b ? then : otherwise` in each lane. The alternative that is not taken may be NaN.
  POLRAD_INLINE friend batch if_less(const batch& a, const batch& b, const batch& then,
                                     const batch& otherwise) {
    POLRAD_FOR_EACH_PACKET(a.packets_[k] < b.packets_[k] ? then.packets_[k]
                                                         : otherwise.packets_[k]);
  }

#ifdef POLRAD_DETAIL_PACKET_MATH
  POLRAD_INLINE friend batch sqrt(const batch& a) {
    POLRAD_FOR_EACH_PACKET(detail::packet_sqrt(a.packets_[k]));
  }
  POLRAD_INLINE friend batch exp(const batch& a) {
    POLRAD_FOR_EACH_PACKET(
        detail::keep_nan<false>(a.packets_[k], detail::packet_exp(a.packets_[k])));
  }
  POLRAD_INLINE friend batch log(const batch& a) {
    POLRAD_FOR_EACH_PACKET(
        detail::keep_nan<true>(a.packets_[k], detail::packet_log(a.packets_[k])));
  }
#else
  [[gnu::flatten]] friend batch sqrt(const batch& a) { return batch(a.array().sqrt()); }
  [[gnu::flatten]] friend batch exp(const batch& a) {
    const batch value(a.array().exp());
    POLRAD_FOR_EACH_PACKET(detail::keep_nan<false>(a.packets_[k], value.packets_[k]));
  }
  [[gnu::flatten]] friend batch log(const batch& a) {
    const batch value(a.array().log());
    POLRAD_FOR_EACH_PACKET(detail::keep_nan<true>(a.packets_[k], value.packets_[k]));
  }
#endif
#ifdef POLRAD_DETAIL_PACKET_ATAN
  friend batch atan(const batch& a) { POLRAD_FOR_EACH_PACKET(detail::packet_atan(a.packets_[k])); }
#else
  friend batch atan(const batch& a) { return batch(a.array().atan()); }
#endif

#undef POLRAD_FOR_EACH_PACKET

  POLRAD_INLINE batch& operator+=(const batch& b) { return *this = *this + b; }
  POLRAD_INLINE batch& operator-=(const batch& b) { return *this = *this - b; }
  POLRAD_INLINE batch& operator*=(const batch& b) { return *this = *this * b; }
  POLRAD_INLINE batch& operator/=(const batch& b) { return *this = *this / b; }

  POLRAD_INLINE friend batch min(const batch& a, const batch& b) { return if_less(b, a, b, a); }
  POLRAD_INLINE friend batch max(const batch& a, const batch& b) { return if_less(a, b, b, a); }
  POLRAD_INLINE friend batch abs(const batch& a) { return max(a, -a); }

  friend batch sin(const batch& a) { return batch(a.array().sin()); }
  friend batch cos(const batch& a) { return batch(a.array().cos()); }

  /// For a positive base.
  friend batch pow(const batch& base, const batch& exponent) { return exp(exponent * log(base)); }

 private:
  friend struct detail::lanes;

  static constexpr std::size_t packet_count = size * sizeof(double) / sizeof(packet);
  packet
      packets_[packet_count];  // NOLINT(modernize-avoid-c-arrays): std::array drops the attribute.
};

struct detail::lanes {
  /// The given lanes of `a` followed by `b`.
  template <std::size_t... Lane>
  POLRAD_INLINE static batch pick(const batch& a, const batch& b) {
    batch result;
#ifdef __AVX512F__
    result.packets_[0] = __builtin_shufflevector(a.packets_[0], b.packets_[0], Lane...);
#else
    constexpr std::array from{Lane...};
#pragma GCC unroll 8
    for (std::size_t i = 0; i < batch::size; ++i)
      result[i] = (from[i] < batch::size ? a : b)[from[i] % batch::size];
#endif
    return result;
  }
};

namespace detail::math {

[[gnu::flatten]] inline double sum_of(const batch& a) { return a.array().sum(); }

/// The extreme lanes, for skipping a branch that no lane takes.
[[gnu::flatten]] inline double smallest(const batch& a) { return a.array().minCoeff(); }
[[gnu::flatten]] inline double largest(const batch& a) { return a.array().maxCoeff(); }
inline double smallest(double a) { return a; }
inline double largest(double a) { return a; }

}  // namespace detail::math

#pragma GCC diagnostic pop

/// `a < b ? then : otherwise`, the branch of a formula that also serves batches.
inline double if_less(double a, double b, double then, double otherwise) {
  return a < b ? then : otherwise;
}

/// What a formula can be written in: `double`, a Boost.Multiprecision float, or `batch`.
template <class T>
concept number = std::copyable<T> && std::convertible_to<double, T> && !std::integral<T> &&
                 requires(const T& a, const T& b) {
  { a + b } -> std::convertible_to<T>;
  { a - b } -> std::convertible_to<T>;
  { a* b } -> std::convertible_to<T>;
  { a / b } -> std::convertible_to<T>;
};

/// A single real number: `double` or a Boost.Multiprecision float.
template <class T>
concept real_number = number<T> && requires(const T& a, const T& b) {
  { a < b } -> std::convertible_to<bool>;
  static_cast<double>(a);
};

}  // namespace polrad
