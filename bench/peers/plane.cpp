// The same seeded shapes for each library, on 1024×1024 pixels of 32 bits.

#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_primitives.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_bin.h>
#include <cairo.h>
#include <gd.h>

#include <QImage>
#include <QPainter>
#include <opencv2/imgproc.hpp>
#include <random>

#include "algorithms/conic/midpoint_circle.hpp"
#include "algorithms/fill/aet.hpp"
#include "algorithms/line/bresenham.hpp"
#include "contest.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

constexpr int side = 1024;
constexpr int ink = 0x202020;
constexpr int paper = 0xffffff;

using Shape = std::vector<cv::Point>;

/// AGG is all templates, as we are, and both are quickest when wholly inlined.
template <class Draw>
[[gnu::flatten]] void drawEach(const Draw& draw, std::size_t shapes) {
    for (std::size_t i = 0; i < shapes; ++i) draw(i);
}

/// All peers but libgd, which keeps its own rows, draw in one buffer. It has our pitch, since the gap after each row
/// is worth much to a steep line.
struct Canvases {
    Framebuffer ours{side, side, white};
    SilentTracer<Framebuffer> tracer{ours, Color::hex(ink)};
    const int pitch = static_cast<int>(ours.pitch());
    cv::Mat buffer = cv::Mat(side, pitch, CV_32SC1).colRange(0, side);

    cv::Mat opencv{side, side, CV_8UC4, buffer.data, buffer.step};
    gdImagePtr gd = gdImageCreateTrueColor(side, side);
    cairo_t* cairo =
        cairo_create(cairo_image_surface_create_for_data(buffer.data, CAIRO_FORMAT_RGB24, side, side, 4 * pitch));
    agg::rasterizer_scanline_aa<> aggRasterizer;
    agg::scanline_bin aggScanline;
    QImage qtImage{buffer.data, side, side, 4 * static_cast<qsizetype>(pitch), QImage::Format_RGB32};
    QPainter qt{&qtImage};

    Canvases() {
        cv::setNumThreads(1);
        gdImageAlphaBlending(gd, 0);
        cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
        cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
        aggRasterizer.filling_rule(agg::fill_even_odd);
        aggRasterizer.gamma(agg::gamma_threshold(0.5));
    }

    /// `draw` takes the index of a shape.
    template <class Draw>
    Entrant entrant(const std::string& name, const Framebuffer& ground, const Draw& draw) {
        const auto each = [draw](std::size_t shapes) { drawEach(draw, shapes); };
        if (name == "ours")
            return {name, [this, &ground] { ours = ground; }, each, [this](int x, int y) { return ours.at(x, y); }};
        const auto row = [this, isGd = name == "libgd"](int y) { return isGd ? gd->tpixels[y] : buffer.ptr<int>(y); };
        const auto reset = [row, &ground] {
            for (int y = 0; y < side; ++y)
                std::transform(ground.row(y).begin(), ground.row(y).end(), row(y),
                               [](Color c) { return c == white ? paper : 0; });
        };
        return {name, reset, each, [row](int x, int y) { return Color::hex(row(y)[x] & paper); }};
    }
};

/// Make one for each shape. AGG writes bytes, so unless its state is local, it must read that again after every pixel,
/// and takes four times as long.
struct Agg {
    agg::rendering_buffer rows;
    agg::pixfmt_bgra32 pixels{rows};
    agg::renderer_base<agg::pixfmt_bgra32> base{pixels};
    agg::renderer_primitives<decltype(base)> pen{base};

    explicit Agg(const Canvases& c) : rows(c.buffer.data, side, side, 4 * c.pitch) {
        pen.line_color(agg::rgb8_packed(ink));
    }
};

const cv::Scalar opencvInk(0x20, 0x20, 0x20, 255);
const Framebuffer blank(side, side, white);

std::vector<Shape> randomShapes(std::size_t count, std::size_t points, std::mt19937& random) {
    std::vector<Shape> shapes(count, Shape(points));
    for (Shape& shape : shapes) {
        for (cv::Point& point : shape) point = {static_cast<int>(random() % side), static_cast<int>(random() % side)};
    }
    return shapes;
}

/// Returns a function that enters a library, given how it draws one shape.
auto entering(Canvases& c, Contest& contest, const std::vector<Shape>& shapes) {
    return [&](const char* name, auto drawOne) {
        contest.entrants.push_back(c.entrant(name, blank, [&shapes, drawOne](std::size_t i) { drawOne(shapes[i]); }));
    };
}

void useQtPen(QPainter& qt, bool fills) {
    if (fills == (qt.pen().style() == Qt::NoPen)) return;
    qt.setPen(fills ? QPen(Qt::NoPen) : QPen(QColor(ink), 0));
    qt.setBrush(fills ? QBrush(QColor(ink)) : QBrush());
}

Contest lines(Canvases& c, const std::vector<Shape>& pairs) {
    Contest contest{"lines", "lines", 1.3, Contest::Likeness::Shape, {side, side}, pairs.size()};
    const auto enter = entering(c, contest, pairs);
    enter("ours", [&c](const Shape& p) { bresenhamLine({{p[0].x, p[0].y}, {p[1].x, p[1].y}}, Tie::Step, c.tracer); });
    enter("OpenCV", [&c](const Shape& p) { cv::line(c.opencv, p[0], p[1], opencvInk); });
    enter("libgd", [&c](const Shape& p) { gdImageLine(c.gd, p[0].x, p[0].y, p[1].x, p[1].y, ink); });
    enter("AGG",
          [&c](const Shape& p) { Agg(c).pen.line(256 * p[0].x, 256 * p[0].y, 256 * p[1].x, 256 * p[1].y, true); });
    enter("Qt", [&c](const Shape& p) {
        useQtPen(c.qt, false);
        c.qt.drawLine(p[0].x, p[0].y, p[1].x, p[1].y);
    });
    return contest;
}

Contest circles(Canvases& c, const std::vector<Shape>& pairs) {
    Contest contest{"circles", "circles", 1.5, Contest::Likeness::Shape, {side, side}, pairs.size()};
    const auto enter = entering(c, contest, pairs);
    static constexpr auto radius = [](const Shape& p) { return p[1].x % 256 + 1; };
    enter("ours", [&c](const Shape& p) { midpointCircle({p[0].x, p[0].y}, radius(p), c.tracer); });
    enter("OpenCV", [&c](const Shape& p) { cv::circle(c.opencv, p[0], radius(p), opencvInk); });
    enter("libgd", [&c](const Shape& p) { gdImageEllipse(c.gd, p[0].x, p[0].y, 2 * radius(p), 2 * radius(p), ink); });
    enter("AGG", [&c](const Shape& p) { Agg(c).pen.ellipse(p[0].x, p[0].y, radius(p), radius(p)); });
    enter("Qt", [&c](const Shape& p) {
        useQtPen(c.qt, false);
        c.qt.drawEllipse(QPoint(p[0].x, p[0].y), radius(p), radius(p));
    });
    return contest;
}

Contest polygons(Canvases& c, const std::vector<Shape>& shapes) {
    Contest contest{"polygons", "polygons", 1.7, Contest::Likeness::Shape, {side, side}, shapes.size()};
    const auto enter = entering(c, contest, shapes);
    enter("ours", [&c](const Shape& polygon) {
        Rings<Point> rings(1);
        for (const cv::Point p : polygon) rings[0].push_back({p.x, p.y});
        aetFill(rings, FillRule::EvenOdd, Paint{}, c.tracer);
    });
    enter("OpenCV", [&c](const Shape& polygon) { cv::fillPoly(c.opencv, polygon, opencvInk); });
    enter("libgd", [&c](const Shape& polygon) {
        std::vector<gdPoint> points;
        for (const cv::Point p : polygon) points.push_back({p.x, p.y});
        gdImageFilledPolygon(c.gd, points.data(), static_cast<int>(points.size()), ink);
    });
    // These three put a pixel's centre at the halves.
    enter("Cairo", [&c](const Shape& polygon) {
        for (const cv::Point p : polygon) cairo_line_to(c.cairo, p.x + 0.5, p.y + 0.5);
        cairo_fill(c.cairo);
    });
    enter("AGG", [&c](const Shape& polygon) {
        c.aggRasterizer.move_to_d(polygon.back().x + 0.5, polygon.back().y + 0.5);
        for (const cv::Point p : polygon) c.aggRasterizer.line_to_d(p.x + 0.5, p.y + 0.5);
        Agg target(c);
        agg::render_scanlines_bin_solid(c.aggRasterizer, c.aggScanline, target.base, agg::rgb8_packed(ink));
    });
    enter("Qt", [&c](const Shape& polygon) {
        QPolygonF points;
        for (const cv::Point p : polygon) points.append({p.x + 0.5, p.y + 0.5});
        useQtPen(c.qt, true);
        c.qt.drawPolygon(points, Qt::OddEvenFill);
    });
    return contest;
}

/// A maze with corridors seven pixels wide: each cell is open to the left or below.
Framebuffer mazeOf(std::mt19937& random) {
    Framebuffer maze(side, side, white);
    for (int y = 8; y < side; y += 8) {
        for (int x = 8; x < side; x += 8) {
            const bool isLevel = random() % 2 == 0;
            for (int i = 0; i <= 8; ++i) maze.plot(isLevel ? x + i : x, isLevel ? y : y + i, black);
        }
    }
    return maze;
}

Contest flood(Canvases& c, const Framebuffer& maze) {
    Input input(findAlgorithm("seed.scanline"));
    // Like the peers, it fills the very picture that it reads.
    input.edit("image") = {{}, {}, "maze", std::shared_ptr<const void>(std::shared_ptr<void>(), &c.ours)};
    Contest contest{"flood", "maze", 1.2, Contest::Likeness::Exact, {side, side}, 1};
    contest.entrants = {c.entrant("ours", maze, [&c, input](std::size_t) { draw(input, c.ours, Color::hex(ink)); }),
                        // OpenCV fills no four-channel image, so here its pixels are 32-bit integers.
                        c.entrant("OpenCV", maze,
                                  [&c](std::size_t) {
                                      cv::floodFill(c.buffer, {1, 1}, ink);
                                  }),
                        c.entrant("libgd", maze, [&c](std::size_t) { gdImageFill(c.gd, 1, 1, ink); })};
    return contest;
}

}  // namespace

std::vector<Contest> planeContests() {
    static Canvases canvases;
    static std::mt19937 random(1);
    static const std::vector<Shape> pairs = randomShapes(20'000, 2, random);
    static const std::vector<Shape> twentyGons = randomShapes(300, 20, random);
    static const Framebuffer maze = mazeOf(random);
    return {lines(canvases, pairs), circles(canvases, pairs), polygons(canvases, twentyGons), flood(canvases, maze)};
}

}  // namespace pixelstep
