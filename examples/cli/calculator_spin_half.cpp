#include "calculator_for.hpp"

namespace polrad::cli {

template calculator_maker<spin::half> calculator_for;

}  // namespace polrad::cli
