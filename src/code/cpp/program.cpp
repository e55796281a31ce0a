// C and C++: preprocess → parse → declare → compile what is called → run.

#include <algorithm>

#include "code/cpp/front/preprocessor.hpp"
#include "code/cpp/library/library.hpp"
#include "code/cpp/machine/inspector.hpp"
#include "code/cpp/machine/machine.hpp"
#include "code/cpp/outline.hpp"
#include "code/interpreters.hpp"

namespace pixelstep::code {
namespace cpp {
namespace {

/// The ends of lines near an error. Trying one means parsing the whole again, so a long file gets only the nearest.
std::vector<std::size_t> placesForSemicolon(const Tokens& tokens, std::size_t error) {
    constexpr std::size_t reach = 12;
    constexpr std::size_t mostTokensParsed = 40'000;
    std::vector<std::size_t> places;
    for (std::size_t at = std::max(error, reach + 1) - reach; at < std::min(error + reach, tokens.size()); ++at) {
        if (tokens[at - 1].line != tokens[at].line && !tokens[at - 1].is(";", "{", ",")) places.push_back(at);
    }
    while (places.size() * tokens.size() > mostTokensParsed) {
        const bool isFirstFurthest = places.front() + places.back() < 2 * error;
        places.erase(isFirstFurthest ? places.begin() : places.end() - 1);
    }
    return places;
}

class CppProgram final : public Program {
public:
    explicit CppProgram(const Source& source)
        : library_(source),
          macros_(library_.macros()),
          syntax_(tokensOf(source), library_.knownNames(), library_.isC()) {
        // One file out of a project may use macros that we have never seen. There an error counts only if it is
        // reached.
        const Tokens& tokens = syntax_.tokens();
        const bool isWhole =
            std::any_of(tokens.begin(), tokens.end(), [](const Token& token) { return token.is("main"); });
        const bool isOfProject = !isWhole && source.text.find("::") != std::string::npos &&
                                 source.text.find("#include \"") != std::string::npos;
        if (!isOfProject) checkWhole();

        Memory memory;
        Unit unit(library_, memory, false);
        declareAll(unit);
        outline_ = outlineOf(unit);
    }

    Outline outline() const override { return outline_; }

    Ending run(const Request& request, Stage& stage, Watcher* watcher) const override try {
        const std::optional<std::string> driver = request.driver.empty() ? usualDriver(outline_) : request.driver;
        if (!driver) throw Problem{"no-entry", {}, 1, Problem::Blame::Unsupported};
        const Syntax entry(entryTokens(*driver), syntax_.known(), false);

        Memory memory;
        Unit unit(library_, memory, watcher != nullptr);
        declareAll(unit);
        unit.declare(entry.root(), unit.global());
        Function& startup = unit.newFunction({"", Function::Role::Startup, nullptr, nullptr, nullptr, &unit.global()});
        startup.returns = unit.types.int_;
        startup.isLibrary = true;

        Runtime runtime{memory, stage};
        std::optional<Inspector> inspector;
        if (watcher != nullptr) inspector.emplace(*watcher, unit, memory);
        Ending ending = Machine(unit, runtime, inspector ? &*inspector : nullptr, request.mostSteps).run(startup);
        if (ending.problem && ending.problem->key == "unsupported.name" && !missingHeader_.empty()) {
            ending.problem->key = "unsupported.header";
            ending.problem->arguments.push_back(missingHeader_);
        }
        return ending;
    } catch (const Problem& problem) {
        return {0, 0, problem};
    }

private:
    // The parser meets a missing ";" only on the next line. If adding one ends the error, that is what to say.
    void checkWhole() const {
        const Node* error = syntax_.root().error;
        const Tokens& tokens = syntax_.tokens();
        if (error == nullptr) return;
        for (const Token& token : tokens) {
            for (const char* sign : {"；", "，", "（", "）", "：", "“", "”", "｛", "｝"}) {
                if (token.kind != Token::Kind::String && token.kind != Token::Kind::Character &&
                    token.text.find(sign) != std::string::npos)
                    fail("syntax.character", {sign}, token.line);
            }
        }
        for (const std::size_t at : placesForSemicolon(tokens, error->first - tokens.data())) {
            Tokens mended = tokens;
            mended.insert(mended.begin() + static_cast<std::ptrdiff_t>(at),
                          {Token::Kind::Punctuator, ";", tokens[at - 1].line});
            if (Syntax(mended, library_.knownNames(), library_.isC()).root().error == nullptr)
                fail("syntax.missing", {";"}, tokens[at - 1].line);
        }
        checkSyntax(syntax_.root());
    }

    Tokens tokensOf(const Source& source) {
        if (!library_.isC()) macros_.define(tokenize("__cplusplus 201703L"));
        Preprocessed result = preprocess(source, macros_);
        if (!result.missingHeaders.empty()) missingHeader_ = result.missingHeaders.front();
        return std::move(result.tokens);
    }

    static Tokens entryTokens(const std::string& driver) {
        Tokens tokens = tokenize("int __entry() {" + driver + "\n return 0; }");
        for (Token& token : tokens) {
            token.line = 0;
            token.isForeign = true;
        }
        return tokens;
    }

    void declareAll(Unit& unit) const {
        for (const Node& node : syntax_.root().children) {
            try {
                unit.declare(node, unit.global());
            } catch (const Problem& problem) {
                // Its names stay undeclared, and are reported if they are used.
                if (problem.kind() == "limit") throw Problem{problem.key, problem.arguments, node.line()};
            }
        }
    }

    Library library_;
    Macros macros_;
    std::string missingHeader_;  ///< The first of the student's own that is not beside the source.
    Syntax syntax_;
    Outline outline_;
};

}  // namespace
}  // namespace cpp

std::shared_ptr<const Program> parseCpp(const Source& source) {
    return std::make_shared<cpp::CppProgram>(source);
}

}  // namespace pixelstep::code
