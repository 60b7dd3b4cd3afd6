#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/detail/parallel.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/basis.hpp>
#include <polrad/unfolding/detail/all_finite.hpp>
#include <polrad/unfolding/detail/source.hpp>

namespace polrad {
namespace detail::by_name {
class response;
}

/// The observed cross sections at a set of points as `offset` + `matrix` × coefficients, in nb per
/// nucleon. The coefficients are those of one or more structure functions, each in its own basis.
/// It never changes after construction, so threads may share it.
class response_matrix {
 public:
  /// The structure functions, in the order of their coefficients.
  using bases = std::vector<std::pair<varied_function, function_basis>>;

  /// All else is the calculator's. A point that fails throws as in the calculator, with its number.
  template <linear_calculator Calculator>
  response_matrix(const Calculator& calculator, std::span<const kinematics> points,
                  const bases& functions, unsigned threads = 0) {
    build(detail::source_of(calculator), points, {}, functions, threads);
  }

  /// One row for each point, and one column for each function.
  const Eigen::MatrixXd& matrix(part kind) const { return block_of(kind).matrix; }

  /// What does not depend on the coefficients: the elastic tails and the other structure functions.
  const Eigen::VectorXd& offset(part kind) const { return block_of(kind).offset; }

  Eigen::VectorXd observed(part kind, const Eigen::VectorXd& coefficients) const {
    const block& b = block_of(kind, coefficients);
    return b.offset + b.matrix * coefficients;
  }

  /// The error of integration of `observed`. It does not cover how well a basis holds a model.
  Eigen::VectorXd error(part kind, const Eigen::VectorXd& coefficients) const {
    const block& b = block_of(kind, coefficients);
    const Eigen::VectorXd sizes = coefficients.cwiseAbs();
    const Eigen::VectorXd change = b.change * coefficients;
    return b.offset_error + change.cwiseAbs() + b.bound * sizes;
  }

  /// Those of all points, each once.
  const std::vector<warning>& warnings() const { return warnings_; }

 private:
  friend class detail::by_name::response;
  response_matrix() = default;

  struct block {
    Eigen::MatrixXd matrix, change, bound;
    Eigen::VectorXd offset, offset_error;
  };

  const block& block_of(part kind) const {
    const auto index = static_cast<std::size_t>(kind);
    if (index >= blocks_.size())
      throw argument_error(std::string("this calculator has no ") + detail::name_of(kind) +
                           " part");
    return blocks_[index];
  }

  const block& block_of(part kind, const Eigen::VectorXd& coefficients) const {
    const block& b = block_of(kind);
    if (coefficients.size() != b.matrix.cols() || !detail::all_finite(coefficients)) {
      throw argument_error("the response matrix needs " + std::to_string(b.matrix.cols()) +
                           " finite coefficients");
    }
    return b;
  }

  detail::expansion expansion_of(const detail::response_source& source, const bases& functions) {
    const auto count = [&](varied_function what) {
      return std::count_if(functions.begin(), functions.end(),
                           [what](const auto& each) { return each.first == what; });
    };
    if (functions.empty())
      throw argument_error("a response matrix needs a structure function to vary");
    const auto spin_count = count(varied_function::g1) + count(varied_function::a1);
    if (count(varied_function::a1) > 0 &&
        count(varied_function::f1) + count(varied_function::f2) > 0) {
      throw argument_error("the cross section is not linear in A1 and F1 or F2 together; vary g1");
    }
    if (source.has_fermi_motion && count(varied_function::a1) < std::ssize(functions))
      throw argument_error(
          "with moving nucleons a response matrix varies A1 alone; a basis in x cannot hold the "
          "others beyond x = 1");
    detail::expansion sum;
    for (const auto& [what, basis] : functions) {
      if (count(what) > 1 || spin_count > 1)
        throw argument_error("a response matrix varies each function once; g1 and A1 count as one");
      if (detail::expansion::part_of(what) > source.rank) {
        throw argument_error(
            "the calculator's target and polarization have no part with the varied function");
      }
      sum.vary(what,
               what == varied_function::f2 ? count(varied_function::f1) == 0 : !source.has_b2);
      sum.families.back().functions = basis.list_;
    }
    if (source.has_wandzura_wilczek && spin_count > 0 && count(varied_function::g2) == 0)
      warnings_.push_back(detail::frozen_g2_warning());
    return sum;
  }

  /// `materials` is empty, or holds one for each point.
  void build(const detail::response_source& source, std::span<const kinematics> points,
             std::span<const cell> materials, const bases& functions, unsigned threads) {
    const detail::expansion sum = expansion_of(source, functions);
    for (const kinematics& point : points) {
      for (const auto& each : functions) {
        if (point.x() < each.second.x_min()) {
          throw argument_error("the point at x = " + detail::text(point.x()) +
                               " lies below the basis; that starts at " +
                               detail::text(each.second.x_min()));
        }
      }
    }
    std::vector<outcome<detail::response_row>> rows(points.size());
    detail::parallel_for(points.size(), threads, [&](std::size_t i) {
      rows[i] = source.row(points[i], source.axis, sum,
                           materials.empty() ? std::nullopt : std::optional(materials[i]));
    });

    const auto count = static_cast<Eigen::Index>(points.size());
    const Eigen::MatrixXd zero = Eigen::MatrixXd::Zero(count, sum.size());
    blocks_.assign(source.rank + 1,
                   {zero, zero, zero, Eigen::VectorXd(count), Eigen::VectorXd(count)});
    for (Eigen::Index i = 0; i < count; ++i) {
      rows[i].message.insert(0, "point " + std::to_string(i + 1) + ": ");
      store(i, std::move(rows[i]).get(), sum);
    }
  }

  void store(Eigen::Index i, const detail::response_row& row, const detail::expansion& sum) {
    for (std::size_t k = 0; k < blocks_.size(); ++k) {
      blocks_[k].offset[i] = row.offset[k].value;
      blocks_[k].offset_error[i] = row.offset[k].error;
    }
    Eigen::Index column = 0;
    for (const detail::expansion::family& each : sum.families) {
      block& b = blocks_[each.part];
      for (Eigen::Index k = 0; k < each.functions.size; ++k, ++column) {
        b.matrix(i, column) = row.observed[column];
        b.change(i, column) = row.change[column];
        b.bound(i, column) = row.bound[column];
      }
    }
    detail::add_new(warnings_, row.warnings);
  }

  std::vector<block> blocks_;
  std::vector<warning> warnings_;
};

}  // namespace polrad
