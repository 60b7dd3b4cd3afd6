/// What works point by point: calculators, and single models and kernels.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

#include <polrad/runtime.hpp>

#include "callbacks.hpp"
#include "casters.hpp"
#include "columns.hpp"

namespace polrad::python {

inline nb::dict evaluate(const runtime::calculator& rc, runtime::table& rows, nb::handle show) {
  columns all(rc.columns(), rows.describe().kept_columns.size());
  const runtime::progress watch = watcher(show);
  without_gil([&] {
    rc.evaluate(
        rows,
        [&](const runtime::row_block& block) {
          for (std::size_t i = 0; i < block.rows.size(); ++i)
            all.add(block.results[i], block.rows[i].kept);
        },
        [&](runtime::row_block& block) { watch(block.fraction_done.value_or(0)); });
  });
  return all.take();
}

inline nb::dict evaluate_piece(const runtime::pieces& self, const std::string& piece,
                               runtime::table& rows, const std::array<numbers, 3>& photons) {
  columns all(self.columns(piece));
  const runtime::progress watch = watcher(nb::none());
  without_gil([&] {
    std::size_t k = 0;
    const auto& [tau, v, phi] = photons;
    for (runtime::row next; k < std::min({tau.size(), v.size(), phi.size()}) && rows.next(next);
         next = {}, ++k) {
      all.add(self.evaluate(piece, next.at, {tau(k), v(k), phi(k)}));
      watch(0);
    }
  });
  return all.take();
}

inline void bind_calculators(nb::module_& module) {
  using runtime::calculator;
  using runtime::configuration;
  const nb::call_guard<nb::gil_scoped_release> released;
  nb::class_<calculator>(module, "Calculator")
      .def(nb::init<const configuration&>(), released)
      .def(nb::init<const configuration&, const runtime::table&>(), released)
      .def("options", [](const calculator& self) { return self.options(); })
      .def("columns", &calculator::columns)
      .def("notes", [](const calculator& self) { return to_list(self.notes()); })
      .def("evaluate", evaluate, nb::arg(), nb::arg().none());

  nb::class_<runtime::pieces>(module, "Pieces")
      .def(nb::init<const configuration&>(), released)
      .def("notes", [](const runtime::pieces& self) { return to_list(self.notes()); })
      .def("evaluate", evaluate_piece);
}

}  // namespace polrad::python
