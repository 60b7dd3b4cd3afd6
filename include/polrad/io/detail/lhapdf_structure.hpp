#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <polrad/io/detail/lhapdf_particle.hpp>
#include <polrad/io/detail/lhapdf_sizes.hpp>
#include <polrad/models/grids/detail/grid_models.hpp>

namespace polrad::detail::lhapdf {

/// One member of a set, as it was read.
struct member_grid {
  std::shared_ptr<const log_grid> grid;
  std::vector<int> ids;
  double floor = 0;
  model_info label;
  particle named;

  bool has(int id) const { return index_of(id) < ids.size(); }

  std::size_t index_of(int id) const {
    return std::find(ids.begin(), ids.end(), id == 0 ? 21 : id) - ids.begin();
  }

  grid_column column(int id, const char* meaning = "") const {
    if (has(id)) return {index_of(id), true, floor};
    std::string present;
    for (const int each : ids) present.append(" ").append(std::to_string(each));
    throw file_error(title() + " has no column " + std::to_string(id) + meaning + "; it has" +
                     present);
  }

  std::string title() const { return "the LHAPDF set '" + label.name + "'"; }
};

/// Finds the structure functions among the columns of a member, which must outlive it.
class structure_columns {
 public:
  explicit structure_columns(const member_grid& set) : set_(&set), gauge_(*set.grid, set.named) {
    if (set.named.code != 0 && set.named.a == 0) {
      throw file_error(set.title() + " has no structure functions of a target: its " +
                       set.named.entry() + " is " + set.named.name());
    }
  }

  grid_function f2() const {
    model_info info = declared();
    const grid_column total = f2_column(info);
    return continue_grid({set_->grid, total}, photon_limit::like_f2, info);
  }

  grid_function r_ratio() const {
    model_info info = declared();
    const grid_column total = f2_column(info);
    grid_column longitudinal = total;
    longitudinal.index = set_->column(set_->has(900) ? 901 : 909, " (FL)").index;
    return continue_grid({set_->grid, longitudinal, grid_quantity::use::r_from_fl, total},
                         photon_limit::like_r, info);
  }

  /// g₁ for 1 and g₂ for 2.
  grid_function spin_function(int which) const {
    model_info info = declared();
    const int first = set_->has(950) || set_->has(951) ? 950 : set_->has(958) ? 958 : 908;
    const grid_column wanted = set_->column(first + which - 1, which == 1 ? " (g1)" : " (g2)");
    if (first == 908 && !turns_negative()) {
      if (is_unpolarized()) {
        throw file_error(set_->title() +
                         " has no g1 and g2: its columns 908 and 909 hold F2 and FL");
      }
      doubt(info, "has no g2 that changes sign, so its column 908 may be F2 and not g1");
    }
    if (set_->has(first)) check_g1(set_->column(first), info);
    return continue_grid({set_->grid, wanted}, photon_limit::like_f1, info);
  }

 private:
  model_info declared() const { return of_nucleus(set_->named.z, set_->named.a, set_->label); }

  void doubt(model_info& info, const std::string& words) const {
    if (words.empty()) return;
    info.caveat += (info.caveat.empty() ? set_->title() + " " : "; it ") + words;
  }

  /// The least value of a column at moderate x, or 0 if the set lacks it.
  double least(int id) const {
    if (!set_->has(id)) return 0;
    double found = infinite;
    for (const double x : {0.05, 0.1, 0.2, 0.3, 0.4, 0.5})
      found = std::min(found, set_->column(id).stored(set_->grid->at(x, probe_q2)));
    return found;
  }

  /// Columns 908 and 909 are F₂ and F_L in some grids and g₁ and g₂ in others, and F₂ is as large
  /// as the proton's g₁. But F₂ and F_L are positive, and g₂ changes sign as its integral vanishes.
  bool turns_negative() const { return least(908) < 0 || least(909) < 0; }

  bool is_unpolarized() const {
    const auto only_unpolarized = [](int id) {
      return id >= 900 && id < 950 && id != 908 && id != 909;
    };
    return least(909) > 0 || std::any_of(set_->ids.begin(), set_->ids.end(), only_unpolarized);
  }

  grid_column f2_column(model_info& info) const {
    if (!set_->has(900) && turns_negative()) {
      throw file_error(set_->title() +
                       " has no F2 and FL: its columns 908 and 909 turn negative like g1 and g2");
    }
    const int id = set_->has(900) ? 900 : 908;
    grid_column stored = set_->column(id, " (F2)");
    const std::optional<grid_column> read = gauge_.as_f2(stored);
    // Without a particle the size proves nothing, and JAM's convention holds.
    if (set_->named.a == 0) {
      doubt(info, gauge_.f2_doubt(stored));
      if (read && !read->times_x) doubt(info, "names no Particle, and so was read as x F2");
      return stored;
    }
    if (!read) {
      stored.times_x = false;
      throw file_error(set_->title() + " holds neither F2 nor x F2: its column " +
                       std::to_string(id) + " is " + gauge_.beside_f2(stored, 0.1));
    }
    const std::string off = gauge_.f2_doubt(*read);
    if (!off.empty()) doubt(info, off + ": it may describe another target");
    return *read;
  }

  /// Measured asymmetries stay below 0.02 + 2x. A column of g₁ in place of xg₁ gives far more.
  void check_g1(const grid_column& g1, model_info& info) const {
    std::string high;
    for (const double x : {0.1, 0.03, 0.01}) {
      const double asymmetry = gauge_.asymmetry(g1, x);
      const std::string found = "gives g1/F1 = " + text(asymmetry, 2) + gauge_.at(x);
      if (std::abs(asymmetry) > 1 + gauge_.inside(x)) {
        throw file_error(set_->title() + " does not hold x g1 per nucleon: read so, it " + found);
      }
      if (std::abs(asymmetry) > 0.15 + 2 * gauge_.inside(x)) high = found;
    }
    if (!high.empty()) doubt(info, high + ", as if it held g1 and not x g1");
  }

  const member_grid* set_;
  size_gauge gauge_;
};

}  // namespace polrad::detail::lhapdf
