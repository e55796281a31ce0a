#include "app/board/script_view.hpp"

#include <utility>

#include "core/base/strings.hpp"
#include "study/breakpoints.hpp"

namespace pixelstep {
namespace {

void writeLine(Ui& ui, const Rect& row, const std::string& line, Color ink, bool isHovered) {
    const std::string shown = excerpt(line);
    ui.write(row.low() + Vec2{ui.px(8), ui.px(2)}, shown, Font::Mono, ink);
    if (isHovered && ui.widthOf(shown, Font::Mono) > row.size().x) tooltip(ui, line.substr(0, 600));
}

}  // namespace

ScriptView::ScriptView(CommandFile file) : file_(std::move(file)) {
    try {
        while (!runner_.atEnd()) {
            if (runner_.step()) saves_.push_back(runner_.done());
        }
    } catch (const InputError& error) {
        badLine_ = error;
    }
    length_ = runner_.done();
    ScriptView::moveTo(badLine_ || saves_.empty() ? length_ : saves_.front());
}

void ScriptView::moveTo(std::size_t position) {
    // Commands only move geometry about, so starting again to go back is cheap.
    if (position < runner_.done()) runner_ = CommandRunner(file_);
    while (runner_.done() < std::min(position, length_)) runner_.step();
    drawing_ = runner_.drawing();
    scrollsToCurrent_ = true;
    try {
        undrawable_.reset();
        picture_ = renderer_.render(drawing_);
    } catch (const InputError& error) {
        undrawable_ = error;
        picture_ = Framebuffer(drawing_.size.x, drawing_.size.y, white);
    }
}

void ScriptView::skipPhase(bool forwards) {
    moveTo(nextHit(saves_, position(), forwards).value_or(forwards ? length_ : 0));
}

void ScriptView::drawPicture(Ui& ui, Sheet& sheet, const Rect& area) {
    sheet.camera.follow(sheet.begin(ui, area, drawing_.size), true);
    Marks marks;
    if (const auto index = drawing_.indexOf(runner_.touched())) {
        const Rect box = drawing_.shapes[*index]->bounds().grown(ui.px(5) / sheet.camera.view.zoom.x);
        marks.outline(cornersOf(box), Role::Candidate).dashed();
        marks.note(box.high(), Role::Candidate, excerpt(runner_.touched()));
    }
    sheet.paint(ui, picture_, marks);
}

void ScriptView::drawListing(Ui& ui, const Rect& area) {
    const Palette& palette = ui.palette();
    const double height = ui.px(21);
    const auto covers = [&](std::size_t command, std::size_t line) {
        return command < file_.commands.size() && file_.commands[command].firstLine <= line &&
               line <= file_.commands[command].lastLine;
    };
    std::optional<std::size_t> clicked;
    scrolling("listing", area, height * static_cast<double>(file_.lines.size()), [&](Rect rows) {
        for (std::size_t line = 1; line <= file_.lines.size(); ++line) {
            Rect row = cutTop(rows, height);
            const bool isCurrent = covers(position() - 1, line);
            if (isCurrent && std::exchange(scrollsToCurrent_, false) && !area.contains(row.grown(-1))) scrollTo(row);
            if (row.intersection(area).empty()) continue;

            const Touch state = touch(ui, "line/" + std::to_string(line), row);
            if (state.clicked) clicked = line;
            if (isCurrent || state.hovered) ui.box(row, isCurrent ? palette.currentWash : palette.control, ui.px(4));
            const bool isDone = position() > 0 && line <= file_.commands[position() - 1].lastLine;
            const Color ink = isDone ? palette.text : palette.muted;
            ui.write(cutLeft(row, ui.px(34)), std::to_string(line), Font::Small, palette.faint, Align::Right);
            writeLine(ui, row, file_.lines[line - 1], badLine_ && covers(length_, line) ? palette.rejected : ink,
                      state.hovered);
        }
    });
    if (!clicked) return;
    const auto startsBy = [&](const CommandFile::Command& command) { return command.firstLine <= *clicked; };
    moveTo(std::partition_point(file_.commands.begin(), file_.commands.end(), startsBy) - file_.commands.begin());
}

std::string ScriptView::sentence(const Texts& texts) const {
    if (undrawable_) return texts.message(*undrawable_);
    if (badLine_ && atEnd()) return texts.message(*badLine_);
    if (position() == 0) return texts["script.start"];

    const std::vector<std::string>& words = file_.commands[position() - 1].words;
    std::vector<std::string> arguments;
    for (std::size_t i = 1; i <= 6; ++i) arguments.push_back(i < words.size() ? excerpt(words[i]) : "");
    const std::string name = toLower(words[0]);
    const bool vanished = !runner_.touched().empty() && !drawing_.indexOf(runner_.touched());
    const std::string said = texts(vanished ? "script.vanished" : "script." + name, arguments);
    return runner_.usedDefaultCanvas() ? said + " " + texts["render.default-canvas"] : said;
}

}  // namespace pixelstep
