#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>

#include <polrad/io/detail/lhapdf_files.hpp>
#include <polrad/io/detail/lhapdf_partons.hpp>
#include <polrad/io/detail/lhapdf_search.hpp>
#include <polrad/io/detail/lhapdf_structure.hpp>
#include <polrad/models/grids/detail/grid_models.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {

class lhapdf_set;
inline lhapdf_set read_lhapdf(const std::filesystem::path& name_or_path, int member = 0);

/// One member of an LHAPDF6 set, read without the LHAPDF library and interpolated as by it. Copies
/// and the models share the grid, and may outlive the set. The models declare the set's target.
///
/// Asking for a function that the set lacks throws `file_error`.
class lhapdf_set {
 public:
  /// The name, the reference, the range of the grid, and the target that `Particle` names.
  model_info info() const {
    return detail::of_nucleus(set_.named.z, set_.named.a, set_.grid->declare(set_.label));
  }

  /// Whether there is a column of this PDG identifier. The gluon is 21 or 0.
  bool has(int id) const { return set_.has(id); }

  /// What the set stores, as a rule x times the function, at Q² in GeV². Outside the grid it is
  /// frozen.
  double value(int id, double x, double q2) const {
    if (!(x > 0 && x <= 1 && q2 > 0)) {
      throw argument_error("an LHAPDF set needs 0 < x <= 1 and Q2 > 0; not x = " + detail::text(x) +
                           " and Q2 = " + detail::text(q2));
    }
    return set_.column(id).stored(set_.grid->at(x, q2));
  }

  /// A parton model: densities, helicity densities or fragmentation functions, as the set has them
  /// and as its `info().content` says. It needs u and d; any other flavour without a column is
  /// zero.
  runtime_model<polrad::partons> partons() const {
    constexpr std::array pdg{2, -2, 1, -1, 3, -3, 4, -4, 5, -5, 21};
    detail::grid_partons::columns places;
    for (std::size_t k = 0; k < pdg.size(); ++k) {
      if (has(pdg[k]) || pdg[k] == 1 || pdg[k] == 2) {
        places[k] = set_.column(pdg[k], pdg[k] == 2 ? " (u)" : " (d)");
      }
    }
    const detail::grid_partons source(set_.grid, places, set_.label);
    return {source, detail::lhapdf::parton_inspector(source, set_.named, name_).declarations()};
  }

  /// The models of a structure-function grid, per nucleon and continued to Q² = 0. F₂ and F_L are
  /// those of photon exchange (900, 901) if the set has them, or else columns 908 and 909. Their
  /// size tells whether they are stored times x, and whether per nucleus.
  runtime_model<> f2() const { return runtime_model<>(structure().f2()); }

  /// R = F_L/[(1 + 4M²x²/Q²)F₂ − F_L]
  runtime_model<> r_ratio() const { return runtime_model<>(structure().r_ratio()); }

  /// Columns 950 and 951, or else 958 and 959, or else 908 and 909 of a polarized grid.
  runtime_model<> g1() const { return runtime_model<>(structure().spin_function(1)); }
  runtime_model<> g2() const { return runtime_model<>(structure().spin_function(2)); }

  /// The set as that of `target` itself. Throws `argument_error` if its `Particle` names another.
  /// One that names none is taken for the target's, with a warning unless that is the proton.
  template <target_policy Target>
  lhapdf_set for_target(const Target& target) const {
    return for_nucleus(target.z, target.a);
  }

  /// How the members after the central one give a standard deviation: their shifts times `scale`,
  /// in quadrature.
  struct error_members {
    int count;
    double scale;
  };

  /// Throws `file_error` unless the set has replicas, or Hessian members at a confidence level of
  /// 68, 90 or 95 %.
  error_members errors() const {
    const std::string type = detail::lower_case(error_type_);
    if (!(members_ > 1 && members_ < 1e5) ||
        (type != "replicas" && type != "hessian" && type != "symmhessian")) {
      throw file_error(
          set_.title() +
          " needs several NumMembers and the ErrorType replicas, hessian or symmhessian; not " +
          detail::excerpt(error_type_));
    }
    const int count = static_cast<int>(members_) - 1;
    if (type == "replicas") return {count, 1 / std::sqrt(count)};
    const double level =
        confidence_.empty() ? 68 : std::floor(detail::parse_number(confidence_).value_or(0));
    if (level != 68 && level != 90 && level != 95)
      throw file_error(set_.title() + " has the ErrorConfLevel " + detail::excerpt(confidence_) +
                       "; known are 68, 90 and 95");
    const double deviations = level == 68 ? 1 : level == 90 ? 1.645 : 1.96;
    return {count, (type == "hessian" ? std::sqrt(0.5) : 1) / deviations};
  }

 private:
  friend lhapdf_set read_lhapdf(const std::filesystem::path& name_or_path, int member);

  lhapdf_set(const std::filesystem::path& name_or_path, int member) {
    const std::filesystem::path folder = detail::lhapdf::find_folder(name_or_path);
    name_ = detail::lhapdf::set_name(folder);
    detail::lhapdf::metadata header;
    header.read_info(folder / (name_ + ".info"));

    const std::string number = std::to_string(member);
    if (member < 0) throw argument_error("an LHAPDF set has no member " + number);
    if (member >= header.members()) {
      throw file_error("the LHAPDF set '" + name_ + "' has no member " + number + "; its last is " +
                       detail::text(header.members() - 1));
    }
    const std::string zeros(number.size() < 4 ? 4 - number.size() : 0, '0');
    detail::lhapdf::member_reader read(folder / (name_ + "_" + zeros + number + ".dat"), header);

    set_.ids = std::move(read.ids);
    set_.floor = header.floor();
    set_.grid = std::make_shared<const detail::log_grid>(std::move(read.blocks), set_.ids.size());
    set_.label.name = member == 0 ? name_ : name_ + "/" + number;
    set_.label.citation = header.citation();
    set_.named = detail::lhapdf::read_particle(header.value("Particle"));
    members_ = header.members();
    error_type_ = header.value("ErrorType");
    confidence_ = header.value("ErrorConfLevel");
  }

  detail::lhapdf::structure_columns structure() const {
    return detail::lhapdf::structure_columns(set_);
  }

  lhapdf_set for_nucleus(int z, int a) const {
    const detail::lhapdf::particle& named = set_.named;
    const int code = detail::lhapdf::nuclear_code(z, a);
    const std::string target = detail::nucleus_name(z, a);
    if (named.code != 0) {
      if (named.z == z && named.a == a) return *this;
      throw argument_error(set_.title() + " describes " + named.name() + " (" + named.entry() +
                           ") and serves no other target; this one is " + target +
                           ", whose sets say Particle: " + std::to_string(code));
    }
    lhapdf_set copy = *this;
    copy.set_.named = {code, z, a, named.text};
    if (!named.text.empty() || !copy.set_.named.is_proton()) {
      copy.set_.label.caveat =
          set_.title() + ", with " + named.entry() + ", is taken for that of " + target;
    }
    return copy;
  }

  std::string name_;
  detail::lhapdf::member_grid set_;
  double members_ = 1;
  std::string error_type_;
  std::string confidence_;
};

/// Takes the set's folder or .info file, or the name of a folder in one of LHAPDF's places:
/// LHAPDF_DATA_PATH, or else LHAPATH, and then share/LHAPDF of its installation. Throws
/// `file_error` for a set that is missing or damaged.
inline lhapdf_set read_lhapdf(const std::filesystem::path& name_or_path, int member) {
  return {name_or_path, member};
}

}  // namespace polrad
