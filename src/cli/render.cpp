#include <ostream>

#include "app/files/document.hpp"
#include "board/command_runner.hpp"
#include "board/renderer.hpp"
#include "cli/command.hpp"
#include "core/base/error.hpp"
#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "io/json_writer.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {
namespace {

/// Saves pictures in a folder and reports each as it goes, so that a later error leaves the report true.
class Album {
public:
    Album(const Invocation& call, std::string folder) : call_(call), folder_(std::move(folder)) {}

    void save(const Drawing& drawing, const std::string& name) {
        const Framebuffer picture = renderer_.render(drawing);
        std::error_code ignored;
        std::filesystem::create_directories(toPath(folder_), ignored);
        const std::filesystem::path path = toPath(folder_) / toPath(name + ".bmp");
        // A link could lead out of the folder.
        if (std::filesystem::is_symlink(path, ignored)) std::filesystem::remove(path, ignored);
        writeImage(fromPath(path), picture);
        saved_.push_back(fromPath(path));
        if (!call_.wantsJson()) call_.out << call_.texts("notice.saved", {saved_.back()}) << '\n';
    }

    void note(const char* key) {
        notes_.push_back(call_.texts[key]);
        if (!call_.wantsJson()) call_.out << notes_.back() << '\n';
    }

    void finish() {
        if (saved_.empty()) note("render.nothing-saved");
        if (call_.wantsJson())
            JsonWriter(call_.out).beginObject().key("saved").strings(saved_).key("notes").strings(notes_).endObject();
    }

private:
    const Invocation& call_;
    std::string folder_;
    Renderer renderer_;
    std::vector<std::string> saved_;
    std::vector<std::string> notes_;
};

void runCommands(const CommandFile& file, Album& album) {
    CommandRunner runner(file);
    while (!runner.atEnd()) {
        const std::size_t line = file.commands[runner.done()].firstLine;
        const std::optional<std::string> name = runner.step();
        try {
            if (name) album.save(runner.drawing(), *name);
        } catch (const InputError& error) {
            throw error.at(placeInFile(file.path, line));
        }
    }
    if (runner.usedDefaultCanvas()) album.note("render.default-canvas");
}

ExitStatus render(const Invocation& call) {
    call.expectAtMost(2);
    if (call.operands.size() < 2) throw InputError("render.operands");
    const std::string& path = call.operands[0];
    const Document document = readDocument(path, call.commandFileOptions());

    Album album(call, call.operands[1]);
    if (const auto* file = std::get_if<DrawingFile>(&document)) {
        album.save(file->drawing, fromPath(toPath(path).stem()));
    } else if (const auto* commands = std::get_if<CommandFile>(&document)) {
        runCommands(*commands, album);
    } else if (const auto* other = std::get_if<PrintedText>(&document)) {
        // No line of it is a command, and running it says so with the line's number.
        runCommands(CommandFile(path, other->text, call.commandFileOptions()), album);
    } else {
        throw InputError("render.not-a-drawing", {path});
    }
    album.finish();
    return Done;
}

}  // namespace

Command renderCommand() {
    return {"render", "FILE OUTDIR", {"text", "json"}, {{"y-axis", "up|down"}, {"dialect", "2019|2020"}}, render};
}

}  // namespace pixelstep
