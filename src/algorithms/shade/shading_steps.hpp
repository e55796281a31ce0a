#pragma once

#include "algorithms/space/brief.hpp"

namespace pixelstep::space::shading {

struct OneLight {
    std::size_t light;  ///< From 1.
    Brief<double> cosine;
    Brief<double> alignment;
    Brief<double> diffuse;
    Brief<double> specular;
    PIXELSTEP_FIELDS(light, cosine, alignment, diffuse, specular)
};

struct Lit {
    Brief<double> ambient;
    Brief<double> diffuse;
    Brief<double> specular;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(ambient, diffuse, specular, color)
};

struct FaceCenter {
    Brief<Vec3> center;
    PIXELSTEP_FIELDS(center)
};

struct CornerRow {
    Tag corner;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(corner, color)
};

/// The colours or normals at a span's ends, and the corners' weights in them.
struct SpanEnds {
    Brief<Vec3> leftWeights;
    Brief<Vec3> left;
    Brief<Vec3> rightWeights;
    Brief<Vec3> right;
    PIXELSTEP_FIELDS(leftWeights, left, rightWeights, right)
};

struct MixedColor {
    Brief<double> u;
    Brief<Vec3> left;
    Brief<Vec3> right;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(u, left, right, color)
};

struct AlongSpan {
    Brief<double> u;
    PIXELSTEP_FIELDS(u)
};

struct Cost {
    std::int64_t lightings;
    PIXELSTEP_FIELDS(lightings)
};

/// The three terms of a `Brightness`, and the colour that they give.
Lit lit(const auto& light, const Vec3& color) {
    return {light.ambient, light.diffuse, light.specular, color};
}

template <class Tracer>
void tellLight(std::size_t index, const auto& share, Tracer& t) {
    t.step(share.cosine <= 0 ? "light.behind" : (share.alignment <= 0 ? "light.matt" : "light"),
           OneLight{index + 1, share.cosine, share.alignment, share.diffuse, share.specular});
}

template <class Tracer>
void tellCorner(std::size_t index, const Lit& corner, Tracer& t) {
    t.replaceRow("CORNERS", index, CornerRow{{"I#", static_cast<std::int64_t>(index + 1)}, corner.color});
    t.step("sum", corner);
    t.endPixel();
}

}  // namespace pixelstep::space::shading
