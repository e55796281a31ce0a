#include "app/panels/transport.hpp"

#include "app/widgets/controls.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

void drawButtons(Ui& ui, Rect& area, Timeline& timeline, Playback& playback) {
    const Texts& texts = ui.texts;
    // A button is its key by another means.
    const auto keyButton = [&](const std::string& id, Icon icon, int key) {
        if (iconButton(ui, id, cutLeft(area, ui.px(38)), icon, texts["transport." + id]))
            followTransportKey({key}, timeline, playback);
        cutLeft(area, ui.px(5));
    };
    keyButton("first", Icon::First, KeyPress::Home);
    keyButton("back", Icon::Back, KeyPress::Left);

    const bool isPlaying = playback.isPlaying();
    const double width =
        std::max(buttonWidth(ui, texts["transport.play"]), buttonWidth(ui, texts["transport.pause"])) + ui.px(18);
    if (iconButton(ui, "play", cutLeft(area, width), isPlaying ? Icon::Pause : Icon::Play, texts["transport.play-hint"],
                   Look::Primary, texts[isPlaying ? "transport.pause" : "transport.play"])) {
        playback.toggle(timeline);
    }
    cutLeft(area, ui.px(5));
    keyButton("forward", Icon::Forward, KeyPress::Right);
    keyButton("last", Icon::Last, KeyPress::End);
}

std::optional<std::size_t> drawMenu(Ui& ui, Rect& area, const std::string& id, const std::vector<std::string>& options,
                                    std::size_t selected) {
    double width = 0;
    for (const std::string& option : options) width = std::max(width, buttonWidth(ui, option) + ui.px(8));
    cutLeft(area, ui.px(7));
    return dropdown(ui, id, cutLeft(area, width), options[selected], options, selected);
}

}  // namespace

void drawTransport(Ui& ui, Rect area, Timeline& timeline, Playback& playback) {
    ui.box(area, ui.palette().side, 0);
    ui.box(cutTop(area, 1), ui.palette().rule, 0);
    area = inset(area, ui.px(12), ui.px(10));
    drawButtons(ui, area, timeline, playback);

    const std::vector<std::string> sizes = timeline.sizeNames(ui.language());
    std::vector<std::string> options;
    for (const std::string& size : sizes) options.push_back(ui.texts("transport.by", {size}));
    if (const auto picked = drawMenu(ui, area, "size", options, timeline.sizeIndex())) timeline.chooseSize(*picked);

    options.clear();
    for (const double speed : Playback::speeds) options.push_back(ui.texts("transport.speed", {formatNumber(speed)}));
    if (const auto picked = drawMenu(ui, area, "speed", options, playback.speedIndex()))
        playback.setSpeedIndex(*picked);

    const std::string total = std::to_string(timeline.length());
    const auto count = [&](const std::string& position) {
        return ui.texts("transport.count", {sizes[timeline.sizeIndex()], position, total});
    };
    ui.write(cutRight(area, ui.widthOf(count(std::string(total.size(), '0')), Font::Body) + ui.px(10)),
             count(std::to_string(timeline.position())), Font::Body, ui.palette().text, Align::Right);

    cutLeft(area, ui.px(10));
    const auto length = static_cast<double>(std::max<std::size_t>(timeline.length(), 1));
    if (const auto share = slider(ui, "scrub", area, static_cast<double>(timeline.position()) / length)) {
        playback.pause();
        timeline.moveTo(*share == 1 ? timeline.length() + 1 : roundToInt(*share * length));
    }
}

bool followTransportKey(KeyPress key, Timeline& timeline, Playback& playback) {
    if (key.is(' ')) {
        playback.toggle(timeline);
    } else if (key.is(KeyPress::Left) || key.is(KeyPress::Right)) {
        playback.pause();
        if (key.shift) {
            timeline.skipPhase(key.is(KeyPress::Right));
        } else if (key.is(KeyPress::Right)) {
            timeline.forward();
        } else {
            timeline.back();
        }
    } else if (key.is(KeyPress::Home) || key.is(KeyPress::End)) {
        playback.pause();
        timeline.moveTo(key.is(KeyPress::Home) ? 0 : timeline.length() + 1);
    } else if (key.is('1') || key.is('2') || key.is('3')) {
        timeline.chooseSize(key.code - '1');
    } else if (key.is(KeyPress::Up)) {
        playback.setSpeedIndex(playback.speedIndex() + 1);
    } else if (key.is(KeyPress::Down)) {
        playback.setSpeedIndex(std::max<std::size_t>(playback.speedIndex(), 1) - 1);
    } else {
        return false;
    }
    return true;
}

}  // namespace pixelstep
