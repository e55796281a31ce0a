#include "study/compare/comparison.hpp"

#include "core/base/error.hpp"

namespace pixelstep {
namespace {

std::string countedPartOf(const Algorithm& algorithm) {
    const Texts texts(Language::English);
    return texts.orElse("counted." + algorithm.id, texts.orElse("counted." + algorithm.job, "all"));
}

}  // namespace

Comparison::Comparison(const std::vector<Input>& inputs) {
    retrace(inputs);
}

void Comparison::retrace(const std::vector<Input>& inputs) {
    std::vector<Session> sides;
    for (const Input& input : inputs) {
        const auto same =
            std::find_if(sides_.begin(), sides_.end(), [&](const Session& old) { return old.input() == input; });
        sides.push_back(same != sides_.end() ? *same : Session(input));
        sides.back().setStepSize(stepSize());
    }
    sides_ = std::move(sides);
    if (pace_ == Pace::Race && !countsAlike()) {
        pace_ = Pace::Pixel;
        position_ = SIZE_MAX;
    }
    findDifferences();
    for (std::size_t side = 0; side < sides_.size(); ++side) sides_[side].seek(stepAt(side, position_));
    isPartWay_ = false;
    focus_.reset();
}

void Comparison::editShared(std::size_t side, const Input& edited) {
    std::vector<Input> all = inputs();
    const Input old = all[side];
    for (Input& input : all) {
        std::vector<std::string> changes;
        for (const Parameter& parameter : edited.algorithm().parameters) {
            const std::string& name = parameter.name;
            if (edited.setting(name) == old.setting(name) || !input.has(name) ||
                input.setting(name) != old.setting(name))
                continue;
            changes.push_back(name + "=" + edited.text(name));
        }
        input = input.with(changes);
    }
    retrace(all);
}

std::vector<Input> Comparison::inputs() const {
    std::vector<Input> all;
    for (const Session& side : sides_) all.push_back(side.input());
    return all;
}

std::string Comparison::countedPart() const {
    std::string part = countedPartOf(sides_.front().algorithm());
    for (const Session& side : sides_) {
        if (countedPartOf(side.algorithm()) != part) return "none";
    }
    return part;
}

void Comparison::findDifferences() {
    std::vector<Differences::Side> results;
    for (const Session& side : sides_) results.push_back({side.trace().pixels, side.trace().result});
    differences_ = Differences(results);

    divergences_.clear();
    for (std::size_t side = 0; side < sides_.size() && !differences_.runs().empty(); ++side) {
        const Trace& trace = sides_[side].trace();
        for (std::size_t step = 0; step < trace.steps.size(); ++step) {
            for (const PixelRun& run : trace.runsOf(step, step)) {
                const DifferingRun* differing = differences_.within(run);
                if (differing == nullptr) continue;
                divergences_.push_back({side, step, {std::max<std::int64_t>(differing->first.x, run.x), run.y}});
                break;
            }
        }
    }
}

bool Comparison::goToDifference(bool forwards) {
    if (divergences_.empty()) {
        if (differences_.any()) moveTo(SIZE_MAX);
        return differences_.any();
    }
    // Unsigned subtraction wraps, which puts those behind after all those ahead.
    const auto distance = [&](const Divergence& divergence) {
        const std::size_t there = positionOf(divergence.side, divergence.step);
        return (forwards ? there - position_ : position_ - there) - 1;
    };
    const auto nearer = [&](const Divergence& a, const Divergence& b) { return distance(a) < distance(b); };
    const Divergence next = *std::min_element(divergences_.begin(), divergences_.end(), nearer);
    goToPixel(next.pixel);
    sides_[next.side].seek(next.step);
    position_ = positionOf(next.side, next.step);
    return true;
}

std::optional<std::size_t> Comparison::stepDeciding(std::size_t side, Point pixel) const {
    const Trace& trace = sides_[side].trace();
    if (const auto step = trace.stepThatWrites(pixel, trace.lastStep())) return step;
    // The pixel taken in its place is a neighbour that differs too. Failing that, the work next to it.
    for (const bool mustDiffer : {true, false}) {
        for (const Point way : {Point{0, 1}, Point{0, -1}, Point{-1, 0}, Point{1, 0}, Point{-1, -1}, Point{-1, 1},
                                Point{1, 1}, Point{1, -1}}) {
            const Xy<std::int32_t> near = xyCast<std::int32_t>(pixel + way);
            if (mustDiffer && differences_.within({near.x, near.y, 1, {}, 1}) == nullptr) continue;
            if (const auto step = trace.stepThatWrites(pixel + way, trace.lastStep())) return step;
        }
    }
    return std::nullopt;
}

void Comparison::goToPixel(Point pixel) {
    for (std::size_t side = sides_.size(); side-- > 0;) {
        const Trace& trace = sides_[side].trace();
        if (const auto step = trace.stepThatWrites(pixel, trace.lastStep())) moveTo(positionOf(side, *step));
    }
    for (std::size_t side = 0; side < sides_.size(); ++side) {
        if (const auto step = stepDeciding(side, pixel)) sides_[side].seek(*step);
    }
    focus_ = pixel;
}

void Comparison::goToStep(std::size_t side, std::size_t step) {
    const std::size_t position = positionOf(side, step);
    if (pace_ == Pace::Race || step == stepAt(side, position)) {
        moveTo(position);
    } else {
        moveTo(position - 1);
        for (std::size_t other = 0; other < sides_.size(); ++other) sides_[other].seek(stepBeside(other, side, step));
        isPartWay_ = true;
    }
    sides_[side].seek(step);
}

std::size_t Comparison::stepBeside(std::size_t other, std::size_t side, std::size_t step) const {
    const Trace& led = sides_[side].trace();
    const Trace& trace = sides_[other].trace();
    const std::string_view line = lineOf(led.label(step));
    const std::size_t ledFrom = stepAt(side, position_);
    const std::size_t from = stepAt(other, position_);
    const std::size_t end = stepAt(other, position_ + 1);

    std::size_t times = 0;
    for (std::size_t i = ledFrom + 1; i <= step; ++i) times += lineOf(led.label(i)) == line ? 1 : 0;
    for (std::size_t i = from + 1; i < end; ++i) {
        if (lineOf(trace.label(i)) == line && --times == 0) return i;
    }
    return end == from ? from : std::min(from + step - ledFrom, end - 1);
}

std::int64_t Comparison::stepNumber() const {
    if (atEnd()) return -1;
    const Session& first = sides_.front();
    std::size_t beyond = 0;
    for (const Session& side : sides_) {
        if (!first.now().isLast() || side.now().isLast()) continue;
        const std::size_t done = side.trace().stopsThrough(side.step(), stepSize());
        beyond = std::max(beyond, done - std::min(done, stopOf(0, first.step())));
    }
    return static_cast<std::int64_t>(first.step() + beyond);
}

void Comparison::goToNumbered(std::int64_t step) {
    const auto last = static_cast<std::int64_t>(sides_.front().trace().lastStep());
    const std::size_t lastPosition = positionOf(0, last);
    const auto highest = last + static_cast<std::int64_t>(length() - std::min(length(), lastPosition));
    if (step < -last - 1 || step > highest)
        throw InputError("no-such-step", {std::to_string(step), std::to_string(highest)});
    if (step == -1) {
        moveTo(SIZE_MAX);
    } else if (step > last) {
        moveTo(lastPosition + step - last);
    } else {
        goToStep(0, step < 0 ? last + 1 + step : step);
    }
}

std::size_t Comparison::stopOf(std::size_t side, std::size_t step) const {
    return step == 0 ? 0 : sides_[side].trace().stopsThrough(step - 1, stepSize()) + 1;
}

std::size_t Comparison::positionOf(std::size_t side, std::size_t step) const {
    return pace_ == Pace::Race ? sides_[side].trace().steps[step].operations : stopOf(side, step);
}

std::size_t Comparison::stepAt(std::size_t side, std::size_t position) const {
    const Trace& trace = sides_[side].trace();
    if (pace_ != Pace::Race) return trace.stop(position, stepSize());
    const auto affordable = [&](const Trace::Step& step) { return step.operations <= position; };
    return std::partition_point(trace.steps.begin() + 1, trace.steps.end(), affordable) - trace.steps.begin() - 1;
}

std::size_t Comparison::length() const {
    std::size_t longest = 0;
    for (const Session& side : sides_) {
        const Trace& trace = side.trace();
        longest =
            std::max<std::size_t>(longest, pace_ == Pace::Race ? trace.steps.back().operations
                                                               : trace.stopsThrough(trace.lastStep(), stepSize()));
    }
    return longest;
}

void Comparison::moveTo(std::size_t position) {
    position_ = position > length() ? SIZE_MAX : position;
    isPartWay_ = false;
    focus_.reset();
    for (std::size_t side = 0; side < sides_.size(); ++side) sides_[side].seek(stepAt(side, position_));
}

bool Comparison::atEnd() const {
    return std::all_of(sides_.begin(), sides_.end(), [](const Session& side) { return side.now().isLast(); });
}

void Comparison::back() {
    if (isPartWay_) {
        moveTo(position_);
        return;
    }
    const bool wasAtEnd = atEnd();
    moveTo(position_ == SIZE_MAX ? length() : std::max<std::size_t>(position(), 1) - 1);
    if (wasAtEnd && atEnd() && position_ > 0) moveTo(position_ - 1);
}

void Comparison::skipPhase(bool forwards) {
    const Session& lead = *std::max_element(sides_.begin(), sides_.end(), [](const Session& a, const Session& b) {
        return a.now().isLast() && !b.now().isLast();
    });
    const Trace& trace = lead.trace();
    goToStep(&lead - sides_.data(), forwards ? trace.nextStop(lead.step(), StepSize::Phase)
                                             : trace.previousStop(lead.step(), StepSize::Phase));
}

std::vector<std::string> Comparison::sizeNames(Language language) const {
    const Texts texts(language, sides_.front().input());
    std::vector<std::string> names{texts["size.pixel"], texts["size.phase"]};
    if (countsAlike()) names.push_back(texts["size.operation"]);
    return names;
}

void Comparison::chooseSize(std::size_t index) {
    if (static_cast<Pace>(index) == Pace::Race && !countsAlike()) return;
    pace_ = static_cast<Pace>(index);
    for (Session& side : sides_) side.setStepSize(stepSize());
    moveTo(atEnd() ? SIZE_MAX : positionOf(0, sides_.front().step()));
}

}  // namespace pixelstep
