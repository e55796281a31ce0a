#include "app/code/program_controls.hpp"

#include "app/code/tool_strip.hpp"
#include "app/shell/text_input.hpp"
#include "core/base/strings.hpp"

namespace pixelstep {

using Kind = code::Event::Kind;

void ProgramControls::begin(const Workbench& bench) {
    // Nearly every program ends by waiting for a key, so asking for events is not enough.
    const std::string text = toLower(bench.own.text);
    isOn_ = !bench.own.events.empty() || !bench.trace().menu.empty();
    for (const char* sign : {"mouse", "click", "lbutton", "keyboardfunc"})
        isOn_ = isOn_ || text.find(sign) != std::string::npos;
}

void ProgramControls::addTo(Ui& ui, Screen& screen, Workbench& bench) {
    if (!bench.trace().takesEvents || !bench.own.job.empty()) return;
    if (!isOn_) {
        screen.tools.right.push_back(toolFor(
            ui.texts, "code", "interact", [this] { isOn_ = true; }, Tool::Low));
        return;
    }
    screen.above.push_back(toolStrip(ui, ui.texts["code.interacting"], tools(ui, bench)));
}

Toolbar ProgramControls::tools(const Ui& ui, Workbench& bench) {
    const Texts& texts = ui.texts;
    std::vector<code::Event>& events = bench.own.events;
    Toolbar bar{"events"};
    if (!bench.trace().menu.empty()) {
        bar.right.push_back(toolFor(texts, "code", "program-menu", {}, Tool::High));
        bar.right.back().menu = [&bench] {
            std::vector<Action> actions;
            for (const std::string& entry : bench.trace().menu) {
                const code::Event pick{Kind::Menu, {}, static_cast<int>(actions.size())};
                actions.push_back(
                    {"program-menu/" + std::to_string(pick.key), excerpt(entry), [&bench, pick] { bench.send(pick); }});
            }
            return actions;
        };
    }
    bar.right.push_back(toolFor(texts, "code", "take-back", [&events] {
        if (!events.empty()) events.pop_back();
    }));
    bar.right.back().icon = Icon::Undo;
    bar.right.push_back(toolFor(texts, "code", "restart", [&events] { events.clear(); }));
    for (Tool& tool : bar.right) tool.look = events.empty() && !tool.menu ? Look::Idle : Look::Quiet;
    bar.right.push_back(toolFor(
        texts, "code", "stop-interacting", [this] { isOn_ = false; }, Tool::Always));
    bar.right.back().icon = Icon::Cross;
    return bar;
}

void ProgramControls::follow(const Canvas::Events& events, const Rect& canvas, Workbench& bench) {
    isOverCanvas_ = canvas.contains(Mouse::now().at) && !keysAreTaken();
    if (events.pixelClicked) bench.send({Kind::LeftClick, *events.pixelClicked});
    if (events.pixelRightClicked) bench.send({Kind::RightClick, *events.pixelRightClicked});
    for (const char32_t character : isOverCanvas_ ? typedCharacters() : U"") {
        if (character < 128) bench.send({Kind::Key, {}, static_cast<int>(character)});
    }
}

bool ProgramControls::takeKey(KeyPress key, Workbench& bench) const {
    if (!isOn(bench) || !isOverCanvas_ || key.control) return false;
    if (key.is(KeyPress::Enter)) bench.send({Kind::Key, {}, '\r'});
    // The others arrive as characters.
    return key.code < KeyPress::Escape || key.is(KeyPress::Enter);
}

}  // namespace pixelstep
