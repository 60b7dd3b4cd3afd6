#pragma once

#include <optional>

#include <polrad/electroweak/parameters.hpp>

namespace polrad {

/// How much of the quark's own QED correction to include. Densities that were fitted to data
/// without that correction, as nearly all are, already contain it.
enum class quark_radiation { off, leading_log, full };

/// One that is not given has its default, or in `with` stays as it is.
struct electroweak_options {
  std::optional<electroweak_parameters> parameters{};
  /// No Z and no W, which leaves the QED corrections of the quark; the original's `ew_onlyqed`.
  std::optional<bool> only_qed{};
  /// Only the self energies and the corrections to the lepton current; the original's `ew_onlylep`.
  std::optional<bool> only_lepton{};
  /// By default `off`.
  std::optional<quark_radiation> quark_line{};
};

namespace detail {

/// The options with every value settled.
struct electroweak_settings {
  electroweak_parameters parameters{};
  bool only_qed = false;
  bool only_lepton = false;
  quark_radiation quark_line = quark_radiation::off;

  electroweak_settings with(const electroweak_options& given) const {
    return {given.parameters.value_or(parameters), given.only_qed.value_or(only_qed),
            given.only_lepton.value_or(only_lepton), given.quark_line.value_or(quark_line)};
  }

  electroweak_options all() const { return {parameters, only_qed, only_lepton, quark_line}; }
};

}  // namespace detail
}  // namespace polrad
