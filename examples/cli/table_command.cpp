#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>

#include <polrad/runtime/calculator.hpp>
#include <polrad/runtime/hall_c.hpp>
#include <polrad/runtime/yaml.hpp>

#include "csv.hpp"
#include "output_file.hpp"
#include "process_options.hpp"
#include "progress.hpp"
#include "row_summary.hpp"
#include "scan_plot.hpp"
#include "subcommands.hpp"

namespace polrad::cli {
namespace {

std::string examples_of(const std::string& process) {
  if (process == "compute") {
    return R"(  polrad compute --target d points.csv > corrections.csv
  polrad compute --beam 27.6 --x 0.01,0.1,0.3 --y 0.5 --plot corrections.svg
  polrad compute --beam 18 --target-beam 275 --x 1e-3 --q2 10 --spin tran
  polrad compute --models world --resum --coulomb --cell targ.Cu plan.inp)";
  }
  if (process == "sidis") {
    return R"(  polrad sidis --beam 27.5 --x 0.1,0.3 --y 0.5 --z 0.2,0.5 --hadron k+
  polrad sidis --beam 27.5 --z-min 0.2 --hadron-angles 2.3 12.6 points.csv
  polrad sidis --azimuthal --beam 10.6 --x 0.25 --y 0.6 --z 0.4 --pt 0.5 --moments
  polrad sidis --beam 160 --lepton mu --hadron pi- --ratio-to pi+ points.csv)";
  }
  if (process == "elastic") {
    return R"(  polrad elastic --models modern --beam 4.4 --theta 15:45:4 --w2-cut 1.1
  polrad elastic --models modern --external --ionisation settings.csv)";
  }
  return R"(  polrad integrate --beam 27.6 --target d bins.csv
  polrad integrate --beam 10.6 --x-range 0.2 0.3 --q2-range 2 3 --w-min 2)";
}

class table_subcommand final : public subcommand {
 public:
  explicit table_subcommand(const runtime::process& process) : values_(process.name) {}

  std::string name() const override { return values_.process().name; }
  std::string summary() const override { return values_.process().summary; }

  void add_options(option_list& options) override {
    options.footer(process_footer(values_.process(), examples_of(name())));
    add_process_options(options, values_);
    if (name() != "compute") return;
    options.group("Output");
    add_path(options, {"--plot", "FILE.svg", "Draw the correction factor and the tails' shares"},
             plot_file_);
    options.value({"--format", "NAME", "csv, or hall-c for the layout of Hall C's externals [csv]"},
                  [this](const std::string& format) {
                    if (format != "csv" && format != "hall-c")
                      throw argument_error("--format: this version has csv and hall-c");
                    hall_c_ = format == "hall-c";
                  });
  }

  exit_status run() const override {
    std::optional<output_file> picture;
    if (!plot_file_.empty()) picture = svg_file(plot_file_, input_files(values_));
    const std::unique_ptr<runtime::table> points = runtime::open_table_or_yaml(values_);
    const runtime::calculator rc(hall_c_ ? runtime::hall_c_options(values_) : values_, *points);
    const runtime::table_description source = points->describe();
    report_reading(source);
    write_output(hall_c_
                     ? runtime::hall_c_header()
                     : opening_lines(std::to_string(output_format_version), rc.options(), source) +
                           note_lines(rc.notes()) + header_row(rc.columns(), source.kept_columns));

    scan_plot scanned;
    const row_summary totals = stream_rows(rc, *points, picture ? &scanned : nullptr);
    const exit_status status = totals.print();
    if (picture && scanned.empty()) {
      std::fputs("polrad: warning: no plot is written because no row is ok\n", stderr);
    } else if (picture) {
      picture->write(plot::to_svg(scanned.draw(rc.options(), source)));
    }
    return status;
  }

 private:
  /// `scanned` may be null.
  row_summary stream_rows(const runtime::calculator& rc, runtime::table& points,
                          scan_plot* scanned) const {
    row_summary totals;
    progress display;
    const auto format = [this](runtime::row_block& block) {
      for (std::size_t i = 0; i < block.rows.size(); ++i) {
        if (hall_c_) {
          block.text += runtime::hall_c_line(block.results[i]).value_or("");
        } else {
          append_row(block.text, block.results[i], block.rows[i].kept);
        }
      }
    };
    const auto write = [&](const runtime::row_block& block) {
      for (std::size_t i = 0; i < block.rows.size(); ++i) {
        totals.add(block.results[i]);
        if (scanned != nullptr)
          scanned->add(to_scan_row(rc.options(), block.rows[i].at, block.results[i]));
      }
      display.make_way();
      write_output(block.text);
      display.show(totals.rows(), block.fraction_done);
    };
    rc.evaluate(points, write, format);
    return totals;
  }

  runtime::configuration values_;
  std::string plot_file_;
  bool hall_c_ = false;
};

}  // namespace

std::unique_ptr<subcommand> table_command(const runtime::process& process) {
  return std::make_unique<table_subcommand>(process);
}

}  // namespace polrad::cli
