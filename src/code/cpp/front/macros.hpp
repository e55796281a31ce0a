#pragma once

#include <map>
#include <span>

#include "code/cpp/front/token.hpp"

namespace pixelstep::code::cpp {

/// The macros defined so far, and their expansion.
class Macros {
public:
    /// Takes what follows `#define`.
    void define(std::span<const Token> line);
    void undefine(const std::string& name) { macros_.erase(name); }
    bool has(const std::string& name) const { return macros_.contains(name); }
    void add(const Macros& others) { macros_.insert(others.macros_.begin(), others.macros_.end()); }

    /// What a macro gives is on the line where it was used.
    Tokens expand(std::span<const Token> tokens);

private:
    struct Macro {
        bool takesArguments = false;
        bool isVariadic = false;
        std::vector<std::string> parameters{};
        Tokens body{};
        bool isExpanding = false;
    };
    /// What is still to be read, last first. An expansion is pushed here, above a marker of its end.
    struct Pending {
        Token token{};
        Macro* ends = nullptr;
    };
    using Input = std::vector<Pending>;

    static const Token* peek(Input& input);
    std::vector<Tokens> takeArguments(Input& input, const Macro& macro, const Token& use);
    Tokens substitute(const Macro& macro, const std::vector<Tokens>& arguments);
    void count(std::size_t tokens, int line);

    std::map<std::string, Macro> macros_;
    std::size_t produced_ = 0;
    int depth_ = 0;
};

}  // namespace pixelstep::code::cpp
