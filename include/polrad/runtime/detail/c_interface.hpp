/// The definitions of <polrad/afterburner.h> but for RADGEN's. Only one translation unit may
/// include this.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iomanip>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <polrad/afterburner.h>
#include <polrad/runtime/events.hpp>

struct polrad_afterburner {
  polrad::runtime::afterburner photons;
};

namespace polrad::detail::by_name {

/// From words as on a command line. Double quotes keep a name's spaces.
inline void set_typed(runtime::configuration& options, const std::string& line) {
  std::vector<std::pair<std::string, std::string>> all;
  std::istringstream words(line);
  for (std::string word; words >> std::quoted(word);) {
    if (word.starts_with("--")) {
      const std::size_t mark = std::min(word.find('='), word.size());
      all.emplace_back(word.substr(0, mark), word.substr(std::min(mark + 1, word.size())));
    } else if (all.empty()) {
      throw argument_error("options start with two dashes, as in --beam 10.6; not '" + word + "'");
    } else {
      all.back().second.append(all.back().second.empty() ? "" : ",").append(word);
    }
  }
  for (const auto& [name, value] : all)
    value.empty() ? options.set(name, true) : options.set(name, value);
}

inline void copy_message(const std::string& text, char* message, std::size_t size) {
  if (message != nullptr && size > 0) message[text.copy(message, size - 1)] = '\0';
}

inline four_momentum from_c(const double* k) { return {k[0], k[1], k[2], k[3]}; }

inline polrad_radiation for_c(const runtime::radiation& found) {
  polrad_radiation r{};
  r.status = static_cast<int>(found.status);
  if (found.status != status::ok) return r;
  const radiated_event& e = found.event;
  const auto put = [](const four_momentum& k, double* into) {
    std::copy_n(std::array{k.e, k.px, k.py, k.pz}.begin(), 4, into);
  };
  const auto put_spin = [](const spin_weights& spin, double* into) {
    std::copy(spin.tensor.begin(), spin.tensor.end(),
              std::copy(spin.vector.begin(), spin.vector.end(), into));
  };
  r.channel = static_cast<int>(e.channel);
  r.above_ceiling = e.above_ceiling ? 1 : 0;
  put(e.photon, r.photon);
  put(e.true_q(), r.true_q);
  r.true_q2 = e.true_q2;
  r.true_w2 = e.true_w2;
  r.v = e.v;
  r.weight = e.weight;
  r.weight_error = e.weight_error;
  put_spin(e.spin, r.spin);
  put_spin(e.born_spin, r.born_spin);
  return r;
}

}  // namespace polrad::detail::by_name

// NOLINTBEGIN(misc-definitions-in-headers)
polrad_afterburner* polrad_afterburner_create(const char* options, polrad_function* f2, void* data,
                                              char* message, size_t size) {
  using namespace polrad;
  try {
    runtime::configuration chosen("generate");
    detail::by_name::set_typed(chosen, options != nullptr ? options : "");
    const auto own = [f2, data](std::size_t count, const double* x, const double* q2,
                                double* values) {
      for (std::size_t k = 0; k < count; ++k) values[k] = f2(x[k], q2[k], data);
    };
    if (f2 != nullptr) chosen.set_model("f2", {{{"f2", own}}});
    detail::by_name::copy_message("", message, size);
    return new polrad_afterburner{runtime::afterburner(chosen)};
  } catch (const std::exception& cause) {
    detail::by_name::copy_message(cause.what(), message, size);
    return nullptr;
  }
}

void polrad_afterburner_destroy(polrad_afterburner* afterburner) { delete afterburner; }

int polrad_radiate(const polrad_afterburner* afterburner, size_t count,
                   const polrad_lepton* leptons, polrad_radiation* results, char* message,
                   size_t size) {
  using namespace polrad;
  using namespace polrad::detail::by_name;
  try {
    if (afterburner == nullptr) throw argument_error("there is no afterburner");
    if (count > 0 && (leptons == nullptr || results == nullptr))
      throw argument_error("the leptons or the results are null");
    std::vector<observed_lepton> all;
    all.reserve(count);
    for (const polrad_lepton* each = leptons; each != leptons + count; ++each) {
      all.push_back({from_c(each->incoming), from_c(each->scattered), from_c(each->target),
                     static_cast<std::uint64_t>(each->number)});
    }
    const std::vector<runtime::radiation> found =
        count == 1 ? std::vector(1, afterburner->photons.evaluate(all[0]))
                   : afterburner->photons.evaluate(all);
    std::transform(found.begin(), found.end(), results, for_c);
    const auto failed =
        std::find_if(found.begin(), found.end(),
                     [](const runtime::radiation& each) { return each.status != status::ok; });
    copy_message(failed != found.end() ? failed->message : "", message, size);
    return failed != found.end() ? static_cast<int>(failed->status) : polrad_ok;
  } catch (const std::exception& cause) {
    copy_message(cause.what(), message, size);
    if (results != nullptr) std::fill_n(results, count, for_c({status::bad_input}));
    return polrad_bad_input;
  }
}
// NOLINTEND(misc-definitions-in-headers)
