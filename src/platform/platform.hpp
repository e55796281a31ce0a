#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// All that differs between Linux, Windows and the web. Each has a folder here, and no other code asks which it is.
/// All text is UTF-8.
namespace pixelstep::platform {

/// Readies the standard streams, and returns the arguments after the program's name.
std::vector<std::string> start(int argc, char** argv);
/// Tells the user why the program could not start, where they might not see the error stream.
void showFailure(const std::string& message);

/// The user's language, such as "zh_CN.UTF-8"; empty if it is not set.
std::string localeName();

/// GB18030 text (which includes GBK) as UTF-8; nothing if it is not valid.
std::optional<std::string> fromGb18030(std::string_view bytes);

/// Our own folder for settings and unsaved work. It may not exist yet.
std::string configFolder();
std::int64_t processId();
bool isRunning(std::int64_t process);

struct FileChoice {
    bool wasAsked = false;  ///< False if the system has no dialog for it.
    std::string path;       ///< Empty if none was chosen, or if it will come through `arrivedFiles`.
};
/// With a `suggestedName`, asks where to save.
FileChoice chooseFile(const std::string& title, const std::vector<std::string>& extensions,
                      const std::string& suggestedName, bool appends);

/// Says whether the system has a dialog for it. The folder then comes through `arrivedFiles`.
bool chooseFolder();

/// What the window must know of its surroundings.
struct Display {
    bool usesGlEs = false;
    /// Set where the page, and not the user, decides the window's size and scale.
    int width = 0;
    int height = 0;
    double scale = 0;
};
Display display();

/// An input method would swallow the letter shortcuts, so it is on only while the user types into a field.
void offerInputMethod(bool isTyping);

// These matter only in a browser; elsewhere they do the plain thing, or nothing.

bool hasThreads();
/// Pauses the whole program, wherever it stands, so that the page can show its picture and take events.
void letPageRun();
enum class Graphics : std::uint8_t { Working, Lost, Restored };
/// A browser may take the OpenGL context away, and give an empty one back. `Restored` is said once.
Graphics graphics();
/// Returns false if it is the window, and not a page, that must fill the screen.
bool fillScreenWithPage(bool on);
/// Calls `frame` until it returns false. `mayWait` says whether it may sleep until the next event.
void runFrames(const std::function<bool(bool mayWait)>& frame);
/// Files that the user has handed over since the last call.
std::vector<std::string> arrivedFiles();
/// What an input method has composed since the last call.
std::string composedText();
/// Hands a file that has just been written over to the user.
void deliverFile(const std::string& path);
/// Says what is on show, as the arguments of `pixelstep` that would open it, and whether work is unsaved.
void announce(const std::vector<std::string>& arguments, bool hasUnsavedWork);

}  // namespace pixelstep::platform
