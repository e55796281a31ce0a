#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "code/stage/stage.hpp"

namespace pixelstep {

/// A student's program, with all that the user has given it. The same one always runs the same way.
struct OwnCode {
    std::string name{};  ///< The file's name without its folder. Empty for pasted text.
    std::string text{};
    std::string typed{};
    std::vector<code::Event> events{};
    /// The id of the algorithm whose job it does. If empty, it runs as written.
    std::string job{};
    std::string function{};            ///< The one that does the job. If empty, it is found.
    std::vector<std::string> wires{};  ///< The user's correction: the part that each of the binding's wires gets.
    /// The source files beside it that travel with it, by name.
    std::map<std::string, std::string> neighbours{};
    /// Where others may be looked for. It is never saved, so code from a demo or a link reaches no file.
    std::string folder{};

    friend bool operator==(const OwnCode&, const OwnCode&) = default;
};

inline const std::vector<std::string> sourceExtensions{".c", ".cpp", ".cc", ".cxx", ".h", ".hpp", ".py", ".pyw"};

bool hasSourceExtension(const std::string& path);
/// Tells a program from a list of pixels, a command file or prose.
bool looksLikeProgram(std::string_view text);
bool isPython(const OwnCode& own);

/// `text` is what the file at `path` holds.
OwnCode ownCodeAt(const std::string& path, std::string text);
/// A source file in the folder itself, whatever the case of its name. Nothing for any other name.
std::optional<std::string> readNeighbour(const std::string& folder, const std::string& name);

/// Such as "click:10,20 right:3,4 key:97 menu:0".
std::string textOf(const std::vector<code::Event>& events);
/// Throws an `InputError` that quotes the first bad word.
std::vector<code::Event> parseEvents(std::string_view text);

/// From parts that are separated by spaces or commas.
std::vector<std::string> parseWires(std::string_view text);

/// A JSON object, without the folder. Reading throws an `InputError`.
std::string ownCodeToJson(const OwnCode& own);
OwnCode ownCodeFromJson(const std::string& text);
/// From an object of names and texts.
std::map<std::string, std::string> neighboursFromJson(const std::string& text);

}  // namespace pixelstep
