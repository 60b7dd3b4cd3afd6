#pragma once

#include <polrad/models/model.hpp>
#include <polrad/models/partons/detail/grv_forms.hpp>

namespace polrad {
namespace detail::grv {

/// x times the combinations that GRV94 parametrizes. `S` may be `double` for one Q² in all lanes.
template <number T, number S = T>
struct terms94 {
  static constexpr interval q2_range{0.4, 1e6};

  terms94(const T& x, const S& q2) : at(x) {
    using namespace math;
    s = evolution<S>(min(max(q2, q2_range.low), q2_range.high), 0.2322, 0.23);
    log_s = log(s);
  }

  T up_valence() const {
    return series(s, 2.284, 0.802, 0.055) *
           valence(series(s, 0.590, -0.024), series(s, 0.131, 0.063),
                   {series(s, -0.449, -0.138, -0.076), series(s, 0.213, 2.669, -0.728),
                    series(s, 8.854, -9.135, 1.979)},
                   series(s, 2.997, 0.753, -0.076));
  }
  T down_valence() const {
    return series(s, 0.371, 0.083, 0.039) *
           valence(0.376, series(s, 0.486, 0.062),
                   {series(s, -0.509, 3.310, -1.248), series(s, 12.41, -10.52, 2.267),
                    series(s, 6.373, -6.208, 1.418)},
                   series(s, 3.691, 0.799, -0.071));
  }
  /// d̄ − ū
  T sea_difference() const {
    return series(s, 0.082, 0.014, 0.008) *
           valence(series(s, 0.409, -0.005), series(s, 0.799, 0.071),
                   {series(s, -38.07, 36.13, -0.656), series(s, 90.31, -74.15, 7.645), 0.0},
                   series(s, 7.486, 1.217, -0.159));
  }
  /// ū + d̄
  T sea_sum() const {
    return sea<T, S>(at, log_s, series(s, 0.410, -0.232), series(s, 0.534, -0.457),
                     {series(s, 0.890, -0.140), -0.981, series(s, 0.320, 0.683)},
                     {1.451, 0.271, series(s, 4.752, 1.164, 0.286), series(s, 4.119, 1.713),
                      series(s, 0.682, 2.978)});
  }
  T strange() const {
    using namespace math;
    const S root = sqrt(s);
    return heavy<T, S>(
        at, log_s, log_s, series(s, 1.798, -0.596),
        {series(root, -5.548, 3.669, -0.616), series(root, 18.92, -16.73, 5.168)},
        {0.914, 0.577, series(s, 6.379, -0.350, 0.142), series(s, 3.981, 1.638), 6.402});
  }
  T gluon() const {
    return sea<T, S>(at, log_s, series(s, 1.742, -0.930), -0.399 * s * s,
                     {series(s, 7.486, -2.185), series(s, 16.69, -22.74, 5.779),
                      series(s, -25.59, 29.71, -7.296)},
                     {0.524, 1.088, series(s, 2.792, 2.215, 0.422, -0.104), series(s, 0.807, 2.005),
                      series(s, 3.841, 0.316)});
  }

  fraction<T> at;
  S s;
  S log_s;

 private:
  T valence(const S& a, const S& b, const std::array<S, 3>& c, const S& d) const {
    using namespace math;
    return envelope<T>(at, a, d) * (1 + c[0] * exp(-b * at.l) + at.x * (c[1] + c[2] * at.root));
  }
};

}  // namespace detail::grv

namespace models {

/// The leading-order partons of Glück, Reya and Vogt of 1994, with three flavours. They are frozen
/// outside their range of Q².
struct densities_grv94 : detail::formula<densities_grv94> {
  template <number T>
  static basic_partons<T> evaluate(const T& x, const T& q2) {
    const detail::grv::terms94<T> terms(x, q2);
    const T sum = terms.sea_sum();
    const T difference = terms.sea_difference();
    basic_partons<T> p;
    p.ubar = 0.5 * (sum - difference);
    p.dbar = 0.5 * (sum + difference);
    p.u = terms.up_valence() + p.ubar;
    p.d = terms.down_valence() + p.dbar;
    p.s = p.sbar = terms.strange();
    p.g = terms.gluon();
    return p;
  }

  static model_info info() {
    constexpr auto range = detail::grv::terms94<double>::q2_range;
    return {.name = "grv94",
            .citation = "Glueck, Reya and Vogt, DESY 94-206",
            .x_range = {1e-5, 1},
            .q2_range = range,
            .q2_breaks = {range.low, range.high}};
  }
};

}  // namespace models
}  // namespace polrad
