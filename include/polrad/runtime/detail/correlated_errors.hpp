/// The correlated errors of an unfolding's rows.
#pragma once

#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/warning.hpp>
#include <polrad/io/covariance.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/unfolding/options.hpp>

namespace polrad::detail::by_name {

class correlated_errors {
 public:
  /// `functions` is 2 for `g1g2`, and else 1. Throws `argument_error` and `file_error`.
  correlated_errors(const runtime::configuration& options, std::size_t functions)
      : functions_(functions), normalization_(options.number("normalization-error").value_or(0)) {
    if (!(normalization_ >= 0 && normalization_ < 1))
      throw argument_error("--normalization-error is a share from 0 to 1 such as 0.03; not " +
                           exact_text(normalization_));
    if (options.given("input-covariance"))
      matrix_ = read_covariance(options.text("input-covariance"));
  }

  /// With the elements of a covariance in place of the file's.
  correlated_errors with(const std::vector<double>& elements) const {
    if (matrix_.size() > 0) throw argument_error("a covariance excludes --input-covariance");
    const auto size = static_cast<Eigen::Index>(std::sqrt(static_cast<double>(elements.size())));
    if (size * size != std::ssize(elements)) throw argument_error("the covariance is not square");
    correlated_errors other = *this;
    other.matrix_ = Eigen::Map<const Eigen::MatrixXd>(elements.data(), size, size);
    return other;
  }

  /// Puts them into `chosen`. `data` comes from the rows that `used` lists.
  std::vector<warning> apply(const std::vector<runtime::row>& rows,
                             const std::vector<std::size_t>& used,
                             const std::vector<measurement>& data,
                             unfolding_options& chosen) const {
    const std::size_t count = functions_ * used.size();
    std::map<std::pair<std::string, std::size_t>, std::vector<double>> sources;
    std::vector<double> units(count);
    for (std::size_t i = 0; i < count; ++i) {
      const runtime::row& given = rows[used[i % used.size()]];
      const measurement& at = data[i % used.size()];
      const bool first = i < used.size();
      units[i] = at.value.error / given.measured.error.value();
      const auto shift = [&](const std::string& file, std::size_t number) -> double& {
        return sources.try_emplace({file, number}, count).first->second[i];
      };
      if (normalization_ > 0)
        shift(given.file, 0) = normalization_ * (first ? at.value : at.value2).value;
      for (std::size_t k = 0; first && k < given.measured.systematic.size(); ++k)
        shift("", k + 1) = units[i] * given.measured.systematic[k];
    }
    for (auto& [source, shifts] : sources) chosen.systematic_shifts.push_back(std::move(shifts));
    if (matrix_.size() == 0) return {};

    if (matrix_.rows() != static_cast<Eigen::Index>(functions_ * rows.size())) {
      throw argument_error("--input-covariance: it has " + std::to_string(matrix_.rows()) +
                           " rows for " + std::to_string(functions_ * rows.size()) +
                           " measured values");
    }
    const auto place = [&](Eigen::Index i) {
      const auto k = static_cast<std::size_t>(i);
      return static_cast<Eigen::Index>(k / used.size() * rows.size() + used[k % used.size()]);
    };
    const auto size = static_cast<Eigen::Index>(count);
    chosen.covariance.resize(size, size);
    bool doubtful = false;
    for (Eigen::Index j = 0; j < size; ++j) {
      for (Eigen::Index i = 0; i < size; ++i)
        chosen.covariance(i, j) = units[i] * units[j] * matrix_(place(i), place(j));
      const measurement& at = data[static_cast<std::size_t>(j) % used.size()];
      const double ratio =
          std::sqrt(chosen.covariance(j, j)) / (j < std::ssize(used) ? at.value : at.value2).error;
      doubtful = doubtful || !(ratio > 0.7 && ratio < 10);
    }
    if (!doubtful) return {};
    return {{warning_kind::doubtful_input,
             "the diagonal of --input-covariance is far from the squared errors of the table: is "
             "it a correlation matrix or in another unit or order?"}};
  }

 private:
  std::size_t functions_;
  double normalization_;
  Eigen::MatrixXd matrix_;
};

}  // namespace polrad::detail::by_name
