#include "algorithms/color/color_solids.hpp"

#include <numbers>

#include "algorithms/color/models.hpp"

namespace pixelstep::colors {
namespace {

constexpr std::array hueNames{"R", "Y", "G", "C", "B", "M"};

/// The key shows only the first few colours that it meets, so a few patches that lie far apart speak for all.
void addPatch(std::vector<Vec2> corners, Rgb color, bool isInKey, Marks& marks) {
    marks.area(std::move(corners), Role::Ideal).colored(toColor(255 * color)).means(isInKey ? "slice" : "ruling");
}

/// The name is in plain ink, since yellow or white could not be read.
void addCorner(Vec2 at, Rgb color, const char* name, Marks& marks) {
    marks.dot(at, Role::Ideal).label(name).means("ruling");
    marks.dot(at, Role::Probe).colored(toColor(255 * color)).means("ruling");
}

/// A corner of the unit hexagon, seen from a little above. It is turned so that no edge hides the axis.
Vec2 hexagonCorner(double sixth) {
    const double angle = (sixth - 0.15) * std::numbers::pi / 3;
    return {std::cos(angle), 0.33 * std::sin(angle)};
}

}  // namespace

Vec2 placeInCube(Rgb color) {
    return {3.4 + 7 * color.x - 3.4 * color.z, 3.8 + 7 * color.y - 2.6 * color.z};
}

void drawCube(Rgb color, Marks& marks) {
    constexpr int patches = 16;
    // Each patch reaches under the next, or the paper would show between them.
    const auto from = [](int i) { return static_cast<double>(i) / patches; };
    const auto to = [&](int i) { return std::min(1.0, from(i + 2)); };
    const auto at = [&](double r, double g) { return placeInCube({r, g, color.z}); };
    for (int j = 0; j < patches; ++j) {
        for (int i = 0; i < patches; ++i) {
            addPatch({at(from(i), from(j)), at(to(i), from(j)), at(to(i), to(j)), at(from(i), to(j))},
                     {(i + 0.5) / patches, (j + 0.5) / patches, color.z}, i + j == patches - 1 && i % 7 == 0, marks);
        }
    }
    constexpr std::array names{"@black", "R", "G", "Y", "B", "M", "C", "@white"};
    const auto corner = [](unsigned bits) {
        return Rgb{1.0 * (bits & 1U), 1.0 * (bits >> 1U & 1U), 1.0 * (bits >> 2U)};
    };
    for (unsigned bits = 0; bits < names.size(); ++bits) {
        for (const unsigned axis : {1U, 2U, 4U}) {
            if ((bits & axis) != 0) continue;
            marks.segment(placeInCube(corner(bits)), placeInCube(corner(bits | axis)), Role::Guide).means("ruling");
        }
        // A white dot would be lost on the paper.
        addCorner(placeInCube(corner(bits)), (bits == 7 ? 0.85 : 1) * corner(bits), names[bits], marks);
    }
}

Vec2 Cone::place(double hue, double saturation, double height) const {
    const double sixth = std::floor(hue / 60);
    const Vec2 rim = Segment{hexagonCorner(sixth), hexagonCorner(sixth + 1)}.at(hue / 60 - sixth);
    const double radius = isDouble ? 1 - std::abs(2 * height - 1) : height;
    return Vec2{18, (isDouble ? 12 : 10.4) * height} + 5 * radius * saturation * rim;
}

void Cone::drawFrame(Marks& marks) const {
    const double widest = isDouble ? 0.5 : 1;
    marks.segment(place(0, 0, 0), place(0, 0, 1), Role::Guide).means("ruling");
    for (int sixth = 0; sixth < 6; ++sixth) {
        const double hue = 60.0 * sixth;
        const Vec2 corner = place(hue, 1, widest);
        marks.path({place(0, 0, 0), corner, place(hue + 60, 1, widest)}, Role::Guide).means("ruling");
        if (isDouble) marks.segment(corner, place(0, 0, 1), Role::Guide).means("ruling");
        addCorner(corner, fromHsv(hue, 1, 1), hueNames[sixth], marks);
    }
    addCorner(place(0, 0, 0), {}, isDouble ? "HSL" : "HSV", marks);
}

void Cone::drawSlice(double height, Marks& marks) const {
    constexpr int rings = 8;
    constexpr int wedgeDegrees = 10;
    // Whole wedges from the outside in, each under the next, or the paper would show between them.
    for (int ring = rings; ring > 0; --ring) {
        const double reach = static_cast<double>(ring) / rings;
        const double saturation = reach - 0.5 / rings;
        for (int hue = 0; hue < 360; hue += wedgeDegrees) {
            const double middle = hue + wedgeDegrees / 2.0;
            addPatch({place(0, 0, height), place(hue, reach, height), place(hue + wedgeDegrees + 2, reach, height)},
                     isDouble ? fromHsl(middle, saturation, height) : fromHsv(middle, saturation, height), false,
                     marks);
        }
    }
}

}  // namespace pixelstep::colors
