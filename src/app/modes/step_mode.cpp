#include "app/modes/step_mode.hpp"

#include <utility>

#include "app/panels/transport.hpp"
#include "study/catalogue.hpp"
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
    returnTo_ = returnTo;
    playback_.pause();
    camera_.fitsItself = true;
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
    return marks;
}

void StepMode::goTo(std::size_t step) {
    playback_.pause();
    session_.seek(step);
}

void StepMode::draw(Ui& ui, Rect area, double secondsPassed) {
    try {
        background_.poll(session_);
    } catch (const InputError& error) {
        ui.report(error);
    }
    play(secondsPassed);
    drawTransport(ui, cutBottom(area, ui.px(transportHeight)), timeline_, playback_);
    if (const auto sidebar = cutSidebar(ui, area)) drawSidebar(ui, *sidebar);
    run_.update(session_, ui.language());

    drawInspector(ui, cutInspector(ui, area));

    area = inset(area, ui.px(10), ui.px(8));
    drawHeading(ui, cutTop(area, ui.px(28)));
    cutTop(area, ui.px(6));
    if (const auto step = breaks_.draw(ui, area, session_.step())) goTo(*step);
    drawSentence(ui, cutBottom(area, sentenceHeight(ui)), run_.readout().sentence);
    drawCanvas(ui, {area.xmin - ui.px(8), area.ymin, area.xmax, area.ymax});
}

void StepMode::drawSidebar(Ui& ui, Rect area) {
    const Input shown = background_.wanted(session_);
    const double formHeight = form_.height(ui, shown, area.size().x);
    const auto accept = [&](const Input& input, bool isExample) {
        if (isExample) {
            open(input);
        } else {
            background_.request(session_, input);
            camera_.fitsItself = true;
        }
    };
    scrolling("form", cutBottom(area, std::min(formHeight, 0.68 * area.size().y)), formHeight,
              [&](Rect inner) { form_.draw(ui, inner, shown, accept); });

    if (const Algorithm* picked = list_.draw(ui, area, {&session_.algorithm()})) {
        try {
            open(inputOnSwitch(session_.input(), *picked));
        } catch (const InputError& error) {
            ui.report(error);
        }
    }
}

void StepMode::drawHeading(Ui& ui, Rect area) {
    const Texts& texts = run_.readout().texts;
    const auto headingButton = [&](const std::string& id) {
        const std::string& label = texts["heading." + id];
        return button(ui, id, cutRight(area, buttonWidth(ui, label)), label, Look::Quiet,
                      texts["heading." + id + "-hint"]);
    };
    if (headingButton("fit")) camera_.fitsItself = true;
    if (!ui.isPresenting && headingButton("break")) breaks_.show();
    if (!hasMistake(session_.input())) {
        if (headingButton("about")) showsAbout_ = true;
    } else if (headingButton("beside")) {
        Comparison comparison(besideTheRightOne(session_.input()));
        comparison.moveTo(SIZE_MAX);
        host_.compare(std::move(comparison), texts["mistake." + session_.input().choice("mistake")]);
    }
    if (returnTo_ != nullptr &&
        iconButton(ui, "return", cutLeft(area, ui.px(30)), Icon::Back, texts["heading.return-hint"], Look::Primary)) {
        host_.show(*std::exchange(returnTo_, nullptr));
    }
    cutLeft(area, ui.px(6));
    ui.write(area, texts["name"], Font::Large, ui.palette().text);

    dialog(ui, "about-dialog", showsAbout_, texts["name"], ui.px(760),
           [&](const Rect& body) { return ui.writeParagraph(body, texts["about"], Font::Large, ui.palette().text); });
}

void StepMode::drawCanvas(Ui& ui, Rect area) {
    try {
        renderBar_.draw(ui, area, session_, background_, camera_);
        const std::optional<Input> steered = sideViews_.draw(ui, area, run_.readout(), renderBar_.showsSideViews());
        camera_.aim(ui, area, run_.readout().extent());
        const Canvas::Events events = run_.drawCanvas(ui, camera_, overlay());
        renderBar_.drawPreview(ui, camera_.view, session_, background_);
        if (events.stepClicked) goTo(*events.stepClicked);
        if (events.pixelRightClicked) breaks_.breakpoints.togglePixel(*events.pixelRightClicked);
        if (events.edited || steered) background_.request(session_, steered ? *steered : *events.edited);
    } catch (const InputError& error) {
        ui.report(error);
    }
}

void StepMode::drawInspector(Ui& ui, const Rect& area) {
    const RunView::InspectorEvents events = run_.drawInspector(ui, area, breaks_.breakpoints.lines);
    if (events.lineClicked) breaks_.breakpoints.toggleLine(*events.lineClicked);
    if (events.stepClicked) goTo(*events.stepClicked);
}

void StepMode::followKey(Ui& ui, KeyPress key) {
    if (followTransportKey(key, timeline_, playback_)) return;
    camera_.followKey(key);
    if (key.is('B')) breaks_.show();
    if (key.is('N')) goTo(nextHit(breaks_.hits(), session_.step(), !key.shift).value_or(session_.step()));
    if (key.is(KeyPress::Escape) && returnTo_ != nullptr) host_.show(*std::exchange(returnTo_, nullptr));
    if (key.is('H')) showsAbout_ = true;
    if (key.isControl('F')) {
        ui.preferences.showsSidebar = true;
        list_.focusSearch();
    }
}

}  // namespace pixelstep
