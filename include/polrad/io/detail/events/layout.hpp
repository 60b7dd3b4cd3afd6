/// What the formats of events share.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/events/generator.hpp>
#include <polrad/version.hpp>

namespace polrad::detail {

/// Raised when a column, a weight or an attribute changes its name, place or meaning.
inline constexpr int event_format_version = 1;

inline constexpr std::array<std::string_view, 4> channel_names{"none", "inelastic", "elastic",
                                                               "quasielastic"};

/// Those of `spin_weights`, in its order.
inline constexpr std::array<std::string_view, 9> spin_weight_names{
    "p_x", "p_y", "p_z", "q_xx", "q_yy", "q_zz", "q_xy", "q_xz", "q_yz"};

inline constexpr double picobarn_per_nanobarn = 1000;

/// Words with one mark between them. A `double` gets the digits that read back to it; a `float`
/// serves where seven are enough.
class fields {
 public:
  explicit fields(std::string& text, char mark = ' ') : text_(text), mark_(mark) {}

  template <class... Values>
  fields& operator()(const Values&... values) {
    (put(values), ...);
    return *this;
  }

  /// Ends the line.
  template <class... Values>
  void line(const Values&... values) {
    (*this)(values...);
    text_.back() = '\n';
  }

 private:
  void put(std::string_view word) { text_.append(word) += mark_; }

  template <class Number>
  requires std::is_arithmetic_v<Number>
  void put(Number value) {
    std::array<char, 32> digits;
    char* end = std::to_chars(digits.data(), &digits.back(), value == 0 ? Number{0} : value).ptr;
    *end++ = mark_;
    text_.append(digits.data(), end);
  }

  /// px, py, pz and E.
  void put(const four_momentum& k) { (*this)(k.px, k.py, k.pz, k.e); }

  std::string& text_;
  char mark_;
};

/// A run that is to be written.
struct event_file {
  const event_generator& generator;
  std::uint64_t count;
  const std::vector<std::pair<std::string, std::string>>& notes;

  std::size_t spin_weight_count() const { return std::array{0, 3, 9}[generator.spin_rank()]; }

  /// Times `factor`.
  void put_spin_weights(fields& into, const event& e, double factor = 1) const {
    for (std::size_t k = 0; k < spin_weight_count(); ++k)
      into(static_cast<float>(factor * (k < 3 ? e.spin.vector[k] : e.spin.tensor[k - 3])));
  }

  /// The program, the format, the user's notes and the cross sections, without `banned` characters.
  std::vector<std::pair<std::string, std::string>> all_notes(std::string_view banned) const {
    std::vector<std::pair<std::string, std::string>> all{
        {"program", "polrad " + std::string(version) + " generate"},
        {"format", std::to_string(event_format_version)}};
    all.insert(all.end(), notes.begin(), notes.end());
    all.emplace_back("events", std::to_string(count));
    const auto add = [&](const std::string& key, const estimate& sigma) {
      all.emplace_back(key, text(sigma.value, 8) + ' ' + text(sigma.error, 3));
    };
    add("sigma", generator.cross_section());
    for (std::size_t k = 0; k < channel_names.size(); ++k)
      add("channel " + std::string(channel_names[k]),
          generator.cross_section(static_cast<event_channel>(k)));
    for (auto& each : all) {
      for (std::string* words : {&each.first, &each.second}) {
        std::replace_if(
            words->begin(), words->end(),
            [&](char c) {
              return static_cast<unsigned char>(c) < ' ' || banned.find(c) != banned.npos;
            },
            ' ');
      }
    }
    return all;
  }

  static std::string summary(const event_counts& counts) {
    return std::to_string(counts.events) + " events; sum of weights " +
           text(counts.sum_of_weights, 12) + "; " + std::to_string(counts.above_ceiling) +
           " above the ceiling; largest weight " + text(counts.largest_weight, 4);
  }

  /// The beam's code of the Particle Data Group.
  int lepton_code() const {
    const lepton& particle = generator.beams().particle();
    const int family = particle.mass < 0.01 ? 11 : particle.mass < 1 ? 13 : 15;
    return particle.charge < 0 ? family : -family;
  }
};

class event_layout {
 public:
  explicit event_layout(const event_file& run) : file(run) {}
  virtual ~event_layout() = default;

  virtual std::string opening() const = 0;

  /// `number` counts from 1. Threads may call this at once.
  virtual void append(std::string& text, const event& e, std::uint64_t number) const = 0;

  /// A file without it has been cut off.
  virtual std::string closing(const event_counts& counts) const = 0;

 protected:
  const event_file& file;
  const int lepton = file.lepton_code();
  const double lepton_mass = file.generator.beams().particle().mass;
};

/// The hadrons of an event as two particles.
struct hadron_pair {
  static constexpr int unresolved = 90;

  /// The target is one nucleon, unless the whole nucleus recoils or no free nucleon could.
  explicit hadron_pair(const event& e)
      : is_proton(static_cast<int>(e.random_bits % 65536 * static_cast<std::uint64_t>(e.a) >> 16) <
                  e.z) {
    constexpr double nucleon = constants::nucleon_mass;
    const bool coherent = e.hadrons == hadron_state::whole_target;
    const bool whole = e.a > 1 && (coherent || e.true_w2 < (1 - 1e-6) * nucleon * nucleon);
    const double ratio = whole ? e.mass / nucleon : 1;
    code_before = whole ? 1'000'000'000 + 10'000 * e.z + 10 * e.a : is_proton ? 2212 : 2112;
    code_after = coherent ? code_before : unresolved;
    mass_before = ratio * nucleon;
    const double two_pq = e.true_w2 - nucleon * nucleon + e.true_q2;
    mass_after =
        coherent ? mass_before : std::sqrt(mass_before * mass_before + ratio * two_pq - e.true_q2);
    before = ratio * e.target;
    after = before + e.true_q();
  }

  bool is_proton;  ///< drawn by Z/A alone
  int code_before, code_after;
  double mass_before, mass_after;
  four_momentum before, after;
};

}  // namespace polrad::detail
