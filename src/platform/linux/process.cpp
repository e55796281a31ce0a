#include "platform/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstring>
#include <utility>

namespace pixelstep::platform {
namespace {

using End = ProcessResult::End;

struct Pipe {
    std::array<int, 2> ends{-1, -1};

    Pipe() {
        if (pipe2(ends.data(), O_CLOEXEC) != 0) ends = {-1, -1};
    }
    ~Pipe() {
        closeEnd(0);
        closeEnd(1);
    }
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;

    void closeEnd(std::size_t end) {
        if (ends[end] >= 0) close(std::exchange(ends[end], -1));
    }
};

/// The program is in a process group of its own, which neither Ctrl+C nor a closing terminal reaches.
volatile std::sig_atomic_t runningGroup = 0;

void stopBoth(int signal) {
    if (runningGroup != 0) kill(-runningGroup, SIGKILL);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

/// While it lives, a signal that ends us ends the program's group too.
class SharedFate {
public:
    explicit SharedFate(pid_t group) {
        runningGroup = group;
        for (std::size_t i = 0; i < signals.size(); ++i) {
            old_[i] = std::signal(signals[i], stopBoth);
            // As under nohup.
            if (old_[i] == SIG_IGN) std::signal(signals[i], SIG_IGN);
        }
    }
    ~SharedFate() {
        for (std::size_t i = 0; i < signals.size(); ++i) std::signal(signals[i], old_[i]);
        runningGroup = 0;
    }
    SharedFate(const SharedFate&) = delete;
    SharedFate& operator=(const SharedFate&) = delete;

private:
    static constexpr std::array signals{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE};
    std::array<void (*)(int), signals.size()> old_{};
};

int spawn(pid_t& child, std::vector<std::string> command, const Pipe& in, const Pipe& out, const Pipe& err) {
    std::vector<char*> arguments;
    for (std::string& word : command) arguments.push_back(word.data());
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, in.ends[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, out.ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, err.ends[1], STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    const int error = posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

/// Waits briefly for output and takes it. Returns whether there was any.
bool collect(Pipe& out, Pipe& err, ProcessResult& result) {
    const bool bothClosed = out.ends[0] < 0 && err.ends[0] < 0;
    std::array<pollfd, 2> watched{{{out.ends[0], POLLIN, 0}, {err.ends[0], POLLIN, 0}}};
    if (poll(watched.data(), watched.size(), bothClosed ? 1 : 10) <= 0) return false;
    for (std::size_t i = 0; i < watched.size(); ++i) {
        if (watched[i].revents == 0) continue;
        std::array<char, 1U << 14U> block{};
        const ssize_t count = read(watched[i].fd, block.data(), block.size());
        if (count <= 0) {
            (i == 0 ? out : err).closeEnd(0);
        } else {
            (i == 0 ? result.out : result.err).append(block.data(), count);
        }
    }
    return true;
}

/// Without reaping it, so that its process group cannot be reused before it is killed.
bool hasEnded(pid_t child) {
    siginfo_t info{};
    return waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

}  // namespace

ProcessResult runProcess(const std::vector<std::string>& command, const std::string& input, ProcessLimits limits) {
    Pipe in;
    Pipe out;
    Pipe err;
    // The input is one short line, so it fits in the pipe before the program starts.
    int error = write(in.ends[1], input.data(), input.size()) < 0 ? errno : 0;
    in.closeEnd(1);
    pid_t child = 0;
    if (error == 0) error = spawn(child, command, in, out, err);
    if (error != 0) return {End::NotStarted, 0, std::strerror(error), "", ""};
    out.closeEnd(1);
    err.closeEnd(1);
    const SharedFate fate(child);

    ProcessResult result;
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(limits.seconds);
    while (result.end == End::Exited) {
        const bool ended = hasEnded(child);
        if (ended && out.ends[0] < 0 && err.ends[0] < 0) break;
        if (!collect(out, err, result) && ended) break;
        if (std::chrono::steady_clock::now() > deadline) result.end = End::TimedOut;
        if (result.out.size() + result.err.size() > limits.outputBytes) result.end = End::Flooded;
    }

    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);
    if (result.end == End::Exited && WIFSIGNALED(status)) {
        result.end = End::Crashed;
        result.reason = strsignal(WTERMSIG(status));
    }
    if (WIFEXITED(status)) result.status = WEXITSTATUS(status);
    return result;
}

}  // namespace pixelstep::platform
