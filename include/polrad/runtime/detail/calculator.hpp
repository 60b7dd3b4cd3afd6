/// The definitions of <polrad/runtime/calculator.hpp>.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/calculator.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/inclusive_engine.hpp>
#include <polrad/runtime/detail/row_pipeline.hpp>

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/by_spin.hpp>
#include <polrad/runtime/detail/hadron_engine.hpp>
#include <polrad/runtime/detail/model_choice.hpp>
#endif

namespace polrad::detail::by_name {

/// A new process that works point by point needs a line here, and its options in options.hpp.
inline std::unique_ptr<engine> make_engine(const runtime::configuration& options) {
  const std::string& process = options.process().name;
  if (process == "compute") return std::make_unique<inclusive_engine>(options);
  if (process == "sidis") return make_hadron_engine(options);
  throw argument_error("a calculator works point by point; " + process + " needs an unfolder");
}

class calculation {
 public:
  explicit calculation(runtime::configuration given) : options(std::move(given)), beams_(options) {
    options.check();
    if (options.has("electroweak") && options.flag("electroweak") && !options.given("models"))
      options.set("models", "grv94");
    process = make_engine(options);
    if (process->panels) options.set("panels", *process->panels);
    columns =
        std::make_shared<const std::vector<std::string>>(with_point_columns(process->columns));
    threads = static_cast<unsigned>(options.number("threads").value_or(0));
  }

  runtime::result evaluate(const runtime::row& given) const {
    runtime::result found(columns);
    const std::optional<kinematics> lepton = beams_.locate(given, found);
    process->evaluate(given.at, lepton ? &*lepton : nullptr, found);
    return found;
  }

  runtime::configuration options;
  std::unique_ptr<engine> process;
  runtime::result::column_names columns;
  unsigned threads;

 private:
  experiment beams_;
};

}  // namespace polrad::detail::by_name

namespace polrad::runtime {

POLRAD_RUNTIME_API calculator::calculator(const configuration& options)
    : calculation_(std::make_shared<const detail::by_name::calculation>(options)) {}

POLRAD_RUNTIME_API const configuration& calculator::options() const {
  return calculation_->options;
}

POLRAD_RUNTIME_API const std::vector<std::string>& calculator::columns() const {
  return *calculation_->columns;
}

POLRAD_RUNTIME_API std::vector<note> calculator::notes() const {
  return calculation_->process->notes;
}

POLRAD_RUNTIME_API result calculator::evaluate(const point& at) const {
  return calculation_->evaluate({at});
}

POLRAD_RUNTIME_API std::vector<result> calculator::evaluate(
    const std::vector<point>& points) const {
  std::vector<result> results(points.size(), result(calculation_->columns));
  detail::parallel_for(points.size(), calculation_->threads,
                       [&](std::size_t i) { results[i] = evaluate(points[i]); });
  return results;
}

POLRAD_RUNTIME_API void calculator::evaluate(table& rows,
                                             const std::function<void(const row_block&)>& receive,
                                             const std::function<void(row_block&)>& prepare) const {
  const auto compute = [&](row_block& block) {
    block.results.reserve(block.rows.size());
    for (const row& each : block.rows) block.results.push_back(calculation_->evaluate(each));
    if (prepare) prepare(block);
  };
  detail::by_name::row_pipeline(rows, compute, receive).run(calculation_->threads);
}

}  // namespace polrad::runtime
