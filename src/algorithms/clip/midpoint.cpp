#include "algorithms/clip/midpoint.hpp"

#include "algorithms/clip/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Rect window = now.input().window("window");
    const Segment searched{now["A"].point(), now["B"].point()};
    markWindow(window, scene);
    if (now.is("accept")) {
        markLine(now, acceptedPart(now), scene);
    } else if (now["_first"].empty()) {
        markLine(now, {searched.from, now.input().vec2("to")}, scene);
    } else {
        markLine(now, {now["_first"].point(), searched.from}, scene);
    }
    if (!now.is("accept")) {
        scene.segment(searched.from, searched.to, Role::Chosen);
        markCodedPoint(searched.from, Role::Probe, "A", window, scene);
        markCodedPoint(searched.to, Role::Probe, "B", window, scene);
    }
    if (now.is("halve")) markCodedPoint(now.arguments<clipping::Halving>().middle, Role::Chosen, "M", window, scene);
    if (now.is("near", "far")) scene.dot(now.arguments<clipping::Halving>().middle, Role::Chosen).label("M");
    markOutcodes(window, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    terms.set("tolerance", now.input().number("tolerance"));
    terms.set("gap", length(now["B"].point() - now["A"].point()));
    terms.set("both", Bits{static_cast<std::uint32_t>(now["codeA"].integer() & now["codeB"].integer()), 4});
}

Algorithm describe() {
    Algorithm algorithm = lineClipAlgorithm("clip.midpoint", 501, [](const Input& in, auto& t) {
        keepVisiblePart(midpointClip(segmentOf(in), in.window("window"), in.number("tolerance"), t), t.result());
    });
    algorithm.parameters.push_back(Parameter("tolerance", Parameter::Kind::Number, "0.01").real().within(1e-6, 100));
    algorithm.examples.insert(algorithm.examples.begin(), {"coarse", "from=-6,1 to=17,9 tolerance=0.5"});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
