/// Options, the catalogue and tables.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime.hpp>
#include <polrad/runtime/yaml.hpp>

#include "array_table.hpp"
#include "callbacks.hpp"
#include "casters.hpp"
#include "columns.hpp"

namespace polrad::python {

inline nb::dict describe(const runtime::option& each) {
  constexpr std::array kinds{"flag", "number", "count", "numbers", "text", "texts"};
  nb::dict known;
  known["kind"] = kinds.at(static_cast<std::size_t>(each.kind));
  known["help"] = each.help;
  known["default"] = each.default_value;
  known["values"] = each.values;
  known["group"] = each.group;
  known["functions"] = each.functions;
  return known;
}

inline void bind_options(nb::module_& module) {
  using runtime::configuration;
  using range = std::array<double, 2>;
  nb::class_<configuration>(module, "Configuration")
      .def(nb::init<std::string>())
      .def("copy", [](const configuration& self) { return self; })
      .def("set",
           [](configuration& self, const std::string& name, runtime::option_value::variant value) {
             std::visit([&](auto& each) { self.set(name, std::move(each)); }, value);
           })
      .def(
          "set_model",
          [](configuration& self, const std::string& option, const nb::dict& functions,
             const std::string& name, const std::string& citation,
             const std::array<range, 3>& ranges, const std::array<std::vector<double>, 2>& breaks) {
            runtime::array_model model{{},        name,      citation,  ranges[0],
                                       ranges[1], ranges[2], breaks[0], breaks[1]};
            for (const auto [key, function] : functions) {
              // A joint function has the numbers of its variables and values for a key.
              if (nb::isinstance<nb::tuple>(key)) {
                const auto [variables, values] = nb::cast<std::pair<std::size_t, std::size_t>>(key);
                model.joint = borrowed(function, variables, values);
              } else {
                model.functions[nb::cast<std::string>(key)] = borrowed(function);
              }
            }
            self.set_model(option, std::move(model));
          })
      .def("text",
           [](const configuration& self, const std::string& name) { return self.text(name); })
      .def("typed", [](const configuration& self) { return to_text(self.typed()); });

  module.def("processes", [] {
    nb::dict all;
    for (const runtime::process& each : runtime::processes()) {
      nb::dict options;
      for (const runtime::option& one : each.options) options[one.name.c_str()] = describe(one);
      all[each.name.c_str()] = options;
    }
    return all;
  });
  module.def("catalogue", [] {
    nb::list all;
    for (const runtime::catalogue_entry& each : runtime::catalogue()) {
      all.append(nb::make_tuple(each.option, each.name, each.targets, each.range, each.citation,
                                each.remark));
    }
    return all;
  });
}

/// A table with the text that it reads.
class text_table final : public runtime::table {
 public:
  text_table(const runtime::configuration& options, const std::string& text,
             const std::string& name)
      : text_(text), rows_(runtime::open_table(options, text_, name)) {}

  bool next(runtime::row& into) override { return rows_->next(into); }
  runtime::table_description describe() const override { return rows_->describe(); }
  std::optional<double> fraction_done() const override {
    const auto place =
        static_cast<double>(text_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    return place / static_cast<double>(text_.view().size());
  }

 private:
  std::istringstream text_;
  std::unique_ptr<runtime::table> rows_;
};

inline void bind_tables(nb::module_& module) {
  using owned = std::unique_ptr<runtime::table>;
  nb::class_<runtime::table>(module, "Table").def("describe", [](const runtime::table& self) {
    const runtime::table_description known = self.describe();
    return nb::make_tuple(to_text(known.source), to_text(known.reading), to_list(known.warnings),
                          to_list(known.kept_columns), !known.stated.empty());
  });
  module.def("array_table",
             [](std::size_t size, const std::vector<std::pair<std::string, numbers>>& values,
                std::map<std::string, std::vector<std::string>> names) -> owned {
               return std::make_unique<array_table>(size, values, std::move(names));
             });
  module.def(
      "text_table",
      [](const runtime::configuration& options, const std::string& text, const std::string& name)
          -> owned { return std::make_unique<text_table>(options, text, name); },
      nb::keep_alive<0, 1>());
  module.def(
      "open_table",
      [](const runtime::configuration& options) -> owned {
#if POLRAD_PYTHON_YAML
        return runtime::open_table_or_yaml(options);
#else
        return runtime::open_table(options);
#endif
      },
      nb::keep_alive<0, 1>(), nb::call_guard<nb::gil_scoped_release>());
}

}  // namespace polrad::python
