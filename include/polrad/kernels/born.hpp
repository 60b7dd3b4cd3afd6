#pragma once

#include <array>
#include <cstddef>

#include <polrad/core/parts.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/models/values.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad {

/// The Born cross section d²σ/dxdy in nb, eq. (3), from the structure functions at the point.
template <real_number Real, oriented_polarization Polarization>
parts<Real, part::unpolarized, part::vector, part::tensor> born(
    const basic_kinematics<Real>& point, const Polarization& polarization,
    const basic_structure_functions<Real>& values) {
  const detail::frame<Real> f(point, detail::axis_of(polarization));
  return detail::as_parts(detail::born_level<2>(f, detail::born_kernels<2>(f), values));
}

/// What the lepton's anomalous magnetic moment adds to it at order α, in nb.
template <real_number Real, oriented_polarization Polarization>
parts<Real, part::unpolarized, part::vector, part::tensor> anomalous_moment(
    const basic_kinematics<Real>& point, const Polarization& polarization,
    const basic_structure_functions<Real>& values) {
  const detail::frame<Real> f(point, detail::axis_of(polarization));
  return detail::as_parts(detail::born_level<2>(f, detail::anomalous_kernels<2>(f), values));
}

}  // namespace polrad
