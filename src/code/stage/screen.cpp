#include "code/stage/screen.hpp"

#include "code/problem.hpp"
#include "code/stage/shapes.hpp"

namespace pixelstep::code {
namespace {

/// What keeping a figure costs, in pixels, so that an endless loop of empty ones meets the limit too.
constexpr std::int64_t figureCharge = 16;

}  // namespace

struct Screen::State {
    explicit State(PixelLog& pixels) : log(pixels), sheet({0, 0, 639, 479}, &pixels) {}

    /// Keeps a figure, with the pixels that `draw` gives it.
    template <class Draw>
    void add(Figure figure, Draw draw) {
        sheet.charge(figureCharge + static_cast<std::int64_t>(figure.text.size()));
        figure.firstRun = log.runCount();
        figure.endRun = figure.firstRun;
        figures.push_back(std::move(figure));
        draw();
        figures.back().endRun = log.runCount();
    }

    PixelLog& log;
    Sheet sheet;
    bool yIsUp = false;
    Color background = black;
    std::vector<Figure> figures;
    std::vector<Vec2> vertices;
    std::shared_ptr<const Underlay> underlay;
};

Screen::Screen(PixelLog& log) : state_(std::make_unique<State>(log)) {}

Screen::~Screen() = default;

void Screen::open(PixelBox window, bool yIsUp, Color background) {
    if (!window.empty()) state_->sheet.moveWindow(window);
    state_->yIsUp = yIsUp;
    state_->background = background;
}

void Screen::clear(Color background) {
    state_->sheet.erase();
    state_->background = background;
}

void Screen::layUnder(std::shared_ptr<const Underlay> underlay) {
    state_->underlay = std::move(underlay);
}

bool Screen::hasUnderlay() const {
    return state_->underlay != nullptr;
}

void Screen::plot(Point pixel, Color color) {
    if (PixelLog::area().contains(pixel)) state_->sheet.plot(pixel.x, pixel.y, color);
}

void Screen::noteVertex(Vec2 position) {
    constexpr std::size_t most = 100'000;
    if (state_->vertices.size() < most && std::isfinite(position.x + position.y)) state_->vertices.push_back(position);
}

Color Screen::colorAt(Point pixel) const {
    const Color color = state_->sheet.at(pixel);
    if (color != transparent) return color;
    if (!state_->underlay) return state_->background;
    const auto& [area, colors, beyond] = *state_->underlay;
    return area.contains(pixel) ? colors[(pixel.y - area.ymin) * (area.size().x + 1) + pixel.x - area.xmin] : beyond;
}

void Screen::segment(Vec2 from, Vec2 to, Color color, bool withLastPixel) {
    state_->add({Figure::Kind::Segment, {from, to}, color}, [&] {
        drawSegment(state_->sheet, {from, to}, {color, withLastPixel});
    });
}

void Screen::stippled(Vec2 from, Vec2 to, Color color, std::uint16_t pattern, int repeat) {
    const Stroke stroke{color, true, pattern, std::max(repeat, 1)};
    state_->add({Figure::Kind::Segment, {from, to}, color}, [&] { drawSegment(state_->sheet, {from, to}, stroke); });
}

void Screen::outline(std::span<const Vec2> ring, Color color) {
    state_->add({Figure::Kind::Outline, {ring.begin(), ring.end()}, color}, [&] {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            drawSegment(state_->sheet, {ring[i], ring[(i + 1) % ring.size()]}, {color});
        }
    });
}

void Screen::area(std::span<const Vec2> ring, Color color) {
    state_->add({Figure::Kind::Area, {ring.begin(), ring.end()}, color}, [&] { drawArea(state_->sheet, ring, color); });
}

void Screen::box(PixelBox pixels, Color color) {
    pixels = pixels.intersection(PixelLog::area());
    if (pixels.empty()) return;
    const Vec2 low = toVec2(pixels.low());
    const Vec2 high = toVec2(pixels.high());
    state_->add({Figure::Kind::Area, {low, {high.x, low.y}, high, {low.x, high.y}}, color},
                [&] { drawBox(state_->sheet, pixels, color); });
}

void Screen::ellipse(Vec2 center, Vec2 radii, Color color, double fromDegrees, double toDegrees) {
    state_->add({Figure::Kind::Ellipse, {center, radii}, color}, [&] {
        if (yIsUp()) return drawEllipse(state_->sheet, center, radii, color, fromDegrees, toDegrees);
        drawEllipse(state_->sheet, center, radii, color, -toDegrees, -fromDegrees);
    });
}

void Screen::disc(Vec2 center, Vec2 radii, Color color) {
    state_->add({Figure::Kind::Disc, {center, radii}, color}, [&] { drawDisc(state_->sheet, center, radii, color); });
}

// The scan-line seed fill. It remembers the spans that it has filled, and so crosses pixels of its own colour.
void Screen::flood(Point seed, Color color, Color edge, bool edgeIsBoundary) {
    const PixelBox bounds = window();
    if (!bounds.contains(seed)) return;
    const Point size = bounds.size() + Point{1, 1};
    state_->sheet.charge(size.x * size.y / 512);
    if (size.x * size.y > limits::pixelsWritten * 8) fail("limit.pixels", {std::to_string(limits::pixelsWritten)});

    std::vector<bool> filled(size.x * size.y);
    const auto index = [&](Point p) { return (p.y - bounds.ymin) * size.x + (p.x - bounds.xmin); };
    const auto isOpen = [&](Point p) {
        return bounds.contains(p) && !filled[index(p)] && (colorAt(p) == edge) != edgeIsBoundary;
    };
    state_->add({Figure::Kind::Flood, {toVec2(seed)}, color}, [&] {
        for (std::vector<Point> seeds{seed}; !seeds.empty();) {
            Point left = seeds.back();
            seeds.pop_back();
            if (!isOpen(left)) continue;
            Point end = left;
            while (isOpen({left.x - 1, left.y})) --left.x;
            while (isOpen(end)) ++end.x;
            std::fill_n(filled.begin() + index(left), end.x - left.x, true);
            state_->sheet.span(left.y, left.x, end.x, color);
            for (const std::int64_t y : {left.y - 1, left.y + 1}) {
                for (std::int64_t x = left.x; x < end.x; ++x) {
                    if (isOpen({x, y}) && (x + 1 == end.x || !isOpen({x + 1, y}))) seeds.push_back({x, y});
                }
            }
        }
    });
}

void Screen::label(Vec2 at, std::string text, Color color) {
    state_->add({Figure::Kind::Label, {at}, color, std::move(text)}, [] {});
}

PixelBox Screen::window() const {
    return state_->sheet.area();
}

bool Screen::yIsUp() const {
    return state_->yIsUp;
}

Color Screen::background() const {
    return state_->background;
}

const std::vector<Screen::Figure>& Screen::figures() const {
    return state_->figures;
}

const std::vector<Vec2>& Screen::vertices() const {
    return state_->vertices;
}

const PixelLog& Screen::log() const {
    return state_->log;
}

}  // namespace pixelstep::code
