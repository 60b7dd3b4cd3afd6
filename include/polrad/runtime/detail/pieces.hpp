/// The definitions of <polrad/runtime/pieces.hpp>.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <polrad/runtime/detail/piece_values.hpp>
#include <polrad/runtime/pieces.hpp>

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/calculator.hpp>
#endif

namespace polrad::runtime {

POLRAD_RUNTIME_API pieces::pieces(const configuration& options) {
  if (options.process().name != "compute")
    throw argument_error("pieces need the process compute; not " + options.process().name);
  values_ = std::make_shared<const detail::by_name::piece_values>(options);
}

POLRAD_RUNTIME_API std::vector<note> pieces::notes() const { return values_->notes; }

POLRAD_RUNTIME_API const std::vector<std::string>& pieces::columns(const std::string& piece) const {
  return *values_->named(piece).columns;
}

POLRAD_RUNTIME_API result pieces::evaluate(const std::string& piece, const point& at,
                                           const photon& k) const {
  return values_->evaluate(values_->named(piece), at, k);
}

}  // namespace polrad::runtime
