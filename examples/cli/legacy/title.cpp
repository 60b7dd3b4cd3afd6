#include "title.hpp"

#include <cstddef>

#include <polrad/version.hpp>

#include "fields.hpp"

namespace polrad::cli::legacy {
namespace {

std::string switch_lines(const switches& on) {
  constexpr std::size_t width = 71;
  std::string lines;
  std::string line = "   ";
  for (const std::string& name : on.names()) {
    if (line.size() + name.size() >= width) {
      lines += line + '\n';
      line = "   ";
    }
    line += name + ' ';
  }
  return lines + line + '\n';
}

}  // namespace

std::string title(const run_setup& setup, std::string_view subject) {
  const run_input& in = setup.input;
  std::string text = " program polrad20 layout of 10.04.1997, written by polrad ";
  text.append(version).append("\n\n").append(subject);
  text += "\n\n the following switches are active\n" + switch_lines(setup.on);
  text.append("\n leptons are ").append(setup.on.has("muons") ? "muons" : "electrons");
  text.append("\n target is ").append(setup.target.title);
  text.append("\n target is ").append(setup.on.has("tran") ? "transversely" : "longitudinally");
  return text + " polarized\n bmom = " + f_field(in.lepton_momentum, 5, 1) +
         "\n tmom = " + f_field(in.target_momentum, 5, 1) +
         "\n    pl = " + f_field(in.lepton_polarization, 4, 2) +
         "    pn = " + f_field(in.target_polarization, 4, 2) +
         "   qn = " + f_field(in.tensor_polarization, 4, 2) + '\n';
}

}  // namespace polrad::cli::legacy
