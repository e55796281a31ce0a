#include "code/cpp/front/preprocessor.hpp"

#include <set>

#include "code/cpp/front/condition.hpp"

namespace pixelstep::code::cpp {
namespace {

class Preprocessor {
public:
    Preprocessor(const Source& source, Macros& macros) : source_(source), macros_(macros) {}

    Tokens run() {
        included_.insert(source_.name);
        read(tokenize(source_.text), source_.name);
        while (!headers_.empty()) {
            const Token header = headers_.front();
            headers_.erase(headers_.begin());
            const std::string stem = header.text.substr(0, header.text.rfind('.'));
            for (const char* ending : {".cpp", ".c"}) {
                if (!included_.contains(stem + ending)) include(stem + ending, header.line);
            }
        }
        return std::move(result_);
    }

private:
    /// One open `#if`.
    struct Branch {
        bool isLive;
        bool wasTaken;
        int line;
    };

    void read(const Tokens& tokens, const std::string& file) {
        std::vector<Branch> branches;
        for (std::size_t begin = 0, end = 0; begin < tokens.size(); begin = end) {
            const auto isDirective = [&](std::size_t at) { return tokens[at].startsLine && tokens[at].is("#"); };
            const auto ends = [&](std::size_t at) {
                return isDirective(begin) ? tokens[at].startsLine : isDirective(at);
            };
            for (end = begin + 1; end < tokens.size() && !ends(end);) ++end;
            const std::span<const Token> part(&tokens[begin], end - begin);
            const bool isLive = branches.empty() || branches.back().isLive;
            if (!isDirective(begin)) {
                if (isLive) append(macros_.expand(part));
            } else if (part.size() > 1 && !branch(part[1], part.subspan(2), branches) && isLive) {
                obey(part[1], part.subspan(2), file);
            }
        }
        if (!branches.empty()) fail("syntax.missing", {"#endif"}, branches.back().line);
    }

    void append(const Tokens& tokens) { result_.insert(result_.end(), tokens.begin(), tokens.end()); }

    /// Whether it was one of the directives of `#if`.
    bool branch(const Token& directive, std::span<const Token> rest, std::vector<Branch>& branches) {
        if (directive.is("if", "ifdef", "ifndef")) {
            const bool isReached = branches.empty() || branches.back().isLive;
            const bool isLive = isReached && holds(directive, rest);
            branches.push_back({isLive, isLive || !isReached, directive.line});
            return true;
        }
        if (!directive.is("elif", "else", "endif")) return false;
        if (branches.empty()) fail("syntax", {"#" + directive.text}, directive.line);
        Branch& open = branches.back();
        open.isLive = !open.wasTaken && (!directive.is("elif") || holds(directive, rest));
        open.wasTaken = open.wasTaken || open.isLive;
        if (directive.is("endif")) branches.pop_back();
        return true;
    }

    bool holds(const Token& directive, std::span<const Token> rest) {
        if (rest.empty()) fail("syntax", {"#" + directive.text}, directive.line);
        if (directive.is("ifdef", "ifndef")) return macros_.has(rest[0].text) == directive.is("ifdef");
        return conditionHolds(rest, macros_);
    }

    void obey(const Token& directive, std::span<const Token> rest, const std::string& file) {
        if (directive.is("define")) macros_.define(rest);
        if (rest.empty()) return;
        if (directive.is("undef")) macros_.undefine(rest[0].text);
        if (directive.is("pragma") && rest[0].is("once")) once_.insert(file);
        if (directive.is("error")) fail("syntax", {spell(&directive - 1, &rest.back())}, directive.line);
        if (directive.is("include") && rest[0].kind == Token::Kind::String) {
            const std::string name = rest[0].text.substr(1, rest[0].text.size() - 2);
            if (include(name, directive.line)) headers_.push_back({Token::Kind::String, name, directive.line});
        }
    }

    bool include(const std::string& name, int line) {
        // A student's copy of a library's own header only declares what we already have.
        static const std::set<std::string> provided{"graphics.h", "winbgim.h", "easyx.h", "ege.h", "glut.h",
                                                    "freeglut.h", "glew.h",    "gl.h",    "glu.h"};
        if (!source_.neighbour || once_.contains(name) || provided.contains(name)) return false;
        const std::optional<std::string> text = source_.neighbour(name);
        if (!text) return false;
        includedBytes_ += text->size();
        if (includedBytes_ > 4 * limits::sourceKilobytes << 10U)
            fail("limit.source", {std::to_string(4 * limits::sourceKilobytes)}, line);
        if (++depth_ > limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)}, line);
        Tokens tokens = tokenize(*text);
        for (Token& token : tokens) {
            token.line = line;
            token.isForeign = true;
        }
        const bool isNew = included_.insert(name).second;
        read(tokens, name);
        --depth_;
        return isNew;
    }

    const Source& source_;
    Macros& macros_;
    Tokens result_;
    Tokens headers_;
    std::set<std::string> included_;
    std::set<std::string> once_;
    std::size_t includedBytes_ = 0;
    int depth_ = 0;
};

}  // namespace

Tokens preprocess(const Source& source, Macros& macros) {
    return Preprocessor(source, macros).run();
}

}  // namespace pixelstep::code::cpp
