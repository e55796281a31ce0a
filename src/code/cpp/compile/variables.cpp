// Declaring variables, and reaching them by name.

#include <algorithm>
#include <utility>

#include "code/cpp/compile/compiler.hpp"

namespace pixelstep::code::cpp {
namespace {

/// The one expression in `= x`, `(x)` or `{x}`, or else the initializer itself.
const Node& soleValue(const Node& initializer) {
    return initializer.is("argument_list", "initializer_list") && initializer.children.size() == 1
               ? initializer.children[0]
               : initializer;
}

}  // namespace

void Compiler::declaration(const Node& node) {
    const Node* specifier = node.find("type");
    if (specifier != nullptr && specifier->find("body") != nullptr) unit_.typeOf(*specifier, *scope_);
    for (const auto& [declarator, initializer] : declaratorsOf(node)) {
        // Functions and globals are in sight without being announced.
        if (!declaresFunction(*declarator) && !node.says("extern")) variable(node, *declarator, initializer);
    }
}

void Compiler::variable(const Node& declaration, const Node& declarator, const Node* initializer) {
    const Declared declared =
        unit_.declared(declaration, &declarator, *scope_,
                       [this](const Type* element, const Node& length) { return variableArray(element, length); });
    if (declared.name == nullptr) fail("syntax", {declarator.text()}, declarator.line());
    const Node& name = *declared.name;
    const Type* type = completedBy(declared.type, initializer);
    const bool isConst = declaration.says("const") || declaration.says("constexpr");
    out_.origin = &declarator;

    Operand result{types_.void_};
    if (const std::optional<Slot> value =
            isConst && initializer != nullptr ? constantValue(type, *initializer) : std::nullopt) {
        unit_.add(*scope_, {Symbol::Kind::Constant, name.text(), type}).value = *value;
        return;
    }
    if (declaration.says("static")) {
        if (type->innermost()->isClass() && !type->innermost()->record->isLibrary &&
            !unit_.methods(type->innermost(), "~").empty())
            refuse(declaration.text());
        Symbol& global = addLocal(name.text(), type, &declarator);
        global.kind = Symbol::Kind::Global;
        global.isInMemory = true;
        global.initializer = initializer;
        global.value = {unit_.memory.allocateStatic(unit_.complete(type)->size())};
        global.guard = unit_.memory.allocateStatic(1);
        initializeGlobal(global);
        global.guard = 0;
        phrasing_.take();
        return;
    }
    if (type->isReference() || name.is("structured_binding_declarator")) {
        if (initializer == nullptr) fail("syntax", {declarator.text()}, declarator.line());
        bindLocal(name, type, expression(soleValue(*initializer)));
    } else {
        Symbol& local = addLocal(name.text(), type, &name);
        local.mayBeUnset = true;
        result = makeRoom(local);
        out_.openRegion();
        initializeFrom(result, initializer);
        out_.closeRegion();
        adopt(result);
        local.mayBeUnset = initializer == nullptr;
    }
    if (initializer == nullptr) return;
    if (narrates())
        phrasing_.text(name.text()).text(initializer->is("argument_list") ? "" : " = ").expression(*initializer);
    step(Step::Kind::Statement, name.line(), &result);
}

const Type* Compiler::variableArray(const Type* element, const Node& length) {
    const Operand count = convert(expression(length), types_.long_);
    if (count.constant && count.constant->whole() >= 0 && element->bytesSlot < 0)
        return types_.arrayOf(unit_.complete(element), count.constant->whole());
    out_.emit(Op::CheckLength, count.slot);
    Type type = *types_.arrayOf(unit_.complete(element), -1);
    type.bytesSlot = out_.permanent();
    out_.emit(Op::Move, type.bytesSlot, arithmetic("*", count, convert(sizeOf(element), types_.long_)).slot);
    return types_.add(type);
}

// What `auto` stands for, or how long `int a[] = {…}` is.
const Type* Compiler::completedBy(const Type* type, const Node* initializer) {
    if (initializer == nullptr) return type;
    if (Unit::hasAuto(type)) return unit_.deduceAuto(type, typeOf(soleValue(*initializer)));
    if (!type->isArray() || type->count >= 0 || type->bytesSlot >= 0) return type;

    const Emitter::Checkpoint before = out_.checkpoint();
    const Operand value = expression(*initializer);
    std::int64_t count = value.type->isArray() ? value.type->count : 0;
    for (std::size_t next = 0; next < value.items.size(); ++count) {
        const std::size_t first = next;
        fillPart(inMemory(unit_.complete(type->element), out_.temporary()), value.items, next);
        if (next == first) mismatch(value.items[next], type->element);
    }
    out_.rollBack(before);
    return types_.arrayOf(type->element, count);
}

std::optional<Slot> Compiler::constantValue(const Type* type, const Node& initializer) {
    if (!type->isScalar() || type->isPointer() || soleValue(initializer).is("argument_list")) return std::nullopt;
    const Emitter::Checkpoint before = out_.checkpoint();
    const std::optional<Slot> value = convert(expression(soleValue(initializer)), type).constant;
    out_.rollBack(before);
    return value;
}

std::int64_t Compiler::constant(const Node& node) {
    const std::optional<Slot> value = constantValue(types_.long_, node);
    if (!value) throw Problem{"unsupported.constant", {node.text()}, node.line(), Problem::Blame::Unsupported};
    return value->whole();
}

const Type* Compiler::typeOf(const Node& node) {
    const Emitter::Checkpoint before = out_.checkpoint();
    const Type* type = overloads_.deducedType(expression(node));
    out_.rollBack(before);
    return type;
}

bool Compiler::settleGlobal(Symbol& symbol, bool isConst) {
    symbol.type = completedBy(symbol.type, symbol.initializer);
    const std::optional<Slot> value = isConst ? constantValue(symbol.type, *symbol.initializer) : std::nullopt;
    if (!value) return false;
    symbol.kind = Symbol::Kind::Constant;
    symbol.value = *value;
    return true;
}

Symbol& Compiler::addLocal(const std::string& name, const Type* type, const Node* node) {
    Symbol& local = unit_.add(*scope_, {Symbol::Kind::Local, name, type});
    local.node = node;
    local.owner = function_;
    local.previous = std::exchange(lastVariable_, &local);
    return local;
}

Operand Compiler::makeRoom(Symbol& local) {
    const Type* type = unit_.complete(local.type);
    if (type->isVoid() || (type->isArray() && type->count < 0 && type->bytesSlot < 0)) fail("syntax", {local.name});
    local.slot = out_.permanent();
    local.isInMemory = !type->isScalar() || addressed_.contains(local.node);
    const Type* element = type->innermost();
    if (type->bytesSlot >= 0 || (element->isClass() && element->record->needsDestruction)) {
        out_.emit(Op::Own, local.slot, sizeOf(type).slot);
    } else if (local.isInMemory) {
        local.lastsForCall = true;
        out_.emit(Op::Local, local.slot, 0, 0, static_cast<int>(type->size()));
    } else if (local.mayBeUnset) {
        out_.emit(Op::Move, local.slot, out_.constant(unset));
    }
    return operandOf(local);
}

// For a value that is already worked out. Temporaries in it last as long as the variable.
void Compiler::bindLocal(const Node& name, const Type* type, const Operand& value) {
    const Symbol* before = lastVariable_;
    const int target = type->isReference() ? bind(value, type) : -1;
    Symbol& local = addLocal(name.text(), type, &name);
    if (type->isReference()) {
        local.slot = out_.permanent();
        local.isInMemory = true;
        out_.emit(Op::Move, local.slot, target);
    } else {
        Operand room = makeRoom(local);
        Operand source = value;
        source.madeAt = -1;
        initialize(room, source);
        adopt(room);
    }
    if (!name.is("structured_binding_declarator")) return;

    lastVariable_ = before;
    const Operand whole = operandOf(local);
    if (!whole.type->isClass() || unit_.complete(whole.type)->record->fields.size() != name.children.size())
        refuse(name.text(), name.line());
    for (std::size_t index = 0; index < name.children.size(); ++index) {
        const Field& part = whole.type->record->fields[index];
        bindLocal(name.children[index], types_.referenceTo(part.type), field(whole, part.type, part.offset));
    }
}

void Compiler::initializeGlobal(const Symbol& global) {
    const int done = out_.newLabel();
    if (global.guard != 0) {
        const Operand guard = inMemory(types_.bool_, out_.constant({global.guard}));
        out_.jumpIf(true, load(guard).slot, done);
        store(guard, known(types_.bool_, {1}));
    }
    Scope* const own = std::exchange(scope_, global.scope);
    out_.origin = global.node;
    out_.openRegion();
    initializeFrom(inMemory(global.type, out_.constant(global.value)), global.initializer);
    out_.closeRegion();
    scope_ = own;
    out_.place(done);
}

Operand Compiler::operandOf(Symbol& symbol) {
    if (symbol.kind == Symbol::Kind::Constant) return known(symbol.type, symbol.value);
    if (symbol.kind == Symbol::Kind::Field) {
        const Operand object = self(unit_.complete(symbol.scope->record->type));
        return field(object, symbol.type, symbol.value.whole());
    }
    if (symbol.kind == Symbol::Kind::Global) {
        if (symbol.guard != 0 && function_ != nullptr && !std::exchange(symbol.isBeingMade, true)) {
            initializeGlobal(symbol);
            symbol.isBeingMade = false;
        }
        return field(inMemory(types_.void_, out_.constant(symbol.value)), symbol.type, 0);
    }
    if (function_ != nullptr && (symbol.owner != function_ || symbol.slot < 0)) fail("syntax", {symbol.name});
    Operand operand{symbol.type->referent(), symbol.isInMemory ? Operand::Place::Memory : Operand::Place::Variable,
                    symbol.slot};
    operand.variable = &symbol;
    operand.mayBeUnset = symbol.mayBeUnset;
    return operand;
}

}  // namespace pixelstep::code::cpp
