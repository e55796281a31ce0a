#include "study/code/performance.hpp"

#include "platform/platform.hpp"
#include "study/code/code_input.hpp"

namespace pixelstep {

Script::Script(const Input& input) {
    const LoadedCode& loaded = codeIn(input);
    obstacle = loaded.obstacle();
    if (obstacle) return;
    program = loaded.program();
    if (!loaded.binding()) {
        typed = loaded.own().typed;
        events = loaded.own().events;
        return;
    }
    try {
        jobInput = loaded.binding()->fitted(withSettingsOf(input, *loaded.binding()->reference));
        code::JobRun job = code::prepare(loaded.source(), *loaded.binding(), jobInput);
        if (job.source.text != loaded.source().text) program = code::parse(job.source);
        request = std::move(job.request);
        typed = std::move(job.typed);
        underlay = std::move(job.underlay);
        binding = &*loaded.binding();
    } catch (const code::Problem& problem) {
        obstacle = problem;
        program = nullptr;
    }
}

Performance::Performance(const Script& script) : script_(script), stage_(pixels_, script.typed, script.events) {
    stage_.screen.layUnder(script.underlay);
    if (script.binding != nullptr) reader_.emplace(*script.binding, script.jobInput, stage_);
}

void Performance::run(code::Watcher* watcher, std::int64_t mostSteps) {
    if (!platform::hasThreads()) mostSteps = std::min(mostSteps, limits::stepsOnAPage);
    const code::Request request{script_.request.driver, std::min(script_.request.mostSteps, mostSteps)};
    ending_ = script_.program ? script_.program->run(request, stage_, watcher) : code::Ending{0, 0, script_.obstacle};
}

const PixelLog& Performance::drawing() {
    if (!reader_) return pixels_;
    for (const Point pixel : reader_->newPixels()) {
        if (ranAway() && answer_.runCount() == limits::runawaySteps + limits::runawayRuns) break;
        if (PixelLog::area().contains(pixel)) answer_.plot(pixel.x, pixel.y, defaultPen);
    }
    return answer_;
}

Result Performance::result() const {
    using Kind = code::Screen::Figure::Kind;
    if (reader_) return reader_->result();
    Result result;
    for (const code::Screen::Figure& figure : stage_.screen.figures()) {
        if (ranAway() && figure.firstRun > limits::runawayRuns) break;
        if (figure.kind == Kind::Segment) {
            if (!result.segments) result.segments.emplace();
            result.segments->push_back({figure.points[0], figure.points[1]});
        } else if (figure.kind == Kind::Outline || figure.kind == Kind::Area) {
            if (!result.polygons) result.polygons.emplace();
            result.polygons->push_back(figure.points);
        }
    }
    return result;
}

bool Performance::ranAway() const {
    const std::string_view key = ending_.problem ? ending_.problem->key : std::string_view();
    return key.starts_with("endless") || key == "limit.pixels" || key == "limit.output" || key == "limit.memory";
}

}  // namespace pixelstep
