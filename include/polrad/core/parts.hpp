#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <type_traits>

#include <polrad/core/detail/cpp20.hpp>
#include <polrad/core/errors.hpp>

namespace polrad {

/// The parts of a cross section, σ = u + P_L P_N p + Q_N q + P_L l + P_N t. The last two violate
/// parity.
enum class part {
  unpolarized,  ///< u
  vector,       ///< p
  tensor,       ///< q
  beam_spin,    ///< l
  target_spin,  ///< t
};

/// Degrees of polarization. With populations n along the spin direction, P_N = n₊ − n₋ and
/// Q_N = n₊ + n₋ − 2n₀.
struct degrees_of_polarization {
  double beam = 0;    ///< P_L, +1 for positive helicity
  double vector = 0;  ///< P_N
  double tensor = 0;  ///< Q_N, from −2 to 1
};

/// One value for each part that a calculation has.
template <std::semiregular T, part... Parts>
class parts {
 public:
  /// The parts held, in the order of `operator[]`.
  static constexpr std::array<part, sizeof...(Parts)> kinds{Parts...};

  static constexpr std::size_t size() { return sizeof...(Parts); }
  static constexpr bool has(part kind) { return ((kind == Parts) || ...); }

  T& operator[](std::size_t index) { return values_[index]; }
  const T& operator[](std::size_t index) const { return values_[index]; }

  const T& unpolarized() const { return values_[index_of(part::unpolarized)]; }

  const T& vector() const {
    static_assert(has(part::vector), "Only a polarized target of spin 1/2 or 1 has a vector part.");
    return values_[index_of(part::vector)];
  }

  const T& tensor() const {
    static_assert(has(part::tensor), "Only a polarized target of spin 1 has a tensor part.");
    return values_[index_of(part::tensor)];
  }

  const T& beam_spin() const {
    static_assert(has(part::beam_spin), "Only an electroweak result has single-spin parts.");
    return values_[index_of(part::beam_spin)];
  }

  const T& target_spin() const {
    static_assert(has(part::target_spin),
                  "Only an electroweak result for a polarized target has a target-spin part.");
    return values_[index_of(part::target_spin)];
  }

  friend parts operator+(parts a, const parts& b) {
    for (std::size_t k = 0; k < size(); ++k) a[k] += b[k];
    return a;
  }

  friend parts operator-(parts a, const parts& b) {
    for (std::size_t k = 0; k < size(); ++k) a[k] = a[k] - b[k];
    return a;
  }

  /// The cross section at the given degrees of polarization. Throws `argument_error` for one that
  /// is out of range, or for a polarization of the target whose part is not here.
  T at(const degrees_of_polarization& degrees) const {
    if (!(std::abs(degrees.beam) <= 1 && std::abs(degrees.vector) <= 1 && degrees.tensor >= -2 &&
          degrees.tensor <= 1)) {
      throw argument_error("degrees of polarization lie between -1 and 1; the tensor one from -2");
    }
    if ((degrees.vector != 0 && !has(part::vector)) ||
        (degrees.tensor != 0 && !has(part::tensor))) {
      throw argument_error("this result has no part for that polarization of the target");
    }
    T sum{};
    for (std::size_t k = 0; k < size(); ++k) sum += weight(kinds[k], degrees) * values_[k];
    return sum;
  }

 private:
  static constexpr std::size_t index_of(part kind) {
    return static_cast<std::size_t>(std::find(kinds.begin(), kinds.end(), kind) - kinds.begin());
  }

  static constexpr double weight(part kind, const degrees_of_polarization& degrees) {
    switch (kind) {
      case part::vector:
        return degrees.beam * degrees.vector;
      case part::tensor:
        return degrees.tensor;
      case part::beam_spin:
        return degrees.beam;
      case part::target_spin:
        return degrees.vector;
      case part::unpolarized:
        break;
    }
    return 1;
  }

  std::array<T, sizeof...(Parts)> values_{};
};

namespace detail {

/// The parts of a photon-exchange cross section up to spin rank 0 (u), 1 (u, p) or 2 (u, p, q).
template <std::semiregular T, std::size_t Rank>
using parts_up_to =
    std::conditional_t<Rank == 0, parts<T, part::unpolarized>,
                       std::conditional_t<Rank == 1, parts<T, part::unpolarized, part::vector>,
                                          parts<T, part::unpolarized, part::vector, part::tensor>>>;

template <std::semiregular T, std::size_t N>
parts_up_to<T, N - 1> as_parts(const std::array<T, N>& values) {
  parts_up_to<T, N - 1> result;
  for (std::size_t k = 0; k < N; ++k) result[k] = values[k];
  return result;
}

constexpr const char* name_of(part kind) {
  constexpr std::array names{"unpolarized", "vector", "tensor", "beam-spin", "target-spin"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace detail
}  // namespace polrad
