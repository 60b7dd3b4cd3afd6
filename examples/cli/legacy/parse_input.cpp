#include "parse_input.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string_view>
#include <utility>

#include <polrad/io/text.hpp>

#include "lines.hpp"

namespace polrad::cli::legacy {
namespace {

/// Whether `word`, which `rest` follows, could be the first half of a number like 10,65.
bool precedes_decimal_comma(std::string_view word, std::string_view rest) {
  if (word.find('.') != std::string_view::npos) return false;
  if (rest.size() < 2 || rest[0] != ',' || !is_digit(rest[1])) return false;
  return take_word(rest, ",;").find('.') == std::string_view::npos;
}

/// FORTRAN's list-directed input: each list starts on a new line and may run over several, N*V
/// repeats a value, and the rest of its last line is not read.
class list_reader {
 public:
  list_reader(std::istream& in, std::string name)
      : name_(std::move(name)), lines_(read_lines(in, name_).lines) {}

  std::vector<double> list(std::size_t count, const std::string& what) {
    std::vector<double> values;
    while (values.size() < count) {
      if (next_ == lines_.size()) throw file_error(name_ + ": the file ends before " + what);
      const std::string_view line = lines_[next_++];
      const std::size_t comment = line.find_first_of("!#");
      const std::size_t before = values.size();
      append(line.substr(0, comment), count, what, values);
      // Reading on would take the next array for the rest of this one.
      if (comment != std::string_view::npos && before < values.size() && values.size() < count) {
        throw fault(what + " has " + std::to_string(values.size()) + " of its " +
                    std::to_string(count) + " values");
      }
    }
    return values;
  }

  /// `allowed` says in words what `is_allowed` tests.
  template <class Test>
  double number(const std::string& what, const std::string& allowed, Test is_allowed) {
    const double value = list(1, what).front();
    if (!is_allowed(value)) throw fault(what + " must be " + allowed);
    return value;
  }

 private:
  file_error fault(const std::string& cause) const { return error_in(name_, next_ - 1, cause); }

  void append(std::string_view text, std::size_t count, const std::string& what,
              std::vector<double>& values) const {
    while (values.size() < count) {
      const std::string_view word = take_word(text, ",;/");
      if (word.empty()) return;
      if (precedes_decimal_comma(word, text))
        throw fault("a comma separates values here; write " + what + " with a decimal point");

      const std::size_t star = word.find('*');
      const bool repeated = star != std::string_view::npos;
      const std::optional<double> times = repeated ? io::parse_number(word.substr(0, star)) : 1;
      const std::optional<double> value = io::parse_number(repeated ? word.substr(star + 1) : word);
      if (!value || !times || *times < 1 || *times != std::floor(*times))
        throw fault(io::excerpt(word) + " is not a number; expected " + what);
      const double room = static_cast<double>(count - values.size());
      values.insert(values.end(), static_cast<std::size_t>(std::min(*times, room)), *value);
    }
  }

  std::string name_;
  std::vector<std::string> lines_;
  std::size_t next_ = 0;
};

}  // namespace

run_input read_input(std::istream& in, const std::string& name, std::size_t arrays) {
  list_reader reader(in, name);
  const auto is_degree = [](double p) { return std::abs(p) <= 1; };
  run_input found;
  found.lepton_momentum =
      reader.number("the lepton momentum", "above 0", [](double p) { return p > 0; });
  found.target_momentum =
      reader.number("the target momentum", "0 or more", [](double p) { return p >= 0; });
  found.lepton_polarization = reader.number("the lepton polarization", "from -1 to 1", is_degree);
  found.target_polarization = reader.number("the target polarization", "from -1 to 1", is_degree);
  found.tensor_polarization = reader.number("the tensor polarization", "from -2 to 1",
                                            [](double q) { return q >= -2 && q <= 1; });
  if (arrays == 0) return found;

  const double count = reader.number(
      "the number of points", "a whole number from 1 to " + std::to_string(max_points),
      [](double n) { return n >= 1 && n <= max_points && n == std::floor(n); });
  constexpr std::array names{"the array of x", "the array of y", "the array of z"};
  for (std::size_t k = 0; k < arrays; ++k)
    found.arrays.push_back(reader.list(static_cast<std::size_t>(count), names.at(k)));
  return found;
}

}  // namespace polrad::cli::legacy
