// error: A Gauss-Kronrod rule has an odd number of nodes
#include <polrad/quadrature/gauss_kronrod.hpp>

polrad::gauss_kronrod<16> rule;
