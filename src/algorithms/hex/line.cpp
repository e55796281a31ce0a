#include "algorithms/hex/line.hpp"

#include "algorithms/hex/family.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::hex {
namespace {

void limitLength(const Input& input) {
    if (Moves(input.point("to") - input.point("from")).count() >= limits::pixelsWritten)
        limits::refuse("pixels", limits::pixelsWritten);
}

/// The same segment in square pixels as wide as a cell: the nearest in each column or row, as far as `share` along it.
void showOnSquares(const Segment& line, double share, Scene& scene) {
    constexpr double mostPixels = 1000;
    const Vec2 along = line.to - line.from;
    const bool isSteep = std::abs(along.y) > std::abs(along.x);
    const double first = isSteep ? line.from.y : line.from.x;
    const double run = isSteep ? along.y : along.x;
    const Vec2 origin{std::round(line.from.x), std::round(line.from.y)};
    const Segment shown{line.from - origin, line.to - origin};
    Marks& marks = scene.figure("@figure.squares", Rect::around(shown.from, shown.to).grown(0.8), 9);
    Figure& figure = scene.figures.back();
    figure.keepsAspect = true;
    figure.features.add(BesideCanvas{0.44});
    marks.segment(shown.from, shown.to, Role::Ideal);
    if (std::abs(run) > mostPixels) return;

    const auto nearest = [](Vec2 p) { return Point{roundToInt(p.x), roundToInt(p.y)}; };
    Framebuffer picture(PixelBox::around(nearest(shown.from), nearest(shown.to)).grown(1));
    const std::int64_t last = roundToInt(first + share * run);
    for (std::int64_t i = std::min(roundToInt(first), last); i <= std::max(roundToInt(first), last); ++i) {
        const Point pixel = nearest(shown.at(run == 0 ? 0 : (static_cast<double>(i) - first) / run));
        picture.plot(pixel.x, pixel.y, defaultPen);
    }
    figure.features.add(FigurePicture{std::move(picture), true});
}

void marks(const Moment& now, Scene& scene) {
    const Moves moves(now.input().point("to") - now.input().point("from"));
    const Segment line{hexCenter(now.input().point("from")), hexCenter(now.input().point("to"))};
    scene.segment(line.from, line.to, Role::Ideal);
    for (const Point move : {moves.moveA, moves.moveB}) scene.extent.include(line.from + hexCenter(move));
    const double share = static_cast<double>(now.step()) / std::max(1.0, static_cast<double>(moves.count()));
    showOnSquares(line, std::min(share, 1.0), scene);
    if (now.isLast() && !now.is("setup")) return;

    const Vec2 from = (now.is("setup") ? now["cell"] : now.old("cell")).point();
    const Segment choice{from + toVec2(moves.moveA), from + toVec2(moves.moveB)};
    scene.cell(choice.from, now.is("a") ? Role::Chosen : Role::Candidate).label("A");
    scene.cell(choice.to, now.is("b") ? Role::Chosen : Role::Candidate).label("B");
    scene.dot(hexCenter(choice.at(0.5)), Role::Probe).label("M");
}

void addTerms(const Moment& now, Terms& terms) {
    const Moves moves(now.input().point("to") - now.input().point("from"));
    terms.set("a", moves.a);
    terms.set("b", moves.b);
    terms.set("moveA", moves.moveA);
    terms.set("moveB", moves.moveB);
    terms.set("twoA", 2 * moves.a);
    terms.set("twoB", 2 * moves.b);
    terms.set("cells", moves.count() + 1);
}

Algorithm describe() {
    Algorithm algorithm =
        hexAlgorithm("hex.line", 1601, {{"from", Parameter::Kind::Point, "0,0"}, {"to", Parameter::Kind::Point, "3,4"}},
                     [](const Input& in, auto& t) { hexLine(in.point("from"), in.point("to"), t); });
    algorithm.examples = {{"slanted", "from=0,0 to=3,4"},
                          {"long", "to=4,14"},
                          {"upright", "to=-4,8"},
                          {"along-v", "to=0,6"},
                          {"one-cell", "to=0,0"}};
    algorithm.validate = limitLength;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::hex
