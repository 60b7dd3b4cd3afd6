#pragma once

#include <vector>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/least_squares.hpp>

namespace polrad::detail {

/// The derivative of N amplitudes by the N measured values, in units of those values' errors:
/// D + `left` × `right`. D joins only the one or two amplitudes of a point, and the product has the
/// rank of the fit, so nothing but the covariance itself has N² numbers.
struct error_spread {
  using matrix = Eigen::MatrixXd;
  using index = Eigen::Index;

  /// D: row k × points + i holds the derivatives by the values of point i.
  matrix own{};
  matrix left = matrix(own.rows(), 0);
  matrix right = matrix(0, own.rows());

  index points() const { return own.rows() / own.cols(); }

  /// The input that column j of `own` stands for in a row.
  index input(index row, index j) const { return j * points() + row % points(); }

  /// m × the whole derivative.
  matrix after(const matrix& m) const {
    matrix product = times(times(m, left), right);
    for (index row = 0; row < own.rows(); ++row) {
      for (index j = 0; j < own.cols(); ++j) product.col(input(row, j)) += own(row, j) * m.col(row);
    }
    return product;
  }

  /// The whole derivative × m.
  matrix of(const matrix& m) const {
    matrix product = times(left, times(right, m));
    for (index row = 0; row < own.rows(); ++row) {
      for (index j = 0; j < own.cols(); ++j) product.row(row) += own(row, j) * m.row(input(row, j));
    }
    return product;
  }

  /// The covariance is D R Dᵀ + `left` X + its transpose, and this is X. An empty `correlation` R
  /// is 1.
  matrix half(const matrix& correlation) const {
    const matrix weighted = correlation.size() == 0 ? right : times(right, correlation);
    matrix x = times(0.5 * times(weighted, right.transpose()), left.transpose());
    for (index row = 0; row < own.rows(); ++row) {
      for (index j = 0; j < own.cols(); ++j)
        x.col(row) += own(row, j) * weighted.col(input(row, j));
    }
    return x;
  }

  /// One element of D R Dᵀ.
  double direct(index a, index b, const matrix& correlation) const {
    if (correlation.size() == 0)
      return a % points() == b % points() ? own.row(a).dot(own.row(b)) : 0;
    double sum = 0;
    for (index j = 0; j < own.cols(); ++j) {
      for (index k = 0; k < own.cols(); ++k)
        sum += own(a, j) * correlation(input(a, j), input(b, k)) * own(b, k);
    }
    return sum;
  }

  /// For independent values.
  Eigen::VectorXd variances() const {
    const matrix x = half({});
    Eigen::VectorXd all(own.rows());
    for (index row = 0; row < own.rows(); ++row)
      all[row] = own.row(row).squaredNorm() + 2 * left.row(row).dot(x.col(row));
    return all;
  }
};

/// Where the amplitudes stand among the values of a result, and the factors to their units.
struct result_layout {
  std::vector<Eigen::Index> places;
  Eigen::VectorXd units;
  Eigen::Index count;

  /// Rows by amplitude become rows by value.
  Eigen::MatrixXd placed(const Eigen::MatrixXd& rows) const {
    Eigen::MatrixXd all = Eigen::MatrixXd::Zero(count, rows.cols());
    for (Eigen::Index row = 0; row < rows.rows(); ++row)
      all.row(places[row]) = units[row] * rows.row(row);
    return all;
  }
};

/// Each column of `systematics` is one fully correlated shift of the inputs.
inline Eigen::MatrixXd covariance_of(const error_spread& spread, const Eigen::MatrixXd& correlation,
                                     const Eigen::MatrixXd& systematics,
                                     const result_layout& layout) {
  using Eigen::Index;
  const Index size = spread.own.rows();
  const Eigen::MatrixXd shifts = spread.of(systematics);
  Eigen::MatrixXd first(size, spread.left.cols() + shifts.cols());
  Eigen::MatrixXd second = first;
  first.leftCols(spread.left.cols()) = spread.left;
  first.rightCols(shifts.cols()) = shifts;
  second.leftCols(spread.left.cols()) = spread.half(correlation).transpose();
  second.rightCols(shifts.cols()) = 0.5 * shifts;

  Eigen::MatrixXd all = times(layout.placed(first), layout.placed(second).transpose());
  for (Index b = 0; b < size; ++b) {
    for (Index a = b; a < size; ++a) {
      double& lower = all(layout.places[a], layout.places[b]);
      double& upper = all(layout.places[b], layout.places[a]);
      lower = upper =
          lower + upper + layout.units[a] * layout.units[b] * spread.direct(a, b, correlation);
    }
  }
  return all;
}

}  // namespace polrad::detail
