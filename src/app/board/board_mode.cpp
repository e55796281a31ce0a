#include "app/board/board_mode.hpp"

#include "app/layout/docks.hpp"
#include "app/modes/run_controls.hpp"
#include "app/panels/sentence.hpp"
#include "app/panels/transport.hpp"
#include "board/strokes.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"

namespace pixelstep {
namespace {

/// The whole outline, or of a polyline or polygon the side nearest to a point.
Input outlineNear(const Shape& shape, Vec2 at) {
    const std::vector<Input> inputs = outlineInputs(shape);
    if (inputs.size() == 1) return inputs.front();
    const std::vector<Segment> sides = sidesOf(shape);
    const auto nearer = [&](const Segment& a, const Segment& b) {
        return length(a.nearestTo(at) - at) < length(b.nearestTo(at) - at);
    };
    return inputs[std::min_element(sides.begin(), sides.end(), nearer) - sides.begin()];
}

}  // namespace

void BoardMode::draw(Ui& ui, Rect area, double secondsPassed) {
    sheet_.countsDown = script_ && !script_->file().yIsUp;
    if (script_) {
        drawScript(ui, area, secondsPassed);
    } else {
        drawEditing(ui, area);
    }
    question_.draw(ui, "board-question");

    if (!editor_->isModified()) {
        recovery_.discard();
    } else if (!canvas_.isBusy()) {
        attempt(ui, [&] { recovery_.keep(editor_->drawing()); });
    }
}

void BoardMode::drawEditing(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    const std::string name = path_.empty() ? texts["board.untitled"] : excerpt(fromPath(toPath(path_).filename()));
    Screen screen{editor_->isModified() ? texts("board.modified", {name}) : name};
    addUndoTools(
        ui, editor_->canUndo(), editor_->canRedo(),
        [&](bool forwards) {
            followKey(ui, {'Z', forwards, true});
        },
        screen.tools.right);
    screen.tools.right.push_back(fitTool(ui, sheet_.camera));
    screen.panels = {
        sidePanel(ui, "toolbox", [&](const Rect& room) { toolbox_.draw(ui, room, *editor_); }),
        {"shapes", Panel::Side::Right, [&](const Rect& room) { drawShapePanel(ui, room); }, ui.px(220), ui.px(250)}};
    // Where the two share a dock, the tools come first.
    if (arrangementOf(ui) != Arrangement::BothSides) screen.panels.front().side = Panel::Side::Right;
    // The longest of the hints sets the height, so that the sheet holds still as the tool changes.
    std::string longest = texts["tool.hint.select"];
    for (const std::string kind : shapeKindNames) {
        if (texts["tool.hint." + kind].size() > longest.size()) longest = texts["tool.hint." + kind];
    }
    screen.below = {sentenceStrip(ui, texts["tool.hint." + toolbox_.name()], longest, Font::Body)};
    screen.picture = [&](const Rect& room) { canvas_.draw(ui, sheet_, room, *editor_, toolbox_); };
    host_.layOut(area, std::move(screen));
}

void BoardMode::drawScript(Ui& ui, Rect area, double secondsPassed) {
    playback_.advance(*script_, secondsPassed);
    const CommandFile& file = script_->file();
    // These replace the script, and so wait until it has been drawn.
    std::function<void()> picked;
    const auto offer = [&](const std::string& id, const char* key, const std::function<void()>& action) {
        return Tool{"script/" + id, ui.texts[key], [&picked, action] { picked = action; }};
    };
    const auto turnOver = [&] { open(CommandFile(file.path, join(file.lines, "\n"), {!file.yIsUp, file.is2019})); };
    Screen screen{excerpt(fromPath(toPath(file.path).filename())), {"heading"}, script_.get(), &playback_};
    screen.tools.right = {fitTool(ui, sheet_.camera),
                          offer("axis", file.yIsUp ? "script.y-up" : "script.y-down", turnOver),
                          offer("edit", "script.edit", [&] { open(ui, Drawing(script_->drawing()), ""); }),
                          offer("close", "script.close", [&] { script_.reset(); })};
    screen.panels = {{"listing", Panel::Side::Right, [&](const Rect& room) { script_->drawListing(ui, room); },
                      ui.px(260), std::round(0.4 * area.size().x)}};
    const std::string sentence = script_->sentence(ui.texts);
    if (sentence.size() > longestSentence_.size()) longestSentence_ = sentence;
    screen.below = {sentenceStrip(ui, sentence, longestSentence_)};
    screen.picture = [&](const Rect& room) { script_->drawPicture(ui, sheet_, room); };
    host_.layOut(area, std::move(screen));
    attempt(ui, picked);
}

std::vector<Action> BoardMode::stepActions(Ui& ui) {
    std::vector<Action> actions;
    const auto offer = [&](const std::string& what, const std::function<Input()>& input) {
        actions.push_back({"step/" + what, ui.texts["board.step-" + what],
                           [this, input] { host_.stepThrough(Session(input()), this); }});
    };
    if (const std::vector<std::size_t> selected = editor_->selected(); selected.size() == 1) {
        const SharedShape shape = editor_->drawing().shapes[selected[0]];
        const bool hasSides = shape->kind == Shape::Kind::Polygon || shape->kind == Shape::Kind::Polyline;
        if (shape->kind != Shape::Kind::Region)
            offer(hasSides ? "side" : "outline", [this, shape] { return outlineNear(*shape, canvas_.lastClick()); });
        if (shape->fill)
            offer("fill", [this, shape, index = selected[0]] {
                return fillInput(*shape, editor_->renderer().render(editor_->drawing(), index));
            });
    }
    if (!canvas_.lastClip.empty()) offer("clip", [this] { return canvas_.lastClip.back(); });
    return actions;
}

void BoardMode::drawShapePanel(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    std::function<void()> picked;
    const auto drawAction = [&](const Rect& place, const Action& action, Look look) {
        if (button(ui, action.id, inset(place, ui.px(2), ui.px(2)), action.label, look)) picked = action.run;
    };
    for (const Action& action : stepActions(ui)) drawAction(cutBottom(area, ui.px(33)), action, Look::Selected);

    const std::vector<Action> edits{{"duplicate", texts["board.duplicate"], [&] { editor_->duplicate(); }},
                                    {"delete", texts["board.delete"], [&] { editor_->remove(); }},
                                    {"raise", texts["board.raise"], [&] { editor_->reorder(true); }},
                                    {"lower", texts["board.lower"], [&] { editor_->reorder(false); }}};
    for (std::size_t i = 0; i < edits.size() && !editor_->selection().empty(); i += 2) {
        Rect row = cutBottom(area, ui.px(31));
        drawAction(cutLeft(row, std::round(row.size().x / 2)), edits[i], Look::Plain);
        drawAction(row, edits[i + 1], Look::Plain);
    }
    ui.write(cutTop(area, ui.px(22)), texts("board.shapes", {std::to_string(editor_->drawing().shapes.size())}),
             Font::Small, ui.palette().muted);
    drawShapeList(ui, area);
    if (picked) canvas_.cancel(*editor_);
    attempt(ui, picked);
}

void BoardMode::drawShapeList(Ui& ui, const Rect& area) {
    // The topmost shape comes first.
    const std::vector<SharedShape> shapes(editor_->drawing().shapes.rbegin(), editor_->drawing().shapes.rend());
    const double height = ui.px(26);
    scrolling("shapes", area, height * static_cast<double>(shapes.size()), [&](Rect rows) {
        for (const SharedShape& shape : shapes) {
            Rect row = cutTop(rows, height);
            if (row.intersection(area).empty()) continue;
            const std::string& id = shape->id;
            const Touch state = touch(ui, "shape/" + id, row);
            const bool isSelected = editor_->selection().contains(id);
            if (isSelected || state.hovered)
                ui.box(row, isSelected ? ui.palette().accentWash : ui.palette().control, ui.px(6));
            const Vec2 swatch = cutLeft(row, ui.px(26)).center();
            ui.disc(swatch, ui.px(7), ui.palette().faint);
            ui.disc(swatch, ui.px(6), shape->fill ? shape->fill->color : shape->color);
            cutRight(row, ui.px(6));
            ui.write(cutRight(row, ui.px(74)), ui.texts[std::string("tool.") + nameOf(shape->kind)], Font::Small,
                     ui.palette().muted, Align::Right);
            ui.write(row, excerpt(id), Font::Body, ui.palette().text);
            if (!state.clicked || canvas_.isBusy()) continue;

            std::set<std::string> ids = Mouse::now().shift ? editor_->selection() : std::set<std::string>();
            if (ids.erase(id) == 0) ids.insert(id);
            editor_->select(std::move(ids));
            if (toolbox_.tool == Toolbox::Tool::Draw) toolbox_.tool = Toolbox::Tool::Select;
        }
    });
}

void BoardMode::followKey(Ui& /*ui*/, KeyPress key) {
    sheet_.camera.followKey(key);
    if (script_) {
        followTransportKey(key, *script_, playback_);
        return;
    }
    if (canvas_.isBusy()) {
        if (key.is(KeyPress::Enter)) canvas_.finishShape(*editor_, toolbox_);
        if (key.is(KeyPress::Escape) || key.isControl('Z')) canvas_.cancel(*editor_);
        return;
    }

    followUndoKey(key, [this](bool forwards) { forwards ? editor_->redo() : editor_->undo(); });
    if (key.isControl('S')) save(key.shift);
    if (key.isControl('D')) editor_->duplicate();
    if (key.is(KeyPress::Delete) || key.is(KeyPress::Backspace)) editor_->remove();
    if (key.is(KeyPress::Escape) || key.isControl('A')) {
        std::set<std::string> ids;
        for (const SharedShape& shape : editor_->drawing().shapes) ids.insert(shape->id);
        editor_->select(key.control ? ids : std::set<std::string>());
        toolbox_.tool = Toolbox::Tool::Select;
    }
    for (const auto& [arrow, way] : {std::pair{KeyPress::Left, Vec2{-1, 0}},
                                     {KeyPress::Right, {1, 0}},
                                     {KeyPress::Up, {0, 1}},
                                     {KeyPress::Down, {0, -1}}}) {
        if (key.is(arrow)) editor_->transform({{}, 0, 1, (key.shift ? 10.0 : 1.0) * way});
    }
}

}  // namespace pixelstep
