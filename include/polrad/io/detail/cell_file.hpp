/// Our own cell files, format 1.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numbers>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/cell_description.hpp>
#include <polrad/io/detail/line_reader.hpp>

namespace polrad::detail {

/// In lower case, up to a `#`.
inline std::vector<std::string> words_of(std::string_view line) {
  std::vector<std::string> words;
  line = trim(line.substr(0, line.find('#')));
  while (!line.empty()) {
    std::size_t length = 1;
    while (length < line.size() && leading_space(line.substr(length)) == 0) ++length;
    words.push_back(lower_case(line.substr(0, length)));
    line = trim(line.substr(length));
  }
  return words;
}

class cell_file_reader {
 public:
  explicit cell_file_reader(line_reader& lines) : lines_(lines) {}

  cell_description read() {
    bool opened = false;
    bool ended = false;
    while (const std::optional<std::string_view> line = lines_.next()) {
      const std::vector<std::string> words = words_of(*line);
      if (words.empty()) continue;
      try {
        if (ended) throw argument_error("something follows the line end");
        if (!opened) {
          check_format(words);
        } else if (words[0] == "end" && words.size() == 1) {
          ended = true;
        } else {
          words[0] == "shape" ? take_shape(words) : take_layer(words);
        }
        opened = true;
      } catch (const argument_error& cause) {
        throw lines_.error_at(lines_.line_number(), cause.what());
      }
    }
    if (!ended)
      throw file_error(lines_.name() + ": the last line is not end; is the file cut off?");
    try {
      return description();
    } catch (const argument_error& cause) {
      throw file_error(lines_.name() + ": " + cause.what());
    }
  }

 private:
  enum role : std::size_t { target, entrance, wall, before, after, role_count };

  struct layer {
    substance made_of;
    material matter;
    double mass;  ///< g/cm²
  };

  static double number(const std::string& word) {
    const std::optional<double> value = parse_number(word);
    if (!value) throw argument_error(excerpt(word) + " is not a finite number");
    if (word.find(',') != std::string::npos)
      throw argument_error(excerpt(word) + " needs a decimal point, not a comma");
    return *value;
  }

  static void check_format(const std::vector<std::string>& words) {
    if (words.size() != 3 || words[0] != "polrad" || words[1] != "cell")
      throw argument_error("a cell file starts with the line: polrad cell 1");
    if (words[2] != "1")
      throw argument_error("this version reads cell files of format 1; not " + excerpt(words[2]));
  }

  void take_shape(const std::vector<std::string>& words) {
    if (!shape_.empty()) throw argument_error("the cell has a shape already");
    shape_ = words.size() > 1 ? words[1] : "none";
    for (std::size_t k = 2; k < words.size(); ++k) sizes_.push_back(number(words[k]));
    const std::size_t count = sizes_.size();
    if (!((shape_ == "foil" && count <= 1) || (shape_ == "can" && count == 1) ||
          (shape_ == "tube" && count == 2)))
      throw argument_error(
          "a shape is foil [TILT], can DIAMETER or tube LENGTH RADIUS, in degrees and cm");
    static_cast<void>(body({}));
  }

  /// ROLE [MATERIAL] AMOUNT UNIT [DENSITY]
  void take_layer(std::vector<std::string> words) {
    constexpr std::array<std::string_view, role_count> roles{"target", "entrance", "wall", "before",
                                                             "after"};
    const auto place =
        static_cast<std::size_t>(std::find(roles.begin(), roles.end(), words[0]) - roles.begin());
    if (place == role_count)
      throw argument_error(excerpt(words[0]) +
                           " is none of shape, target, entrance, wall, before, after and end");
    if (place >= before && words.size() == 3 && words[2] == "x0")
      words.insert(words.begin() + 1, "al");
    const std::string unit = words.size() == 4 || words.size() == 5 ? words[3] : "";
    if (unit != "x0" && unit != "g/cm2" && !(unit == "cm" && words.size() == 5))
      throw argument_error("a layer is a material and T X0, or MASS g/cm2, or LENGTH cm DENSITY");

    const substance made_of = substance_named(words[1]);
    const material matter =
        words.size() == 5 ? made_of.matter().at_density(number(words[4])) : made_of.matter();
    const double mass = number(words[2]) * (unit == "x0"   ? matter.radiation_length()
                                            : unit == "cm" ? matter.density()
                                                           : 1);
    paths_[place] = paths_[place] + radiator(matter, mass / matter.radiation_length());
    if (mass > 0) layers_[place].push_back({made_of, matter, mass});
  }

  cell body(const radiator& inside) const {
    if (shape_ == "can") return cell::can(inside, sizes_[0]);
    if (shape_ == "tube") return cell::tube(inside, sizes_[0], sizes_[1]);
    return cell::foil(inside, sizes_.empty() ? 0 : sizes_[0] * std::numbers::pi / 180);
  }

  cell_description description() const {
    if (shape_.empty()) throw argument_error("the cell has no line shape");
    if (layers_[target].empty()) throw argument_error("the cell has no target with a thickness");
    double wall_thickness = 0;
    for (const layer& each : layers_[wall]) wall_thickness += each.mass / each.matter.density();
    cell_description made{body(paths_[target])
                              .with_entrance(paths_[entrance])
                              .with_wall(paths_[wall], wall_thickness)
                              .between(paths_[before], paths_[after])};
    const std::array<cell, 3> places{made.geometry, made.geometry.entrance(), made.geometry.wall()};
    for (std::size_t place = target; place <= wall; ++place) {
      for (const layer& each : layers_[place]) {
        // A formula names the nucleus that is studied last, as in NH₃.
        for (auto atom = each.made_of.atoms.rbegin(); atom != each.made_of.atoms.rend(); ++atom)
          made.scatterers.push_back({atom->z, atom->nucleons,
                                     atom->count * each.mass / each.made_of.molar_mass(),
                                     places[place]});
      }
    }
    return made;
  }

  line_reader& lines_;
  std::string shape_;
  std::vector<double> sizes_;
  std::array<std::vector<layer>, role_count> layers_;
  std::array<radiator, role_count> paths_;
};

}  // namespace polrad::detail
