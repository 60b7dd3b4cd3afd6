#include "progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <string>

namespace polrad::cli {
namespace {

using namespace std::chrono_literals;

std::string time_text(double seconds) {
  if (seconds < 100) return std::to_string(std::lround(std::ceil(seconds))) + " s";
  if (seconds < 6000) return std::to_string(std::lround(seconds / 60)) + " min";
  return std::to_string(std::lround(seconds / 3600)) + " h";
}

}  // namespace

progress::progress()
    : enabled_(isatty(STDERR_FILENO) != 0), shares_terminal_(isatty(STDOUT_FILENO) != 0) {}

progress::~progress() { erase(); }

void progress::show(std::size_t rows, std::optional<double> fraction) {
  if (!enabled_) return;
  const clock::time_point now = clock::now();
  if (now - start_ < 1s || (width_ > 0 && now - drawn_ < 200ms)) return;
  drawn_ = now;

  std::string line = "polrad: " + std::to_string(rows) + " rows";
  if (fraction && *fraction > 0) {
    const double done = std::min(*fraction, 1.0);
    const double elapsed = std::chrono::duration<double>(now - start_).count();
    line += ", " + std::to_string(static_cast<int>(100 * done)) + " %, about " +
            time_text(elapsed * (1 - done) / done) + " left";
  }
  width_ = std::max(width_, line.size());
  line.resize(width_, ' ');
  std::fprintf(stderr, "\r%s", line.c_str());
}

void progress::make_way() {
  if (shares_terminal_) erase();
}

void progress::erase() {
  if (width_ > 0) std::fprintf(stderr, "\r%*s\r", static_cast<int>(width_), "");
  width_ = 0;
}

}  // namespace polrad::cli
