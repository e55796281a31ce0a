#include "platform/windows/wide.hpp"
// These need windows.h first.
#include <commdlg.h>
#include <fcntl.h>
#include <imm.h>
#include <io.h>
#include <shellapi.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <ios>
#include <utility>

#include "platform/platform.hpp"

namespace pixelstep::platform {
namespace {

bool hasConsole = true;
UINT consoleCodePage = 0;

}  // namespace

std::vector<std::string> start(int /*argc*/, char** /*argv*/) {
    // One program serves the command line and the desktop. Started by a double click, it is alone in a console
    // that nobody asked for.
    std::array<DWORD, 2> sharers{};
    if (GetConsoleProcessList(sharers.data(), sharers.size()) == 1 && _isatty(_fileno(stdout)) != 0) {
        FreeConsole();
        hasConsole = false;
    }
    consoleCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(consoleCodePage); });
    _setmode(_fileno(stdout), _O_BINARY);
    std::ios::sync_with_stdio(false);

    // `argv` is in the system's code page, which cannot hold every name.
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) arguments.push_back(narrowed(words[i]));
    LocalFree(words);
    return arguments;
}

void showFailure(const std::string& message) {
    if (!hasConsole) MessageBoxW(nullptr, widened(message).c_str(), L"Pixelstep", MB_OK | MB_ICONERROR);
}

std::string localeName() {
    return PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_CHINESE ? "zh" : "en";
}

std::optional<std::string> fromGb18030(std::string_view bytes) {
    // GB18030, or else the GBK that it extends.
    for (const UINT codePage : {54936, 936}) {
        if (const std::wstring wide = widened(bytes, codePage); !wide.empty()) return narrowed(wide);
    }
    return std::nullopt;
}

void offerInputMethod(bool isTyping) {
    static std::pair<HWND, bool> last{};
    const std::pair now(GetActiveWindow(), isTyping);
    if (now.first != nullptr && std::exchange(last, now) != now)
        ImmAssociateContextEx(now.first, nullptr, isTyping ? IACE_DEFAULT : 0);
}

std::string configFolder() {
    const wchar_t* roaming = _wgetenv(L"APPDATA");
    return (roaming != nullptr ? narrowed(roaming) : ".") + "/Pixelstep";
}

std::int64_t processId() {
    return GetCurrentProcessId();
}

bool isRunning(std::int64_t process) {
    HANDLE handle = OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(process));
    if (handle == nullptr) return false;
    const bool running = WaitForSingleObject(handle, 0) == WAIT_TIMEOUT;
    CloseHandle(handle);
    return running;
}

FileChoice chooseFile(const std::string& title, const std::vector<std::string>& extensions,
                      const std::string& suggestedName, bool appends) {
    std::string patterns;
    for (const std::string& extension : extensions) patterns += (patterns.empty() ? "*" : ";*") + extension;
    if (patterns.empty()) patterns = "*.*";
    const std::wstring filter = widened(patterns + '\0' + patterns + '\0');
    const std::wstring caption = widened(title);
    const std::wstring usualExtension = widened(extensions.empty() ? "" : extensions.front().substr(1));
    std::wstring path = widened(suggestedName);
    path.resize(32768);

    OPENFILENAMEW dialog{};
    dialog.lStructSize = sizeof dialog;
    dialog.hwndOwner = GetActiveWindow();
    dialog.lpstrTitle = caption.c_str();
    dialog.lpstrFilter = filter.c_str();
    dialog.lpstrDefExt = usualExtension.c_str();
    dialog.lpstrFile = path.data();
    dialog.nMaxFile = static_cast<DWORD>(path.size());
    const bool isSaving = !suggestedName.empty();
    dialog.Flags = OFN_NOCHANGEDIR | OFN_PATHMUSTEXIST | (isSaving ? 0 : OFN_FILEMUSTEXIST) |
                   (isSaving && !appends ? OFN_OVERWRITEPROMPT : 0);
    const bool chosen = (isSaving ? GetSaveFileNameW(&dialog) : GetOpenFileNameW(&dialog)) != 0;
    return {true, chosen ? narrowed(path.c_str()) : ""};
}

}  // namespace pixelstep::platform
