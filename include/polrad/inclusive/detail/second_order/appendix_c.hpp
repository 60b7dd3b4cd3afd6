#pragma once

#include <array>
#include <cstddef>

#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// The functions 𝓡₁ and 𝓡₂ of Appendix C: the t-peak at one η, folded over both collinear photons
/// in closed form. Seven misprints are mended; docs/differences.md lists them.
template <number T>
class appendix_c {
 public:
  appendix_c(double x, double y, const T& eta) : x_(x), y_(y), y1_(1 - y), eta_(eta) {
    using namespace math;
    f_ = (1 + sqrt(1 / eta + 1)) / 2;
    const T share = x * f_;  // 1 at η_min
    x_tilde_ = (x * x + 4 * (x - 1) * eta) / (2 * x * x * eta);
    d1_ = 1 / (y1_ + y * share);
    dy1_ = -1 / (1 - y * share);
    ly_ = log(share);
    l1_ = -log(d1_);
    ly1_ = -log(-y1_ * dy1_);
    l_tilde_ =
        log(square(1 - x) * y1_ / (1 - x * y) / max(square<T>(1 - share), T(1e-300))) + l1_ + ly1_;
  }

  std::array<T, 2> unpolarized() const {
    const double x = x_, y = y_, y1 = y1_;
    const double plus = (1 + y1 * y1) / y1;
    const T half = 1 / (2 * eta_);
    const T logarithms =
        (2 * y1 + plus) * ly1_ + (2 / y1 + plus) * l1_ - 4 * plus * ly_ - y * (d1_ + dy1_);
    const T first = -2 * plus * x_tilde_ * l_tilde_ +
                    2 * plus * ((x / 3 - 3 / x) * f_ - 2 / x + 14 / (3 * x * x)) -
                    2.0 / 3 * (2 * x * f_ + 1 / (x * x) - 6 / x) +
                    (x / 3 + 4 * x / 3 * f_ - 3) * y * y / y1 * half + half * logarithms -
                    2 * (1 - x) / (x * x) * ((1 / y1 + plus) * l1_ + (y1 + plus) * ly1_) +
                    2 / (x * x * y) * (y1 * (x * y + y1) * d1_ + (1 - x * y) * dy1_);
    return {first, -2 * plus * l_tilde_ + y * y / y1 * (2 * x * f_ - 3) + logarithms};
  }

  std::array<T, 2> longitudinal() const {
    const double x = x_, y = y_, y1 = y1_;
    const double plus = (1 + y1 * y1) / y1;
    const double minus = (1 - y1 * y1) / y1;
    const T half = x / (2 * eta_);
    const T first =
        -2 * minus * (x * x_tilde_ * l_tilde_ + 1 - 3 / x + 2 * f_) +
        (2 * (minus * (1 - 1 / x) - 1 / (x * y1)) + half * (minus + 2 * y / (y1 * y1))) * l1_ +
        (2 * (minus * (1 - 1 / x) + y1 / x) + half * y * (2 * plus - y / y1)) * ly1_ -
        2 * half * minus * plus * ly_ + (2 * y + 2 * y1 / x - half * y * y / y1) * d1_ +
        (2 / x - 2 * y - half * y * y) * dy1_;
    return {first, minus * (l1_ + ly1_ - 1 - 2 * l_tilde_) + y * (d1_ - dy1_)};
  }

 private:
  double x_, y_, y1_;
  T eta_, f_, x_tilde_, d1_, dy1_, ly_, l1_, ly1_, l_tilde_;
};

}  // namespace polrad::detail
