#include "study/code/code_marks.hpp"

#include "study/check/student_run.hpp"
#include "study/code/code_input.hpp"

namespace pixelstep {
namespace {

void markResult(const Result& result, Role role, const char* meaning, Marks& marks) {
    const bool isDashed = role != Role::Active;
    for (const Segment& segment : result.segments.value_or(std::vector<Segment>())) {
        marks.segment(segment.from, segment.to, role).dashed(isDashed).means(meaning);
        for (const Vec2 end : {segment.from, segment.to}) marks.dot(end, role).means(meaning);
    }
    for (const std::vector<Vec2>& ring : result.polygons.value_or(Rings<Vec2>()))
        marks.outline(ring, role).dashed(isDashed).means(meaning);
}

/// Those that no fair convention allows.
void markWrongPixels(const Input& input, SourceTrace& trace) {
    constexpr std::size_t mostMarked = 400;
    constexpr double largestArea = 1e5;
    const Exercise* exercise = exerciseFor(input);
    Rect bounds;
    for (const Vec2 vertex : input.has("polygon") ? input.points("polygon") : std::vector<Vec2>(1))
        bounds.include(vertex);
    if (exercise == nullptr || input.algorithm().canvas == Algorithm::Canvas::Plane ||
        bounds.size().x * bounds.size().y > largestArea)
        return;
    Attempt attempt{exercise, input, answerOf({trace.pixels, {}})};
    attempt.judge();
    attempt.faults.extra.resize(std::min(attempt.faults.extra.size(), mostMarked));
    for (const Point pixel : attempt.faults.extra)
        trace.expected.cell(toVec2(pixel), Role::Rejected).means("wrong-pixels");
}

/// Greys all that the program's window would not show.
void markOutside(const Rect& window, Marks& marks) {
    const Rect all = window.grown(2.0 * limits::coordinate);
    for (const Rect& side :
         {Rect{all.xmin, all.ymin, window.xmin, all.ymax}, Rect{window.xmax, all.ymin, all.xmax, all.ymax},
          Rect{window.xmin, all.ymin, window.xmax, window.ymin},
          Rect{window.xmin, window.ymax, window.xmax, all.ymax}}) {
        marks.area(cornersOf(side), Role::Guide).colored(Color::hex(0x808898).withAlpha(90)).means("outside");
    }
}

}  // namespace

void marksAsWritten(const Moment& now, Scene& scene) {
    const SourceTrace& trace = *SourceTrace::of(now.trace());
    scene.features.add(trace.backdrop);
    markOutside(trace.window, scene);
    for (const SourceTrace::Writing& writing : trace.writings) {
        if (trace.window.contains(writing.at)) scene.extent.include(writing.at);
        if (writing.firstStep > now.step() || writing.endStep <= now.step()) continue;
        Mark& mark = scene.note(writing.at, Role::Ideal, "{0}", {writing.text});
        if (writing.color != trace.backdrop.color) mark.colored(writing.color);
    }
}

void marksOfJob(const Moment& now, Scene& scene) {
    const SourceTrace& trace = *SourceTrace::of(now.trace());
    scene = trace.given;
    if (now.isLast()) markResult(trace.result, Role::Active, "answer", scene);
}

void addReference(SourceTrace& trace, bool ranAway) {
    constexpr std::size_t mostCells = 20'000;
    const Input input = referenceInputOf(trace.input);
    const Outcome right = run(input);
    for (const PixelRun& run : right.pixels.finalRuns()) {
        for (Point pixel{run.x, run.y}; run.contains(pixel) && trace.expected.all().size() < mostCells; ++pixel.x)
            trace.expected.cell(toVec2(pixel), Role::Guide).dashed().means("right-pixels");
    }
    if (input.algorithm().canvas == Algorithm::Canvas::Plane)
        markResult(right.result, Role::Probe, "right-answer", trace.expected);

    if (trace.expected.all().size() < mostCells && trace.pixels.pixelsWritten() < static_cast<std::int64_t>(mostCells))
        markWrongPixels(input, trace);

    Scene& given = trace.given;
    markGivenShape(input, given);
    const PixelBox& bounds = right.pixels.bounds();
    if (!bounds.empty()) given.extent.include(Rect::around(toVec2(bounds.low()), toVec2(bounds.high())).grown(0.5));
    for (const std::vector<Vec2>& ring : right.result.polygons.value_or(Rings<Vec2>())) {
        for (const Vec2 vertex : ring) given.extent.include(vertex);
    }
    if (ranAway && !given.extent.empty()) given.features.add(Backdrop{transparent, false, given.extent.grown(4)});
}

}  // namespace pixelstep
