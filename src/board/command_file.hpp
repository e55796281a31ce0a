#pragma once

#include <optional>
#include <string>
#include <vector>

namespace pixelstep {

/// A file of the course's drawing commands, cut into commands but not yet understood.
/// docs/drawing-board.md describes the language and its three editions.
struct CommandFile {
    struct Command {
        std::size_t firstLine;  ///< Counted from 1.
        std::size_t lastLine;   ///< In the 2019 edition, the points may follow on later lines.
        std::vector<std::string> words;
    };
    struct Options {
        std::optional<bool> yIsUp;
        std::optional<bool> is2019;
    };

    /// `text` has been decoded. What the options leave open is told from the file.
    CommandFile(std::string filePath, const std::string& text, Options options);

    std::string path;
    std::vector<std::string> lines;
    std::vector<Command> commands;
    bool is2019 = false;
    bool yIsUp = false;
};

/// Whether text is a command file rather than, say, a list of pixels.
bool looksLikeCommands(const std::string& text);

/// The commands, in the course's spelling.
const std::vector<std::string>& commandNames();

}  // namespace pixelstep
