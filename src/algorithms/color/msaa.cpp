#include "algorithms/color/msaa.hpp"

#include "core/base/error.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/pixel_error.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::colors {
namespace {

std::vector<Triangle> trianglesOf(const Input& input) {
    std::vector<Triangle> triangles;
    for (const std::vector<Point>& ring : input.rings<std::int64_t>("polygon")) triangles.emplace_back(ring);
    return triangles;
}

int countOf(const Input& input) {
    return std::stoi(input.choice("samples"));
}

Sampling samplingOf(const Input& input) {
    const std::string& method = input.choice("method");
    return method == "msaa" ? Sampling::Multi : (method == "ssaa" ? Sampling::Super : Sampling::Blend);
}

std::vector<Vec2> cornersFrom(const Triangle& triangle, Vec2 origin) {
    std::vector<Vec2> corners;
    for (const Point corner : triangle.corners()) corners.push_back(toVec2(corner) - origin);
    return corners;
}

/// The part of a convex polygon within the pixel at the origin.
std::vector<Vec2> partInPixel(std::vector<Vec2> ring) {
    for (const Vec2 outward : {Vec2{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        std::vector<Vec2> kept;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Segment edge{ring[i], ring[(i + 1) % ring.size()]};
            const double from = dot(edge.from, outward) - 0.5;
            const double to = dot(edge.to, outward) - 0.5;
            if (from <= 0) kept.push_back(edge.from);
            if (from * to < 0) kept.push_back(edge.at(from / (from - to)));
        }
        ring = std::move(kept);
    }
    return ring;
}

Mark& markSample(Marks& marks, Vec2 at, std::size_t owner) {
    return marks.dot(at, owner == 0 ? Role::Guide : seriesRole(owner - 1)).means(owner == 0 ? "free" : "owned");
}

/// Every sample in its owner's colour, until its pixel is resolved.
void markBuffer(const Moment& now, const std::vector<Triangle>& triangles, Scene& scene) {
    constexpr std::int64_t mostDots = 500;
    const std::vector<Point> pattern = samplePattern(countOf(now.input()));
    if (now.isLast() || pixelCount(boxOf(triangles)) * std::ssize(pattern) > mostDots) return;
    const Point here = xyCast<std::int64_t>(now["pixel"].point());
    const bool isResolving = now.is("resolve");
    const auto present = static_cast<std::size_t>(now["triangle"].integer());
    forEachPixel(boxOf(triangles), [&](Point pixel) {
        const bool isPassed = !now["pixel"].empty() && std::tie(pixel.y, pixel.x) < std::tie(here.y, here.x);
        if (isResolving && isPassed) return;
        const bool isStored = present == 0 || isPassed || (pixel == here && now.is("store"));
        const std::size_t drawn = isResolving ? triangles.size() : present - (isStored ? 0 : 1);
        for (const Point offset : pattern) {
            std::size_t owner = drawn;
            while (owner > 0 && !triangles[owner - 1].covers(pixel, offset)) --owner;
            markSample(scene, placeOfSample(pixel, offset), owner);
        }
    });
}

void markEnlargedPixel(const Moment& now, const std::vector<Triangle>& triangles, Scene& scene) {
    constexpr Rect unitPixel{-0.5, -0.5, 0.5, 0.5};
    Marks& figure = scene.figure("@figure.pixel", unitPixel.grown(0.14), 8);
    scene.figures.back().keepsAspect = true;
    scene.figures.back().features.add(BesideCanvas{0.28});
    const Vec2 pixel = now["pixel"].point();
    const bool hasPixel = !now["pixel"].empty();
    const std::size_t begun = now.is("resolve") ? triangles.size() : now["triangle"].integer();
    for (std::size_t i = 0; hasPixel && i < begun; ++i) {
        const std::vector<Vec2> part = partInPixel(cornersFrom(triangles[i], pixel));
        if (part.size() >= 3) figure.area(part, seriesRole(i)).means("triangle");
    }
    figure.outline(cornersOf(unitPixel), Role::Chosen).means("pixel");
    const std::vector<Point> pattern = samplePattern(countOf(now.input()));
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int owner = hasPixel ? now.row<msaa::SampleRow>("buffer", i).owner : 0;
        markSample(figure, placeOfSample({}, pattern[i]), owner).label("S{0}", {i + 1}).linkedTo("buffer", i);
    }
    if (now.is("shade")) figure.dot(now["_shadedAt"].point() - pixel, Role::Probe).means("shaded");
    if (!now.is("cover", "shade", "store")) return;
    for (const Point offset : pattern) {
        if (triangles[begun - 1].covers(xyCast<std::int64_t>(pixel), offset))
            figure.ellipse(placeOfSample({}, offset), {0.07, 0.07}, Role::Active).means("covered");
    }
}

void marks(const Moment& now, Scene& scene) {
    const std::vector<Triangle> triangles = trianglesOf(now.input());
    scene.extent = borderOf(boxOf(triangles));
    // The finished picture goes without outlines, which would hide a seam.
    for (std::size_t i = 0; i < triangles.size() && !now.isLast(); ++i)
        scene.outline(cornersFrom(triangles[i], {}), seriesRole(i)).means("triangle");
    markBuffer(now, triangles, scene);
    if (!now["pixel"].empty()) scene.cell(now["pixel"].point(), Role::Chosen).means("pixel");
    markEnlargedPixel(now, triangles, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    const std::vector<Triangle> triangles = trianglesOf(now.input());
    const PixelBox picture = boxOf(triangles);
    terms.set("n", countOf(now.input()));
    terms.set("pixels", pixelCount(picture));
    terms.set("stored", pixelCount(picture) * countOf(now.input()));
    terms.set("left", picture.xmin);
    terms.set("across", picture.size().x);
    terms.set("shadedAt", now["_shadedAt"]);
    terms.set("runs", now.trace().result.facts[0].value);
    terms.set("area", now.trace().result.facts[1].value.number());
    if (now["triangle"].empty()) return;
    const std::int64_t index = now["triangle"].integer() - 1;
    terms.set("tint", tints[index]);
    terms.set("tested", pixelCount(triangles[index].box()));
    terms.set("A", triangles[index].corners()[0]);
    terms.set("B", triangles[index].corners()[1]);
    terms.set("C", triangles[index].corners()[2]);
}

void validate(const Input& input) {
    constexpr std::int64_t mostPixels = 65'536;
    const Rings<Point> rings = input.rings<std::int64_t>("polygon");
    if (rings.size() > tints.size()) limits::refuse("sampled-triangles", tints.size());
    for (const std::vector<Point>& ring : rings) {
        if (ring.size() != 3) throw InputError("not-triangles", {std::to_string(ring.size())}).at("polygon");
    }
    if (pixelCount(boxOf(trianglesOf(input))) > mostPixels) limits::refuse("buffered-pixels", mostPixels);
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "aa.msaa";
    algorithm.family = "aa";
    algorithm.job = "multisample";
    algorithm.order = 704;
    algorithm.output = Algorithm::Output::Image;
    algorithm.parameters = {{"polygon", Parameter::Kind::Polygon, "0,0 6,1 1,4 / 6,1 5,5 1,4"},
                            Parameter::choice("samples", {"4", "1", "2", "8"}),
                            Parameter::choice("method", {"msaa", "ssaa", "blend"})};
    algorithm.examples = {{"neighbours", "polygon=0,0 6,1 1,4 / 6,1 5,5 1,4"},
                          {"seam", "polygon=0,0 6,1 1,4 / 6,1 5,5 1,4 method=blend"},
                          {"every-sample", "polygon=0,0 6,1 1,4 / 6,1 5,5 1,4 method=ssaa"},
                          {"ties", "polygon=0,0 4,0 4,4 / 0,0 4,4 0,4 samples=2"},
                          {"overlap", "polygon=0,2 30,0 12,20 / 6,9 33,5 28,22 samples=8"},
                          {"sliver", "polygon=0,0 12,3 11,3"},
                          {"no-area", "polygon=0,0 2,1 6,3"}};
    algorithm.tables = {{"buffer", {"sample", "owner", "color"}}};
    algorithm.run = [](const Input& in, auto& t) {
        const std::vector<Triangle> triangles = trianglesOf(in);
        Multisampler(boxOf(triangles), countOf(in), samplingOf(in), t).draw(triangles);
    };
    algorithm.validate = validate;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(PixelError{});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::colors
