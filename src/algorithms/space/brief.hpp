#pragma once

#include "core/tracing/named.hpp"
#include "subjects/vectors.hpp"

namespace pixelstep::space {

inline Vec2 brief(Vec2 place) {
    const Triple rounded = brief(Vec3(place.x, place.y, 0));
    return {rounded.x, rounded.y};
}

/// A member of a step's struct that is shown with few decimals. The algorithm gives it the exact value, which is
/// rounded only if the step is recorded; so marks read back the rounded one.
template <class Exact>
struct Brief {
    Exact value{};

    Brief() = default;
    Brief(const Exact& exact) : value(exact) {}
    operator Value() const { return brief(value); }
};

/// Gives a variable a vector's value, to be shown with few decimals.
template <class Tracer>
void noteVector(const char* name, const Vec3& vector, Tracer& t) {
    t.set(name, Brief<Vec3>(vector));
}

}  // namespace pixelstep::space

namespace pixelstep {

template <>
inline space::Brief<double> fieldOfValue(const Value& value) {
    return value.number();
}
template <>
inline space::Brief<Vec2> fieldOfValue(const Value& value) {
    return value.point();
}
template <>
inline space::Brief<space::Vec3> fieldOfValue(const Value& value) {
    return space::toVec3(value);
}

}  // namespace pixelstep
