#include "command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/version.hpp>

#include "csv.hpp"

namespace polrad::cli {
namespace {

class cli11_options final : public option_list {
 public:
  explicit cli11_options(CLI::App& app) : app_(&app) {}

  void group(const std::string& heading) override { app_->option_defaults()->group(heading); }
  void footer(const std::string& text) override { app_->footer(text); }

  void flag(const std::string& name, const std::string& help, std::function<void()> set) override {
    app_->add_flag_callback(name, std::move(set), help);
  }

  void value(const option_text& text, value_sink store) override {
    app_->add_option_function<std::string>(text.name, store, text.help)->type_name(text.type);
  }

  void names(const option_text& text,
             std::function<void(const std::vector<std::string>&)> store) override {
    app_->add_option_function<std::vector<std::string>>(text.name, store, text.help)
        ->type_name(text.type);
  }

  void values(const option_text& text, int count, value_sink store_all) override {
    const auto store = [store_all](const std::vector<std::string>& texts) {
      std::string all;
      for (const std::string& each : texts) all.append(all.empty() ? "" : ",").append(each);
      store_all(all);
    };
    CLI::Option* option =
        app_->add_option_function<std::vector<std::string>>(text.name, store, text.help);
    option->delimiter(',')->type_name(text.type);
    if (count > 0) option->expected(count);
    if (count != 0) option->allow_extra_args(false);
  }

  void words(const option_text& text, word_sink store) override {
    app_->add_option_function<std::vector<std::string>>(text.name, store, text.help)
        ->type_name(text.type);
  }

 private:
  CLI::App* app_;
};

/// The arguments from the last to the first, as CLI11 wants them. It takes -.5 for an option unless
/// that is an option's first value, which may also be a name and so stays as it is.
std::vector<std::string> reversed_arguments(int argc, const char* const* argv) {
  std::vector<std::string> all;
  for (int i = argc - 1; i > 0; --i) {
    std::string& word = all.emplace_back(argv[i]);
    const std::string_view before = argv[i - 1];
    const bool is_first = before.starts_with("--") && before.find('=') == std::string_view::npos;
    if (!is_first && word.starts_with("-.") && word.find_first_of("0123456789") == 2)
      word.insert(1, 1, '0');
  }
  return all;
}

}  // namespace

exit_status run_command_line(int argc, const char* const* argv,
                             std::span<const std::unique_ptr<subcommand>> subcommands) {
  CLI::App app("Radiative corrections to polarized deep inelastic scattering.", "polrad");
  app.set_version_flag("--version", "polrad " + std::string(version), "Print the version and exit");
  app.require_subcommand(0, 1);

  std::string names;
  for (const auto& each : subcommands) {
    cli11_options options(*app.add_subcommand(each->name(), each->summary()));
    // Building all options would take a tenth of the time of a run for one point.
    if (std::find(argv + 1, argv + argc, each->name()) != argv + argc) each->add_options(options);
    names += (names.empty() ? "" : each == subcommands.back() ? " or " : ", ") + each->name();
  }
  app.footer("Run 'polrad SUBCOMMAND --help' for its options.");
  const auto chosen = [&]() -> const subcommand* {
    for (const auto& each : subcommands) {
      if (app.got_subcommand(each->name())) return each.get();
    }
    return nullptr;
  };

  try {
    app.parse(reversed_arguments(argc, argv));
  } catch (const CLI::Success& answer) {
    std::ostringstream text;
    app.exit(answer, text, text);
    write_output(text.str());
    return all_rows_ok;
  } catch (const CLI::ParseError& fault) {
    throw argument_error(std::string(fault.what()) + "; see 'polrad " +
                         (chosen() != nullptr ? chosen()->name() + ' ' : "") + "--help'");
  }
  const subcommand* const asked = chosen();
  if (asked == nullptr)
    throw argument_error("give a subcommand: " + names + "; see 'polrad --help'");
  return asked->run();
}

}  // namespace polrad::cli
