#include "board/renderer.hpp"

#include "board/strokes.hpp"
#include "core/base/error.hpp"

namespace pixelstep {
namespace {

void paintFill(const Input& input, Color color, Framebuffer& picture) {
    if (input.algorithm().id == "fill.aet") {
        draw(input, picture, color);
        return;
    }
    // The other fills erase as they go, which must not reach the shapes below.
    Framebuffer layer(picture.area());
    draw(input, layer, color);
    for (std::int64_t y = 0; y < layer.height(); ++y) {
        for (std::int64_t x = 0; x < layer.width(); ++x) {
            if (layer.at(x, y) != transparent) picture.plot(x, y, layer.at(x, y));
        }
    }
}

bool isBlank(const Framebuffer& patch) {
    const std::vector<Color> pixels = patch.pixels();
    return std::all_of(pixels.begin(), pixels.end(), [](Color color) { return color == transparent; });
}

}  // namespace

const Renderer::Prepared& Renderer::prepare(const SharedShape& shape) {
    if (const auto known = prepared_.find(shape.get()); known != prepared_.end()) return known->second;

    Prepared made{shape, outlineInputs(*shape), std::nullopt, std::nullopt};
    const bool hasArea =
        std::all_of(shape->rings.begin(), shape->rings.end(), [](const auto& ring) { return ring.size() > 2; });
    if (shape->kind == Shape::Kind::Polygon && shape->fill && hasArea) made.fill = fillInput(*shape, {});
    const bool isCurve = !made.outline.empty() && made.outline.front().has("points");
    if (isCurve && length(shape->bounds().size()) < limits::imageSide) {
        made.curvePixels = run(made.outline.front()).pixels.runs();
        for (PixelRun& pixels : *made.curvePixels) pixels.color = shape->color;
    }
    return prepared_[shape.get()] = std::move(made);
}

void Renderer::paint(const SharedShape& shape, Framebuffer& picture) {
    const Prepared& prepared = prepare(shape);
    if (shape->kind == Shape::Kind::Region) {
        const Vec2 seed = shape->points()[0];
        if (picture.contains(roundToInt(seed.x), roundToInt(seed.y)))
            draw(fillInput(*shape, picture), picture, shape->fill->color);
    } else if (prepared.curvePixels) {
        for (const PixelRun& pixels : *prepared.curvePixels) pixels.drawOn(picture);
    } else {
        if (prepared.fill) paintFill(*prepared.fill, shape->fill->color, picture);
        for (const Input& input : prepared.outline) draw(input, picture, shape->color);
    }
}

Framebuffer Renderer::render(const Drawing& drawing, std::size_t count) {
    // Dragging leaves a shape behind on every frame.
    if (prepared_.size() > 2 * drawing.shapes.size() + 64) {
        decltype(prepared_) kept;
        for (const SharedShape& shape : drawing.shapes) kept.insert(prepared_.extract(shape.get()));
        prepared_ = std::move(kept);
    }

    Framebuffer picture(drawing.size.x, drawing.size.y, white);
    for (std::size_t i = 0; i < std::min(count, drawing.shapes.size()); ++i) {
        try {
            paint(drawing.shapes[i], picture);
        } catch (const InputError& error) {
            throw error.at(drawing.shapes[i]->id);
        }
    }
    return picture;
}

std::vector<PixelRun> Renderer::fillPixels(const Drawing& drawing, std::size_t index) {
    const Shape& shape = *drawing.shapes[index];
    Framebuffer alone(drawing.size.x, drawing.size.y);
    if (const auto& fill = prepare(drawing.shapes[index]).fill) {
        draw(*fill, alone);
    } else if (const Vec2 seed = shape.points()[0];
               shape.kind == Shape::Kind::Region && alone.contains(roundToInt(seed.x), roundToInt(seed.y))) {
        draw(fillInput(shape, render(drawing, index)), alone);
    }

    std::vector<PixelRun> runs;
    for (std::int32_t y = 0; y < alone.height(); ++y) {
        for (std::int32_t x = 0; x < alone.width(); ++x) {
            if (alone.at(x, y) == transparent) continue;
            if (alone.at(x - 1, y) == alone.at(x, y)) {
                ++runs.back().length;
            } else {
                runs.push_back({x, y, 1, alone.at(x, y), 1});
            }
        }
    }
    return runs;
}

std::optional<std::size_t> Renderer::shapeAt(const Drawing& drawing, Vec2 at, double reach) {
    // Each shape nearby is drawn into a patch around the point, so what is picked is exactly what is seen.
    const Point pixel{roundToInt(at.x), roundToInt(at.y)};

    for (std::size_t i = drawing.shapes.size(); i-- > 0;) {
        const Shape& shape = *drawing.shapes[i];
        if (!shape.bounds().grown(reach + 1).contains(at)) continue;
        if (shape.kind == Shape::Kind::Region) return i;

        const Prepared& prepared = prepare(drawing.shapes[i]);
        Framebuffer patch(PixelBox::around(pixel, pixel).grown(std::min<std::int64_t>(roundToInt(reach), 64)));
        for (const Input& input : prepared.outline) draw(input, patch);
        if (prepared.fill) paintFill(*prepared.fill, black, patch);
        if (!isBlank(patch)) return i;
    }
    return std::nullopt;
}

}  // namespace pixelstep
