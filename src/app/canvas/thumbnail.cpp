#include "app/canvas/thumbnail.hpp"

#include "app/canvas/canvas_shader.hpp"
#include "core/plane/hex_grid.hpp"
#include "core/showing/rendering.hpp"
#include "study/catalogue.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {
namespace {

bool isImage(const Algorithm& algorithm) {
    return algorithm.output == Algorithm::Output::Image;
}

/// A finished rendering is made finer than its example, which is coarse so that it can be stepped through.
Input inputFor(const Algorithm& algorithm, bool isFinished) {
    constexpr std::int64_t fineSide = 64;
    Input input = exampleInput(algorithm, algorithm.examples.front());
    if (!isFinished || algorithm.features.find<Rendering>() == nullptr) return input;
    const Point size = std::max<std::int64_t>(fineSide / input.point("size").y, 1) * input.point("size");
    return input.with({"size=" + std::to_string(size.x) + "x" + std::to_string(size.y)});
}

/// Algorithms for one job end alike, so most are caught in the act.
Session tellingMoment(const Algorithm& algorithm) {
    const Texts texts(Language::English);
    const std::string ofJob = texts.orElse("gallery.moment." + algorithm.job, isImage(algorithm) ? "100" : "66");
    const std::size_t percent = std::stoul(texts.orElse("gallery.moment." + algorithm.id, ofJob));

    Session session(inputFor(algorithm, percent == 100));
    const Trace& trace = session.trace();
    const std::size_t stops = trace.stopsThrough(trace.lastStep(), session.stepSize());
    session.seek(percent == 100 ? trace.lastStep() : trace.stop((percent * stops + 99) / 100, session.stepSize()));
    return session;
}

Rect boundsOf(const Mark& mark) {
    if (mark.shape == Mark::Shape::Ellipse)
        return Rect::around(mark.points[0] - mark.points[1], mark.points[0] + mark.points[1]);
    Rect bounds;
    for (const Vec2 point : mark.points) bounds.include(point);
    return bounds;
}

/// Without the room that only labels or other steps of the run need.
Framing snugFraming(const Readout& readout) {
    Framing framing = readout.extent();
    const PixelBox& pixels = readout.trace->pixels.bounds();
    if (isImage(readout.trace->input.algorithm()) || isHexagonal(readout.trace->input)) return framing;

    Rect drawn = pixels.empty() ? Rect() : Rect::around(toVec2(pixels.low()), toVec2(pixels.high()));
    for (const LabelledHandle& labelled : readout.handles) drawn.include(labelled.handle.at);
    for (const Mark& mark : readout.scene.all()) {
        if (mark.shape != Mark::Shape::Line && mark.shape != Mark::Shape::Text) drawn.include(boundsOf(mark));
    }
    static_cast<Rect&>(framing) = framing.intersection(drawn.grown(framing.hasCells ? 0.5 : 0));
    return framing;
}

}  // namespace

Thumbnail::Thumbnail(const Algorithm& algorithm)
    : readout_(tellingMoment(algorithm), Language::English), framing_(snugFraming(readout_)) {
    for (Mark& mark : readout_.scene.all()) mark.caption = {};
    // An image's border would show only in part.
    const PixelBox& pixels = readout_.trace->pixels.bounds();
    const Rect image = Rect::around(toVec2(pixels.low()), toVec2(pixels.high()));
    std::erase_if(readout_.scene.all(), [&](const Mark& mark) {
        return isImage(algorithm) && mark.shape == Mark::Shape::Path && boundsOf(mark).contains(image);
    });
}

void Thumbnail::draw(Ui& ui, const Rect& area) {
    const Trace& trace = *readout_.trace;
    Viewport view;
    view.screen = area;
    view.isHexagonal = isHexagonal(trace.input);
    view.fit(framing_, ui.px(8));
    // Under a grid, cells of unequal sizes would show.
    const bool hasGrid = framing_.hasCells && view.zoom.x >= ui.px(6);
    if (hasGrid) view.zoom.x = view.zoom.y = std::floor(view.zoom.x);

    const Clip clip(area);
    layer_.show(readout_.trace, readout_.step, view);
    ui.canvasShader.show(layer_.framebuffer(), layer_.shift(), view, {ui.palette(), hasGrid ? 1.0 : 0.0, ui.scale});

    MarkPainter painter({ui, view, ui.palette(), 0.62 * std::max(ui.scale, 1.0)});
    for (const LabelledHandle& labelled : readout_.handles) painter.handle(labelled.handle.at, "", {}, false);
    if (readout_.step != trace.lastStep()) {
        painter.outlinePixels(readout_.runsToOutline(readout_.stretchBegin, readout_.step), ui.palette().current,
                              ui.palette().currentFill);
    }
    painter.paint(readout_.scene);
    painter.finish();
}

}  // namespace pixelstep
