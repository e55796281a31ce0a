#pragma once

#include <map>
#include <set>
#include <string>

#include "text/language.hpp"
#include "view/palette.hpp"

namespace pixelstep {

/// How the user likes the window.
struct Preferences {
    Language language = Language::English;
    Theme theme = Theme::Light;
    double zoom = 1;                ///< On top of the scale that suits the window and the monitor.
    std::string book = "standard";  ///< A choice of `bookParameter`, for the algorithms that the user opens.
    bool showsSidebar = true;
    bool showsLoupe = true;
    bool showsFractions = false;
    /// The panels that are switched on for presenting one run, and a comparison.
    std::set<std::string> presentedAlone{"code", "variables", "tables"};
    std::set<std::string> presentedCompared{"variables", "tables"};
    std::string monitor;  ///< The one last chosen for presenting.
    /// For each splitter that has been dragged, the share of the window's width or height that its panel has.
    std::map<std::string, double> splits;

    void zoomBy(int notches) { zoom = std::clamp(zoom + 0.125 * notches, 0.625, 2.0); }
    void switchLanguage() { language = language == Language::English ? Language::Chinese : Language::English; }
    void switchTheme() { theme = theme == Theme::Light ? Theme::Dark : Theme::Light; }
    friend bool operator==(const Preferences&, const Preferences&) = default;
};

}  // namespace pixelstep
