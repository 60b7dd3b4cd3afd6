/// From the options of `compute` and a table to a response matrix.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/source_choice.hpp>
#include <polrad/runtime/detail/units.hpp>
#include <polrad/runtime/response_matrix.hpp>
#include <polrad/unfolding/response_matrix.hpp>

namespace polrad::detail::by_name {

class response {
 public:
  POLRAD_COLD response(const runtime::configuration& given, runtime::table& rows,
                       const runtime::response_matrix::bases& functions,
                       const runtime::progress& watch) {
    const runtime::configuration options =
        checked(with_target_of_cell(with_stated(given, rows.describe().stated, {"target"})));
    const target_choice named = find_target_choice(options.text("target"));
    const material_choice material(options);
    const any_target target = for_set(named.target, options.text("models"));
    const runtime_model_set set = choose_models(target, options);
    const response_source source = std::visit(
        [&](const auto& own) {
          return chosen_source(thick_calculator(own, set, options), material, options);
        },
        target);
    read(rows, options, named, material);

    matrix.build(watched(source, places_.size(), watch), places_, materials_, plain(functions),
                 static_cast<unsigned>(options.number("threads").value_or(0)));
    add_new(warnings, material.warnings());
    add_new(warnings, matrix.warnings());
    parts.resize(source.rank + 1);
  }

  part part_named(const std::string& name) const {
    for (std::size_t k = 0; k < parts.size(); ++k) {
      if (parts[k] == name) return static_cast<part>(k);
    }
    throw argument_error("this target has the parts " + joined_by(", ", parts) + "; not " +
                         excerpt(name));
  }

  /// In the chosen units, row by row.
  std::vector<double> scaled(const Eigen::MatrixXd& values) const {
    std::vector<double> all;
    all.reserve(static_cast<std::size_t>(values.size()));
    for (Eigen::Index i = 0; i < values.rows(); ++i) {
      for (Eigen::Index k = 0; k < values.cols(); ++k) all.push_back(units_[i] * values(i, k));
    }
    return all;
  }

  polrad::response_matrix matrix;
  std::vector<runtime::result> points;
  std::vector<std::string> parts{"u", "p", "q"};
  std::vector<warning> warnings;

 private:
  static runtime::configuration checked(runtime::configuration options) {
    if (options.process().name != "compute") {
      throw argument_error("a response matrix needs the process compute; not " +
                           options.process().name);
    }
    options.check();
    for (const char* name :
         {"electroweak", "charged-current", "uncertainty", "panels", "target-polarization"}) {
      if (options.given(name))
        throw argument_error(std::string("a response matrix takes no --") + name);
    }
    if (options.text("quadrature") != "adaptive")
      throw argument_error("a response matrix has only --quadrature adaptive");
    return options;
  }

  static polrad::response_matrix::bases plain(const runtime::response_matrix::bases& functions) {
    using what = varied_function;
    constexpr std::array<choice<varied_function>, 6> names{{{"f1", what::f1},
                                                            {"f2", what::f2},
                                                            {"g1", what::g1},
                                                            {"a1", what::a1},
                                                            {"g2", what::g2},
                                                            {"b1", what::b1}}};
    const std::vector<std::string> known = names_of(names);
    polrad::response_matrix::bases all;
    for (const auto& [name, own] : functions) {
      if (std::count(known.begin(), known.end(), name) == 0) {
        throw argument_error("a response matrix varies " + joined_by(", ", known) + "; not " +
                             excerpt(name));
      }
      all.emplace_back(chosen("", name, names), *own.functions_);
    }
    return all;
  }

  void read(runtime::table& rows, const runtime::configuration& options,
            const target_choice& target, const material_choice& material) {
    const experiment beams(options);
    const cross_section_units units(options);
    const auto columns = std::make_shared<const std::vector<std::string>>(with_point_columns({}));
    for (runtime::row next; rows.next(next); next = {}) {
      runtime::result& found = points.emplace_back(columns);
      const std::optional<located_point> at = beams.locate(next, found);
      const std::string number = "point " + std::to_string(points.size()) + ": ";
      if (!at) raise(found.status, number + found.message);
      try {
        if (!next.at.target.empty() && find_target_choice(next.at.target).name != target.name)
          throw argument_error("a response matrix has one target: " + target.name);
        if (material.given() || material.depends_on(next.at))
          materials_.push_back(material.cell_for(next.at));
      } catch (const argument_error& cause) {
        throw argument_error(number + cause.what());
      }
      places_.push_back(at->point);
      units_.push_back(units.factor(*at, target.nucleons));
      add_new(warnings, found.warnings);
    }
    if (points.empty()) throw argument_error("a response matrix needs at least one point");
  }

  std::vector<kinematics> places_;
  std::vector<cell> materials_;
  std::vector<double> units_;
};

}  // namespace polrad::detail::by_name
