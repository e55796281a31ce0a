// The browser. `Module.page` is the object of packaging/web/page.html that does the work.

#include <emscripten.h>

#include <cstdlib>

#include "platform/platform.hpp"
#include "platform/process.hpp"

// clang-format off
EM_JS(char*, pixelstepAskPage, (const char* name, const char* argument), {
    return allocateUTF8(String(Module.page[UTF8ToString(name)](UTF8ToString(argument)) ?? ""));
});
// clang-format on

namespace pixelstep::platform {
namespace {

std::string askPage(const char* name, const std::string& argument = "") {
    char* answer = pixelstepAskPage(name, argument.c_str());
    std::string text = answer;
    std::free(answer);
    return text;
}

std::string joined(const std::vector<std::string>& words, char separator) {
    std::string text;
    for (const std::string& word : words) text += (text.empty() ? "" : std::string(1, separator)) + word;
    return text;
}

}  // namespace

std::vector<std::string> start(int argc, char** argv) {
    return {argv + 1, argv + argc};
}

void showFailure(const std::string& message) {
    askPage("showFailure", message);
}

std::string localeName() {
    return askPage("language");
}

std::string configFolder() {
    return "/config";
}

std::int64_t processId() {
    return 1;
}

bool isRunning(std::int64_t /*process*/) {
    return false;
}

FileChoice chooseFile(const std::string& /*title*/, const std::vector<std::string>& extensions,
                      const std::string& suggestedName, bool /*appends*/) {
    if (!suggestedName.empty()) return {true, suggestedName};
    askPage("pickFile", joined(extensions, ','));
    return {true, ""};
}

bool chooseFolder() {
    askPage("pickFolder");
    return true;
}

Display display() {
    return {true, std::stoi(askPage("width")), std::stoi(askPage("height")), std::stod(askPage("scale"))};
}

bool hasThreads() {
    return false;
}

void letPageRun() {
    emscripten_sleep(0);
}

Graphics graphics() {
    const std::string state = askPage("takeGraphicsState");
    return state.empty() ? Graphics::Working : (state == "lost" ? Graphics::Lost : Graphics::Restored);
}

bool fillScreenWithPage(bool on) {
    askPage("fillScreen", on ? "on" : "");
    return true;
}

void runFrames(const std::function<bool(bool)>& frame) {
    static std::function<bool(bool)> kept;
    kept = frame;
    // A page has no way to quit, so it goes on whatever the frame returns.
    emscripten_set_main_loop([] { kept(false); }, 0, 0);
}

std::vector<std::string> arrivedFiles() {
    std::string path = askPage("takeArrivedFile");
    return path.empty() ? std::vector<std::string>() : std::vector{path};
}

void offerInputMethod(bool isTyping) {
    askPage("offerInputMethod", isTyping ? "typing" : "");
}

std::string composedText() {
    return askPage("takeComposedText");
}

void deliverFile(const std::string& path) {
    askPage("download", path);
}

void announce(const std::vector<std::string>& arguments, bool hasUnsavedWork) {
    askPage("setAddress", joined(arguments, '\x1f'));
    askPage("keepConfig", hasUnsavedWork ? "unsaved" : "");
}

ProcessResult runProcess(const std::vector<std::string>& /*command*/, const std::string& /*input*/,
                         ProcessLimits /*limits*/) {
    return {ProcessResult::End::NotStarted, 0, "a web page cannot run programs", "", ""};
}

}  // namespace pixelstep::platform
