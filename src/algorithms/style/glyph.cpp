#include "algorithms/style/glyph.hpp"

#include <bit>

#include "core/describing/registry.hpp"
#include "core/showing/pixel_error.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::style {
namespace {

std::vector<PlacedGlyph> textOf(const Input& input) {
    return layOut(input.asset<std::u32string>("text"), input.point("at"), input.integer("scale"));
}

PixelBox windowOf(const Input& input) {
    const Rect window = input.window("window");
    return PixelBox::around(xyCast<std::int64_t>(window.low()), xyCast<std::int64_t>(window.high()));
}

GlyphKind kindOf(const Input& input) {
    const std::string& font = input.choice("font");
    return font == "bitmap" ? GlyphKind::Bitmap : (font == "stroke" ? GlyphKind::Stroke : GlyphKind::Outline);
}

TextClip clipOf(const Input& input) {
    const std::string& clip = input.choice("clip");
    return clip == "string" ? TextClip::String : (clip == "character" ? TextClip::Character : TextClip::Pixel);
}

Rect borderAround(Point low, Point high) {
    return Rect::around(toVec2(low), toVec2(high)).grown(0.5);
}

void markBits(const Moment& now, const Glyph& glyph, Marks& figure) {
    for (int row = 0; row < glyphRows; ++row) {
        for (int column = 0; column < glyph.columns; ++column) {
            const bool isSet = (glyph.rows[row] >> (glyph.columns - 1 - column) & 1U) != 0;
            const Point dot{column, glyphRows - 1 - row};
            if (isSet) figure.area(cornersOf(borderAround(dot, dot)), Role::First).means("stored");
            figure.text(toVec2(dot), isSet ? Role::Ideal : Role::Guide, isSet ? "1" : "0");
        }
    }
    if (!now.is("row")) return;
    const int y = glyphRows - 1 - now.arguments<lettering::BitRow>().row;
    figure.outline(cornersOf(borderAround({0, y}, {glyph.columns - 1, y})), Role::Probe).means("present");
}

void markStrokes(const Moment& now, const Glyph& glyph, Marks& figure) {
    for (const std::vector<Point>& stroke : glyph.strokes) {
        for (std::size_t i = 1; i < stroke.size(); ++i)
            figure.arrow(toVec2(stroke[i - 1]), toVec2(stroke[i]), Role::First).means("stored");
    }
    if (!now.is("stroke")) return;
    const auto stroke = now.arguments<lettering::Stroked>();
    figure.arrow(toVec2(stroke.fromDot), toVec2(stroke.toDot), Role::Probe).means("present");
}

/// The outline at a scale, where `corner` is the lower left corner of its box.
void markOutline(const Glyph& glyph, double scale, Vec2 corner, Marks& marks) {
    for (std::vector<Vec2>& ring : flatten(glyph, scale)) {
        for (Vec2& point : ring) point = point + corner;
        marks.outline(std::move(ring), Role::First).means("stored");
    }
}

void markControls(const Glyph& glyph, Marks& figure) {
    constexpr Vec2 corner{-0.5, -0.5};
    markOutline(glyph, 1, corner, figure);
    for (const std::vector<OutlinePoint>& contour : glyph.contours) {
        for (std::size_t i = 0; i < contour.size(); ++i) {
            if (!contour[i].isControl) continue;
            const Vec2 control = corner + contour[i].at;
            figure
                .path({corner + contour[i - 1].at, control, corner + contour[(i + 1) % contour.size()].at}, Role::Guide)
                .means("control");
            figure.dot(control, Role::Guide).means("control");
        }
    }
}

/// The character as the font stores it.
void markStored(const Moment& now, const Glyph& glyph, Scene& scene) {
    const Rect box = borderAround({}, {glyph.columns - 1, glyphRows - 1});
    Marks& figure = scene.figure("@figure.stored", box.grown(0.4), 8);
    scene.figures.back().keepsAspect = true;
    scene.figures.back().features.add(BesideCanvas{0.26});
    figure.outline(cornersOf(box), Role::Guide).means("ruling");
    switch (kindOf(now.input())) {
        case GlyphKind::Bitmap: return markBits(now, glyph, figure);
        case GlyphKind::Stroke: return markStrokes(now, glyph, figure);
        case GlyphKind::Outline: return markControls(glyph, figure);
    }
}

void markPresentPart(const Moment& now, const PlacedGlyph& placed, Scene& scene) {
    const PixelBox& box = placed.box;
    if (now.is("row")) {
        const std::int64_t bottom = now.arguments<lettering::BitRow>().bottom;
        const Point high{box.xmax, bottom + now.input().integer("scale") - 1};
        scene.outline(cornersOf(borderAround({box.xmin, bottom}, high)), Role::Probe).means("present");
    } else if (now.is("stroke")) {
        const auto stroke = now.arguments<lettering::Stroked>();
        scene.arrow(toVec2(stroke.start), toVec2(stroke.end), Role::Probe).means("present");
    } else if (now.is("flatten", "scan")) {
        markOutline(*placed.glyph, now.input().number("scale"), borderAround(box.low(), box.high()).low(), scene);
    }
    if (!now.is("scan")) return;
    const std::int64_t y = now.arguments<lettering::Scanned>().y;
    scene.segment(toVec2(Point{box.xmin - 1, y}), toVec2(Point{box.xmax + 1, y}), Role::Probe).means("present");
    for (std::size_t i = 0; i < now.rowCount("crossings"); ++i) {
        const Vec2 crossing{now.row<lettering::CrossingRow>("crossings", i).x, static_cast<double>(y)};
        scene.dot(crossing, Role::Probe).linkedTo("crossings", i).means("present");
    }
}

void marks(const Moment& now, Scene& scene) {
    const std::vector<PlacedGlyph> text = textOf(now.input());
    scene.extent = borderAround(text.front().box.low(), text.back().box.high());
    scene.outline(cornersOf(now.input().window("window")), Role::Frame);
    for (const PlacedGlyph& placed : text)
        scene.outline(cornersOf(borderAround(placed.box.low(), placed.box.high())), Role::Guide).dashed().means("box");
    if (now.is("string", "box")) {
        const auto boxed = now.arguments<lettering::Boxed>();
        const bool isDropped = now.is("string.drop", "box.drop");
        scene.outline(cornersOf(borderAround(boxed.low, boxed.high)), isDropped ? Role::Rejected : Role::Active);
    }
    const std::size_t present = now.isLast() ? text.size() : std::max<std::int64_t>(now["character"].integer(), 1);
    if (!now["character"].empty()) scene.dot(toVec2(text[present - 1].box.low()), Role::Guide).label("O").means("box");
    markPresentPart(now, text[present - 1], scene);
    markStored(now, *text[present - 1].glyph, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    const std::vector<PlacedGlyph> text = textOf(now.input());
    const PlacedGlyph& present = text[std::max<std::int64_t>(now["character"].integer(), 1) - 1];
    terms.set("s", now.input().integer("scale"));
    terms.set("windowLow", windowOf(now.input()).low());
    terms.set("windowHigh", windowOf(now.input()).high());
    terms.set("corner", present.box.low());
    terms.set("columns", present.glyph->columns);
    terms.set("kept", now["_kept"].integer());
    terms.set("cut", now["_cut"].integer());
    terms.set("outcome", Word{now["_cut"].integer() > 0 ? "some-cut" : "all-kept"});
    if (now.is("row")) terms.set("ones", std::popcount(now.arguments<lettering::BitRow>().bits.value));
    terms.set("written", now.trace().pixels.pixelsWritten());
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "text.glyph";
    algorithm.family = algorithm.job = "text";
    algorithm.order = 450;
    algorithm.parameters = {Parameter::asset("text", "text", "CG"),
                            Parameter::choice("font", {"bitmap", "stroke", "outline"}),
                            Parameter("scale", Parameter::Kind::Number, "2").within(1, 32),
                            Parameter::choice("clip", {"pixel", "character", "string"}),
                            {"at", Parameter::Kind::Point, "0,0"},
                            {"window", Parameter::Kind::Window, "-3,-3,24,16"}};
    algorithm.examples = {{"bitmap", "text=CG"},
                          {"stroke", "text=R2 font=stroke scale=3 window=-3,-3,35,23"},
                          {"outline", "text=R2 font=outline scale=4 window=-3,-3,46,30"},
                          {"chinese", "text=中永 font=outline scale=4 window=-3,-3,62,30"},
                          {"clip-pixels", "text=CLIP window=-3,-3,28,16"},
                          {"clip-characters", "text=CLIP window=-3,-3,28,16 clip=character"},
                          {"clip-string", "text=CLIP window=-3,-3,28,16 clip=string"},
                          {"tiny", "text=S8 font=outline scale=1 window=-2,-2,12,8"}};
    algorithm.tables = {{"crossings", {"x", "direction", "winding"}}};
    algorithm.run = [](const Input& in, auto& t) {
        TextWriter(in.integer("scale"), windowOf(in), t).write(textOf(in), kindOf(in), clipOf(in));
    };
    algorithm.validate = [](const Input& in) { textOf(in); };
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(PixelError{});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::style
