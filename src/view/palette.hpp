#pragma once

#include <array>

#include "core/pixels/color.hpp"
#include "core/showing/scene.hpp"

namespace pixelstep {

enum class Theme : std::uint8_t { Light, Dark };

/// Every colour of the window and of exported pictures.
struct Palette {
    Color paper;    ///< The canvas and the panels.
    Color side;     ///< The bars around them.
    Color control;  ///< Buttons and fields.
    Color controlHover;
    Color rule;  ///< Separators and the grid.
    Color text;
    Color muted;
    Color faint;
    Color accent;
    Color accentWash;
    Color onAccent;
    Color current;  ///< What this step did.
    Color currentFill;
    Color currentWash;
    Color note;  ///< Behind the sentence.
    Color probe;
    Color active;
    Color rejected;
    Color frame;
    std::array<Color, 6> series;

    static const Palette& of(Theme theme);
    Color operator[](Role role) const;
};

}  // namespace pixelstep
