#include <benchmark/benchmark.h>

#include <random>

#include "board/editor.hpp"

namespace pixelstep {
namespace {

/// Equal numbers of lines, polylines, polygons (half of them filled), circles, ellipses, Bézier curves and
/// B-splines, each within a box of 200×200.
Drawing crowdedDrawing() {
    std::mt19937 random(1);
    const auto below = [&](unsigned limit) { return static_cast<double>(random() % limit); };
    Drawing drawing{{1000, 1000}, {}};
    for (int i = 0; i < 2000; ++i) {
        const auto kind = static_cast<Shape::Kind>(i % 7);
        const Vec2 corner{below(800), below(800)};
        std::vector<Vec2> points(hasFixedPoints(kind) ? 2 : 5);
        for (Vec2& point : points) point = corner + Vec2{below(200), below(200)};
        Shape shape = kind == Shape::Kind::Ellipse ? ellipseInBox(points[0], points[1]) : makeShape(kind, points);
        shape.id = std::to_string(i);
        if (kind == Shape::Kind::Polygon && i % 2 == 0) shape.fill = {"fill.aet", defaultPen};
        drawing.shapes.push_back(std::make_shared<Shape>(shape));
    }
    return drawing;
}

/// One frame of dragging a shape: the edit, and all 2,000 shapes drawn again.
void boardRedraw(benchmark::State& state) {
    Editor editor(crowdedDrawing());
    editor.select({"1000"});
    editor.beginGesture();
    for (double dx = 1; state.KeepRunning(); dx = 3 - dx) editor.transform({{}, 0, 1, {dx, 0}});
}
BENCHMARK(boardRedraw)->Unit(benchmark::kMillisecond);

/// The first picture, before any curve's pixels are known.
void boardFirstDraw(benchmark::State& state) {
    const Drawing drawing = crowdedDrawing();
    while (state.KeepRunning()) benchmark::DoNotOptimize(Renderer().render(drawing));
}
BENCHMARK(boardFirstDraw)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pixelstep
