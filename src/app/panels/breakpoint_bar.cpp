#include "app/panels/breakpoint_bar.hpp"

#include <utility>

#include "app/widgets/controls.hpp"

namespace pixelstep {

void BreakpointBar::update(const Session& session) {
    if (searched_ && &searched_->input.algorithm() != &session.algorithm()) breakpoints = {};
    if (searched_ == session.sharedTrace() && searchedFor_ == breakpoints) return;
    searched_ = session.sharedTrace();
    searchedFor_ = breakpoints;
    isShown_ = isShown_ || !breakpoints.empty();
    try {
        error_.reset();
        hits_ = breakpoints.hitsIn(*searched_);
    } catch (const InputError& error) {
        error_ = error;
        hits_ = Breakpoints{breakpoints.lines, breakpoints.pixels, ""}.hitsIn(*searched_);
    }
}

std::optional<std::size_t> BreakpointBar::draw(Ui& ui, Rect& area, std::size_t step) {
    if (!isShown_) return std::nullopt;
    const Texts& texts = ui.texts;
    Rect bar = cutTop(area, ui.px(30));
    if (iconButton(ui, "break/clear", cutRight(bar, ui.px(30)), Icon::Cross, texts["break.clear"], Look::Quiet)) {
        breakpoints = {};
        isShown_ = false;
    }
    std::optional<std::size_t> target;
    for (const bool forwards : {true, false}) {
        const std::string name = forwards ? "next" : "previous";
        cutRight(bar, ui.px(5));
        const std::string& label = texts["break." + name];
        if (button(ui, "break/" + name, cutRight(bar, buttonWidth(ui, label)), label, Look::Plain,
                   texts["break." + name + "-hint"])) {
            target = nextHit(hits_, step, forwards);
        }
    }
    cutRight(bar, ui.px(5));
    const FieldOptions options{
        .hint = texts["break.hint"], .isFaulty = error_.has_value(), .takesFocus = std::exchange(wantsFocus_, false)};
    if (textField(ui, "break/condition", bar, breakpoints.condition, options).entered)
        target = nextHit(hits_, step, true);

    cutTop(area, ui.px(3));
    const Color ink = error_ ? ui.palette().rejected : ui.palette().muted;
    cutTop(area, ui.writeParagraph(inset(area, ui.px(4), 0), status(texts, step), Font::Small, ink) + ui.px(4));
    return target;
}

std::string BreakpointBar::status(const Texts& texts, std::size_t step) const {
    if (error_) return texts.message(*error_);
    if (breakpoints.empty()) return texts["break.none"];
    const auto here = std::lower_bound(hits_.begin(), hits_.end(), step);
    const bool isHit = here != hits_.end() && *here == step;
    return texts(
        isHit ? "break.at-hit" : "break.hits",
        {std::to_string(hits_.size()), std::to_string(here - hits_.begin() + 1), std::to_string(hits_.end() - here)});
}

void BreakpointBar::mark(Marks& marks) const {
    for (const Point pixel : breakpoints.pixels) marks.ellipse(toVec2(pixel), {0.36, 0.36}, Role::Rejected);
}

}  // namespace pixelstep
