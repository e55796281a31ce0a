// On a tiny grid, repeated points, flat shapes and empty windows are the rule.

#include "core/describing/registry.hpp"
#include "study/readout.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

bool isPlanar(const Algorithm& algorithm) {
    constexpr std::array families{"line",     "conic", "fill",     "seed", "clip",
                                  "polyclip", "curve", "implicit", "aa",   "transform"};
    return algorithm.output != Algorithm::Output::Voxels &&
           std::find(families.begin(), families.end(), algorithm.family) != families.end();
}

/// Empty to leave the parameter as it is.
std::string tinyValue(const Parameter& parameter, Random& random) {
    using Kind = Parameter::Kind;
    std::string points;
    const auto add = [&](std::int64_t count, std::int64_t least) {
        for (; count > 0; --count) points += text(random.point(least, 2)) + " ";
        return points;
    };
    switch (parameter.kind) {
        case Kind::Point: return add(1, -1);
        case Kind::Radii: return add(1, 0);
        case Kind::Window: return add(2, -1);
        case Kind::Points:
        case Kind::Polygon:
            return parameter.defaultText.empty() && random.between(0, 1) == 0 ? "" : add(random.between(3, 4), 0);
        case Kind::Radius: return std::to_string(random.between(0, 2));
        case Kind::Number: return parameter.hasSlider ? std::to_string(random.between(0, 1)) : "";
        case Kind::Choice:
            return parameter.name == "mistake"
                       ? ""
                       : parameter.choices[random.between(0, std::ssize(parameter.choices) - 1)];
        default: return "";
    }
}

void expectExplained(const Input& input, const std::string& command) {
    Session session(input);
    std::set<std::string_view> seen;
    for (std::size_t step = 0; step < session.trace().steps.size(); ++step) {
        if (!seen.insert(session.trace().label(step)).second) continue;
        session.seek(step);
        const Readout readout(session, step % 2 == 0 ? Language::English : Language::Chinese);
        for (const char* fault : {"nan", "∞", "??"})
            ASSERT_EQ(readout.sentence.find(fault), std::string::npos) << command << readout.sentence;
        for (const Mark& mark : readout.scene.all()) {
            for (const Vec2 point : mark.points)
                ASSERT_TRUE(std::isfinite(length(point))) << command << " step " << step;
        }
    }
}

TEST(DegenerateInput, EveryPlanarAlgorithmExplainsItOrRefusesIt) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        Random random(81);
        int accepted = 0;
        for (int n = 0; n < 40 && isPlanar(*algorithm); ++n) {
            std::string command = algorithm->id;
            for (const Parameter& parameter : algorithm->parameters) {
                if (const std::string value = tinyValue(parameter, random); !value.empty())
                    command += " " + parameter.name + "=" + value;
            }
            accepted += errorOf([&] { expectExplained(inputOf(command), command); }).empty() ? 1 : 0;
        }
        EXPECT_TRUE(accepted > 0 || !isPlanar(*algorithm)) << algorithm->id;
    }
}

}  // namespace
}  // namespace pixelstep::test
