#include "app/files/settings.hpp"

#include <functional>

#include "io/files.hpp"
#include "io/json_document.hpp"
#include "io/text_decoding.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

constexpr JsonFormat format{"pixelstep-settings", 1};

/// Returns the key of the error, if there was one.
std::string tryTo(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.key();
    }
    return "";
}

}  // namespace

void Settings::addRecent(const std::string& path) {
    constexpr std::size_t mostRecent = 8;
    std::error_code ignored;
    const std::string absolute = fromPath(std::filesystem::absolute(toPath(path), ignored));
    std::erase(recentFiles, absolute);
    recentFiles.insert(recentFiles.begin(), absolute);
    recentFiles.resize(std::min(recentFiles.size(), mostRecent));
}

Settings readSettings(const std::string& path, Settings defaults) {
    Json document;
    tryTo([&] { document = format.parse(readTextFile(path)); });
    Preferences& preferences = defaults.preferences;
    tryTo([&] { preferences.language = textIn(document, "language") == "zh" ? Language::Chinese : Language::English; });
    tryTo([&] { preferences.theme = textIn(document, "theme") == "dark" ? Theme::Dark : Theme::Light; });
    tryTo([&] { preferences.zoom = numberIn(document, "zoom", 0.625, 2); });
    tryTo([&] { preferences.showsSidebar = flagIn(document, "sidebar"); });
    tryTo([&] { preferences.showsLoupe = flagIn(document, "magnifier"); });
    tryTo([&] {
        const std::vector<std::string> hidden = textsIn(document, "hiddenWhenPresenting");
        preferences.hiddenWhenPresenting = {hidden.begin(), hidden.end()};
    });
    tryTo([&] { defaults.recentFiles = textsIn(document, "recentFiles"); });
    tryTo([&] { defaults.lastDemo = demoFromJson(jsonText(fieldOf(document, "lastDemo"))); });
    return defaults;
}

void writeSettings(const std::string& path, const Settings& settings) {
    if (tryTo([&] { format.parse(readTextFile(path)); }) == "newer-version") return;
    const Preferences& preferences = settings.preferences;
    Json document = format.start();
    document["language"] = codeOf(preferences.language);
    document["theme"] = preferences.theme == Theme::Dark ? "dark" : "light";
    document["zoom"] = preferences.zoom;
    document["sidebar"] = preferences.showsSidebar;
    document["magnifier"] = preferences.showsLoupe;
    document["hiddenWhenPresenting"] = preferences.hiddenWhenPresenting;
    document["recentFiles"] = settings.recentFiles;
    if (settings.lastDemo) document["lastDemo"] = Json::parse(demoToJson(*settings.lastDemo));

    std::error_code ignored;
    std::filesystem::create_directories(toPath(path).parent_path(), ignored);
    writeFile(path, jsonText(document));
}

std::string settingsPath() {
    return platform::configFolder() + "/settings.json";
}

}  // namespace pixelstep
