#include "app/modes/step_mode.hpp"

#include <utility>

#include "app/modes/run_controls.hpp"
#include "app/panels/sentence.hpp"
#include "app/panels/transport.hpp"
#include "study/compare/difference_marks.hpp"
#include "study/compare/sides.hpp"

namespace pixelstep {

void StepMode::open(const Input& input) {
    if (&input.algorithm() == &session_.algorithm()) {
        background_.request(session_, input, arrivalFor(input));
    } else {
        session_.load(input);
        background_.cancel();
    }
    playback_.pause();
    camera_.fitsItself = true;
}

void StepMode::adopt(Session session, Mode* returnTo) {
    background_.cancel();
    session_ = std::move(session);
    host_.blackboard().noteArrival(session_.input());
    returnTo_ = returnTo;
    playback_.pause();
    camera_.fitsItself = true;
}

void StepMode::switchTo(const Algorithm& algorithm) {
    Blackboard& blackboard = host_.blackboard();
    blackboard.noteEdit(background_.wanted(session_));
    if (algorithm.job == session_.algorithm().job) blackboard.keep(background_.wanted(session_));
    const Input input = blackboard.inputFor(algorithm);
    open(input);
    blackboard.noteArrival(input);
}

void StepMode::undo(bool forwards) {
    Blackboard& blackboard = host_.blackboard();
    blackboard.noteEdit(background_.wanted(session_));
    const std::optional<Input> input = blackboard.go(session_.algorithm(), forwards);
    if (!input) return;
    if (&input->algorithm() != &session_.algorithm()) return open(*input);
    background_.request(session_, *input);
    camera_.fitsItself = true;
}

void StepMode::playTo(std::int64_t step) {
    playback_.playTo(timeline_, [this, step, trace = session_.sharedTrace()] {
        // A drag on the way may have left the run too short to have the step.
        if (trace == session_.sharedTrace()) session_.seekNumbered(step);
    });
}

void StepMode::play(double secondsPassed) {
    breaks_.update(session_);
    const std::size_t from = session_.step();
    playback_.advance(timeline_, secondsPassed);
    const auto hit = nextHit(breaks_.hits(), from, true);
    if (hit && *hit <= session_.step()) goTo(*hit);
}

Marks StepMode::overlay() {
    if (markedTrace_ != session_.sharedTrace()) {
        markedTrace_ = session_.sharedTrace();
        mistakeMarks_ = {};
        if (hasMistake(session_.input())) mistakeMarks_ = mistakeMarks(*markedTrace_);
    }
    Marks marks = mistakeMarks_;
    breaks_.mark(marks);
    fragments_.mark(marks);
    return marks;
}

void StepMode::goTo(std::size_t step) {
    playback_.pause();
    session_.seek(step);
}

void StepMode::switchDerivation() {
    if (session_.stage()) return session_.showStage(std::nullopt);
    if (stageNames(session_.input()).empty()) return;
    goToStage(0);
    host_.reveal("run");
}

void StepMode::goToStage(std::size_t stage) {
    playback_.pause();
    session_.goToStage(stage);
}

bool StepMode::turnStage(bool forwards) {
    const std::optional<std::size_t> stage = session_.stage();
    if (!stage) return false;
    // Past the last stage the derivation goes away, since a clicker has no other key for that.
    if (forwards && *stage + 1 >= stageNames(session_.input()).size()) {
        session_.showStage(std::nullopt);
    } else if (forwards || *stage > 0) {
        goToStage(forwards ? *stage + 1 : *stage - 1);
    }
    return true;
}

void StepMode::draw(Ui& ui, Rect area, double secondsPassed) {
    attempt(ui, [&] { background_.poll(session_); });
    play(secondsPassed);
    if (!isEditing()) host_.blackboard().noteEdit(background_.wanted(session_));
    // Another form of the algorithm may have fewer stages.
    if (session_.stage() && *session_.stage() >= stageNames(session_.input()).size())
        session_.showStage(stageNames(session_.input()).empty() ? std::nullopt : std::optional<std::size_t>(0));
    run_.update(ui, session_);
    run_.codeTools = [this, &ui](Rect& title) {
        models_.drawButtons(ui, title, session_.algorithm());
        if (titleButton(ui, "why/open", title, ui.texts["why.title"], ui.texts["heading.about-hint"]))
            switchDerivation();
    };
    const Readout& readout = run_.readout();
    const Marks marks = overlay();
    key_.clear();
    key_.add(readout, marks);

    Screen screen{readout.texts["name"], tools(ui), &timeline_, &playback_, panels(ui)};
    breaks_.addStrip(ui, screen.above, session_.step(), [this](std::size_t step) { goTo(step); });
    screen.below = {keyStrip(ui, key_), sentenceStrip(ui, readout.sentence, run_.longestSentence())};
    if (!readout.stage) working_.addTo(screen.below, ui, session_);
    screen.picture = [&](const Rect& room) { attempt(ui, [&] { drawCanvas(ui, room, marks); }); };
    screen.pictureHeight = [&](double width, double canvasArea) { return pictureHeight(ui, width, canvasArea); };
    screen.switches = {"input", "code", "variables", "tables", "steps", "plot", "working"};
    pad_.takeOver(ui, session_.input(), screen);
    host_.layOut(area, std::move(screen));

    if (std::optional<OwnCode> copy = models_.draw(ui, readout)) attempt(ui, [&] { host_.openCode(std::move(*copy)); });
}

std::vector<Panel> StepMode::panels(Ui& ui) {
    const auto drawList = [this, &ui](const Rect& area) {
        if (const Algorithm* picked = list_.draw(ui, area, {&session_.algorithm()}))
            attempt(ui, [&] { switchTo(*picked); });
    };
    const auto accept = [this](const Input& input, bool isExample) {
        if (isExample) return open(input);
        background_.request(session_, input);
        camera_.fitsItself = true;
    };
    std::vector<Panel> all{sidePanel(ui, "list", drawList),
                           inputPanel(ui, form_, background_.wanted(session_), accept)};
    if (run_.readout().stage) {
        all.push_back(derivation_.panel(
            ui, run_.readout(), [this](std::size_t stage) { goToStage(stage); }, [this] { switchDerivation(); }));
        return all;
    }
    run_.addInspector(ui, all, [this, &ui](const Rect& area) {
        const RunView::InspectorEvents events = run_.drawInspector(ui, area, breaks_.breakpoints.lines);
        if (events.lineClicked) breaks_.breakpoints.toggleLine(*events.lineClicked);
        if (events.stepClicked) goTo(*events.stepClicked);
    });
    fragments_.addTo(all, ui, session_, [this](std::size_t step) { goTo(step); });
    return all;
}

Toolbar StepMode::tools(Ui& ui) {
    const Texts& texts = run_.readout().texts;
    Toolbar bar{"heading"};
    if (returnTo_ != nullptr) {
        bar.left.push_back({"return", texts["heading.return-hint"],
                            [this] { host_.show(*std::exchange(returnTo_, nullptr)); }, Tool::Always, Look::Primary, "",
                            Icon::Back});
    }
    pad_.addTool(ui, session_.input(), bar.right);
    const Blackboard& blackboard = host_.blackboard();
    addUndoTools(
        ui, blackboard.canGo(session_.algorithm(), false), blackboard.canGo(session_.algorithm(), true),
        [this](bool forwards) { undo(forwards); }, bar.right);
    if (hasMistake(session_.input())) {
        const auto compare = [this, &texts] {
            Comparison comparison(besideTheRightOne(session_.input()));
            comparison.moveTo(SIZE_MAX);
            host_.compare(std::move(comparison), texts["mistake." + session_.input().choice("mistake")]);
        };
        bar.right.insert(bar.right.begin(), toolFor(texts, "heading", "beside", compare, Tool::High));
    }
    bar.right.push_back(toolFor(texts, "heading", "about", [this] { switchDerivation(); }));
    if (session_.stage()) bar.right.back().look = Look::Selected;
    bar.right.push_back(fractionsTool(ui));
    bar.right.push_back(toolFor(
        texts, "heading", "break", [this] { breaks_.show(); }, Tool::Low));
    bar.right.push_back(fitTool(ui, camera_));
    return bar;
}

bool StepMode::showsRenderBar(const Ui& ui) const {
    // Under a drag it would come and go with each run, and move the picture.
    return ui.shows("input") || (background_.isBusy() && !Mouse::isDown());
}

double StepMode::pictureHeight(const Ui& ui, double width, double area) const {
    Vec2 trim = run_.readout().extent().isRuled ? rulersOf(ui) : Vec2{};
    if (showsRenderBar(ui) && session_.algorithm().features.find<Rendering>() != nullptr) trim.y += ui.px(32);
    // Each view by the canvas has a title and gaps of its own, and may leave part of its column empty.
    const std::deque<Figure>& figures = run_.readout().scene.figures;
    if (std::any_of(figures.begin(), figures.end(), standsByCanvas)) trim = trim + Vec2{0.18 * width, ui.px(12)};
    return std::ceil(area / (width - trim.x)) + trim.y;
}

void StepMode::drawCanvas(Ui& ui, Rect area, const Marks& overlay) {
    // On a presented page, the views by the canvas yield to what the page is about.
    const bool isTight =
        ui.isPresenting && !ui.featured.empty() && area.size().y < pictureHeight(ui, area.size().x, canvasClaim(ui));
    if (showsRenderBar(ui)) renderBar_.draw(ui, area, session_, background_, camera_);
    const std::optional<Input> steered =
        sideViews_.draw(ui, area, run_.readout(), renderBar_.showsSideViews() && !isTight);
    camera_.aim(ui, area, run_.readout().extent());
    const Canvas::Events events = run_.drawCanvas(ui, camera_, overlay);
    renderBar_.drawPreview(ui, camera_.view, session_, background_);
    const bool listsFragments = events.pixelClicked && fragments_.open(session_, *events.pixelClicked);
    if (listsFragments) host_.reveal("fragments");
    // A rendering's first step only clears it, and going there would wipe the picture.
    if (events.stepClicked && !(listsFragments && *events.stepClicked == 0)) goTo(*events.stepClicked);
    if (events.pixelRightClicked) breaks_.breakpoints.togglePixel(*events.pixelRightClicked);
    if (!events.edited && !steered) return;
    // A large picture that has been seen while it turned must not go blank afterwards.
    const Input& changed = steered ? *steered : *events.edited;
    const bool showsEnd = session_.step() == 0 && arrivalFor(changed) == BackgroundRun::Arrival::AtEnd;
    background_.request(session_, changed,
                        showsEnd ? BackgroundRun::Arrival::AtEnd : BackgroundRun::Arrival::AtSamePlace);
}

void StepMode::followKey(Ui& /*ui*/, KeyPress key) {
    if (pad_.followKey(key) || followTransportKey(key, timeline_, playback_)) return;
    followUndoKey(key, [this](bool forwards) { undo(forwards); });
    camera_.followKey(key);
    if (key.is('B')) breaks_.show();
    if (key.is('N')) goTo(nextHit(breaks_.hits(), session_.step(), !key.shift).value_or(session_.step()));
    if (key.is(KeyPress::Escape) && fragments_.close()) return;
    if (key.is(KeyPress::Escape) && returnTo_ != nullptr) host_.show(*std::exchange(returnTo_, nullptr));
    if (key.is('H')) switchDerivation();
    if (key.isControl('F')) {
        host_.reveal("list");
        list_.focusSearch();
    }
}

}  // namespace pixelstep
