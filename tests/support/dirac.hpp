// Four-vectors and Dirac matrices, for tests that compute a cross section from first principles.
#pragma once

#include <array>
#include <complex>
#include <cstddef>

namespace polrad::test {

using complex = std::complex<double>;

struct four_vector : std::array<complex, 4> {
  friend four_vector operator+(four_vector a, const four_vector& b) {
    for (std::size_t i = 0; i < 4; ++i) a[i] += b[i];
    return a;
  }
  friend four_vector operator*(complex factor, four_vector a) {
    for (complex& each : a) each *= factor;
    return a;
  }
  friend four_vector operator-(const four_vector& a, const four_vector& b) { return a + -1.0 * b; }
  friend complex dot(const four_vector& a, const four_vector& b) {
    return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
  }
  friend four_vector conjugate(four_vector a) {
    for (complex& each : a) each = std::conj(each);
    return a;
  }
};

inline four_vector four(double t, double x, double y, double z) { return {{t, x, y, z}}; }

struct dirac_matrix : std::array<std::array<complex, 4>, 4> {
  friend dirac_matrix operator*(const dirac_matrix& a, const dirac_matrix& b) {
    dirac_matrix c{};
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < 4; ++j) {
        for (std::size_t k = 0; k < 4; ++k) c[i][j] += a[i][k] * b[k][j];
      }
    }
    return c;
  }
  friend dirac_matrix operator+(dirac_matrix a, const dirac_matrix& b) {
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < 4; ++j) a[i][j] += b[i][j];
    }
    return a;
  }
  friend complex trace(const dirac_matrix& a) { return a[0][0] + a[1][1] + a[2][2] + a[3][3]; }

  /// γ⁰ a† γ⁰
  friend dirac_matrix bar(const dirac_matrix& a) {
    dirac_matrix b{};
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < 4; ++j)
        b[i][j] = (i / 2 == j / 2 ? 1.0 : -1.0) * std::conj(a[j][i]);
    }
    return b;
  }
};

/// p̸ + mass, in the Dirac representation.
inline dirac_matrix slash(const four_vector& p, complex mass = 0) {
  const complex up = p[1] - complex(0, 1) * p[2];
  const complex down = p[1] + complex(0, 1) * p[2];
  return {{{{p[0] + mass, 0, -p[3], -up},
            {0, p[0] + mass, -down, p[3]},
            {p[3], up, mass - p[0], 0},
            {down, -p[3], 0, mass - p[0]}}}};
}

inline dirac_matrix gamma5() {
  return {{{{0, 0, 1, 0}, {0, 0, 0, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}}}};
}

}  // namespace polrad::test
