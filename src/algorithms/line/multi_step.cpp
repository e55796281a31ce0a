// The descriptions of the lines that settle more than one pixel with a decision.

#include "algorithms/line/double_step.hpp"
#include "algorithms/line/family.hpp"
#include "algorithms/line/run_slice.hpp"
#include "algorithms/line/symmetric.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void markIdeal(const Moment& now, Scene& scene) {
    scene.segment(now.input().vec2("from"), now.input().vec2("to"), Role::Ideal);
}

/// The four patterns as little pictures, with the one just chosen lit.
void drawPatterns(const Moment& now, Scene& scene) {
    const LineFrame line = frameFor(now.input());
    const std::int64_t chosen = now.is("alike", "mixed", "plot") ? now.arguments<lines::Pattern>().pattern : 0;
    const std::int64_t impossible = 2 * line.dv <= line.du ? 4 : 1;
    Marks& figure = scene.figure("@figure.patterns", {-1, -2, 18, 3}, 4);
    scene.figures.back().keepsAspect = true;
    for (std::int64_t number = 1; number <= 4; ++number) {
        const Vec2 start{5.0 * static_cast<double>(number - 1), 0};
        const Vec2 middle = start + Vec2{1, number > 2 ? 1.0 : 0.0};
        const Vec2 end = middle + Vec2{1, number % 2 == 0 ? 1.0 : 0.0};
        const Role role = number == chosen ? Role::Chosen : (number == impossible ? Role::Guide : Role::First);
        for (const Vec2 cell : {start, middle, end}) {
            const std::vector<Vec2> corners = cornersOf(Rect::around(cell, cell).grown(0.46));
            figure.outline(corners, cell == start ? Role::Guide : role).dashed(number == impossible);
            if (cell != start && number != impossible) figure.area(corners, role);
        }
        figure.text(start + Vec2{1, -1.3}, role, number == impossible ? "@mark.impossible" : "{0}", {number});
    }
}

void markDoubleStep(const Moment& now, Scene& scene) {
    markIdeal(now, scene);
    drawPatterns(now, scene);
    if (!now.is("alike", "mixed", "plot")) return;
    const LineFrame line = frameFor(now.input());
    const auto at = [&](double along, double up) {
        return line.point<double>(now.previous(line.uName()).number() + along * static_cast<double>(line.su),
                                  now.previous(line.vName()).number() + up * static_cast<double>(line.sv));
    };
    const double low = 2 * line.dv <= line.du ? 0 : 1;
    for (const double up : {0.0, 1.0}) {
        scene.cell(at(1, up), Role::Candidate);
        scene.cell(at(2, low + up), Role::Candidate);
    }
    scene.dot(at(2, low + 0.5), Role::Probe).label("D");
    if (const std::int64_t number = now.arguments<lines::Pattern>().pattern; number == 2 || number == 3)
        scene.dot(at(1, 0.5), Role::Frame).label("D − c");
}

void markSymmetric(const Moment& now, Scene& scene) {
    markIdeal(now, scene);
    const Vec2 middle = 0.5 * (now.input().vec2("from") + now.input().vec2("to"));
    scene.dot(middle, Role::Frame).label("@mark.middle");
    if (now.is("setup", "done", "plot.ends") || now.previous("p").empty()) return;
    const LineFrame line = frameFor(now.input());
    const Vec2 straight = line.point<double>(now[line.uName()].number(), now.previous(line.vName()).number());
    const Vec2 diagonal = straight + toVec2(line.point(0, line.sv));
    for (const Vec2 cell : {straight, diagonal, 2.0 * middle - straight, 2.0 * middle - diagonal})
        scene.cell(cell, Role::Candidate);
    scene.dot(0.5 * (straight + diagonal), Role::Probe).label("M");
}

void markRunSlice(const Moment& now, Scene& scene) {
    markIdeal(now, scene);
    if (!now.is("first", "run", "last")) return;
    const auto run = now.arguments<lines::Run>();
    scene.outline(cornersOf(Rect::around(toVec2(run.first), toVec2(run.last)).grown(0.5)), Role::Chosen);
    scene.note(toVec2(run.last), Role::Probe, "@mark.length", {run.length});
}

void addTerms(const Moment& now, Terms& terms) {
    const LineFrame line = frameFor(now.input());
    addLineTerms(now, terms);
    terms.set("count", line.du + 1);
    terms.set("alikeIf", Tag{2 * line.dv <= line.du ? "<" : "≥"});
    terms.set("alike", 2 * line.dv <= line.du ? 1 : 4);
    terms.set("alikeMoves", Word{2 * line.dv <= line.du ? "alike.straight" : "alike.diagonal"});
    terms.set("pick", Word{now.previous("p").integer() < 0 ? "pick.straight" : "pick.diagonal"});
    terms.set("againstC", Tag{now.previous("D").integer() < now["c"].integer() ? "<" : "≥"});
    terms.set("remainder", now["twoR"].integer() / 2);
    terms.set("tested", now.old("e").integer() - now["twoR"].integer());
}

Algorithm describe(std::string id, int order, Runner run, void (*marks)(const Moment&, Scene&)) {
    Algorithm algorithm = lineAlgorithm(std::move(id), order, run);
    algorithm.mistakes.clear();
    std::erase_if(algorithm.examples, [](const Example& example) { return example.name == "gaps"; });
    algorithm.examples.insert(algorithm.examples.begin(),
                              {{"shallow", "from=0,0 to=17,5"}, {"near-diagonal", "from=0,0 to=12,10"}});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

constexpr auto runDoubleStep = [](const Input& in, auto& t) { doubleStepLine(frameFor(in, t.visibleArea()), t); };
constexpr auto runSymmetric = [](const Input& in, auto& t) { symmetricLine(frameFor(in), t); };
constexpr auto runRunSlice = [](const Input& in, auto& t) { runSliceLine(frameFor(in), t); };

const Registration doubleStep(describe("line.double-step", 110, runDoubleStep, markDoubleStep));
const Registration symmetric(describe("line.symmetric", 111, runSymmetric, markSymmetric));
const Registration runSlice(describe("line.run-slice", 112, runRunSlice, markRunSlice));

}  // namespace
}  // namespace pixelstep
