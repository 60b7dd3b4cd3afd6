#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>

#include <polrad/io/detail/events/layout.hpp>

namespace polrad::detail {

/// HepMC3's Asciiv3. Its readers need exactly one space between fields.
class hepmc3_events final : public event_layout {
 public:
  using event_layout::event_layout;

  std::string opening() const override {
    std::string all = "HepMC::Version 3.02.06\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default";
    for (std::size_t k = 0; k < file.spin_weight_count(); ++k)
      all.append("\\|").append(spin_weight_names[k]);
    all.append("\nT polrad\\|").append(version).append("\\|radiative events\n");
    for (auto [key, words] : file.all_notes("\\")) {
      std::replace(key.begin(), key.end(), ' ', '_');
      fields(all).line("A", "polrad_" + key, words);
    }
    return all;
  }

  void append(std::string& text, const event& e, std::uint64_t number) const override {
    const hadron_pair hadrons(e);
    const int photons = e.channel != event_channel::none ? 1 : 0;
    fields out(text);
    out("E", number, 2, 5 + photons);
    if (e.vertex_z != 0) out("@", 0, 0, static_cast<float>(10 * e.vertex_z), 0);
    out.line();
    out("U GEV MM\nW", e.weight);
    file.put_spin_weights(out, e, e.weight);
    out.line();
    text += cross_section_;
    out.line("A 0 channel", channel_names[static_cast<std::size_t>(e.channel)]);
    const auto attribute = [&](const char* name, double value) {
      out.line(name, static_cast<float>(value));
    };
    attribute("A 0 true_Q2", e.true_q2);
    attribute("A 0 true_W2", e.true_w2);
    attribute("A 0 v", e.v);
    if (e.beam_loss != 0) attribute("A 0 beam_loss", e.beam_loss);

    out.line("P 1 0", lepton, e.incoming, lepton_mass, 4);
    out.line("P 2 0", hadrons.code_before, hadrons.before, hadrons.mass_before, 4);
    out.line("V -1 0 [1]\nP 3 -1", lepton, e.scattered, lepton_mass, 1);
    if (photons > 0) out.line("P 4 -1 22", e.photon, 0, 1);
    out.line("P", 4 + photons, "-1 22", e.true_q(), -std::sqrt(e.true_q2), 3);
    out.line(photons > 0 ? "V -2 0 [2,5]\nP 6 -2" : "V -2 0 [2,4]\nP 5 -2", hadrons.code_after,
             hadrons.after, hadrons.mass_after,
             hadrons.code_after == hadron_pair::unresolved ? 3 : 1);
  }

  std::string closing(const event_counts& /*counts*/) const override {
    return "HepMC::Asciiv3-END_EVENT_LISTING\n\n";
  }

 private:
  /// In pb. The numbers of accepted and of tried events are not given.
  std::string cross_section_line() const {
    const estimate sigma = picobarn_per_nanobarn * file.generator.cross_section();
    return "A 0 GenCrossSection " + text(sigma.value, 8) + ' ' + text(sigma.error, 3) + " -1 -1\n";
  }

  std::string cross_section_ = cross_section_line();
};

}  // namespace polrad::detail
