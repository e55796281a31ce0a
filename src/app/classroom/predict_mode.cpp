#include "app/classroom/predict_mode.hpp"

#include <utility>

#include "app/modes/run_controls.hpp"
#include "app/panels/sentence.hpp"

namespace pixelstep {

void PredictMode::begin(const Session& session) {
    game_ = Prediction(session);
    start_ = session;
    camera_.fitsItself = true;
    guess_.reset();
    typed_.clear();
    wantsFocus_ = true;
}

void PredictMode::goOn() {
    if (game_->isOver()) {
        begin(Session(*start_));
    } else if (game_->verdict()) {
        game_->next();
        guess_.reset();
        typed_.clear();
        wantsFocus_ = true;
    }
}

void PredictMode::draw(Ui& ui, Rect area, double /*secondsPassed*/) {
    run_.update(ui, game_->session());
    Marks marks;
    const bool isRight = game_->verdict() == true;
    if (guess_)
        marks.cell(toVec2(*guess_), isRight ? Role::Active : Role::Rejected).label(isRight ? "" : "×").means("guess");
    key_.clear();
    key_.add(run_.readout(), marks, false);

    Screen screen{run_.readout().texts["name"]};
    screen.tools.right = {fitTool(ui, camera_),
                          {"predict/leave", ui.texts["predict.leave"],
                           [this] { host_.stepThrough(game_->session(), nullptr); }, Tool::High}};
    ui.hidesFuture = true;
    run_.addInspector(ui, screen.panels, [&](const Rect& room) { run_.drawInspector(ui, room); });
    screen.below = {keyStrip(ui, key_), sentenceStrip(ui, run_.readout().sentence, run_.longestSentence()),
                    questionStrip(ui)};
    std::optional<Point> clicked;
    screen.picture = [&](const Rect& room) {
        camera_.aim(ui, room, run_.readout().extent());
        clicked = run_.drawCanvas(ui, camera_, marks).pixelClicked;
    };
    screen.switches = {"code", "variables", "tables", "steps"};
    host_.layOut(area, std::move(screen));
    ui.hidesFuture = false;
    if (clicked && !game_->verdict() && game_->question().kind == Prediction::Question::Kind::Pixel) {
        guess_ = clicked;
        game_->answer(*clicked);
    }
}

std::string PredictMode::question(const Texts& texts) const {
    std::string words = game_->verdict() ? game_->feedback(texts.language()) : game_->prompt(texts.language());
    if (game_->isOver())
        words += " " + texts("predict.score", {std::to_string(game_->score()), std::to_string(game_->count())});
    return words;
}

Strip PredictMode::questionStrip(Ui& ui) {
    const auto heights = [this, &ui](double width) {
        const double words = ui.paragraphHeight(question(ui.texts), Font::Body, width - 2 * ui.px(12));
        const double height = std::max(words, ui.px(42)) + ui.px(40);
        return Strip::Heights{height, height};
    };
    const auto draw = [this, &ui](Rect area) {
        const std::optional<bool> verdict = game_->verdict();
        const Color tone = !verdict ? ui.palette().accent : (*verdict ? ui.palette().active : ui.palette().rejected);
        ui.box(area, blend(tone, ui.palette().paper, 0.13), ui.px(8));
        area = inset(area, ui.px(12), ui.px(4));
        const Rect row = cutBottom(area, ui.px(30));
        ui.writeFitted(area, question(ui.texts), {Font::Large, Font::Body}, tone);
        drawAnswering(ui, row);
    };
    return {"question", Strip::High, heights, draw, false, true};
}

void PredictMode::drawAnswering(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    const std::size_t answered = game_->number() - (game_->verdict() ? 0 : 1);
    const std::string progress =
        texts("predict.progress", {std::to_string(game_->number()), std::to_string(game_->count()),
                                   std::to_string(game_->score()), std::to_string(answered)});
    const auto barButton = [&](const std::string& id) {
        const Rect place = cutRight(area, buttonWidth(ui, texts["predict." + id]));
        cutRight(area, ui.px(8));
        return button(ui, "predict/" + id, place, texts["predict." + id], Look::Primary);
    };
    if (game_->verdict()) {
        if (barButton(game_->isOver() ? "again" : "next")) goOn();
    } else if (game_->question().kind != Prediction::Question::Kind::Pixel) {
        const bool clicked = barButton("check");
        const FieldOptions options{.font = Font::Mono, .takesFocus = std::exchange(wantsFocus_, false)};
        if (textField(ui, "predict/answer", cutRight(area, ui.px(120)), typed_, options).entered || clicked) {
            wantsFocus_ = true;
            attempt(ui, [&] { game_->answer(typed_); });
        }
    }
    ui.write(area, progress, Font::Small, ui.palette().muted);
}

void PredictMode::followKey(Ui& /*ui*/, KeyPress key) {
    camera_.followKey(key);
    if (key.is(KeyPress::Enter) || key.is(' ') || key.is(KeyPress::Right)) goOn();
    if (key.is(KeyPress::Escape)) host_.stepThrough(game_->session(), nullptr);
}

}  // namespace pixelstep
