#include "calculator_for.hpp"

namespace polrad::cli {

template adaptive_type<spin::one> adaptive_calculator(const nucleus<spin::one>&, const oblique&,
                                                      const runtime_model_set&,
                                                      const compute_settings&);
template calculator_maker<spin::one> calculator_for;

}  // namespace polrad::cli
