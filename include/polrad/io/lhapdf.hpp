#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/lhapdf_files.hpp>
#include <polrad/models/grids/detail/grid_models.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {

class lhapdf_set;
inline lhapdf_set read_lhapdf(const std::filesystem::path& name_or_path, int member = 0);

/// One member of an LHAPDF6 set, read without the LHAPDF library and interpolated as by its
/// log-bicubic method. Copies and the models share the grid, and may outlive the set.
///
/// Asking for a column that the set lacks throws `file_error`.
class lhapdf_set {
 public:
  /// The name, the reference and the range of the grid.
  model_info info() const { return grid_->declare(label_); }

  /// Whether there is a column of this PDG identifier. The gluon is 21 or 0.
  bool has(int id) const { return index_of(id) < ids_.size(); }

  /// What the set stores: x times the function, at Q² in GeV². Outside the grid it is frozen.
  double value(int id, double x, double q2) const {
    if (!(x > 0 && x <= 1 && q2 > 0)) {
      throw argument_error("an LHAPDF set needs 0 < x <= 1 and Q2 > 0; not x = " + detail::text(x) +
                           " and Q2 = " + detail::text(q2));
    }
    return column(id, "").stored(grid_->at(x, q2));
  }

  /// A parton model: densities, helicity densities or fragmentation functions, as the set has them.
  /// It needs u and d; any other flavour without a column is zero.
  runtime_model<polrad::partons> partons() const {
    constexpr std::array pdg{2, -2, 1, -1, 3, -3, 4, -4, 5, -5, 21};
    detail::grid_partons::columns places;
    for (std::size_t k = 0; k < pdg.size(); ++k) {
      if (has(pdg[k]) || pdg[k] == 1 || pdg[k] == 2) {
        places[k] = column(pdg[k], pdg[k] == 2 ? " (u)" : " (d)");
      }
    }
    return runtime_model<polrad::partons>(detail::grid_partons(grid_, places, label_));
  }

  /// The models of a structure-function grid in JAM's numbering, continued to Q² = 0. F₂ and F_L
  /// are those of photon exchange (900, 901) if the set has them, or else columns 908 and 909.
  runtime_model<> f2() const {
    return runtime_model<>(
        detail::continue_grid({grid_, f2_column()}, detail::photon_limit::like_f2, label_));
  }

  /// R = F_L/[(1 + 4M²x²/Q²)F₂ − F_L]
  runtime_model<> r_ratio() const {
    const detail::grid_column total = f2_column();
    return runtime_model<>(detail::continue_grid({grid_, column(has(900) ? 901 : 909, " (FL)"),
                                                  detail::grid_quantity::use::r_from_fl, total},
                                                 detail::photon_limit::like_r, label_));
  }

  /// Columns 908 and 909 of a polarized grid.
  runtime_model<> g1() const { return spin_function(908, " (g1)"); }
  runtime_model<> g2() const { return spin_function(909, " (g2)"); }

 private:
  friend lhapdf_set read_lhapdf(const std::filesystem::path& name_or_path, int member);

  lhapdf_set(const std::filesystem::path& name_or_path, int member) {
    const std::filesystem::path folder = detail::lhapdf::find_folder(name_or_path);
    const std::string name = detail::lhapdf::set_name(folder);
    detail::lhapdf::metadata header;
    detail::text_file info_file(folder / (name + ".info"));
    while (const auto line = info_file.next()) header.read(info_file, *line);

    const std::string number = std::to_string(member);
    if (member < 0) throw argument_error("an LHAPDF set has no member " + number);
    if (member >= header.members) {
      throw file_error("the LHAPDF set '" + name + "' has no member " + number + "; its last is " +
                       detail::text(header.members - 1));
    }
    const std::string zeros(number.size() < 4 ? 4 - number.size() : 0, '0');
    detail::lhapdf::member_reader read(folder / (name + "_" + zeros + number + ".dat"), header);

    ids_ = std::move(read.ids);
    floor_ = header.floor;
    grid_ = std::make_shared<const detail::log_grid>(std::move(read.blocks), ids_.size());
    label_.name = member == 0 ? name : name + "/" + number;
    label_.citation = header.reference.empty() ? header.authors : header.reference;
  }

  std::size_t index_of(int id) const {
    return std::find(ids_.begin(), ids_.end(), id == 0 ? 21 : id) - ids_.begin();
  }

  detail::grid_column column(int id, const char* meaning) const {
    if (has(id)) return {index_of(id), true, floor_};
    std::string present;
    for (const int each : ids_) present.append(" ").append(std::to_string(each));
    throw file_error("the LHAPDF set '" + label_.name + "' has no column " + std::to_string(id) +
                     meaning + "; it has" + present);
  }

  /// Polarized and unpolarized grids use the same numbers, so only the values tell them apart. An
  /// F₂ or F_L is positive at moderate x and Q²; g₂ changes sign there, since its integral
  /// vanishes.
  bool is_polarized() const {
    if (has(900) || !has(908) || !has(909)) return false;
    constexpr std::array xs{0.05, 0.1, 0.2, 0.3, 0.4, 0.5};
    return std::any_of(xs.begin(), xs.end(),
                       [this](double x) { return value(908, x, 10) < 0 || value(909, x, 10) < 0; });
  }

  detail::grid_column f2_column() const {
    if (is_polarized()) {
      throw file_error("the LHAPDF set '" + label_.name +
                       "' has no F2 and FL: its columns 908 and 909 turn negative like g1 and g2");
    }
    return column(has(900) ? 900 : 908, " (F2)");
  }

  runtime_model<> spin_function(int id, const char* meaning) const {
    if (has(900) && has(901) && has(908) && has(909) && value(908, 0.3, 10) > 0 &&
        value(909, 0.3, 10) > 0) {
      throw file_error("the LHAPDF set '" + label_.name +
                       "' has no g1 and g2: its columns 908 and 909 hold F2 and FL");
    }
    return runtime_model<>(
        detail::continue_grid({grid_, column(id, meaning)}, detail::photon_limit::like_f1, label_));
  }

  std::shared_ptr<const detail::log_grid> grid_;
  std::vector<int> ids_;
  double floor_;
  model_info label_;
};

/// Takes the set's folder or .info file, or the name of a folder in LHAPDF_DATA_PATH. Throws
/// `file_error` for a set that is missing or damaged.
inline lhapdf_set read_lhapdf(const std::filesystem::path& name_or_path, int member) {
  return {name_or_path, member};
}

}  // namespace polrad
