#include "captions.hpp"

#include <cctype>

#include "plot/text.hpp"

namespace polrad::cli {
namespace {

std::string without_folder(const std::string& path) { return path.substr(path.rfind('/') + 1); }

/// `name` is a valid value of `--target`.
std::string target_caption(const std::string& name) {
  std::string symbol, mass_number;
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    if (std::isdigit(byte) != 0) mass_number += c;
    if (std::isalpha(byte) != 0)
      symbol += static_cast<char>(symbol.empty() ? std::toupper(byte) : std::tolower(byte));
  }
  if (!mass_number.empty()) return "^{" + mass_number + "}" + symbol;
  return symbol == "P"   ? "protons"
         : symbol == "D" ? "deuterons"
         : symbol == "C" ? "carbon"
                         : "oxygen";
}

}  // namespace

std::string reaction_caption(const common_settings& settings, std::optional<double> beam) {
  std::string text = beam ? plot::number_text(*beam) + " GeV " : "";
  text += settings.lepton.starts_with("mu") ? "*μ*" : "*e*";
  text += settings.lepton.ends_with('+') ? "^{+} on " : "^{−} on ";
  if (settings.target_beam > 0) text += plot::number_text(settings.target_beam) + " GeV ";
  return text + target_caption(settings.target);
}

std::string settings_caption(const compute_settings& settings) {
  const std::string& file = settings.points.file;
  std::string text =
      file.empty() || file == "-" ? "" : plot::verbatim(without_folder(file)) + " · ";
  text += "models " + plot::verbatim(settings.common.models.set);
  for (const auto& [option, value] : settings.common.models.replacements) {
    text += ", " + plot::verbatim(option.substr(2) + ' ' + without_folder(value));
  }
  text += settings.method == "exact" ? " · exact" : " · ultrarelativistic";
  text += settings.order == "2" ? ", order *α*^{2}" : ", order *α*";
  if (settings.exponentiate) text += ", exponentiated";
  if (settings.only_inelastic) text += ", inelastic tail only";
  if (settings.inelasticity_cut) {
    text += ", inelasticity ≤ " + plot::number_text(*settings.inelasticity_cut) + " GeV^{2}";
  }
  return text;
}

}  // namespace polrad::cli
