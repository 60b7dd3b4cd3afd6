#include "draft_file.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

namespace polrad::cli {
namespace {

/// For the signals that would end the program. One that is ignored stays so.
void catch_ending_signals(void (*handler)(int)) {
  for (const int signal :
       {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ}) {
    struct sigaction action {};
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = handler;
    sigfillset(&action.sa_mask);
    sigaction(signal, &action, nullptr);
  }
}

}  // namespace

signal_hold::signal_hold() {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before_);
}

signal_hold::~signal_hold() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

draft_file::draft_file(const std::filesystem::path& folder)
    : name_((folder / ".polrad-XXXXXX").string()) {
  const signal_hold hold;
  catch_ending_signals(remove_all_and_end);
  descriptor_ = mkstemp(name_.data());
  if (descriptor_ < 0) throw std::system_error(errno, std::generic_category());
  older_ = std::exchange(newest, this);
}

draft_file::~draft_file() {
  const signal_hold hold;
  if (descriptor_ >= 0) ::close(descriptor_);
  unlink(name());
  draft_file** entry = &newest;
  while (*entry != this) entry = &(*entry)->older_;
  *entry = older_;
}

void draft_file::close() {
  if (fsync(descriptor_) != 0 || ::close(std::exchange(descriptor_, -1)) != 0)
    throw std::system_error(errno, std::generic_category());
}

void draft_file::remove_all_and_end(int signal) {
  for (const draft_file* each = newest; each != nullptr; each = each->older_) unlink(each->name());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace polrad::cli
