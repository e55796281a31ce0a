#include "algorithms/aa/family.hpp"

#include "algorithms/figures/heat_map.hpp"
#include "algorithms/line/family.hpp"
#include "core/showing/pixel_error.hpp"

namespace pixelstep {

Algorithm shadedLineAlgorithm(std::string id, int order, Runner run) {
    Algorithm algorithm;
    algorithm.id = std::move(id);
    algorithm.family = "aa";
    algorithm.job = "line";
    algorithm.order = order;
    algorithm.output = Algorithm::Output::Coverage;
    algorithm.parameters = {{"from", Parameter::Kind::Point, "0,0"}, {"to", Parameter::Kind::Point, "5,3"}};
    algorithm.examples = {{"shallow", "from=0,0 to=10,3"}, {"plain", "from=0,0 to=5,3"},
                          {"steep", "from=0,0 to=3,8"},    {"negative", "from=4,2 to=-5,-3"},
                          {"diagonal", "from=0,0 to=6,6"}, {"long", "from=0,0 to=120,11"},
                          {"point", "from=2,2 to=2,2"}};
    algorithm.run = run;
    algorithm.features.add(PixelError{});
    algorithm.marks = markSharedColumn;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        const LineFrame line = frameFor(now.input());
        addLineTerms(now, terms);
        terms.set("slope", Fraction{line.dv, std::max<std::int64_t>(line.du, 1)});
    };
    return algorithm;
}

void markSharedColumn(const Moment& now, Scene& scene) {
    markCoverage(now, scene);
    scene.segment(now.input().vec2("from"), now.input().vec2("to"), now.isLast() ? Role::Guide : Role::Ideal);
    if (now.is("setup", "done")) return;

    const LineFrame line = frameFor(now.input());
    const std::int64_t u = now[line.uName()].integer();
    const double v = line.vAt(u);
    for (const double row : {std::floor(v), std::ceil(v)}) {
        scene.cell(line.point<double>(static_cast<double>(u), row), now.is("plot") ? Role::Chosen : Role::Candidate);
    }
    scene.note(line.point<double>(static_cast<double>(u), v), Role::Probe, "$v = {0}", {v});
}

}  // namespace pixelstep
