/// The definitions of <polrad/runtime/calculator.hpp>.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/calculator.hpp>
#include <polrad/runtime/detail/calculation.hpp>
#include <polrad/runtime/detail/row_pipeline.hpp>

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/by_spin.hpp>
#include <polrad/runtime/detail/hadron_engine.hpp>
#include <polrad/runtime/detail/model_choice.hpp>
#endif

namespace polrad::runtime {

POLRAD_RUNTIME_API calculator::calculator(const configuration& options)
    : calculation_(std::make_shared<const detail::by_name::calculation>(
          options, std::vector<stated_option>())) {}

POLRAD_RUNTIME_API calculator::calculator(const configuration& options, const table& rows)
    : calculation_(
          std::make_shared<const detail::by_name::calculation>(options, rows.describe().stated)) {}

POLRAD_RUNTIME_API const configuration& calculator::options() const {
  return calculation_->options;
}

POLRAD_RUNTIME_API const std::vector<std::string>& calculator::columns() const {
  return *calculation_->columns;
}

POLRAD_RUNTIME_API std::vector<note> calculator::notes() const { return calculation_->notes; }

POLRAD_RUNTIME_API result calculator::evaluate(const point& at) const {
  return calculation_->evaluate(row{at});
}

POLRAD_RUNTIME_API std::vector<result> calculator::evaluate(
    const std::vector<point>& points) const {
  return calculation_->evaluate(points);
}

POLRAD_RUNTIME_API void calculator::evaluate(table& rows,
                                             const std::function<void(const row_block&)>& receive,
                                             const std::function<void(row_block&)>& prepare) const {
  const auto compute = [&](row_block& block) {
    block.results.reserve(block.rows.size());
    for (const row& each : block.rows) block.results.push_back(calculation_->evaluate(each));
    if (prepare) prepare(block);
  };
  detail::by_name::marked_table marked(rows, calculation_->options);
  detail::by_name::row_pipeline(marked, compute, receive).run(calculation_->threads);
}

}  // namespace polrad::runtime
