/// The target files of rc-externals, in which a value is known by its line and columns.
#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/cell_description.hpp>
#include <polrad/io/detail/line_reader.hpp>

namespace polrad::detail {

class externals_target_reader {
 public:
  explicit externals_target_reader(line_reader& lines) : lines_(lines) {}

  cell_description read() {
    while (text_.size() < 17) {
      const std::optional<std::string_view> line = lines_.next();
      if (!line)
        throw file_error(lines_.name() + ": " + neither +
                         "the 17 lines of a target file of rc-externals");
      text_.emplace_back(*line);
    }
    const int z = integer(5);
    const int a = integer(6);
    if (z < 1 || z > 118 || a < z || a > 4 * z)
      throw lines_.error_at(
          5, neither +
                 std::string("the Z and A of a target file of rc-externals in columns 16 to 20"));
    const double mean_a = real(8);
    if (mean_a != 0 && std::abs(mean_a - a) > 0.1 * a)
      throw lines_.error_at(8, "the mean A is far from A");

    const material own = ingredient{z, 1.0 * a}.matter();
    const material aluminium = material::element(13, 26.982).at_density(2.7);
    const radiator inside = layer(13, own);
    const int segments = integer(17);
    try {
      found_.geometry = body(inside, layer(14, aluminium), aluminium)
                            .between(layer(15, aluminium), layer(16, aluminium));
    } catch (const argument_error& cause) {
      throw lines_.error_at(11, cause.what());
    }
    if (segments == 0) {
      found_.geometry = {};
      found_.warnings.emplace_back("the target file has 0 segments, which means no material");
    }
    found_.scatterers = {{z, 1.0 * a, 1, found_.geometry}};
    return found_;
  }

 private:
  static constexpr const char* neither = "this starts with no line polrad cell 1, nor has it ";

  /// Columns count from 1. A number that runs on beyond its field is refused if that changes it.
  double field(std::size_t line, std::size_t last) const {
    const std::string& all = text_[line - 1];
    if (all.find('\t') < last) throw lines_.error_at(line, "a tab hides the columns");
    const std::string_view cut =
        all.size() > 15 ? trim(std::string_view(all).substr(15, last - 15)) : "";
    const std::optional<double> value = cut.empty() ? 0 : parse_number(cut);
    const auto is_numeric = [&all](std::size_t at) {
      return at < all.size() && (is_digit(all[at]) || all[at] == '.');
    };
    const auto loses_digits = [&] {
      const std::optional<double> whole =
          parse_number(trim(std::string_view(all).substr(15, all.find(' ', last) - 15)));
      return !whole || std::abs(*whole - *value) > 1e-4 * std::abs(*value);
    };
    if (!value || is_numeric(14) ||
        (is_numeric(last) && (cut.empty() || is_numeric(last - 1)) && loses_digits())) {
      throw lines_.error_at(line, std::string(line == 5 ? neither : "it needs ") +
                                      "a number within columns 16 to " + std::to_string(last) +
                                      (line == 5 ? " as in a target file of rc-externals" : ""));
    }
    return *value;
  }

  int integer(std::size_t line) const {
    const double value = field(line, 20);
    if (!(value >= 0 && value < 1e5 && value == std::floor(value)))
      throw lines_.error_at(line, "it needs a whole number");
    return static_cast<int>(value);
  }
  double real(std::size_t line) const { return field(line, 29); }

  radiator layer(std::size_t line, const material& made_of) const {
    try {
      return {made_of, real(line)};
    } catch (const argument_error& cause) {
      throw lines_.error_at(line, cause.what());
    }
  }

  /// The sizes that the program has built in, in cm.
  cell body(const radiator& inside, const radiator& wall, const material& aluminium) {
    const std::string& line = text_[10];
    const std::string name = line.size() > 20 ? line.substr(20, 7) : "";
    const auto is = [&](std::string_view known) {
      if (name.find(known) != std::string::npos) return true;
      if (line.substr(0, line.find(':')).find(known) != std::string::npos)
        found_.warnings.push_back("the target file's " + std::string(known) +
                                  " is outside columns 21 to 27, so it is not read");
      return false;
    };
    for (const char* other : {"E154", "E142", "E143", "E149", "EG1b", "EG4", "E99L", "E99D", "E99E",
                              "CRYO22", "DUMMY", "CANUP", "CANDN"}) {
      if (is(other))
        throw argument_error(std::string("the geometry ") + other +
                             " is not built in; describe it in a cell file");
    }
    if (is("TUNA")) return cell::can(inside, 3.96).with_wall({aluminium, 0.0125 / 8.9}, 0.0125);
    if (is("CRYO17")) return cell::tube(inside, 10.013, 3.340).with_wall(wall, 0.0127);
    if (is("10OLD17")) return cell::tube(inside, 10, 2.019).with_wall(wall, 0.0127);
    if (is("4OLD17")) return cell::tube(inside, 4, 2.019).with_wall(wall, 0.0127);
    if (is("TRITIUM")) return cell::tube(inside, 25, 0.635).with_wall(wall, 0.0324);
    constexpr double tilt = 0.354;
    return is("E99S") ? cell::foil((1 / std::cos(tilt)) * inside, tilt) : cell::foil(inside);
  }

  line_reader& lines_;
  std::vector<std::string> text_;
  cell_description found_;
};

}  // namespace polrad::detail
