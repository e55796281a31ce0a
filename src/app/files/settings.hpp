#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/preferences.hpp"
#include "study/classroom/demo.hpp"

namespace pixelstep {

/// What the window remembers between runs, in the user's configuration folder.
struct Settings {
    Preferences preferences;
    std::vector<std::string> recentFiles;  ///< The latest first.
    std::optional<Demo> lastDemo;
    bool givesFixes = true;  ///< The third hint of a marking.
    std::string lastSource;  ///< The file that My code showed, if that tab was the last on show.

    void addRecent(const std::string& path);
};

/// Never fails: whatever is missing or damaged keeps its value from `defaults`.
Settings readSettings(const std::string& path, Settings defaults);
/// A file that a newer version wrote is left alone. Throws an `InputError` if it cannot be written.
void writeSettings(const std::string& path, const Settings& settings);

std::string settingsPath();

}  // namespace pixelstep
