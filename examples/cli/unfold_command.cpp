#include <cstdio>
#include <memory>
#include <optional>

#include <polrad/runtime/unfolder.hpp>
#include <polrad/runtime/yaml.hpp>

#include "csv.hpp"
#include "output_file.hpp"
#include "process_options.hpp"
#include "subcommands.hpp"
#include "unfold/report.hpp"

namespace polrad::cli {
namespace {

class unfold_subcommand final : public subcommand {
 public:
  std::string name() const override { return values_.process().name; }
  std::string summary() const override { return values_.process().summary; }

  void add_options(option_list& options) override {
    options.footer(
        process_footer(values_.process(),
                       R"(  polrad unfold measured.csv --plot a1.svg --covariance covariance.csv
  polrad unfold --lepton mu+ --beam 190 --target d --fit smc-deuteron a1.csv
  polrad unfold --quantity g1 --measured asymmetry --value-column Apar data.csv)"));
    add_process_options(options, values_);
    options.group("Output");
    add_path(options, {"--covariance", "FILE", "Write the covariance of the Born values as CSV"},
             covariance_file_);
    add_path(options,
             {"--model-covariance", "FILE", "Write that from the models, with --uncertainty"},
             model_file_);
    add_path(options, {"--plot", "FILE.svg", "Draw the measured and Born values and the fit"},
             plot_file_);
  }

  exit_status run() const override {
    std::optional<output_file> covariance, of_models, picture;
    if (!covariance_file_.empty())
      covariance.emplace("--covariance", covariance_file_, input_files(values_));
    if (!plot_file_.empty()) picture = svg_file(plot_file_, input_files(values_));
    if (covariance && picture && covariance->same_as(*picture))
      throw argument_error("--covariance and --plot name the same file");
    if (!model_file_.empty()) {
      if (!values_.flag("uncertainty"))
        throw argument_error("--model-covariance needs --uncertainty");
      of_models.emplace("--model-covariance", model_file_, input_files(values_));
      if ((covariance && of_models->same_as(*covariance)) ||
          (picture && of_models->same_as(*picture)))
        throw argument_error("--model-covariance needs a file of its own");
    }

    const std::unique_ptr<runtime::table> source = runtime::open_table_or_yaml(values_);
    const runtime::unfolder method(values_, *source);
    report_reading(source->describe());
    unfolding_run done{method, source->describe(), method.read(*source)};
    done.table = method(done.rows);

    const exit_status status = write_result(done);
    if (done.table.functions.empty()) {
      if (covariance || of_models || picture)
        std::fputs("polrad: warning: no file is written because there is no result\n", stderr);
      return status;
    }
    output_batch files;
    if (covariance)
      files.add(*covariance, [&done](const text_sink& put) { write_covariance(done, false, put); });
    if (of_models)
      files.add(*of_models, [&done](const text_sink& put) { write_covariance(done, true, put); });
    if (picture) files.add(*picture, plot::to_svg(unfolding_figure(done)));
    files.write();
    return status;
  }

 private:
  runtime::configuration values_{"unfold"};
  std::string covariance_file_;
  std::string model_file_;
  std::string plot_file_;
};

}  // namespace

std::unique_ptr<subcommand> unfold_command() { return std::make_unique<unfold_subcommand>(); }

}  // namespace polrad::cli
