#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <polrad/runtime.hpp>

#include "support/checks.hpp"

namespace calculator_tests {

using namespace polrad;
using test::check_refusal;
namespace rt = polrad::runtime;

rt::configuration hermes(const char* process = "compute") {
  return rt::configuration(process, {{"beam", 27.6}, {"threads", 2}});
}

TEST_CASE("a result that is not ok gives no number without being asked for it") {
  const rt::calculator rc(
      hermes().set("quadrature", "simpson").set("panels", 1).set("tolerance", 1e-8));
  const rt::result missed = rc.evaluate({.x = 0.1, .y = 0.5});
  CHECK(missed.status == status::not_converged);
  CHECK(missed.find("rc_factor").value() > 1);
  check_refusal<convergence_error>("tolerance", [&] { return missed["rc_factor"]; });
  check_refusal<kinematics_error>("y = 2", [&] { return rc({.x = 0.1, .y = 2}); });
  CHECK(rc.evaluate(rt::point{.x = 0.1}).status == status::bad_input);
}

TEST_CASE("a column that does not exist is an error which lists those that do") {
  const rt::result r = rt::calculator(hermes().set("target", "c"))({.x = 0.1, .y = 0.5});
  CHECK_FALSE(r.find("asym_born"));
  check_refusal<argument_error>("it has x y Q2 W2 born_u", [&] { return r["asym_born"]; });
}

TEST_CASE("a point's own beam and z take the place of the options") {
  const rt::point at{.x = 0.1, .y = 0.5, .beam = 12, .z = 0.4};
  const rt::result own = rt::calculator(hermes("sidis").set("z", 0.2))(at);
  CHECK(own.cells ==
        rt::calculator(hermes("sidis").set("beam", 12).set("z", 0.4))({.x = 0.1, .y = 0.5}).cells);
  CHECK(rt::calculator(hermes("sidis")).evaluate({.x = 0.1, .y = 0.5}).status == status::bad_input);
  check_refusal<argument_error>(
      "E is missing", [] { return rt::calculator(rt::configuration())({.x = 0.1, .y = 0.5}); });
}

TEST_CASE("a table streams in its order, with the values of single points") {
  std::vector<rt::point> points;
  std::string text = "x y\n";
  for (int i = 1; i <= 300; ++i) {
    points.push_back({.x = i / 512.0, .y = 0.5});
    text += std::to_string(i * 1953125) + "e-9 0.5\n";
  }
  const rt::calculator rc(hermes());
  const std::vector<rt::result> expected = rc.evaluate(points);
  std::istringstream in(text + "0.1 oops\n");
  std::vector<rt::result> found;
  rc.evaluate(*rt::open_table(rc.options(), in, "scan"), [&](const rt::row_block& block) {
    found.insert(found.end(), block.results.begin(), block.results.end());
  });
  REQUIRE(found.size() == 301);
  for (std::size_t i = 0; i < 300; ++i) CHECK(found[i].cells == expected[i].cells);
  CHECK(found.back().status == status::bad_input);
  CHECK(found.back().message.starts_with("line 302: y"));
}

TEST_CASE("the receiver's exception ends a run and comes back as itself") {
  const rt::calculator rc(hermes().set("preset", "kin_net"));
  int calls = 0;
  check_refusal<std::length_error>("full", [&] {
    rc.evaluate(*rt::open_table(rc.options()), [&](const rt::row_block&) {
      ++calls;
      throw std::length_error("full");
    });
  });
  CHECK(calls == 1);
}

TEST_CASE("YAML without its header is refused with the remedy") {
  std::istringstream in("independent_variables: []\n");
  check_refusal<file_error>("<polrad/runtime/yaml.hpp>",
                            [&] { return rt::open_table(hermes(), in, "t"); });
}

TEST_CASE("no model of the catalogue warns of another target where it is offered") {
  int tried = 0;
  for (const rt::catalogue_entry& entry : rt::catalogue()) {
    if (entry.range == "that of the file" || entry.option == "quasielastic") continue;
    std::istringstream names(entry.targets);
    for (std::string target; names >> target; ++tried) {
      if (target.ends_with(',')) target.pop_back();
      INFO(entry.option, " ", entry.name, " on ", target);
      const rt::calculator rc(hermes()
                                  .set("target", target == "nuclei" ? "li7" : target)
                                  .set(entry.option, entry.name)
                                  .set("tabulate", "no")
                                  .set("tolerance", 1e-2));
      const rt::result r = rc.evaluate({.x = entry.name == "christy-bosted" ? 0.3 : 0.1, .y = 0.2});
      CHECK_MESSAGE(r.ok(), r.message);
      for (const warning& each : r.warnings) CHECK(each.kind != warning_kind::other_target);
    }
  }
  CHECK(tried > 150);
}

TEST_CASE("targets have one plain name") {
  CHECK(rt::find_target("63Cu").name == "cu63");
  CHECK(rt::find_target("3H").name == "h3");
  CHECK(rt::find_target("n14").z == 7);
  CHECK(rt::find_target("n").z == 0);
}

}  // namespace calculator_tests
