#pragma once

#include <optional>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/all_finite.hpp>

// After eigen.hpp, which must be the first to include Eigen's core.
#include <Eigen/Cholesky>
#include <Eigen/QR>

namespace polrad::detail {

/// a b. Every product of matrices goes through here, so that Eigen's kernel is compiled once.
inline Eigen::MatrixXd times(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) { return a * b; }

/// The matrix that turns b into the least-squares solution of `a` c = b; for a square `a`, its
/// inverse. There is none if the columns are dependent. Eigen's Levenberg–Marquardt uses the
/// same decomposition.
inline std::optional<Eigen::MatrixXd> left_inverse(Eigen::MatrixXd a) {
  const Eigen::VectorXd lengths = a.colwise().norm().transpose();
  if (!all_finite(a) || !(lengths.minCoeff() > 0)) return std::nullopt;
  for (Eigen::Index k = 0; k < a.cols(); ++k) a.col(k) /= lengths[k];
  Eigen::ColPivHouseholderQR<Eigen::MatrixXd> qr(a);
  qr.setThreshold(1e-9);
  if (qr.rank() < a.cols()) return std::nullopt;
  // Only the first columns of Q count, which keeps a tall matrix from growing square.
  Eigen::MatrixXd q = Eigen::MatrixXd::Identity(a.rows(), a.cols());
  q.applyOnTheLeft(qr.householderQ());
  Eigen::MatrixXd inverse = times(qr.solve(q), q.transpose());
  for (Eigen::Index k = 0; k < a.cols(); ++k) inverse.row(k) /= lengths[k];
  return inverse;
}

inline Eigen::LLT<Eigen::MatrixXd> cholesky(const Eigen::MatrixXd& positive) {
  return Eigen::LLT<Eigen::MatrixXd>(positive);
}

}  // namespace polrad::detail
