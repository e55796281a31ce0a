#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace pixelstep {

/// A point or vector in the plane. y points up, and pixel centres lie on whole coordinates.
template <class Number>
struct Xy {
    Number x{};
    Number y{};

    friend constexpr bool operator==(const Xy& a, const Xy& b) { return a.x == b.x && a.y == b.y; }
    friend constexpr Xy operator+(const Xy& a, const Xy& b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Xy operator-(const Xy& a, const Xy& b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Xy operator*(const Number& scale, const Xy& a) { return {scale * a.x, scale * a.y}; }
    friend constexpr Number dot(const Xy& a, const Xy& b) { return a.x * b.x + a.y * b.y; }
    friend constexpr Number cross(const Xy& a, const Xy& b) { return a.x * b.y - a.y * b.x; }
};

using Point = Xy<std::int64_t>;
using Vec2 = Xy<double>;

template <class To, class From>
constexpr Xy<To> xyCast(const Xy<From>& p) {
    return {static_cast<To>(p.x), static_cast<To>(p.y)};
}

template <class From>
constexpr Vec2 toVec2(const Xy<From>& p) {
    return xyCast<double>(p);
}

/// Not `hypot`, whose last digit differs between C libraries; a square root is the same everywhere.
inline double length(Vec2 v) {
    return std::sqrt(dot(v, v));
}

/// An axis-aligned box that includes its border. It starts empty and grows by `include`.
template <class Number>
struct Box {
    Number xmin = std::numeric_limits<Number>::max();
    Number ymin = std::numeric_limits<Number>::max();
    Number xmax = std::numeric_limits<Number>::lowest();
    Number ymax = std::numeric_limits<Number>::lowest();

    static constexpr Box around(Xy<Number> a, Xy<Number> b) {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
    }

    constexpr bool empty() const { return xmin > xmax || ymin > ymax; }
    constexpr bool contains(Xy<Number> p) const { return xmin <= p.x && p.x <= xmax && ymin <= p.y && p.y <= ymax; }
    constexpr bool contains(const Box& other) const { return contains(other.low()) && contains(other.high()); }
    constexpr Xy<Number> low() const { return {xmin, ymin}; }
    constexpr Xy<Number> high() const { return {xmax, ymax}; }
    constexpr Xy<Number> size() const { return high() - low(); }
    constexpr Xy<Number> center() const { return {(xmin + xmax) / 2, (ymin + ymax) / 2}; }
    constexpr Xy<Number> clamp(Xy<Number> p) const {
        return {std::clamp(p.x, xmin, xmax), std::clamp(p.y, ymin, ymax)};
    }
    constexpr Box grown(Number margin) const { return {xmin - margin, ymin - margin, xmax + margin, ymax + margin}; }
    constexpr Box intersection(const Box& other) const {
        return {std::max(xmin, other.xmin), std::max(ymin, other.ymin), std::min(xmax, other.xmax),
                std::min(ymax, other.ymax)};
    }

    constexpr void include(Xy<Number> p) {
        *this = {std::min(xmin, p.x), std::min(ymin, p.y), std::max(xmax, p.x), std::max(ymax, p.y)};
    }
    constexpr void include(const Box& other) {
        if (!other.empty()) {
            include(other.low());
            include(other.high());
        }
    }

    friend constexpr bool operator==(const Box&, const Box&) = default;
};

using PixelBox = Box<std::int64_t>;
using Rect = Box<double>;

struct Segment {
    Vec2 from;
    Vec2 to;

    constexpr Vec2 at(double u) const { return from + u * (to - from); }
    constexpr Vec2 nearestTo(Vec2 p) const {
        const Vec2 along = to - from;
        return from == to ? from : at(std::clamp(dot(p - from, along) / dot(along, along), 0.0, 1.0));
    }
    friend constexpr bool operator==(const Segment&, const Segment&) = default;
};

/// Closed rings of vertices: an outline, its holes, further pieces.
template <class Vertex>
using Rings = std::vector<std::vector<Vertex>>;

}  // namespace pixelstep
