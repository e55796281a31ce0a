#include "cli/outcome_picture.hpp"

#include <fmt/core.h>

#include "algorithms/line/bresenham.hpp"
#include "core/plane/hex_grid.hpp"
#include "core/showing/draws_over.hpp"
#include "core/showing/rendering.hpp"

namespace pixelstep {
namespace {

std::vector<Segment> outlinesOf(const Result& result) {
    std::vector<Segment> outlines = result.segments.value_or(std::vector<Segment>());
    for (const std::vector<Vec2>& ring : result.polygons.value_or(Rings<Vec2>())) {
        for (std::size_t i = 0; i < ring.size(); ++i) outlines.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
    return outlines;
}

Point nearestPixel(Vec2 p) {
    return {roundToInt(p.x), roundToInt(p.y)};
}

char characterFor(const PixelRun& run) {
    const double brightness = (run.color.red() + run.color.green() + run.color.blue()) / (3 * 255.0);
    const double ink = run.coverage * (run.color == defaultPen ? 1 : 1 - brightness);
    return ".:+*#"[roundToInt(4 * ink)];
}

Framebuffer hexagonalPictureOf(const Outcome& outcome) {
    Rect extent;
    for (const PixelRun& run : outcome.pixels.runs()) {
        extent.include(Rect::around(hexCenter(Point{run.x, run.y}), hexCenter(Point{run.x + run.length - 1, run.y})));
    }
    if (extent.empty()) return pictureOf(outcome);
    Framebuffer cells(outcome.pixels.bounds(), white);
    outcome.pixels.drawOn(cells);

    extent = extent.grown(0.75);
    const double cellWidth = std::clamp(std::floor(2048 / std::max(extent.size().x, extent.size().y)), 1.0, 16.0);
    Framebuffer picture(roundToInt(cellWidth * extent.size().x), roundToInt(cellWidth * extent.size().y), white);
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            const Vec2 at = extent.low() + 1 / cellWidth * (toVec2(Point{x, y}) + Vec2{0.5, 0.5});
            const Point cell = nearestHexCell(hexCoordinates(at));
            if (cells.contains(cell.x, cell.y)) picture.plot(x, y, cells.at(cell.x, cell.y));
        }
    }
    return picture;
}

}  // namespace

Framebuffer pictureOf(const Outcome& outcome) {
    const std::vector<Segment> outlines = outlinesOf(outcome.result);
    PixelBox area = outcome.pixels.bounds();
    for (const Segment& outline : outlines)
        area.include(PixelBox::around(nearestPixel(outline.from), nearestPixel(outline.to)));

    Framebuffer picture(area.empty() ? PixelBox{0, 0, 0, 0} : area, white);
    outcome.pixels.drawOn(picture);
    SilentTracer<Framebuffer> pen(picture);
    for (const Segment& outline : outlines) {
        bresenhamLine({nearestPixel(outline.from), nearestPixel(outline.to)}, Tie::Step, pen);
    }
    return picture;
}

Framebuffer pictureOf(const Input& input, const Outcome& outcome) {
    const auto* drawsOver = input.algorithm().features.find<DrawsOver>();
    // A rendering has drawn its own outlines, and kept them within its size.
    if (drawsOver == nullptr && input.algorithm().features.find<Rendering>() == nullptr)
        return isHexagonal(input) ? hexagonalPictureOf(outcome) : pictureOf(outcome);
    Framebuffer picture =
        drawsOver != nullptr ? drawsOver->picture(input) : Framebuffer(outcome.pixels.bounds(), white);
    outcome.pixels.drawOn(picture);
    return picture;
}

TextPicture textPictureOf(const std::vector<PixelRun>& runs, bool isHexagonal, bool yIsDown) {
    constexpr std::int64_t mostCells = 48;
    PixelBox area;
    for (const PixelRun& run : runs) area.include(PixelBox{run.x, run.y, std::int64_t{run.x} + run.length - 1, run.y});
    if (area.empty()) return {};

    const std::int64_t reduction = std::max(area.size().x, area.size().y) / mostCells + 1;
    const Point cells{area.size().x / reduction + 1, area.size().y / reduction + 1};
    std::vector<std::string> grid(cells.y, std::string(cells.x, '.'));
    for (const PixelRun& run : runs) {
        const std::int64_t first = run.x - area.xmin;
        for (std::int64_t cell = first / reduction; cell <= (first + run.length - 1) / reduction; ++cell) {
            grid[(run.y - area.ymin) / reduction][cell] = characterFor(run);
        }
    }

    TextPicture picture{"", reduction};
    const std::size_t margin = std::max(std::to_string(area.ymin).size(), std::to_string(area.ymax).size());
    for (std::int64_t fromTop = 0; fromTop < cells.y; ++fromTop) {
        const std::int64_t row = yIsDown ? fromTop : cells.y - 1 - fromTop;
        picture.rows += fmt::format("{:>{}} |", area.ymin + row * reduction, margin);
        if (isHexagonal) picture.rows.append(row, ' ');
        for (const char cell : grid[row]) picture.rows += {' ', cell};
        picture.rows += '\n';
    }
    picture.rows += fmt::format("{:>{}} +{}\n", "", margin, std::string(2 * cells.x, '-'));
    picture.rows += fmt::format("{:>{}}   {} = {} … {}\n", "", margin, isHexagonal ? 'u' : 'x', area.xmin, area.xmax);
    return picture;
}

}  // namespace pixelstep
