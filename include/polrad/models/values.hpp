#pragma once

#include <polrad/numerics/batch.hpp>

namespace polrad {

/// The eight structure functions per nucleon at one (x, Q²), as defined by Hoodbhoy, Jaffe and
/// Manohar, Nucl. Phys. B312 (1989) 571.
template <number T>
struct basic_structure_functions {
  T f1 = 0;
  T f2 = 0;
  T g1 = 0;
  T g2 = 0;
  T b1 = 0;
  T b2 = 0;
  T b3 = 0;
  T b4 = 0;
};

/// The elastic form factors of a whole target of mass M_A at one Q².
template <number T>
struct basic_form_factors {
  T charge = 0;      ///< Z at Q² = 0
  T magnetic = 0;    ///< μ M_A/M at Q² = 0, with μ in nuclear magnetons; spin ½ and 1
  T quadrupole = 0;  ///< Q M_A² at Q² = 0, with the quadrupole moment Q in GeV⁻²; spin 1
};

/// The Sachs form factors of the nucleons in a nucleus at one Q².
template <number T>
struct basic_nucleon_form_factors {
  basic_form_factors<T> proton;
  basic_form_factors<T> neutron;
};

using structure_functions = basic_structure_functions<double>;
using form_factors = basic_form_factors<double>;
using nucleon_form_factors = basic_nucleon_form_factors<double>;

}  // namespace polrad
