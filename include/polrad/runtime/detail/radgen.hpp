/// RADGEN's two subroutines on an afterburner. Only one translation unit may include this.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <optional>
#include <random>
#include <string>

#include <polrad/core/constants.hpp>
#include <polrad/io/detail/text.hpp>
#include <polrad/runtime/detail/c_interface.hpp>

namespace polrad::detail::by_name {

/// The signature has no handle, so this is the library's only global state.
class radgen_shim {
 public:
  static radgen_shim& get() {
    static radgen_shim one;
    return one;
  }

  void start(const std::string& target, double energy, int spin_flag) {
    *this = {};
    runtime::configuration options(
        "generate",
        {{"target", target == "hi" || target == "hr" ? "he3" : target}, {"beam", energy}});
    if (const char* more = std::getenv("POLRAD_OPTIONS")) set_typed(options, more);
    // Jobs that all took one seed would all radiate alike.
    if (!options.given("seed")) {
      options.set("seed", std::random_device()());
      std::fprintf(stderr, "polrad: set POLRAD_OPTIONS to --seed %s to repeat this run\n",
                   options.text("seed").c_str());
    }
    lepton_mass_ =
        options.text("lepton").starts_with("mu") ? constants::muon_mass : constants::electron_mass;
    spins_ = spin_flag > 0 ? -1 : spin_flag < 0 ? 1 : 0;
    photons_.emplace(options);
  }

  /// The weight is that of the host's spin state.
  radiated_event radiate(double energy, const four_momentum& q) {
    if (!photons_) throw argument_error("radgen_init has not succeeded");
    const four_momentum incoming{energy, 0, 0,
                                 std::sqrt(energy * energy - lepton_mass_ * lepton_mass_)};
    // In single precision only the lepton's momentum can be trusted, and not its mass.
    four_momentum scattered = incoming - q;
    const double on_shell =
        std::hypot(std::hypot(scattered.px, scattered.py, scattered.pz), lepton_mass_);
    if (std::abs(on_shell - scattered.e) < 1e-4 * energy) scattered.e = on_shell;
    runtime::radiation found =
        photons_->evaluate({incoming, scattered, {constants::nucleon_mass}, ++calls_});
    if (found.status != status::ok) raise(found.status, found.message);
    radiated_event& e = found.event;
    e.weight *=
        e.spin.of_state(1, spins_, 0, {0, 0, 1}) / e.born_spin.of_state(1, spins_, 0, {0, 0, 1});
    return e;
  }

  void complain(const std::exception& cause) {
    constexpr int most = 20;
    if (++complaints_ <= most)
      std::fprintf(stderr, "polrad: %s%s\n", cause.what(),
                   complaints_ == most ? "; no more of these are shown" : "");
  }

  event_channel last = event_channel::none;

 private:
  std::optional<runtime::afterburner> photons_;
  double lepton_mass_ = 0;
  double spins_ = 0;  // P_L P_N
  std::uint64_t calls_ = 0;
  std::int64_t complaints_ = 0;
};

}  // namespace polrad::detail::by_name

// NOLINTBEGIN(misc-definitions-in-headers)
void radgen_init_(const char* target, const float* beam, const int* spin, const int* /*table*/,
                  size_t target_length) {
  using namespace polrad::detail;
  try {
    by_name::radgen_shim::get().start(lower_case(trim({target, target_length})), *beam, *spin);
  } catch (const std::exception& cause) {
    by_name::radgen_shim::get().complain(cause);
  }
}

void radgen_(const float* beam, const float* q, float* true_q, float* photon, float* true_q2,
             float* true_nu, float* weight) {
  using namespace polrad;
  detail::by_name::radgen_shim& shim = detail::by_name::radgen_shim::get();
  const four_momentum observed{q[3], q[0], q[1], q[2]};
  radiated_event e;
  try {
    e = shim.radiate(*beam, observed);
  } catch (const std::exception& cause) {
    shim.complain(cause);
    e.weight = 0;
  }
  const auto put = [](const four_momentum& k, float* into) {
    for (const double each : {k.px, k.py, k.pz, k.e}) *into++ = static_cast<float>(each);
  };
  put(observed - e.photon, true_q);
  put(e.photon, photon);
  *true_q2 = static_cast<float>(e.true_q2);
  *true_nu = true_q[3];
  *weight = static_cast<float>(e.weight);
  shim.last = e.channel;
}

int radgen_channel_() { return static_cast<int>(polrad::detail::by_name::radgen_shim::get().last); }
// NOLINTEND(misc-definitions-in-headers)
