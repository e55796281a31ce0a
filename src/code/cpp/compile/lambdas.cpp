// A lambda is an object of a class of its own, whose fields are its captures.

#include <algorithm>

#include "code/cpp/compile/compiler.hpp"

namespace pixelstep::code::cpp {
namespace {

/// For each captured name, whether it is by reference.
std::map<std::string, bool> capturesOf(const Node& lambda) {
    const Node& list = lambda["captures"];
    std::map<std::string, bool> captures;
    if (const Node* all = list.ofKind("lambda_default_capture")) {
        const Node& body = lambda["body"];
        for (const Token* token = body.first; token <= body.last; ++token) {
            if (isIdentifier(*token) && !token[-1].is(".", "->", "::")) captures[token->text] = all->first->is("&");
        }
    }
    for (const Node& capture : list.children) {
        if (capture.is("lambda_default_capture")) continue;
        if (!capture.is("identifier") || capture.first[-1].is("*")) refuse(list.text(), list.line());
        captures[capture.text()] = capture.first[-1].is("&");
    }
    return captures;
}

}  // namespace

Operand Compiler::lambda(const Node& node) {
    std::vector<std::pair<std::string, const Type*>> fields;
    Operands values;
    for (const auto& [name, isByReference] : capturesOf(node)) {
        Symbol* symbol = unit_.find(*scope_, name, Unit::Want::Value);
        const bool isVariable =
            symbol != nullptr && ((symbol->kind == Symbol::Kind::Local && symbol->slot >= 0) ||
                                  (symbol->kind == Symbol::Kind::Field && symbol->scope->record->isClosure));
        if (!isVariable || name == "this") continue;
        values.push_back(operandOf(*symbol));
        if (values.back().type->bytesSlot >= 0) refuse("[" + name + "]", node.line());
        fields.emplace_back(name, isByReference ? types_.referenceTo(values.back().type) : values.back().type);
    }
    const Type* enclosing = this_ == nullptr ? nullptr : this_->type->element;
    if (enclosing != nullptr && !node["captures"].children.empty() &&
        (!enclosing->record->isClosure || enclosing->record->field("this") != nullptr)) {
        const Operand object = self(nullptr);
        values.push_back({types_.pointerTo(object.type), Operand::Place::Value, address(object)});
        fields.emplace_back("this", values.back().type);
    }

    const Type*& type = unit_.madeAt(node, *scope_);
    if (type == nullptr) {
        Record& record = unit_.newRecord("lambda", nullptr, *scope_);
        record.isClosure = true;
        for (const auto& [name, fieldType] : fields)
            record.members.push_back(&unit_.add(*record.scope, {Symbol::Kind::Field, name, fieldType}));
        Function& call = unit_.newFunction(
            {"lambda", Function::Role::Plain, &node, node.find("declarator"), nullptr, record.scope, record.type});
        call.isLibrary = scope_->isLibrary;
        call.isWatched = !node.first->isForeign;
        if (call.declarator == nullptr) call.returns = types_.auto_;
        unit_.add(*record.scope, {Symbol::Kind::Functions, "operator()"}).functions.push_back(&call);
        type = record.type;
    }

    Operand closure = temporary(type);
    for (std::size_t index = 0; index < std::min(values.size(), type->record->fields.size()); ++index) {
        const Field& part = type->record->fields[index];
        const Operand place = inMemory(part.type, closure.slot, part.offset);
        // A name in the body may be the lambda's own variable, and the outer one still unset.
        values[index].mayBeUnset = false;
        if (!part.type->isReference() && values[index].place == Operand::Place::Memory && !part.type->isClass()) {
            out_.emit(Op::Copy, address(place), address(values[index]), sizeOf(part.type).slot);
        } else {
            initialize(place, values[index]);
        }
    }
    adopt(closure);
    return closure;
}

}  // namespace pixelstep::code::cpp
