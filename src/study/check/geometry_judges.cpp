#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

/// An end that is cut to a whole number moves by up to a pixel, and 5.99999 is 6.
constexpr double aPixel = 1.001;

double apart(Vec2 a, Vec2 b) {
    return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y));
}

Vec2 nearestOnOutline(Vec2 point, const std::vector<Vec2>& outline, bool isClosed = true) {
    Vec2 nearest = outline.front();
    for (std::size_t i = 0; i + (isClosed ? 0 : 1) < outline.size(); ++i) {
        const Vec2 other = Segment{outline[i], outline[(i + 1) % outline.size()]}.nearestTo(point);
        if (length(other - point) < length(nearest - point)) nearest = other;
    }
    return nearest;
}

double distanceToOutline(Vec2 point, const std::vector<Vec2>& outline, bool isClosed = true) {
    return outline.empty() ? HUGE_VAL : length(nearestOnOutline(point, outline, isClosed) - point);
}

std::size_t indexOfNearest(Vec2 point, const std::vector<Vec2>& points) {
    return std::min_element(points.begin(), points.end(),
                            [&](Vec2 a, Vec2 b) { return dot(a - point, a - point) < dot(b - point, b - point); }) -
           points.begin();
}

void noteWrong(Attempt& attempt, Vec2 given, Vec2 right) {
    attempt.isBodyWrong = true;
    if (length(given - right) < attempt.error) return;
    attempt.error = length(given - right);
    attempt.worst = {given, right};
}

/// A crossing that is worked out from a rounded one may slide along its border, but stays beside the line.
bool isFairEnd(Vec2 given, Vec2 right, const Input& input) {
    const Rect window = input.window("window");
    const Segment line{input.vec2("from"), input.vec2("to")};
    const bool isOnSameBorder = (given.x == right.x && (right.x == window.xmin || right.x == window.xmax)) ||
                                (given.y == right.y && (right.y == window.ymin || right.y == window.ymax));
    return apart(given, right) <= aPixel || (isOnSameBorder && length(line.nearestTo(given) - given) <= 1.5 * aPixel);
}

/// Every vertex of each must have one of the other beside it, since a drawn outline may start anywhere.
void compareVertices(Attempt& attempt, const std::vector<Vec2>& right, double tolerance) {
    const std::vector<Vec2>& given = attempt.answer.polygon;
    attempt.isBodyWrong = given.empty();
    attempt.error = 0;
    const auto hasBeside = [&](const std::vector<Vec2>& points) {
        return [&](Vec2 p) { return apart(points[indexOfNearest(p, points)], p) <= tolerance; };
    };
    if (given.empty() || (std::all_of(given.begin(), given.end(), hasBeside(right)) &&
                          std::all_of(right.begin(), right.end(), hasBeside(given))))
        return;
    for (std::size_t i = 0; i < std::max(given.size(), right.size()); ++i)
        noteWrong(attempt, given[std::min(i, given.size() - 1)], right[std::min(i, right.size() - 1)]);
}

std::vector<double> knotsOf(const Input& input, std::size_t count, std::size_t degree) {
    if (input.has("knot-vector") && !input.setting("knot-vector").numbers.empty())
        return input.setting("knot-vector").numbers;
    const bool isClamped = !input.has("knots") || input.choice("knots") == "clamped";
    std::vector<double> knots;
    for (std::size_t i = 0; i <= count + degree; ++i)
        knots.push_back(static_cast<double>(isClamped ? std::clamp(i, degree, count) : i));
    return knots;
}

/// Stretches are measured in t, as a loop over it would leave them. A tenth is allowed, and less at an end.
void noteGaps(Attempt& attempt, const std::vector<Vec2>& curve, const std::vector<bool>& isCovered) {
    for (std::size_t begin = 0, end = 0; begin < curve.size(); begin = end + 1) {
        for (end = begin; end < curve.size() && !isCovered[end];) ++end;
        const double share = static_cast<double>(end - begin) / static_cast<double>(curve.size());
        const bool isAtEnd = begin == 0 || end == curve.size();
        if (share <= (isAtEnd ? 0.021 : 0.13) || (!isAtEnd && length(curve[end] - curve[begin]) < 4)) continue;
        (isAtEnd && share <= 0.13 ? attempt.areEndsWrong : attempt.isBodyWrong) = true;
        for (std::size_t i = begin; i < end; ++i) {
            const Point pixel{roundToInt(curve[i].x), roundToInt(curve[i].y)};
            if (attempt.faults.missing.empty() || attempt.faults.missing.back() != pixel)
                attempt.faults.missing.push_back(pixel);
        }
    }
}

}  // namespace

bool isInside(Vec2 point, const std::vector<Vec2>& polygon, bool nonZero) {
    int winding = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2 a = polygon[i];
        const Vec2 b = polygon[i + 1 < polygon.size() ? i + 1 : 0];
        if ((a.y <= point.y) != (b.y <= point.y) && (cross(b - a, point - a) < 0) == (a.y < b.y))
            winding += a.y < b.y ? 1 : -1;
    }
    return nonZero ? winding != 0 : winding % 2 != 0;
}

bool isSameSegment(const std::optional<Segment>& a, const std::optional<Segment>& b, double tolerance) {
    if (!a || !b) return !a && !b;
    return std::max(apart(a->from, b->from), apart(a->to, b->to)) <= tolerance ||
           std::max(apart(a->from, b->to), apart(a->to, b->from)) <= tolerance;
}

void judgeSegment(Attempt& attempt, const Outcome& /*reference*/) {
    const std::optional<Segment>& right = attempt.expected.segment;
    if (!right || !attempt.answer.segment) {
        // A line that only touches the window may be taken for invisible.
        const std::optional<Segment> only = right ? right : attempt.answer.segment;
        attempt.error = only ? length(only->to - only->from) : 0;
        attempt.isBodyWrong = attempt.answer.segment || attempt.error > 1e-9;
        return;
    }
    Segment given = *attempt.answer.segment;
    if (length(given.from - right->to) + length(given.to - right->from) <
        length(given.from - right->from) + length(given.to - right->to))
        std::swap(given.from, given.to);
    if (!isFairEnd(given.from, right->from, attempt.input)) noteWrong(attempt, given.from, right->from);
    if (!isFairEnd(given.to, right->to, attempt.input)) noteWrong(attempt, given.to, right->to);
}

// Lists of vertices differ in where they start and in sides of no width, so it is what they enclose that is compared.
void judgeClippedPolygon(Attempt& attempt, const Outcome& /*reference*/) {
    constexpr double reach = 1.5 * aPixel;
    constexpr std::size_t mostVertices = 200;
    const std::vector<Vec2>& given = attempt.answer.polygon;
    const std::vector<Vec2>& right = attempt.expected.polygon;
    const Rect window = attempt.input.window("window");
    for (const Vec2 vertex : given) {
        const bool isOnBorder = window.grown(aPixel).contains(vertex) && !window.grown(-aPixel).contains(vertex);
        if (!isOnBorder && distanceToOutline(vertex, right) > reach)
            noteWrong(attempt, vertex, right.empty() ? window.clamp(vertex) : nearestOnOutline(vertex, right));
    }
    attempt.isBodyWrong = attempt.isBodyWrong || given.size() > mostVertices;
    const Vec2 step{std::max(1.0, window.size().x / 100), std::max(1.0, window.size().y / 100)};
    for (Vec2 p = window.low() + 0.5 * step; p.y < window.ymax && given.size() <= mostVertices; p.y += step.y) {
        for (p.x = window.xmin + step.x / 2; p.x < window.xmax; p.x += step.x) {
            if (isInside(p, given) == isInside(p, right)) continue;
            const double depth = std::min(distanceToOutline(p, right), length(window.size()));
            if (depth <= reach) continue;
            attempt.isBodyWrong = true;
            attempt.error = std::max(attempt.error, depth);
        }
    }
}

void judgeMovedPolygon(Attempt& attempt, const Outcome& /*reference*/) {
    const std::string& job = attempt.exercise->job;
    // A rotation is often done with 3.14, and then cut to a whole number.
    const double tolerance = job == "translate" ? 0.01 : (job == "scale" ? aPixel : 1.5);
    const auto cutToSize = [&](std::vector<Vec2> polygon) {
        if (attempt.pointCount > 0) polygon.resize(attempt.pointCount);
        return polygon;
    };
    attempt.expected.polygon = cutToSize(attempt.expected.polygon);
    compareVertices(attempt, attempt.expected.polygon, tolerance);
    if (!attempt.isBodyWrong || job != "rotate") return;

    // Where y points down, the same formula turns the other way, and courses differ on which is wanted.
    Input reversed = attempt.input;
    reversed.edit("angle").numbers[0] *= -1;
    Attempt other = attempt;
    other.expected.polygon = cutToSize(answerOf(run(reversed)).polygon);
    compareVertices(other, other.expected.polygon, tolerance);
    if (!other.isBodyWrong) attempt = std::move(other);
}

std::vector<Vec2> trueCurve(const Input& input) {
    const std::vector<Vec2> control = input.points("points");
    const std::size_t degree =
        input.has("degree") ? std::min<std::size_t>(input.integer("degree"), control.size() - 1) : control.size() - 1;
    const std::vector<double> knots = knotsOf(input, control.size(), degree);
    constexpr int samples = 600;
    std::vector<Vec2> curve;
    for (int sample = 0; sample <= samples; ++sample) {
        const double u = knots[degree] + (knots[control.size()] - knots[degree]) * sample / samples;
        std::size_t span = degree;
        while (span + 1 < control.size() && knots[span + 1] <= u) ++span;
        std::vector<Vec2> points = control;
        for (std::size_t level = 1; level <= degree; ++level) {
            for (std::size_t i = span; i + degree >= span + level; --i) {
                const double width = knots[i + degree + 1 - level] - knots[i];
                points[i] = Segment{points[i - 1], points[i]}.at(width > 0 ? (u - knots[i]) / width : 0);
            }
        }
        curve.push_back(points[span]);
    }
    return curve;
}

// A curve may be drawn as dots or as short lines, so each point must be on it and no long stretch may be without one.
void judgeCurve(Attempt& attempt, const Outcome& /*reference*/) {
    constexpr double reach = 1.5;
    constexpr std::size_t mostExtra = 2000;
    const std::vector<Vec2> curve = trueCurve(attempt.input);
    const std::vector<Vec2> control = attempt.input.points("points");
    std::vector<bool> isCovered(curve.size());
    for (const Point pixel : attempt.pixels()) {
        const Vec2 p = toVec2(pixel);
        bool isOnCurve = false;
        for (std::size_t i = 0; i < curve.size(); ++i) {
            if (dot(curve[i] - p, curve[i] - p) <= reach * reach + 0.1) isCovered[i] = isOnCurve = true;
        }
        // The control polygon is often drawn too, with a mark at each point.
        if (isOnCurve || distanceToOutline(p, control, false) <= 1 ||
            apart(control[indexOfNearest(p, control)], p) <= 3)
            continue;
        attempt.faults.extra.push_back(pixel);
        noteWrong(attempt, p, curve[indexOfNearest(p, curve)]);
        if (attempt.faults.extra.size() == mostExtra) return;
    }

    noteGaps(attempt, curve, isCovered);
    if (attempt.faults.extra.empty()) attempt.error = static_cast<double>(attempt.faults.missing.size());
}

}  // namespace pixelstep
