#include "algorithms/implicit/family.hpp"

#include "algorithms/implicit/contour.hpp"
#include "algorithms/implicit/follow_steps.hpp"

namespace pixelstep {

Algorithm followerAlgorithm(std::string id, int order, Runner run) {
    constexpr const char* ellipse = "x^2 - x*y + 2*y^2 - 120";
    constexpr double farthest = 1e6;
    Algorithm algorithm;
    algorithm.id = std::move(id);
    algorithm.family = algorithm.job = "implicit";
    algorithm.order = order;
    algorithm.parameters = {Parameter::asset("formula", "formula", ellipse),
                            {"start", Parameter::Kind::Point, "12,0"},
                            Parameter("window", Parameter::Kind::Window, "-15,-11,15,11").within(-farthest, farthest)};
    algorithm.examples = {
        {"ellipse", std::string("formula=") + ellipse},  {"circle", "formula=x^2 + y^2 - 100"},
        {"wave", "formula=y - 6*sin(x/3) start=0,2"},    {"crossing", "formula=(x^2 + y^2)^2 - 190*(x^2 - y^2)"},
        {"undefined", "formula=y + 8 - 3*sqrt(x + 10)"}, {"no-curve", "formula=x^2 + y^2 + 1"}};
    algorithm.run = run;
    algorithm.validate = [](const Input& in) {
        constexpr std::int64_t mostSide = 2048;
        const Point size = pixelWindowOf(in).size();
        if (std::max(size.x, size.y) > mostSide) limits::refuse("search-window", mostSide);
    };
    algorithm.terms = addFollowerTerms;
    return algorithm;
}

void addFollowerTerms(const Moment& now, Terms& terms) {
    if (now.input().has("tolerance")) terms.set("tolerance", now.input().number("tolerance"));
    if (now.is("start.found")) terms.set("value", formulaOf(now.input())(now["P"].point()));
}

void markImplicitCurve(const Moment& now, Scene& scene) {
    constexpr Point fineGrid{127, 127};
    const Rect window = now.input().window("window").grown(0.5);
    scene.outline(cornersOf(window), Role::Frame);
    PixelLog unused;
    SilentTracer<PixelLog> silent(unused);
    for (const Segment& piece : marchingSquares(formulaOf(now.input()), window, fineGrid, {0}, silent)) {
        scene.segment(piece.from, piece.to, Role::Ideal);
    }
    if (now.is("stop.singular", "stop.undefined"))
        scene.dot(now.arguments<implicit::Stopped>().at, Role::Rejected).label("@mark.stopped");
}

}  // namespace pixelstep
