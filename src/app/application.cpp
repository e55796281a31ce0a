#include "app/application.hpp"

#include <utility>

#include "app/panels/help.hpp"
#include "app/shell/style.hpp"
#include "app/widgets/imgui_bridge.hpp"
#include "io/image_writing.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

Settings settingsFor(const Launch& launch) {
    Settings settings;
    settings.preferences.language = launch.localeLanguage;
    if (launch.remembers) settings = readSettings(settingsPath(), settings);
    settings.preferences.language = launch.language.value_or(settings.preferences.language);
    settings.preferences.theme = launch.theme.value_or(settings.preferences.theme);
    return settings;
}

}  // namespace

Application::Application(Launch launch)
    : remembers_(launch.remembers),
      settings_(settingsFor(launch)),
      window_(launch.size, launch.screenshot.empty()),
      ui_(settings_.preferences, shader_),
      stepper_(*this, std::move(launch.session)),
      board_(*this, remembers_ ? platform::configFolder() : "") {
    if (launch.comparison) compare(std::move(*launch.comparison), launch.remark);
    (launch.comparison ? comparer_.camera() : stepper_.camera()).show(launch.view);
    if (launch.document) open(std::move(*launch.document), launch.page);
    if (!launch.documentPath.empty()) settings_.addRecent(launch.documentPath);
    if (launch.resumes && settings_.lastDemo) {
        try {
            showDemo(*settings_.lastDemo);
        } catch (const InputError&) {
            // A file that it showed has changed since. The usual opening will do.
        }
    }
    if (launch.predicts) predict();
    ui_.isPresenting = launch.presents;
    if (launch.presents && !launch.size) window_.setFullScreen(true);
    board_.offerRecovery(ui_);
}

void Application::stepThrough(Session session, Mode* returnTo) {
    stepper_.adopt(std::move(session), returnTo);
    show(stepper_);
}

void Application::compare(Comparison comparison, const std::string& remark) {
    comparer_.open(std::move(comparison), remark);
    show(comparer_);
}

void Application::present(bool on) {
    ui_.isPresenting = on;
    window_.setFullScreen(on);
}

void Application::predict() {
    if (mode_ == &predictor_) return;
    predictor_.begin(mode_ == &comparer_ ? comparer_.comparison().sides().front() : stepper_.session());
    show(predictor_);
}

void Application::frame(Framebuffer* keep) {
    constexpr double presenterZoom = 1.45;
    ui_.texts = Texts(ui_.preferences.language);
    ui_.scale =
        scaleFor(window_.size(), window_.monitorScale(), ui_.preferences.zoom * (ui_.isPresenting ? presenterZoom : 1));
    ui_.fonts.bakeIfStale(ui_.scale);
    ui_.landmarks.clear();
    ui_.cutTexts.clear();
    ui_.canvases.clear();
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

    if (ui_.isPresenting) {
        drawPresenterBar(cutTop(area, ui_.px(28)));
    } else {
        drawTopBar(cutTop(area, ui_.px(44)));
    }
    const bool isTeaching = lesson_.isActive() && mode_ != &board_ && mode_ != &lessons_;
    if (isTeaching) lesson_.draw(ui_, area);
    ui_.hidesSidebar = isTeaching || (ui_.isPresenting && mode_ != &board_);
    mode_->draw(ui_, area, ImGui::GetIO().DeltaTime);
    sharing_.draw(ui_);
    fileDialog_.draw(ui_);
    drawNotice(ui_, area);
    drawKeysDialog(ui_, showsKeys_);
    ImGui::End();

    window_.endFrame(ui_.palette().paper);
    if (keep != nullptr) *keep = window_.readPixels();
    if (std::exchange(wantsScreenshot_, false)) attempt(ui_, [&] { saveScreenshot(); });
    window_.present();
}

bool Application::isAnimating() const {
    return mode_->isAnimating() || sharing_.isBusy() || ui_.fonts.isStale();
}

bool Application::advance(bool mayWait) {
    constexpr double caretBlinkSeconds = 0.4;
    const bool isTyping = ImGui::GetIO().WantTextInput;
    std::optional<double> patience = isTyping ? std::optional(caretBlinkSeconds) : std::nullopt;
    if (isAnimating()) patience = 1.0 / 120;
    window_.waitForEvents(mayWait ? patience : 0);

    if (window_.takeCloseRequest()) board_.onceSafe(ui_, [this] { hasLeft_ = true; });
    if (mayWait || patience || window_.isUnsettled()) {
        frame();
        // A page is closed without notice, so it keeps its state whenever it comes to rest.
        if (!mayWait && !isAnimating() && !window_.isUnsettled()) {
            saveSettings();
            const std::optional<Demo> demo = currentDemo();
            platform::announce(demo ? argumentsFor(*demo) : std::vector<std::string>(), board_.editor().isModified());
        }
    }
    if (hasLeft_) saveSettings();
    return !hasLeft_;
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

void Application::followEvents(const Window::Events& events) {
    attempt(ui_, [&] {
        for (const std::string& path : events.droppedFiles) openFile(path);
        for (const KeyPress key : events.keys) followKey(key);
    });
}

void Application::followKey(KeyPress key) {
    Preferences& preferences = ui_.preferences;
    if (key.isControl('=') || key.isControl('-')) preferences.zoomBy(key.code == '=' ? 1 : -1);
    if (key.isControl('0')) preferences.zoom = 1;
    if (key.is(KeyPress::F12)) wantsScreenshot_ = true;
    if (keysAreTaken()) return;

    if (key.is('/') || key.is(KeyPress::F1)) showsKeys_ = true;
    if (key.is('L')) preferences.switchLanguage();
    if (key.is('T')) preferences.switchTheme();
    if (key.is('S')) preferences.showsSidebar = !preferences.showsSidebar;
    if (key.is('Z')) preferences.showsLoupe = !preferences.showsLoupe;
    if (key.is('P') && mode_ != &board_) predict();
    if (key.is(KeyPress::F5)) present(!ui_.isPresenting);
    if (key.is(KeyPress::Escape) && !std::exchange(ui_.notice, std::nullopt) && mode_ != &predictor_) present(false);
    if (key.isControl('O')) askForFile();
    if (key.isControl('Q')) board_.onceSafe(ui_, [this] { hasLeft_ = true; });
    if (key.isControl('V') && mode_ != &board_) judgePrintedPixels(clipboardText());
    if (key.is(KeyPress::PageDown) || key.is(KeyPress::PageUp)) {
        // With no lesson, a presenter's clicker steps the algorithm.
        const bool forwards = key.is(KeyPress::PageDown);
        lesson_.turn(forwards);
        if (!lesson_.isActive() && mode_ != &board_) key = {forwards ? KeyPress::Right : KeyPress::Left};
    }
    mode_->followKey(ui_, key);
}

void runWindow(Launch launch) {
    const std::string screenshot = launch.screenshot;
    // In a browser the frames go on after this function has been left, so the loop owns the application.
    const auto application = std::make_shared<Application>(std::move(launch));
    if (screenshot.empty()) {
        platform::runFrames([application](bool mayWait) { return application->advance(mayWait); });
    } else {
        writeImage(screenshot, application->settledPicture());
    }
}

}  // namespace pixelstep
