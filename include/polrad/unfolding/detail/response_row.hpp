#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/inclusive/detail/continuum_rule.hpp>
#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/quadrature/adaptive.hpp>
#include <polrad/uncertainty/detail/part_changes.hpp>
#include <polrad/unfolding/detail/all_finite.hpp>
#include <polrad/unfolding/detail/expansion.hpp>

namespace polrad::detail {

/// The cross section of one point as a linear function of an expansion's coefficients, in nb.
struct response_row {
  /// Of the fixed functions and the elastic tails, by part.
  std::array<estimate, 3> offset{};
  std::array<double, 3> born_offset{};

  /// The Born cross section of each family's unit.
  std::vector<double> born_unit{};

  /// By coefficient, each in the part of its family. The error of `observed`·c is
  /// |`change`·c| + `bound`·|c|.
  Eigen::VectorXd observed{};
  Eigen::VectorXd change{};
  Eigen::VectorXd bound{};

  /// With the calculator's own models.
  part_changes own{};
  double rc_factor = 1;
  double depolarization = 0;
  std::vector<warning> warnings{};
};

/// The calculation of one row.
template <std::size_t Rank>
class row_builder {
  using result_type = typename correction<Rank>::result_type;

 public:
  /// A `minor` point keeps the first mesh of its tail.
  row_builder(const problem<Rank>& with, const kinematics& point, const expansion& sum,
              double tolerance, bool minor = false)
      : with_(with), point_(point), sum_(sum), minor_(minor) {
    with_.chosen.tolerance = tolerance;
  }

  outcome<response_row> build() const {
    outcome<result_type> own = correction<Rank>(with_, point_).everything();
    if (own.status == status::no_born || !own.result) return {own.status, own.message};
    response_row row = at_born_level(*own.result);
    const result_type fixed =
        sum_.keeps_own ? *own.result
                       : correction<Rank>(replaced(sum_.fixed), point_).everything().result.value();
    for (std::size_t k = 0; k <= Rank; ++k) row.offset[k] = fixed.observed[k];
    add_columns(row);
    return {own.status, own.message, std::move(row)};
  }

  /// A row with nothing observed yet. `own` is the result with the calculator's models.
  response_row at_born_level(const result_type& own) const {
    response_row row = empty_row();
    row.rc_factor = own.rc_factor().value;
    row.depolarization = own.depolarization;
    row.warnings = own.warnings;
    const auto fixed = correction<Rank>(replaced(sum_.fixed), point_).born_alone();
    for (std::size_t k = 0; k <= Rank; ++k) {
      row.born_offset[k] = fixed[k].value;
      row.own.born[k] = own.born[k].value;
      row.own.observed[k] = own.observed[k].value;
    }
    for (const expansion::family& each : sum_.families)
      row.born_unit.push_back(
          correction<Rank>(continuum_only(each.unit), point_).born_alone()[each.part].value);
    return row;
  }

  /// The observed terms of a row, without the narrow peaks, and without the calculator's own
  /// functions if the expansion keeps them.
  response_row of_continua() const {
    response_row row = empty_row();
    const auto fixed =
        sum_.keeps_own ? parts_up_to<estimate, Rank>{} : observed(replaced(sum_.fixed));
    for (std::size_t k = 0; k <= Rank; ++k) row.offset[k] = fixed[k];
    add_columns(row);
    return row;
  }

 private:
  response_row empty_row() const {
    response_row row;
    row.observed = row.change = row.bound = Eigen::VectorXd::Zero(sum_.size());
    return row;
  }

  parts_up_to<estimate, Rank> observed(const problem<Rank>& with) const {
    return correction<Rank>(with, point_).continua_alone({}).total();
  }

  void add_columns(response_row& row) const {
    const bool moving = with_.declared.has_fermi_motion();
    if (sum_.size() == 0 || !(moving || point_.w2() > constants::pion_threshold)) return;
    if (with_.scheme.is_exact_first_order()) {
      add_exact_columns(row);
    } else if (sum_.around.size() == 0) {
      one_by_one(row);
    } else {
      row_builder(exact_first_order(with_), point_, sum_, with_.chosen.tolerance, minor_)
          .add_exact_columns(row);
      const std::size_t kind = sum_.families.front().part;
      row.offset[kind] +=
          observed_with(sum_.around, kind) - estimate{row.observed.dot(sum_.around), 0};
      row.change.setZero();
      row.bound.setZero();
    }
    if (!all_finite(row.observed))
      throw model_error(
          "a function of the basis or the fit is not finite in the tail of this point");
  }

  void add_exact_columns(response_row& row) const {
    if constexpr (Rank == 2) {
      const auto feeds_tensor = [](const expansion::family& each) { return each.part == 2; };
      if (std::any_of(sum_.families.begin(), sum_.families.end(), feeds_tensor))
        return add_channel<Rank>(row);
    }
    add_channel<nucleon_rank<Rank>>(row);
  }

  problem<Rank> replaced(const function_map& map) const {
    problem<Rank> other = with_;
    other.continuum = {[this, map](const sheet<batch>& points, function_batch* sf) {
      for (std::size_t k = 0; k < points.size(); ++k)
        sf[k] = map(points.x[k], points.q2[k], with_.continuum(points.x[k], points.q2[k]));
    }};
    other.continuum_at = [all = other.continuum](double x, double q2) {
      return first_lane(all(x, q2));
    };
    return other;
  }

  problem<Rank> continuum_only(const function_map& map) const {
    problem<Rank> other = replaced(map);
    other.chosen.only_inelastic = true;
    return other;
  }

  function_map combination(const Eigen::VectorXd& coefficients) const {
    return [this, coefficients](const batch& x, const batch& q2, const function_batch& own) {
      return sum_.varying(coefficients, x, q2, own);
    };
  }

  estimate observed_with(const Eigen::VectorXd& coefficients, std::size_t kind) const {
    if (coefficients.isZero(0)) return {};
    problem<Rank> single = continuum_only(combination(coefficients));
    if (kind == 2) {
      single.has_tensor_continuum = true;
      single.resummed_inelastic = resummed_inelastic<Rank, adaptive<>, true>;
    }
    return observed(single)[kind];
  }

  /// For the methods that have no mesh to share.
  void one_by_one(response_row& row) const {
    Eigen::Index column = 0;
    for (const expansion::family& each : sum_.families) {
      for (Eigen::Index k = 0; k < each.functions.size; ++k, ++column) {
        const estimate sigma = observed_with(Eigen::VectorXd::Unit(sum_.size(), column), each.part);
        row.observed[column] = sigma.value;
        row.bound[column] = sigma.error;
      }
    }
  }

  /// The mesh is adapted to a sum of all functions with a ripple, which shows it their knots.
  template <std::size_t Lower>
  void add_channel(response_row& row) const {
    Eigen::VectorXd ripple(sum_.size());
    for (Eigen::Index k = 0; k < ripple.size(); ++k) ripple[k] = k % 2 == 0 ? 1.04 : 0.96;
    const problem<Rank> probe = replaced(combination(ripple));
    const site<Rank> at(probe, point_, with_.chosen);
    const structure_functions at_born = probe.continuum_at(point_.x(), point_.q2());
    const std::array<double, Lower + 1> born =
        born_level<Lower>(at.f, born_kernels<Lower>(at.f), at_born);
    goal<Lower + 1> wanted{with_.chosen.tolerance * (sum_.keeps_own ? 10 : 1)};
    for (std::size_t k = 0; k <= Lower; ++k)
      wanted.absolute[k] = wanted.relative * std::abs(born[k]);

    const line_rule rule(adaptive<>{});
    const model_breaks& breaks = with_.declared.breaks();
    const auto soft = continuum_channel<Rank>::soft_terms_at(at, continuum_kind::inelastic);
    if (at.is_nuclear(continuum_kind::inelastic)) {
      const frame<double> f(at.point_for(with_.elastic), with_.axis);
      nuclear_tail<Rank, Lower> tail(at, f, continuum_kind::inelastic, soft.photons.value());
      minor_ ? tail.lay_out() : void(tail.integrate(rule, wanted));
      add_mesh<Lower>(row, at, tail, soft.born_factor);
    } else {
      inelastic_mesh<Lower, adaptive<>> tail(at.f, at.v_max, at_born, probe.continuum,
                                             at.chosen.tolerance,
                                             soft.resum ? &soft.photons.value() : nullptr);
      minor_ ? tail.lay_out(breaks) : void(tail.integrate(breaks, rule, wanted));
      add_mesh<Lower>(row, at, tail, soft.born_factor);
    }
  }

  /// The row is summed on the mesh with every cell quartered, and the change is its error.
  template <std::size_t Lower, class Mesh>
  void add_mesh(response_row& row, const site<Rank>& at, Mesh& tail, double of_born) const {
    std::array<Eigen::VectorXd, 3> sums;  // the point itself, and the tail on both meshes
    std::vector<function_value> values;
    for (std::size_t n = 0; n < sums.size(); ++n) {
      sums[n] = Eigen::VectorXd::Zero(sum_.size());
      const auto add = [&](const batch& x, const batch& t,
                           const hadron_terms<batch, Lower>& weights) {
        add_nodes<Lower>(sums[n].data(), x, t, weights, values);
      };
      visit_point<Lower>(
          at, n == 0 ? point_weights<Lower>(at.f, of_born, 1) : tail.visit_nodes(n == 2, add), add);
    }
    row.observed = sums[0] + sums[2];
    row.change = sums[2] - sums[1];
    // Both meshes have the error of the kernels' moments, a hundredth of the tolerance at most.
    // The changes of the columns may cancel by chance, so the ripple's share of each counts alone.
    row.bound = 0.01 * with_.chosen.tolerance * sums[2].cwiseAbs() + row.change.cwiseAbs() / 25;
  }

  template <std::size_t Lower>
  void add_nodes(double* total, const batch& x, const batch& t,
                 const hadron_terms<batch, Lower>& weights,
                 std::vector<function_value>& values) const {
    const function_batch own = with_.continuum(x, t);
    const batch epsilon = 2 * constants::nucleon_mass * constants::nucleon_mass * x / t;
    for (const expansion::family& each : sum_.families) {
      const hadron_terms<batch, Lower> hadron =
          inelastic_terms<Lower>(each.unit(x, t, own), epsilon);
      batch weight = 0;
      for (std::size_t n = 0; n < hadron.size(); ++n) weight += weights[n] * hadron[n];
      for (std::size_t lane = 0; lane < batch::size; ++lane) {
        values.clear();
        each.functions.append(std::min(x[lane], expansion::last_x), t[lane], values);
        for (const function_value& one : values) total[one.index] += weight[lane] * one.value;
      }
      total += each.functions.size;
    }
  }

  problem<Rank> with_;
  const kinematics& point_;
  const expansion& sum_;
  bool minor_;
};

}  // namespace polrad::detail
