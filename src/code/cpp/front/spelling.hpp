#pragma once

#include <set>

#include "code/cpp/front/token.hpp"

// The parser reads C++ without knowing which names are types or templates, so it can take `x < a || y > (b)` for a
// template's call, and `Point p(x, y);` for a function. It is therefore given each token in a spelling that leaves
// one reading. The tree's leaves are the real tokens again.

namespace pixelstep::code::cpp {

struct KnownNames {
    std::set<std::string> types;
    std::set<std::string> templates;

    void learn(const Tokens& tokens);
};

/// Rewrites what only old compilers and MFC accept: an `int` left out, K&R parameters, and message maps.
Tokens modernize(const Tokens& tokens);

/// What the parser is given for each token. Where that adds an operator, its node is dropped from the tree again.
std::vector<std::string_view> spellingsOf(const Tokens& tokens, const KnownNames& known, bool isC);

/// Whether it is a name and not a keyword.
bool isIdentifier(const Token& token);

}  // namespace pixelstep::code::cpp
