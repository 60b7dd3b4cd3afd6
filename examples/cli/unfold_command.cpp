#include <cstdio>
#include <optional>

#include <polrad/core/errors.hpp>

#include "output_file.hpp"
#include "shared_options.hpp"
#include "subcommands.hpp"
#include "unfold/library.hpp"
#include "unfold/report.hpp"

namespace polrad::cli {
namespace {

constexpr int most_steps = 1000;

constexpr const char* footer =
    R"(The table needs x with y or Q2 (or Eprime and theta), value and stat. A column E
sets the beam energy; a 0 in a column in_fit keeps its row out of the fit.
Output is CSV: x,y,Q2,measured,born,error,status.

--quantity  value is usually      measured and born are
  a1        Apar/D                the same
  apar      Apar                  the same
  g1/f1     Apar/D                g1/F1
  g1        Apar/D                g1
  a1n       Apar/D of d or he3    g1/F1 of the neutron
  g1g2      A1, and value2 is A2  g1, and g2 in measured2 and born2
  b1        Azz                   b1
  f2        d2sigma/dxdy in nb    F2

Exit status: 0 if every row is ok; 1 if some row is not (see its last column);
2 for bad options, an unreadable file or a failed write.

Examples:
  polrad unfold measured.csv --plot a1.svg --covariance covariance.csv
  polrad unfold --lepton mu+ --beam 190 --target d --fit smc-deuteron a1.csv
  polrad unfold --quantity g1 --measured asymmetry --value-column Apar data.csv)";

class unfold_subcommand final : public subcommand {
 public:
  std::string name() const override { return "unfold"; }
  std::string summary() const override {
    return "Born values from measured ones, with their covariance";
  }

  void add_options(option_list& options) override {
    options.footer(footer);
    add_text(options, {"table", "FILE", "File of measurements; - is standard input"},
             settings_.calculation.points.file);
    add_table_options(options);
    add_fit_options(options);
    options.group("Output");
    add_text(options, {"--covariance", "FILE", "Write the covariance of the Born values as CSV"},
             settings_.covariance_file);
    add_text(options, {"--plot", "FILE.svg", "Draw the measured and Born values and the fit"},
             settings_.plot_file);
    options.flag("--details", "Add measured_error, paper_error and curve",
                 [this] { settings_.details = true; });
    add_common_options(options, settings_.calculation.common);
    add_correction_options(options, settings_.calculation);
  }

  exit_status run() const override {
    const compute_settings& calculation = settings_.calculation;
    if (calculation.points.file.empty())
      throw argument_error("give a table of measurements (- for standard input)");
    std::optional<output_file> covariance, picture;
    if (!settings_.covariance_file.empty())
      covariance.emplace("--covariance", settings_.covariance_file, calculation);
    if (!settings_.plot_file.empty()) picture = svg_file(settings_.plot_file, calculation);
    if (covariance && picture && covariance->same_as(*picture))
      throw argument_error("--covariance and --plot name the same file");

    const experiment setup(calculation.common);
    const unfolder method = make_unfolder(settings_, setup.polarization());
    unfold_table table = read_measurements(settings_, setup);
    method.solve(table);

    const exit_status status = write_result(settings_, method.models, table);
    if (table.fits.empty()) {
      if (covariance || picture)
        std::fputs("polrad: warning: no file is written because there is no result\n", stderr);
      return status;
    }
    if (covariance) covariance->write(covariance_text(settings_, table));
    if (picture) picture->write(plot::to_svg(unfolding_figure(settings_, table)));
    return status;
  }

 private:
  void add_table_options(option_list& options) {
    options.group("What is measured and extracted");
    add_name(options, "--quantity", "a1, apar, g1/f1, g1, a1n, g1g2, b1 or f2; see below",
             settings_.quantity);
    add_name(options, "--measured",
             "usual; asymmetry (Apar and Aperp); or the uncorrected quantity", settings_.measured);
    add_name(options, "--proton-a1", "For a1n, the fit p1, p2 or p3", settings_.proton_a1);
    add_column_option(options, settings_.calculation.points.column);
    add_text(options, {"--value-column", "NAME", "The measured value [value]"},
             settings_.value_columns[0]);
    add_text(options, {"--error-column", "NAME", "Its standard deviation [stat]"},
             settings_.error_columns[0]);
    add_text(options, {"--value2-column", "NAME", "For g1g2, the second asymmetry [value2]"},
             settings_.value_columns[1]);
    add_text(options, {"--error2-column", "NAME", "Its standard deviation [stat2]"},
             settings_.error_columns[1]);
    add_text(options, {"--fit-column", "NAME", "0 there keeps a row out of the fit [in_fit]"},
             settings_.fit_column);
  }

  void add_fit_options(option_list& options) {
    options.group("Fit and iteration");
    add_name(options, "--fit",
             "spline[:KNOTS], polynomial[:DEGREE], newton[:DEGREE], smc-proton, smc-deuteron, "
             "power, scaled-power or schaefer",
             settings_.fit);
    add_list(options,
             {"--anchor", "NUMBER", "x, value and error of a point for the fit alone: 1,1,0.01"},
             settings_.anchor, 3);
    add_name(options, "--solver", "direct, iterate, or auto: direct if the fit is linear",
             settings_.solver);
    add_name(options, "--iteration", "The paper's first formula, subtract, or its second, rescale",
             settings_.iteration);
    add_number(options, {"--convergence", "C", "Stop when no value moves by C of its error [0.01]"},
               settings_.convergence);
    add_count(options, "--max-steps", "Give up after so many steps [30]", 1, most_steps,
              [this](int count) { settings_.max_steps = count; });
    add_count(options, "--steps", "Take exactly so many steps", 1, most_steps,
              [this](int count) { settings_.steps = count; });
    options.exclude("--steps", "--max-steps");
  }

  unfold_settings settings_;
};

}  // namespace

std::unique_ptr<subcommand> unfold_command() { return std::make_unique<unfold_subcommand>(); }

}  // namespace polrad::cli
