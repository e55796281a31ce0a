#pragma once

#include "core/showing/key.hpp"
#include "view/palette.hpp"
#include "view/surface.hpp"

namespace pixelstep {

/// A key set in lines of one width. It refers to the key, which must outlive it.
class KeyLayout {
public:
    KeyLayout(const Key& key, const Surface& surface, double scale, double width);

    double lineHeight() const { return std::round(20 * scale_); }
    double height() const { return items_.empty() ? 0 : static_cast<double>(items_.back().line + 1) * lineHeight(); }
    /// How many entries fit whole in a height, if the last `spared` of its last line is kept free.
    std::size_t countWithin(double height, double spared = 0) const;

    /// Draws the first `count` entries.
    void paint(Surface& surface, const Palette& palette, Vec2 topLeft, std::size_t count = SIZE_MAX) const;

private:
    struct Item {
        const Key::Entry* entry;
        std::size_t line;
        double left;
        double right;
        double textHeight;
    };

    double scale_;
    double width_;
    std::vector<Item> items_;
};

}  // namespace pixelstep
