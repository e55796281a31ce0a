#include "study/handles.hpp"

#include "core/describing/algorithm.hpp"
#include "core/plane/hex_grid.hpp"

namespace pixelstep {
namespace {

using Kind = Parameter::Kind;

Vec2 vertexOf(const Setting& setting, std::size_t index) {
    return {setting.numbers[2 * index], setting.numbers[2 * index + 1]};
}

bool hasVertices(const Parameter& parameter) {
    return parameter.kind == Kind::Polygon || parameter.kind == Kind::Points;
}

/// The lists, such as weights, that are anchored to a chain of points and hold a number for each of them.
std::vector<std::vector<double>*> listsAlongside(Input& input, const Parameter& chain) {
    std::vector<std::vector<double>*> lists;
    for (const Parameter& parameter : input.algorithm().parameters) {
        if (parameter.kind != Kind::Numbers || parameter.anchor != chain.name) continue;
        std::vector<double>& list = input.edit(parameter.name).numbers;
        if (2 * list.size() == input.setting(chain.name).numbers.size()) lists.push_back(&list);
    }
    return lists;
}

/// The vertices [begin, end) of the ring that holds a vertex.
struct RingRange {
    std::size_t ring;
    std::size_t begin;
    std::size_t end;
};

RingRange ringAround(const Setting& setting, std::size_t vertex) {
    const auto& ends = setting.ringEnds;
    const auto ring = static_cast<std::size_t>(std::upper_bound(ends.begin(), ends.end(), vertex) - ends.begin());
    return {ring, ring == 0 ? 0 : ends[ring - 1], ends[ring]};
}

void addHandles(const Input& input, const Parameter& parameter, std::vector<Handle>& handles) {
    const Setting& setting = input.setting(parameter.name);
    const std::vector<double>& numbers = setting.numbers;
    const std::string key = "handle." + parameter.name;
    const Vec2 anchor = parameter.anchor.empty() ? Vec2{} : placeOf(input, parameter.anchor);

    if (parameter.kind == Kind::Point) {
        handles.push_back({&parameter, 0, placeOf(input, parameter.name), key, vertexOf(setting, 0)});
    } else if (parameter.kind == Kind::Radius) {
        // On the left and below, clear of the arc that the algorithms work on.
        handles.push_back({&parameter, 0, anchor - Vec2{numbers[0], 0}, key, numbers[0]});
    } else if (parameter.kind == Kind::Radii) {
        handles.push_back({&parameter, 0, anchor - Vec2{numbers[0], 0}, key + "-x", numbers[0]});
        handles.push_back({&parameter, 1, anchor - Vec2{0, numbers[1]}, key + "-y", numbers[1]});
    } else if (parameter.kind == Kind::Window && !isReplaced(input, parameter)) {
        const std::vector<Vec2> corners = cornersOf(input.window(parameter.name));
        for (std::size_t i = 0; i < corners.size(); ++i)
            handles.push_back({&parameter, i, corners[i], key, corners[i]});
    } else if (hasVertices(parameter)) {
        // Textbooks number a polygon's vertices from 1 and control points from 0.
        const std::size_t firstNumber = parameter.kind == Kind::Polygon ? 1 : 0;
        for (std::size_t i = 0; i < numbers.size() / 2; ++i) {
            handles.push_back({&parameter, i, vertexOf(setting, i), key, firstNumber + i});
        }
    }
}

Input validated(Input input) {
    if (const auto validate = input.algorithm().validate) validate(input);
    return input;
}

}  // namespace

Vec2 placeOf(const Input& input, const std::string& point) {
    return isHexagonal(input) ? hexCenter(input.vec2(point)) : input.vec2(point);
}

bool isReplaced(const Input& input, const Parameter& window) {
    const std::vector<Parameter>& all = input.algorithm().parameters;
    return std::any_of(all.begin(), all.end(), [&](const Parameter& other) {
        return other.kind == Kind::Polygon && other.anchor == window.name && !input.setting(other.name).numbers.empty();
    });
}

std::vector<Handle> handlesOf(const Input& input) {
    std::vector<Handle> handles;
    for (const Parameter& parameter : input.algorithm().parameters) addHandles(input, parameter, handles);
    return handles;
}

Input withHandleMoved(Input input, const Handle& handle, Vec2 to, double fineStep) {
    const Parameter& parameter = *handle.parameter;
    const auto place = [&](double& number, double wanted) {
        // Whole moves keep a value that ends in .5 ending so.
        const double snapped = parameter.unit > 0 ? number + std::round(wanted - number)
                                                  : std::round(wanted / fineStep) / std::round(1 / fineStep);
        if (snapped >= parameter.least && snapped <= parameter.most) number = snapped + 0.0;
    };

    std::vector<double>& numbers = input.edit(parameter.name).numbers;
    if (parameter.kind == Kind::Radius || parameter.kind == Kind::Radii) {
        const Vec2 offset = to - placeOf(input, parameter.anchor);
        const double alongAxis = std::abs(handle.index == 0 ? offset.x : offset.y);
        place(numbers[handle.index], parameter.kind == Kind::Radius ? std::hypot(offset.x, offset.y) : alongAxis);
    } else if (parameter.kind == Kind::Window) {
        // A corner stops at the opposite sides, so that it stays the same corner.
        const std::size_t x = handle.index == 1 || handle.index == 2 ? 2 : 0;
        const std::size_t y = handle.index >= 2 ? 3 : 1;
        place(numbers[x], to.x);
        place(numbers[y], to.y);
        if (numbers[0] > numbers[2]) numbers[x] = numbers[2 - x];
        if (numbers[1] > numbers[3]) numbers[y] = numbers[4 - y];
    } else {
        if (isHexagonal(input)) to = toVec2(nearestHexCell(hexCoordinates(to)));
        place(numbers[2 * handle.index], to.x);
        place(numbers[2 * handle.index + 1], to.y);
    }
    return validated(std::move(input));
}

std::optional<Handle> placeOnOutline(const Input& input, Vec2 near, double reach) {
    std::optional<Handle> nearest;
    for (const Parameter& parameter : input.algorithm().parameters) {
        if (!hasVertices(parameter)) continue;
        const Setting& setting = input.setting(parameter.name);
        for (std::size_t i = 0; i < setting.numbers.size() / 2; ++i) {
            const RingRange ring = ringAround(setting, i);
            if (parameter.kind == Kind::Points && i + 1 == ring.end) continue;
            const Segment side{vertexOf(setting, i), vertexOf(setting, i + 1 == ring.end ? ring.begin : i + 1)};
            const Vec2 foot = side.nearestTo(near);
            if (length(foot - near) >= reach) continue;
            reach = length(foot - near);
            nearest = Handle{&parameter, i + 1, foot, "", {}};
        }
    }
    return nearest;
}

Input withVertexAdded(Input input, const Handle& place) {
    Setting& setting = input.edit(place.parameter->name);
    if (setting.numbers.size() / 2 >= limits::vertices) limits::refuse("vertices", limits::vertices);
    for (std::vector<double>* list : listsAlongside(input, *place.parameter)) {
        list->insert(list->begin() + static_cast<std::ptrdiff_t>(place.index), 1);
    }
    const Vec2 before = vertexOf(setting, place.index - 1);
    for (std::size_t& end : setting.ringEnds) end += end >= place.index ? 1 : 0;
    setting.numbers.insert(setting.numbers.begin() + static_cast<std::ptrdiff_t>(2 * place.index),
                           {before.x, before.y});
    return withHandleMoved(std::move(input), place, place.at);
}

bool canRemove(const Input& input, const Handle& handle) {
    const Parameter& parameter = *handle.parameter;
    const std::size_t fewest = parameter.kind == Kind::Polygon ? 3 : std::max<std::size_t>(parameter.leastCount, 1);
    return hasVertices(parameter) && input.setting(parameter.name).ringEnds.back() > fewest;
}

Input withVertexRemoved(Input input, const Handle& handle) {
    if (!canRemove(input, handle)) return input;
    Setting& setting = input.edit(handle.parameter->name);
    const RingRange ring = ringAround(setting, handle.index);
    for (std::vector<double>* list : listsAlongside(input, *handle.parameter)) {
        list->erase(list->begin() + static_cast<std::ptrdiff_t>(handle.index));
    }
    const bool wholeRing = handle.parameter->kind == Kind::Polygon && ring.end - ring.begin <= 3;
    const std::size_t count = wholeRing ? ring.end - ring.begin : 1;

    const auto first =
        setting.numbers.begin() + static_cast<std::ptrdiff_t>(2 * (wholeRing ? ring.begin : handle.index));
    setting.numbers.erase(first, first + static_cast<std::ptrdiff_t>(2 * count));
    for (std::size_t i = ring.ring; i < setting.ringEnds.size(); ++i) setting.ringEnds[i] -= count;
    if (wholeRing) setting.ringEnds.erase(setting.ringEnds.begin() + static_cast<std::ptrdiff_t>(ring.ring));
    return validated(std::move(input));
}

}  // namespace pixelstep
