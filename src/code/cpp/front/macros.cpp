#include "code/cpp/front/macros.hpp"

#include <algorithm>

#include "code/problem.hpp"

namespace pixelstep::code::cpp {
namespace {

constexpr std::size_t mostExpandedTokens = 1'000'000;

Token stringized(const Tokens& argument) {
    Token literal{Token::Kind::String, "\""};
    for (const char letter : argument.empty() ? "" : spell(&argument.front(), &argument.back())) {
        if (letter == '"' || letter == '\\') literal.text += '\\';
        literal.text += letter;
    }
    literal.text += '"';
    return literal;
}

/// Joins the last token of `result` to the first of `right`, as `##` does.
void paste(Tokens& result, Tokens& right) {
    if (result.empty() || right.empty()) return;
    const Tokens joined = tokenize(result.back().text + right.front().text);
    if (joined.size() != 1) return;
    result.back().kind = joined[0].kind;
    result.back().text = joined[0].text;
    right.erase(right.begin());
}

}  // namespace

void Macros::define(std::span<const Token> line) {
    if (line.empty()) return;
    Macro macro;
    std::size_t at = 1;
    macro.takesArguments = at < line.size() && line[at].is("(") && !line[at].spaced;
    if (macro.takesArguments) {
        for (++at; at < line.size() && !line[at].is(")"); ++at) {
            macro.isVariadic = line[at].is("...");
            if (!line[at].is(",")) macro.parameters.push_back(macro.isVariadic ? "__VA_ARGS__" : line[at].text);
        }
        if (at++ == line.size()) fail("syntax.missing", {")"}, line[0].line);
    }
    macro.body.assign(line.begin() + static_cast<std::ptrdiff_t>(at), line.end());
    macros_[line[0].text] = std::move(macro);
}

void Macros::count(std::size_t tokens, int line) {
    produced_ += tokens;
    if (produced_ > mostExpandedTokens) fail("limit.macro", {std::to_string(mostExpandedTokens)}, line);
}

const Token* Macros::peek(Input& input) {
    for (; !input.empty() && input.back().ends != nullptr; input.pop_back()) input.back().ends->isExpanding = false;
    return input.empty() ? nullptr : &input.back().token;
}

std::vector<Tokens> Macros::takeArguments(Input& input, const Macro& macro, const Token& use) {
    std::vector<Tokens> arguments(1);
    input.pop_back();
    for (int depth = 0;; input.pop_back()) {
        const Token* token = peek(input);
        if (token == nullptr) fail("syntax.missing", {")"}, use.line);
        if (token->is(")") && depth == 0) break;
        count(1, use.line);
        depth += token->is("(") ? 1 : token->is(")") ? -1 : 0;
        const bool isRest = macro.isVariadic && arguments.size() == macro.parameters.size();
        if (token->is(",") && depth == 0 && !isRest) {
            arguments.emplace_back();
        } else {
            arguments.back().push_back(*token);
        }
    }
    input.pop_back();
    if (macro.isVariadic && arguments.size() + 1 == macro.parameters.size()) arguments.emplace_back();
    if (arguments.size() != std::max<std::size_t>(macro.parameters.size(), 1)) fail("syntax", {use.text}, use.line);
    return arguments;
}

Tokens Macros::substitute(const Macro& macro, const std::vector<Tokens>& arguments) {
    const Tokens& body = macro.body;
    const auto argumentAt = [&](std::size_t at) -> const Tokens* {
        if (at >= body.size()) return nullptr;
        const auto found = std::find(macro.parameters.begin(), macro.parameters.end(), body[at].text);
        return found == macro.parameters.end() ? nullptr : &arguments[found - macro.parameters.begin()];
    };
    Tokens result;
    bool leftIsEmpty = false;
    for (std::size_t at = 0; at < body.size(); ++at) {
        if (body[at].is("##")) continue;
        const bool joinsLeft = at > 0 && body[at - 1].is("##");
        const bool joinsRight = at + 1 < body.size() && body[at + 1].is("##");
        const bool spaced = body[at].spaced;
        Tokens part{body[at]};
        if (body[at].is("#") && argumentAt(at + 1) != nullptr) {
            part = {stringized(*argumentAt(++at))};
        } else if (const Tokens* argument = argumentAt(at)) {
            part = joinsLeft || joinsRight ? *argument : expand(*argument);
        }
        const bool isEmpty = part.empty();
        if (!isEmpty) part[0].spaced = spaced;
        // A long token counts for several, since pasting and quoting can double one again and again.
        for (const Token& token : part) count(1 + token.text.size() / 16, token.line);
        if (joinsLeft && !leftIsEmpty) paste(result, part);
        leftIsEmpty = isEmpty && (leftIsEmpty || !joinsLeft);
        result.insert(result.end(), part.begin(), part.end());
    }
    return result;
}

Tokens Macros::expand(std::span<const Token> tokens) {
    if (tokens.empty()) return {};
    if (++depth_ > limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)}, tokens[0].line);
    Input input;
    for (std::size_t at = tokens.size(); at-- > 0;) input.push_back({tokens[at]});

    Tokens result;
    while (peek(input) != nullptr) {
        Token use = std::move(input.back().token);
        input.pop_back();
        if (use.is("__LINE__")) use = {Token::Kind::Number, std::to_string(use.line), use.line, use.spaced};
        const auto found = use.kind == Token::Kind::Name ? macros_.find(use.text) : macros_.end();
        Macro* macro = found == macros_.end() ? nullptr : &found->second;
        use.isPainted = use.isPainted || (macro != nullptr && macro->isExpanding);
        if (macro == nullptr || use.isPainted ||
            (macro->takesArguments && (peek(input) == nullptr || !peek(input)->is("(")))) {
            result.push_back(std::move(use));
            continue;
        }

        Tokens expansion;
        try {
            expansion =
                substitute(*macro, macro->takesArguments ? takeArguments(input, *macro, use) : std::vector<Tokens>());
        } catch (Problem& problem) {
            problem.line = use.line;
            throw;
        }
        macro->isExpanding = true;
        input.push_back({{}, macro});
        for (std::size_t at = expansion.size(); at-- > 0;) {
            Token& token = input.emplace_back(Pending{std::move(expansion[at])}).token;
            token.line = use.line;
            token.isForeign = use.isForeign;
            if (at == 0) token.spaced = use.spaced;
        }
    }
    --depth_;
    return result;
}

}  // namespace pixelstep::code::cpp
