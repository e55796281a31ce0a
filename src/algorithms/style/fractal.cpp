#include "algorithms/style/fractal.hpp"

#include "core/base/error.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::style {
namespace {

constexpr std::size_t symbolsShown = 30;

const LSystem& systemOf(const Input& input) {
    const std::string& curve = input.choice("curve");
    return curve == "koch" ? koch : (curve == "hilbert" ? hilbert : sierpinski);
}

int depthOf(const Input& input) {
    return static_cast<int>(input.integer("depth"));
}

std::string wordAfter(const LSystem& system, int rounds) {
    std::string word(1, system.rules[0].letter);
    for (int round = 0; round < rounds; ++round) word = rewrite(system, word);
    return word;
}

std::vector<Vec2> curveAfter(const Input& input, int rounds) {
    const LSystem& system = systemOf(input);
    const Vec2 chord = input.vec2("to") - input.vec2("from");
    Turtle pen{input.vec2("from"), 1 / static_cast<double>(stepsAcross(system, rounds)) * chord};
    std::vector<Vec2> points{pen.position};
    for (const char symbol : wordAfter(system, rounds)) {
        if (pen.obey(symbol, system.turn)) points.push_back(pen.position);
    }
    return points;
}

/// The string of the round before, each symbol over what it has become, as far as the present symbol needs.
void markStrings(const Moment& now, Scene& scene) {
    const LSystem& system = systemOf(now.input());
    const auto round = static_cast<int>(now["round"].integer());
    const bool isReading = now.is("forward", "turn", "skip");
    const std::size_t present = isReading ? now.arguments<turtle::Read>().place - 1 : 0;
    const std::size_t first = present / symbolsShown * symbolsShown;
    Marks& figure = scene.figure("@figure.string", {-1.5, -0.6, symbolsShown + 0.5, 1.6}, 2.8);
    scene.figures.back().features.add(BelowCanvas{});
    const auto cells = [&](std::size_t begin, std::size_t end) {
        return Rect{static_cast<double>(begin - first) - 0.45, -0.5, static_cast<double>(end - first) - 0.55, 0.5};
    };

    const std::string word = wordAfter(system, round);
    const std::size_t last = std::min(word.size(), first + symbolsShown);
    std::size_t next = 0;
    for (const char parent : round > 0 ? wordAfter(system, round - 1) : std::string()) {
        const std::size_t begin = std::max(next, first);
        next += std::max<std::size_t>(system.replacementOf(parent).size(), 1);
        if (begin >= std::min(next, last)) continue;
        const Rect children = cells(begin, std::min(next, last));
        if (!system.replacementOf(parent).empty()) figure.area(cornersOf(children), Role::First).means("replaced");
        figure.text({children.center().x, 1.05}, Role::Guide, turtle::nameOf(parent));
    }
    for (std::size_t i = first; i < last; ++i)
        figure.text(cells(i, i + 1).center(), Role::Ideal, turtle::nameOf(word[i]));
    if (first > 0) figure.text({-1, 0}, Role::Guide, "…");
    if (last < word.size()) figure.text({symbolsShown, 0}, Role::Guide, "…");
    if (isReading) figure.outline(cornersOf(cells(present, present + 1)), Role::Chosen).means("present");
}

void markTurtle(const Moment& now, const std::vector<Vec2>& curve, Scene& scene) {
    const Input& input = now.input();
    const std::size_t drawn = now.is("scale") ? 0 : now.arguments<turtle::Read>().drawn;
    const auto here = curve.begin() + static_cast<std::ptrdiff_t>(drawn);
    scene.path({here, curve.end()}, Role::Guide).means("ahead");
    scene.path({curve.begin(), here + 1}, Role::First).means("curve");
    if (now.is("forward")) scene.segment(*(here - 1), *here, Role::Chosen).means("present");
    const Turtle pen{*here, 0.07 * (input.vec2("to") - input.vec2("from")), static_cast<int>(now["heading"].integer())};
    scene.arrow(*here, *here + pen.nextStep(), Role::Probe).means("turtle");
    scene.dot(*here, Role::Probe).label("P").means("turtle");
}

void markRules(const LSystem& system, Scene& scene) {
    const double lineHeight = std::max({scene.extent.size().x, scene.extent.size().y, 1.0}) / 11;
    for (const LSystem::Rule& rule : system.rules) {
        if (rule.replacement.empty()) continue;
        std::string text = std::string(1, rule.letter) + " → ";
        for (const char symbol : rule.replacement) text += turtle::nameOf(symbol);
        scene.extent.ymin -= lineHeight;
        scene.note({scene.extent.center().x, scene.extent.ymin}, Role::Ideal, text);
    }
}

void marks(const Moment& now, Scene& scene) {
    const Input& input = now.input();
    const std::vector<Vec2> curve = curveAfter(input, depthOf(input));
    scene.extent = Rect::around(input.vec2("from"), input.vec2("to"));
    for (const Vec2 point : curve) scene.extent.include(point);
    if (now.is("axiom", "rewrite")) {
        const auto round = static_cast<int>(now["round"].integer());
        if (round > 0) scene.path(curveAfter(input, round - 1), Role::Guide).dashed().means("before");
        scene.path(curveAfter(input, round), Role::First).means("curve");
    } else if (now.isLast()) {
        scene.path(curve, Role::First).means("curve");
    } else {
        markTurtle(now, curve, scene);
    }
    markRules(systemOf(input), scene);
    markStrings(now, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    const LSystem& system = systemOf(now.input());
    const std::string_view rule = system.rules[0].replacement;
    const auto copies =
        std::count_if(rule.begin(), rule.end(), [&](char c) { return !system.replacementOf(c).empty(); });
    const std::int64_t round = now["round"].integer();
    terms.set("axiom", Tag{turtle::nameOf(system.rules[0].letter)});
    terms.set("rounds", depthOf(now.input()));
    terms.set("turn", system.turn);
    terms.set("ratio", system.ratio);
    terms.set("copies", copies);
    terms.set("ruleSize", rule.size());
    terms.set("letters", roundToInt(std::pow(copies, round - 1)));
    terms.set("across", stepsAcross(system, depthOf(now.input())));
    terms.set("dimension", std::log(copies) / std::log(system.ratio));
    terms.set("count", now.trace().result.facts[0].value);
    terms.set("total", now.trace().result.facts[1].value);
}

void validate(const Input& input) {
    // Each is about 65,000 segments.
    const int deepest = input.choice("curve") == "sierpinski" ? 10 : 8;
    if (depthOf(input) > deepest) limits::refuse("fractal-depth", deepest);
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "curve.fractal";
    algorithm.family = "curve";
    algorithm.job = "fractal";
    algorithm.order = 620;
    algorithm.canvas = Algorithm::Canvas::Plane;
    algorithm.parameters = {Parameter::choice("curve", {"koch", "hilbert", "sierpinski"}),
                            Parameter("depth", Parameter::Kind::Number, "2").within(0, 10),
                            {"from", Parameter::Kind::Point, "0,0"},
                            {"to", Parameter::Kind::Point, "27,0"}};
    algorithm.examples = {{"koch", "curve=koch depth=2"},
                          {"fine-koch", "depth=5"},
                          {"hilbert", "curve=hilbert depth=3 to=7,0"},
                          {"sierpinski", "curve=sierpinski depth=5 to=32,0"},
                          {"axiom", "depth=0"}};
    algorithm.run = [](const Input& in, auto& t) {
        fractalCurve(systemOf(in), depthOf(in), {in.vec2("from"), in.vec2("to")}, t);
    };
    algorithm.validate = validate;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::style
