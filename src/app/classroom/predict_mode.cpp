#include "app/classroom/predict_mode.hpp"

#include <utility>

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
    drawQuestion(ui, cutBottom(area, ui.px(64)));
    run_.update(game_->session(), ui.language());
    ui.hidesFuture = true;
    run_.drawInspector(ui, cutInspector(ui, area));

    area = inset(area, ui.px(10), ui.px(8));
    Rect heading = cutTop(area, ui.px(28));
    const std::size_t answered = game_->number() - (game_->verdict() ? 0 : 1);
    const std::string progress =
        ui.texts("predict.progress", {std::to_string(game_->number()), std::to_string(game_->count()),
                                      std::to_string(game_->score()), std::to_string(answered)});
    ui.write(cutRight(heading, ui.widthOf(progress, Font::Body)), progress, Font::Body, ui.palette().muted);
    ui.write(inset(heading, ui.px(6), 0), run_.readout().texts["name"], Font::Large, ui.palette().text);
    cutTop(area, ui.px(6));
    drawSentence(ui, cutBottom(area, sentenceHeight(ui)), run_.readout().sentence);

    Marks marks;
    if (guess_)
        marks.cell(toVec2(*guess_), game_->verdict() == true ? Role::Active : Role::Rejected)
            .label(game_->verdict() == true ? "" : "×");
    camera_.aim(ui, area, run_.readout().extent());
    const std::optional<Point> clicked = run_.drawCanvas(ui, camera_, marks).pixelClicked;
    ui.hidesFuture = false;
    if (clicked && !game_->verdict() && game_->question().kind == Prediction::Question::Kind::Pixel) {
        guess_ = clicked;
        game_->answer(*clicked);
    }
}

void PredictMode::drawQuestion(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    const std::optional<bool> verdict = game_->verdict();
    const Color tone = !verdict ? ui.palette().accent : (*verdict ? ui.palette().active : ui.palette().rejected);
    ui.box(area, blend(tone, ui.palette().paper, 0.13), 0);
    area = inset(area, ui.px(16), ui.px(15));

    const auto barButton = [&](const std::string& id, Look look) {
        const Rect place = cutRight(area, buttonWidth(ui, texts["predict." + id]));
        cutRight(area, ui.px(8));
        return button(ui, "predict/" + id, place, texts["predict." + id], look);
    };
    if (barButton("leave", Look::Quiet)) host_.stepThrough(game_->session(), nullptr);
    std::string words = verdict ? game_->feedback(ui.language()) : game_->prompt(ui.language());
    if (game_->isOver())
        words += " " + texts("predict.score", {std::to_string(game_->score()), std::to_string(game_->count())});

    if (verdict) {
        if (barButton(game_->isOver() ? "again" : "next", Look::Primary)) goOn();
    } else if (game_->question().kind != Prediction::Question::Kind::Pixel) {
        const bool clicked = barButton("check", Look::Primary);
        const Rect field = cutRight(area, ui.px(130));
        const bool entered = textField(ui, "predict/answer", field, typed_,
                                       {.font = Font::Mono, .takesFocus = std::exchange(wantsFocus_, false)})
                                 .entered;
        if (clicked || entered) {
            wantsFocus_ = true;
            ui.notice.reset();
            attempt(ui, [&] { game_->answer(typed_); });
        }
    }
    cutRight(area, ui.px(8));
    const bool fitsLarge = ui.widthOf(words, Font::Large) <= area.size().x;
    if (fitsLarge) {
        ui.write(area, words, Font::Large, tone);
    } else {
        ui.writeParagraph({area.xmin, area.center().y - ui.paragraphHeight(words, Font::Body, area.size().x) / 2,
                           area.xmax, area.ymax},
                          words, Font::Body, tone);
    }
}

void PredictMode::followKey(Ui& /*ui*/, KeyPress key) {
    camera_.followKey(key);
    if (key.is(KeyPress::Enter) || key.is(' ') || key.is(KeyPress::Right)) goOn();
    if (key.is(KeyPress::Escape)) host_.stepThrough(game_->session(), nullptr);
}

}  // namespace pixelstep
