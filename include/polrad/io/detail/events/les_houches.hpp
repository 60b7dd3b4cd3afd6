#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>

#include <polrad/io/detail/events/layout.hpp>
#include <polrad/models/partons/grv94.hpp>

namespace polrad::detail {

/// Les Houches events, Alwall et al., Comput. Phys. Commun. 176 (2007) 300, ready to be hadronised.
/// The hadrons are a string from the struck quark to a diquark, so that nothing else has to move.
class les_houches_events final : public event_layout {
 public:
  using event_layout::event_layout;

  std::string opening() const override {
    std::string all = "<LesHouchesEvents version=\"3.0\">\n<header>\n<polrad>\n";
    for (const auto& [key, words] : file.all_notes("<>&")) fields(all).line(key + ':', words);
    all += "</polrad>\n";
    if (file.spin_weight_count() > 0) {
      all += "<initrwgt>\n<weightgroup name=\"spin\">\n";
      for (std::size_t k = 0; k < file.spin_weight_count(); ++k) {
        const std::string name(spin_weight_names[k]);
        all.append("<weight id=\"").append(name).append("\">").append(name) += "</weight>\n";
      }
      all += "</weightgroup>\n</initrwgt>\n";
    }
    all += "</header>\n<init>\n";
    const beam& beams = file.generator.beams();
    const double hadron = std::hypot(beams.target_momentum(), constants::nucleon_mass);
    const int nucleon = file.generator.first_nucleus().z > 0 ? 2212 : 2112;
    fields out(all);
    // The first beam runs along +z.
    beams.target_momentum() > 0 ? out(nucleon, lepton, hadron, beams.energy())
                                : out(lepton, nucleon, beams.energy(), hadron);
    out.line(0, 0, 0, 0, 3, channel_names.size());
    for (std::size_t k = 0; k < channel_names.size(); ++k) {
      const estimate sigma =
          picobarn_per_nanobarn * file.generator.cross_section(static_cast<event_channel>(k));
      out.line(sigma.value, sigma.error, 1, k + 1);
    }
    return all + "</init>\n";
  }

  void append(std::string& text, const event& e, std::uint64_t /*number*/) const override {
    const hadron_pair hadrons(e);
    const bool with_photon = e.channel != event_channel::none;
    const bool is_nucleon = hadrons.code_before < 10'000;
    const bool string =
        e.hadrons == hadron_state::continuum && is_nucleon && hadrons.mass_after > lightest_string;
    fields out(text);
    out.line("<event>");
    out.line(4 + (with_photon ? 1 : 0) + (string ? 1 : 0), static_cast<int>(e.channel) + 1,
             e.weight, std::sqrt(e.true_q2), constants::alpha, 0);
    const auto incoming = [&](int code, const four_momentum& k, double mass) {
      out.line(code, "-1 0 0 0 0", k, mass, "0 9");
    };
    const auto outgoing = [&](int code, const char* colours, const four_momentum& k, double mass) {
      out.line(code, "1 1 2", colours, k, mass, "0 9");
    };
    if (e.incoming.pz > 0) incoming(lepton, e.incoming, lepton_mass);
    incoming(hadrons.code_before, hadrons.before, hadrons.mass_before);
    if (e.incoming.pz <= 0) incoming(lepton, e.incoming, lepton_mass);
    outgoing(lepton, "0 0", e.scattered, lepton_mass);
    if (with_photon) outgoing(22, "0 0", e.photon, 0);
    if (string) {
      const string_ends ends(e, hadrons);
      outgoing(ends.quark, "501 0", ends.struck, quark_mass);
      outgoing(ends.diquark, "0 501", hadrons.after - ends.struck, ends.diquark_mass);
    } else {
      outgoing(light_system(e, hadrons), "0 0", hadrons.after, hadrons.mass_after);
    }
    if (file.spin_weight_count() > 0) text += "<rwgt>\n";
    for (std::size_t k = 0; k < file.spin_weight_count(); ++k) {
      text.append("<wgt id=\"").append(spin_weight_names[k]) += "\">";
      out.line(static_cast<float>(e.weight * (k < 3 ? e.spin.vector[k] : e.spin.tensor[k - 3])),
               "</wgt>");
    }
    text += file.spin_weight_count() > 0 ? "</rwgt>\n</event>\n" : "</event>\n";
  }

  std::string closing(const event_counts& counts) const override {
    return "<!-- " + event_file::summary(counts) + " -->\n</LesHouchesEvents>\n";
  }

 private:
  static constexpr double lightest_string = 1.6;  // GeV
  static constexpr double quark_mass = 0.33;

  /// A nucleon, or above the pion threshold a Δ of that mass. A nucleus stands for its fragments.
  static int light_system(const event& e, const hadron_pair& hadrons) {
    if (hadrons.code_before > 10'000 || e.hadrons != hadron_state::continuum ||
        hadrons.mass_after < 1.2)
      return hadrons.code_before;
    return hadrons.code_before + 2;
  }

  struct string_ends {
    string_ends(const event& e, const hadron_pair& hadrons) {
      const double w2 = hadrons.mass_after * hadrons.mass_after;
      const double two_pq = e.true_w2 - nucleon_mass2 + e.true_q2;
      const partons f = models::densities_grv94{}(std::clamp(e.true_q2 / two_pq, 1e-5, 0.95),
                                                  std::max(e.true_q2, 1.0));
      // Of a proton, or the mirror of a neutron. A sea quark counts as a valence one.
      const double twice = (hadrons.is_proton ? 4 : 1) * (f.u + f.ubar);
      const double once = (hadrons.is_proton ? 1 : 4) * (f.d + f.dbar);
      const bool is_twice =
          static_cast<double>(e.random_bits >> 32) * 0x1p-32 * (twice + once) < twice;
      quark = is_twice == hadrons.is_proton ? 2 : 1;
      // In SU(6), three in four of the mixed pairs have no spin.
      const bool scalar = is_twice && (e.random_bits >> 16 & 3) != 0;
      diquark = !is_twice ? (hadrons.is_proton ? 2203 : 1103) : scalar ? 2101 : 2103;
      diquark_mass = scalar ? 0.57933 : 0.77133;

      // In the hadrons' frame the quark runs along q′, against the target.
      const double energy = (w2 + quark_mass * quark_mass - diquark_mass * diquark_mass) / (2 * w2);
      const double momentum = std::sqrt(energy * energy - quark_mass * quark_mass / w2);
      const double target_energy = (nucleon_mass2 + two_pq / 2) / w2;  // all over W′
      const double along = momentum / std::sqrt(target_energy * target_energy - nucleon_mass2 / w2);
      struck = (energy + along * target_energy) * hadrons.after - along * hadrons.before;
    }

    int quark, diquark;
    double diquark_mass;
    four_momentum struck;
  };
};

}  // namespace polrad::detail
