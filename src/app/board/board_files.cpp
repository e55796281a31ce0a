// The part of `BoardMode` that opens, saves and exports, and sees that no work is lost.

#include "app/board/board_mode.hpp"
#include "board/command_export.hpp"
#include "board/drawing_file.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {

std::vector<Action> BoardMode::fileActions(Ui& ui) {
    const Texts& texts = ui.texts;
    std::vector<Action> actions{{"new", texts["board.new"], [this, &ui] { open(ui, {}, ""); }}};
    if (!script_) {
        actions.push_back({"save", texts["board.save"], [this] { save(false); }});
        actions.push_back({"save-as", texts["board.save-as"], [this] { save(true); }});
    }
    for (const std::string format : {"png", "bmp", "svg", "txt"}) {
        actions.push_back(
            {"export/" + format, texts["board.export-" + format], [this, &ui, format] { exportAs(ui, "." + format); }});
    }
    return actions;
}

void BoardMode::open(Ui& ui, const Drawing& drawing, const std::string& path) {
    // Made before the question, so that nobody gives up their work for a file that then fails to open.
    const auto opened = std::make_shared<Editor>(drawing);
    if (path.empty() && !drawing.shapes.empty()) opened->markUnsaved();
    onceSafe(ui, [this, opened, path] {
        editor_ = opened;
        path_ = path;
        script_.reset();
        canvas_ = {};
        toolbox_.tool = Toolbox::Tool::Select;
        sheet_.camera.fitsItself = true;
        host_.show(*this);
    });
}

void BoardMode::open(CommandFile file) {
    script_ = std::make_unique<ScriptView>(std::move(file));
    playback_.pause();
    sheet_.camera.fitsItself = true;
    host_.show(*this);
}

void BoardMode::onceSafe(Ui& ui, const std::function<void()>& action) {
    canvas_.cancel(*editor_);
    const auto proceed = [this, action] {
        recovery_.discard();
        editor_->markSaved();
        action();
    };
    if (!editor_->isModified()) {
        proceed();
        return;
    }
    const Texts& texts = ui.texts;
    host_.show(*this);
    question_.ask(texts["board.unsaved"], texts["board.unsaved-text"],
                  {{"answer/save", texts["file.save"], [this, proceed] { save(false, proceed); }},
                   {"answer/discard", texts["board.discard"], proceed},
                   {"answer/cancel", texts["board.cancel"], {}}});
}

void BoardMode::save(bool asksForName, const std::function<void()>& then) {
    const auto saveTo = [this, then](const std::string& path) {
        writeFile(path, drawingToJson(editor_->drawing()));
        path_ = path;
        editor_->markSaved();
        host_.noteSaved(path, true);
        if (then) then();
    };
    if (path_.empty() || asksForName) {
        host_.chooseFile({"board.save-title",
                          {".json"},
                          path_.empty() ? "drawing.json" : fromPath(toPath(path_).filename()),
                          saveTo});
    } else {
        saveTo(std::string(path_));
    }
}

void BoardMode::exportAs(Ui& ui, const std::string& extension) {
    const auto write = [this, &ui, extension](const std::string& path) {
        if (extension == ".png" || extension == ".bmp") writeImage(path, Renderer().render(shownDrawing()));
        if (extension == ".svg") writeFile(path, drawingToSvg(shownDrawing()));
        if (extension == ".txt") {
            const CommandExport commands = drawingToCommands(shownDrawing(), fromPath(toPath(path).stem()));
            writeFile(path, commands.text);
            std::string losses;
            for (const auto& [key, ids] : commands.losses)
                losses += ui.texts("loss." + key, {excerpt(join(ids, ", "))}) + "\n";
            if (!losses.empty())
                question_.ask(ui.texts["loss.title"], losses, {{"answer/ok", ui.texts["board.ok"], {}}});
        }
        host_.noteSaved(path, extension == ".txt");
    };
    const std::string stem = path_.empty() ? "drawing" : fromPath(toPath(path_).stem());
    host_.chooseFile({"board.export-title", {extension}, stem + extension, write});
}

void BoardMode::offerRecovery(Ui& ui) {
    const std::optional<std::string> orphan = recovery_.findOrphan();
    if (!orphan) return;
    const auto forget = [path = *orphan] {
        std::error_code ignored;
        std::filesystem::remove(toPath(path), ignored);
    };
    const auto restore = [this, &ui, forget, path = *orphan] {
        open(ui, drawingFromJson(readTextFile(path)), "");
        recovery_.keep(editor_->drawing());
        forget();
    };
    const Texts& texts = ui.texts;
    host_.show(*this);
    question_.ask(
        texts["board.recover"], texts["board.recover-text"],
        {{"answer/restore", texts["board.restore"], restore}, {"answer/discard", texts["board.discard"], forget}});
}

}  // namespace pixelstep
