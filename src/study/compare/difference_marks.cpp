#include "study/compare/difference_marks.hpp"

#include "study/compare/sides.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t mostMarks = 3000;

Rect boxOf(Point first, std::int64_t length) {
    return Rect::around(toVec2(first), toVec2(first + Point{length - 1, 0})).grown(0.5);
}

/// A few pixels are marked one by one, and many a run at a time.
void markDiffering(Marks& marks, Point first, std::int64_t length, bool isOwn, bool areFew) {
    constexpr Color pink = Color::hex(0xf08cc6).withAlpha(200);
    if (isOwn) marks.area(cornersOf(boxOf(first, length)), Role::Probe).colored(pink);
    if (!areFew && !isOwn) marks.outline(cornersOf(boxOf(first, length)), Role::Probe).dashed();
    for (std::int64_t i = 0; i < length && areFew; ++i) {
        marks.cell(toVec2(first + Point{i, 0}), Role::Probe).dashed(!isOwn).label(isOwn ? "≠" : "");
    }
}

bool areFew(const Differences& differences) {
    return differences.pixelCount() <= 400;
}

/// Calls `visit` once for each differing run that a side has reached, for as long as it returns true.
template <class Visit>
void forEachWritten(const Session& side, const Differences& differences, Visit visit) {
    std::vector<bool> seen(differences.runs().size());
    for (PixelRun run : side.trace().runsOf(0, side.step())) {
        while (const DifferingRun* differing = run.length > 0 ? differences.within(run) : nullptr) {
            const std::size_t index = differing - differences.runs().data();
            if (!seen[index] && !visit(*differing)) return;
            seen[index] = true;
            const auto passed = static_cast<std::int32_t>(differing->first.x + differing->length - run.x);
            run.x += passed;
            run.length -= passed;
        }
    }
}

void markEdges(Marks& marks, const std::vector<Segment>& edges, bool areOwn) {
    for (const Segment& edge : edges) {
        marks.segment(edge.from, edge.to, Role::Probe).dashed(!areOwn).label(areOwn && edges.size() <= 8 ? "≠" : "");
        if (edge.from == edge.to) marks.dot(edge.from, Role::Probe);
    }
}

}  // namespace

Marks differenceMarks(const Comparison& comparison, std::size_t side) {
    const Differences& differences = comparison.differences();
    const std::vector<Session>& sides = comparison.sides();
    const bool few = areFew(differences);
    Marks marks;
    // In a whole image, marks would hide the very colours being compared, so they wait for "next difference".
    if (sides[side].algorithm().output == Algorithm::Output::Image && !comparison.focus()) return marks;
    for (std::size_t writer = 0; writer < sides.size() && !differences.runs().empty(); ++writer) {
        forEachWritten(sides[writer], differences, [&](const DifferingRun& run) {
            if (run.isIn(writer) && run.isIn(side) == (writer == side))
                markDiffering(marks, run.first, run.length, writer == side, few);
            return marks.all().size() < mostMarks;
        });
    }
    for (std::size_t other = 0; other < sides.size() && sides[side].now().isLast(); ++other) {
        markEdges(marks, edgesOnlyIn(sides[side].trace().result, sides[other].trace().result), true);
    }
    return marks;
}

std::optional<Marks> overlaidMarks(const Comparison& comparison) {
    const std::vector<Session>& sides = comparison.sides();
    const double share = 0.76 / static_cast<double>(sides.size());
    Marks marks;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        const Trace& trace = sides[side].trace();
        if (trace.pixels.runs().size() > mostMarks || trace.input.algorithm().output == Algorithm::Output::Image)
            return std::nullopt;

        PixelLog sofar;
        for (const PixelRun& run : trace.runsOf(0, sides[side].step()))
            sofar.span(run.y, run.x, std::int64_t{run.x} + run.length, run.color);
        for (const PixelRun& run : sofar.finalRuns()) {
            Rect stripe = boxOf({run.x, run.y}, run.length).grown(-0.12);
            stripe.ymax -= share * static_cast<double>(side);
            stripe.ymin = stripe.ymax - share;
            marks.area(cornersOf(stripe), seriesRole(side));
        }
        for (const Segment& edge : sides[side].now().isLast() ? edgesOf(trace.result) : std::vector<Segment>()) {
            marks.segment(edge.from, edge.to, seriesRole(side)).dashed(side % 2 == 1);
        }
    }
    const bool few = areFew(comparison.differences());
    for (const Session& side : sides) {
        forEachWritten(side, comparison.differences(), [&](const DifferingRun& run) {
            markDiffering(marks, run.first, run.length, false, few);
            return marks.all().size() < mostSides * mostMarks;
        });
    }
    return marks;
}

Marks mistakeMarks(const Trace& mistaken) {
    const Outcome right = run(besideTheRightOne(mistaken.input).front());
    const Differences differences({{mistaken.pixels, mistaken.result}, {right.pixels, right.result}});
    const bool few = areFew(differences);
    Marks marks;
    for (const DifferingRun& run : differences.runs()) {
        if (marks.all().size() < mostMarks) markDiffering(marks, run.first, run.length, run.isIn(0), few);
    }
    markEdges(marks, edgesOnlyIn(mistaken.result, right.result), true);
    markEdges(marks, edgesOnlyIn(right.result, mistaken.result), false);
    return marks;
}

}  // namespace pixelstep
