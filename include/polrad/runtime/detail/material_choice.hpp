/// The options that describe the material around the vertex.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include <polrad/io/cell.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/target_names.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad::detail::by_name {

inline target_choice target_of(int z, double nucleons) {
  const std::string symbol(elements[static_cast<std::size_t>(z - 1)]);
  const std::string isotope = symbol + std::to_string(std::lround(nucleons));
  // The symbols of nitrogen and phosphorus stand for nucleons.
  return find_target_choice(
      nucleons == std::floor(nucleons) || symbol == "n" || symbol == "p" ? isotope : symbol);
}

/// Unless `target` is given, it is the nucleus that the cell is there for.
inline runtime::configuration with_target_of_cell(runtime::configuration options) {
  if (!options.has("cell") || !options.given("cell") || options.given("target")) return options;
  const std::vector<scatterer> all = read_cell(options.text("cell")).scatterers;
  return options.set("target", target_of(all.front().z, all.front().nucleons).name);
}

/// Throws `argument_error` for a number that neither gives.
inline double needed(const std::string& name, const std::optional<double>& value) {
  if (!value) throw argument_error(name + " is missing in the point and in the options");
  return *value;
}

class material_choice {
 public:
  /// Throws `argument_error` and `file_error`: a bad thickness is a bad option, not a fault of each
  /// row.
  POLRAD_COLD explicit material_choice(const runtime::configuration& options)
      : t_before_(options.number("t-before")),
        t_after_(options.number("t-after")),
        by_row_(options.flag("external")) {
    if (options.given("cell")) {
      file_ = read_cell(options.text("cell"));
      for (const std::string& each : file_->warnings)
        warnings_.push_back({warning_kind::doubtful_input, each});
      check_target(options.text("target"));
    } else if (by_row_ || t_before_ || t_after_) {
      made_of_ = options.given("material") ? named(options.text("material"))
                                           : material_of(options.text("target"));
      usual_ = cell::vertex({*made_of_, t_before_.value_or(0)}, {*made_of_, t_after_.value_or(0)});
    } else if (options.given("material") || options.flag("ionisation")) {
      throw argument_error(
          "--material and --ionisation need --external, --t-before or --t-after; --ionisation also "
          "takes --cell");
    }
    if (!given() && !(options.has("coulomb") && options.flag("coulomb"))) return;
    if (options.number("target-beam") != 0)
      throw argument_error(
          "a material and the Coulomb field need a target at rest, not a collider");
    if (given() && options.text("lepton").starts_with("mu"))
      throw argument_error("the energy loss in a material is known only for electrons");
  }

  bool given() const { return file_ || made_of_; }
  const std::optional<cell_description>& file() const { return file_; }
  const std::vector<warning>& warnings() const { return warnings_; }

  /// That of the options.
  const cell& usual() const { return file_ ? file_->geometry : usual_; }

  /// Whether `cell_for` gives anything else.
  bool depends_on(const runtime::point& at) const { return by_row_ || at.t_before || at.t_after; }

  /// Throws `argument_error`.
  cell cell_for(const runtime::point& at) const {
    if (!depends_on(at)) return usual();
    if (!by_row_)
      throw argument_error(std::string("a point's own ") + (at.t_before ? "t_before" : "t_after") +
                           " needs --external");
    return cell::vertex({*made_of_, needed("t_before", at.t_before ? at.t_before : t_before_)},
                        {*made_of_, needed("t_after", at.t_after ? at.t_after : t_after_)});
  }

  void describe(std::vector<runtime::note>& notes) const {
    if (made_of_)
      notes.push_back({"material", "X0 = " + text(made_of_->radiation_length(), 4) +
                                       " g/cm2; b = " + text(made_of_->b(), 5)});
    if (!file_) return;
    const vertex_paths middle = file_->geometry.at(0.5, 1e-9);
    notes.push_back({"material", "from the middle of the cell straight ahead t_before = " +
                                     text(middle.before.thickness(), 4) +
                                     " and t_after = " + text(middle.after.thickness(), 4)});
  }

 private:
  static material named(const std::string& name) {
    try {
      return substance_named(name).matter();
    } catch (const argument_error& cause) {
      throw argument_error(std::string("--material: ") + cause.what());
    }
  }

  static material material_of(const std::string& target) {
    if (lower_case(target) == "cell") throw argument_error("--target cell needs --cell");
    if (is_compound_target(target)) return substance_named(target).matter();
    const target_choice found = find_target_choice(target);
    const int z = content_of(found.target).z;
    if (z == 0) throw argument_error("neutrons are no material; name one with --material");
    return ingredient{z, found.nucleons}.matter();
  }

  void check_target(const std::string& target) {
    if (is_compound_target(target)) return;
    const nucleus<spin::half> own = content_of(choose_target(target));
    for (const scatterer& each : file_->scatterers) {
      if (each.z == own.z && std::abs(each.nucleons - own.a) < 0.5 + 0.03 * own.a) return;
    }
    warnings_.push_back(
        {warning_kind::doubtful_input, "the cell holds none of the target " + target});
  }

  std::optional<double> t_before_;
  std::optional<double> t_after_;
  bool by_row_;  ///< whether points bring their own thicknesses
  std::optional<material> made_of_;
  cell usual_;
  std::optional<cell_description> file_;
  std::vector<warning> warnings_;
};

}  // namespace polrad::detail::by_name
