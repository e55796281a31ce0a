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
        if (!isOfProject) checkSyntax(syntax_.root());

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
        return Machine(unit, runtime, inspector ? &*inspector : nullptr, request.mostSteps).run(startup);
    } catch (const Problem& problem) {
        return {0, 0, problem};
    }

private:
    Tokens tokensOf(const Source& source) {
        if (!library_.isC()) macros_.define(tokenize("__cplusplus 201703L"));
        return preprocess(source, macros_);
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
    Syntax syntax_;
    Outline outline_;
};

}  // namespace
}  // namespace cpp

std::shared_ptr<const Program> parseCpp(const Source& source) {
    return std::make_shared<cpp::CppProgram>(source);
}

}  // namespace pixelstep::code
