#pragma once

#include <array>

#include <polrad/models/partons/grv94.hpp>

namespace polrad::models {

/// This library's own fit to the leading-order "standard" helicity densities of GRSV96. It is not
/// their parametrization; `read_grsv96` gives their numbers.
///
/// Each density is its GRV94 counterpart times a polarization with 18 coefficients. They were found
/// by linear least squares, reweighted towards the smallest maximum error, on the grid's nodes and
/// the points midway between them, with most weight on 0.01 < x < 0.75 and 1 < Q² < 100 GeV².
class helicities_grsv96_fit : public detail::formula<helicities_grsv96_fit> {
 public:
  template <number T>
  static basic_partons<T> evaluate(const T& x, const T& q2) {
    using namespace detail::math;
    const detail::grv::terms94<T> terms(x, q2);
    const T s = min(terms.s, highest_s);
    const T root = terms.at.root;
    const T log_x = -terms.at.l;
    const T sum = terms.sea_sum();
    const T difference = terms.sea_difference();
    // The grid has one density for all antiquarks.
    const T antiquark = 0.5 * sum * root * shape(sea, s, root, log_x);
    // The gluon is fitted up to x = 0.6.
    const T gluon_polarization =
        exp(shape<T>(gluon, s, min(root, std::sqrt(0.6)), min(log_x, std::log(0.6))));
    const T g = terms.gluon();

    basic_partons<T> p;
    p.ubar = bounded<T>(antiquark, 0.5 * (sum - difference));
    p.dbar = bounded<T>(antiquark, 0.5 * (sum + difference));
    p.s = p.sbar = bounded(antiquark, terms.strange());
    p.u = p.ubar + terms.up_valence() * exp(shape(up, s, root, log_x));
    p.d = p.dbar - terms.down_valence() * exp(shape(down, s, root, log_x));
    p.g = bounded<T>(g * gluon_polarization, g);
    return p;
  }

  static model_info info() {
    return {.name = "grsv96-fit",
            .citation =
                "polrad's fit to the standard scenario of Glueck, Reya, Stratmann and "
                "Vogelsang, Phys. Rev. D53 (1996) 4775",
            .x_range = {1e-4, 1},
            .q2_range = {0.4, 1e4},
            .q2_breaks = {0.4, 1e4}};
  }

 private:
  /// The factors of 1, ln x, √x, x, x√x and x², each a quadratic in GRV94's s.
  using coefficients = std::array<std::array<double, 3>, 6>;

  template <number T>
  static T shape(const coefficients& c, const T& s, const T& root, const T& log_x) {
    const auto at = [&](std::size_t k) { return detail::math::horner(s, c[k]); };
    return at(0) + at(1) * log_x + root * (at(2) + root * (at(3) + root * (at(4) + root * at(5))));
  }

  /// Keeps |Δq| ≤ q without a kink. It takes off less than 1 % while |Δq| < 0.7 q.
  template <number T>
  static T bounded(const T& helicity, const T& density) {
    using namespace detail::math;
    const T ratio = min(max(helicity / max(density, 1e-200), -50), 50);
    return max(density, 0) * ratio / sqrt(sqrt(sqrt(1 + power<8>(ratio))));
  }

  /// s at the grid's last Q², above which the polarizations are frozen.
  static constexpr double highest_s = 2.12374;

  static constexpr coefficients up{{{-0.57697, 0.88581, -0.38552},
                                    {0.14286, 0.06756, -0.04184},
                                    {0.99904, -5.14883, 2.23128},
                                    {-3.80078, 16.06401, -7.09213},
                                    {5.7605, -22.29968, 9.95777},
                                    {-2.90889, 10.74429, -4.82322}}};
  static constexpr coefficients down{{{-0.68939, -0.46424, 0.23429},
                                      {0.04254, -0.04566, 0.02352},
                                      {-2.20291, 2.55704, -1.29947},
                                      {5.8952, -5.99316, 3.11002},
                                      {-7.11931, 6.19054, -3.33303},
                                      {3.09587, -2.3008, 1.29052}}};
  static constexpr coefficients sea{{{0.21936, -1.38101, 0.60188},
                                     {0.03218, -0.14447, 0.06341},
                                     {-4.98085, 8.44696, -2.86569},
                                     {13.45992, -20.76675, 6.06447},
                                     {-19.58325, 25.91699, -6.91207},
                                     {11.45107, -12.48568, 3.2164}}};
  static constexpr coefficients gluon{{{6.75541, -7.96264, 2.6345},
                                       {1.67667, -1.07331, 0.32257},
                                       {-43.44678, 55.88447, -18.63019},
                                       {182.54312, -222.58987, 69.48457},
                                       {-323.39064, 361.23809, -107.71957},
                                       {181.15934, -193.07422, 57.15756}}};
};

}  // namespace polrad::models
