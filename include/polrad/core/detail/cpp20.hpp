/// Every header that needs C++20 reaches this one first.
#pragma once

// GCC 10 has concepts and an earlier __cplusplus.
#if __cplusplus <= 201703L
#error \
    "This header of polrad needs C++20 (-std=c++20). In C++17, use <polrad/runtime.hpp> and link polrad::runtime."
// A file that cannot be found stops the compiler, before hundreds of other errors.
#include <stopped: polrad needs C++20>
#endif
