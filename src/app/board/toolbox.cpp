#include "app/board/toolbox.hpp"

#include "app/panels/input_form.hpp"
#include "app/widgets/controls.hpp"
#include "app/widgets/question.hpp"
#include "board/strokes.hpp"
#include "core/base/numbers.hpp"
#include "core/describing/color_text.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

using Kind = Shape::Kind;

Rect cutRow(Ui& ui, Rect& area) {
    const Rect row = cutTop(area, ui.px(27));
    cutTop(area, ui.px(4));
    return row;
}

void drawTitle(Ui& ui, Rect& area, const char* key) {
    ui.write(cutTop(area, ui.px(22)), ui.texts[key], Font::Small, ui.palette().muted);
}

void drawAlgorithmMenu(Ui& ui, const Rect& area, const std::string& id, const std::vector<const Algorithm*>& algorithms,
                       std::string& chosen) {
    std::vector<std::string> names;
    std::size_t index = 0;
    for (const Algorithm* algorithm : algorithms) {
        if (algorithm->id == chosen) index = names.size();
        names.push_back(Texts(ui.language(), *algorithm)["name"]);
    }
    if (const auto picked = dropdown(ui, id, area, names[index], names, index)) chosen = algorithms[*picked]->id;
}

std::vector<double> typedNumbers(const std::string& name, Parameter::Kind kind, const std::string& text) {
    return Parameter(name, kind, kind == Parameter::Kind::Point ? "10,0" : "15").real().parse(text).numbers;
}

}  // namespace

Toolbox::Toolbox() : clippers_{{Kind::Line, "clip.cohen-sutherland"}, {Kind::Polygon, "polyclip.sutherland-hodgman"}} {
    for (std::size_t i = 0; i < shapeKindNames.size(); ++i)
        styles_[static_cast<Kind>(i)] = makeShape(static_cast<Kind>(i), {});
    drafts_ = {{"translate", "10,0"}, {"rotate", "15"}, {"scale", "1.5"}};
}

Shape Toolbox::shapeThrough(std::vector<Vec2> points) const {
    Shape shape = styles_.at(kind);
    shape.rings =
        kind == Kind::Ellipse ? ellipseInBox(points.front(), points.back()).rings : Rings<Vec2>{std::move(points)};
    return shape;
}

const Algorithm& Toolbox::clipper(Kind clipped) const {
    return findAlgorithm(clippers_.at(clipped));
}

std::string Toolbox::name() const {
    return tool == Tool::Draw ? nameOf(kind) : (tool == Tool::Clip ? "clip" : "select");
}

void Toolbox::draw(Ui& ui, const Rect& area, Editor& editor) {
    scrolling("toolbox", area, height_, [&](Rect rest) {
        const double top = rest.ymin;
        rest.ymax = HUGE_VAL;
        drawTools(ui, rest, editor);
        if (tool == Tool::Clip) {
            drawClippers(ui, rest);
        } else if (tool == Tool::Draw || !editor.selection().empty()) {
            drawStyle(ui, rest, editor);
        }
        if (tool == Tool::Select && !editor.selection().empty()) drawTransforms(ui, rest, editor);

        Rect row = cutRow(ui, rest);
        ui.write(cutLeft(row, ui.px(76)), ui.texts["board.canvas"], Font::Small, ui.palette().muted);
        const Point size = editor.drawing().size;
        if (const auto typed =
                drawLiveField(ui, row, "board/size", std::to_string(size.x) + "x" + std::to_string(size.y))) {
            attempt(ui, [&] {
                const Setting wanted =
                    Parameter(ui.texts["board.canvas"], Parameter::Kind::Size, "600x450").parse(*typed);
                editor.resize(xyCast<std::int64_t>(Vec2{wanted.numbers[0], wanted.numbers[1]}));
            });
        }
        height_ = rest.ymin - top;
    });
}

void Toolbox::drawTools(Ui& ui, Rect& area, Editor& editor) {
    std::vector<std::string> names{"select", "clip"};
    names.insert(names.end(), shapeKindNames.begin(), shapeKindNames.end());
    Rect row;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (i % 2 == 0) row = cutRow(ui, area);
        const Rect place = cutLeft(row, std::floor(area.size().x / 2 - ui.px(2)));
        cutLeft(row, ui.px(4));
        if (!button(ui, "tool/" + names[i], place, ui.texts["tool." + names[i]],
                    names[i] == name() ? Look::Primary : Look::Plain))
            continue;
        tool = i == 0 ? Tool::Select : (i == 1 ? Tool::Clip : Tool::Draw);
        if (tool != Tool::Draw) continue;
        kind = static_cast<Kind>(i - 2);
        editor.select({});
    }
}

void Toolbox::drawStyle(Ui& ui, Rect& area, Editor& editor) {
    const Shape before = tool == Tool::Draw ? styles_.at(kind) : *editor.drawing().shapes[editor.selected().back()];
    Shape style = before;
    if (style.kind != Kind::Region) {
        drawTitle(ui, area, "board.outline");
        drawAlgorithmMenu(ui, cutRow(ui, area), "board/algorithm", outlineAlgorithms(style.kind), style.algorithm);
        drawColor(ui, area, "board/color", style.color);
    }
    if (style.kind == Kind::Region || style.kind == Kind::Polygon) drawFill(ui, area, style);
    if (style == before) return;

    if (tool == Tool::Draw) {
        styles_[kind] = style;
        // There is one pen, whatever it draws.
        for (auto& [other, otherStyle] : styles_) otherStyle.color = style.color;
        return;
    }
    // Only what was changed goes to the other selected shapes.
    attempt(ui, [&] {
        editor.changeSelected([&](Shape shape) {
            if (style.color != before.color) shape.color = style.color;
            if (shape.kind == style.kind && style.algorithm != before.algorithm) shape.algorithm = style.algorithm;
            if (shape.kind == style.kind && style.fill != before.fill) shape.fill = style.fill;
            return shape;
        });
    });
}

void Toolbox::drawFill(Ui& ui, Rect& area, Shape& shape) {
    const std::vector<const Algorithm*> algorithms = fillAlgorithms(shape.kind);
    const Parameter& pattern = *algorithms.front()->parameter("pattern");
    std::vector<std::string> names = choiceNames(pattern, Texts(ui.language(), *algorithms.front()));
    if (shape.kind == Kind::Polygon) names.push_back(ui.texts["board.no-fill"]);
    const auto& choices = pattern.choices;
    const std::size_t index =
        shape.fill ? std::find(choices.begin(), choices.end(), shape.fill->pattern) - choices.begin() : choices.size();

    drawTitle(ui, area, "board.fill");
    if (const auto picked =
            dropdown(ui, "board/pattern", cutRow(ui, area), names[std::min(index, names.size() - 1)], names, index)) {
        Shape::Fill fill = shape.fill.value_or(Shape::Fill{"fill.aet", defaultPen});
        fill.pattern = choices[*picked % choices.size()];
        shape.fill = *picked < choices.size() ? std::optional(fill) : std::nullopt;
    }
    if (!shape.fill) return;
    drawAlgorithmMenu(ui, cutRow(ui, area), "board/fill-algorithm", algorithms, shape.fill->algorithm);
    drawColor(ui, area, "board/fill-color", shape.fill->color);
}

void Toolbox::drawColor(Ui& ui, Rect& area, const std::string& id, Color& color) {
    constexpr std::array swatches{black,      Color::hex(0xd93a32), Color::hex(0xf5b53f), Color::hex(0x2e9e5b),
                                  defaultPen, Color::hex(0x7b4fc9)};
    Rect row = cutRow(ui, area);
    if (const auto typed = drawLiveField(ui, cutRight(row, ui.px(80)), id, hexOf(color)))
        attempt(ui, [&] { color = parseColor(*typed); });
    const double width = row.size().x / swatches.size();
    for (std::size_t i = 0; i < swatches.size(); ++i) {
        const Rect place = cutLeft(row, width);
        if (touch(ui, id + "/" + std::to_string(i), place).clicked) color = swatches[i];
        ui.disc(place.center(), ui.px(swatches[i] == color ? 11 : 8.5),
                swatches[i] == color ? ui.palette().accent : ui.palette().faint);
        if (swatches[i] == color) ui.disc(place.center(), ui.px(9), ui.palette().paper);
        ui.disc(place.center(), ui.px(7.5), swatches[i]);
    }
}

void Toolbox::drawClippers(Ui& ui, Rect& area) {
    drawTitle(ui, area, "board.clip-lines");
    drawAlgorithmMenu(ui, cutRow(ui, area), "board/line-clipper", clipAlgorithms(Kind::Line), clippers_[Kind::Line]);
    drawTitle(ui, area, "board.clip-polygons");
    drawAlgorithmMenu(ui, cutRow(ui, area), "board/polygon-clipper", clipAlgorithms(Kind::Polygon),
                      clippers_[Kind::Polygon]);
}

void Toolbox::drawTransforms(Ui& ui, Rect& area, Editor& editor) {
    drawTitle(ui, area, "board.transform");
    for (const std::string verb : {"translate", "rotate", "scale"}) {
        Rect row = cutRow(ui, area);
        const std::string& label = ui.texts["board." + verb];
        const bool clicked = button(ui, "board/" + verb, cutLeft(row, ui.px(72)), label, Look::Plain,
                                    ui.texts["board." + verb + "-hint"]);
        cutLeft(row, ui.px(4));
        if (!textField(ui, "board/" + verb + "-by", row, drafts_[verb], {.font = Font::Mono}).entered && !clicked)
            continue;
        attempt(ui, [&] {
            const auto by = typedNumbers(label, verb == "translate" ? Parameter::Kind::Point : Parameter::Kind::Number,
                                         drafts_[verb]);
            editor.transform({editor.pivot(), verb == "rotate" ? by[0] : 0, verb == "scale" ? by[0] : 1,
                              verb == "translate" ? Vec2{by[0], by[1]} : Vec2{}});
        });
    }

    Rect row = cutRow(ui, area);
    ui.write(cutLeft(row, ui.px(76)), ui.texts["board.pivot"], Font::Small, ui.palette().muted);
    const auto shown = [](double number) { return exactText(std::round(number * 100) / 100); };
    if (const auto typed =
            drawLiveField(ui, row, "board/pivot", shown(editor.pivot().x) + "," + shown(editor.pivot().y))) {
        attempt(ui, [&] {
            const auto at = typedNumbers(ui.texts["board.pivot"], Parameter::Kind::Point, *typed);
            editor.movePivot({at[0], at[1]});
        });
    }
}

std::optional<std::string> Toolbox::drawLiveField(Ui& ui, const Rect& area, const std::string& id,
                                                  const std::string& value) {
    std::string& draft = drafts_[id];
    if (activeField_ != id) draft = value;
    const FieldEvents events = textField(ui, id, area, draft, {.font = Font::Mono});
    const bool wasActive = activeField_ == id;
    if (events.active || wasActive) activeField_ = events.active ? id : "";
    return wasActive && !events.active && draft != value ? std::optional(draft) : std::nullopt;
}

}  // namespace pixelstep
