#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numbers>
#include <utility>

#include <polrad/models/azimuthal/detail/wandzura_wilczek.hpp>
#include <polrad/models/azimuthal/functions.hpp>
#include <polrad/models/detail/target_partons.hpp>
#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {
namespace detail::gaussian {

// The mean squares of transverse momenta, in GeV².
inline constexpr double plain_width = 0.25;
inline constexpr double helicity_width = 0.19;
inline constexpr double fragment_width = 0.20;

/// N xᵃ(1 − x)ᵇ, scaled so that its maximum is N.
class shape {
 public:
  shape(double size, double a, double b)
      : size_(size * std::pow(a + b, a + b) / (std::pow(a, a) * std::pow(b, b))), a_(a), b_(b) {}

  /// From ln x and ln(1 − x).
  batch operator()(const std::array<batch, 2>& logs) const {
    return size_ * math::falling_exp<batch>(-a_ * logs[0] - b_ * logs[1]);
  }

 private:
  double size_, a_, b_;
};

inline std::array<batch, 2> logs_of(const batch& x) { return {log(x), log(1 - x)}; }

/// The width of a Gaussian times exp(−k²/M₁²).
constexpr double narrowed(double width, double mass2) { return width * mass2 / (width + mass2); }

/// The fits that the model collects, for the proton's u and d quarks.
struct fits {
  static constexpr double sivers_mass2 = 0.19;
  static constexpr double boer_mulders_mass2 = 0.34;
  static constexpr double pretzelosity_mass2 = 0.18;
  static constexpr double collins_mass2 = 1.5;

  std::array<shape, 2> sivers{{{0.40, 0.35, 2.6}, {-0.97, 0.44, 0.90}}};         // arXiv:1107.4446
  std::array<shape, 2> boer_mulders{{{0.735, 0.73, 3.46}, {1.00, 1.08, 3.46}}};  // arXiv:0912.5194
  shape transversity{1, 1.11, 3.64};  // arXiv:1303.3822, as is the Collins function
  std::array<double, 2> transversity_size{0.46, -1};
  shape collins{1, 1.06, 0.07};
  double favoured = 0.49;
  double unfavoured = -1;
  shape pretzelosity{1, 2.5, 2};  // arXiv:1411.0580; d has the other sign
};

/// exp(−pT²/b)/πb with b = z² × the quark's width + the fragment's, and r = z pT/b.
struct convolution {
  convolution(const batch& z, const batch& pt, double quark, double fragment)
      : over_b(1 / (z * z * quark + fragment)),
        r(z * pt * over_b),
        value(std::numbers::inv_pi * over_b * math::falling_exp<batch>(pt * pt * over_b)) {}

  batch over_b, r, value;
};

}  // namespace detail::gaussian

namespace models {

/// The Gaussian model of Bastami et al., JHEP 06 (2019) 007, on the partons of a set. It is meant
/// for corrections: their fits used other partons. The terms in 1/Q are frozen below 1 GeV, and
/// kaons and protons have no Collins function.
class azimuthal_gaussian {
 public:
  /// Throws `argument_error` if the set lacks the partons, or if those or the fragmentation
  /// functions belong to another target or hadron.
  template <target_policy Target, fragmentation_model Fragmentation>
  POLRAD_COLD azimuthal_gaussian(const Target& target, hadron detected,
                                 const runtime_model_set& set, const Fragmentation& fragmentation)
      : set_(set), fragmentation_(fragmentation), detected_(detail::data_of(detected)) {
    using detail::slot;
    const bool polarized = target.proton_polarization != 0 || target.neutron_polarization != 0;
    detail::check_parton_model("semi-inclusive", target, set, polarized, {});
    detail::check_fragmentation(fragmentation_.info(), detected_.family);
    const double protons = static_cast<double>(target.z) / target.a;
    if (!detail::is_whole_target(*detail::inputs::get<slot::densities>(set).info))
      nucleons_ = {protons, 1 - protons};
    if (!polarized) return;
    if (!detail::is_whole_target(*detail::inputs::get<slot::helicities>(set).info))
      spins_ = {protons * target.proton_polarization, (1 - protons) * target.neutron_polarization};
    integrals_ = std::make_shared<const detail::upper_integrals<8>>(
        [this](const batch& x, const batch& q2) { return integrands(x, q2); });
  }

  azimuthal_functions operator()(double x, double z, double q2, double pt) const {
    const basic_azimuthal_functions<batch> all = evaluate(x, z, q2, pt);
    azimuthal_functions one;
    for (std::size_t k = 0; k < one.size(); ++k) one[k] = all[k][0];
    return one;
  }

  basic_azimuthal_functions<batch> evaluate(const batch& x, const batch& z, const batch& q2,
                                            const batch& pt) const {
    using namespace detail::gaussian;
    const arguments at{x,
                       z,
                       q2,
                       pt,
                       logs_of(x),
                       1 / sqrt(max(q2, batch(1))),
                       partons_in<detail::slot::densities>(x, q2)};
    const fragments from = fragments_at(z, q2);
    const fragments weighted = from.seen_by(nucleons_);

    basic_azimuthal_functions<batch> f;
    const convolution plain(z, pt, plain_width, fragment_width);
    f.uu_t = plain.value * weighted.times(at.densities);
    f.uu_cos_h = -2 * plain_width * at.over_q * plain.r * f.uu_t;

    const convolution both(z, pt, narrowed(plain_width, fits::boer_mulders_mass2), collins_width);
    const batch boer_mulders =
        fit_.boer_mulders[0](at.logs) * at.densities.u * weighted.collins[0] +
        fit_.boer_mulders[1](at.logs) * at.densities.d * weighted.collins[1];
    f.uu_cos_2h = -4 * first_moment(plain_width, fits::boer_mulders_mass2) * both.r * both.r *
                  both.value * boer_mulders;
    if (integrals_) add_target_spin(at, from.seen_by(spins_), f);
    return f;
  }

  model_info info() const {
    model_info made{.name = "gaussian",
                    .citation = "after Bastami et al., JHEP 06 (2019) 007",
                    .q2_range = {1, detail::infinite}};
    made.pt_range = {0, 1};
    if (!has_collins())
      made.caveat = "the Gaussian model has no Collins function for kaons and protons";
    return made;
  }

 private:
  static constexpr double mass = constants::nucleon_mass;
  static constexpr double collins_width = detail::gaussian::narrowed(
      detail::gaussian::fragment_width, detail::gaussian::fits::collins_mass2);

  struct arguments {
    batch x, z, q2, pt;
    std::array<batch, 2> logs;
    batch over_q;
    basic_partons<batch> densities;
  };

  /// e²D₁ of each flavour, and e² m_h H₁⊥⁽¹⁾ of u and d.
  struct fragments {
    std::array<batch, 10> plain;
    std::array<batch, 2> collins;

    /// What multiplies the proton's partons in a target with these shares of protons and neutrons.
    fragments seen_by(const std::array<double, 2>& shares) const {
      fragments mixed;
      for (std::size_t f = 0; f < plain.size(); ++f)
        mixed.plain[f] = shares[0] * plain[f] + shares[1] * plain[f < 4 ? f ^ 2U : f];
      for (std::size_t f = 0; f < 2; ++f)
        mixed.collins[f] = shares[0] * collins[f] + shares[1] * collins[1 - f];
      return mixed;
    }

    batch times(const basic_partons<batch>& quarks) const {
      batch sum = 0;
      for (std::size_t f = 0; f < plain.size(); ++f)
        sum += plain[f] * (quarks.*detail::flavours<batch>[f]);
      return sum;
    }
  };

  /// √(e/2) k̃²/(M₁k): a first moment times its hadron's mass, over shape × density.
  static double first_moment(double width, double mass2) {
    return std::sqrt(std::numbers::e / (2 * mass2)) *
           detail::math::square(detail::gaussian::narrowed(width, mass2)) / width;
  }

  bool has_collins() const {
    return detected_.family == detail::hadron_family::pion ||
           detected_.family == detail::hadron_family::charged;
  }

  template <detail::slot Slot>
  basic_partons<batch> partons_in(const batch& x, const batch& q2) const {
    return detail::nucleon_partons<Slot>(set_, 1, 0, x, q2);
  }

  fragments fragments_at(const batch& z, const batch& q2) const {
    using namespace detail::gaussian;
    constexpr std::array<double, 5> charge2{4.0 / 9, 1.0 / 9, 1.0 / 9, 4.0 / 9, 1.0 / 9};
    const basic_partons<batch> positive = fragmentation_.evaluate(z, q2);
    const batch over_z = 1 / z;
    fragments made{};
    for (std::size_t f = 0; f < made.plain.size(); ++f)
      made.plain[f] = charge2[f / 2] * over_z * detected_.from(f, positive);
    if (!has_collins()) return made;
    const basic_partons<batch> analysing{.u = fit_.favoured * positive.u,
                                         .ubar = fit_.unfavoured * positive.ubar,
                                         .d = fit_.unfavoured * positive.d,
                                         .dbar = fit_.favoured * positive.dbar};
    const batch size = first_moment(fragment_width, fits::collins_mass2) *
                       fit_.collins(logs_of(z)) * over_z * over_z;
    for (std::size_t f = 0; f < 2; ++f)
      made.collins[f] = charge2[f] * size * detected_.from(2 * f, analysing);
    return made;
  }

  /// x h₁ of u and d, as a share of Soffer's bound.
  std::array<batch, 2> transversity(const std::array<batch, 2>& logs,
                                    const basic_partons<batch>& plain,
                                    const basic_partons<batch>& helicity) const {
    const batch share = 0.5 * fit_.transversity(logs);
    return {fit_.transversity_size[0] * share * (plain.u + helicity.u),
            fit_.transversity_size[1] * share * (plain.d + helicity.d)};
  }

  /// g₁ of the six light flavours, then h₁/x of u and d.
  std::array<batch, 8> integrands(const batch& x, const batch& q2) const {
    const basic_partons<batch> helicity = partons_in<detail::slot::helicities>(x, q2);
    const std::array<batch, 2> h = transversity(
        detail::gaussian::logs_of(x), partons_in<detail::slot::densities>(x, q2), helicity);
    std::array<batch, 8> all;
    for (std::size_t f = 0; f < 6; ++f) all[f] = helicity.*detail::flavours<batch>[f] / x;
    for (std::size_t f = 0; f < 2; ++f) all[6 + f] = h[f] / (x * x);
    return all;
  }

  void add_target_spin(const arguments& at, const fragments& into,
                       basic_azimuthal_functions<batch>& f) const {
    using namespace detail::gaussian;
    const basic_partons<batch> helicity = partons_in<detail::slot::helicities>(at.x, at.q2);
    const std::array<batch, 8> above = (*integrals_)(at.x, at.q2);
    const batch x2 = at.x * at.x;

    const convolution along(at.z, at.pt, helicity_width, fragment_width);
    f.ll = along.value * into.times(helicity);
    f.ll_cos_h = -2 * helicity_width * at.over_q * along.r * f.ll;
    batch worm_gear = 0;  // [g₁T⊥⁽¹⁾D₁]
    for (std::size_t k = 0; k < 6; ++k) worm_gear += above[k] * into.plain[k];
    worm_gear *= x2 * along.value;
    f.lt_cos_h_minus_s = 2 * mass * along.r * worm_gear;
    f.lt_cos_s = -2 * mass * at.over_q * worm_gear;
    f.lt_cos_2h_minus_s = helicity_width * along.r * along.r * f.lt_cos_s;

    const convolution odd(at.z, at.pt, plain_width, collins_width);
    const batch other_gear =  // m_h [h₁L⊥⁽¹⁾H]
        -x2 * at.x * odd.value * (above[6] * into.collins[0] + above[7] * into.collins[1]);
    f.ul_sin_h = -8 * mass * at.over_q * odd.r * other_gear;
    f.ul_sin_2h = 4 * mass * odd.r * odd.r * other_gear;
    const std::array<batch, 2> h = transversity(at.logs, at.densities, helicity);
    const batch collins = odd.value * (h[0] * into.collins[0] + h[1] * into.collins[1]);
    f.ut_sin_h_plus_s = 2 * odd.r * collins;
    f.ut_sin_s = 4 * plain_width * at.over_q * at.z * at.z * odd.over_b *
                 (1 - at.pt * at.pt * odd.over_b) * collins;

    constexpr double sivers_width = narrowed(plain_width, fits::sivers_mass2);
    const convolution skew(at.z, at.pt, sivers_width, fragment_width);
    const batch sivers = -first_moment(plain_width, fits::sivers_mass2) * skew.value *  // times M
                         (fit_.sivers[0](at.logs) * at.densities.u * into.plain[0] +
                          fit_.sivers[1](at.logs) * at.densities.d * into.plain[2]);
    f.ut_t_sin_h_minus_s = -2 * skew.r * sivers;

    constexpr double width = narrowed(plain_width, fits::pretzelosity_mass2);
    constexpr double size =
        std::numbers::e * width * width * width / (2 * fits::pretzelosity_mass2 * plain_width);
    const convolution twisted(at.z, at.pt, width, collins_width);
    const batch pretzelosity =  // M² m_h r² [h₁T⊥⁽²⁾H]
        size * fit_.pretzelosity(at.logs) * twisted.value * twisted.r * twisted.r *
        ((at.densities.u - helicity.u) * into.collins[0] -
         (at.densities.d - helicity.d) * into.collins[1]);
    f.ut_sin_3h_minus_s = 2 * twisted.r * pretzelosity;
    // The 4 follows from x(h_T + h_T⊥)⁽¹⁾ = −2h₁T⊥⁽²⁾.
    f.ut_sin_2h_minus_s =
        2 * at.over_q * (sivers_width * skew.r * skew.r * sivers - 4 * pretzelosity);
  }

  runtime_model_set set_;
  runtime_model<partons> fragmentation_;
  detail::hadron_data detected_;
  detail::gaussian::fits fit_{};
  std::array<double, 2> nucleons_{1, 0};  ///< the weights of the set's partons and of their mirror
  std::array<double, 2> spins_{1, 0};
  std::shared_ptr<const detail::upper_integrals<8>> integrals_;  ///< null without a target spin
};

}  // namespace models
}  // namespace polrad
