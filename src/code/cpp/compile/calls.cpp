// Calls of functions, methods and overloaded operators.

#include <algorithm>
#include <utility>

#include "code/cpp/compile/compiler.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {
namespace {

const Node* templateArgumentsOf(const Node* name) {
    while (name != nullptr && name->is("qualified_identifier", "dependent_name")) name = &name->children.back();
    return name == nullptr ? nullptr : name->find("arguments");
}

bool isVirtual(Unit& unit, const Function& method) {
    if (method.owner->record->numberOffset < 0 || method.role == Function::Role::Constructor) return false;
    if (method.isVirtual || method.role == Function::Role::Destructor) return true;
    for (const Type* base = method.owner->record->base; base != nullptr; base = base->record->base) {
        for (const Function* other : unit.methods(base, method.name)) {
            if (other->isVirtual && other->parameterTypes() == method.parameterTypes()) return true;
        }
    }
    return false;
}

}  // namespace

bool hasEffects(const Node& node) {
    return node.is("call_expression", "update_expression", "assignment_expression") ||
           std::any_of(node.children.begin(), node.children.end(), hasEffects);
}

Operand Compiler::callExpression(const Node& node) {
    const Node* callee = &node["function"];
    const Node& list = node["arguments"];
    while (callee->is("parenthesized_expression")) callee = &callee->child(0);
    if (callee->is("field_expression")) return callMember(*callee, list);
    if (callee->is("identifier", "qualified_identifier", "template_function", "primitive_type"))
        return callNamed(*callee, list);
    const Operand value = expression(*callee);
    return callValue(value, arguments(list));
}

Operand Compiler::callNamed(const Node& callee, const Node& argumentList) {
    const std::string called = plainName(callee);
    if (called == "static_cast" || called == "reinterpret_cast" || called == "const_cast") {
        return cast(expression(argumentList.child(0)), unit_.typeOf(callee["arguments"].child(0), *scope_));
    }
    Symbol* symbol = unit_.find(*scope_, callee, Unit::Want::Value);
    if (symbol != nullptr && symbol->kind >= Symbol::Kind::Type)
        return made(unit_.typeOf(callee, *scope_), arguments(argumentList));
    if (symbol == nullptr || symbol->kind != Symbol::Kind::Functions) {
        const Operand value = expression(callee);
        return callValue(value, arguments(argumentList));
    }

    const bool isQualified = callee.is("qualified_identifier");
    const bool isExact = symbol->scope->record != nullptr || (isQualified && symbol->scope != &unit_.global());
    std::vector<Function*> candidates =
        isExact ? unit_.functionsOf(*symbol) : unit_.overloads(isQualified ? unit_.global() : *scope_, called);
    const Operands given = arguments(argumentList, candidates);
    Function& function = select(candidates, given, called, &callee);
    if (function.owner == nullptr) return invoke(function, nullptr, given);
    const Operand object = self(function.owner);
    return invoke(function, &object, given, !isQualified);
}

Operand Compiler::callMember(const Node& callee, const Node& argumentList) {
    const Node& name = callee["field"];
    const Emitter::Checkpoint before = out_.checkpoint();
    const Operand object = objectOf(callee);
    if (name.is("destructor_name")) {
        destroy(object);
        return {types_.void_};
    }
    const bool isQualified = name.is("qualified_identifier");
    const std::vector<Function*> candidates =
        unit_.methods(isQualified ? unit_.typeOf(name["scope"], *scope_) : object.type, plainName(name));
    if (candidates.empty()) {
        out_.rollBack(before);
        const Operand value = expression(callee);
        return callValue(value, arguments(argumentList));
    }
    const Operands given = arguments(argumentList, candidates);
    return invoke(select(candidates, given, plainName(name), &name), &object, given, !isQualified);
}

Operand Compiler::callValue(const Operand& callee, Operands given) {
    if (callee.type->isClass()) return callMethod(callee, "operator()", given);
    const Operand pointer = load(callee);
    if (!pointer.type->isPointer() || pointer.type->element->kind != Type::Kind::Function)
        mismatch(callee, types_.overloads);
    const Type* signature = pointer.type->element;
    if (given.size() != signature->parameters.size())
        fail("syntax.arguments", {out_.origin->first->text, std::to_string(given.size())});
    CallSite site{nullptr, {-1}};
    for (std::size_t index = 0; index < given.size(); ++index)
        site.arguments.push_back(pass(given[index], signature->parameters[index], false));
    return emitCall(Op::CallIndirect, std::move(site), signature->element, pointer.slot);
}

Operand Compiler::callMethod(const Operand& object, std::string_view method, const Operands& given) {
    const std::vector<Function*> candidates = unit_.methods(object.type, method);
    if (candidates.empty())
        throw Problem{"unsupported.member", {std::string(method), object.type->name}, 0, Problem::Blame::Unsupported};
    return invoke(select(candidates, given, std::string(method)), &object, given);
}

Operand Compiler::callLibrary(std::string_view function, const Operands& given) {
    return invoke(select(unit_.overloads(unit_.library(), function), given, std::string(function)), nullptr, given);
}

std::optional<Operand> Compiler::callOperator(std::string_view sign, const Operands& operands) {
    const std::string name = "operator" + std::string(sign);
    const std::span<const Operand> rest = std::span(operands).subspan(1);
    // A friend is declared along with its class's members.
    for (const Operand& operand : operands) {
        if (operand.type->isClass()) unit_.membersOf(operand.type);
    }
    const Overloads::Choice method = overloads_.choose(unit_.methods(operands[0].type, name), rest);
    const Overloads::Choice free = overloads_.choose(unit_.overloads(*scope_, name), operands);
    const bool hasClass = operands[0].type->isClass() || operands.back().type->isClass();
    if (method.function != nullptr && method.cost <= free.cost) return invoke(*method.function, operands.data(), rest);
    if (free.function != nullptr && (hasClass || free.cost < Overloads::Promotion))
        return invoke(*free.function, nullptr, operands);
    return std::nullopt;
}

// T(…)
Operand Compiler::made(const Type* type, const Operands& given) {
    if (!type->isClass()) {
        if (given.size() > 1) fail("syntax.arguments", {type->name, std::to_string(given.size())});
        return given.empty() ? known(type, {}) : cast(given[0], type);
    }
    Operand object = temporary(type);
    construct(object, given);
    adopt(object);
    return object;
}

// From right to left, as g++ does it.
Compiler::Operands Compiler::arguments(const Node& list, const std::vector<Function*>& candidates) {
    Operands given(list.children.size());
    const auto firstWithEffects = static_cast<std::size_t>(
        std::find_if(list.children.begin(), list.children.end(), hasEffects) - list.children.begin());
    for (std::size_t index = given.size(); index-- > 0;) {
        given[index] = expression(list.children[index]);
        const bool isByValue =
            !candidates.empty() && std::none_of(candidates.begin(), candidates.end(), [&](const Function* function) {
                return index < function->parameters.size() && function->parameters[index].type->isReference();
            });
        if (firstWithEffects < index && isByValue && given[index].type->isScalar() && given[index].isLvalue())
            given[index] = copied(load(given[index]));
    }
    return given;
}

Function& Compiler::select(const std::vector<Function*>& candidates, const Operands& given, const std::string& called,
                           const Node* callee) {
    const Node* list = templateArgumentsOf(callee);
    Function* function =
        overloads_
            .choose(candidates, given,
                    list == nullptr ? std::vector<const Type*>() : unit_.templateArguments(*list, *scope_))
            .function;
    for (const Function* candidate : candidates) {
        // One that was not understood may be the one that is meant.
        if (candidate->problem && (function == nullptr || function->yields)) throw Problem(*candidate->problem);
    }
    if (function != nullptr) return *function;
    std::vector<std::string> types;
    for (const Operand& argument : given) types.push_back(argument.type->name);
    throw Problem{"unsupported.call", {called, join(types, ", ")}, 0, Problem::Blame::Unsupported};
}

int Compiler::pass(const Operand& argument, const Type* parameter, bool isForLibrary) {
    if (!parameter->isReference()) return convert(argument, parameter).slot;
    // The library keeps no such reference, so a copy saves the variable from moving into memory.
    const bool canCopy =
        isForLibrary && parameter->binds == Type::Binds::Anything && argument.place == Operand::Place::Variable;
    return bind(canCopy ? load(argument) : argument, parameter);
}

Operand Compiler::invoke(Function& callee, const Operand* object, std::span<const Operand> given, bool isDynamic) {
    const Unit::Deeper deeper(unit_);
    if (Unit::hasAuto(callee.returns)) unit_.compile(callee);
    CallSite site{&callee};
    if (callee.owner != nullptr) site.arguments.push_back(address(*object));
    if (!callee.native) site.arguments.push_back(-1);
    for (std::size_t index = 0; index < std::max(given.size(), callee.parameters.size()); ++index) {
        if (index >= callee.parameters.size()) {
            // What goes to "…" keeps its type, for `printf` to check against its format.
            const Operand& extra = given[index];
            const Operand value = extra.type->isScalar() || !extra.functions.empty()
                                      ? load(extra)
                                      : Operand{extra.type, Operand::Place::Value, address(extra)};
            site.arguments.push_back(value.slot);
            site.types.push_back(value.type);
            continue;
        }
        const Function::Parameter& parameter = callee.parameters[index];
        if (index >= given.size() && parameter.initial == nullptr)
            fail("syntax.arguments", {callee.name, std::to_string(given.size())});
        Scope* const own = std::exchange(scope_, callee.scope);
        const Operand initial = index < given.size() ? Operand() : expression(*parameter.initial);
        scope_ = own;
        site.arguments.push_back(pass(index < given.size() ? given[index] : initial, parameter.type, callee.isLibrary));
        site.types.push_back(parameter.type);
    }

    if (callee.native) return emitCall(Op::CallNative, std::move(site), callee.returns, 0);
    if (callee.owner == nullptr || !isDynamic || !isVirtual(unit_, callee))
        return emitCall(Op::Call, std::move(site), callee.returns, 0);
    const int classNumber = load(inMemory(types_.size_, site.arguments[0], callee.owner->record->numberOffset)).slot;
    return emitCall(Op::CallVirtual, std::move(site), callee.returns, classNumber);
}

// The argument -1 stands for the address at which an object is returned.
Operand Compiler::emitCall(Op op, CallSite site, const Type* returns, int target) {
    const int slot = out_.temporary();
    Operand result = returns->isClass()       ? temporary(returns)
                     : returns->isReference() ? inMemory(returns->element, slot)
                                              : Operand{returns, Operand::Place::Value, slot};
    result.mayBeUnset = returns->isScalar() && (site.function == nullptr || !site.function->isLibrary);
    result.isTemporary = result.isTemporary || returns->binds == Type::Binds::Rvalue ||
                         (site.function != nullptr && site.function->isLibrary && site.function->name == "move");
    std::replace(site.arguments.begin(), site.arguments.end(), -1, result.slot);
    // Most of the library is small functions, such as `size()`, whose calls would cost more than their work.
    Function* const callee = site.function;
    const bool mayBeSmall = op == Op::Call && function_ != nullptr && callee->isLibrary && !callee->problem;
    if (mayBeSmall && !callee->isBeingCompiled && callee->body() != nullptr && unit_.hasRoomToNest())
        unit_.compile(*callee);
    if (mayBeSmall && callee->isCompiled && Emitter::isSmall(callee->code)) {
        out_.splice(callee->code, site.arguments, slot);
    } else {
        out_.emit(op, slot, target, 0, addCall(std::move(site)));
    }
    if (returns->isClass()) adopt(result);
    return result;
}

int Compiler::addCall(CallSite site) {
    out_.code.calls.push_back(std::move(site));
    return static_cast<int>(out_.code.calls.size()) - 1;
}

}  // namespace pixelstep::code::cpp
