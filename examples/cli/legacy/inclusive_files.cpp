#include "inclusive_files.hpp"

#include <cmath>
#include <cstddef>

#include "fields.hpp"
#include "title.hpp"

namespace polrad::cli::legacy {
namespace {

std::string banner(double x, double y, double s) {
  return " ****** x = " + f_field(x, 7, 5) + " y = " + f_field(y, 7, 5) +
         " s = " + g_field(s, 13, 4) + " ******\n";
}

std::string section_line(const kinematics& point, const section_terms& terms, double delta) {
  std::string line;
  for (const double value : {point.x(), point.y(), point.s(), terms.born, terms.observed, delta})
    line += g_field(value, 11, 5);
  for (const std::array<double, 3>& three : {terms.tails, terms.second_order, terms.other}) {
    for (const double value : three) line += g_field(value, 11, 5);
  }
  return line + '\n';
}

/// The three tails and the virtual and soft term, each times `factor`.
std::string share_fields(const section_terms& terms, double factor) {
  std::string fields;
  for (const double tail : terms.tails) fields += f_field(factor * tail, 7, 2);
  return fields + f_field(factor * terms.virtual_and_soft, 7, 2);
}

/// The original has the two elastic tails per nucleus here.
std::string tail_lines(const section_terms& terms, int nucleons) {
  std::string lines = "********** ita =  1**********\n result:" + g_field(terms.tails[0], 13, 4);
  for (const std::size_t k : {1, 2}) {
    lines += "\n********** ita =  " + std::to_string(k + 1) +
             "**********\n tai = " + e_field(nucleons * terms.tails.at(k), 12, 4);
  }
  return lines + '\n';
}

}  // namespace

inclusive_files::inclusive_files(const run_setup& setup)
    : s_(setup.beams.s()),
      nucleons_(setup.target.nucleons),
      is_tensor_(setup.on.has("qua_asym")),
      asymmetries_{setup.files.output("asm.dat"),
                   title(setup, " asymmetries: born and observed,\n and their difference") +
                       "\n a is in %\n\n      x      w2       q2  a(born)  a(obs)  del(%) \n"},
      details_{setup.files.output("all.dat"),
               title(setup, " each point's tails and cross sections,\n or why it has none")},
      shares_{setup.files.output("tails.dat"),
              title(setup, " terms of the correction to the asymmetry,\n over the born asymmetry") +
                  "\n d is a fraction\n\n  x      y    d _i_p  d_e_p  d_q_p  d_v_p  d_i_u  d_e_u  "
                  "d_q_u  d_v_u \n"},
      unpolarized_{setup.files.output("allu.dat"), ""},
      polarized_{setup.files.output("allp.dat"), ""} {}

void inclusive_files::add(const kinematics& point, const point_terms& terms, double born,
                          double observed) {
  const section_terms& u = terms.unpolarized;
  unpolarized_.text += section_line(point, terms.total.value_or(u), terms.delta);
  asymmetries_.text += ' ' + f_field(point.x(), 7, 3) + f_field(point.w2(), 8, 1) +
                       f_field(point.q2(), 8, 1) + f_field(100 * born, 8, 3) +
                       f_field(100 * observed, 8, 3) + f_field(100 * (observed - born), 8, 3) +
                       '\n';
  add_details(point, terms);
  if (!terms.polarized) return;

  const section_terms& p = *terms.polarized;
  polarized_.text += section_line(point, p, terms.delta);
  // Without polarization there is no polarized term, and the Born asymmetry cancels in the others.
  const double polarized_factor = p.born == 0 ? 0 : -u.born / p.born / u.observed;
  shares_.text += f_field(point.x(), 6, 3) + f_field(point.y(), 6, 3) +
                  share_fields(p, polarized_factor) + share_fields(u, -1 / u.observed) + '\n';
}

void inclusive_files::add_details(const kinematics& point, const point_terms& terms) {
  std::string& text = details_.text;
  text += banner(point.x(), point.y(), s_) + tail_lines(terms.unpolarized, nucleons_);
  if (!terms.polarized) return;
  text += tail_lines(*terms.polarized, nucleons_);
  const auto summary = [&](double u, double p, double asymmetry) {
    text += ' ' + f_field(point.x(), 7, 3) + e_field(u, 15, 5) +
            e_field(is_tensor_ ? p : 0, 15, 5) + e_field(is_tensor_ ? 0 : p, 15, 5) +
            f_field(100 * asymmetry, 15, 5) + '\n';
  };
  summary(terms.unpolarized.born, terms.polarized->born, terms.born_asymmetry);
  summary(terms.unpolarized.observed, terms.polarized->observed, terms.observed_asymmetry);
}

void inclusive_files::skip(const runtime::point& point, const std::string& cause) {
  const double x = point.x.value();
  const double y = point.q2 ? *point.q2 / (x * s_) : point.y.value();
  details_.text += banner(x, std::isfinite(y) ? y : 0, s_) + ' ' + cause + '\n';
}

output_batch inclusive_files::batch() const {
  output_batch files;
  for (const growing_file* each : {&asymmetries_, &details_, &shares_, &unpolarized_, &polarized_})
    files.add(each->file, each->text);
  return files;
}

}  // namespace polrad::cli::legacy
