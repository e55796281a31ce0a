// The part of `Application` that draws the bar along the top.

#include "app/application.hpp"

namespace pixelstep {

void Application::drawTopBar(Rect area) {
    Preferences& preferences = ui_.preferences;
    const Texts& texts = ui_.texts;
    ui_.box(area, ui_.palette().side, 0);
    ui_.box(cutBottom(area, 1), ui_.palette().rule, 0);
    area = inset(area, ui_.px(10), ui_.px(6));
    const bool isRoomy = area.size().x >= ui_.px(1180);

    Rect brand = cutLeft(area, ui_.px(isRoomy ? 238 : 38));
    if (iconButton(ui_, "sidebar", cutLeft(brand, ui_.px(34)), Icon::Sidebar, texts["bar.sidebar-hint"], Look::Quiet)) {
        preferences.showsSidebar = !preferences.showsSidebar;
    }
    if (isRoomy) ui_.write(inset(brand, ui_.px(6), 0), "Pixelstep", Font::Bold, ui_.palette().text);

    for (Mode* mode : std::initializer_list<Mode*>{&stepper_, &comparer_, &predictor_, &board_, &lessons_}) {
        const std::string key = std::string("mode.") + mode->name();
        const Look look = mode == mode_ ? Look::Primary : Look::Quiet;
        if (button(ui_, key, cutLeft(area, buttonWidth(ui_, texts[key])), texts[key], look)) {
            attempt(ui_, [&] { mode == &predictor_ ? predict() : show(*mode); });
        }
    }

    const auto cutFor = [&](const std::string& label, double more) {
        const Rect place = cutRight(area, buttonWidth(ui_, label) + ui_.px(more));
        cutRight(area, ui_.px(5));
        return place;
    };
    const auto barButton = [&](const std::string& id, const std::string& label) {
        return button(ui_, id, cutFor(label, -4), label, Look::Plain, texts["bar." + id + "-hint"]);
    };
    if (barButton("keys", "?")) showsKeys_ = true;
    if (barButton("language", texts["bar.other-language"])) preferences.switchLanguage();
    if (area.size().x > ui_.px(300)) {
        if (barButton("theme", texts[preferences.theme == Theme::Light ? "bar.dark" : "bar.light"]))
            preferences.switchTheme();
        if (barButton("larger", "A+")) preferences.zoomBy(1);
        if (barButton("smaller", "A−")) preferences.zoomBy(-1);
    }
    if (barButton("present", texts["bar.present"])) present(true);
    drawMenu(ui_, "menu", cutFor(texts["bar.file"], 10), texts["bar.file"], [this] { return fileActions(); });
}

void Application::drawPresenterBar(Rect area) {
    const Texts& texts = ui_.texts;
    ui_.box(area, ui_.palette().side, 0);
    area = inset(area, ui_.px(8), ui_.px(3));
    if (iconButton(ui_, "present/leave", cutRight(area, ui_.px(28)), Icon::Cross, texts["present.leave"], Look::Quiet))
        present(false);

    std::set<std::string>& hidden = ui_.preferences.hiddenWhenPresenting;
    for (const std::string panel : {"plot", "steps", "tables", "variables", "code"}) {
        const std::string& label = texts["present." + panel];
        const Rect place = cutRight(area, ui_.widthOf(label, Font::Small) + ui_.px(16));
        cutRight(area, ui_.px(3));
        const Touch state = touch(ui_, "present/" + panel, place);
        if (state.clicked && hidden.erase(panel) == 0) hidden.insert(panel);
        const bool isShown = !hidden.contains(panel);
        if (isShown || state.hovered)
            ui_.box(place, isShown ? ui_.palette().accentWash : ui_.palette().control, ui_.px(5));
        ui_.write(place, label, Font::Small, isShown ? ui_.palette().accent : ui_.palette().muted, Align::Center);
    }
}

}  // namespace pixelstep
