#include "app/launch.hpp"
#include "cli/command.hpp"
#include "core/error.hpp"
#include "io/image_writing.hpp"
#include "study/catalogue.hpp"

namespace pixelstep {
namespace {

Point windowSize(const std::string& text) {
    const Setting size =
        Parameter("--size", Parameter::Kind::Size, "1280x720").within(200, limits::imageSide).parse(text);
    return xyCast<std::int64_t>(Vec2{size.numbers[0], size.numbers[1]});
}

ExitStatus open(const Invocation& call) {
    Launch launch{Session(call.operands.empty() ? openingInput() : call.input())};
    launch.session.seekNumbered(call.integer("step", 0, -limits::recordedSteps, limits::recordedSteps));
    launch.preferences.language = call.language();
    launch.preferences.theme = call.choice("theme", {"light", "dark"}) == "dark" ? Theme::Dark : Theme::Light;
    if (call.has("size")) launch.size = windowSize(call.options.at("size"));
    if (call.has("screenshot")) {
        launch.screenshot = call.options.at("screenshot");
        checkImageName(launch.screenshot);
    }
    runWindow(std::move(launch));
    return Done;
}

}  // namespace

Command openCommand() {
    return {"open",
            "[ID [NAME=VALUE…]]",
            {},
            {{"step", "N"}, {"size", "WxH"}, {"theme", "light|dark"}, {"screenshot", "F.png"}},
            open};
}

}  // namespace pixelstep
