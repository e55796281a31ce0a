#include "algorithms/transform/viewport.hpp"

#include "algorithms/transform/family.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

void marks(const Moment& now, Scene& scene) {
    const Rect window = now.input().window("window");
    for (const auto& [name, role] : {std::pair{"window", Role::Frame}, std::pair{"viewport", Role::Third}}) {
        const Rect box = now.input().window(name);
        scene.area(cornersOf(box), role).means(name);
        scene.outline(cornersOf(box), role).means(name);
        scene.note({box.center().x, box.ymax}, role, std::string("@parameter.") + name).within(cornersOf(box));
    }
    keepStagesInView(now, {cornersOf(window)}, scene);
    if (!now.is("start")) markImage({cornersOf(window)}, matrixIn(now, "_product"), Role::Frame, true, scene);
    markTransform(now, scene);
    drawProduct(now, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    const Vec2 window = now.input().window("window").size();
    const Vec2 viewport = now.input().window("viewport").size();
    terms.set("windowWidth", window.x);
    terms.set("windowHeight", window.y);
    terms.set("viewportWidth", viewport.x);
    terms.set("viewportHeight", viewport.y);
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) {
        const Aspect aspect = in.choice("aspect") == "keep" ? Aspect::Keep : Aspect::Stretch;
        keepTransformed(
            windowToViewport(in.rings<double>("polygon"), in.window("window"), in.window("viewport"), aspect, t),
            t.result());
    };
    Algorithm algorithm = transformAlgorithm("transform.viewport", 801, run, "4,4 10,4 10,8 7,11 4,8");
    algorithm.parameters.insert(algorithm.parameters.end(),
                                {Parameter("window", Parameter::Kind::Window, "2,2,12,12").real(),
                                 Parameter("viewport", Parameter::Kind::Window, "15,4,27,10").real(),
                                 Parameter::choice("aspect", {"stretch", "keep"})});
    algorithm.examples = {{"stretched", "aspect=stretch"},
                          {"kept", "aspect=keep"},
                          {"zoomed", "window=5,7,9,12 viewport=18,4,26,14"},
                          {"flat", "viewport=15,6,27,6"}};
    algorithm.validate = [](const Input& in) {
        const Vec2 size = in.window("window").size();
        if (std::min(size.x, size.y) < 1e-12) throw InputError("flat-window").at("window");
    };
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
