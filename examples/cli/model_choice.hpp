#pragma once

#include <polrad/models/runtime.hpp>

#include "settings.hpp"
#include "target.hpp"

namespace polrad::cli {

/// The set with its replacements. Only what is chosen is constructed or read. Throws
/// `argument_error` for a model that is unknown or does not suit the target, and `file_error`.
runtime_model_set choose_models(const any_target& target, const model_settings& settings);

/// The `#` lines that name one model, and all of a set.
std::string model_line(const std::string& quantity, const model_info& info);
std::string model_lines(const runtime_model_set& models);

}  // namespace polrad::cli
