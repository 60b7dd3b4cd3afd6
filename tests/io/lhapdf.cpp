#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include <polrad/io/lhapdf.hpp>

#include "support/checks.hpp"
#include "support/scratch_folder.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using test::near;

namespace {

lhapdf_set jam_set(const std::string& name) {
  return read_lhapdf(test::shared_data("lhapdf/" + name));
}

/// A subgrid whose column `id` holds scale × id × ln²x ln²Q², with knots at ln x = −7, −4, −2, −1,
/// 0.
std::string made_up_subgrid(const std::vector<double>& log_q2s, const std::vector<int>& ids,
                            double scale) {
  const std::vector<double> log_xs{-7, -4, -2, -1, 0};
  std::ostringstream out;
  out.precision(17);
  for (const double u : log_xs) out << std::exp(u) << ' ';
  out << '\n';
  for (const double v : log_q2s) out << std::exp(v / 2) << ' ';
  out << '\n';
  for (const int id : ids) out << id << ' ';
  for (const double u : log_xs) {
    for (const double v : log_q2s) {
      out << '\n';
      for (const int id : ids) out << scale * id * u * u * v * v << ' ';
    }
  }
  return out.str() + "\n---\n";
}

const std::string made_up_header = "PdfType: replica\nFormat: lhagrid1\n---\n";

/// Sets an environment variable for its lifetime.
class variable_setting {
 public:
  variable_setting(const char* name, const std::string& value) : name_(name) {
    if (const char* const before = std::getenv(name)) before_ = before;
    setenv(name, value.c_str(), 1);
  }
  variable_setting(const variable_setting&) = delete;
  variable_setting& operator=(const variable_setting&) = delete;
  ~variable_setting() { before_ ? setenv(name_, before_->c_str(), 1) : unsetenv(name_); }

 private:
  const char* name_;
  std::optional<std::string> before_;
};

}  // namespace

TEST_CASE("the JAM sets give their stored values at every node") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  for (const std::string name : {"JAM25-PDF_proton_nlo", "JAMpol25-PPDF_proton_nlo",
                                 "JAM25-STF_proton", "JAMpol25-PSTF_proton", "JAM17_FF_pion_nlo"}) {
    const lhapdf_set set = jam_set(name);
    std::ifstream file(test::shared_data("lhapdf") / name / (name + "_0000.dat"));
    const auto line = [&file] {
      std::string text;
      std::getline(file, text);
      std::istringstream words(text);
      return std::vector<double>(std::istream_iterator<double>(words), {});
    };
    for (int i = 0; i < 3; ++i) line();
    const std::vector<double> xs = line();
    const std::vector<double> qs = line();
    const std::vector<double> ids = line();
    std::size_t equal = 0;
    for (const double x : xs) {
      for (const double q : qs) {
        const std::vector<double> row = line();
        for (std::size_t k = 0; k < ids.size(); ++k) {
          equal += set.value(static_cast<int>(ids[k]), x, q * q) == row.at(k) ? 1 : 0;
        }
      }
    }
    CHECK(xs.size() >= 95);
    CHECK(equal == xs.size() * qs.size() * ids.size());
  }
}

TEST_CASE("the JAM sets become models") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const double x = 0.292954;
  const double q2 = 2.89383 * 2.89383;
  const lhapdf_set quarks = jam_set("JAM25-PDF_proton_nlo");
  CHECK(quarks.partons()(x, q2).u == near(0.589813, 1e-7));
  CHECK(quarks.partons()(x, q2).d == near(0.273205, 1e-7));
  CHECK(jam_set("JAMpol25-PPDF_proton_nlo").partons()(x, q2).u == near(0.335479, 1e-7));
  CHECK(jam_set("JAMpol25-PPDF_proton_nlo").partons()(x, q2).d == near(-0.0879499, 1e-7));
  CHECK(jam_set("JAM17_FF_pion_nlo").partons()(0.29949, 2.8683 * 2.8683).u == near(0.511295, 1e-7));
  CHECK(jam_set("JAM17_FF_pion_nlo").partons()(0.29949, 2.8683 * 2.8683).d == near(0.244839, 1e-7));

  const lhapdf_set plain = jam_set("JAM25-STF_proton");
  const lhapdf_set polarized = jam_set("JAMpol25-PSTF_proton");
  CHECK(plain.value(908, x, q2) == near(0.0853039, 1e-7));
  CHECK(x * polarized.g1()(x, q2) == near(0.0604541, 1e-7));
  CHECK(x * polarized.g2()(x, q2) == near(-0.0310614, 1e-7));

  // At large Q² the photon's F₂ is close to the quark sum. Column 908 includes the Z, and is not.
  const partons p = quarks.partons()(0.1, 9e4);
  const double sum =
      (4 * (p.u + p.ubar + p.c + p.cbar) + p.d + p.dbar + p.s + p.sbar + p.b + p.bbar) / 9;
  CHECK(plain.f2()(0.1, 9e4) == near(sum, 0.05));
  CHECK(plain.value(908, 0.1, 9e4) / 0.1 > 1.3 * sum);

  // F_L exceeds F₂ near x = 1, so F₁ is positive only if F_L includes the target mass.
  CHECK(plain.value(901, 0.97, 1.31) > plain.value(900, 0.97, 1.31));
  CHECK(plain.r_ratio()(0.97, 1.31) > 0);
  CHECK(plain.r_ratio()(0.97, 1.31) < 1);

  test::check_refusal<file_error>("no column 908 (F2)", [&] { return quarks.f2(); });
  test::check_refusal<file_error>("no column 2 (u)", [&] { return plain.partons(); });
  test::check_refusal<file_error>("has no g1 and g2", [&] { return plain.g1(); });
  test::check_refusal<file_error>("has no F2 and FL", [&] { return polarized.f2(); });
}

TEST_CASE("subgrids are interpolated apart, as LHAPDF does") {
  const test::scratch_folder folder;
  folder.write("toy/toy.info", "NumMembers: 13\nReference: 'Some: where'\n");
  folder.write("toy/toy_0012.dat", made_up_header + made_up_subgrid({0, 1, 3, 4}, {21, 1, 2}, 1) +
                                       made_up_subgrid({4, 6}, {2, 21, 1}, 10) +
                                       made_up_subgrid({6, 7, 9}, {1, 2, 21}, 100));
  const lhapdf_set set = read_lhapdf(folder.path() / "toy", 12);
  const auto at = [&](int id, double u, double v) {
    return set.value(id, std::exp(u), std::exp(v));
  };

  // A cubic's midpoint is the mean of its ends plus width × (left slope − right slope)/8.
  const double along_x = (16 + 4) / 2.0 + 2 * (-8.5 + 4.5) / 8;
  CHECK(at(1, -3, 2) == near(along_x * (5 + 2 * (2.5 - 5.5) / 8), 1e-12));
  CHECK(at(2, -5.5, 0.5) == near(2 * (32.5 + 3 * (-11 + 8.5) / 8) * (0.5 + (1 - 2.5) / 8), 1e-12));
  CHECK(at(0, -0.5, 3.5) == near(21 * (0.5 + (-2.0 + 1) / 8) * (12.5 + (5.5 - 7) / 8), 1e-12));
  CHECK(at(2, -3, 5) == near(20 * 10 * 26, 1e-12));  // two knots: bilinear
  CHECK(at(1, -3, 8) == near(100 * along_x * (65 + 2 * (14.5 - 16) / 8), 1e-12));
  CHECK(at(1, -2, 4 - 1e-9) == near(64, 1e-8));
  CHECK(set.value(1, std::exp(-2), std::exp(2) * std::exp(2)) == near(640, 1e-12));
  CHECK(at(1, -20, 20) == near(100 * 49 * 81, 1e-12));

  CHECK(set.partons()(0.1, 5).g == set.value(21, 0.1, 5));
  CHECK(set.partons()(0.1, 5).s == 0);
  CHECK(set.info().name == "toy/12");
  CHECK(set.info().citation == "Some: where");
  CHECK(set.info().q2_breaks.size() == 2);
  test::check_refusal<file_error>("no column 3; it has 21 1 2", [&] { return at(3, -1, 1); });
  test::check_refusal<argument_error>("0 < x <= 1", [&] { return at(1, 1, 1); });
}

TEST_CASE("a set is found by path or by name") {
  const test::scratch_folder folder;
  const auto info = folder.write("sets/toy/toy.info", "NumMembers: 2\nForcePositive: 1\n");
  folder.write("sets/toy/toy_0000.dat", made_up_header + made_up_subgrid({1, 2}, {-1, 1}, 1));
  const char* const before = std::getenv("LHAPDF_DATA_PATH");
  const std::string restored = before != nullptr ? before : "";
  const std::string search = folder.path().string() + "::" + (folder.path() / "sets").string();
  setenv("LHAPDF_DATA_PATH", search.c_str(), 1);

  for (const auto& name : {std::filesystem::path("toy"), info, folder.path() / "sets/toy/"}) {
    CHECK(read_lhapdf(name).value(1, std::exp(-2), std::exp(2)) == near(16, 1e-12));
  }
  CHECK(read_lhapdf("toy").value(-1, 0.1, 5) == 0);
  test::check_refusal<file_error>("not in LHAPDF_DATA_PATH", [] { return read_lhapdf("absent"); });
  test::check_refusal<file_error>("toy_0001.dat: no such file",
                                  [] { return read_lhapdf("toy", 1); });
  test::check_refusal<file_error>("its last is 1", [] { return read_lhapdf("toy", 2); });
  test::check_refusal<argument_error>("no member -1", [] { return read_lhapdf("toy", -1); });
  setenv("LHAPDF_DATA_PATH", restored.c_str(), 1);
}

TEST_CASE("a name is looked up in LHAPATH and in LHAPDF's installation") {
  const test::scratch_folder folder;
  const auto put = [&](const std::string& place, double scale) {
    folder.write(place + "/toy/toy.info", "NumMembers: 1\n");
    folder.write(place + "/toy/toy_0000.dat", made_up_header + made_up_subgrid({1, 2}, {1}, scale));
  };
  put("new", 1);
  put("old", 2);
  put("prefix/share/LHAPDF", 3);
  folder.write("prefix/bin/lhapdf-config", "");
  folder.write("hollow/toy/readme", "");
  const auto scale_with = [&](const std::string& data_path, const std::string& old_path) {
    const std::string root = folder.path().string() + "/";
    const variable_setting data("LHAPDF_DATA_PATH", data_path.empty() ? "" : root + data_path);
    const variable_setting old("LHAPATH", old_path.empty() ? "" : root + old_path);
    const variable_setting programs("PATH", "/nowhere:" + root + "prefix/bin");
    return read_lhapdf("toy").value(1, std::exp(-2), std::exp(2)) / 16;
  };
  CHECK(scale_with("new", "old") == near(1, 1e-12));
  CHECK(scale_with("", "old") == near(2, 1e-12));
  CHECK(scale_with("", "") == near(3, 1e-12));
  CHECK(scale_with("hollow", "old") == near(3, 1e-12));
  test::check_refusal<file_error>("not in LHAPATH", [&] { return scale_with("", "none::"); });
}

TEST_CASE("each of LHAPDF's interpolators is obeyed, and the member's wins") {
  const test::scratch_folder folder;
  std::string block = "---\n0.2 0.4 0.6 0.8\n1 2 3 4\n1\n";  // (5x)² Q²
  for (const int i : {1, 2, 3, 4}) {
    for (const int q : {1, 2, 3, 4}) block += std::to_string(i * i * q * q) + "\n";
  }
  const auto value_with = [&](const std::string& name, double x, double q2) {
    folder.write("toy/toy.info", "Interpolator: spline\n");
    folder.write("toy/toy_0000.dat", "Interpolator: " + name + "\n" + block + "---\n");
    return read_lhapdf(folder.path() / "toy").value(1, x, q2);
  };
  CHECK(value_with("linear", 0.5, 5) == near(6.5 * 5, 1e-12));
  CHECK(value_with("Cubic", 0.5, 5) == near(6.25 * 5, 1e-12));
  CHECK(value_with("log", std::sqrt(0.24), 6) == near(6.5 * 6.5, 1e-12));
}

TEST_CASE("a Q knot that is repeated parts a subgrid in two") {
  const test::scratch_folder folder;
  folder.write("toy/toy.info", "NumMembers: 2\n");
  folder.write("toy/toy_0000.dat", made_up_header + made_up_subgrid({0, 1, 3, 3, 4, 6}, {1}, 1));
  const lhapdf_set set = read_lhapdf(folder.path() / "toy");
  // At the threshold the slope is the secant of its own side.
  CHECK(set.value(1, std::exp(-1), std::exp(2)) == near(5 + 2 * (2.5 - 4) / 8, 1e-12));
  CHECK(set.value(1, std::exp(-1), std::exp(3.5)) == near(12.5 + (7 - 8.5) / 8, 1e-12));
  CHECK(set.info().q2_breaks.size() == 1);
}

TEST_CASE("a damaged LHAPDF member is refused with its line") {
  const test::scratch_folder folder;
  folder.write("toy/toy.info", "Format: lhagrid1\n");
  const std::string block =
      "0.01 0.1 0.5 1\n1 2\n1 2\n1 1\n2 2\n3 3\n4 4\n5 5\n6 6\n7 7\n8 8\n---\n";
  const auto refused = [&](const std::string& from, const std::string& to,
                           const std::string& words) {
    folder.write("toy/toy_0000.dat", test::with_replaced(made_up_header + block, from, to));
    test::check_refusal<file_error>(words, [&] { return read_lhapdf(folder.path() / "toy"); });
  };
  refused("lhagrid1", "lhagrid2", "toy_0000.dat, line 2: the format is 'lhagrid2'");
  refused("PdfType: replica", "Interpolator: spline", "line 1: the set asks for the interpolator");
  refused(block, "", "line 3: the file ends before its first subgrid");
  refused("0.01 ", "", "line 4: a subgrid needs at least 4 knots in x");
  refused("0.5 1", "1 0.5", "line 4: the knots in x do not ascend");
  refused("0.5 1", "0.5 2", "line 4: the knot x = 2 is out of range");
  refused("1 2\n1 1", "0 21\n1 1", "line 6: the column 21 appears twice");
  refused("1 2\n1 1", "1 2.5\n1 1", "line 6: the column identifier 2.5 is not an integer");
  refused("3 3", "3 nan", "line 9: 'nan' is not a finite number");
  refused("3 3", "3.0-100", "line 9: '3.0-100' is not a finite number");
  refused("0.5 1\n1 2\n1 2\n", "0.5 1 1\n1 2\n1 2\n0 0\n0 0\n", "the knot x = 1 twice, with other");
  refused("3 3", "3", "line 9: the row has 1 numbers for 2 columns");
  refused("3 3\n", "", "line 14: the subgrid ends after 7 of the 8 rows");
  refused("3 3\n", "3 3\n3 3\n", "line 15: the subgrid goes on");
  refused("8 8\n---\n", "8 8", "line 14: the file ends before the line ---");
  refused(block, block + block,
          "line 17: this subgrid starts at Q = 1 but the one before ends at 2");
  refused(block, block + "0.01 0.1 0.5 1\n2 3\n1 3\n", "line 18: this subgrid has other columns");

  std::string xs;
  std::string qs;
  for (int i = 1; i <= 5000; ++i) {
    xs += std::to_string(i) + "e-4 ";
    qs += std::to_string(i) + " ";
  }
  refused("0.01 0.1 0.5 1\n1 2", xs + "\n" + qs, "line 6: the grid is too large");
}
