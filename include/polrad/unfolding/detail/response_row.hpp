#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/quadrature/adaptive.hpp>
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
  double rc_factor = 1;
  double depolarization = 0;
  std::vector<warning> warnings{};
};

/// The calculation of one row.
template <std::size_t Rank>
class row_builder {
  using result_type = typename correction<Rank>::result_type;

 public:
  row_builder(const problem<Rank>& with, const kinematics& point, const expansion& sum,
              double tolerance)
      : with_(with), point_(point), sum_(sum) {
    with_.chosen.tolerance = tolerance;
  }

  outcome<response_row> build() const {
    outcome<result_type> own = correction<Rank>(with_, point_).everything();
    if (own.status == status::no_born || !own.result) return {own.status, own.message};
    response_row row = at_born_level(*own.result);
    const result_type fixed =
        correction<Rank>(replaced(sum_.fixed), point_).everything().result.value();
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
    for (std::size_t k = 0; k <= Rank; ++k) row.born_offset[k] = fixed[k].value;
    for (const expansion::family& each : sum_.families)
      row.born_unit.push_back(
          correction<Rank>(continuum_only(each.unit), point_).born_alone()[each.part].value);
    return row;
  }

  /// The observed terms of a row, without the narrow peaks.
  response_row of_continua() const {
    response_row row = empty_row();
    const auto fixed = observed(replaced(sum_.fixed));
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
    if (moving || with_.scheme.approximate || with_.scheme.second_order != nullptr) {
      one_by_one(row);
    } else if (add_point_itself(
                   row)) {  // NOLINT(bugprone-branch-clone): the two differ for spin 1.
      add_tail<Rank>(row);
    } else {
      add_tail<nucleon_rank<Rank>>(row);
    }
    if (!all_finite(row.observed))
      throw model_error(
          "a function of the basis or the fit is not finite in the tail of this point");
  }

  /// What is left without the tails. Returns whether a family feeds the tensor part.
  bool add_point_itself(response_row& row) const {
    Eigen::Index first = 0;
    bool tensor = false;
    for (const expansion::family& each : sum_.families) {
      if (each.functions.size == 0) continue;
      problem<Rank> bare = continuum_only(each.unit);
      bare.resummed_inelastic = [](const site<Rank>&, const structure_functions&,
                                   const soft_photon_sum*,
                                   const goal<Rank + 1>&) { return resummed_tail<Rank + 1>{}; };
      row.observed.segment(first, each.functions.size) =
          observed(bare)[each.part].value * each.functions.at(point_.x(), point_.q2());
      first += each.functions.size;
      tensor = tensor || each.part == 2;
    }
    return tensor;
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

  /// For the methods and the moving nucleons that have no mesh to share.
  void one_by_one(response_row& row) const {
    Eigen::Index column = 0;
    for (const expansion::family& each : sum_.families) {
      for (Eigen::Index k = 0; k < each.functions.size; ++k, ++column) {
        problem<Rank> single =
            continuum_only(combination(Eigen::VectorXd::Unit(sum_.size(), column)));
        if (each.part == 2) {
          single.has_tensor_continuum = true;
          single.resummed_inelastic = resummed_inelastic<Rank, adaptive<>, true>;
        }
        const estimate sigma = observed(single)[each.part];
        row.observed[column] = sigma.value;
        row.bound[column] = sigma.error;
      }
    }
  }

  /// The mesh is adapted to a sum of all functions with a ripple, which shows it their knots. The
  /// row is summed on that mesh with every cell quartered, and the change is its error.
  template <std::size_t Lower>
  void add_tail(response_row& row) const {
    Eigen::VectorXd ripple(sum_.size());
    for (Eigen::Index k = 0; k < ripple.size(); ++k) ripple[k] = k % 2 == 0 ? 1.04 : 0.96;
    const problem<Rank> probe = replaced(combination(ripple));
    const structure_functions at_born = probe.continuum_at(point_.x(), point_.q2());
    const frame<double> f(point_, with_.axis);
    const std::array<double, Lower + 1> born =
        born_level<Lower>(f, born_kernels<Lower>(f), at_born);
    goal<Lower + 1> wanted{with_.chosen.tolerance};
    for (std::size_t k = 0; k <= Lower; ++k)
      wanted.absolute[k] = wanted.relative * std::abs(born[k]);

    const site<Rank> at(with_, point_, with_.chosen);
    const soft_photon_sum photons = soft_photons_at(at, f.mass);
    inelastic_mesh<Lower, adaptive<>> tail(f, at.v_max, at_born, probe.continuum, wanted.relative,
                                           with_.chosen.resum ? &photons : nullptr);
    tail.integrate(with_.declared.breaks(), line_rule(adaptive<>{}), wanted);

    std::array<Eigen::VectorXd, 2> sums;
    std::vector<function_value> values;
    for (const bool finer : {false, true}) {
      Eigen::VectorXd& total = sums[finer ? 1 : 0] = Eigen::VectorXd::Zero(sum_.size());
      const auto add = [&](const batch& x, const batch& t,
                           const hadron_terms<batch, Lower>& weights) {
        add_nodes<Lower>(total.data(), x, t, weights, values);
      };
      const hadron_terms<double, Lower> soft = tail.visit_nodes(finer, add);
      hadron_terms<batch, Lower> shared;
      for (std::size_t n = 0; n < soft.size(); ++n) shared[n] = soft[n] / batch::size;
      add(point_.x(), f.q2, shared);
    }
    row.observed += sums[1];
    row.change = sums[1] - sums[0];
    // Both meshes have the error of the kernels' moments, a hundredth of the tolerance at most.
    // The changes of the columns may cancel by chance, so the ripple's share of each counts alone.
    row.bound = 0.01 * wanted.relative * sums[1].cwiseAbs() + row.change.cwiseAbs() / 25;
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
        each.functions.append(x[lane], t[lane], values);
        for (const function_value& one : values) total[one.index] += weight[lane] * one.value;
      }
      total += each.functions.size;
    }
  }

  problem<Rank> with_;
  const kinematics& point_;
  const expansion& sum_;
};

}  // namespace polrad::detail
