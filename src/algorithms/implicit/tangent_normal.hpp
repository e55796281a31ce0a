#pragma once

#include "algorithms/implicit/follow.hpp"
#include "algorithms/line/chord.hpp"

namespace pixelstep {

/// Newton's method along the normal, until the point is within `tolerance` of the curve. Nothing if it never is.
template <class Tracer>
std::optional<Vec2> ontoCurve(const Formula& f, Vec2 guess, double tolerance, Tracer& t) {
    using Real = typename Tracer::Real;
    constexpr int mostCorrections = 30;
    Xy<Real> q = xyCast<Real>(guess);
    for (int i = 0; i < mostCorrections; ++i) {
        const Real value = f(toVec2(q));
        const Xy<Real> normal = xyCast<Real>(f.gradient(toVec2(q)));
        const Xy<Real> correction = Real(value / dot(normal, normal)) * normal;
        const double distance = length(toVec2(correction));
        if (!(distance < limits::imageSide)) break;
        // The distance is only an estimate, so leave room for it to be out.
        if (distance <= tolerance / 2) return toVec2(q);
        const Vec2 before = toVec2(q);
        q = q - correction;
        t.step("normal", implicit::AlongNormal{before, toVec2(q), value, distance});
    }
    return std::nullopt;
}

/// One step of the T-N method: `h` along the tangent, and back to the curve along the normal. Nothing if that
/// fails, passes a singular point, or lands where the curve runs the other way.
template <class Tracer>
std::optional<Vec2> tangentNormalStep(const Formula& f, Vec2 p, int way, double h, double tolerance, Tracer& t) {
    using Real = typename Tracer::Real;
    const Vec2 tangent = f.tangent(p, way);
    const Vec2 guess = toVec2(xyCast<Real>(p) + Real(h) * xyCast<Real>(tangent));
    if (!std::isfinite(length(guess))) return std::nullopt;
    t.set("h", h);
    t.set("_guess", guess);
    t.step("tangent", implicit::AlongTangent{tangent, guess});
    const std::optional<Vec2> next = ontoCurve(f, guess, tolerance, t);
    if (!next || length(*next - guess) >= h || passesSingularPoint(f, {p, *next})) return std::nullopt;
    return dot(f.tangent(*next, way), tangent) > 0 ? next : std::nullopt;
}

/// The part of a chord from a point in a box up to where it leaves it.
inline Segment partBefore(const Rect& box, const Segment& chord) {
    const Vec2 along = chord.to - chord.from;
    const Vec2 allowed = box.clamp(chord.to) - chord.from;
    const auto share = [](double part, double whole) { return part == whole ? 1 : part / whole; };
    return {chord.from, box.clamp(chord.at(std::min(share(allowed.x, along.x), share(allowed.y, along.y))))};
}

/// Draws a branch of f = 0 as chords, until it closes, leaves the window or meets a singular point; then, unless it
/// has closed, from the start the other way. `advance(p, way)` gives the next vertex.
///
/// Returns the chords. Their ends are within `tolerance` of the curve, but for one that is cut off at the window.
template <class Tracer, class Advance>
std::vector<Segment> followChords(const Formula& f, Point near, const PixelBox& window, double tolerance,
                                  Advance advance, Tracer& t) {
    constexpr std::size_t mostChords = 200'000;
    std::vector<Segment> chords;
    const std::optional<Point> pixel = firstPixelOf(f, near, window);
    if (!pixel) {
        endWithoutCurve(t);
        return chords;
    }
    t.set("P", *pixel);
    t.step("start.found");
    const Rect box = Rect::around(toVec2(window.low()), toVec2(window.high()));
    const Vec2 start = box.clamp(ontoCurve(f, toVec2(*pixel), tolerance, t).value_or(toVec2(*pixel)));
    t.endPhase();

    const auto passesStart = [&](const Segment& chord) {
        const Vec2 along = chord.to - chord.from;
        const double share = dot(start - chord.from, along) / dot(along, along);
        return share > 0 && share <= 1 && length(chord.at(share) - start) < length(along) / 4 + tolerance &&
               dot(f.tangent(start, 1), along) > 0;
    };
    for (const int way : {+1, -1}) {
        Vec2 p = start;
        std::optional<Ending> ending;
        while (!ending) {
            t.set("P", p);
            const std::optional<Vec2> next = advance(p, way);
            if (!next) {
                ending = obstacleAt(f, {roundToInt(p.x), roundToInt(p.y)}).value_or(Ending::Singular);
                break;
            }
            Segment chord{p, *next};
            if (way > 0 && passesStart(chord)) {
                chord.to = start;
                ending = Ending::Closed;
            } else if (!box.contains(chord.to)) {
                chord = partBefore(box, chord);
                ending = Ending::Border;
            }
            chords.push_back(chord);
            if (chords.size() > mostChords) limits::refuse("chords", mostChords);
            plotChord(chord.from, chord.to, t);
            t.set("chords", chords.size());
            t.step("chord", implicit::ChordEnd{chord.to});
            t.endPixel();
            p = chord.to;
        }
        t.unset("_guess");
        endWalk(*ending, p, way, t);
        if (ending == Ending::Closed) break;
    }
    return chords;
}

/// The tangent-normal method with a fixed step.
template <class Tracer>
std::vector<Segment> tangentNormalCurve(const Formula& f, Point near, const PixelBox& window, double h,
                                        double tolerance, Tracer& t) {
    const auto advance = [&](Vec2 p, int way) { return tangentNormalStep(f, p, way, h, tolerance, t); };
    return followChords(f, near, window, tolerance, advance, t);
}

}  // namespace pixelstep
