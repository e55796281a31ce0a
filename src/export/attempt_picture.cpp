#include "export/attempt_picture.hpp"

#include "export/surfaces.hpp"
#include "study/check/judges.hpp"
#include "study/check/student_run.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

constexpr Point size{340, 280};
constexpr Rect canvas{26, 6, 334, 236};
constexpr Color ink = Color::hex(0x1b2330);
constexpr Color muted = Color::hex(0x59657c);
constexpr Color wrongInk = Color::hex(0xd6336c);
constexpr Color rightInk = Color::hex(0x14794a);

class Painter {
public:
    /// The right shape is all in view, and as much of a wrong one as leaves it a fair size.
    Painter(Page& page, const Rect& right, const Rect& given) : page_(page), shown_(right) {
        shown_.include(given.intersection(right.grown(std::max({right.size().x, right.size().y, 6.0}) / 2)));
        shown_ = shown_.grown(1.5);
        zoom_ = std::min({canvas.size().x / shown_.size().x, canvas.size().y / shown_.size().y, 28.0});
    }

    Vec2 placeOf(Vec2 p) const {
        const Vec2 offset = shown_.grown(1000).clamp(p) - shown_.center();
        return canvas.center() + zoom_ * Vec2{offset.x, -offset.y};
    }
    Rect cellOf(Point pixel) const {
        return Rect::around(placeOf(toVec2(pixel)), placeOf(toVec2(pixel))).grown(zoom_ * (zoom_ > 6 ? 0.45 : 0.5));
    }
    bool shows(Point pixel) const { return canvas.contains(placeOf(toVec2(pixel))); }

    void path(std::vector<Vec2> points, Color color, double width, bool closes = false) {
        if (closes && !points.empty()) points.push_back(points.front());
        for (Vec2& point : points) point = placeOf(point);
        if (points.size() > 1) page_.stroke(points, color, width);
    }

    void rulers() {
        double step = 1;
        for (int i = 0; step * zoom_ < 26; ++i) step *= i % 3 == 1 ? 2.5 : 2;
        const Color rule = Color::hex(0xe6e9f1);
        const Vec2 low = shown_.center() - 0.5 / zoom_ * canvas.size();
        for (int i = 0; i < 14; ++i) {
            const Vec2 value{step * (std::ceil(low.x / step) + i), step * (std::ceil(low.y / step) + i)};
            const Vec2 at = placeOf(value);
            const std::string x = formatNumber(value.x + 0.0);
            const std::string y = formatNumber(value.y + 0.0);
            if (at.x < canvas.xmax - 4)
                page_.stroke(std::array<Vec2, 2>{{{at.x, canvas.ymin}, {at.x, canvas.ymax}}}, rule, 1);
            if (at.x < canvas.xmax - 4) page_.text({at.x - page_.textWidth(x, 11) / 2, canvas.ymax + 2}, x, muted, 11);
            if (at.y > canvas.ymin)
                page_.stroke(std::array<Vec2, 2>{{{canvas.xmin, at.y}, {canvas.xmax, at.y}}}, rule, 1);
            if (at.y > canvas.ymin) page_.text({canvas.xmin - 3 - page_.textWidth(y, 11), at.y - 6}, y, muted, 11);
        }
    }

    void mark(const Mark& mark) {
        std::vector<Vec2> points = mark.points;
        if (mark.shape == Mark::Shape::Area)
            return page_.box(Rect::around(placeOf(points[0]), placeOf(points[2])), mark.color, 0);
        if (mark.shape == Mark::Shape::Ellipse) {
            points.clear();
            for (int i = 0; i <= 60; ++i)
                points.push_back(mark.points[0] + Vec2{mark.points[1].x * std::cos(i * 0.10472),
                                                       mark.points[1].y * std::sin(i * 0.10472)});
        }
        path(std::move(points), mark.role == Role::Ideal ? ink : muted, mark.role == Role::Frame ? 2 : 1);
    }

private:
    Page& page_;
    Rect shown_;
    double zoom_ = 1;
};

std::vector<Vec2> pointsOf(const Answer& answer) {
    std::vector<Vec2> points = answer.segment ? std::vector{answer.segment->from, answer.segment->to} : answer.polygon;
    for (const Answer::Pixel& pixel : answer.pixels) points.push_back(toVec2(pixel.at));
    return points;
}

void outlineBox(Page& page, const Rect& box) {
    std::vector<Vec2> corners = cornersOf(box);
    corners.push_back(corners.front());
    page.stroke(corners, rightInk, 1.2);
}

void paintKey(Page& page, const Attempt& attempt, bool isGeometry, const Texts& texts) {
    Vec2 at{canvas.xmin, canvas.ymax + 24};
    const auto entry = [&](const char* key, Color color, bool isHollow) {
        const Rect swatch = Rect::around(at + Vec2{0, 2}, at + Vec2{10, 12});
        isHollow ? outlineBox(page, swatch) : page.box(swatch, color, 2);
        page.text(at + Vec2{14, 0}, texts[key], muted, 13);
        at.x += 28 + page.textWidth(texts[key], 13);
    };
    entry("picture.given", isGeometry && attempt.failed() ? wrongInk : defaultPen, false);
    if (isGeometry && attempt.failed()) entry("picture.right", rightInk, false);
    if (!attempt.faults.extra.empty()) entry("picture.wrong", wrongInk, false);
    if (!attempt.faults.missing.empty()) entry("picture.missing", rightInk, true);
}

}  // namespace

std::string attemptSvg(const Attempt& attempt, const std::string& id, const Texts& texts, Typeface& typeface) {
    Marks shape;
    markGivenShape(attempt.input, shape);
    Rect right;
    Rect given;
    for (const Vec2 point : pointsOf(attempt.expected)) right.include(point);
    for (const Vec2 point : pointsOf(attempt.answer)) given.include(point);
    for (const Mark& mark : shape.all()) {
        const bool isRound = mark.shape == Mark::Shape::Ellipse;
        for (const Vec2 point :
             isRound ? std::vector{mark.points[0] - mark.points[1], mark.points[0] + mark.points[1]} : mark.points)
            right.include(point);
    }

    SvgPage page(typeface, size, id + "-");
    Painter painter(page, right, given);
    const bool isGeometry = attempt.input.algorithm().canvas == Algorithm::Canvas::Plane;
    painter.rulers();
    paintKey(page, attempt, isGeometry, texts);
    page.clipTo(canvas);
    const Pixels extra(attempt.faults.extra.begin(), attempt.faults.extra.end());
    for (const Point pixel : attempt.pixels()) {
        if (painter.shows(pixel)) page.box(painter.cellOf(pixel), extra.contains(pixel) ? wrongInk : defaultPen, 0);
    }
    for (const Point pixel : attempt.faults.missing) outlineBox(page, painter.cellOf(pixel));
    for (const Mark& mark : shape.all()) painter.mark(mark);
    if (isGeometry && attempt.failed()) painter.path(pointsOf(attempt.expected), rightInk, 5, true);
    if (isGeometry) painter.path(pointsOf(attempt.answer), attempt.failed() ? wrongInk : defaultPen, 2.5, true);
    return page.svg();
}

}  // namespace pixelstep
