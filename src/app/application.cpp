#include "app/application.hpp"

#include <utility>

#include "app/panels/help.hpp"
#include "app/shell/style.hpp"
#include "app/widgets/imgui_bridge.hpp"
#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "io/text_decoding.hpp"
#include "study/check/diagnosis.hpp"
#include "study/check/student_run.hpp"

namespace pixelstep {

Application::Application(Launch launch)
    : window_(launch.size, launch.screenshot.empty()),
      ui_(launch.preferences, shader_),
      stepper_(*this, std::move(launch.session)) {
    if (launch.comparison) compare(std::move(*launch.comparison), launch.remark);
}

void Application::stepThrough(Session session, Mode* returnTo) {
    stepper_.adopt(std::move(session), returnTo);
    show(stepper_);
}

void Application::compare(Comparison comparison, const std::string& remark) {
    comparer_.open(std::move(comparison), remark);
    show(comparer_);
}

void Application::openFile(const std::string& path) {
    judgePrintedPixels(readTextFile(path));
}

void Application::judgePrintedPixels(const std::string& text) {
    const Input input =
        mode_ == &comparer_ ? comparer_.comparison().sides().front().input() : stepper_.session().input();
    const Exercise* exercise = exerciseFor(input.algorithm());
    if (exercise == nullptr) throw InputError("check.no-exercise", {input.algorithm().id});
    const Attempt attempt = judgeOutput(*exercise, input, text, false);
    if (attempt.trouble) throw InputError(*attempt.trouble);
    if (attempt.answer.pixels.empty() && !attempt.answer.segment) throw InputError("check.nothing-pasted");
    compare(besideTheReference(attempt),
            attempt.failed() ? diagnose(attempt, {}, ui_.language()).text : ui_.texts["check.pasted-right"]);
}

void Application::followEvents(const Window::Events& events) {
    try {
        for (const std::string& path : events.droppedFiles) openFile(path);
        for (const KeyPress key : events.keys) followKey(key);
    } catch (const InputError& error) {
        ui_.report(error);
    }
}

void Application::frame(Framebuffer* keep) {
    ui_.texts = Texts(ui_.preferences.language);
    ui_.scale = scaleFor(window_.size(), window_.monitorScale(), ui_.preferences.zoom);
    ui_.fonts.bakeIfStale(ui_.scale);
    ui_.landmarks.clear();
    ui_.cutTexts.clear();
    applyStyle(ui_.palette(), ui_.scale);

    followEvents(window_.beginFrame());

    Rect area = Rect::around({0, 0}, window_.size());
    ImGui::SetNextWindowPos(toImGui(area.low()));
    ImGui::SetNextWindowSize(toImGui(area.size()));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("Pixelstep", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(2);
    drawTopBar(cutTop(area, ui_.px(44)));
    mode_->draw(ui_, area, ImGui::GetIO().DeltaTime);
    drawNotice(ui_, area);
    drawKeysDialog(ui_, showsKeys_);
    ImGui::End();

    window_.endFrame(ui_.palette().paper);
    if (keep != nullptr) *keep = window_.readPixels();
    if (std::exchange(wantsScreenshot_, false)) saveScreenshot();
    window_.present();
}

void Application::waitForChange() {
    constexpr double caretBlinkSeconds = 0.4;
    if (mode_->isAnimating() || ui_.fonts.isStale()) {
        window_.waitForEvents(ui_.fonts.isStale() ? 0 : 1.0 / 120);
    } else {
        window_.waitForEvents(ImGui::GetIO().WantTextInput ? std::optional(caretBlinkSeconds) : std::nullopt);
    }
}

Framebuffer Application::settledPicture() {
    do {
        frame();
        window_.waitForEvents(0);
    } while (window_.isUnsettled() || ui_.fonts.isStale());
    Framebuffer picture;
    frame(&picture);
    return picture;
}

void Application::followKey(KeyPress key) {
    Preferences& preferences = ui_.preferences;
    if (key.isControl('=') || key.isControl('-')) preferences.zoomBy(key.code == '=' ? 1 : -1);
    if (key.isControl('0')) preferences.zoom = 1;
    if (key.is(KeyPress::F12)) wantsScreenshot_ = true;
    if (keysAreTaken()) return;

    if (key.is('/') || key.is(KeyPress::F1)) showsKeys_ = true;
    if (key.is(KeyPress::Escape)) ui_.notice.reset();
    if (key.is('L')) preferences.switchLanguage();
    if (key.is('T')) preferences.switchTheme();
    if (key.is('S')) preferences.showsSidebar = !preferences.showsSidebar;
    if (key.is('Z')) preferences.showsLoupe = !preferences.showsLoupe;
    if (key.isControl('V')) judgePrintedPixels(clipboardText());
    mode_->followKey(ui_, key);
}

void Application::drawTopBar(Rect area) {
    Preferences& preferences = ui_.preferences;
    const Texts& texts = ui_.texts;
    ui_.box(area, ui_.palette().side, 0);
    ui_.box(cutBottom(area, 1), ui_.palette().rule, 0);
    area = inset(area, ui_.px(10), ui_.px(6));

    Rect brand = cutLeft(area, ui_.px(238));
    if (iconButton(ui_, "sidebar", cutLeft(brand, ui_.px(34)), Icon::Sidebar, texts["bar.sidebar-hint"], Look::Quiet)) {
        preferences.showsSidebar = !preferences.showsSidebar;
    }
    ui_.write(inset(brand, ui_.px(6), 0), "Pixelstep", Font::Bold, ui_.palette().text);

    for (Mode* mode : std::initializer_list<Mode*>{&stepper_, &comparer_}) {
        const std::string key = std::string("mode.") + mode->name();
        const Look look = mode == mode_ ? Look::Primary : Look::Quiet;
        if (button(ui_, key, cutLeft(area, buttonWidth(ui_, texts[key])), texts[key], look)) show(*mode);
        cutLeft(area, ui_.px(4));
    }

    const auto barButton = [&](const std::string& id, const std::string& label) {
        const Rect place = cutRight(area, buttonWidth(ui_, label));
        cutRight(area, ui_.px(6));
        return button(ui_, id, place, label, Look::Plain, texts["bar." + id + "-hint"]);
    };
    if (barButton("keys", "?")) showsKeys_ = true;
    if (barButton("language", texts["bar.other-language"])) preferences.switchLanguage();
    if (barButton("theme", texts[preferences.theme == Theme::Light ? "bar.dark" : "bar.light"]))
        preferences.switchTheme();
    if (barButton("larger", "A+")) preferences.zoomBy(1);
    if (barButton("smaller", "A−")) preferences.zoomBy(-1);
}

void Application::saveScreenshot() {
    std::string name;
    std::error_code ignored;
    for (int number = 1; name.empty() || std::filesystem::exists(name, ignored); ++number) {
        name = "pixelstep-" + std::to_string(number) + ".png";
    }
    try {
        writeImage(name, window_.readPixels());
        ui_.notice = {ui_.texts("notice.saved", {fromPath(std::filesystem::absolute(name, ignored))})};
    } catch (const InputError& error) {
        ui_.report(error);
    }
}

void runWindow(Launch launch) {
    const std::string screenshot = launch.screenshot;
    Application application(std::move(launch));
    if (!screenshot.empty()) {
        writeImage(screenshot, application.settledPicture());
        return;
    }
    while (!application.window().isClosing()) {
        application.frame();
        application.waitForChange();
    }
}

}  // namespace pixelstep
