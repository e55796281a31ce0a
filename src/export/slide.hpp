#pragma once

#include <optional>
#include <string>

#include "export/surfaces.hpp"
#include "study/readout.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {

struct SlideStyle {
    Point size{1280, 720};
    Language language = Language::English;
    Theme theme = Theme::Light;
    std::string title;  ///< By default, the algorithm's name.
    std::optional<Rect> view;
};

/// A session's present step as a slide: the canvas, the pseudocode, the variables and tables, and the sentence.
void paintSlide(Page& page, const Session& session, const SlideStyle& style);

/// The canvas alone, within an area of the page.
struct CanvasPicture {
    const Palette& palette;
    double scale;
    Rect extent;
    bool isBlank = false;  ///< With only the grid, the handles and the given shape: a question, not its answer.

    void paint(Page& page, const Rect& area, const Readout& readout) const;
};

/// Writes a slide as PNG or SVG, as the name says.
void exportSlide(const std::string& path, const Session& session, const SlideStyle& style);

}  // namespace pixelstep
