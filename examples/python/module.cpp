// polrad._core: the run-time layer as it is. The package beside it gives it the manners of NumPy.
#include <exception>
#include <string>

#include <polrad/runtime.hpp>

#include "bind_calculators.hpp"
#include "bind_events.hpp"
#include "bind_fits.hpp"
#include "bind_options.hpp"

namespace polrad::python {
namespace {

const char* class_of(const error& cause) {
  if (dynamic_cast<const argument_error*>(&cause) != nullptr) return "ArgumentError";
  if (dynamic_cast<const kinematics_error*>(&cause) != nullptr) return "KinematicsError";
  if (dynamic_cast<const model_error*>(&cause) != nullptr) return "ModelError";
  if (dynamic_cast<const convergence_error*>(&cause) != nullptr) return "ConvergenceError";
  if (dynamic_cast<const fit_error*>(&cause) != nullptr) return "FitError";
  if (dynamic_cast<const file_error*>(&cause) != nullptr) return "FileError";
  return "PolradError";
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const raised& carried) {
    translate(carried.cause, nullptr);
  } catch (nb::python_error& own) {
    own.restore();
  } catch (const error& cause) {
    const nb::object kind = nb::module_::import_("polrad._errors").attr(class_of(cause));
    PyErr_SetObject(kind.ptr(), to_text(cause.what()).ptr());
  }
}

}  // namespace
}  // namespace polrad::python

NB_MODULE(_core, module) {  // NOLINT(performance-unnecessary-value-param)
  using namespace polrad::python;
  // Objects that are alive when the interpreter ends are no fault of the user's.
  nb::set_leak_warnings(false);
  nb::register_exception_translator(translate);
  module.attr("version") = std::string(polrad::version);
  bind_options(module);
  bind_tables(module);
  bind_calculators(module);
  bind_unfolding(module);
  bind_basis(module);
  bind_response(module);
  bind_events(module);
}
