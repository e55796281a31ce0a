#include "app/launch.hpp"
#include "cli/command.hpp"
#include "core/error.hpp"
#include "io/image_writing.hpp"
#include "study/catalogue.hpp"
#include "study/compare/sides.hpp"
#include "study/file_input.hpp"

namespace pixelstep {
namespace {

Point windowSize(const std::string& text) {
    const Setting size =
        Parameter("--size", Parameter::Kind::Size, "1280x720").within(200, limits::imageSide).parse(text);
    return xyCast<std::int64_t>(Vec2{size.numbers[0], size.numbers[1]});
}

Launch launchFor(const Invocation& call) {
    const std::int64_t step = call.integer("step", 0, -limits::recordedSteps, limits::recordedSteps);
    if (const auto shown = call.operands.empty() ? std::nullopt : inputForFile(call.subject(), call.assignments(1))) {
        Launch launch{Session(*shown)};
        launch.session.seekNumbered(call.has("step") ? step : -1);
        return launch;
    }
    if (call.has("preset") || (!call.operands.empty() && splitSides(call.subject()).size() > 1)) {
        Comparison comparison(call.sideInputs());
        Launch launch(comparison.sides().front());
        launch.session.seekNumbered(step);
        comparison.goToStep(0, launch.session.step());
        if (step == -1) comparison.moveTo(SIZE_MAX);
        launch.comparison = std::move(comparison);
        return launch;
    }
    Launch launch{Session(call.operands.empty() ? openingInput() : call.input())};
    launch.session.seekNumbered(step);
    return launch;
}

ExitStatus open(const Invocation& call) {
    openWindow(call, launchFor(call));
    return Done;
}

}  // namespace

void openWindow(const Invocation& call, Launch launch) {
    launch.preferences.language = call.language();
    launch.preferences.theme = call.choice("theme", {"light", "dark"}) == "dark" ? Theme::Dark : Theme::Light;
    if (call.has("size")) launch.size = windowSize(call.options.at("size"));
    if (call.has("screenshot")) {
        launch.screenshot = call.options.at("screenshot");
        checkImageName(launch.screenshot);
    }
    runWindow(std::move(launch));
}

Command openCommand() {
    return {"open",
            "[ID[,ID…] [NAME=VALUE…]]",
            {},
            {{"step", "N"}, {"size", "WxH"}, {"theme", "light|dark"}, {"screenshot", "F.png"}, {"preset", "NAME"}},
            open};
}

}  // namespace pixelstep
