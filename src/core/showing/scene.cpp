#include "core/showing/scene.hpp"

namespace pixelstep {

Mark& Mark::dashed(bool on) {
    isDashed = on;
    return *this;
}

Mark& Mark::colored(Color data) {
    color = data;
    return *this;
}

Mark& Mark::label(std::string pattern, Row arguments) {
    caption = {std::move(pattern), std::move(arguments)};
    return *this;
}

Mark& Mark::linkedTo(std::string table, std::size_t index) {
    row = {std::move(table), index};
    return *this;
}

Mark& Mark::within(std::vector<Vec2> convex) {
    region = std::move(convex);
    return *this;
}

Mark& Mark::means(std::string key) {
    meaning = std::move(key);
    return *this;
}

Mark& Marks::add(Mark::Shape shape, Role role, std::vector<Vec2> points) {
    Mark& mark = marks_.emplace_back();
    mark.shape = shape;
    mark.role = role;
    mark.points = std::move(points);
    return mark;
}

Mark& Marks::outline(std::vector<Vec2> ring, Role role) {
    if (!ring.empty()) ring.push_back(ring.front());
    return path(std::move(ring), role);
}

Mark& Marks::text(Vec2 at, Role role, std::string pattern, Row arguments) {
    return add(Mark::Shape::Text, role, {at}).label(std::move(pattern), std::move(arguments));
}

Mark& Marks::note(Vec2 beside, Role role, std::string pattern, Row arguments) {
    return add(Mark::Shape::Note, role, {beside}).label(std::move(pattern), std::move(arguments));
}

std::vector<Vec2> cornersOf(const Rect& box) {
    return {box.low(), {box.xmax, box.ymin}, box.high(), {box.xmin, box.ymax}};
}

Marks& Scene::figure(std::string title, const Rect& figureExtent, double heightInLines) {
    figures.push_back({{std::move(title), {}}, figureExtent, heightInLines, {}});
    return figures.back().marks;
}

}  // namespace pixelstep
