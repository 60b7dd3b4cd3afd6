#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

#include <polrad/unfolding/detail/least_squares.hpp>
#include <polrad/unfolding/detail/smooth_functions.hpp>

namespace polrad::detail {

/// A fit of `smooth_functions` whose smoothness comes from the data.
///
/// The coefficients of each term are a Gaussian process with the spectrum of Matérn's ν = 5/2,
/// which is diagonal in their cosine transform. Its size and its two lengths are those that make
/// the values most probable (the marginal likelihood), with a weak pull of the lengths towards
/// usual ones.
class smooth_fit {
  using matrix = Eigen::MatrixXd;
  using vector = Eigen::VectorXd;

 public:
  /// `design` has the functions at each value, over its error.
  smooth_fit(const smooth_functions& functions, const matrix& design)
      : terms_(functions.terms()), modes_(matrix::Zero(design.cols(), design.cols())) {
    Eigen::Index first = 0;
    for (const smooth_functions::term& each : terms_) {
      const Eigen::Index n = each.along.size();
      const Eigen::Index m = each.across.size();
      for (Eigen::Index k = 0; k < each.size(); ++k) {
        for (Eigen::Index i = 0; i < each.size(); ++i)
          modes_(first + i, first + k) = cosine(i % n, k % n, n) * cosine(i / n, k / n, m);
      }
      first += each.size();
    }
    transposed_ = times(design, modes_).transpose();
    normal_ = times(transposed_, transposed_.transpose());
  }

  /// `pulls` are the values over their errors; `size` and `error` are typical of both.
  void adapt(const vector& pulls, double size, double error) {
    const vector right = transposed_ * pulls;
    const interval sizes{std::log(1e-3 * error), std::log(30 * (size + error))};
    const double usual = std::log(0.5 * size + 1e-3 * error);
    logarithms_.assign(terms_.size(), {usual, 0, 0});
    const double first = search(right, sizes);
    if (!terms_.back().in_w) return;
    // The term in x can mimic resonances, and hold the search there. A start from resonances
    // alone must do clearly better.
    const std::vector<std::array<double, 3>> found = logarithms_;
    logarithms_.assign(terms_.size(), {std::max(usual - 3, sizes.low), 0, 0});
    logarithms_.back()[0] = usual + 1;
    if (search(right, sizes) > first - 2) logarithms_ = found;
  }

  struct solution {
    matrix sensitivity;  ///< of the coefficients to the pulls
    double parameters;   ///< their effective number
  };

  solution solve() const {
    const vector widths = prior_widths();
    const matrix inverse =
        cholesky(scaled_normal(widths)).solve(matrix::Identity(widths.size(), widths.size()));
    return {times(times(modes_, widths.asDiagonal() * inverse * widths.asDiagonal()), transposed_),
            static_cast<double>(widths.size()) - inverse.trace()};
  }

  /// Of each term: its size, and its two lengths over the usual ones.
  std::vector<double> settings() const {
    std::vector<double> all;
    for (const std::array<double, 3>& each : logarithms_) {
      for (const double logarithm : each) all.push_back(std::exp(logarithm));
    }
    return all;
  }

 private:
  static double frequency(Eigen::Index k, Eigen::Index n) {
    return std::numbers::pi * static_cast<double>(k) / static_cast<double>(n);
  }
  static double cosine(Eigen::Index i, Eigen::Index k, Eigen::Index n) {
    return std::sqrt((k == 0 ? 1.0 : 2.0) / static_cast<double>(n)) *
           std::cos(frequency(k, n) * (static_cast<double>(i) + 0.5));
  }

  /// Moves one logarithm at a time, and returns the least `misfit`.
  double search(const vector& right, const interval& sizes) {
    double best = misfit(right);
    for (const double step : {1.6, 0.8, 0.4}) {
      for (int sweep = 0, moves = 1; sweep < 4 && moves > 0; ++sweep) {
        moves = 0;
        for (std::size_t t = 0; t < terms_.size(); ++t) {
          for (std::size_t n = 0; n < (terms_[t].across.size() > 1 ? 3 : 2); ++n) {
            if (improve(logarithms_[t][n], n == 0 ? step : step / 2,
                        n == 0 ? sizes : interval{-3, 3}, right, best))
              ++moves;
          }
        }
      }
    }
    return best;
  }

  bool improve(double& logarithm, double step, const interval& range, const vector& right,
               double& best) {
    const double start = logarithm;
    for (const double move : {-step, step}) {
      logarithm = start + move;
      if (!range.contains(logarithm)) continue;
      const double found = misfit(right);
      if (found < best - 1e-3) {
        best = found;
        return true;
      }
    }
    logarithm = start;
    return false;
  }

  /// The standard deviation of each mode.
  vector prior_widths() const {
    vector widths(modes_.cols());
    Eigen::Index first = 0;
    for (std::size_t t = 0; t < terms_.size(); ++t) {
      const smooth_functions::term& each = terms_[t];
      const Eigen::Index n = each.along.size();
      const double along = each.usual_length * std::exp(logarithms_[t][1]);
      const double across = 3 * std::exp(logarithms_[t][2]);
      auto own = widths.segment(first, each.size());
      for (Eigen::Index k = 0; k < each.size(); ++k) {
        own[k] = std::pow((5 + math::square(along * frequency(k % n, n))) *
                              (5 + math::square(across * frequency(k / n, each.across.size()))),
                          -1.5);
      }
      own *= std::exp(logarithms_[t][0]) * std::sqrt(static_cast<double>(each.size())) / own.norm();
      first += each.size();
    }
    return widths;
  }

  matrix scaled_normal(const vector& widths) const {
    matrix scaled = widths.asDiagonal() * normal_ * widths.asDiagonal();
    // The factor keeps it positive where one value is far more precise than the rest.
    scaled.diagonal().array() += 1 + 1e-13 * scaled.diagonal().maxCoeff();
    return scaled;
  }

  /// −2 ln of the probability, up to a constant.
  double misfit(const vector& right) const {
    const vector widths = prior_widths();
    const Eigen::LLT<matrix> factors = cholesky(scaled_normal(widths));
    const matrix scaled = widths.cwiseProduct(right);
    double sum = -scaled.cwiseProduct(matrix(factors.solve(scaled))).sum();
    for (Eigen::Index k = 0; k < widths.size(); ++k) sum += 2 * std::log(factors.matrixLLT()(k, k));
    for (const std::array<double, 3>& each : logarithms_)
      sum += 2 * (each[1] * each[1] + each[2] * each[2]);
    return sum;
  }

  std::vector<smooth_functions::term> terms_;
  matrix modes_;       // from the cosines to the B-splines
  matrix transposed_;  // the design in the modes
  matrix normal_;
  std::vector<std::array<double, 3>> logarithms_;
};

}  // namespace polrad::detail
