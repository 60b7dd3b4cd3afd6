#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/quadrature/gauss.hpp>
#include <polrad/thick_target/detail/spectrum.hpp>

namespace polrad::detail {

/// The cross section at the vertex for one angle, as polynomial patches in two variables.
///
/// Unlike the tables of models it has no tolerance of its own: a look-up says what error it can
/// bear, and goes down to the first patch that is good enough. Patches are made when they are first
/// needed and depend on nothing but their place, so threads may share the table.
template <std::size_t N>
class spectrum_table {
 public:
  using function = std::function<channel_pair<N>(double a, double b)>;

  explicit spectrum_table(function f) : f_(std::move(f)) {}

  /// Nothing if no patch is good enough.
  std::optional<channel_pair<N>> find(double a, double b,
                                      const std::array<double, N>& allowed) const {
    const double column = std::floor(a);
    const double line = std::floor(b);
    if (!(std::abs(column + 0.5) < half && std::abs(line + 0.5) < half)) return std::nullopt;
    const patch* p = squares_
                         .at(static_cast<std::size_t>((line + half) * 2 * half + column + half),
                             [&] {
                               return build({{{column, column + 1}, {line, line + 1}}});
                             })
                         .get();
    for (int depth = 0; !p->failed; ++depth) {
      const channel_pair<N> values = p->at(a, b);
      bool enough = true;
      for (std::size_t k = 0; k < N; ++k) enough = enough && values[0][k].error <= allowed[k];
      if (enough || p->exhausted) return values;
      if (depth == most_halvings) break;

      const piece& split = p->box[p->worse_axis];
      const int side = (p->worse_axis == 0 ? a : b) < (split.low + split.high) / 2 ? 0 : 1;
      p = p->halves
              .at(static_cast<std::size_t>(side),
                  [&] {
                    std::array<piece, 2> box = p->box;
                    box[p->worse_axis] = split.share(side, 2);
                    return build(box);
                  })
              .get();
    }
    return std::nullopt;
  }

 private:
  static constexpr double half = 20;  ///< of the squares along each axis
  static constexpr int most_halvings = 7;

  using along_a = rule_table<gauss<8>>;
  using along_b = rule_table<gauss<5>>;
  using grid = std::array<along_a::row, along_b::nodes>;

  /// The logarithm of the unpolarized total, where that is positive, and all else relative to it.
  struct patch {
    std::array<piece, 2> box;
    grid logarithm{};
    std::array<std::array<grid, N>, 2> ratios{};
    double logarithm_error = 0;
    std::array<double, N> ratio_error{};
    std::size_t worse_axis = 0;
    bool exhausted = false;  ///< the errors of the values outweigh those of the polynomials
    bool failed = false;
    lazy_array<std::unique_ptr<const patch>> halves{2};

    /// The first channel has the whole error.
    channel_pair<N> at(double a, double b) const {
      const auto p = legendre<along_a::terms>(2 * (a - box[0].low) / box[0].width() - 1);
      const auto q = legendre<along_b::terms>(2 * (b - box[1].low) / box[1].width() - 1);
      along_a::row shapes;
      for (std::size_t n = 0; n < p.size(); ++n) shapes[n / batch::size][n % batch::size] = p[n];
      const auto sum = [&](const grid& series) {
        along_a::row across{};
        for (std::size_t m = 0; m < q.size(); ++m) {
          for (std::size_t k = 0; k < across.size(); ++k) across[k] += q[m] * series[m][k];
        }
        return along_a::dot(across, shapes);
      };
      const double unit = std::exp(sum(logarithm));
      channel_pair<N> values;
      for (std::size_t k = 0; k < N; ++k) {
        for (std::size_t c = 0; c < 2; ++c) values[c][k].value = unit * sum(ratios[c][k]);
        values[0][k].error =
            unit * ratio_error[k] +
            std::expm1(logarithm_error) * std::abs(values[0][k].value + values[1][k].value);
      }
      return values;
    }
  };

  /// Turns values into Legendre coefficients. Returns the error of the series along each axis.
  static std::array<double, 2> expand(grid& values) {
    grid series{};
    for (std::size_t j = 0; j < along_b::nodes; ++j) {
      along_a::row c;
      for (std::size_t n = 0; n < along_a::terms; ++n)
        c[n / batch::size][n % batch::size] =
            along_a::dot(along_a::get().coefficient(n), values[j]);
      for (std::size_t m = 0; m < along_b::terms; ++m) {
        for (std::size_t k = 0; k < c.size(); ++k)
          series[m][k] += along_b::at(along_b::get().coefficient(m), j) * c[k];
      }
    }
    values = series;
    std::array<series_tail, 2> tails{};
    for (std::size_t m = 0; m < along_b::terms; ++m) {
      for (std::size_t n = 0; n < along_a::terms; ++n) {
        const double size = std::abs(along_a::at(series[m], n));
        if (n + 4 >= along_a::terms) tails[0].c[n + 4 - along_a::terms] += size;
        if (m + 4 >= along_b::terms) tails[1].c[m + 4 - along_b::terms] += size;
      }
    }
    // The remainder oscillates, and every look-up ends in an integral.
    return {tails[0].next(), tails[1].next()};
  }

  POLRAD_COLD std::unique_ptr<const patch> build(const std::array<piece, 2>& box) const {
    auto made = std::make_unique<patch>();
    patch& p = *made;
    p.box = box;
    std::array<std::array<channel_pair<N>, along_a::nodes>, along_b::nodes> values;
    bool positive = true;
    try {
      for (std::size_t j = 0; j < along_b::nodes; ++j) {
        for (std::size_t i = 0; i < along_a::nodes; ++i) {
          values[j][i] =
              f_(box[0].low + box[0].width() * along_a::at(along_a::get().positions(), i),
                 box[1].low + box[1].width() * along_b::at(along_b::get().positions(), j));
          positive = positive && values[j][i][0][0].value + values[j][i][1][0].value > 0;
        }
      }
    } catch (const std::exception&) {
      // The node may be one that no fold needs. If one does, it meets the failure itself.
      p.failed = true;
      return made;
    }

    std::array<grid, N> totals{};
    for (std::size_t j = 0; j < along_b::nodes; ++j) {
      for (std::size_t i = 0; i < along_a::nodes; ++i) {
        const auto place = [=](grid& in) -> double& {
          return in[j][i / batch::size][i % batch::size];
        };
        const estimates<N> total = values[j][i][0] + values[j][i][1];
        const double unit = positive ? total[0].value : 1;
        place(p.logarithm) = std::log(unit);
        for (std::size_t k = 0; k < N; ++k) {
          for (std::size_t c = 0; c < 2; ++c)
            place(p.ratios[c][k]) = values[j][i][c][k].value / unit;
          place(totals[k]) = total[k].value / unit;
          p.ratio_error[k] += total[k].error / (unit * along_a::nodes * along_b::nodes);
        }
      }
    }
    std::array<double, 2> by_axis = expand(p.logarithm);
    p.logarithm_error = by_axis[0] + by_axis[1];
    p.exhausted = p.logarithm_error < p.ratio_error[0];
    for (std::size_t k = 0; k < N; ++k) {
      for (std::size_t c = 0; c < 2; ++c) expand(p.ratios[c][k]);
      const std::array<double, 2> own = expand(totals[k]);
      p.exhausted = p.exhausted && own[0] + own[1] <= p.ratio_error[k];
      p.ratio_error[k] += own[0] + own[1];
      for (std::size_t axis = 0; axis < 2; ++axis) by_axis[axis] += own[axis];
    }
    p.worse_axis = by_axis[1] > by_axis[0] ? 1 : 0;
    return made;
  }

  function f_;
  lazy_array<std::unique_ptr<const patch>> squares_{static_cast<std::size_t>(4 * half * half)};
};

}  // namespace polrad::detail
