#include "study/compare/difference_marks.hpp"

#include <map>

#include "core/plane/hex_grid.hpp"
#include "study/compare/sides.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t mostMarks = 3000;

/// The shapes of a run of pixels: one box, or a hexagon for each cell.
std::vector<std::vector<Vec2>> shapesOf(Point first, std::int64_t length, bool isHexagonal) {
    if (!isHexagonal) return {cornersOf(Rect::around(toVec2(first), toVec2(first + Point{length - 1, 0})).grown(0.5))};
    std::vector<std::vector<Vec2>> hexagons;
    for (std::int64_t i = 0; i < length; ++i) hexagons.push_back(hexCorners(hexCenter(first + Point{i, 0})));
    return hexagons;
}

/// A side's own part of a run of pixels, which is the `side`th of `count` from the top.
std::vector<Vec2> stripeOf(const PixelRun& run, std::size_t side, std::size_t count, bool isHexagonal) {
    const Vec2 first = isHexagonal ? hexCenter(Point{run.x, run.y}) : toVec2(Point{run.x, run.y});
    Rect stripe = Rect::around(first, first + Vec2{run.length - 1.0, 0}).grown(isHexagonal ? 0.3 : 0.38);
    const double height = stripe.size().y / static_cast<double>(count);
    stripe.ymax -= height * static_cast<double>(side);
    stripe.ymin = stripe.ymax - height;
    return cornersOf(stripe);
}

/// Marks a few pixels one by one, and many a run at a time. `meaning` is their entry in the key.
class PixelMarker {
public:
    PixelMarker(Marks& marks, const Differences& differences, const Input& input)
        : marks_(marks), areFew_(differences.pixelCount() <= 400), isHexagonal_(isHexagonal(input)) {}

    void mark(const DifferingRun& run, bool isOwn, const char* meaning) {
        constexpr Color pink = Color::hex(0xf08cc6).withAlpha(200);
        for (const std::vector<Vec2>& shape : shapesOf(run.first, run.length, isHexagonal_)) {
            if (isOwn) marks_.area(shape, Role::Probe).colored(pink).means(meaning);
            if (!areFew_ && !isOwn) marks_.outline(shape, Role::Probe).dashed().means(meaning);
        }
        for (std::int64_t i = 0; i < run.length && areFew_; ++i)
            marks_.cell(toVec2(run.first + Point{i, 0}), Role::Probe)
                .dashed(!isOwn)
                .label(isOwn ? "≠" : "")
                .means(meaning);
    }

private:
    Marks& marks_;
    bool areFew_;
    bool isHexagonal_;
};

/// The parts of the differing runs that some sides have written so far.
class Reached {
public:
    explicit Reached(const Comparison& comparison) : comparison_(comparison) {}

    void add(std::size_t side) {
        const Differences& differences = comparison_.differences();
        const Session& session = comparison_.sides()[side];
        if (differences.runs().empty()) return;
        for (PixelRun run : session.trace().runsOf(0, session.step())) {
            while (const DifferingRun* differing = run.length > 0 ? differences.within(run) : nullptr) {
                const std::int64_t end =
                    std::min(differing->first.x + differing->length, std::int64_t{run.x} + run.length);
                if (differing->isIn(side)) include(*differing, std::max<std::int64_t>(differing->first.x, run.x), end);
                if (parts_.size() >= mostMarks) return;
                run.length -= static_cast<std::int32_t>(end - run.x);
                run.x = static_cast<std::int32_t>(end);
            }
        }
    }

    const std::map<const DifferingRun*, DifferingRun>& parts() const { return parts_; }

private:
    void include(const DifferingRun& whole, std::int64_t begin, std::int64_t end) {
        DifferingRun& part =
            parts_.try_emplace(&whole, DifferingRun{{begin, whole.first.y}, 0, whole.sides}).first->second;
        end = std::max(end, part.first.x + part.length);
        part.first.x = std::min(part.first.x, begin);
        part.length = end - part.first.x;
    }

    const Comparison& comparison_;
    std::map<const DifferingRun*, DifferingRun> parts_;
};

void markEdges(Marks& marks, const std::vector<Segment>& edges, bool areOwn, const char* meaning) {
    for (const Segment& edge : edges) {
        const char* label = areOwn && edges.size() <= 8 ? "≠" : "";
        marks.segment(edge.from, edge.to, Role::Probe).dashed(!areOwn).label(label).means(meaning);
        if (edge.from == edge.to) marks.dot(edge.from, Role::Probe).means(meaning);
    }
}

/// Each once, however many sides lack it.
std::vector<Segment> edgesNotShared(const std::vector<Session>& sides, std::size_t side) {
    Result lacking;
    lacking.segments.emplace();
    for (const Session& other : sides) {
        Result here;
        here.segments = edgesOnlyIn(sides[side].trace().result, other.trace().result);
        for (const Segment& edge : edgesOnlyIn(here, lacking)) lacking.segments->push_back(edge);
    }
    return *lacking.segments;
}

bool comparesShades(const Session& side) {
    const Algorithm::Output output = side.algorithm().output;
    return output == Algorithm::Output::Image || output == Algorithm::Output::Coverage;
}

}  // namespace

Marks differenceMarks(const Comparison& comparison, std::size_t side) {
    const std::vector<Session>& sides = comparison.sides();
    Marks marks;
    // Marks would hide the very shades being compared, so there they wait for "next difference".
    if (std::any_of(sides.begin(), sides.end(), comparesShades) && !comparison.focus()) return marks;

    Reached here(comparison);
    Reached elsewhere(comparison);
    for (std::size_t writer = 0; writer < sides.size(); ++writer) (writer == side ? here : elsewhere).add(writer);
    PixelMarker marker(marks, comparison.differences(), sides[side].input());
    for (const auto& [whole, part] : here.parts()) marker.mark(part, true, "differs");
    for (const auto& [whole, part] : elsewhere.parts()) {
        if (!part.isIn(side)) marker.mark(part, false, "only-elsewhere");
    }
    if (sides[side].now().isLast()) markEdges(marks, edgesNotShared(sides, side), true, "edge-differs");
    return marks;
}

std::optional<Marks> overlaidMarks(const Comparison& comparison) {
    const std::vector<Session>& sides = comparison.sides();
    Marks marks;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        const Trace& trace = sides[side].trace();
        if (trace.pixels.runs().size() > mostMarks || trace.input.algorithm().output == Algorithm::Output::Image)
            return std::nullopt;

        const std::string meaning = "side-" + sideLetter(side);
        PixelLog sofar;
        for (const PixelRun& run : trace.runsOf(0, sides[side].step()))
            sofar.span(run.y, run.x, std::int64_t{run.x} + run.length, run.color);
        for (const PixelRun& run : sofar.finalRuns()) {
            marks.area(stripeOf(run, side, sides.size(), isHexagonal(trace.input)), seriesRole(side)).means(meaning);
        }
        for (const Segment& edge : sides[side].now().isLast() ? edgesOf(trace.result) : std::vector<Segment>()) {
            marks.segment(edge.from, edge.to, seriesRole(side)).dashed(side % 2 == 1).means(meaning);
        }
    }
    PixelMarker marker(marks, comparison.differences(), sides.front().input());
    Reached reached(comparison);
    for (std::size_t side = 0; side < sides.size(); ++side) reached.add(side);
    for (const auto& [whole, part] : reached.parts()) marker.mark(part, false, "disputed");
    return marks;
}

Marks mistakeMarks(const Trace& mistaken) {
    const Outcome right = run(besideTheRightOne(mistaken.input).front());
    const Differences differences({{mistaken.pixels, mistaken.result}, {right.pixels, right.result}});
    Marks marks;
    PixelMarker marker(marks, differences, mistaken.input);
    for (const DifferingRun& run : differences.runs()) {
        if (marks.all().size() < mostMarks) marker.mark(run, run.isIn(0), run.isIn(0) ? "by-mistake" : "missed");
    }
    markEdges(marks, edgesOnlyIn(mistaken.result, right.result), true, "by-mistake");
    markEdges(marks, edgesOnlyIn(right.result, mistaken.result), false, "missed");
    return marks;
}

}  // namespace pixelstep
