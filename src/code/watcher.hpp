#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace pixelstep::code {

/// A value as the student sees it: not yet set, a number, or text in the language's own spelling, such as
/// `{3, 4}`, `NULL` or `True`.
using Shown = std::variant<std::monostate, std::int64_t, double, std::string>;

/// An array, a container or a linked list: one row an element, and one column a field.
struct Table {
    std::vector<std::string> columns{};
    std::vector<std::vector<Shown>> rows{};
    std::size_t firstRow = 0;  ///< The index of `rows[0]`: of a long stack, the top is shown.
    std::size_t length = 0;    ///< How many elements there are, shown or not.
    friend bool operator==(const Table&, const Table&) = default;
};

/// One statement, or one test of a condition, that has just been carried out.
struct Step {
    enum class Kind : std::uint8_t {
        Statement,
        Condition,  ///< `outcome` is "true" or "false".
        Call,       ///< One of the program's own functions has been entered. `line` is that of its heading.
        Return,
    };
    /// Something that the statement did unseen.
    struct Loss {
        enum class Kind : std::uint8_t { Division, Conversion };
        Kind kind = Kind::Division;
        std::string operation{};  ///< Such as "7 / 2". Empty for a conversion.
        double exact = 0;
        std::int64_t kept = 0;
    };

    Kind kind = Kind::Statement;
    int line = 0;
    std::string worked{};   ///< The statement with the values put in: "p = 0 + 2 * 4 - 8".
    std::string outcome{};  ///< What it came to: "0". Empty if there is nothing, or `worked` already says it.
    std::vector<Loss> losses{};
};

/// Follows a run. A step's variables, tables and pixels are reported before the step itself. An interpreter may
/// report a value that has not changed, but is quicker if it does not. Any call may throw a `Problem`.
class Watcher {
public:
    enum class Scope : std::uint8_t { Local, Global };

    virtual ~Watcher() = default;

    /// Begins a call with no locals. `callLine` is the caller's line, or 0 if a library or a driver made the call.
    virtual void enter(std::string_view function, int callLine) = 0;
    /// Ends it. The caller's locals are again as they were last reported.
    virtual void leave() = 0;

    virtual void show(Scope scope, std::string_view name, const Shown& value) = 0;
    virtual void show(Scope scope, std::string_view name, const Table& table) = 0;
    /// The variable has gone out of scope.
    virtual void forget(Scope scope, std::string_view name) = 0;

    virtual void step(const Step& step) = 0;
};

}  // namespace pixelstep::code
