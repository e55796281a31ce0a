#include "app/panels/transport.hpp"

#include "app/layout/screen.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

Tool choiceTool(const Ui& ui, const std::string& id, const std::vector<std::string>& options, std::size_t selected,
                const std::function<void(std::size_t)>& choose) {
    Tool tool{id, options[selected], {}, Tool::Middle, Look::Plain};
    for (const std::string& option : options)
        tool.leastWidth = std::max(tool.leastWidth, buttonWidth(ui, option) + ui.px(8));
    tool.menu = [=] {
        std::vector<Action> actions;
        for (std::size_t i = 0; i < options.size(); ++i)
            actions.push_back({id + "/" + std::to_string(i), options[i], [choose, i] { choose(i); }, i == selected});
        return actions;
    };
    return tool;
}

std::vector<Tool> transportTools(const Ui& ui, Timeline& timeline, Playback& playback) {
    const Texts& texts = ui.texts;
    // A button is its key by another means.
    const auto keyTool = [&](const std::string& id, Icon icon, int key, Tool::Rank rank) {
        const auto press = [&timeline, &playback, key] { followTransportKey({key}, timeline, playback); };
        return Tool{.id = id,
                    .label = texts["transport." + id],
                    .run = press,
                    .rank = rank,
                    .look = Look::Plain,
                    .icon = icon,
                    .leastWidth = ui.px(38)};
    };
    Tool play = keyTool("play", playback.isPlaying() ? Icon::Pause : Icon::Play, ' ', Tool::Always);
    if (playback.isPlaying()) play.label = texts["transport.pause"];
    play.hint = texts["transport.play-hint"];

    std::vector<std::string> sizes;
    for (const std::string& size : timeline.sizeNames(ui.language())) sizes.push_back(texts("transport.by", {size}));
    std::vector<std::string> speeds;
    for (const double speed : Playback::speeds) speeds.push_back(texts("transport.speed", {formatNumber(speed)}));
    return {keyTool("first", Icon::First, KeyPress::Home, Tool::High),
            keyTool("back", Icon::Back, KeyPress::Left, Tool::Always),
            play,
            keyTool("forward", Icon::Forward, KeyPress::Right, Tool::Always),
            keyTool("last", Icon::Last, KeyPress::End, Tool::High),
            choiceTool(ui, "size", sizes, timeline.sizeIndex(), [&](std::size_t i) { timeline.chooseSize(i); }),
            choiceTool(ui, "speed", speeds, playback.speedIndex(), [&](std::size_t i) { playback.setSpeedIndex(i); })};
}

double shareOf(const Timeline& timeline) {
    return static_cast<double>(timeline.position()) / static_cast<double>(std::max<std::size_t>(timeline.length(), 1));
}

void scrub(double share, Timeline& timeline, Playback& playback) {
    playback.pause();
    timeline.moveTo(share >= 1 ? timeline.length() + 1
                               : roundToInt(std::max(0.0, share) * static_cast<double>(timeline.length())));
}

}  // namespace

void drawTransport(Ui& ui, Rect& area, Timeline& timeline, Playback& playback) {
    const bool hasTwoRows = area.size().x < ui.px(620);
    Rect bar = cutBottom(area, ui.px(hasTwoRows ? 76 : (isShort(ui) ? 42 : 52)));
    ui.box(bar, ui.palette().side, 0);
    ui.box(cutTop(bar, 1), ui.palette().rule, 0);
    bar = inset(bar, ui.px(12), ui.px(hasTwoRows || isShort(ui) ? 5 : 9));

    const std::string total = std::to_string(timeline.length());
    const auto count = [&](const std::string& position) { return ui.texts("transport.count", {position, total}); };
    const double countWidth = ui.widthOf(count(std::string(total.size(), '0')), Font::Body) + ui.px(10);

    Toolbar tools{"transport", transportTools(ui, timeline, playback)};
    Tool& play = tools.left[2];
    play.look = Look::Primary;
    play.showsBoth = !hasTwoRows;
    if (play.showsBoth)
        play.leastWidth =
            std::max(buttonWidth(ui, ui.texts["transport.play"]), buttonWidth(ui, ui.texts["transport.pause"])) +
            ui.px(18);
    if (hasTwoRows) tools.draw(ui, cutBottom(bar, ui.px(36)), 0);
    if (!hasTwoRows) bar = inset(tools.draw(ui, bar, countWidth + ui.px(110)), ui.px(3), 0);

    ui.write(cutRight(bar, countWidth), count(std::to_string(timeline.position())), Font::Body, ui.palette().text,
             Align::Right);
    if (const auto share = slider(ui, "scrub", bar, shareOf(timeline))) scrub(*share, timeline, playback);
}

std::vector<Tool> quietTransportTools(const Ui& ui, Timeline& timeline, Playback& playback) {
    std::vector<Tool> tools = transportTools(ui, timeline, playback);
    for (Tool& tool : tools) {
        tool.rank = tool.rank == Tool::Always ? Tool::High : Tool::InMenu;
        tool.look = Look::Quiet;
        tool.leastWidth = 0;
    }
    return tools;
}

void drawProgressLine(Ui& ui, Rect& area, Timeline& timeline, Playback& playback) {
    // The grip reaches into the margin above the line.
    const Touch state = touch(ui, "scrub", {area.xmin, area.ymax - ui.px(9), area.xmax, area.ymax});
    Rect line = cutBottom(area, ui.px(4));
    if (state.held) scrub((Mouse::now().at.x - line.xmin) / (line.size().x - 1), timeline, playback);
    ui.box(line, state.hovered ? ui.palette().controlHover : ui.palette().control, 0);
    ui.box(cutLeft(line, std::round(shareOf(timeline) * line.size().x)), ui.palette().accent, 0);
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
