#pragma once

#include "app/layout/screen.hpp"

namespace pixelstep {

/// How the panels stand round the picture.
enum class Arrangement : std::uint8_t {
    BothSides,
    OneSide,  ///< Too narrow for two: all are tabs on the right.
    Stacked,  ///< Upright: all are tabs underneath.
};
Arrangement arrangementOf(const Ui& ui);

/// A place for panels at one edge of the window.
struct Dock {
    enum class Place : std::uint8_t { Left, Right, Bottom };

    Place place;
    std::vector<const Panel*> panels{};
    double least = 0;
    double size = 0;         ///< Its width, or at the bottom its height.
    bool isDragged = false;  ///< If so, the size is the user's, and does not yield to the picture's share.
};

/// The docks of each mode, and which of their tabs are open.
class Docks {
public:
    /// Shares out the panels, and gives each dock the size that it would like.
    std::vector<Dock> plan(Ui& ui, const std::string& mode, const std::vector<Panel>& panels) const;
    /// Cuts a dock off the area, and draws it.
    void draw(Ui& ui, const std::string& mode, const Dock& dock, Rect& area);
    /// Opens a panel's tab.
    void reveal(const std::string& panel);

private:
    const Panel* openPanelOf(const Dock& dock) const;
    void drawTabs(Ui& ui, const Rect& area, const Dock& dock);

    std::vector<std::string> recent_;  ///< The tabs that were opened, the latest last.
    bool isFolded_ = false;            ///< Of the dock at the bottom.
};

}  // namespace pixelstep
