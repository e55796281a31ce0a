#include "algorithms/ray/path.hpp"

#include <bit>
#include <numeric>

#include "algorithms/space/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/outside_view.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::space {
namespace {

Room roomOf(const Input& input) {
    return input.choice("scene") == "furnace" ? Room::furnace() : Room::cornellBox();
}

PathRules rulesOf(const Input& input) {
    return {input.integer("samples"), static_cast<std::uint64_t>(input.integer("seed")),
            static_cast<int>(input.integer("depth")), input.number("survival"), input.choice("lamp") == "sought"};
}

/// Refuses at once what would be refused, or run out of memory, only after a long wait.
void refuseIfTooLarge(const Input& input) {
    constexpr std::int64_t mostPaths = 500'000'000;
    constexpr std::int64_t mostPixels = 4096 * 2048;
    const std::int64_t pixels = sizeOf(input).x * sizeOf(input).y;
    if (pixels > mostPixels) limits::refuse("path-pixels", mostPixels);
    if (pixels * input.integer("samples") > mostPaths) limits::refuse("paths", mostPaths);
}

/// The pixel's samples so far, followed again: the trace rounds its numbers, and a large one has no paths at all.
struct Followed {
    std::vector<Vec3> samples;
    std::vector<Bounce> bounces;  ///< Of the latest.
    std::size_t current = 0;      ///< The bounce that the step is about.

    Followed(const Input& input, const Room& room, Point pixel, std::int64_t count) {
        Framebuffer nowhere;
        SilentTracer<Framebuffer> silent(nowhere);
        const View view = viewOf(input);
        const PathRules rules = rulesOf(input);
        for (std::int64_t sample = 1; sample <= count; ++sample) {
            bounces.clear();
            samples.push_back(samplePixel(room, rules, view, pixel, sample, silent, &bounces));
        }
    }
    Followed(const Moment& now, const Room& room)
        : Followed(now.input(), room, {now["x"].integer(), now["y"].integer()}, now["sample"].integer()) {
        current = now.is("plot") ? bounces.size() - 1 : now["bounce"].integer();
    }
};

double greyOf(const Vec3& color) {
    return (color.x + color.y + color.z) / 3;
}

/// Each sample as a dot, and their mean as it settles.
void drawSamples(std::span<const Vec3> samples, std::int64_t total, Figure& figure) {
    constexpr std::size_t mostDots = 64;
    const auto xOf = [&](std::size_t i) {
        return 0.14 + 0.84 * (static_cast<double>(i) + 0.5) / static_cast<double>(total);
    };
    std::vector<Vec2> means;
    double sum = 0;
    for (const Vec3& sample : samples) {
        sum += greyOf(sample);
        means.push_back({xOf(means.size()), sum / static_cast<double>(means.size() + 1)});
    }
    const double top = std::max(0.1, means.empty() ? 0 : std::ceil(30 * means.back().y) / 10);
    for (Vec2& mean : means) mean.y = std::min(1.0, mean.y / top);
    figure.marks.path({{0.14, 1}, {0.14, 0}, {0.98, 0}}, Role::Guide);
    figure.marks.text({0.06, 0}, Role::Ideal, "0");
    figure.marks.text({0.06, 1}, Role::Ideal, "{0}", {top});
    for (std::size_t i = 0; i < samples.size(); i += 1 + total / (mostDots + 1))
        figure.marks.dot({xOf(i), std::min(1.0, greyOf(samples[i]) / top)}, Role::Candidate);
    figure.marks.path(means, Role::Chosen);
    if (!means.empty())
        figure.marks.dot(means.back(), Role::Chosen).label("{0}", {brief(sum / static_cast<double>(samples.size()))});
}

void markPath(const Moment& now, const Followed& path, const Sketch& sketch, bool isCanvas) {
    constexpr double looseLength = 0.7;
    for (std::size_t i = isCanvas ? 1 : 0; i <= path.current; ++i) {
        const Bounce& bounce = path.bounces[i];
        const double length =
            bounce.spot ? bounce.spot->t : (i == 0 ? glm::length(bounce.ray.origin) + 1 : looseLength);
        sketch.segment(bounce.ray.origin, bounce.ray.at(length), i == 0 ? Role::Probe : Role::First);
    }
    for (std::size_t i = 0; i <= path.current && !now.is("pixel"); ++i) {
        const Bounce& bounce = path.bounces[i];
        if (!bounce.spot) continue;
        const bool isCurrent = i == path.current;
        if (bounce.onLamp && !(isCurrent && now.is("hit")))
            sketch.segment(bounce.spot->point, *bounce.onLamp, bounce.seesLamp ? Role::Second : Role::Rejected)
                .dashed();
        // On the canvas, a dot where the eye's ray ends would hide the pixel.
        if (i == 0 && isCanvas) continue;
        Mark& dot = sketch.dot(bounce.spot->point, isCurrent ? Role::Chosen : Role::First).linkedTo("PATH", i);
        if (isCurrent) dot.label("{0}", {bounce.spot->name});
    }
    if (!now.is("bounce")) return;
    const Ray& next = path.bounces[path.current + 1].ray;
    sketch.arrow(next.origin, next.at(0.4), Role::Chosen);
}

std::vector<Vec3> cornersOfPanel(const Room::Panel& panel) {
    return {panel.at(0, 0), panel.at(1, 0), panel.at(1, 1), panel.at(0, 1)};
}

void marks(const Moment& now, Scene& scene) {
    const View view = viewOf(now.input());
    const Room room = roomOf(now.input());
    const Sketch canvas = sketchOnCanvas(scene, view);
    scene.extent = boundsOf(view.size());
    OutsideView outside(scene, now.input(), view, 1.25);
    outside.showByRays([&](const Vec3& from, const Vec3& direction) {
        const std::optional<Room::Spot> spot = room.firstHit({from, direction});
        if (!spot) return transparent;
        return toColor((0.55 - 0.45 * glm::dot(spot->normal, direction)) * spot->albedo).withAlpha(170);
    });
    if (room.lamp) outside.outline(cornersOfPanel(*room.lamp), Role::Second);
    for (const Room::Panel& panel : now.isLast() ? std::vector<Room::Panel>() : room.panels) {
        if (glm::dot(panel.normal(), view.eye() - panel.corner) > 0) canvas.outline(cornersOfPanel(panel), Role::Guide);
    }
    scene.figure("@figure.samples", {0, -0.2, 1, 1.2}, 5);
    scene.figures.back().features.add(BesideCanvas{});
    if (now["x"].empty()) {
        // Between passes, the middle pixel stands for all.
        const Point middle{view.size().x / 2, view.size().y / 2};
        markPixels(scene, middle.y, middle.x, middle.x + 1, Role::Probe);
        const Followed sofar(now.input(), room, middle, now.arguments<path::Pass>().before);
        return drawSamples(sofar.samples, now.input().integer("samples"), scene.figures.back());
    }

    const Followed path(now, room);
    markPixels(scene, now["y"].integer(), now["x"].integer(), now["x"].integer() + 1, Role::Probe);
    drawSamples(std::span(path.samples).first(path.samples.size() - (now.is("plot") ? 0 : 1)),
                now.input().integer("samples"), scene.figures.back());
    markPath(now, path, canvas, true);
    markPath(now, path, outside, false);
}

void addTerms(const Moment& now, Terms& terms) {
    const Room room = roomOf(now.input());
    for (const char* name : {"depth", "samples"}) terms.set(name, now.input().integer(name));
    terms.set("chance", now.input().number("survival"));
    terms.set("lampRadiance", room.lampRadiance);
    if (now["x"].empty()) return;

    const Followed path(now, room);
    const Bounce& bounce = path.bounces[path.current];
    terms.set("rayOrigin", exactly(bounce.ray.origin));
    terms.set("rayDirection", exactly(bounce.ray.direction));
    terms.set("carried", exactly(bounce.weight));
    terms.set("found", exactly(bounce.gathered));
    terms.set("aim", bounce.dice);
    if (bounce.onLamp) terms.set("onLamp", exactly(*bounce.onLamp));
    if (room.lamp) terms.set("lampArea", room.lamp->area());
    if (bounce.spot) {
        terms.set("spot", exactly(bounce.spot->point));
        terms.set("spotNormal", exactly(bounce.spot->normal));
        terms.set("spotAlbedo", exactly(bounce.spot->albedo));
        terms.set("onBall", std::string_view(bounce.spot->name.key) == "ball" ? 1 : 0);
    }
    for (const Room::Panel& panel : room.panels) {
        if (bounce.spot && panel.name == bounce.spot->name && panel.normal() == bounce.spot->normal)
            terms.set("onPlane", exactly(panel.corner));
    }
    terms.set("ballCenter", exactly(room.ball.center));
    terms.set("ballRadius", room.ball.radius);
    if (now.is("plot")) terms.set("total", exactly(std::accumulate(path.samples.begin(), path.samples.end(), Vec3(0))));
}

/// The first hits of the pixel's samples are its fragments, and each has its share in the mean.
std::vector<TestedFragment> fragmentsOf(const Input& input, Point pixel) {
    const Room room = roomOf(input);
    const View view = viewOf(input);
    const PathRules rules = rulesOf(input);
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    std::vector<TestedFragment> fragments;
    for (std::int64_t sample = 1; sample <= rules.samples; ++sample) {
        std::vector<Bounce> bounces;
        const Vec3 light = samplePixel(room, rules, view, pixel, sample, silent, &bounces);
        const Bounce& first = bounces.front();
        TestedFragment fragment{{"@fragment.sample", {sample, first.spot ? first.spot->name : Word{"sky"}}},
                                toColor(gammaEncoded(light)),
                                {},
                                TestedFragment::Fate::Blended};
        if (first.onLamp)
            fragment.tests.push_back({{first.seesLamp ? "@fragment.lamp" : "@fragment.no-lamp", {}}, first.seesLamp});
        fragment.tests.push_back({{"@fragment.path", {bounces.size() - 1, brief(light)}}, light != Vec3(0)});
        fragments.push_back(std::move(fragment));
    }
    return fragments;
}

Algorithm describe() {
    using Kind = Parameter::Kind;
    Algorithm algorithm = spaceAlgorithm(
        "ray.path", "ray-path", 1204,
        {Parameter::choice("scene", {"cornell", "furnace"}), Parameter("samples", Kind::Number, "4").within(1, 4096),
         Parameter::choice("lamp", {"sought", "chance"})},
        "32x32");
    changeDefaults(algorithm, "yaw=0 pitch=0 distance=3");
    algorithm.parameters.insert(algorithm.parameters.end(), {sliderParameter("survival", "0.8", 0.1, 1),
                                                             Parameter("depth", Kind::Number, "8").within(0, 64),
                                                             Parameter("seed", Kind::Number, "1").within(0, 65535)});
    algorithm.examples = {{"cornell", "scene=cornell"},
                          {"settled", "size=64x64 samples=32"},
                          {"by-chance", "size=64x64 samples=32 lamp=chance"},
                          {"direct", "size=64x64 samples=8 depth=1"},
                          {"furnace", "scene=furnace size=24x24 samples=2 survival=1 depth=64 pitch=20"}};
    algorithm.tables = {{"PATH", {"bounce", "surface", "weight"}}};
    algorithm.run = [](const Input& in, auto& t) {
        refuseIfTooLarge(in);
        t.expectSteps(sizeOf(in).x * sizeOf(in).y *
                      std::bit_width(2 * static_cast<unsigned>(in.integer("samples")) - 1));
        pathTrace(roomOf(in), rulesOf(in), viewOf(in), t);
    };
    algorithm.features.add(SharesRows{});
    algorithm.features.add(ListsFragments{fragmentsOf});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
