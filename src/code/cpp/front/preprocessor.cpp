#include "code/cpp/front/preprocessor.hpp"

#include <algorithm>
#include <set>

#include "code/cpp/front/condition.hpp"
#include "code/cpp/front/qt_forms.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {
namespace {

constexpr std::string_view drawingHeaders = " graphics.h winbgim.h easyx.h ege.h glut.h freeglut.h glew.h gl.h glu.h ";
/// Those that students put in quotes too, and those that Visual Studio makes.
constexpr std::string_view systemHeaders =
    " assert.h conio.h ctype.h dos.h float.h iomanip.h iostream.h limits.h malloc.h math.h stdarg.h stdbool.h stddef.h"
    " stdint.h stdio.h stdlib.h string.h time.h algorithm cmath cstdio cstdlib cstring ctime iomanip iostream list map"
    " queue set stack stdc++.h string vector glad.h glaux.h glfw3.h windows.h afxwin.h tchar.h framework.h pch.h"
    " stdafx.h targetver.h ";

/// In any folder, and in capitals too, as on Windows.
bool isAmong(std::string_view headers, const std::string& name) {
    return headers.find(" " + toLower(name.substr(name.find_last_of("/\\") + 1)) + " ") != std::string_view::npos;
}

class Preprocessor {
public:
    Preprocessor(const Source& source, Macros& macros) : source_(source), macros_(macros) {}

    Preprocessed run() {
        included_.insert(source_.name);
        read(tokenize(source_.text), source_.name);
        while (!headers_.empty()) {
            const Token header = headers_.front();
            headers_.erase(headers_.begin());
            const std::string stem = header.text.substr(0, header.text.rfind('.'));
            for (const char* ending : {".cpp", ".c"}) {
                const std::optional<std::string> text =
                    included_.contains(stem + ending) ? std::nullopt : find(stem + ending);
                if (text) include(stem + ending, *text, header.line);
            }
        }
        if (std::any_of(missing_.begin(), missing_.end(),
                        [](const std::string& name) { return name.starts_with("ui_") || name.starts_with("./ui_"); }))
            result_ = withoutQtForm(result_);
        return {std::move(result_), std::move(missing_)};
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
        // The headers that Visual Studio makes complain if its precompiled one did not come first.
        if (directive.is("error") && !directive.isForeign)
            fail("syntax", {spell(&directive - 1, &rest.back())}, directive.line);
        if (directive.is("include") && rest[0].kind == Token::Kind::String) {
            const std::string name = rest[0].text.substr(1, rest[0].text.size() - 2);
            if (once_.contains(name)) return;
            const std::optional<std::string> text = find(name);
            if (!text && !isAmong(drawingHeaders, name) && !isAmong(systemHeaders, name)) missing_.push_back(name);
            if (!text) return;
            if (include(name, *text, directive.line)) headers_.push_back({Token::Kind::String, name, directive.line});
        }
    }

    std::optional<std::string> find(const std::string& name) const {
        // A student's copy of a library's own header only declares what we already have.
        return source_.neighbour && !isAmong(drawingHeaders, name) ? source_.neighbour(name) : std::nullopt;
    }

    /// Whether it is the first time.
    bool include(const std::string& name, const std::string& text, int line) {
        includedBytes_ += text.size();
        if (includedBytes_ > 4 * limits::sourceKilobytes << 10U)
            fail("limit.source", {std::to_string(4 * limits::sourceKilobytes)}, line);
        if (++depth_ > limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)}, line);
        Tokens tokens = tokenize(text);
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
    std::vector<std::string> missing_;
    std::set<std::string> included_;
    std::set<std::string> once_;
    std::size_t includedBytes_ = 0;
    int depth_ = 0;
};

}  // namespace

Preprocessed preprocess(const Source& source, Macros& macros) {
    return Preprocessor(source, macros).run();
}

}  // namespace pixelstep::code::cpp
