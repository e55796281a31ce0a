#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"

namespace pixelstep {

/// A table that asks only for the rows on screen. It scrolls by whole rows, so a million of them are as exact and
/// as cheap as ten.
class DataTable {
public:
    struct Line {
        std::vector<std::string> cells;
        Color ink;
        Color wash = transparent;
        bool isStruck = false;
    };
    struct Content {
        std::vector<std::string> columns;  ///< A column with an empty heading is hidden.
        std::size_t rowCount = 0;
        std::function<Line(std::size_t)> line;
        std::optional<std::size_t> focus;  ///< Scrolled into view whenever it changes.
    };
    struct Events {
        std::optional<std::size_t> hovered;
        std::optional<std::size_t> clicked;
    };

    static double heightFor(const Ui& ui, std::size_t rows) { return ui.px(rowHeight) * static_cast<double>(rows + 1); }

    /// The width that the rows drawn so far would like.
    double naturalWidth() const { return naturalWidth_; }

    /// The rows' landmarks are "id/0", "id/1", …
    Events draw(Ui& ui, const std::string& id, Rect area, const Content& content);

private:
    static constexpr double rowHeight = 21;
    static constexpr double leastGap = 6;

    void scroll(Ui& ui, const std::string& id, Rect& body, const Content& content, std::size_t rowsShown);
    void widenFor(const Ui& ui, const std::vector<std::string>& cells, Font font);
    /// Picks the columns to show. If they cannot all fit, a button at the end of the heading turns to the others.
    void chooseColumns(Ui& ui, const std::string& id, Rect& heading, const Content& content);
    void drawCells(Ui& ui, Rect row, const Line& line, Font font) const;

    double firstRow_ = 0;
    std::optional<std::size_t> focus_;
    std::size_t rowsShown_ = 0;
    std::vector<double> widths_;  ///< At scale 1. They only grow, so that columns do not jump about.
    double naturalWidth_ = 0;
    std::vector<std::size_t> columnsShown_;
    std::size_t columnsSkipped_ = 0;
};

}  // namespace pixelstep
