#pragma once

#include <set>

#include "code/program.hpp"
#include "code/python/syntax/tokens.hpp"

namespace pixelstep::code::python {

/// A simple statement, or one clause of a compound one with its block. Expressions are left as tokens: MicroPython
/// parses those, and we need only enough to mark each statement and to put values into it.
struct Statement {
    enum class Kind : std::uint8_t {
        Expression,
        Assignment,  ///< `split` is at its last `=`.
        Update,      ///< `split` is at its `+=` or the like.
        Return,
        Jump,         ///< break, continue, raise or yield: control may not come back to finish it.
        Plain,        ///< pass, del or assert.
        Declaration,  ///< An import, a docstring, `global`, or a name with only a type. It is not a step.
        Decorator,
        Condition,  ///< if, elif or while.
        For,        ///< `split` is at its `in`.
        With,
        Function,
        Class,
        Clause,  ///< else, try, except or finally.
    };

    Kind kind = Kind::Expression;
    std::vector<Token> tokens{};  ///< Of a clause, without its colon.
    std::size_t split = 0;
    std::size_t id = 0;
    int lastLine = 0;
    bool hasBlock = false;
    std::vector<Statement> block{};
    const Statement* owner = nullptr;  ///< The function or class that it is directly in.

    int line() const { return tokens.front().line; }
    const std::string& keyword() const { return tokens.front().spelling; }
    /// Of a function or a class.
    const std::string& name() const { return tokens[keyword() == "async" ? 2 : 1].spelling; }
    /// Whether it goes on from the statement before it, as `else` does.
    bool continues() const;
    /// What an assignment or a loop stores into, without any type.
    Tokens target() const;
    /// The names that it binds.
    std::vector<std::string> boundNames() const;
};

/// A source file as a tree of statements.
class Script {
public:
    /// Throws a `Problem` for the syntax errors that it meets. MicroPython finds the rest.
    explicit Script(std::string_view text);
    Script(const Script&) = delete;
    Script& operator=(const Script&) = delete;

    const std::vector<Statement>& top() const { return top_; }
    /// Every statement, by its id.
    const std::vector<const Statement*>& all() const { return all_; }
    /// Those that the file itself assigns to, in order.
    const std::vector<std::string>& globals() const { return globals_; }

private:
    void index(std::vector<Statement>& block, const Statement* owner, std::set<std::string>& globals);

    std::vector<Statement> top_;
    std::vector<const Statement*> all_;
    std::vector<std::string> globals_;
};

/// A function's parameters, without the `*` and `/` that only divide them.
std::vector<Outline::Variable> parametersOf(const Statement& function);
Outline outlineOf(const Script& script);

}  // namespace pixelstep::code::python
