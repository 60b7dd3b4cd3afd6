/// The columns that the option `uncertainty` adds to `compute`.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <polrad/runtime/detail/inclusive_values.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/uncertainty/model_uncertainty.hpp>

namespace polrad::detail::by_name {

inline std::vector<std::string> uncertainty_columns(const model_uncertainty& doubt,
                                                    bool with_spin) {
  std::vector<std::string> all{"rc_factor_model_error"};
  if (with_spin) all.emplace_back("asym_model_error");
  for (const std::string& name : doubt.names()) {
    all.push_back("rc_factor_shift_" + name);
    if (with_spin) all.push_back("asym_shift_" + name);
  }
  return all;
}

/// Fills those columns from the cell `next` on. A failure becomes the row's status.
inline void add_uncertainty(const model_uncertainty& doubt, const kinematics& point,
                            const point_values& values, bool with_spin, std::size_t next,
                            runtime::result& into) {
  inclusive_result<parts_up_to<estimate, 2>> own;
  for (std::size_t k = 0; k < own.born.size(); ++k) {
    const part_values each = values.parts[k].value_or(part_values{});
    own.born[k].value = each.born;
    own.observed[k] = each.observed;
    own.elastic[k].value = each.elastic;
    own.quasielastic[k].value = each.quasielastic;
    own.channels.inelastic[k].value = each.channels[0];
  }
  const outcome<uncertainty_result> found =
      guarded<uncertainty_result>([&]() -> outcome<uncertainty_result> {
        return {status::ok, {}, doubt(point, own)};
      });
  if (!found.result) {
    into.status = found.status;
    into.message = found.message;
    return;
  }
  const auto put = [&](double of_factor, double of_asymmetry) {
    into.cells[next++] = of_factor;
    if (with_spin)
      into.cells[next++] = values.born_asymmetry ? std::optional(of_asymmetry) : std::nullopt;
  };
  put(found.result->rc_factor_error, found.result->asymmetry_error);
  for (const model_shift& each : found.result->shifts) put(each.rc_factor, each.asymmetry);
}

}  // namespace polrad::detail::by_name
