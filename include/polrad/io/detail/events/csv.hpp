#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include <polrad/io/detail/events/layout.hpp>
#include <polrad/io/text.hpp>

namespace polrad::detail {

class csv_events final : public event_layout {
 public:
  using event_layout::event_layout;

  std::string opening() const override {
    std::string all;
    for (const auto& [key, words] : file.all_notes("\""))
      all.append(io::without_formulas(("# " + key).append(": ").append(words))) += '\n';
    fields names(all, ',');
    names("x,y,Q2,channel,v,true_Q2,true_W2,weight");
    for (std::size_t k = 0; k < file.spin_weight_count(); ++k) names(spin_weight_names[k]);
    names.line("lepton_px,lepton_py,lepton_pz,lepton_E,photon_px,photon_py,photon_pz,photon_E",
               "beam_loss,depth,vertex_z,Z,A");
    return all;
  }

  void append(std::string& text, const event& e, std::uint64_t /*number*/) const override {
    fields row(text, ',');
    row(e.x, e.y, e.q2, channel_names[static_cast<std::size_t>(e.channel)], e.v, e.true_q2,
        e.true_w2, e.weight);
    file.put_spin_weights(row, e);
    row.line(e.scattered, e.photon, e.beam_loss, static_cast<float>(e.depth),
             static_cast<float>(e.vertex_z), e.z, e.a);
  }

  std::string closing(const event_counts& counts) const override {
    return "# end: " + event_file::summary(counts) + '\n';
  }
};

}  // namespace polrad::detail
