#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/io/detail/lhapdf_particle.hpp>
#include <polrad/models/grids/detail/grid_models.hpp>
#include <polrad/models/partons/detail/sum_rules.hpp>

namespace polrad::detail::lhapdf {

/// Finds out what a set's partons are. Densities, helicity densities and fragmentation functions
/// share their column numbers and often their `Particle`, so the values have a say.
class parton_inspector {
 public:
  parton_inspector(const grid_partons& source, particle named, std::string_view set_name)
      : info_(source.info()),
        named_(std::move(named)),
        in_name_(nucleus_in_name(set_name)),
        moderate_(source(0.3, probe_q2)),
        large_(source(0.5, probe_q2)),
        sums_(sums_of(source, info_.x_range)) {}

  /// The model's declarations, with its content and its target.
  model_info declarations() const {
    if (named_.code != 0 && named_.a == 0) return of_other_particle();
    if (has_hard_sea())
      return named_.is_default() ? as_fragmentation() : other("has too much sea at x = 0.5");
    if (named_.a > 1) return sums_.valence() < 1.5 ? as(parton_content::helicities) : as_nuclear();

    // The rarer valence quark of a nucleon spins against it.
    const double rarer =
        named_.is_default() ? moderate_.d - moderate_.dbar : moderate_.u - moderate_.ubar;
    if (rarer <= 0) return as(rarer < 0 ? parton_content::helicities : parton_content::unknown);
    return named_.is_default() ? as_proton_or_nucleus() : as_nuclear();
  }

 private:
  /// At x = 0.5 a nucleon has next to no sea, whereas every quark fragments into z = 0.5.
  bool has_hard_sea() const {
    const partons& p = large_;
    return p.ubar + p.dbar + p.s + p.sbar + p.c + p.cbar > 0.35 * (std::abs(p.u) + std::abs(p.d));
  }

  model_info as(parton_content content, const particle& target) const {
    model_info info = of_nucleus(target.z, target.a, info_);
    info.content = content;
    return info;
  }
  model_info as(parton_content content) const { return as(content, named_); }

  model_info with_caveat(model_info info, const std::string& doubt) const {
    info.caveat = "the LHAPDF set '" + info_.name + "', with " + named_.entry() + ", " + doubt;
    return info;
  }

  model_info other(const std::string& cause) const {
    return with_caveat(as(parton_content::other, {}), cause);
  }

  model_info of_other_particle() const {
    const int size = std::abs(named_.code);
    if (size != 211 && size != 321 && size != 111 && size != 2212) {
      return other("describes no nucleon, nucleus, pion or kaon");
    }
    if (std::abs(sums_.momentum - 1) < 0.03 && std::abs(sums_.up - 1) < 0.1) {
      return other("obeys the sum rules of the partons inside " + named_.name());
    }
    return as_fragmentation();
  }

  model_info as_fragmentation() const {
    const partons& p = large_;
    const std::string negative = "has the flavours of a negative hadron";
    // A replica of a positive hadron's set may have them by chance.
    if (p.u < p.ubar && (named_.code < 0 || (named_.is_default() && sums_.up < 0)))
      return other(negative);
    parton_content content = parton_content::fragmentation;
    if (!named_.is_default()) {
      const int size = std::abs(named_.code);
      content = size == 321    ? parton_content::kaon_fragmentation
                : size == 2212 ? parton_content::proton_fragmentation
                               : parton_content::pion_fragmentation;
    } else if (p.u > p.ubar) {
      content = p.d > p.dbar + 0.1 * (p.u - p.ubar) ? parton_content::proton_fragmentation
                : p.sbar > p.dbar                   ? parton_content::kaon_fragmentation
                                                    : parton_content::pion_fragmentation;
    }
    if (p.u > p.ubar) return as(content, {});
    if (p.u < p.ubar) return with_caveat(as(content, {}), negative);
    return with_caveat(as(content, {}), "has u = ubar, as for the sum of a hadron's two charges");
  }

  /// The valence quarks overrule a `Particle` that may be a default.
  model_info as_proton_or_nucleus() const {
    const double share = sums_.proton_share();
    const double valence = sums_.valence();
    if (moderate_.u < moderate_.ubar) return other("has a negative u - ubar at x = 0.3");
    if (valence < 2) {
      // A grid that starts at a larger x misses too many of them to be judged.
      if (info_.x_range.low > 0.01) return as(parton_content::densities);
      // In a replica, the small helicity of the d quark may have either sign.
      if (valence < 1.5 && moderate_.d - moderate_.dbar < 0.3 * (moderate_.u - moderate_.ubar)) {
        return as(parton_content::helicities);
      }
      return with_caveat(as(parton_content::densities),
                         "has " + text(valence, 2) + " valence quarks where a nucleon has 3");
    }
    if (share > 0.75) {
      return in_name_ && in_name_->a > 3 ? as(parton_content::bound_proton, *in_name_)
                                         : as(parton_content::densities);
    }
    if (valence > 4.5) return not_per_nucleon();
    if (in_name_ && std::abs(share - share_of(*in_name_)) < 0.02) {
      return as(parton_content::nuclear_densities, *in_name_);
    }
    return with_caveat(as(parton_content::nuclear_densities, {}),
                       "has the valence quarks of a nucleus with Z/A = " + text(share, 2) +
                           ", and is taken for the target's own");
  }

  model_info as_nuclear() const {
    if (sums_.valence() > 4.5) return not_per_nucleon();
    const double share = sums_.proton_share();
    if (named_.a > 1 && share > 0.85) return as(parton_content::bound_proton);
    const double off = std::abs(share - share_of(named_));
    const std::string doubt = "has the valence quarks of Z/A = " + text(share, 2);
    if (!(off < 0.25)) return other(doubt);
    const model_info info =
        as(named_.a > 1 ? parton_content::nuclear_densities : parton_content::densities);
    return off < 0.06 ? info : with_caveat(info, doubt);
  }

  model_info not_per_nucleon() const {
    return other("has " + text(sums_.valence(), 3) + " valence quarks, and so is not per nucleon");
  }

  static double share_of(const particle& target) {
    return static_cast<double>(target.z) / target.a;
  }

  model_info info_;
  particle named_;
  std::optional<particle> in_name_;
  partons moderate_;  // at x = 0.3
  partons large_;     // at x = 0.5
  parton_sums sums_;
};

}  // namespace polrad::detail::lhapdf
