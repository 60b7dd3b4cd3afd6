#include "captions.hpp"

#include <algorithm>

#include <polrad/runtime/catalogue.hpp>

#include "plot/text.hpp"

namespace polrad::cli {
namespace {

std::string without_folder(const std::string& path) { return path.substr(path.rfind('/') + 1); }

std::string target_caption(const runtime::named_target& target) {
  if (target.a == 1) return target.z == 0 ? "neutrons" : "protons";
  if (target.name == "d") return "deuterons";
  if (target.name == "c") return "carbon";
  if (target.name == "o") return "oxygen";
  if (target.nucleons != target.a) return target.symbol;
  return "^{" + std::to_string(target.a) + "}" + target.symbol;
}

}  // namespace

std::string reaction_caption(const runtime::configuration& options,
                             const runtime::table_description& points, std::optional<double> beam) {
  const auto by_row = [&](const char* name) {
    return !options.given(name) &&
           std::any_of(points.stated.begin(), points.stated.end(),
                       [name](const runtime::stated_option& each) { return each.name == name; });
  };
  const std::string lepton = options.text("lepton");
  std::string text = beam ? plot::number_text(*beam) + " GeV " : "";
  text += by_row("lepton") ? "leptons" : lepton.starts_with("mu") ? "*μ*" : "*e*";
  text += by_row("lepton") ? " on " : lepton.ends_with('+') ? "^{+} on " : "^{−} on ";
  if (const double momentum = options.number("target-beam").value(); momentum > 0)
    text += plot::number_text(momentum) + " GeV ";
  if (by_row("target")) return text + "each row's target";
  const std::string target = options.text("target");
  return text + (runtime::is_compound(target) ? plot::verbatim(target)
                                              : target_caption(runtime::find_target(target)));
}

std::string settings_caption(const runtime::configuration& options) {
  const std::string file = options.texts("points").size() == 1 ? options.text("points") : "";
  std::string text =
      file.empty() || file == "-" ? "" : plot::verbatim(without_folder(file)) + " · ";
  text += "models " + plot::verbatim(options.text("models"));
  for (const runtime::option& each : options.process().options) {
    if (each.group.starts_with("Models") && each.name != "models" && options.given(each.name))
      text += ", " + plot::verbatim(each.name + ' ' + without_folder(options.text(each.name)));
  }
  text += options.text("method") == "exact" ? " · exact" : " · ultrarelativistic";
  text += options.text("order") == "2" ? ", order *α*^{2}" : ", order *α*";
  if (!options.flag("no-exponentiation")) text += ", exponentiated";
  if (options.flag("only-inelastic")) text += ", inelastic tail only";
  if (const std::optional<double> cut = options.number("inelasticity-cut"))
    text += ", inelasticity ≤ " + plot::number_text(*cut) + " GeV^{2}";
  return text;
}

}  // namespace polrad::cli
