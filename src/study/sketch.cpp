#include "study/sketch.hpp"

#include "core/base/error.hpp"
#include "core/base/numbers.hpp"
#include "core/describing/algorithm.hpp"
#include "core/plane/hex_grid.hpp"
#include "study/handles.hpp"

namespace pixelstep {
namespace {

using Kind = Parameter::Kind;

std::string textOf(Vec2 point) {
    return exactText(point.x) + "," + exactText(point.y);
}

bool isLine(const Input& input) {
    const Parameter* to = input.algorithm().parameter("to");
    return to != nullptr && to->kind == Kind::Point && input.has("from");
}

/// Whether the algorithm takes a polygon of two rings.
bool takesHoles(const Input& input, const Parameter& polygon) {
    if (input.setting(polygon.name).numbers.empty()) return false;
    try {
        input.with({polygon.name + "=0,0 9,0 0,9 / 1,1 1,3 3,1"});
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// What a point parameter is at a place of the plane.
Vec2 valueAt(const Input& input, Vec2 place) {
    return isHexagonal(input) ? toVec2(nearestHexCell(hexCoordinates(place))) : place;
}

Vec2 radiiOf(Sketch::Shape shape, Vec2 reach) {
    const double radius = std::round(length(reach));
    if (shape == Sketch::Shape::Circle) return {radius, radius};
    return {std::round(std::abs(reach.x)), std::round(std::abs(reach.y))};
}

}  // namespace

std::string Sketch::Target::name() const {
    if (shape == Shape::Hole) return parameter->anchor.empty() ? "hole" : parameter->name + "-hole";
    if (shape == Shape::Line) return "line";
    return parameter->name;
}

std::vector<Sketch::Target> Sketch::targetsOf(const Input& input) {
    std::vector<Target> targets;
    for (const Parameter& parameter : input.algorithm().parameters) {
        const auto offer = [&](bool suits, Shape shape) {
            if (suits) targets.push_back({shape, &parameter});
        };
        offer(parameter.kind == Kind::Polygon, Shape::Polygon);
        offer(parameter.kind == Kind::Polygon && takesHoles(input, parameter), Shape::Hole);
        offer(parameter.kind == Kind::Points, Shape::Chain);
        offer(parameter.kind == Kind::Window, Shape::Box);
        offer(parameter.name == "to" && isLine(input), Shape::Line);
        offer(parameter.kind == Kind::Radius, Shape::Circle);
        offer(parameter.kind == Kind::Radii, Shape::Ellipse);
    }
    return targets;
}

bool Sketch::hasTargets(const Input& input) {
    const std::vector<Parameter>& all = input.algorithm().parameters;
    return isLine(input) || std::any_of(all.begin(), all.end(), [](const Parameter& parameter) {
               return parameter.kind >= Kind::Radius && parameter.kind <= Kind::Points;
           });
}

std::size_t Sketch::fewestPoints() const {
    return isRing() ? 3 : std::max<std::size_t>(2, target_.parameter->leastCount);
}

Vec2 Sketch::snapped(Vec2 at, bool isFine) const {
    if (isHexagonal(input_) && target_.shape != Shape::Box) return hexCenter(valueAt(input_, at));
    const double perUnit = isFine && target_.parameter->unit == 0 ? 10 : 1;
    return {std::round(at.x * perUnit) / perUnit + 0.0, std::round(at.y * perUnit) / perUnit + 0.0};
}

void Sketch::removeLast() {
    if (!points_.empty()) points_.pop_back();
}

void Sketch::markRest(Marks& marks) const {
    for (const Parameter& parameter : input_.algorithm().parameters) {
        const Parameter& drawn = *target_.parameter;
        const bool standsForTheSame = parameter.anchor == drawn.name || drawn.anchor == parameter.name;
        if ((&parameter == &drawn && target_.shape != Shape::Hole) || standsForTheSame) continue;
        const std::vector<double>& numbers = input_.setting(parameter.name).numbers;
        if (parameter.kind == Kind::Polygon) {
            for (std::vector<Vec2>& ring : input_.rings<double>(parameter.name))
                marks.outline(std::move(ring), Role::Ideal);
        } else if (parameter.kind == Kind::Points) {
            marks.path(input_.points(parameter.name), Role::Ideal);
        } else if (parameter.kind == Kind::Window && !isReplaced(input_, parameter)) {
            marks.outline(cornersOf(input_.window(parameter.name)), Role::Frame);
        } else if (parameter.kind == Kind::Radius || parameter.kind == Kind::Radii) {
            marks.ellipse(placeOf(input_, parameter.anchor), {numbers.front(), numbers.back()}, Role::Ideal);
        } else if (parameter.name == "to" && isLine(input_)) {
            marks.segment(placeOf(input_, "from"), placeOf(input_, "to"), Role::Ideal);
        }
    }
}

Marks Sketch::marks(const std::optional<Vec2>& next) const {
    Marks marks;
    markRest(marks);
    std::vector<Vec2> path = points_;
    if (next) path.push_back(*next);
    if (path.size() >= 2) {
        if (target_.shape == Shape::Box) {
            marks.outline(cornersOf(Rect::around(path.front(), path.back())), Role::Chosen);
        } else if (target_.shape >= Shape::Circle) {
            marks.ellipse(path.front(), radiiOf(target_.shape, path.back() - path.front()), Role::Chosen);
        } else {
            marks.path(path, Role::Chosen);
        }
    }
    if (isRing() && path.size() >= 3) marks.segment(path.back(), path.front(), Role::Candidate).dashed();
    for (const Vec2 point : points_) marks.dot(point, Role::Chosen);
    if (next)
        marks.dot(*next, Role::Probe)
            .label("(" + textOf(target_.shape == Shape::Box ? *next : valueAt(input_, *next)) + ")");
    return marks;
}

std::vector<std::string> Sketch::assignments() const {
    const std::string& name = target_.parameter->name;
    std::string list;
    for (const Vec2 point : points_) list += " " + textOf(point);
    const std::string first = textOf(valueAt(input_, points_.front()));
    const Vec2 radii = radiiOf(target_.shape, points_.back() - points_.front());
    switch (target_.shape) {
        case Shape::Hole: return {name + "=" + input_.text(name) + " /" + list};
        case Shape::Line: return {"from=" + first, "to=" + textOf(valueAt(input_, points_.back()))};
        case Shape::Circle: return {target_.parameter->anchor + "=" + first, name + "=" + exactText(radii.x)};
        case Shape::Ellipse: return {target_.parameter->anchor + "=" + first, name + "=" + textOf(radii)};
        default: return {name + "=" + list};
    }
}

Input Sketch::finished() const {
    if (!hasEnough())
        throw InputError("sketch.too-few", {std::to_string(fewestPoints()), std::to_string(points_.size())});
    const Vec2 reach = points_.back() - points_.front();
    if (target_.shape == Shape::Box && (reach.x == 0 || reach.y == 0)) throw InputError("sketch.flat");
    std::vector<std::string> all = assignments();
    // What was given for the old shape does not fit the new one: weights and knots, or a window's stand-in.
    for (const Parameter& other : input_.algorithm().parameters) {
        const bool isListForChain = target_.shape == Shape::Chain && other.kind == Kind::Numbers;
        const bool isStandIn = target_.shape == Shape::Box && other.anchor == target_.parameter->name;
        if (isListForChain || isStandIn) all.push_back(other.name + "=" + other.defaultText);
    }
    return input_.with(all);
}

}  // namespace pixelstep
