#include "csv.hpp"
#include "model_list.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

class models_subcommand final : public subcommand {
 public:
  std::string name() const override { return "models"; }
  std::string summary() const override {
    return "List the models, with their ranges and citations";
  }
  void add_options(option_list& /*options*/) override {}

  exit_status run() const override {
    write_output(list_models());
    return all_rows_ok;
  }
};

}  // namespace

std::unique_ptr<subcommand> models_command() { return std::make_unique<models_subcommand>(); }

}  // namespace polrad::cli
