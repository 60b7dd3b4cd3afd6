#pragma once

#include <cstdint>
#include <string>

#include <polrad/io/detail/events/layout.hpp>

namespace polrad::detail {

/// LUND as GEMC reads it. It allows no comments, so each event carries its number and the total.
class lund_events final : public event_layout {
 public:
  using event_layout::event_layout;

  std::string opening() const override { return ""; }

  void append(std::string& text, const event& e, std::uint64_t number) const override {
    const hadron_pair hadrons(e);
    const bool with_photon = e.channel != event_channel::none;
    const estimate sigma = file.generator.cross_section();
    fields out(text);
    out(with_photon ? 3 : 2, e.a, e.z, 0, 0, lepton, file.generator.beams().energy(),
        hadrons.is_proton ? 2212 : 2112, static_cast<int>(e.channel), e.weight);
    out(event_format_version, number, file.count);
    for (const double each :
         {sigma.value, sigma.error, e.x, e.y, e.q2, e.v, e.true_q2, e.true_w2, e.beam_loss})
      out(static_cast<float>(each));
    file.put_spin_weights(out, e);
    out.line();

    int index = 0;
    const auto particle = [&](bool tracked, int code, const four_momentum& k, double mass) {
      out.line(++index, 0, tracked ? 1 : 0, code, 0, 0, k, mass, 0, 0,
               static_cast<float>(e.vertex_z));
    };
    particle(true, lepton, e.scattered, lepton_mass);
    if (with_photon) particle(true, 22, e.photon, 0);
    particle(hadrons.code_after != hadron_pair::unresolved, hadrons.code_after, hadrons.after,
             hadrons.mass_after);
  }

  std::string closing(const event_counts& /*counts*/) const override { return ""; }
};

}  // namespace polrad::detail
