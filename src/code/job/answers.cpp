#include "code/job/answers.hpp"

#include <algorithm>
#include <utility>

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code {
namespace {

using Figure = Screen::Figure;

bool isNear(Vec2 a, Vec2 b) {
    return std::abs(a.x - b.x) <= 1 && std::abs(a.y - b.y) <= 1;
}

void addFigure(const Figure& figure, Channel channel, std::vector<Vec2>& points) {
    const bool isRound = figure.kind == Figure::Kind::Disc || figure.kind == Figure::Kind::Ellipse;
    if ((channel == Channel::Corners || channel == Channel::Sides) && figure.kind == Figure::Kind::Segment)
        points.insert(points.end(), figure.points.begin(), figure.points.end());
    const bool isPolygon = figure.kind == Figure::Kind::Area || figure.kind == Figure::Kind::Outline;
    for (std::size_t at = 0; channel == Channel::Sides && isPolygon && at < figure.points.size(); ++at)
        points.insert(points.end(), {figure.points[at], figure.points[(at + 1) % figure.points.size()]});
    if (channel == Channel::Boxes && isPolygon && figure.points.size() == 4)
        points.insert(points.end(), {figure.points[0], figure.points[2]});
    if (channel != Channel::Blocks) return;
    if (isRound) points.push_back(figure.points[0]);
    if (isPolygon && figure.points.size() == 4) points.push_back(0.5 * (figure.points[0] + figure.points[2]));
}

// A clipper that changes its arguments returns only whether it accepts the line.
std::vector<Vec2> returnedPoints(const Stage& stage, AnswerReader::Cursor& cursor) {
    std::vector<Vec2> points;
    for (; cursor.answers < stage.answer.size(); ++cursor.answers) {
        const std::vector<double>& numbers = stage.answer[cursor.answers];
        const std::size_t flags = numbers.size() == 1 || numbers.size() == 5 ? 1 : 0;
        cursor.isRejected = cursor.isRejected || (flags == 1 && numbers[0] == 0);
        for (std::size_t at = flags; at + 1 < numbers.size() && !cursor.isRejected; at += 2)
            points.push_back({numbers[at], numbers[at + 1]});
    }
    return points;
}

std::vector<Vec2> returnedColumns(const Stage& stage, AnswerReader::Cursor& cursor) {
    std::vector<double> numbers;
    for (; cursor.answers < stage.answer.size(); ++cursor.answers)
        numbers.insert(numbers.end(), stage.answer[cursor.answers].begin(), stage.answer[cursor.answers].end());
    std::vector<Vec2> points;
    for (std::size_t at = 0; at < numbers.size() / 2; ++at)
        points.push_back({numbers[at], numbers[at + numbers.size() / 2]});
    return points;
}

/// Each finished line gives its last numbers, in twos, since a prompt or a label may come before them.
std::vector<Vec2> printedPoints(const Stage& stage, AnswerReader::Cursor& cursor) {
    const std::string& text = stage.console.printed();
    std::vector<Vec2> points;
    for (std::size_t end = 0; (end = text.find('\n', cursor.printed)) != std::string::npos; cursor.printed = end + 1) {
        std::vector<double> numbers;
        for (const std::string_view word :
             split(std::string_view(text).substr(cursor.printed, end - cursor.printed), " \t,;:=()[]{}")) {
            if (const std::optional<double> number = parseNumber(word)) numbers.push_back(*number);
        }
        for (std::size_t at = numbers.size() % 2; at < numbers.size(); at += 2)
            points.push_back({numbers[at], numbers[at + 1]});
    }
    return points;
}

std::vector<Vec2> endsOfStrokes(const std::vector<Vec2>& pixels) {
    std::vector<Vec2> ends;
    for (std::size_t at = 0; at < pixels.size(); ++at) {
        if (at == 0 || pixels[at] == pixels[at - 1] || !isNear(pixels[at], pixels[at - 1]))
            ends.resize(ends.size() + 2, pixels[at]);
        ends.back() = pixels[at];
    }
    return ends;
}

/// Adds a segment to an outline that it meets at either end, and says whether it does.
bool extend(std::vector<Vec2>& outline, Vec2 from, Vec2 to, double reach) {
    const auto meets = [&](Vec2 a, Vec2 b) { return length(a - b) <= reach; };
    if (outline.size() == 2 && !meets(outline[1], from) && !meets(outline[1], to) &&
        (meets(outline[0], from) || meets(outline[0], to)))
        std::swap(outline[0], outline[1]);
    if (!meets(outline.back(), from) && !meets(outline.back(), to)) return false;
    outline.push_back(meets(outline.back(), from) ? to : from);
    return true;
}

Point rounded(Vec2 point) {
    const auto whole = [](double value) {
        return std::abs(value) < 2e9 ? static_cast<std::int64_t>(std::floor(value + 0.5)) : 0;
    };
    return {whole(point.x), whole(point.y)};
}

}  // namespace

Vec2 Placement::toJob(Vec2 drawn) const {
    const Vec2 offset = drawn - origin;
    // A scale that was measured on floats is not exact.
    const auto unscaled = [&](double length) { return scale == 1 ? length : std::round(length / scale * 1000) / 1000; };
    return {unscaled(offset.x), unscaled(flipsY ? -offset.y : offset.y) + 0.0};
}

bool Binding::returnsAnswer() const {
    return plan->channel == Channel::Returned || plan->channel == Channel::Columns;
}

std::vector<Vec2> newPoints(const Stage& stage, Channel channel, AnswerReader::Cursor& cursor) {
    if (channel == Channel::Returned) return returnedPoints(stage, cursor);
    if (channel == Channel::Columns) return returnedColumns(stage, cursor);
    if (channel == Channel::Printed) return printedPoints(stage, cursor);
    if (const std::vector<Vec2>& all = stage.screen.vertices(); channel == Channel::Vertices)
        return {all.begin() + static_cast<std::ptrdiff_t>(std::exchange(cursor.vertices, all.size())), all.end()};
    std::vector<Vec2> points;
    const std::vector<PixelRun>& runs = stage.screen.log().runs();
    const auto readRunsUpTo = [&](std::size_t end, bool isWanted) {
        for (; cursor.runs < std::min(end, runs.size()); ++cursor.runs) {
            const PixelRun& run = runs[cursor.runs];
            for (int offset = 0; isWanted && run.color != transparent && offset < run.length; ++offset)
                points.push_back(toVec2(Point{run.x + offset, run.y}));
        }
    };
    const bool wantsPlots = channel == Channel::Plots || channel == Channel::Spans || channel == Channel::Strokes;
    for (const std::vector<Figure>& figures = stage.screen.figures(); cursor.figures < figures.size();
         ++cursor.figures) {
        const Figure& figure = figures[cursor.figures];
        readRunsUpTo(figure.firstRun, wantsPlots);
        readRunsUpTo(figure.endRun, channel == Channel::Spans && figure.kind == Figure::Kind::Segment &&
                                        figure.points[0].y == figure.points[1].y);
        addFigure(figure, channel, points);
    }
    readRunsUpTo(runs.size(), wantsPlots);
    return channel == Channel::Strokes ? endsOfStrokes(points) : points;
}

bool isWholeLine(const Segment& segment, const Input& input) {
    const Vec2 from = input.vec2("from");
    const Vec2 to = input.vec2("to");
    return (isNear(segment.from, from) && isNear(segment.to, to)) ||
           (isNear(segment.from, to) && isNear(segment.to, from));
}

std::vector<Segment> segmentsBeside(const std::vector<Vec2>& ends, const Input& input) {
    const Rect window = input.window("window");
    const auto isCorner = [&](Vec2 p) {
        return (p.x == window.xmin || p.x == window.xmax) && (p.y == window.ymin || p.y == window.ymax);
    };
    std::vector<Segment> segments;
    for (std::size_t at = 0; at + 1 < ends.size(); at += 2) {
        const bool isBorder = isCorner(ends[at]) && isCorner(ends[at + 1]) &&
                              (ends[at].x == ends[at + 1].x || ends[at].y == ends[at + 1].y);
        if (!isBorder) segments.push_back({ends[at], ends[at + 1]});
    }
    return segments;
}

std::optional<Segment> clippedLine(const std::vector<Vec2>& points, const Binding::Plan& plan,
                                   const Placement& placement, const Input& input) {
    std::vector<Vec2> ends;
    if (plan.channel == Channel::Returned || plan.channel == Channel::Columns) {
        // Nanjing's functions reject a line with [[0, 0], [0, 0]] or [[-1, -1], [-1, -1]].
        const bool isMark =
            points.size() >= 2 && points[0] == points[1] && (points[0] == Vec2{0, 0} || points[0] == Vec2{-1, -1});
        return points.size() < 2 || isMark ? std::nullopt : std::optional(Segment{points[0], points[1]});
    }
    for (std::size_t at = plan.leading; at + plan.trailing.size() < points.size(); ++at)
        ends.push_back(placement.toJob(points[at]));
    if (ends.size() % 2 == 1) ends.erase(ends.begin());
    std::vector<Segment> segments = segmentsBeside(ends, input);
    std::size_t unclipped = plan.unclipped;
    std::erase_if(segments, [&](const Segment& segment) {
        return isWholeLine(segment, input) && unclipped > 0 && unclipped-- > 0;
    });
    return segments.empty() ? std::nullopt : std::optional(segments.back());
}

Rings<Vec2> outlinesIn(const std::vector<Vec2>& points, const Binding& binding) {
    const Binding::Plan& plan = *binding.plan;
    const double reach = plan.channel == Channel::Strokes ? 1.5 : 1e-6;
    Rings<Vec2> outlines;
    bool isOpen = false;
    for (std::size_t at = plan.leading; at + 1 + plan.trailing.size() < points.size(); at += 2) {
        const Vec2 from = binding.placement.toJob(points[at]);
        const Vec2 to = binding.placement.toJob(points[at + 1]);
        if (from == to && !outlines.empty()) continue;
        if (!isOpen || !extend(outlines.back(), from, to, reach)) outlines.push_back({from, to});
        std::vector<Vec2>& outline = outlines.back();
        const bool closes = outline.size() > 2 && length(outline.back() - outline.front()) <= reach;
        if (closes) outline.pop_back();
        isOpen = !closes && binding.pointCount != 2;
    }
    return outlines;
}

bool isGivenPolygon(const std::vector<Vec2>& outline, const Binding& binding, const Input& input) {
    const std::vector<Vec2> given = input.points("polygon");
    return outline.size() == (binding.pointCount > 0 ? binding.pointCount : given.size()) &&
           std::all_of(outline.begin(), outline.end(), [&](Vec2 vertex) {
               return std::any_of(given.begin(), given.end(), [&](Vec2 other) { return isNear(vertex, other); });
           });
}

bool isWindowBorder(const std::vector<Vec2>& outline, const Input& input) {
    if (!input.has("window")) return false;
    const Rect window = input.window("window");
    return std::all_of(outline.begin(), outline.end(), [&](Vec2 p) {
        return (p.x == window.xmin || p.x == window.xmax) && (p.y == window.ymin || p.y == window.ymax);
    });
}

std::vector<Vec2> answeredPolygon(const std::vector<Vec2>& points, const Binding& binding, const Input& input) {
    const Binding::Plan& plan = *binding.plan;
    if (!carriesSegments(plan.channel)) {
        // A transform may show the points that it was given first.
        const std::size_t count = binding.pointCount > 0 ? binding.pointCount : input.points("polygon").size();
        const bool isShown = binding.job->isTransform() && !binding.returnsAnswer() && points.size() > count;
        return {points.end() - static_cast<std::ptrdiff_t>(isShown ? count : points.size()), points.end()};
    }
    Rings<Vec2> outlines = outlinesIn(points, binding);
    std::size_t unclipped = plan.unclipped;
    std::size_t borders = plan.borders;
    std::erase_if(outlines, [&](const std::vector<Vec2>& outline) {
        return (unclipped > 0 && isGivenPolygon(outline, binding, input) && unclipped-- > 0) ||
               (borders > 0 && isWindowBorder(outline, input) && borders-- > 0);
    });
    return outlines.empty() ? std::vector<Vec2>() : outlines.back();
}

AnswerReader::AnswerReader(const Binding& binding, const Input& input, const Stage& stage)
    : binding_(binding), input_(input), stage_(stage) {}

std::vector<Point> AnswerReader::newPixels() {
    std::vector<Point> pixels;
    const Binding::Plan& plan = *binding_.plan;
    if (input_.algorithm().canvas == Algorithm::Canvas::Plane) return pixels;
    for (const Vec2 point : newPoints(stage_, plan.channel, cursor_)) {
        if (++pointsRead_ <= plan.leading) continue;
        const bool isTrailing = trailingRead_ < plan.trailing.size() && plan.trailing[trailingRead_] == point;
        trailingRead_ = isTrailing ? trailingRead_ + 1 : 0;
        if (isTrailing) continue;
        const Point pixel =
            rounded(binding_.placement.toJob(point) + (plan.isAboutCenter ? input_.vec2("center") : Vec2{}));
        // Segments that join pixels have each end twice.
        if (plan.channel != Channel::Corners || last_ != pixel) pixels.push_back(pixel);
        last_ = pixel;
    }
    return pixels;
}

Result AnswerReader::result() const {
    Result result;
    if (input_.algorithm().canvas != Algorithm::Canvas::Plane) return result;
    const auto isFar = [](Vec2 p) { return !(length(p) <= pixelstep::limits::coordinate); };
    constexpr Vec2 farthest{pixelstep::limits::coordinate, 0};
    Cursor cursor;
    if (binding_.job->answersWithPolygon()) {
        std::vector<Vec2> polygon =
            answeredPolygon(newPoints(stage_, binding_.plan->channel, cursor), binding_, input_);
        std::replace_if(polygon.begin(), polygon.end(), isFar, farthest);
        result.polygons = polygon.empty() ? Rings<Vec2>() : Rings<Vec2>{polygon};
        return result;
    }
    result.segments.emplace();
    const std::optional<Segment> line =
        clippedLine(newPoints(stage_, binding_.plan->channel, cursor), *binding_.plan, binding_.placement, input_);
    if (line) result.segments->push_back(isFar(line->from) || isFar(line->to) ? Segment{farthest, farthest} : *line);
    return result;
}

}  // namespace pixelstep::code
