#include "app/files/document.hpp"

#include "board/drawing_file.hpp"
#include "core/error.hpp"
#include "core/strings.hpp"
#include "io/files.hpp"
#include "io/text_decoding.hpp"
#include "study/code/code_input.hpp"
#include "study/file_input.hpp"

namespace pixelstep {
namespace {

CodeFile readCodeFile(const std::string& path) {
    SourceFile file = readSourceFile(path);
    return {{{inputForCode(ownCodeAt(path, std::move(file.text)))}, -1}, path, file.format};
}

}  // namespace

Document readDocument(const std::string& path, CommandFile::Options options) {
    if (const std::optional<Input> input = inputForFile(path, {})) return Demo{{*input}, -1};

    if (hasSourceExtension(path)) return readCodeFile(path);
    const std::string text = readTextFile(path);
    if (extensionOf(path) == ".toml") return parseLesson(text, path);
    if (extensionOf(path) == ".json" || trim(text).starts_with('{')) {
        try {
            if (text.find("\"pixelstep-demo\"") != std::string::npos && text.find("\"shapes\"") == std::string::npos)
                return demoFromJson(text);
            return DrawingFile{drawingFromJson(text), path};
        } catch (const InputError& error) {
            throw error.at(path);
        }
    }
    if (looksLikeCommands(text)) return CommandFile(path, text, options);
    if (looksLikeProgram(text)) return readCodeFile(path);
    return PrintedText{text};
}

}  // namespace pixelstep
