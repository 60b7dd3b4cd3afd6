// The paper's Example 2: 27.5 GeV electrons on 830 GeV protons at x = 0.001, with one more
// correction in each column. Asymmetries are A∥/D in per cent.
#include <cstdio>

#include <polrad/electroweak.hpp>

int main() {
  const polrad::proton target;
  const auto photon = polrad::inclusive(target, polrad::longitudinal{}, polrad::grv94(target))
                          .with(polrad::a1(polrad::models::a1_p1{}))
                          .with({.only_inelastic = true});
  const auto second = photon.with(polrad::second_order{});
  const polrad::electroweak weak(second);
  const polrad::electroweak with_quarks(second, {.quark_line = polrad::quark_radiation::full});

  std::puts("   y       W2    Q2   Born    QED  order2   weak  quarks   beam asymmetry");
  for (const double y : {0.01, 0.1, 0.5, 0.9, 0.99}) {
    const auto point = polrad::beam::collider(polrad::electron, 27.5, 830).at_xy(0.001, y);
    const auto r = weak(point);
    const auto percent = [&r](const polrad::estimate& a) {
      return 100 * a.value / r.depolarization;
    };
    std::printf(
        "%4.2f %8.1f %5.1f  %5.3f  %5.3f  %5.3f  %5.3f  %5.3f  %11.3e\n", y, point.w2(), point.q2(),
        percent(photon(point).born_asymmetry()), percent(photon(point).observed_asymmetry()),
        percent(second(point).observed_asymmetry()), percent(r.observed_asymmetry()),
        percent(with_quarks(point).observed_asymmetry()), r.observed_beam_asymmetry().value);
  }
}
