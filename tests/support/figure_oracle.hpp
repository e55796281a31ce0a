#pragma once

#include "core/describing/algorithm.hpp"
#include "core/plane/hex_grid.hpp"
#include "core/tracing/player.hpp"
#include "study/handles.hpp"
#include "view/viewport.hpp"

namespace pixelstep::test {

/// The box of a mark's shape. Endless lines and bare labels have none.
inline Rect boxOf(const Mark& mark, bool hasHexagons) {
    using Shape = Mark::Shape;
    Rect box;
    if (mark.points.empty() || mark.shape == Shape::Line || mark.shape == Shape::Text || mark.shape == Shape::Note)
        return box;
    const Vec2 first = mark.points.front();
    if (mark.shape == Shape::Ellipse) return Rect::around(first - mark.points[1], first + mark.points[1]);
    if (mark.shape == Shape::Cell) {
        const Vec2 center = hasHexagons ? hexCenter(first) : first;
        return Rect::around(center, center).grown(0.5);
    }
    for (const Vec2 point : mark.points) box.include(point);
    return box;
}

/// The box, in the plane, of what a run really draws: its handles, the cells of the finished picture, and the bounded
/// marks of steps spread over the run. The border of a rendering counts only if it stays empty.
inline Rect figureOf(const Trace& trace) {
    const bool hasHexagons = isHexagonal(trace.input);
    Rect figure;

    for (const Handle& handle : handlesOf(trace.input)) figure.include(handle.at);
    const std::vector<PixelRun> finished = trace.pixels.finalRuns();
    for (const PixelRun& run : finished) {
        for (const Point cell : {Point{run.x, run.y}, Point{run.x + (run.length - 1), run.y}}) {
            const Vec2 center = hasHexagons ? hexCenter(cell) : toVec2(cell);
            figure.include(Rect::around(center, center).grown(0.5));
        }
    }
    Player player(trace);
    const std::size_t gaps = std::clamp<std::size_t>(trace.lastStep(), 1, 20);
    for (std::size_t i = 0; i <= gaps; ++i) {
        const Scene scene = sceneAt(player.seek(i * trace.lastStep() / gaps));
        for (const Mark& mark : scene.all()) {
            if (mark.meaning != "picture" || finished.empty()) figure.include(boxOf(mark, hasHexagons));
        }
    }
    return figure;
}

/// How much of its screen the visible part of a figure spans, the fuller way.
inline double shareOfScreen(const Rect& figure, const Viewport& view) {
    const Rect seen = view.toScreen(figure).intersection(view.screen);
    return seen.empty() ? 0 : std::max(seen.size().x / view.screen.size().x, seen.size().y / view.screen.size().y);
}

}  // namespace pixelstep::test
