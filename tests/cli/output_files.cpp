// What becomes of a user's files when a write fails or a signal arrives.
#include <doctest/doctest.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <map>
#include <string>

#include "cli/legacy_folder.hpp"

namespace output_file_tests {

using namespace polrad::test;
namespace fs = std::filesystem;

constexpr const char* one_point = "27.6\n0\n1\n1\n0\n1\n0.1\n0.5\n";
constexpr const char* three_values = "x,y,value,stat\n.05,.7,.1,.01\n.1,.5,.2,.01\n.3,.4,.4,.02\n";

/// The regular files and their contents.
std::map<std::string, std::string> contents(const output_folder& folder) {
  std::map<std::string, std::string> all;
  for (const fs::directory_entry& each : fs::directory_iterator(folder.path())) {
    if (each.is_regular_file()) all[each.path().filename()] = polrad::test::file_text(each.path());
  }
  return all;
}

/// The command, running in a folder. `signal` has the given `action` there.
class started_command {
 public:
  started_command(const output_folder& folder, const std::string& arguments, int signal,
                  void (*action)(int), rlim_t largest_file = 0) {
    const std::string line = "cd " + folder.word("") + " && exec " + shell_word(POLRAD_COMMAND) +
                             " >/dev/null 2>" + log_.word("err") + ' ' + arguments;
    id_ = fork();
    REQUIRE(id_ >= 0);
    if (id_ > 0) return;
    std::signal(signal, action);
    const rlimit none{0, 0};
    const rlimit size{largest_file, largest_file};
    setrlimit(RLIMIT_CORE, &none);
    if (largest_file > 0) setrlimit(RLIMIT_FSIZE, &size);
    alarm(120);
    execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
    _exit(127);
  }

  void send(int signal) const { kill(id_, signal); }

  /// The status is minus the signal, if one ended it.
  command_run finish() const {
    int status = 0;
    waitpid(id_, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), "", log_.text("err")};
  }

 private:
  output_folder log_;
  pid_t id_ = -1;
};

/// Waits until the command has written to a named pipe.
void await_text(const fs::path& pipe) {
  pollfd watched{open(pipe.c_str(), O_RDONLY | O_NONBLOCK), POLLIN, 0};
  CHECK(poll(&watched, 1, 60000) == 1);
  char c = 0;
  fcntl(watched.fd, F_SETFL, 0);
  while (read(watched.fd, &c, 1) == 1) continue;
  close(watched.fd);
}

/// Two of its outputs are pipes. Between them, a run waits with all its drafts written.
struct pausing_folder : legacy_folder {
  pausing_folder() : legacy_folder(one_point) {
    write("polrad20.cra", "+use,polrad,kin_own,targ_h.\n");
    write("tails.dat", "old");
    for (const char* name : {"asm.dat", "all.dat"}) mkfifo((path() / name).c_str(), 0600);
  }

  void await_drafts() const { await_text(path() / "asm.dat"); }
  void resume() const { await_text(path() / "all.dat"); }
};

TEST_CASE("legacy replaces no file if one does not fit on the disk") {
  const legacy_folder folder("27.6\n0\n1\n1\n0\n200\n200*0.1\n200*0.5\n");
  for (const char* name : {"asm.dat", "all.dat", "tails.dat"}) folder.write(name, "old");
  const auto before = contents(folder);
  const std::string run = "legacy --use polrad kin_own targ_h";

  check_refusal(started_command(folder, run, SIGXFSZ, SIG_IGN, 20000).finish(),
                "all.dat: File too large");
  CHECK((contents(folder) == before));
  CHECK(started_command(folder, run, SIGXFSZ, SIG_DFL, 20000).finish().status == -SIGXFSZ);
  CHECK((contents(folder) == before));
}

TEST_CASE("an iteration replaces no file if its last does not fit on the disk") {
  const legacy_folder folder(one_point);
  const std::string rows = " .05 .7 .1 .1 .1 .01\n .1 .5 .2 .2 .2 .01\n .3 .4 .4 .4 .4 .02\n";
  folder.write("itdat1.dat", rows);
  folder.write("itasm2.dat", rows + std::string(30000, '*'));
  folder.write("fit.dat", "old");
  const auto before = contents(folder);
  check_refusal(
      started_command(folder, "legacy --use polrad iter_pr_g2 targ_h", SIGXFSZ, SIG_IGN, 20000)
          .finish(),
      "itasm2.dat: File too large");
  CHECK((contents(folder) == before));
}

TEST_CASE("unfold keeps the old covariance if the plot cannot be written") {
  const output_folder folder;
  folder.write("a1.csv", three_values);
  folder.write("c.csv", "old");
  const auto before = contents(folder);
  check_refusal(started_command(folder, "unfold --beam 27.6 a1.csv --covariance c.csv --plot a.svg",
                                SIGXFSZ, SIG_IGN, 2500)
                    .finish(),
                "a.svg: File too large");
  CHECK((contents(folder) == before));
}

TEST_CASE("a signal leaves the old files and no draft") {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE}) {
    CAPTURE(signal);
    const pausing_folder folder;
    const auto before = contents(folder);
    const started_command command(folder, "legacy", signal, SIG_DFL);
    folder.await_drafts();
    CHECK(contents(folder).size() > before.size());
    command.send(signal);
    CHECK(command.finish().status == -signal);
    CHECK((contents(folder) == before));
  }
}

TEST_CASE("a signal that is ignored, as by nohup, stays so") {
  const pausing_folder folder;
  const started_command command(folder, "legacy", SIGHUP, SIG_IGN);
  folder.await_drafts();
  command.send(SIGHUP);
  folder.resume();
  CHECK(command.finish().status == 0);
  CHECK(folder.numbers("tails.dat").size() == 1);
  CHECK(folder.size() == 7);
}

TEST_CASE("a rename that fails takes back those before it") {
  const pausing_folder folder;
  const auto before = contents(folder);
  const started_command command(folder, "legacy", SIGHUP, SIG_DFL);
  folder.await_drafts();
  fs::create_directory(folder.path() / "allp.dat");
  folder.resume();
  check_refusal(command.finish(), "allp.dat: Is a directory");
  CHECK((contents(folder) == before));
}

TEST_CASE("a file of an LHAPDF set is no output") {
  const output_folder folder;
  const std::string unfold = "unfold - --beam 27.6 --covariance ";
  for (const char* name : {"set.info", "set_0000.dat", "set_0012.dat", "c_1.dat"})
    folder.write(name, "old");
  for (const char* name : {"set.info", "set_0000.dat", "set_0012.dat"}) {
    check_refusal(run_polrad(unfold + folder.word(name), three_values), "belongs to an LHAPDF set");
    CHECK(folder.text(name) == "old");
  }
  CHECK(run_polrad(unfold + folder.word("c_1.dat"), three_values).status == 0);
}

TEST_CASE("the # lines are UTF-8 whatever a file's name is") {
  const output_folder folder;
  const std::string name = "caf\xE9 \xC3\xA9 \xED\xA0\x80.csv";
  folder.write(name, three_values);
  const command_run run =
      run_polrad("unfold --beam 27.6 " + folder.word(name) + " --covariance " + folder.word("c"));
  for (const std::string& text : {run.out, folder.text("c")})
    CHECK(contains(text, "caf\uFFFD é \uFFFD\uFFFD\uFFFD.csv"));
}

}  // namespace output_file_tests
