#include "io/outcome_picture.hpp"

#include <fmt/core.h>

#include "algorithms/line/bresenham.hpp"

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

TextPicture textPictureOf(const std::vector<PixelRun>& runs) {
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
    for (std::int64_t row = cells.y - 1; row >= 0; --row) {
        picture.rows += fmt::format("{:>{}} |", area.ymin + row * reduction, margin);
        for (const char cell : grid[row]) picture.rows += {' ', cell};
        picture.rows += '\n';
    }
    picture.rows += fmt::format("{:>{}} +{}\n", "", margin, std::string(2 * cells.x, '-'));
    picture.rows += fmt::format("{:>{}}   x = {} … {}\n", "", margin, area.xmin, area.xmax);
    return picture;
}

}  // namespace pixelstep
