#include "app/panels/working_strip.hpp"

#include "study/run_survey.hpp"
#include "text/working/reckoner.hpp"
#include "view/maths/line_breaking.hpp"

namespace pixelstep {
namespace {

constexpr Vec2 workingPadding{11, 4};

/// A phase can be long, so no more than its last decision is worked.
std::vector<maths::Formula> chainsUpTo(const Trace& trace, std::size_t step, StepSize size, TextStyle style) {
    std::vector<maths::Formula> chains;
    for (const WorkedLine& line :
         workingOf(trace, trace.stretchBegin(step, std::min(size, StepSize::Pixel)), step, style))
        chains.push_back(line.chain());
    return chains;
}

}  // namespace

void WorkingStrip::update(TextStyle style, const Session& session) {
    const Trace& trace = session.trace();
    const bool isOtherRun = trace_.lock() != session.sharedTrace() || style != style_ || session.stepSize() != size_;
    if (isOtherRun || session.step() != step_) {
        lines_ = chainsUpTo(trace, session.step(), session.stepSize(), style);
        linesOfLastStep_ = std::min(lines_.size(), chainsUpTo(trace, session.step(), StepSize::Line, style).size());
        framesToFollow_ = 2;  // A scroll is kept within the content's height of the frame before.
    }
    trace_ = session.sharedTrace();
    style_ = style;
    size_ = session.stepSize();
    step_ = session.step();

    // A drag makes a new run every frame, and the canvas must keep its size under it.
    isSampleStale_ = isSampleStale_ || isOtherRun;
    if (!isSampleStale_ || (Mouse::isDown() && !sample_.empty())) return;
    isSampleStale_ = false;
    sample_.clear();
    tallestByWidthAndScale_.clear();
    for (const std::size_t step : sampleOf(trace)) {
        const std::size_t stop = step == 0 ? 0 : trace.nextStop(step - 1, std::min(size_, StepSize::Pixel));
        if (Lines lines = chainsUpTo(trace, stop, size_, style); !lines.empty()) sample_.push_back(std::move(lines));
    }
}

double WorkingStrip::tallest(const Ui& ui, double width) {
    const auto [known, isNew] = tallestByWidthAndScale_.try_emplace({width, ui.scale}, 0);
    for (const Lines& lines : sample_) {
        if (!isNew) break;
        known->second =
            std::max(known->second,
                     setFormulas(ui, lines, ui.heightOf(Font::Body), width - 2 * ui.px(workingPadding.x)).height());
    }
    return std::ceil(known->second) + 2 * ui.px(workingPadding.y);
}

void WorkingStrip::addTo(std::vector<Strip>& strips, Ui& ui, const Session& session) {
    if (!ui.shows("working")) return;
    update(ui.textStyle(), session);
    if (sample_.empty()) return;
    const auto heights = [this, &ui](double width) {
        // The layout tries many widths, and setting the sample for each would be slow.
        const double whole = tallest(ui, ui.px(40) * std::floor(width / ui.px(40)));
        return Strip::Heights{std::min(whole, ui.px(50)), std::min(whole, ui.px(170))};
    };
    strips.push_back(
        {"working", Strip::Middle, heights, [this, &ui](const Rect& area) { draw(ui, area); }, true, true});
}

void WorkingStrip::draw(Ui& ui, const Rect& area) {
    ui.landmarks["working"] = area;
    ui.frame(area, ui.palette().rule, ui.px(8), 1);
    const Rect inner = inset(area, ui.px(workingPadding.x), 1);
    if (lines_.empty()) return ui.write(inner, ui.texts["why.no-working"], Font::Small, ui.palette().faint);
    const double narrower = inner.size().x - scrollBarWidth(ui);
    TypeBox type = setFormulas(ui, lines_, ui.heightOf(Font::Body), inner.size().x);
    if (type.height() > inner.size().y) type = setFormulas(ui, lines_, ui.heightOf(Font::Small), narrower);
    scrolling("working", inner, std::ceil(type.height()), [&](const Rect& room) {
        const double spare = inner.size().y - type.height();
        const Inks inks{ui.palette().text, ui.palette().accent};
        type.paint(ui, room.low() + Vec2{0, std::floor(std::max(0.0, spare) / 2)}, inks);
        if (spare >= 0 || framesToFollow_ == 0) return;

        // The sentence is about the last of the steps, so its lines come into sight.
        --framesToFollow_;
        const Lines last(lines_.end() - static_cast<std::ptrdiff_t>(linesOfLastStep_), lines_.end());
        const double height = setFormulas(ui, last, ui.heightOf(Font::Small), narrower).height();
        const double top = room.ymin + type.height() - std::max(height, inner.size().y);
        scrollTo({room.xmin, top, room.xmax, top + inner.size().y});
    });
}

}  // namespace pixelstep
