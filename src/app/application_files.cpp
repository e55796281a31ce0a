// The part of `Application` that opens and saves.

#include "app/application.hpp"
#include "app/code/code_mode.hpp"
#include "core/base/progress.hpp"
#include "core/base/strings.hpp"
#include "core/describing/runs_source.hpp"
#include "core/showing/takes_meshes.hpp"
#include "core/showing/takes_pictures.hpp"
#include "io/file_kind.hpp"
#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "platform/platform.hpp"
#include "study/check/diagnosis.hpp"
#include "study/check/student_run.hpp"

namespace pixelstep {

namespace {

void assignFile(StepMode& stepper, const std::string& parameter, const std::string& path) {
    std::error_code ignored;
    const std::string fullPath = fromPath(std::filesystem::absolute(toPath(path), ignored));
    stepper.open(stepper.session().input().with({parameter + "=" + fullPath}));
}

/// False unless the algorithm on show takes the mesh itself.
bool showMeshHere(StepMode& stepper, const std::string& path) {
    const auto* takes = stepper.session().algorithm().features.find<TakesMeshes>();
    if (takes == nullptr || !kindOfFile(path).isMesh()) return false;
    assignFile(stepper, takes->parameter, path);
    return true;
}

/// False unless the algorithm on show takes the picture itself.
bool showPictureHere(StepMode& stepper, const std::string& path) try {
    const auto* takes = stepper.session().algorithm().features.find<TakesPictures>();
    if (takes == nullptr || !kindOfFile(path).isPicture()) return false;
    assignFile(stepper, takes->parameter, path);
    return true;
} catch (const InputError& error) {
    if (Progress::isCancellation(error)) throw;
    return false;
}

}  // namespace

void Application::openFile(const std::string& path) {
    if (mode_ == &stepper_ && (showPictureHere(stepper_, path) || showMeshHere(stepper_, path)))
        return settings_.addRecent(path);
    Document document = readDocument(path);
    if (std::holds_alternative<CodeFile>(document) || std::holds_alternative<ClassWork>(document)) lesson_.end();
    open(std::move(document));
    settings_.addRecent(path);
}

void Application::open(Document document, std::size_t page, std::size_t clicks) {
    if (const auto* demo = std::get_if<Demo>(&document)) {
        showDemo(*demo);
        if (!isStudentRun(demo->inputs.front().algorithm())) blackboard_.keep(demo->inputs.front());
    }
    if (const auto* file = std::get_if<CodeFile>(&document)) code_->open(ui_, *file);
    if (auto* work = std::get_if<ClassWork>(&document)) code_->open(ui_, std::move(*work));
    if (auto* lesson = std::get_if<Lesson>(&document)) lesson_.begin(Lecture(std::move(*lesson), page, clicks));
    if (const auto* file = std::get_if<DrawingFile>(&document)) board_.open(ui_, file->drawing, file->path);
    if (auto* commands = std::get_if<CommandFile>(&document)) board_.open(std::move(*commands));
    if (const auto* printed = std::get_if<PrintedText>(&document)) judgePrintedPixels(printed->text);
}

void Application::openCode(OwnCode own) {
    lesson_.end();
    code_->open(ui_, std::move(own));
}

void Application::resume() try {
    const Input& opening = stepper_.session().input();
    if (const Input next = blackboard_.opened(opening); next != opening) stepper_.open(next);
    if (!settings_.lastSource.empty()) return open(readDocument(settings_.lastSource));
    if (settings_.lastDemo) open(*settings_.lastDemo);
} catch (const InputError&) {
    // A file that it showed has changed since. The usual opening will do.
}

void Application::paste(const std::string& text) {
    const bool showsCode = mode_ == code_.get();
    const bool isInvited = showsCode && code_->desk() == nullptr;
    if (looksLikeProgram(text) || (isInvited && !trim(text).empty())) return openCode({"", text});
    if (showsCode) throw isInvited ? InputError("code.nothing-to-paste") : InputError("code.not-a-program");
    if (mode_ != &board_) judgePrintedPixels(text);
}

void Application::showCue(const Demo& demo, bool plays) {
    if (demo.isCode()) {
        if (!plays || mode_ != code_.get() || !code_->playTo(demo)) showDemo(demo);
        return;
    }
    const std::optional<Demo> shown = plays ? currentDemo() : std::nullopt;
    if (!shown || shown->inputs != demo.inputs) {
        showDemo(demo);
        if (demo.isComparison() && lesson_.switches() != nullptr) comparer_.openLowerFor(ui_.texts, lesson_.featured());
        return;
    }
    if (!demo.isComparison() && demo.stepSize) stepper_.session().setStepSize(*demo.stepSize);
    if (!demo.isComparison()) stepper_.session().showStage(demo.stage);
    demo.isComparison() ? comparer_.playTo(demo) : stepper_.playTo(demo.step);
    (demo.isComparison() ? comparer_.camera() : stepper_.camera()).show(demo.view);
}

void Application::showDemo(const Demo& demo) {
    if (demo.isCode()) return code_->open(ui_, CodeFile{demo});
    if (demo.isComparison()) {
        compare(demo.comparison(), "");
    } else {
        stepThrough(demo.session(), nullptr);
    }
    (demo.isComparison() ? comparer_.camera() : stepper_.camera()).show(demo.view);
}

std::optional<Demo> Application::currentDemo() {
    if (mode_ == code_.get()) return code_->demo();
    if (mode_ != &stepper_ && mode_ != &comparer_) return std::nullopt;
    Demo demo = mode_ == &comparer_ ? Demo::of(comparer_.comparison()) : Demo::of(stepper_.session());
    std::erase_if(demo.inputs,
                  [](const Input& input) { return isStudentRun(input.algorithm()) && !runsSource(input.algorithm()); });
    if (demo.inputs.empty()) return std::nullopt;
    const Camera& camera = mode_ == &comparer_ ? comparer_.camera() : stepper_.camera();
    if (!camera.fitsItself) demo.view = camera.view.visible();
    return demo;
}

void Application::judgePrintedPixels(const std::string& text) {
    const Input input =
        mode_ == &comparer_ ? comparer_.comparison().sides().front().input() : stepper_.session().input();
    const Exercise* exercise = exerciseFor(input);
    if (exercise == nullptr) throw InputError("check.no-exercise", {input.algorithm().id});
    const Attempt attempt = judgeOutput(*exercise, input, text, false);
    if (attempt.trouble) throw InputError(*attempt.trouble);
    if (attempt.isEmpty()) throw InputError("check.nothing-pasted");
    compare(besideTheReference(attempt),
            attempt.failed() ? diagnosisOf(attempt, ui_.language()) : ui_.texts["check.pasted-right"]);
}

void Application::askForFile(const std::vector<std::string>& extensions) {
    chooseFile({"file.open-title", extensions, "", [this](const std::string& path) { openFile(path); }});
}

std::vector<Action> Application::fileActions() {
    std::vector<Action> actions{{"open", ui_.texts["file.open-menu"], [this] { askForFile(); }}};
    const std::optional<Demo> demo = currentDemo();
    for (Action& action : mode_->fileActions(ui_)) actions.push_back(std::move(action));
    for (Action& action : demo ? sharing_.actions(ui_, *demo) : std::vector<Action>())
        actions.push_back(std::move(action));
    for (Action& action : screenActions("present.on")) actions.push_back(std::move(action));
    for (const std::string& path : settings_.recentFiles) {
        const std::string name = excerpt(fromPath(toPath(path).filename()));
        actions.push_back({"recent/" + name, ui_.texts("file.recent", {name}), [this, path] { openFile(path); }});
    }
    return actions;
}

void Application::noteSaved(const std::string& path, bool canReopen) {
    platform::deliverFile(path);
    ui_.notice = {ui_.texts("notice.saved", {path})};
    if (!canReopen) return;
    settings_.addRecent(path);
    saveSettings();
}

void Application::saveScreenshot() {
    std::string name;
    std::error_code ignored;
    for (int number = 1; name.empty() || std::filesystem::exists(name, ignored); ++number) {
        name = "pixelstep-" + std::to_string(number) + ".png";
    }
    writeImage(name, window_.readPixels());
    noteSaved(fromPath(std::filesystem::absolute(name, ignored)), false);
}

void Application::saveSettings() {
    if (!remembers_) return;
    settings_.preferences = ui_.preferences;
    settings_.givesFixes = code_->hints.givesFixes;
    settings_.lastDemo = currentDemo().value_or(Demo::of(stepper_.session()));
    // A program's file is opened afresh next time, since it may be edited elsewhere meanwhile.
    std::error_code ignored;
    const bool showsFile = mode_ == code_.get() && !code_->path().empty();
    settings_.lastSource = showsFile ? fromPath(std::filesystem::absolute(toPath(code_->path()), ignored)) : "";
    if (showsFile) settings_.lastDemo.reset();
    try {
        writeSettings(settingsPath(), settings_);
    } catch (const InputError&) {
        // A lecture room's home folder is often read-only, and that must not get in the way of leaving.
    }
}

}  // namespace pixelstep
