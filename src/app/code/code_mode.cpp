#include "app/code/code_mode.hpp"

#include <utility>

#include "app/code/class_view.hpp"
#include "app/code/code_desk.hpp"
#include "app/code/invitation.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "io/json_document.hpp"
#include "io/text_decoding.hpp"
#include "study/code/code_input.hpp"
#include "text/embedded.hpp"

namespace pixelstep {
namespace {

constexpr JsonFormat unsavedFormat{"pixelstep-unsaved-code", 1};

OwnCode exampleNamed(const std::string& name) {
    return {name, std::string(embeddedFile(embeddedAssets(), "starters/" + name))};
}

}  // namespace

CodeMode::CodeMode(Host& host, std::string recoveryFolder)
    : host_(host), recovery_(std::move(recoveryFolder), "edited-") {}

CodeMode::~CodeMode() = default;

void CodeMode::draw(Ui& ui, Rect area, double secondsPassed) {
    if (showsClass_) {
        drawClass(ui, area);
    } else if (desk_) {
        std::vector<Tool> back;
        if (class_)
            back.push_back(toolFor(
                ui.texts, "class", "return", [this] { showsClass_ = true; }, Tool::Always));
        desk_->draw(ui, area, secondsPassed, hints.most(), back);
    } else {
        invite(ui, area);
    }
    question_.draw(ui, "code-question");
    attempt(ui, [&] { keepUnsaved(); });
}

void CodeMode::drawClass(Ui& ui, const Rect& area) {
    bool closes = false;
    std::vector<Tool> tools{toolFor(ui.texts, "class", "close", [&] { closes = true; })};
    if (hints.limit == 3) {
        tools.insert(tools.begin(),
                     toolFor(ui.texts, "class", "fixes", [this] { hints.givesFixes = !hints.givesFixes; }));
        tools.front().label = ui.texts[hints.givesFixes ? "class.fixes-on" : "class.fixes-off"];
        tools.front().look = hints.givesFixes ? Look::Selected : Look::Plain;
    }
    class_->draw(ui, area, hints.most(), tools);
    if (!closes) return;
    class_.reset();
    showsClass_ = false;
}

Action CodeMode::classAction(const Texts& texts) {
    const auto choose = [this] {
        host_.chooseFile({.titleKey = "class.open-title",
                          .extensions = sourceExtensions,
                          .suggestedName = "",
                          .use = [this](const std::string& path) { host_.openFile(path); },
                          .isForFolder = true});
    };
    return {"code/class", texts["class.open"], choose};
}

void CodeMode::open(Ui& ui, ClassWork work) {
    const auto openWork = [this, &ui](const Submission& submission, const Marking& marking) {
        open(ui, codeFileAtFault(submission.path, marking));
    };
    class_ = std::make_unique<ClassView>(host_, std::move(work.submissions), openWork);
    showsClass_ = true;
    host_.show(*this);
}

void CodeMode::invite(Ui& ui, const Rect& area) {
    const Texts& texts = ui.texts;
    const auto choose = [this] {
        host_.chooseFile(
            {"code.open-title", sourceExtensions, "", [this](const std::string& path) { host_.openFile(path); }});
    };
    const auto paste = [this, &ui] {
        if (trim(clipboardText()).empty()) throw InputError("code.nothing-to-paste");
        open(ui, OwnCode{"", clipboardText()});
    };
    std::vector<Action> examples;
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (!file.name.starts_with("starters/")) continue;
        const std::string name(file.name.substr(file.name.find('/') + 1));
        examples.push_back(
            {"starter/" + name, texts["code.starter." + name], [this, &ui, name] { open(ui, exampleNamed(name)); }});
    }
    drawInvitation(
        ui, area,
        {{"code/open", texts["code.open"], choose}, {"code/paste", texts["code.paste"], paste}, classAction(texts)},
        examples);
}

void CodeMode::followKey(Ui& ui, KeyPress key) {
    if (desk() == nullptr) return;
    if (key.isControl('S')) save(ui, key.shift);
    desk_->followKey(key);
}

bool CodeMode::takeKey(KeyPress key) {
    return desk() != nullptr && desk_->takeKey(key);
}

bool CodeMode::isEditing() const {
    return desk() != nullptr && desk_->editor.hasFocus();
}

bool CodeMode::isAnimating() const {
    return isMarking() || (desk() != nullptr && desk_->isAnimating());
}

bool CodeMode::isMarking() const {
    return showsClass_ ? class_->isBusy() : desk_ && desk_->isMarking();
}

bool CodeMode::isModified() const {
    return desk_ && desk_->bench.isModified();
}

std::string CodeMode::path() const {
    return desk_ ? desk_->bench.path() : "";
}

std::optional<Demo> CodeMode::demo() const {
    if (desk() == nullptr) return std::nullopt;
    Demo demo = Demo::of(desk_->bench.session());
    if (!desk_->camera.fitsItself) demo.view = desk_->camera.view.visible();
    return demo;
}

std::vector<Action> CodeMode::fileActions(Ui& ui) {
    if (desk() == nullptr) return {classAction(ui.texts)};
    const auto close = [this, &ui] {
        onceSafe(ui, [this] {
            desk_.reset();
            showsClass_ = class_ != nullptr;
        });
    };
    std::vector<Action> actions{{"code/save", ui.texts["board.save"], [this, &ui] { save(ui, false); }},
                                {"code/save-as", ui.texts["board.save-as"], [this, &ui] { save(ui, true); }},
                                {"code/close", ui.texts["code.close"], close},
                                classAction(ui.texts)};
    if (hints.limit == 3)
        actions.push_back({"class/fixes", ui.texts["class.fixes"], [this] { hints.givesFixes = !hints.givesFixes; },
                           hints.givesFixes});
    return actions;
}

void CodeMode::open(Ui& ui, OwnCode own) {
    TextBuffer plain;
    plain.paste(own.text);
    own.text = plain.text();
    open(ui, CodeFile{{{inputForCode(std::move(own))}, -1}});
}

void CodeMode::open(Ui& ui, const CodeFile& file) {
    // One a little too large opens, to be cut down. The editor could not keep up with much more.
    if (codeIn(file.demo.inputs.front()).own().text.size() > 4 * code::limits::sourceKilobytes << 10U)
        throw InputError("code.too-large", {std::to_string(code::limits::sourceKilobytes)});
    // Run before the question, so that nobody gives up their edits for a demo that then fails to open.
    onceSafe(ui, [this, &ui, file, session = file.demo.session()] {
        begin(ui, Workbench(session, file.path, file.format));
        desk_->camera.show(file.demo.view);
        if (file.demo.step == -1 && !file.demo.stepSize) desk_->bench.findJobIfIdle();
    });
}

void CodeMode::begin(Ui& ui, Workbench bench) {
    desk_ = std::make_unique<CodeDesk>(host_, std::move(bench), [this, &ui] { save(ui, false); });
    showsClass_ = false;
    host_.show(*this);
}

bool CodeMode::playTo(const Demo& demo) {
    if (desk() == nullptr || desk_->bench.session().input() != demo.inputs.front()) return false;
    if (demo.stepSize) desk_->bench.session().setStepSize(*demo.stepSize);
    desk_->playTo(demo.step);
    desk_->camera.show(demo.view);
    return true;
}

void CodeMode::onceSafe(Ui& ui, const std::function<void()>& action) {
    if (!isModified()) return action();
    const Texts& texts = ui.texts;
    host_.show(*this);
    question_.ask(texts["code.unsaved"], texts["board.unsaved-text"],
                  {{"answer/save", texts["file.save"], [this, &ui, action] { save(ui, false, action); }},
                   {"answer/discard", texts["board.discard"], action},
                   {"answer/cancel", texts["board.cancel"], {}}});
}

void CodeMode::save(Ui& ui, bool asksForName, const std::function<void()>& then) {
    const auto saveTo = [this, &ui, then](const std::string& path) {
        const bool keptEncoding = desk_->bench.saveAs(path);
        host_.noteSaved(path, true);
        if (!keptEncoding) ui.notice = {ui.texts("code.saved-as-utf8", {path})};
        if (then) then();
    };
    if (!asksForName && !path().empty()) return saveTo(path());
    const OwnCode& own = desk_->bench.own;
    // A name from a demo or a link may have folders in it.
    std::string name = fromPath(toPath(own.name).filename());
    if (!hasSourceExtension(name)) name = isPython(own) ? "program.py" : "program.cpp";
    std::vector<std::string> extensions = sourceExtensions;
    extensions.insert(extensions.begin(), extensionOf(name));
    host_.chooseFile({"code.save-title", extensions, name, saveTo});
}

void CodeMode::keepUnsaved() {
    if (!isModified()) {
        keptText_.clear();
        return recovery_.discard();
    }
    OwnCode own = desk_->bench.own;
    own.text = desk_->bench.buffer.text();
    if (std::exchange(keptText_, own.text) == own.text) return;
    Json copy = unsavedFormat.start();
    std::error_code ignored;
    copy["path"] = path().empty() ? "" : fromPath(std::filesystem::absolute(toPath(path()), ignored));
    copy["code"] = Json::parse(ownCodeToJson(own));
    recovery_.keep(jsonText(copy));
}

void CodeMode::restore(Ui& ui, const std::string& copy) {
    const Json document = unsavedFormat.parse(copy);
    OwnCode own = ownCodeFromJson(jsonText(fieldOf(document, "code")));
    const std::string edited = own.text;
    std::string path = textIn(document, "path");
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(toPath(path), ignored)) path.clear();

    // The edits are laid over the file as one more, which can be undone.
    const SourceFile file = path.empty() ? SourceFile() : readSourceFile(path);
    OwnCode saved = path.empty() ? OwnCode{own.name} : ownCodeAt(path, file.text);
    own.folder = saved.folder;
    Workbench bench(Demo{{inputForCode(std::move(saved))}, -1}.session(), path, file.format);
    bench.own = std::move(own);
    bench.buffer.select({0, file.text.size()});
    bench.buffer.paste(edited);
    bench.buffer.moveTo(0);
    bench.settle();
    begin(ui, std::move(bench));
    keepUnsaved();
}

void CodeMode::offerRecovery(Ui& ui) {
    const std::optional<std::string> orphan = recovery_.findOrphan();
    if (!orphan) return;
    const auto forget = [path = *orphan] {
        std::error_code ignored;
        std::filesystem::remove(toPath(path), ignored);
    };
    const auto bringBack = [this, &ui, forget, path = *orphan] {
        restore(ui, readTextFile(path));
        forget();
    };
    const Texts& texts = ui.texts;
    host_.show(*this);
    question_.ask(
        texts["code.recover"], texts["code.recover-text"],
        {{"answer/restore", texts["board.restore"], bringBack}, {"answer/discard", texts["board.discard"], forget}});
}

}  // namespace pixelstep
