#pragma once

#include <optional>

#include "code/cpp/front/spelling.hpp"
#include "code/problem.hpp"

namespace pixelstep::code::cpp {

/// A node of the syntax tree. Its kind and role are named as in the grammar of tree-sitter-cpp.
struct Node {
    std::string_view kind{};
    std::string_view role{};  ///< What it is to its parent, such as "condition".
    const Token* first = nullptr;
    const Token* last = nullptr;
    std::vector<Node> children{};
    std::vector<std::string_view> words{};  ///< Its own keywords and punctuation.
    const Node* error = nullptr;            ///< The first syntax error within it.

    bool is(const auto&... kinds) const { return ((kind == std::string_view(kinds)) || ...); }
    /// The child in a role, or the first of a kind. Null if there is none.
    const Node* find(std::string_view childRole) const;
    const Node* ofKind(std::string_view childKind) const;
    /// For children that the grammar requires. A syntax error may have left them out, so these check.
    const Node& operator[](std::string_view childRole) const;
    const Node& child(std::size_t index) const;
    /// Whether it has this word, or a specifier or qualifier that is this word.
    bool says(std::string_view word) const;

    int line() const { return first->line; }
    std::string text() const { return spell(first, last); }
};

/// Parsed tokens. Nodes point into it, so it stays where it is.
class Syntax {
public:
    /// `known` has the libraries' names. Throws a `Problem` only past a limit; syntax errors are kept in the tree.
    Syntax(const Tokens& tokens, KnownNames known, bool isC);
    Syntax(const Syntax&) = delete;
    Syntax& operator=(const Syntax&) = delete;

    const Node& root() const { return root_; }
    const Tokens& tokens() const { return tokens_; }
    const KnownNames& known() const { return known_; }

private:
    Tokens tokens_;
    KnownNames known_;
    Node root_;
};

/// Throws the `Problem` for a node's `error`, if it has one.
void checkSyntax(const Node& node);

}  // namespace pixelstep::code::cpp
