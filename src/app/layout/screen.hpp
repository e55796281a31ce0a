#pragma once

#include "app/widgets/toolbar.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

/// Something that stands beside the picture, or under it in an upright window. Panels that must share a place
/// become its tabs.
struct Panel {
    enum class Side : std::uint8_t { Left, Right };

    std::string id;  ///< `tab.ID` in the text is its tab.
    Side side;
    std::function<void(const Rect&)> draw;
    double leastWidth;
    double wantedWidth;
    /// Its height at a width. With one, it can lie under the panel before it, and neither needs a tab.
    std::function<double(double)> height{};
};

/// A band above or below the picture. It always has its least height, and grows as far as the picture can spare.
struct Strip {
    /// The order in which strips grow.
    enum Priority : std::uint8_t { High, Middle, Low };
    struct Heights {
        double least;
        double wanted;
    };

    std::string id;
    Priority priority;
    std::function<Heights(double width)> heights;
    std::function<void(const Rect&)> draw;
    bool hasSplitter = false;
    bool spansWhenPresenting = false;  ///< If so, it then runs under the panels too.
};

/// All that a mode shows. It says what there is, and `Layout` decides where.
struct Screen {
    std::string title;
    Toolbar tools{"heading"};
    Timeline* timeline = nullptr;  ///< With `playback`, for the transport bar.
    Playback* playback = nullptr;
    std::vector<Panel> panels{};
    std::vector<Strip> above{};  ///< Both from top to bottom.
    std::vector<Strip> below{};
    std::function<void(const Rect&)> picture{};
    /// The height that the picture needs, at a width, for its canvases to have an area. By default it is one canvas.
    std::function<double(double width, double area)> pictureHeight{};
    /// The panels that it can switch on and off when presenting.
    std::vector<std::string> switches{};
    bool isSketching = false;  ///< If so, its title and tools stay as they are, even in a presented lesson.
};

/// What a canvas's rulers take of its width and height.
inline Vec2 rulersOf(const Ui& ui) {
    return {ui.px(44), ui.px(25)};
}

/// Whether the window is so low that bars must give up what height they can.
inline bool isShort(const Ui& ui) {
    return ui.window.y < ui.px(600);
}

/// The area that the canvases are sure of: a share of the window.
double canvasClaim(const Ui& ui);

}  // namespace pixelstep
