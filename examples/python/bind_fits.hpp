/// Unfolding and the response matrix.
#pragma once

#include <cstddef>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include <polrad/runtime.hpp>

#include "callbacks.hpp"
#include "casters.hpp"
#include "columns.hpp"

namespace polrad::python {

class unfolding {
 public:
  unfolding(const runtime::configuration& options, runtime::table& source,
            const numbers& covariance, nb::handle show)
      : method_(without_gil([&] { return runtime::unfolder(options, source); })),
        kept_columns_(source.describe().kept_columns.size()) {
    const runtime::progress watch = watcher(show);
    without_gil([&] {
      rows_ = method_.read(source);
      table_ = method_(rows_, to_vector(covariance), watch);
    });
  }

  runtime::configuration options() const { return method_.options(); }

  nb::dict results() const {
    columns all(method_.columns(), kept_columns_);
    for (std::size_t i = 0; i < rows_.size(); ++i) all.add(table_.results[i], rows_[i].kept);
    return all.take();
  }

  nb::object notes() const { return to_list(method_.notes()) + to_list(table_.notes); }

  nb::list fits() const {
    nb::list all;
    for (const runtime::unfolded_function& each : table_.functions)
      all.append(nb::make_tuple(to_array(each.parameters), each.chi2, each.degrees_of_freedom));
    return all;
  }

  nb::object curve(std::size_t function, const numbers& x, const numbers& q2) const {
    std::vector<double> values(std::min(x.size(), q2.size()));
    without_gil([&] {
      for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = table_.functions.at(function).at(x.data()[k], q2.data()[k]);
    });
    return to_array(std::move(values));
  }

  /// Row by row; None if there is none.
  nb::object covariance(bool of_models) const {
    const auto& element = of_models ? table_.model_covariance : table_.covariance;
    if (!element) return nb::none();
    const std::size_t size = table_.functions.size() * rows_.size();
    std::vector<double> all(size * size);
    without_gil([&] {
      for (std::size_t k = 0; k < all.size(); ++k)
        all[k] = element(k % size, k / size).value_or(std::numeric_limits<double>::quiet_NaN());
    });
    return to_array(std::move(all));
  }

  runtime::calculator calculator(const runtime::configuration& options) const {
    return table_.calculator(options);
  }

 private:
  runtime::unfolder method_;
  std::size_t kept_columns_;
  std::vector<runtime::row> rows_;
  runtime::unfolded_table table_;
};

inline void bind_unfolding(nb::module_& module) {
  nb::class_<unfolding>(module, "Unfolding")
      .def(nb::init<const runtime::configuration&, runtime::table&, const numbers&, nb::handle>(),
           nb::arg(), nb::arg(), nb::arg(), nb::arg().none())
      .def("options", &unfolding::options)
      .def("results", &unfolding::results)
      .def("notes", &unfolding::notes)
      .def("fits", &unfolding::fits)
      .def("curve", &unfolding::curve)
      .def("covariance", &unfolding::covariance)
      .def("calculator", &unfolding::calculator, nb::call_guard<nb::gil_scoped_release>());
}

inline void bind_basis(nb::module_& module) {
  using runtime::basis;
  nb::class_<basis>(module, "Basis")
      .def_static(
          "splines",
          [](double x_min, int count, const std::array<double, 2>& q2, int q2_count,
             nb::handle reference) {
            return basis({x_min, count, q2[0], q2[1], q2_count, borrowed(reference)});
          },
          nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none())
      .def_static("functions",
                  [](const nb::list& functions) {
                    std::vector<runtime::array_function> all;
                    for (const nb::handle each : functions) all.push_back(borrowed(each));
                    return basis(all);
                  })
      .def("size", &basis::size)
      .def("coefficients",
           [](const basis& self, nb::handle model) {
             return to_array(self.coefficients(borrowed(model)));
           })
      .def("values",
           [](const basis& self, const numbers& coefficients, const numbers& x, const numbers& q2) {
             return to_array(self.values(to_vector(coefficients), to_vector(x), to_vector(q2)));
           });
}

inline void bind_response(nb::module_& module) {
  using response = runtime::response_matrix;
  using part = const std::string&;
  nb::class_<response>(module, "Response")
      .def_static(
          "build",
          [](const runtime::configuration& options, runtime::table& rows,
             const response::bases& functions, nb::handle show) {
            const runtime::progress watch = watcher(show);
            return without_gil([&] { return response(options, rows, functions, watch); });
          },
          nb::arg(), nb::arg(), nb::arg(), nb::arg().none())
      .def("points",
           [](const response& self) {
             return to_columns(self.points().front().columns(), self.points());
           })
      .def("parts", &response::parts)
      .def("warnings", [](const response& self) { return to_list(self.warnings()); })
      .def("matrix", [](const response& self, part name) { return to_array(self.matrix(name)); })
      .def("offset", [](const response& self, part name) { return to_array(self.offset(name)); })
      .def("observed", [](const response& self, part name,
                          const numbers& c) { return to_array(self.observed(name, to_vector(c))); })
      .def("error", [](const response& self, part name, const numbers& c) {
        return to_array(self.error(name, to_vector(c)));
      });
}

}  // namespace polrad::python
