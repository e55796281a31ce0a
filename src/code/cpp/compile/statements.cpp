// Statements, and the steps that they end.

#include <utility>

#include "code/cpp/compile/compiler.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {
namespace {

void gatherCases(const Node& node, std::vector<const Node*>& cases) {
    for (const Node& child : node.children) {
        if (child.is("case_statement")) cases.push_back(&child);
        if (child.kind.ends_with("_statement") && !child.is("switch_statement")) gatherCases(child, cases);
    }
}

/// `for (int i = 0; i < 1000000; i++);` has no effect. It is a delay, and no delay waits here.
bool onlyWaits(const Node& loop) {
    const Token* t = loop.first;
    const std::ptrdiff_t length = loop.last - t + 1;
    if (length < 15 || length > 16 || !t[0].is("for") || !t[2].is("int", "long")) return false;
    const std::string& i = t[3].text;
    const bool isLong = t[9].text.size() >= 5 && t[9].text.size() <= 9 &&
                        t[9].text.find_first_not_of("0123456789") == std::string::npos;
    return isLong && t[5].is("0", "1") && t[7].is(i) && t[8].is("<", "<=") && t[10].is(";") &&
           ((t[11].is(i) && t[12].is("++")) || (t[11].is("++") && t[12].is(i))) &&
           (length == 15 ? t[14].is(";") : t[14].is("{"));
}

}  // namespace

void Compiler::statement(const Node& node) {
    const Emitter::Checkpoint before = out_.checkpoint();
    const std::size_t temporaries = out_.temporariesInUse();
    const Block around{scope_, lastVariable_};
    const std::pair exits(break_, continue_);
    try {
        const Unit::Deeper deeper(unit_);
        out_.origin = &node;
        dispatch(node);
    } catch (Problem& problem) {
        if (problem.line == 0 && out_.origin != nullptr && !out_.origin->first->isForeign)
            problem.line = out_.origin->line();
        out_.rollBack(before);
        out_.code.traps.push_back(problem);
        out_.emit(Op::Trap, 0, 0, 0, static_cast<int>(out_.code.traps.size()) - 1);
        scope_ = around.scope;
        lastVariable_ = around.lastVariable;
        std::tie(break_, continue_) = exits;
        phrasing_.take();
    }
    out_.releaseTemporaries(temporaries);
}

void Compiler::dispatch(const Node& node) {
    static const std::map<std::string_view, void (Compiler::*)(const Node&)> handlers{
        {"compound_statement", &Compiler::compound},
        {"expression_statement", &Compiler::expressionStatement},
        {"declaration", &Compiler::declaration},
        {"if_statement", &Compiler::ifStatement},
        {"while_statement", &Compiler::loop},
        {"do_statement", &Compiler::loop},
        {"for_statement", &Compiler::loop},
        {"for_range_loop", &Compiler::rangeFor},
        {"switch_statement", &Compiler::switchStatement},
        {"case_statement", &Compiler::caseStatement},
        {"break_statement", &Compiler::jumpStatement},
        {"continue_statement", &Compiler::jumpStatement},
        {"goto_statement", &Compiler::jumpStatement},
        {"labeled_statement", &Compiler::labelledStatement},
        {"return_statement", &Compiler::returnStatement},
        {"try_statement", &Compiler::tryStatement},
    };
    if (!node.is("compound_statement")) checkSyntax(node);
    if (const auto handler = handlers.find(node.kind); handler != handlers.end()) return (this->*handler->second)(node);
    if (node.is("static_assert_declaration")) return;
    const bool declaresType =
        node.is("type_definition", "alias_declaration", "using_declaration") || node.kind.ends_with("_specifier");
    if (!declaresType) refuse(excerpt(node.text()), node.line());
    unit_.declare(node, *scope_);
}

Compiler::Block Compiler::openBlock() {
    out_.openRegion();
    return {std::exchange(scope_, &unit_.newScope(scope_)), lastVariable_};
}

void Compiler::close(Block block) {
    out_.closeRegion();
    scope_ = block.scope;
    lastVariable_ = block.lastVariable;
}

// "{" statement* "}"
void Compiler::compound(const Node& node) {
    const Block block = openBlock();
    for (const Node& child : node.children) statement(child);
    close(block);
}

void Compiler::expressionStatement(const Node& node) {
    if (!node.children.empty()) perform(node.child(0));
}

// Each side of a comma is a step of its own, as in `x++, y++`.
void Compiler::perform(const Node& node) {
    if (node.is("comma_expression")) {
        for (const Node& side : node.children) perform(side);
        return;
    }
    out_.openRegion();
    const Operand result =
        node.is("update_expression") && !node["argument"].is("call_expression") && typeOf(node["argument"])->isScalar()
            ? update(node.says("++") ? "++" : "--", expression(node["argument"]), false)
            : expression(node);
    if (narrates()) phrasing_.statement(node);
    out_.origin = &node;
    step(Step::Kind::Statement, node.line(), node.is("assignment_expression", "update_expression") ? &result : nullptr);
    out_.closeRegion();
}

// What is tested in `(x < 3)`, `(Edge* e = next)` or `(int d = f(); d < 0)`. It declares their variables.
const Node& Compiler::subjectOf(const Node& node) {
    if (node.is("parenthesized_expression")) return subjectOf(node.child(0));
    if (node.is("condition_clause")) {
        if (const Node* initializer = node.find("initializer")) dispatch(initializer->child(0));
        return subjectOf(node["value"]);
    }
    if (!node.is("declaration")) return node;
    declaration(node);
    const Node* name = nameIn(&node["declarator"]);
    return name == nullptr ? node : *name;
}

int Compiler::condition(const Node& node) {
    const Node& tested = subjectOf(node);
    out_.openRegion();
    const Operand value = expression(tested);
    const Operand truth = convert(value, types_.bool_);
    if (narrates())
        phrasing_.expression(tested).text(value.type->isPointer() && value.node != nullptr ? " != NULL" : "");
    step(Step::Kind::Condition, node.line(), &truth);
    out_.closeRegion();
    return truth.slot;
}

// "if" "(" condition ")" statement ("else" statement)?
void Compiler::ifStatement(const Node& node) {
    const Block block = openBlock();
    const int otherwise = out_.newLabel();
    const int end = out_.newLabel();
    const auto branch = [&](const Node& body) {
        const Block inner = openBlock();
        statement(body);
        close(inner);
    };
    out_.jumpIf(false, condition(node["condition"]), otherwise);
    branch(node["consequence"]);
    const Node* alternative = node.find("alternative");
    if (alternative != nullptr) out_.jump(end);
    out_.place(otherwise);
    if (alternative != nullptr) branch(alternative->child(0));
    out_.place(end);
    close(block);
}

void Compiler::loopBody(const Node& body, int end, int next) {
    const std::pair outer(std::exchange(break_, {end, out_.regionDepth()}),
                          std::exchange(continue_, {next, out_.regionDepth()}));
    const Block block = openBlock();
    statement(body);
    close(block);
    std::tie(break_, continue_) = outer;
    out_.place(next);
}

// "for" "(" initializer? ";" condition? ";" update? ")" body, and `while` and `do`, which have fewer parts.
void Compiler::loop(const Node& node) {
    if (onlyWaits(node)) return;
    const Block block = openBlock();
    if (const Node* initializer = node.find("initializer"))
        initializer->is("declaration") ? declaration(*initializer) : perform(*initializer);
    const int top = out_.newLabel();
    const int end = out_.newLabel();
    const Node* test = node.find("condition");
    const bool testsFirst = !node.is("do_statement");

    out_.place(top);
    if (test != nullptr && testsFirst) out_.jumpIf(false, condition(*test), end);
    loopBody(node["body"], end, out_.newLabel());
    if (const Node* update = node.find("update")) perform(*update);
    if (test != nullptr && !testsFirst) out_.jumpIf(false, condition(*test), end);
    out_.origin = &node;
    out_.jump(top);
    out_.place(end);
    close(block);
}

// "for" "(" type declarator ":" range ")" body
void Compiler::rangeFor(const Node& node) {
    const Block block = openBlock();
    Operand range = expression(node["right"]);
    if (range.isList() && !range.items.empty())
        range = convert(range, types_.arrayOf(types_.decayed(range.items[0].type), std::ssize(range.items)));
    const auto kept = [&](const Operand& value) {
        return value.type->isScalar() ? Operand{value.type, Operand::Place::Variable, copied(load(value)).slot}
                                      : inMemory(value.type, address(value));
    };
    const bool isArray = range.type->isArray();
    const Operand at = kept(isArray ? load(range) : callMethod(range, "begin"));
    const Operand last =
        kept(isArray ? advanced(load(range), arithmetic("/", sizeOf(range.type), sizeOf(range.type->element)))
                     : callMethod(range, "end"));
    const int top = out_.newLabel();
    const int end = out_.newLabel();

    out_.place(top);
    const Block turn = openBlock();
    out_.jumpIf(false, convert(binary("!=", at, last), types_.bool_).slot, end);
    const Declared element = unit_.declared(node, &node["declarator"], *scope_);
    if (element.name == nullptr) fail("syntax", {":"}, node.line());
    const Operand current = dereference(at);
    bindLocal(*element.name, unit_.deduceAuto(element.type, current.type), current);
    phrasing_.take();
    phrasing_.text(element.name->text() + " : " + excerpt(node["right"].text()));
    step(Step::Kind::Statement, node.line());
    loopBody(node["body"], end, out_.newLabel());
    update("++", at, false);
    close(turn);
    out_.origin = &node;
    out_.jump(top);
    out_.place(end);
    close(block);
}

// "switch" "(" value ")" body
void Compiler::switchStatement(const Node& node) {
    const Block block = openBlock();
    const Node& tested = subjectOf(node["condition"]);
    Operand value = expression(tested);
    value = convert(value, value.type->isWhole() ? types_.promoted(value.type) : types_.int_);
    if (narrates()) phrasing_.text("switch (").expression(tested).text(")");
    step(Step::Kind::Statement, node.line());

    const int end = out_.newLabel();
    int otherwise = end;
    std::vector<const Node*> cases;
    gatherCases(node["body"], cases);
    for (const Node* branch : cases) {
        const int label = cases_[branch] = out_.newLabel();
        if (branch->find("value") == nullptr) {
            otherwise = label;
        } else {
            out_.jumpIf(true,
                        arithmetic("==", value, known(value.type, Slot::whole(constant((*branch)["value"])))).slot,
                        label);
        }
    }
    out_.jump(otherwise);
    // A case that fails to compile must still be a place to jump to.
    for (const Node* branch : cases) out_.place(cases_[branch]);
    const Exit outer = std::exchange(break_, {end, out_.regionDepth()});
    for (const Node& child : node["body"].children) statement(child);
    break_ = outer;
    out_.place(end);
    close(block);
}

// A jump may pass over `int a[3];`, which must have its memory all the same.
void Compiler::landing(int label) {
    out_.place(label);
    for (const Symbol* local = lastVariable_; local != nullptr; local = local->previous) {
        if (local->lastsForCall) out_.emit(Op::Ensure, local->slot, 0, 0, static_cast<int>(local->type->size()));
    }
}

void Compiler::caseStatement(const Node& node) {
    if (!cases_.contains(&node)) fail("syntax", {node.first->text}, node.line());
    landing(cases_[&node]);
    for (const Node& child : node.children) {
        if (child.role != "value") statement(child);
    }
}

void Compiler::labelledStatement(const Node& node) {
    landing(labels_.try_emplace(node.first->text, out_.newLabel()).first->second);
    statement(node.children.back());
}

void Compiler::jumpStatement(const Node& node) {
    const bool isGoto = node.is("goto_statement");
    const Exit exit = node.is("break_statement") ? break_ : continue_;
    if (isGoto ? !labels_.contains(node["label"].text()) : exit.label < 0) fail("syntax", {node.text()}, node.line());
    phrasing_.text(spell(node.first, node.last - 1));
    step(Step::Kind::Statement, node.line());
    if (isGoto) return out_.leap(labels_[node["label"].text()]);
    out_.unwindTo(exit.regions);
    out_.jump(exit.label);
}

// `throw` is refused where it is reached, so no handler ever runs.
void Compiler::tryStatement(const Node& node) {
    statement(node["body"]);
}

void Compiler::step(Step::Kind kind, int line, const Operand* outcome) {
    Site site{kind, line, phrasing_.take(), {}, lastVariable_};
    if (function_ == nullptr || !function_->isWatched) return;
    if (!narrates()) return out_.countStep();
    if (outcome != nullptr && outcome->type->isScalar()) {
        Operand value = *outcome;
        value.node = nullptr;
        value.mayBeUnset = false;
        site.outcome = {"", load(value).slot, outcome->type};
    }
    out_.code.sites.push_back(std::move(site));
    out_.emit(Op::Step, 0, 0, 0, static_cast<int>(out_.code.sites.size()) - 1);
}

void Compiler::noteValue(const Node* node, const Operand& value) {
    if (!narrates() || node == nullptr || !value.type->isArithmetic()) return;
    const int slot = out_.permanent();
    out_.emit(Op::Move, slot, value.slot);
    phrasing_.note(*node, slot, value.type);
}

}  // namespace pixelstep::code::cpp
