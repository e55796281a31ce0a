#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "code/problem.hpp"

namespace pixelstep::code {

class Stage;
class Watcher;

enum class SourceLanguage : std::uint8_t { C, Cpp, Python };

struct Source {
    std::string name{};  ///< The file's name without its folder. Empty for pasted text.
    std::string text{};  ///< UTF-8, with "\n" line ends.
    /// Optional: the text of a source file beside this one, for `#include` and `import`.
    std::function<std::optional<std::string>(const std::string& name)> neighbour{};
};

/// By the name's ending, or else by the text.
SourceLanguage languageOf(const Source& source);

/// What a program defines, for binding it to a job. Types are spelt as in C++ without `const`, such as "int",
/// "Point&" and "float[][2]". In Python they are empty.
struct Outline {
    struct Variable {
        std::string name{};
        std::string type{};
        bool hasDefault = false;
    };
    struct Function {
        std::string name{};
        std::string owner{};  ///< Its class, if it is a method.
        std::vector<Variable> parameters{};
        std::string returns{};
        int line = 0;
        int lastLine = 0;
        std::string space{};  ///< Its namespace, if any.
    };
    struct Record {
        std::string name{};
        std::vector<Variable> fields{};
        std::vector<std::vector<Variable>> constructors{};
    };

    std::vector<Function> functions{};
    std::vector<Variable> globals{};
    std::vector<Record> records{};
};

/// The whole lines that a function stands on.
std::string_view textOf(const Source& source, const Outline::Function& function);

struct Request {
    /// Statements in the program's language, to run unwatched in place of `main`, once its globals are made. In
    /// Python they follow the file's imports, definitions and those assignments that read no input. They can hand
    /// values back with `pixelstep_answer(value)`; see `Stage::answer`.
    std::string driver{};
    std::int64_t mostSteps = limits::steps;
};

struct Ending {
    int status = 0;  ///< The program's own exit status.
    std::int64_t steps = 0;
    std::optional<Problem> problem{};
    /// What it cost, in about microseconds. It is counted, and so is the same on every computer.
    std::int64_t effort = 0;
};

/// A parsed source file. Each run starts afresh, and the same run always does the same. Runs may be asked for from
/// several threads.
class Program {
public:
    virtual ~Program() = default;

    virtual Outline outline() const = 0;
    /// With no watcher it runs silently, at full speed.
    virtual Ending run(const Request& request, Stage& stage, Watcher* watcher) const = 0;
};

/// Throws a `Problem` for a syntax error, or if this build has no interpreter for the language.
std::shared_ptr<const Program> parse(const Source& source);

}  // namespace pixelstep::code
