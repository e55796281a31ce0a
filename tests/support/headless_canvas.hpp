#pragma once

#include <set>

#include "study/readout.hpp"
#include "view/placed_label.hpp"
#include "view/viewport.hpp"

namespace pixelstep::test {

/// The room that a canvas and its rulers have, and the interface's scale.
struct CanvasSize {
    Vec2 area;
    double scale = 1;
};
std::ostream& operator<<(std::ostream& out, const CanvasSize& size);

Viewport fittedView(const Readout& readout, const CanvasSize& size);

/// The labels that a canvas, or a figure, draws with the real fonts' widths.
std::vector<PlacedLabel> labelsOn(const Readout& readout, const Viewport& view, double scale);
std::vector<PlacedLabel> labelsOn(const Marks& marks, const Viewport& view, double scale);

double heightOfKey(const Readout& readout, double width);

/// The first and last step with each label, and `spread` more at even distances.
std::set<std::size_t> sampleSteps(const Trace& trace, std::size_t spread = 0);

}  // namespace pixelstep::test
