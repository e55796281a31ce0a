#include "algorithms/transform/affine.hpp"

#include "algorithms/transform/family.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

/// In the order of `Move::Kind`.
std::vector<std::string> moveNames() {
    return {"translate", "rotate", "scale", "shear", "reflect", "none"};
}

Move moveOf(const Input& input, const char* which) {
    const std::vector<std::string> names = moveNames();
    const std::string& name = input.choice(which);
    const auto kind = static_cast<Move::Kind>(std::find(names.begin(), names.end(), name) - names.begin());
    const bool takesPair = kind == Move::Kind::Translate || kind == Move::Kind::Scale || kind == Move::Kind::Shear;
    return {kind, takesPair ? input.vec2(name) : Vec2{input.number("angle"), 0}, input.vec2("pivot")};
}

Matrix<double> productOf(const Input& input, const char* first, const char* second) {
    PixelLog unused;
    SilentTracer<PixelLog> silent(unused);
    Matrix<double> product;
    composeMove(moveOf(input, first), product, silent);
    composeMove(moveOf(input, second), product, silent);
    return product;
}

bool orderMatters(const Input& input) {
    const Matrix<double> given = productOf(input, "first", "second");
    const Matrix<double> swapped = productOf(input, "second", "first");
    const auto differs = [&](Vec2 p) { return length(given(p) - swapped(p)) > 1e-9 * (1 + length(given(p))); };
    return differs({0, 0}) || differs({1, 0}) || differs({0, 1});
}

void marks(const Moment& now, Scene& scene) {
    const Input& input = now.input();
    if (input.choice("first") == "reflect" || input.choice("second") == "reflect") {
        const Vec2 pivot = input.vec2("pivot");
        scene.line(pivot, pivot + Matrix<double>::unitVector(input.number("angle")), Role::Frame).dashed();
    }
    markTransform(now, scene);
    const Matrix<double> swapped = productOf(input, "second", "first");
    const Rings<Vec2> polygon = input.rings<double>("polygon");
    keepInView(polygon, swapped, scene);
    if (!now.is("swap.differs")) return drawProduct(now, scene);

    markImage(polygon, swapped, Role::Rejected, true, scene);
    scene.note(swapped(polygon.front().front()), Role::Rejected, "@word.swapped");
    drawMatrices("@figure.matrices",
                 {{"M", rowsOf(matrixIn(now, "_product")), Role::Active, "≠"},
                  {"@word.swapped", rowsOf(swapped), Role::Rejected}},
                 scene);
}

void requirePairs(const Input& input) {
    for (const char* name : {"translate", "scale", "shear"}) {
        const std::size_t count = input.setting(name).numbers.size();
        if (count != 2)
            throw InputError("number-count",
                             {"2", std::to_string(count), input.algorithm().parameter(name)->defaultText})
                .at(name);
    }
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) {
        keepTransformed(affineTransform(in.rings<double>("polygon"), moveOf(in, "first"), moveOf(in, "second"), t),
                        t.result());
        t.step(orderMatters(in) ? "swap.differs" : "swap.same");
    };
    Algorithm algorithm = transformAlgorithm("transform.affine", 800, run, "2,1 7,1 7,3 4,3 2,7");
    const auto pair = [](const char* name, const char* initial) {
        return Parameter(name, Parameter::Kind::Numbers, initial).real();
    };
    Parameter first = Parameter::choice("first", moveNames());
    first.defaultText = "rotate";
    algorithm.parameters.insert(
        algorithm.parameters.end(),
        {first, Parameter::choice("second", moveNames()), Parameter("pivot", Parameter::Kind::Point, "1,-1").real(),
         Parameter("angle", Parameter::Kind::Number, "90").sliding(-360, 360), pair("translate", "16,2"),
         pair("scale", "2,1.5"), pair("shear", "1,0")});
    algorithm.examples = {{"rotate-translate", "first=rotate second=translate"},
                          {"translate-rotate", "first=translate second=rotate"},
                          {"scale", "first=scale second=none"},
                          {"shear", "first=shear second=none pivot=0,0"},
                          {"reflect", "first=reflect second=none angle=120"},
                          {"commuting", "first=rotate second=scale scale=2,2"},
                          {"flattened", "first=scale second=none scale=1,0"}};
    algorithm.marks = marks;
    algorithm.validate = requirePairs;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
