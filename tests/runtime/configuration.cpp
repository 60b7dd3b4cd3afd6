#include <cmath>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include <polrad/runtime.hpp>

#include "support/checks.hpp"

namespace configuration_tests {

using polrad::argument_error;
using polrad::test::check_refusal;
namespace rt = polrad::runtime;

TEST_CASE("an option takes its value as a number or as text, under any spelling of its name") {
  rt::configuration options("sidis", {{"--target-beam", "41"}, {"z", {0.2, 0.5}}});
  CHECK(options.number("target_beam") == 41);
  CHECK(options.numbers("z") == std::vector{0.2, 0.5});
  CHECK(options.set("z", "0.3, 0.4").numbers("z") == std::vector{0.3, 0.4});
  CHECK(options.set("z_exchange", true).flag("z-exchange"));
  CHECK_FALSE(options.set("z-exchange", false).given("z-exchange"));
  CHECK(options.text("models") == "grv94");
  CHECK_FALSE(options.given("models"));
  CHECK(rt::configuration("compute", {{"order", 2}}).text("order") == "2");
}

TEST_CASE("a value that an option cannot take is refused, and changes nothing") {
  rt::configuration options("compute", {{"beam", 27.6}});
  const auto refused = [&](const std::string& words, const char* name,
                           const rt::option_value& value) {
    check_refusal<argument_error>(words, [&] { return options.set(name, value); });
  };
  refused("no option 'baem'", "baem", 1);
  refused("no option 'hadron'", "hadron", "pi+");
  refused("not a finite number", "beam", NAN);
  refused("not a finite number", "beam", "27,6");
  refused("takes 1 value", "beam", {1, 2});
  refused("not true or false", "beam", true);
  refused("it is a flag", "electroweak", "no");
  refused("takes 2 values", "spin-angles", 90);
  refused("whole number", "threads", 1.5);
  refused("this version has exact, approx", "method", "best");
  refused("empty", "target", "");
  CHECK(options.number("beam") == 27.6);
  check_refusal<argument_error>("no process 'fit'", [] { return rt::configuration("fit"); });
}

TEST_CASE("options that exclude or need each other are checked") {
  const auto refused = [](const std::string& words, const rt::configuration& options) {
    check_refusal<argument_error>(words, [&] { return rt::calculator(options); });
  };
  refused("excludes --spin",
          rt::configuration("compute", {{"spin", "tran"}, {"spin-angles", {0, 0}}}));
  refused("needs --electroweak", rt::configuration("compute", {{"z-mass", 90}}));
  refused("needs an unfolder", rt::configuration("unfold"));
}

TEST_CASE("every option is described in full, and takes its own default and values") {
  for (const rt::process& process : rt::processes()) {
    std::set<std::string> names;
    rt::configuration options(process.name);
    for (const rt::option& each : process.options) {
      INFO(process.name, " --", each.name);
      CHECK(names.insert(each.name).second);
      CHECK_FALSE(each.help.empty());
      for (const std::string& other : each.excludes) CHECK(options.has(other));
      for (const std::string& value : each.values)
        CHECK(options.set(each.name, value).text(each.name) == value);
      if (each.default_value.empty()) continue;
      CHECK(options.set(each.name, each.default_value).text(each.name) == each.default_value);
    }
  }
}

TEST_CASE("the recorded options are those of release 1.0") {
  CHECK(rt::calculator(rt::configuration(
                           "compute", {{"beam", 27.6}, {"quadrature", "simpson"}, {"threads", 2}}))
            .options()
            .typed() ==
        "--lepton e --beam 27.6 --target-beam 0 --target p --spin long --models polrad20 --method "
        "exact --order 1 --tolerance 1e-04 --quadrature simpson --panels 64");
  const std::string text =
      rt::configuration("unfold", {{"value-column", "A1 (%)"}, {"steps", 2}}).typed();
  CHECK(text.ends_with("--steps 2 --convergence 0.01 --value-column 'A1 (%)' --error-column stat"));
  CHECK(text.find("--max-steps") == std::string::npos);
}

}  // namespace configuration_tests
