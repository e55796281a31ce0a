#include <set>

#include "board/drawing_file.hpp"
#include "board/strokes.hpp"
#include "core/base/strings.hpp"
#include "core/describing/color_text.hpp"
#include "io/json_document.hpp"

namespace pixelstep {
namespace {

constexpr JsonFormat format{"pixelstep-drawing", 1};

Json toJson(const Shape& shape) {
    Json object{{"id", shape.id}, {"kind", nameOf(shape.kind)}};
    if (shape.kind != Shape::Kind::Region) {
        object["algorithm"] = shape.algorithm;
        object["color"] = hexOf(shape.color);
    }
    if (const auto& fill = shape.fill) {
        object["fill"] = {{"algorithm", fill->algorithm}, {"color", hexOf(fill->color)}, {"pattern", fill->pattern}};
    }
    for (const std::vector<Vec2>& ring : shape.rings) {
        Json points = Json::array();
        for (const Vec2 point : ring) points.push_back({point.x, point.y});
        object["rings"].push_back(std::move(points));
    }
    return object;
}

std::vector<Vec2> ringFrom(const Json& points) {
    if (!points.is_array()) throw InputError("json.wrong-type", {"rings"});
    std::vector<Vec2> ring;
    for (const Json& point : points) {
        if (!point.is_array() || point.size() != 2 || !point[0].is_number() || !point[1].is_number()) {
            throw InputError("json.wrong-type", {"rings"});
        }
        ring.push_back({point[0], point[1]});
    }
    return ring;
}

Shape shapeFrom(const Json& object) {
    const std::vector<std::string> kinds(shapeKindNames.begin(), shapeKindNames.end());
    const std::string kind = Parameter::choice("kind", kinds).parse(textIn(object, "kind")).word;
    Shape shape;
    shape.id = textIn(object, "id");
    shape.kind = static_cast<Shape::Kind>(std::find(kinds.begin(), kinds.end(), kind) - kinds.begin());
    for (const Json& ring : arrayIn(object, "rings")) shape.rings.push_back(ringFrom(ring));
    checkGeometry(shape);

    if (shape.kind != Shape::Kind::Region) {
        shape.algorithm = textIn(object, "algorithm");
        shape.color = parseColor(textIn(object, "color"));
    }
    if (shape.kind == Shape::Kind::Region || (shape.kind == Shape::Kind::Polygon && object.contains("fill"))) {
        const Json& fill = fieldOf(object, "fill");
        shape.fill = {textIn(fill, "algorithm"), parseColor(textIn(fill, "color")), textIn(fill, "pattern")};
    }
    return shape;
}

}  // namespace

std::string drawingToJson(const Drawing& drawing) {
    Json document = format.start();
    document["width"] = drawing.size.x;
    document["height"] = drawing.size.y;
    document["shapes"] = Json::array();
    for (const SharedShape& shape : drawing.shapes) document["shapes"].push_back(toJson(*shape));
    return jsonText(document);
}

Drawing drawingFromJson(const std::string& text) {
    const Json document = format.parse(text);
    Drawing drawing;
    drawing.size = xyCast<std::int64_t>(
        Vec2{numberIn(document, "width", 1, limits::imageSide), numberIn(document, "height", 1, limits::imageSide)});
    std::set<std::string> ids;
    for (const Json& object : arrayIn(document, "shapes")) {
        try {
            Shape shape = shapeFrom(object);
            if (!ids.insert(shape.id).second) throw InputError("board.same-id", {excerpt(shape.id)});
            drawing.shapes.push_back(std::make_shared<const Shape>(std::move(shape)));
        } catch (const InputError& error) {
            throw error.at("shapes[" + std::to_string(drawing.shapes.size()) + "]");
        }
    }
    return drawing;
}

}  // namespace pixelstep
