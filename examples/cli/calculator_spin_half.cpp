#include "calculator_for.hpp"

namespace polrad::cli {

template adaptive_type<spin::half> adaptive_calculator(const nucleus<spin::half>&, const oblique&,
                                                       const runtime_model_set&,
                                                       const compute_settings&);
template calculator_maker<spin::half> calculator_for;

}  // namespace polrad::cli
