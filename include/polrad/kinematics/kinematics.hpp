#pragma once

#include <cmath>
#include <string>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// What a `beam` knows of its target beyond the invariants.
struct target_setting {
  double whole_mass = 0;  ///< with it, a point may lie anywhere up to the elastic peak
  bool moves = false;
};

}  // namespace detail

/// The invariants of l(k₁) + N(p) → l(k₂) + X, eq. (4), in powers of GeV. An object always lies in
/// the physical region. Points for a calculator are made by a `beam`.
template <real_number Real>
class basic_kinematics {
 public:
  /// From the two masses, S = 2k₁p and the scaling variables, all defined with the momentum p of a
  /// target of that mass. Throws `kinematics_error` with the limit that the point breaks.
  basic_kinematics(const Real& lepton_mass, const Real& target_mass, const Real& s, const Real& x,
                   const Real& y, int lepton_charge = -1,
                   const detail::target_setting& setting = {})
      : lepton_mass_(lepton_mass),
        target_mass_(target_mass),
        s_(s),
        x_(x),
        y_(y),
        lepton_charge_(lepton_charge),
        setting_(setting) {
    check();
  }

  const Real& lepton_mass() const { return lepton_mass_; }  ///< m
  const Real& target_mass() const { return target_mass_; }  ///< M
  int lepton_charge() const { return lepton_charge_; }
  /// Whether it comes from `beam::on`, and asks for what lies below the pion threshold.
  bool reaches_elastic_peak() const { return setting_.whole_mass > 0; }
  bool at_collider() const { return setting_.moves; }
  const Real& x() const { return x_; }
  const Real& y() const { return y_; }

  const Real& s() const { return s_; }                ///< S = 2k₁p
  Real s_final() const { return (1 - y_) * s_; }      ///< X = 2k₂p
  Real s_x() const { return y_ * s_; }                ///< S − X
  Real s_p() const { return (2 - y_) * s_; }          ///< S + X
  Real q2() const { return x_ * y_ * s_; }            ///< Q²
  Real w2() const { return big_m2() + v_elastic(); }  ///< W²

  /// W² − M², the inelasticity of an elastic event.
  Real v_elastic() const { return (1 - x_) * y_ * s_; }

  Real lambda_s() const { return s_ * s_ - 4 * m2() * big_m2(); }
  Real lambda_q() const { return s_x() * s_x() + 4 * big_m2() * q2(); }

  /// The largest y at this x, where the lepton is scattered straight ahead or back.
  Real y_max() const { return x_ * lambda_s() / x_y_scale(); }

  /// The limits of τ = kq/kp for a photon k.
  Real tau_max() const {
    using std::sqrt;
    return (s_x() + sqrt(lambda_q())) / (2 * big_m2());
  }
  Real tau_min() const { return -q2() / (big_m2() * tau_max()); }

  /// The same scattering, described with the momentum of a target of another mass at the same
  /// velocity. y and Q² stay; S grows and x shrinks with the mass.
  basic_kinematics for_mass(const Real& mass) const {
    basic_kinematics other = *this;
    other.target_mass_ = mass;
    other.s_ = s_ * mass / target_mass_;
    other.x_ = x_ * target_mass_ / mass;
    other.check();
    return other;
  }

 private:
  Real m2() const { return lepton_mass_ * lepton_mass_; }
  Real big_m2() const { return target_mass_ * target_mass_; }
  Real x_limit() const {
    return target_mass_ < setting_.whole_mass ? Real(setting_.whole_mass / target_mass_) : Real(1);
  }
  Real x_y_scale() const { return s_ * (x_ * s_ + big_m2() * x_ * x_ + m2()); }

  static std::string show(const Real& value) { return detail::text(static_cast<double>(value)); }

  void check() const {
    const bool physical = lepton_mass_ > 0 && target_mass_ > 0 && s_ > 0 && lambda_s() > 0 &&
                          x_ > 0 && x_ < x_limit() && y_ > 0 && y_ < y_max();
    if (!physical) refuse();
  }

  [[noreturn, gnu::cold]] void refuse() const {
    if (!(lepton_mass_ > 0 && target_mass_ > 0)) {
      throw kinematics_error("the lepton and target masses must be positive");
    }
    if (!(s_ > 0 && lambda_s() > 0 && detail::is_finite(static_cast<double>(lambda_s())))) {
      throw kinematics_error("S = " + show(s_) + " must be finite and above 2mM = " +
                             show(2 * lepton_mass_ * target_mass_));
    }
    if (!(x_ > 0 && x_ < x_limit())) {
      throw kinematics_error("x = " + show(x_) + " is outside 0 < x < " + show(x_limit()));
    }
    if (!(y_ > 0)) throw kinematics_error("y = " + show(y_) + " is not above 0");
    throw kinematics_error("y = " + show(y_) + " is not below its limit " + show(y_max()) +
                           " at x = " + show(x_) + " and this beam energy");
  }

  Real lepton_mass_;
  Real target_mass_;
  Real s_;
  Real x_;
  Real y_;
  int lepton_charge_;
  detail::target_setting setting_;
};

using kinematics = basic_kinematics<double>;

}  // namespace polrad
