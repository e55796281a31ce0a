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

void BreakpointBar::addStrip(Ui& ui, std::vector<Strip>& strips, std::size_t step,
                             const std::function<void(std::size_t)>& goTo) {
    if (!isShown_) return;
    const auto heights = [this, &ui, step](double width) {
        const double height = ui.px(33) + ui.paragraphHeight(status(ui.texts, step), Font::Small, width - 2 * ui.px(4));
        return Strip::Heights{height, height};
    };
    strips.push_back({"break", Strip::High, heights, [this, &ui, step, goTo](const Rect& area) {
                          if (const auto target = draw(ui, area, step)) goTo(*target);
                      }});
}

std::optional<std::size_t> BreakpointBar::draw(Ui& ui, Rect area, std::size_t step) {
    const Texts& texts = ui.texts;
    std::optional<std::size_t> target;
    Toolbar tools{"break"};
    for (const bool forwards : {false, true}) {
        const std::string name = forwards ? "next" : "previous";
        tools.right.push_back({"break/" + name, texts["break." + name],
                               [&, forwards] { target = nextHit(hits_, step, forwards); },
                               forwards ? Tool::High : Tool::Middle, Look::Plain, texts["break." + name + "-hint"]});
    }
    const auto clear = [this] {
        breakpoints = {};
        isShown_ = false;
    };
    tools.right.push_back({"break/clear", texts["break.clear"], clear, Tool::Always, Look::Quiet, "", Icon::Cross});
    const Rect bar = tools.draw(ui, cutTop(area, ui.px(30)), ui.px(200));
    const FieldOptions options{
        .hint = texts["break.hint"], .isFaulty = error_.has_value(), .takesFocus = std::exchange(wantsFocus_, false)};
    if (textField(ui, "break/condition", bar, breakpoints.condition, options).entered)
        target = nextHit(hits_, step, true);

    cutTop(area, ui.px(3));
    const Color ink = error_ ? ui.palette().rejected : ui.palette().muted;
    ui.writeParagraph(inset(area, ui.px(4), 0), status(texts, step), Font::Small, ink);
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
    for (const Point pixel : breakpoints.pixels)
        marks.ellipse(toVec2(pixel), {0.36, 0.36}, Role::Rejected).means("breakpoint");
}

}  // namespace pixelstep
