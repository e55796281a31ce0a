#pragma once

#include <optional>
#include <string>

#include "app/preferences.hpp"
#include "study/compare/comparison.hpp"

namespace pixelstep {

/// What the window opens with.
struct Launch {
    explicit Launch(Session opening) : session(std::move(opening)) {}

    Session session;
    std::optional<Comparison> comparison;  ///< If given, it is shown first.
    std::string remark;                    ///< Shown above the comparison.
    Preferences preferences;
    std::optional<Point> size;  ///< By default, most of the monitor.
    std::string screenshot;     ///< If not empty, the window is saved here and closed.
};

/// Returns when the window is closed. Throws an `InputError` if there is no display or no OpenGL 3.3.
void runWindow(Launch launch);

}  // namespace pixelstep
