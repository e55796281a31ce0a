#include "app/application.hpp"

#include <utility>

#include "app/code/code_mode.hpp"
#include "app/panels/help.hpp"
#include "app/shell/style.hpp"
#include "app/shell/text_input.hpp"
#include "app/shell/waiting.hpp"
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
    settings.preferences.showsFractions |= launch.showsFractions;
    return settings;
}

void followZoomKey(KeyPress key, Preferences& preferences) {
    if (key.isControl('=') || key.isControl('-')) preferences.zoomBy(key.code == '=' ? 1 : -1);
    if (key.isControl('0')) preferences.zoom = 1;
}

/// A menu or a dialog takes every key. A text field has no use for the file and function keys.
bool isTaken(KeyPress key) {
    const bool passesField = key.isControl('O') || key.isControl('S') || key.isControl('Q') ||
                             (key.code >= KeyPress::F1 && key.code <= KeyPress::F12);
    return passesField ? isPopupOpen() : keysAreTaken();
}

void followPreferenceKey(KeyPress key, Preferences& preferences) {
    if (key.is('L')) preferences.switchLanguage();
    if (key.is('T')) preferences.switchTheme();
    if (key.is('S')) preferences.showsSidebar = !preferences.showsSidebar;
    if (key.is('X')) preferences.showsFractions = !preferences.showsFractions;
    if (key.is('Z')) preferences.showsLoupe = !preferences.showsLoupe;
}

}  // namespace

Application::Application(Launch launch)
    : remembers_(launch.remembers),
      settings_(launch.settings ? std::move(*launch.settings) : settingsFor(launch)),
      ownWindow_(launch.window ? std::move(launch.window)
                               : std::make_shared<Window>(launch.size, launch.screenshot.empty())),
      ui_(settings_.preferences, shader_),
      stepper_(*this, std::move(launch.session)),
      code_(std::make_unique<CodeMode>(*this, remembers_ ? platform::configFolder() : "")),
      board_(*this, remembers_ ? platform::configFolder() : "") {
    code_->hints = {launch.mostHints, settings_.givesFixes};
    blackboard_.follow(ui_.preferences.book);
    blackboard_.noteArrival(stepper_.session().input());
    blackboard_.keep(stepper_.session().input());
    if (launch.wasCancelled) ui_.report(Progress::Cancelled());
    const Waiting waiting([this] { return &window_; }, ui_.preferences);
    try {
        const Cancellable cancellable;
        begin(std::move(launch));
    } catch (const InputError& error) {
        if (!Progress::isCancellation(error)) throw;
        ui_.report(error);
    }
    code_->offerRecovery(ui_);
    board_.offerRecovery(ui_);
}

void Application::begin(Launch launch) {
    if (launch.comparison) compare(std::move(*launch.comparison), launch.remark);
    if (!launch.preset.empty()) comparer_.presentAs({launch.preset});
    (launch.comparison ? comparer_.camera() : stepper_.camera()).show(launch.view);
    if (launch.document) open(std::move(*launch.document), launch.page, launch.clicks);
    if (!launch.documentPath.empty()) settings_.addRecent(launch.documentPath);
    if (launch.resumes) resume();
    if (launch.predicts) predict();
    ui_.isPresenting = launch.presents;
    if (launch.presents && !launch.size) present(true);
}

Application::~Application() = default;

void Application::stepThrough(Session session, Mode* returnTo) {
    stepper_.adopt(std::move(session), returnTo);
    show(stepper_);
}

void Application::compare(Comparison comparison, const std::string& remark) {
    comparer_.open(std::move(comparison), remark);
    show(comparer_);
}

void Application::show(Mode& mode) {
    // Each mode notes its input as edited whenever that changes, so the change of mode must not look like an edit.
    if (&mode == &stepper_) blackboard_.noteArrival(stepper_.session().input());
    if (&mode == &comparer_) blackboard_.noteArrival(comparer_.comparison().sides().front().input());
    if (&mode == &comparer_) stepperInputCompared_ = stepper_.session().input();
    if (&mode == &stepper_ || &mode == &comparer_) comparedLast_ = &mode == &comparer_;
    if (&mode == &gallery_ && arrangementOf(ui_) != Arrangement::Stacked) gallery_.focusSearch();
    ticked_.clear();
    mode_ = &mode;
}

void Application::switchTo(Mode& mode) {
    if (&mode == &predictor_) return predict();
    const Input stepped = stepper_.session().input();
    if (&mode == &comparer_ && stepped != stepperInputCompared_) {
        // A click on a tab should not start a long wait, so a long run waits to be asked for.
        constexpr std::size_t mostStepsCarried = 500'000;
        const bool isLong = stepper_.session().trace().steps.size() > mostStepsCarried;
        if (isLong) ui_.notice = {ui_.texts["notice.not-carried"]};
        if (!isLong) attempt(ui_, [&] { comparer_.carry(stepped); });
    }
    if (&mode == &stepper_ && mode_ == &comparer_) {
        const std::optional<Input> own = blackboard_.ownInputFor(stepped.algorithm());
        if (own && comparer_.isEdited() && own != stepped) stepper_.open(*own);
    }
    show(mode);
}

void Application::openAlgorithm(const Algorithm& algorithm) {
    lesson_.end();
    show(stepper_);
    stepper_.switchTo(algorithm);
}

void Application::present(bool on) {
    const std::vector<Monitor> monitors = connectedMonitors();
    const std::optional<Monitor> monitor = monitorToFill(monitors, window_.center(), ui_.preferences.monitor);
    if (on && !monitor && !monitors.empty())
        return whichScreen_.ask(ui_.texts["present.which"], ui_.texts["present.which-text"],
                                screenActions("present.screen-name"));
    ui_.isPresenting = on;
    on ? window_.fill(monitor) : window_.leaveFullScreen();
}

std::vector<Action> Application::screenActions(const std::string& labelKey) {
    std::vector<Action> actions;
    for (const Monitor& listed : connectedMonitors()) {
        // It may have been unplugged by the time that it is picked.
        const auto fill = [this, name = listed.name] {
            const std::optional<Monitor> monitor = monitorToFill(connectedMonitors(), std::nullopt, name);
            if (!monitor) return present(true);
            ui_.preferences.monitor = name;
            ui_.isPresenting = true;
            window_.fill(monitor);
        };
        actions.push_back({"screen/" + std::to_string(actions.size() + 1), ui_.texts(labelKey, {listed.name}), fill});
    }
    if (actions.size() == 1) actions.clear();
    return actions;
}

void Application::predict() {
    if (mode_ == &predictor_) return;
    predictor_.begin(comparedLast_ ? comparer_.comparison().sides().front() : stepper_.session());
    show(predictor_);
}

void Application::leave() {
    code_->onceSafe(ui_, [this] {
        board_.onceSafe(ui_, [this] {
            code_->forgetUnsaved();
            hasLeft_ = true;
        });
    });
}

void Application::frame(Framebuffer* keep) {
    const Waiting waiting([this] { return &window_; }, ui_.preferences, ui_.isPresenting);
    ui_.texts = Texts(ui_.preferences.language);
    ui_.window = window_.size();
    ui_.scale = scaleFor(ui_.window, window_.monitorScale(), ui_.preferences.zoom, ui_.isPresenting);
    ui_.fonts.bakeIfStale(ui_.scale);
    ui_.landmarks.clear();
    ui_.cutTexts.clear();
    ui_.canvases.clear();
    shader_.beginFrame();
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

    // The modes that only offer a choice have no heading to hold the presenter's tools.
    if (!ui_.isPresenting || mode_ == &lessons_ || mode_ == &gallery_ ||
        (mode_ == code_.get() && code_->desk() == nullptr))
        drawTopBar(cutTop(area, ui_.px(42)));
    ui_.presented = presentedPanels();
    ui_.featured = isTeaching() ? lesson_.featured() : std::set<std::string>();
    if (ui_.isPresenting) ui_.featured.insert(ticked_.begin(), ticked_.end());
    ui_.hidesComingRows = ui_.isPresenting || isTeaching();
    const double secondsPassed = ImGui::GetIO().DeltaTime;
    mode_->draw(ui_, area, secondsPassed);
    lesson_.endFrame(ui_);
    sharing_.draw(ui_);
    fileDialog_.draw(ui_);
    whichScreen_.draw(ui_, "which-screen");
    notices_.draw(ui_, ui_.landmarks.contains("picture") ? ui_.landmarks["picture"] : area, secondsPassed);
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

bool Application::isWorking() const {
    return (mode_ == code_.get() && code_->isMarking()) || (mode_ == &stepper_ && stepper_.isRendering());
}

void Application::restoreGraphics() {
    window_.restore();
    shader_.restore();
}

bool Application::advance(bool mayWait) {
    constexpr double caretBlinkSeconds = 0.4;
    std::optional<double> patience = isTyping() ? caretBlinkSeconds : NoticeBoard::secondsLeft(ui_);
    if (isAnimating()) patience = 1.0 / 120;
    window_.waitForEvents(mayWait ? patience : 0);

    const platform::Graphics graphics = platform::graphics();
    if (graphics == platform::Graphics::Lost) return true;
    if (graphics == platform::Graphics::Restored) restoreGraphics();
    if (window_.takeCloseRequest()) leave();
    if (mayWait || patience || window_.isUnsettled()) {
        frame();
        // A page is closed without notice, so it keeps its state whenever it comes to rest.
        if (!mayWait && !isAnimating() && !window_.isUnsettled()) {
            saveSettings();
            const std::optional<Demo> demo = currentDemo();
            std::vector<std::string> arguments = demo ? argumentsFor(*demo) : std::vector<std::string>();
            // A teacher's link must still hold back its hints once the address has followed an edit.
            if (demo && code_->hints.limit < 3)
                arguments.insert(arguments.end(), {"--hints", std::to_string(code_->hints.limit)});
            platform::announce(arguments, board_.editor().isModified() || code_->isModified());
        }
    }
    // A preference must outlast a machine that is just switched off. A splitter's waits for the end of its drag.
    if (hasLeft_ || (ui_.preferences != settings_.preferences && !Mouse::isDown())) saveSettings();
    return !hasLeft_;
}

Framebuffer Application::settledPicture() {
    const auto isMarking = [&] { return mode_ == code_.get() && code_->isMarking(); };
    do {
        frame();
        window_.waitForEvents(isMarking() ? 0.02 : 0);
    } while (window_.isUnsettled() || ui_.fonts.isStale() || isMarking());
    Framebuffer picture;
    frame(&picture);
    return picture;
}

void Application::followEvents(const Window::Events& events) {
    // Escape has a notice to close, and a modifier alone is no action.
    const auto acts = [](KeyPress key) {
        return key.code != KeyPress::Escape && key.code != KeyPress::F12 && key.code < KeyPress::FirstModifier;
    };
    notices_.beginFrame(ui_, !events.droppedFiles.empty() || std::any_of(events.keys.begin(), events.keys.end(), acts));
    attempt(ui_, [&] {
        for (const std::string& path : events.droppedFiles) openFile(path);
        for (const KeyPress key : events.keys) followKey(key);
    });
}

void Application::followKey(KeyPress key) {
    Preferences& preferences = ui_.preferences;
    const bool showsCode = mode_ == code_.get();
    if (showsCode && code_->takeKey(key)) return;
    followZoomKey(key, preferences);
    if (key.is(KeyPress::F12)) wantsScreenshot_ = true;
    if (isTaken(key) && !(showsCode && code_->isEditing())) return;

    if (key.is('/') || key.is(KeyPress::F1)) showsKeys_ = true;
    followPreferenceKey(key, preferences);
    if (key.is('P') && mode_ != &board_ && !showsCode) predict();
    if (key.is(KeyPress::F5)) present(!ui_.isPresenting);
    if (key.is(KeyPress::Escape) && std::exchange(ui_.notice, std::nullopt)) return;
    const bool isSketching =
        (mode_ == &stepper_ && stepper_.isSketching()) || (mode_ == &comparer_ && comparer_.isSketching());
    if (key.is(KeyPress::Escape) && mode_ != &predictor_ && !isSketching) present(false);
    if (key.isControl('O')) askForFile();
    if (key.isControl('Q')) leave();
    if (key.isControl('V')) paste(clipboardText());
    if (key.is(KeyPress::PageDown) || key.is(KeyPress::PageUp)) return followClicker(key);
    mode_->followKey(ui_, key);
}

/// A presenter's clicker turns the lesson, or else the derivation if that is on show, or else steps the algorithm.
void Application::followClicker(KeyPress key) {
    const bool forwards = key.is(KeyPress::PageDown);
    if (lesson_.isActive()) return lesson_.turn(ui_, forwards, key.shift);
    if (mode_ == &board_ || (mode_ == &stepper_ && stepper_.turnStage(forwards))) return;
    mode_->followKey(ui_, {forwards ? KeyPress::Right : KeyPress::Left});
}

Launch prepareLaunch(Launch plain, const std::function<Launch()>& prepare) {
    if (!plain.screenshot.empty()) return prepare();
    bool wasTried = false;
    const auto openEarly = [&] {
        try {
            if (!std::exchange(wasTried, true)) plain.window = std::make_shared<Window>(plain.size, true);
        } catch (const InputError&) {
            // A fault of the input is told before that of the display.
        }
        return plain.window.get();
    };
    plain.settings = settingsFor(plain);
    const Waiting waiting(openEarly, plain.settings->preferences);
    try {
        const Cancellable cancellable;
        Launch launch = prepare();
        launch.window = plain.window;
        launch.settings = plain.settings;
        return launch;
    } catch (const InputError& error) {
        if (!Progress::isCancellation(error)) throw;
        plain.wasCancelled = true;
        return plain;
    }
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
