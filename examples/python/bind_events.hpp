/// The generator and the afterburner.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/runtime.hpp>

#include "callbacks.hpp"
#include "casters.hpp"
#include "columns.hpp"

namespace polrad::python {

/// Events as rows, under the names of the CSV format.
class event_rows {
 public:
  /// `radiated` events have the columns of an afterburner.
  event_rows(std::size_t spin_rank, bool radiated)
      : spin_count_(spin_rank == 2 ? 9 : 3 * spin_rank),
        row_(names(radiated)),
        all(row_.columns()) {}

  void add(const event& e) {
    put_common(e);
    put(e.scattered);
    put(e.photon);
    put({e.beam_loss, e.depth, e.vertex_z, static_cast<double>(e.z), static_cast<double>(e.a)});
    all.add(row_);
  }

  void add(const runtime::radiation& found, std::vector<warning> warnings) {
    const radiated_event& e = found.event;
    put_common(e);
    put({e.weight_error, e.above_ceiling ? 1.0 : 0.0});
    put(e.born_spin);
    put(e.photon);
    put(e.true_q());
    row_.status = found.status;
    row_.message = found.message;
    row_.warnings = std::move(warnings);
    if (!row_.ok()) std::fill(row_.cells.begin(), row_.cells.end(), std::nullopt);
    all.add(row_);
  }

 private:
  runtime::result::column_names names(bool radiated) const {
    const std::array spin{"p_x", "p_y", "p_z", "q_xx", "q_yy", "q_zz", "q_xy", "q_xz", "q_yz"};
    std::vector<std::string> listed{"x", "y", "Q2", "channel", "v", "true_Q2", "true_W2", "weight"};
    listed.insert(listed.end(), spin.begin(), spin.begin() + spin_count_);
    if (radiated) listed.insert(listed.end(), {"weight_error", "above_ceiling"});
    for (std::size_t k = 0; radiated && k < spin_count_; ++k)
      listed.push_back(std::string("born_") + spin[k]);
    for (const char* vector :
         radiated ? std::array{"photon_", "true_q_"} : std::array{"lepton_", "photon_"}) {
      for (const char* component : {"px", "py", "pz", "E"})
        listed.push_back(std::string(vector) + component);
    }
    if (!radiated) listed.insert(listed.end(), {"beam_loss", "depth", "vertex_z", "Z", "A"});
    return std::make_shared<const std::vector<std::string>>(std::move(listed));
  }

  void put(std::initializer_list<double> values) {
    for (const double each : values) row_.cells[next_++] = each;
  }
  void put(const four_momentum& k) { put({k.px, k.py, k.pz, k.e}); }
  void put(const spin_weights& spin) {
    for (std::size_t k = 0; k < spin_count_; ++k)
      put({k < 3 ? spin.vector[k] : spin.tensor[k - 3]});
  }

  void put_common(const event& e) {
    next_ = 0;
    put({e.x, e.y, e.q2, static_cast<double>(e.channel), e.v, e.true_q2, e.true_w2, e.weight});
    put(e.spin);
  }

  std::size_t spin_count_;
  runtime::result row_;
  std::size_t next_ = 0;

 public:
  columns all;
};

inline double share_of(std::uint64_t done, const runtime::generator& events) {
  return static_cast<double>(done) / std::max(events.options().number("events").value(), 1.0);
}

inline nb::tuple event_arrays(const runtime::generator& self, nb::handle show) {
  event_rows rows(self.spin_rank(), false);
  const runtime::progress watch = watcher(show);
  const event_counts counts = without_gil([&] {
    return self.run([&](const event_block& block) {
      for (const event& each : block.events) rows.add(each);
      watch(share_of(block.first, self));
    });
  });
  return nb::make_tuple(rows.all.take(), to_list(self.warnings(counts)));
}

inline nb::list write_file(const runtime::generator& self, nb::handle put, nb::handle show) {
  const runtime::progress watch = watcher(show);
  return to_list(self.warnings(without_gil([&] {
    return self.write([&](std::string_view text, std::uint64_t done) {
      in_python([&] { put(nb::bytes(text.data(), text.size())); });
      watch(share_of(done, self));
    });
  })));
}

using event_numbers = nb::ndarray<const std::uint64_t, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

inline nb::dict radiate(const runtime::afterburner& self, const numbers& vectors,
                        const event_numbers& own, nb::handle show) {
  constexpr std::size_t chunk = 8192;
  if (vectors.size() != 12 * own.size()) throw argument_error("each event needs three vectors");
  event_rows rows(self.spin_rank(), true);
  const runtime::progress watch = watcher(show);
  const auto vector = [&](std::size_t k) -> four_momentum {
    return {vectors(4 * k), vectors(4 * k + 1), vectors(4 * k + 2), vectors(4 * k + 3)};
  };
  without_gil([&] {
    for (std::size_t first = 0; first < own.size(); first += chunk) {
      std::vector<observed_lepton> leptons;
      for (std::size_t k = first; k < std::min(first + chunk, own.size()); ++k)
        leptons.push_back({vector(3 * k), vector(3 * k + 1), vector(3 * k + 2), own(k)});
      for (const runtime::radiation& each : self.evaluate(leptons))
        rows.add(each,
                 each.status == status::ok ? self.warnings(each.event) : std::vector<warning>());
      watch(static_cast<double>(first) / static_cast<double>(own.size()));
    }
  });
  return rows.all.take();
}

inline void bind_events(nb::module_& module) {
  using runtime::afterburner;
  using runtime::generator;
  const nb::call_guard<nb::gil_scoped_release> released;
  nb::class_<generator>(module, "Generator")
      .def(nb::init<const runtime::configuration&>(), released)
      .def("options", [](const generator& self) { return self.options(); })
      .def("notes", [](const generator& self) { return to_list(self.notes()); })
      .def("cross_sections",
           [](const generator& self) {
             nb::list all;
             const auto add = [&](const estimate& sigma) {
               all.append(nb::make_tuple(sigma.value, sigma.error));
             };
             add(self.cross_section());
             for (int k = 0; k < 4; ++k) add(self.cross_section(static_cast<event_channel>(k)));
             return all;
           })
      .def("arrays", event_arrays, nb::arg().none())
      .def("write", write_file, nb::arg(), nb::arg().none());

  nb::class_<afterburner>(module, "Afterburner")
      .def(nb::init<const runtime::configuration&>(), released)
      .def("options", [](const afterburner& self) { return self.options(); })
      .def("notes", [](const afterburner& self) { return to_list(self.notes()); })
      .def("evaluate", radiate, nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace polrad::python
