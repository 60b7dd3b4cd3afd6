#include <doctest/doctest.h>

#include <cmath>
#include <cstddef>
#include <optional>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "legacy/fields.hpp"
#include "legacy/parse_cradle.hpp"
#include "legacy/parse_input.hpp"
#include "legacy/parse_iteration.hpp"
#include "parsers/random_text.hpp"

namespace {

namespace legacy = polrad::cli::legacy;
using polrad::test::all_digits;
using polrad::test::random_text;

using name_set = std::set<std::string>;

/// Here t=inhibit only switches off.
legacy::cradle cradle_from(const std::string& text) {
  std::istringstream in(text);
  return legacy::read_cradle(in, "cra", {}, [](const legacy::control_line& use, name_set& on) {
    for (const std::string& name : use.names) {
      on.insert(name);
      if (use.inhibit) on.erase(name);
    }
  });
}

legacy::run_input input_from(const std::string& text, std::size_t arrays = 2) {
  std::istringstream in(text);
  return legacy::read_input(in, "input", arrays);
}

legacy::iteration_file iteration_from(const std::string& text) {
  std::istringstream in(text);
  return legacy::read_iteration(in, "itdat");
}

/// Writes a cradle in any of PATCHY's spellings, and keeps track of what it selects.
class random_cradle {
 public:
  explicit random_cradle(random_text& random) : random_(random) {
    add_lines(0, true, 2 + random.below(12));
    text += random.pick({"", "+quit.\n+use,ignored.\n", "+QUI\n+rep,not read.\n"});
  }

  name_set selected() const { return at_pam_.value_or(on_); }

  std::string text = "+exe.\n";

 private:
  std::string name() { return random_.pick({"polrad", "exact", "targ_he3", "kin_own", "born"}); }
  void end_line() { text += random_.pick({".\n", "\n", ".  why, and if=when\n"}); }

  /// Returns whether they hold. The first may go without its key.
  bool add_conditions(std::size_t count, bool bare = false) {
    bool all = true;
    for (; count > 0; --count, bare = false) {
      bool any = false;
      text += bare ? "," : random_.pick({",if=", ",IF = ", ",i=", ",&="});
      for (std::size_t left = 1 + random_.below(2); left > 0; --left) {
        const std::string each = name();
        const bool negated = random_.one_in(2);
        text.append(negated ? "-" : "").append(each).append(left > 1 ? "," : "");
        any = any || on_.contains(each) != negated;
      }
      all = all && any;
    }
    return all;
  }

  void add_use(bool counts) {
    name_set names;
    text += random_.pick({"+use", "+USE", "+used"});
    for (std::size_t k = 1 + random_.below(2); k > 0; --k)
      text += random_.pick({",", ", ", ",p=", ",patch="}) + *names.insert(name()).first;
    const bool inhibit = random_.one_in(4);
    text += inhibit ? random_.pick({",t=inhibit", ",T=I", ",type=inh"})
                    : random_.pick({"", "", ",t=exe", ",type=execute,list"});
    if (add_conditions(random_.below(3)) && counts && !has_quit_) {
      on_.insert(names.begin(), names.end());
      std::erase_if(on_, [&](const std::string& each) { return inhibit && names.contains(each); });
    }
    end_line();
  }

  void add_block(std::size_t depth, bool counts) {
    const std::string start = '+' + std::string(random_.one_in(2) ? depth : 0, '_');
    const bool negated = random_.one_in(3);
    text += start + (negated ? "ifnot" : "IF");
    bool taken = add_conditions(1 + random_.below(2), true) != negated;
    end_line();
    add_lines(depth, counts && taken, random_.below(3));
    for (std::size_t left = random_.below(3); left > 0; --left) {
      text += start + "else";
      const bool holds = add_conditions(random_.below(2));
      end_line();
      add_lines(depth, counts && !taken && holds, random_.below(3));
      taken = taken || holds;
    }
    text += start + random_.pick({"endif.\n", "END\n"});
  }

  void add_lines(std::size_t depth, bool counts, std::size_t count) {
    for (; count > 0; --count) {
      const std::size_t kind = random_.below(16);
      if (kind < 4) {
        text += random_.pick({"c+use,approx,if=polrad.\n", "* a remark\n", "\n", "++++\n",
                              "+ use,approx.\n", " +quit.\n", "+execute.\n", "+lis,polrad.\n"});
      } else if (kind < 7 && depth < 3) {
        add_block(depth + 1, counts);
      } else if (kind == 7) {
        text += random_.pick({"+pam,11,t=c", "+PAMFILE"});
        if (add_conditions(random_.below(2)) && counts && !has_quit_) at_pam_ = on_;
        end_line();
      } else if (kind == 8) {
        text += random_.pick({"+quit", "+qui"});
        if (add_conditions(2) && counts) has_quit_ = true;
        end_line();
      } else {
        add_use(counts);
      }
    }
  }

  random_text& random_;
  name_set on_;
  std::optional<name_set> at_pam_;
  bool has_quit_ = false;
};

std::string random_input(random_text& random, legacy::run_input& input) {
  std::string text;
  const auto line = [&](double value) {
    text += random.pick({"", "   ", "\t", "\n"}) + all_digits(value);
    text += random.pick({"\n", "  ! bmom, 1 2\n", "!\n", " GeV\n"});
    return value;
  };
  const auto degree = [&random] { return std::sin(random.positive()); };
  input = {line(random.positive()), line(random.positive()), line(degree()),
           line(degree()),          line(degree()),          {}};
  const std::size_t count = 1 + random.below(9);
  line(static_cast<double>(count));
  input.arrays.resize(3);
  for (std::vector<double>& array : input.arrays) {
    for (std::size_t i = 0; i < count; ++i) {
      if (i > 0) text += random.pick({" ", ",", " , ", "\n", "\t"});
      text += all_digits(array.emplace_back(degree()));
    }
    text += random.pick({"\n", " ! array\n", " 0.5 0.5\n"});
  }
  return text;
}

/// A title and rows. The extracted values have the five decimals that are written.
legacy::iteration_file random_iteration(random_text& random) {
  const auto rounded = [&random](double unit) {
    return (static_cast<double>(random.below(4000000)) - 2000000) / unit;
  };
  const auto given = [&] { return random.one_in(2) ? rounded(1e3) : random.positive(); };
  legacy::iteration_file file{"itdat", {{"* title 1 2 3"}}, {}};
  for (std::size_t left = 1 + random.below(8); left > 0; --left) {
    legacy::iteration_row row;
    row.index = file.text.lines.size();
    row.in_fit = file.rows.empty() || !random.one_in(3);
    row.x = given();
    row.y = given();
    row.measured = given();
    row.last = rounded(1e5);
    row.previous = rounded(1e5);
    row.error = std::abs(given());
    if (random.one_in(2)) row.error_factor = rounded(1e5);
    row.remark = random.pick({"", "! run 12", "bin 3"});
    file.text.lines.emplace_back();
    file.rewrite(row);
    file.rows.push_back(row);
    if (random.one_in(3))
      file.text.lines.push_back(random.pick({"", "c  .1 .2 .3 .3 .3 .1", "   "}));
  }
  return file;
}

/// Both outcomes must occur, or the damage would test nothing.
template <class Make, class Read>
void check_legacy_damage(Make make, Read read) {
  random_text random(19970410);
  int accepted = 0;
  int refused = 0;
  for (int i = 0; i < 3000; ++i) {
    const std::string text = random.damaged(random.saved(make(random)));
    try {
      read(text);
      ++accepted;
    } catch (const polrad::file_error&) {
      ++refused;
    }
  }
  CHECK(accepted > 100);
  CHECK(refused > 100);
}

}  // namespace

TEST_CASE("the original's input files are read back however they were saved") {
  random_text random(1996);
  for (int i = 0; i < 500; ++i) {
    const random_cradle cradle(random);
    legacy::run_input input;
    const std::string numbers = random_input(random, input);
    const legacy::iteration_file file = random_iteration(random);
    INFO(cradle.text, numbers, file.content());

    CHECK((cradle_from(random.saved(cradle.text)).on == cradle.selected()));
    CHECK((input_from(random.saved(numbers), 3) == input));
    const legacy::iteration_file again = iteration_from(random.saved(file.content()));
    CHECK((again.text.lines == file.text.lines));
    REQUIRE(again.rows.size() == file.rows.size());
    for (std::size_t k = 0; k < file.rows.size(); ++k) CHECK((again.rows[k] == file.rows[k]));
  }
}

TEST_CASE("damaged input files of the original are read or refused") {
  check_legacy_damage([](random_text& random) { return random_cradle(random).text; }, cradle_from);
  check_legacy_damage(
      [](random_text& random) {
        legacy::run_input input;
        return random_input(random, input);
      },
      [](const std::string& text) { CHECK(input_from(text, 3).lepton_momentum > 0); });
  check_legacy_damage([](random_text& random) { return random_iteration(random).content(); },
                      [](const std::string& text) {
                        legacy::iteration_file file = iteration_from(text);
                        for (const legacy::iteration_row& row : file.rows) file.rewrite(row);
                        const legacy::iteration_file again = iteration_from(file.content());
                        REQUIRE(again.rows.size() == file.rows.size());
                        CHECK(again.rows.back().measured == file.rows.back().measured);
                      });
}

TEST_CASE("a +use line needs one name of each of its conditions") {
  const legacy::control_line use = legacy::read_control_line("+use,a,if=b,c,if=-d.");
  CHECK(use.applies({"b"}));
  CHECK(use.applies({"c"}));
  CHECK(!use.applies({"b", "d"}));
  CHECK(!use.applies({}));
  CHECK(cradle_from(" +use,a.").warnings.size() == 1);
  CHECK_THROWS_WITH(cradle_from("\n+rep,polrad,main,12."), doctest::Contains("line 2: '+rep'"));
  CHECK_THROWS_WITH(cradle_from("+use,a b."), doctest::Contains("'a b' is not the name"));
}

TEST_CASE("a line of a cradle that may not do what it seems to is named") {
  for (const auto& [text, warning] : std::vector<std::pair<std::string, std::string>>{
           {"+use,a.\n+pam.\n+use,b.", "line 3: this +use has no effect"},
           {"+pam.\n+use,a.\n+pam.", "line 2: this +use counts, but"},
           {"+use,a.\n+ use,b.", "line 2: '+ use,b.' is no control line"},
           {"+use,a.\n+sue,b.", "line 2: '+sue,b.' is no control line"},
           {" +quit.\n+use,a.", "line 1: '+quit' is not in the first column"},
           {"+use a.", "needs a comma"},
           {"+use,a.\n+use,b,ifnot=c.", "'ifnot' is read as if="}}) {
    const legacy::cradle found = cradle_from(text);
    CHECK((found.on == name_set{"a"}));
    REQUIRE(found.warnings.size() == 1);
    INFO(found.warnings[0]);
    CHECK(found.warnings[0].find(warning) != std::string::npos);
  }
  CHECK(cradle_from("+use,a,type=exe.\n++++\n+----+\n+show.\n+pam.\n+qui.").warnings.empty());
}

TEST_CASE("a cradle is refused only for a line that applies, or a broken block") {
  using doctest::Contains;
  CHECK(cradle_from("+rep,a,b,1,if=c.\n+kill,c.\n+if,c.\n+del,a,b,2.\n+endif.").on.empty());
  CHECK(cradle_from("+use,a.\n+quit,if=a.\n+use,b c.").on.size() == 1);
  CHECK_THROWS_WITH(cradle_from("+use,c.\n+kill,if=c."), Contains("line 2: '+kill' stops"));
  CHECK_THROWS_WITH(cradle_from("+replace,a,b,1."), Contains("'+replace' cannot be followed"));
  CHECK_THROWS_WITH(cradle_from("+patch,a,if=c."), Contains("'+patch' cannot be followed"));
  CHECK_THROWS_WITH(cradle_from("+use,a,deck=b."), Contains("'deck=b' cannot be followed"));
  CHECK_THROWS_WITH(cradle_from("\n+if,a.\n+use,b."), Contains("line 2: this +if has no +endif"));
  CHECK_THROWS_WITH(cradle_from("+else."), Contains("'+else' follows no +if"));
  CHECK_THROWS_WITH(cradle_from("+ifnot.\n+endif."), Contains("'+ifnot' names no switch"));
}

TEST_CASE("input.dat is read as FORTRAN reads lists, but nothing ambiguous is") {
  const std::string top = "2.75d1\n0\n1\n-.5\n0\n";
  const legacy::run_input input = input_from(top + "3\n.1,.2\n.3 .4\n2*-1.5 5.D-1\n");
  CHECK(input.lepton_momentum == 27.5);
  CHECK((input.arrays == std::vector<std::vector<double>>{{0.1, 0.2, 0.3}, {-1.5, -1.5, 0.5}}));
  CHECK(input_from(top + "not read", 0).arrays.empty());

  using doctest::Contains;
  CHECK_THROWS_WITH(input_from("10,65\n0\n1\n1\n0\n", 0), Contains("line 1: a comma separates"));
  CHECK_THROWS_WITH(input_from("10\n0\n80\n1\n0\n", 0),
                    Contains("line 3: the lepton polarization"));
  CHECK_THROWS_WITH(input_from(top + "2\n.1 ! x\n.5 .6 ! y\n"), Contains("has 1 of its 2 values"));
  CHECK_THROWS_WITH(input_from(top + "1e9\n"), Contains("from 1 to 100000"));
  CHECK_THROWS_WITH(input_from(top + "1\n.1\n"), Contains("ends before the array of y"));
  CHECK_THROWS_WITH(input_from(std::string(5 << 20, ' ')), Contains("larger than 4 MiB"));
}

TEST_CASE("an iteration file has marks in its first column, and fields that may touch") {
  const legacy::iteration_file file = iteration_from(
      "* .1 .5 0 0 0 .1\r\n   .200-12.345  -.03500  -.04566  -.03500   .02000\r\n"
      "0  .300   .500   .1 .2 .3 .4 1.5\r\n");
  REQUIRE(file.rows.size() == 2);
  CHECK(file.rows[0].y == -12.345);
  CHECK(file.rows[0].last == -0.04566);
  CHECK(!file.rows[1].in_fit);
  CHECK(file.rows[1].x == 0.3);
  CHECK((file.rows[1].error_factor == 1.5));
  CHECK(file.content().ends_with("1.5\r\n"));
  CHECK_THROWS_WITH(iteration_from("0.1 0.5 0 0 0 0.1"), doctest::Contains("starts with a blank"));
  CHECK_THROWS_WITH(iteration_from("*\n .1 .5 .2 .01"), doctest::Contains("line 2: it has 4 of"));
}

// Those that FORTRAN can write are spelled as gfortran does.
TEST_CASE("numbers fill FORTRAN's fields") {
  using legacy::e_field, legacy::f_field, legacy::g_field;
  CHECK(g_field(0.001, 11, 5) == "0.10000E-02");
  CHECK(g_field(0.1, 11, 5) == "0.10000    ");
  CHECK(g_field(19.98519, 11, 5) == " 19.985    ");
  CHECK(g_field(-33676.3, 11, 5) == "-33676.    ");
  CHECK(g_field(-298377.6, 11, 5) == "-.29838E+06");
  CHECK(g_field(-0.70787, 11, 5) == "-.70787    ");
  CHECK(g_field(99999.7, 11, 5) == "0.10000E+06");
  CHECK(g_field(0, 11, 5) == " 0.0000    ");
  CHECK(g_field(1e-200, 11, 5) == " 0.0000    ");
  CHECK(e_field(-2.038e4, 12, 4) == " -0.2038E+05");
  CHECK(f_field(-1e-9, 8, 3) == "   0.000");
  CHECK(f_field(-0.5, 4, 2) == "-.50");
  CHECK(f_field(12345.678, 7, 3) == "12345.7");
  CHECK(f_field(-3e12, 7, 2) == "-3.e+12");
}
