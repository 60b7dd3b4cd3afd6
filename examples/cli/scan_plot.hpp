// The plot of `polrad compute`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>

#include "plot/figure.hpp"

namespace polrad::cli {

/// What the plot needs of a row.
struct scan_row {
  enum variable : std::size_t { x, y, q2, eprime, theta };

  bool by_q2 = false;          ///< Whether the point is given by Q²,
  bool by_angle = false;       ///< or by E′ and θ.
  std::array<double, 5> at{};  ///< By `variable`; E′ and θ only where the point is given by them.
  double beam = 0;             ///< GeV.
  double factor = 0;           ///< Observed over Born.
  std::array<double, 3> shares{};  ///< The inelastic, elastic and quasi-elastic tail over observed.
};

/// Nothing for a result that is not ok.
std::optional<scan_row> to_scan_row(const runtime::configuration& options,
                                    const runtime::point& given, const runtime::result& found);

/// Collects any number of rows in bounded memory, and finds out what they scan.
class scan_plot {
 public:
  /// Nothing stands for a row that is not ok.
  void add(const std::optional<scan_row>& row);

  bool empty() const { return all_.count == 0; }

  /// There must be a row.
  plot::figure draw(const runtime::configuration& options,
                    const runtime::table_description& points) const;

 private:
  /// A uniform sample of rows, and those with the extremes of x, y and Q².
  struct sample {
    std::uint64_t count = 0;
    std::vector<scan_row> kept;
    std::array<scan_row, 3> lowest{}, highest{};

    void add(const scan_row& row, std::mt19937_64& random);
    bool varies(scan_row::variable which) const;
    std::vector<scan_row> sorted_by(scan_row::variable which) const;
  };

  /// The rows by their beam and the value of one variable, while there are few such pairs.
  struct family {
    std::vector<sample> curves;
    bool too_many = false;
  };

  /// The variable that is fixed along each curve; nothing for scattered points.
  std::optional<scan_row::variable> fixed_variable() const;
  scan_row::variable scanned_variable(std::optional<scan_row::variable> fixed) const;

  sample all_;
  std::array<family, 5> families_;
  std::array<bool, 3> has_tail_{true, false, false};
  bool one_beam_ = true;
  std::uint64_t failed_ = 0;
  std::mt19937_64 random_;  ///< With its default seed, so that a plot can be reproduced.
};

}  // namespace polrad::cli
