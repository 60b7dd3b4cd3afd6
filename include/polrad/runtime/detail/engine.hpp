/// A process behind one interface.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/kinematics/beam.hpp>
#include <polrad/models/model_set.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad::detail::by_name {

/// Every result starts with these columns.
inline constexpr std::size_t point_columns = 3;
inline std::vector<std::string> with_point_columns(std::vector<std::string> names) {
  names.insert(names.begin(), {"x", "y", "Q2"});
  return names;
}

class engine {
 public:
  virtual ~engine() = default;

  /// Fills what follows the point's columns. `lepton` is null if the point was refused; then only
  /// what `given` holds is copied. Threads may call this at once.
  virtual void evaluate(const runtime::point& given, const kinematics* lepton,
                        runtime::result& into) const = 0;

  /// In place of that, if `takes_settings`: fills all cells from the beams and `given`. Throws
  /// `argument_error` and `kinematics_error`.
  virtual void evaluate_setting(const runtime::point& /*given*/, const beam& /*beams*/,
                                runtime::result& /*into*/) const {}

  void add_column(std::string name, bool is_cross_section = false) {
    if (is_cross_section) cross_sections.push_back(point_columns + columns.size());
    columns.push_back(std::move(name));
  }

  std::vector<std::string> columns;  ///< after those of the point
  std::vector<std::size_t>
      cross_sections;  ///< the cells that hold one, or its error, as d²σ/dxdy per nucleon
  std::vector<runtime::note> notes;
  bool takes_settings = false;  ///< whether its points are no pairs of the lepton's variables
  double nucleons = 1;          ///< of a nucleus or molecule
  /// If its points may lie anywhere up to an elastic peak, the mass of that target.
  std::optional<double> whole_mass;
  std::optional<int> panels;  ///< of a fixed quadrature rule
};

inline runtime::note model_note(const std::string& quantity, const model_info& info) {
  return {"model " + quantity,
          info.name + (info.citation.empty() ? "" : " [" + info.citation + "]")};
}

inline std::vector<runtime::note> model_notes(const std::vector<model_description>& set) {
  std::vector<runtime::note> notes;
  notes.reserve(set.size() + 1);
  for (const model_description& each : set) notes.push_back(model_note(each.quantity, each.info));
  return notes;
}

}  // namespace polrad::detail::by_name
