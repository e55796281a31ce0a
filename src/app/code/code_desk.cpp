#include "app/code/code_desk.hpp"

#include <utility>

#include "app/layout/docks.hpp"
#include "app/modes/run_controls.hpp"
#include "app/panels/sentence.hpp"
#include "app/panels/transport.hpp"
#include "study/mark/wrong_step.hpp"

namespace pixelstep {
namespace {

// As in Turbo C and PyCharm. A browser keeps F11 for itself.
constexpr int stepIntoKey = KeyPress::F1 + 6;
constexpr int stepOverKey = KeyPress::F1 + 7;
constexpr int breakpointKey = KeyPress::F1 + 8;

/// The lines that this call has run since it last jumped back, which show the branch that a loop's round took.
LineMarks marksOfStep(const SourceTrace& trace, std::size_t step, const Texts& texts) {
    constexpr std::size_t mostRead = 60;
    LineMarks marks{trace.places[step].line};
    for (std::size_t ran = step; marks.current > 0 && ran > 0 && step - ran < mostRead; --ran) {
        const SourceTrace::Place& place = trace.places[ran];
        if (place.call != trace.places[step].call) continue;
        if (!marks.ran.empty() && place.line > *marks.ran.begin()) break;
        marks.ran.insert(place.line);
        if (std::string aside = asideAt(trace, ran, texts); !aside.empty()) marks.asides.emplace(place.line, aside);
    }
    return marks;
}

}  // namespace

CodeDesk::CodeDesk(Host& host, Workbench opened, std::function<void()> save)
    : bench(std::move(opened)), host_(host), save_(std::move(save)) {
    controls_.begin(bench);
    const bool asks = bench.trace().waitsForInput() && bench.session().now().isLast();
    if (asks) output_.focus();
    host_.reveal(asks ? "watch" : "code");
}

void CodeDesk::draw(Ui& ui, const Rect& area, double secondsPassed, int mostHints, const std::vector<Tool>& first) {
    isMarked_ = ui.shows("verdict");
    if (isMarked_) verdict.follow(ui, bench.own, mostHints);
    advance(ui, secondsPassed);
    Marks overlay = bench.trace().expected;
    breaks.mark(overlay);
    key_.clear();
    key_.add(*readout_, overlay);

    const std::string name = nameOf(bench.session().input(), readout_->texts);
    Screen screen{bench.isModified() ? name + " •" : name, tools(ui), &timeline_, &playback_, panels(ui)};
    screen.tools.right.insert(screen.tools.right.begin(), first.begin(), first.end());
    controls_.addTo(ui, screen, bench);
    job_.addStrip(ui, screen, bench, host_);
    // A click in the margin must not bring the bar, which narrows the editor and moves its lines from under the mouse.
    if (wantsBreakBar_ || !breaks.breakpoints.pixels.empty())
        breaks.addStrip(ui, screen.above, readout_->step, [this](std::size_t step) { goTo(step); });
    screen.below = {keyStrip(ui, key_), sentence(ui)};
    screen.picture = [&](const Rect& room) { drawCanvas(ui, room, overlay); };
    screen.switches = {"code", "variables", "verdict"};
    host_.layOut(area, std::move(screen));
    job_.drawDialog(ui, bench);
}

void CodeDesk::advance(Ui& ui, double secondsPassed) {
    editor.followKeys(bench.buffer);
    bench.followFile();
    followEdits();
    attempt(ui, [&] { bench.update(); });

    Session& session = bench.session();
    // The lines are the same whichever way the program is run.
    const std::set<std::string> lines = breaks.breakpoints.lines;
    breaks.update(session);
    breaks.breakpoints.lines = lines;
    const std::size_t from = session.step();
    playback_.advance(timeline_, secondsPassed);
    if (const auto hit = nextHit(breaks.hits(), from, true); hit && *hit <= session.step()) goTo(*hit);

    hover_.beginFrame();
    if (!readout_ || !readout_->isCurrent(session, ui.language())) readStep(ui);
}

void CodeDesk::followEdits() {
    if (bench.buffer.text() == bench.own.text) return;
    std::set<std::string> moved;
    for (const std::string& line : breaks.breakpoints.lines)
        moved.insert(std::to_string(lineAfterEdit(bench.own.text, bench.buffer.text(), std::stoul(line) - 1) + 1));
    breaks.breakpoints.lines = std::move(moved);
}

VerdictPanel::Actions CodeDesk::verdictActions() {
    const auto choose = [this](const Marking& marking) {
        if (!bench.own.job.empty()) bench.runAs(marking.own.job, marking.own.function, marking.own.wires);
    };
    const auto showLine = [this](int line) {
        host_.reveal("code");
        editor.reveal(line);
    };
    // As one edit, which can be undone.
    const auto makeChange = [this](const Fix& fix) {
        const std::size_t begin = bench.buffer.placeAt(fix.line - 1, 0);
        bench.buffer.select({begin, begin + fix.from.size()});
        bench.buffer.paste(fix.to);
    };
    return {[this](const Marking& marking) { showFailure(marking); }, choose, showLine, makeChange};
}

void CodeDesk::showFailure(const Marking& marking) {
    if (!marking.isOf(bench.own) || bench.own.wires != marking.own.wires)
        bench.runAs(marking.own.job, marking.own.function, marking.own.wires);
    bench.setInput(failingInputOf(marking));
    bench.settle();
    goTo(firstWrongStep(marking, bench.trace()));
    camera.show(std::nullopt);
}

void CodeDesk::readStep(const Ui& ui) {
    const Session& session = bench.session();
    const bool isNewRun = !readout_ || readout_->trace != session.sharedTrace();
    const bool isFirst = !readout_;
    readout_.emplace(session, ui.language());
    stepMarks_ = marksOfStep(bench.trace(), session.step(), ui.texts);
    // An edit must not scroll the text from under the caret.
    if (!isNewRun || isFirst || !editor.hasFocus()) editor.reveal(currentLine());
    if (isNewRun) hover_ = {};
    // A job's function may be one of many in its file.
    const bool isNewJob = std::exchange(function_, bench.own.function) != bench.own.function;
    if (isNewJob && !isFirst) camera.show(std::nullopt);
    if (isNewJob && stepMarks_.current == 0 && !bench.own.function.empty()) editor.reveal(bench.trace().places[1].line);
    if ((isNewRun && !isEditing()) ||
        ui.widthOf(readout_->sentence, Font::Body) > ui.widthOf(longestSentence_, Font::Body))
        longestSentence_ = readout_->sentence;
}

void CodeDesk::showBreakBar() {
    wantsBreakBar_ = true;
    breaks.show();
}

void CodeDesk::goTo(std::size_t step) {
    playback_.pause();
    bench.session().seek(step);
}

void CodeDesk::playTo(std::int64_t step) {
    playback_.playTo(timeline_, [this, step, trace = bench.session().sharedTrace()] {
        // An edit on the way may have left the run too short to have the step.
        if (trace == bench.session().sharedTrace()) bench.session().seekNumbered(step);
    });
}

void CodeDesk::followKey(KeyPress key) {
    if (followTransportKey(key, timeline_, playback_)) return;
    const std::size_t step = bench.session().step();
    camera.followKey(key);
    followUndoKey(key, [this](bool forwards) { forwards ? bench.buffer.redo() : bench.buffer.undo(); });
    if (key.is(stepIntoKey)) goTo(step + 1);
    if (key.is(stepOverKey)) key.shift ? stepOut() : stepOver();
    if (key.is(breakpointKey))
        breaks.breakpoints.toggleLine(std::to_string(bench.buffer.lineOf(bench.buffer.caret()) + 1));
    if (key.is('B')) showBreakBar();
    if (key.is('N')) goTo(nextHit(breaks.hits(), step, !key.shift).value_or(step));
}

Toolbar CodeDesk::tools(const Ui& ui) {
    const Texts& texts = ui.texts;
    Toolbar bar{"heading"};
    bar.right = {toolFor(texts, "code", "into", [this] { goTo(bench.session().step() + 1); }),
                 toolFor(texts, "code", "over", [this] { stepOver(); }),
                 toolFor(texts, "code", "out", [this] { stepOut(); })};
    for (Tool& tool : bar.right) {
        tool.look = bench.session().now().isLast() ? Look::Idle : Look::Plain;
        tool.longLabel = tool.hint;
    }
    bar.right.push_back(toolFor(
        texts, "heading", "break", [this] { showBreakBar(); }, Tool::Low));
    bar.right.push_back(fitTool(ui, camera));
    return bar;
}

std::vector<Panel> CodeDesk::panels(Ui& ui) {
    // A lesson's text has the left side. Where panels are tabs, the editor is the first.
    const bool hasOwnSide = arrangementOf(ui) == Arrangement::BothSides && (ui.isPresenting || !ui.hidesComingRows);
    std::vector<Panel> all;
    if (ui.shows("code")) {
        all.push_back({"code", hasOwnSide ? Panel::Side::Left : Panel::Side::Right,
                       [this, &ui](const Rect& area) { drawEditor(ui, area); }, ui.px(hasOwnSide ? 380 : 300),
                       std::round(std::min(0.4 * ui.window.x, ui.px(760)))});
    }
    if (ui.shows("variables") || ui.shows("verdict")) {
        all.push_back({"watch", Panel::Side::Right, [this, &ui](const Rect& area) { drawWatch(ui, area); }, ui.px(270),
                       std::round(std::clamp(0.21 * ui.window.x, ui.px(270), ui.px(400)))});
    }
    return all;
}

bool CodeDesk::awaitsEvent() const {
    return controls_.isOn(bench) && readout_->step == bench.trace().lastStep() && !bench.trace().ending.problem;
}

int CodeDesk::currentLine() const {
    return awaitsEvent() ? bench.trace().waitingLine : stepMarks_.current;
}

Strip CodeDesk::sentence(Ui& ui) const {
    const int line = bench.trace().waitingLine;
    const char* waiting = bench.isBusy() ? "code.running" : (line > 0 ? "code.awaiting-at" : "code.awaiting");
    Strip strip = sentenceStrip(ui, awaitsEvent() ? ui.texts(waiting, {std::to_string(line)}) : readout_->sentence,
                                longestSentence_, Font::Body);
    // Most sentences take a line or two, and the canvas should not move for them.
    strip.heights = [&ui, own = strip.heights](double width) {
        const Strip::Heights two = sentenceHeights(ui, "1\n2", width);
        return Strip::Heights{std::max(own(width).least, two.least),
                              std::max(own(width).wanted, two.wanted + ui.px(8))};
    };
    return strip;
}

LineMarks CodeDesk::lineMarks() const {
    const SourceTrace& trace = bench.trace();
    LineMarks marks = bench.runMatchesText() ? stepMarks_ : LineMarks();
    if (bench.runMatchesText()) marks.current = currentLine();
    if (bench.runMatchesText() && trace.ending.problem && !trace.waitsForInput())
        marks.faulty = trace.ending.problem->line;
    if (isMarked_ && marks.faulty == 0) marks.faulty = verdict.namedLine();
    if (bench.obstacle()) marks.faulty = bench.obstacle()->line;
    for (const std::string& line : breaks.breakpoints.lines) marks.breakpoints.insert(std::stoi(line));
    return marks;
}

void CodeDesk::drawEditor(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    TextBuffer& buffer = bench.buffer;
    Toolbar bar{"source", {job_.chooser(ui, bench)}};
    addUndoTools(
        ui, buffer.canUndo(), buffer.canRedo(), [&](bool forwards) { forwards ? buffer.redo() : buffer.undo(); },
        bar.right);
    bar.right.push_back(toolFor(texts, "code", "save", save_, Tool::Middle));
    if (bench.isModified()) bar.right.back().look = Look::Selected;
    if (!ui.isPresenting) {
        bar.draw(ui, cutTop(area, ui.px(29)), 0);
        cutTop(area, ui.px(4));
    }

    if (const std::optional<code::Problem>& error = bench.obstacle()) {
        const std::string text = placedMessageOf(*error, texts);
        const double margin = ui.px(8);
        const Rect band = cutBottom(area, ui.paragraphHeight(text, Font::Small, area.size().x - 2 * margin) + margin);
        cutBottom(area, ui.px(4));
        if (touch(ui, "syntax-error", band).clicked) editor.reveal(error->line);
        ui.box(band, ui.palette().rejected, ui.px(6));
        ui.writeParagraph(inset(band, margin, margin / 2), text, Font::Small, ui.palette().paper);
    }
    if (const std::optional<int> line = editor.draw(ui, area, buffer, isPython(bench.own), lineMarks()))
        breaks.breakpoints.toggleLine(std::to_string(*line));
}

void CodeDesk::drawWatch(Ui& ui, Rect area) {
    if (const double height = output_.height(ui, bench, area.size()); height > 0)
        output_.draw(ui, cutBottom(area, height), bench);
    // A tool drawn before this panel may have moved the session on.
    if (!readout_->isCurrent(bench.session(), ui.language())) readStep(ui);
    const std::vector<Section> marking =
        isMarked_ ? verdict.sections(ui, area.size().x - ui.px(10)) : std::vector<Section>();
    if (const auto step = watch_.draw(ui, area, bench.session().now(), *readout_, hover_, marking)) goTo(*step);
}

void CodeDesk::drawCanvas(Ui& ui, const Rect& area, const Marks& overlay) {
    const bool isWorked = controls_.isOn(bench);
    Framing framing = readout_->extent();
    // Every part of the program's window must be there to click on, and must hold still.
    if (isWorked) static_cast<Rect&>(framing) = bench.trace().window;
    camera.aim(ui, area, framing);
    const Canvas::Events events = canvas_.draw(ui, camera, *readout_, hover_, overlay);
    if (isWorked) return controls_.follow(events, camera.view.screen, bench);
    if (events.stepClicked) goTo(*events.stepClicked);
    if (events.pixelRightClicked) breaks.breakpoints.togglePixel(*events.pixelRightClicked);
    if (events.edited) bench.setInput(*events.edited);
}

}  // namespace pixelstep
