#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/describing/input.hpp"
#include "core/showing/scene.hpp"

namespace pixelstep {

/// A part of an input being drawn from nothing, a point at a time.
class Sketch {
public:
    enum class Shape : std::uint8_t {
        Polygon,
        Hole,   ///< A further ring of a polygon.
        Chain,  ///< Control points.
        Box,    ///< This and the rest take two points.
        Line,
        Circle,
        Ellipse,
    };
    struct Target {
        Shape shape;
        const Parameter* parameter;

        /// Such as "polygon", "hole" or "window". `sketch.NAME` is its entry in the menu.
        std::string name() const;
    };

    /// What can be drawn, as follows from the kinds of the parameters.
    static std::vector<Target> targetsOf(const Input& input);
    /// Whether there are any, which is quicker to tell.
    static bool hasTargets(const Input& input);

    Sketch(Input input, Target target) : input_(std::move(input)), target_(target) {}

    const Input& input() const { return input_; }
    const Target& target() const { return target_; }
    const std::vector<Vec2>& points() const { return points_; }
    bool takesTwoPoints() const { return target_.shape >= Shape::Box; }
    bool isRing() const { return target_.shape <= Shape::Hole; }
    bool hasEnough() const { return points_.size() >= fewestPoints(); }

    /// The nearest place for a point: a whole one, or with `isFine` a tenth if the parameter allows it.
    Vec2 snapped(Vec2 at, bool isFine) const;
    void add(Vec2 point) { points_.push_back(point); }
    void removeLast();

    /// The rest of the input, and the sketch as it would be with one more point.
    Marks marks(const std::optional<Vec2>& next) const;
    /// Throws an `InputError` if the algorithm would not accept it.
    Input finished() const;

private:
    std::size_t fewestPoints() const;
    void markRest(Marks& marks) const;
    std::vector<std::string> assignments() const;

    Input input_;
    Target target_;
    std::vector<Vec2> points_;
};

}  // namespace pixelstep
