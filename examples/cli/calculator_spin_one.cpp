#include "calculator_for.hpp"

namespace polrad::cli {

template calculator_maker<spin::one> calculator_for;

}  // namespace polrad::cli
