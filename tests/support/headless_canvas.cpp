#include "support/headless_canvas.hpp"

#include <map>
#include <ostream>

#include "core/plane/hex_grid.hpp"
#include "export/typeface.hpp"
#include "study/key_wording.hpp"
#include "view/fitting.hpp"
#include "view/key_painter.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep::test {
namespace {

/// Measures text, and draws nothing.
class BlindSurface final : public Surface {
public:
    void stroke(std::span<const Vec2> /*path*/, Color /*color*/, double /*width*/) override {}
    void fill(std::span<const Vec2> /*convex*/, Color /*color*/) override {}
    void box(const Rect& /*area*/, Color /*color*/, double /*cornerRadius*/) override {}
    void disc(Vec2 /*center*/, double /*radius*/, Color /*color*/) override {}
    void text(Vec2 /*topLeft*/, std::string_view /*text*/, Color /*color*/, double /*height*/) override {}
    double textWidth(std::string_view text, double height) const override { return typeface_.width(text, height); }

private:
    Typeface typeface_;
};

Surface& surface() {
    static BlindSurface blind;
    return blind;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const CanvasSize& size) {
    return out << size.area.x << "x" << size.area.y << " at scale " << size.scale;
}

Viewport fittedView(const Readout& readout, const CanvasSize& size) {
    Viewport view;
    view.isHexagonal = isHexagonal(readout.trace->input);
    fitCanvas(view, Rect::around({0, 0}, size.area), readout.extent(), surface(), size.scale);
    return view;
}

std::vector<PlacedLabel> labelsOn(const Readout& readout, const Viewport& view, double scale) {
    MarkPainter painter({surface(), view, Palette::of(Theme::Light), scale});
    for (const auto& [handle, label] : readout.handles)
        painter.handle(handle.at, label, handle.at - view.center, false);
    painter.paint(readout.scene);
    return painter.finish();
}

std::vector<PlacedLabel> labelsOn(const Marks& marks, const Viewport& view, double scale) {
    MarkPainter painter({surface(), view, Palette::of(Theme::Light), scale});
    painter.paint(marks);
    return painter.finish();
}

double heightOfKey(const Readout& readout, double width) {
    const Key key = keyOf(readout);
    return KeyLayout(key, surface(), 1, width).height();
}

std::set<std::size_t> sampleSteps(const Trace& trace, std::size_t spread) {
    std::set<std::size_t> steps;
    std::map<std::uint32_t, std::size_t> lastOfLabel;
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        if (lastOfLabel.insert_or_assign(trace.steps[step].label, step).second) steps.insert(step);
    }
    for (const auto& [label, step] : lastOfLabel) steps.insert(step);
    for (std::size_t i = 1; i <= spread; ++i) steps.insert(i * trace.lastStep() / (spread + 1));
    return steps;
}

}  // namespace pixelstep::test
