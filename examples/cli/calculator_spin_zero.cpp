#include "calculator_for.hpp"

namespace polrad::cli {

template adaptive_type<spin::zero> adaptive_calculator(const nucleus<spin::zero>&, const oblique&,
                                                       const runtime_model_set&,
                                                       const compute_settings&);
template calculator_maker<spin::zero> calculator_for;

}  // namespace polrad::cli
