#pragma once

#include "app/widgets/ui.hpp"

namespace pixelstep {

/// The edge of a panel, which can be dragged. The size is kept in the preferences as a share of the window, apart
/// for presenting, and a double click forgets it.
class Splitter {
public:
    enum class Edge : std::uint8_t { Left, Right, Top };

    /// Its landmark is "split/NAME".
    Splitter(Ui& ui, const std::string& mode, const std::string& name, Edge edge);

    /// Nothing if it has not been dragged.
    std::optional<double> size() const;
    /// Cuts its grip off the panel, and follows the mouse.
    void draw(Rect& panel) const;

private:
    double windowSide() const;

    Ui& ui_;
    std::string id_;
    std::string key_;
    Edge edge_;
};

}  // namespace pixelstep
