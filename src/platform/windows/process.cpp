#include "platform/process.hpp"

#include <array>
#include <cstdio>
#include <utility>

#include "platform/windows/wide.hpp"

namespace pixelstep::platform {
namespace {

using End = ProcessResult::End;

struct Handle {
    HANDLE value = nullptr;

    Handle() = default;
    explicit Handle(HANDLE handle) : value(handle) {}
    ~Handle() { close(); }
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;

    void close() {
        if (value != nullptr) CloseHandle(std::exchange(value, nullptr));
    }
};

struct Pipe {
    Handle reading;
    Handle writing;

    /// Only the child's end is inherited.
    explicit Pipe(bool childReads) {
        CreatePipe(&reading.value, &writing.value, nullptr, 1U << 16U);
        SetHandleInformation(childReads ? reading.value : writing.value, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    }

    /// Takes what is there without waiting. Returns whether there was any.
    bool drainInto(std::string& text) const {
        std::array<char, 1U << 14U> block{};
        DWORD count = 0;
        if (PeekNamedPipe(reading.value, nullptr, 0, nullptr, &count, nullptr) == 0 || count == 0) return false;
        ReadFile(reading.value, block.data(), block.size(), &count, nullptr);
        text.append(block.data(), count);
        return true;
    }
};

/// Quoted so that the C runtime splits it into the same words again.
std::wstring commandLine(const std::vector<std::string>& command) {
    std::string line;
    for (const std::string& word : command) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char letter : word) {
            if (letter == '"') line.append(backslashes + 1, '\\');
            backslashes = letter == '\\' ? backslashes + 1 : 0;
            line += letter;
        }
        line.append(backslashes, '\\') += '"';
    }
    return widened(line);
}

std::string describeError(DWORD code) {
    std::array<wchar_t, 256> text{};
    const DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr, code, 0,
                                        text.data(), text.size(), nullptr);
    const std::string message = narrowed({text.data(), length});
    return message.substr(0, message.find_last_not_of(".\r\n ") + 1);
}

}  // namespace

ProcessResult runProcess(const std::vector<std::string>& command, const std::string& input, ProcessLimits limits) {
    Pipe in(true);
    Pipe out(false);
    Pipe err(false);
    DWORD written = 0;
    WriteFile(in.writing.value, input.data(), static_cast<DWORD>(input.size()), &written, nullptr);
    in.writing.close();

    // Closing the job ends the program and all it started, and a crash shows no dialog.
    const Handle job(CreateJobObjectW(nullptr, nullptr));
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION rules{};
    rules.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    SetInformationJobObject(job.value, JobObjectExtendedLimitInformation, &rules, sizeof rules);

    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = in.reading.value;
    startup.hStdOutput = out.writing.value;
    startup.hStdError = err.writing.value;
    PROCESS_INFORMATION child{};
    std::wstring line = commandLine(command);
    if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, CREATE_SUSPENDED, nullptr, nullptr, &startup,
                       &child) == 0) {
        return {End::NotStarted, 0, describeError(GetLastError()), "", ""};
    }
    const Handle process(child.hProcess);
    const Handle thread(child.hThread);
    AssignProcessToJobObject(job.value, process.value);
    ResumeThread(thread.value);

    ProcessResult result;
    const ULONGLONG deadline = GetTickCount64() + static_cast<ULONGLONG>(1000 * limits.seconds);
    for (bool busy = false; result.end == End::Exited;) {
        const bool ended = WaitForSingleObject(process.value, busy ? 0 : 2) == WAIT_OBJECT_0;
        busy = out.drainInto(result.out);
        busy = err.drainInto(result.err) || busy;
        if (ended && !busy) break;
        if (GetTickCount64() > deadline) result.end = End::TimedOut;
        if (result.out.size() + result.err.size() > limits.outputBytes) result.end = End::Flooded;
    }

    DWORD status = 0;
    GetExitCodeProcess(process.value, &status);
    TerminateJobObject(job.value, 1);
    result.status = static_cast<int>(status);
    if (result.end == End::Exited && status >> 28U == 0xc) {
        std::array<char, 16> code{};
        std::snprintf(code.data(), code.size(), "0x%08lX", status);
        result.end = End::Crashed;
        result.reason = code.data();
    }
    return result;
}

}  // namespace pixelstep::platform
