// Reading and writing operands, and turning them into other types.

#include <utility>

#include "code/cpp/compile/compiler.hpp"

namespace pixelstep::code::cpp {

void Compiler::mismatch(const Operand& operand, const Type* type) {
    throw Problem{"unsupported.conversion", {operand.type->name, type->name}, 0, Problem::Blame::Unsupported};
}

Operand Compiler::load(Operand operand) {
    if (!operand.functions.empty()) return functionPointer(operand, overloads_.deducedType(operand));
    if (operand.type->isArray()) return {types_.decayed(operand.type), Operand::Place::Value, address(operand)};
    if (!operand.type->isScalar()) return operand;

    const Node* const outer = out_.origin;
    if (operand.node != nullptr) out_.origin = operand.node;
    Operand value{operand.type, Operand::Place::Value, operand.slot, 0, operand.constant};
    if (operand.place == Operand::Place::Memory) {
        value.slot = out_.temporary();
        out_.emit(Op::Load, value.slot, operand.slot, 0, operand.offset, operand.type->scalar);
    } else if (operand.mayBeUnset) {
        out_.emit(Op::CheckSet, operand.slot);
    }
    // `v.size()` says more as its value, and `sqrt(2.0)` as its arguments.
    const bool isGetter =
        operand.node != nullptr && operand.node->is("call_expression") && (*operand.node)["arguments"].children.empty();
    if (operand.place != Operand::Place::Value || isGetter) noteValue(operand.node, value);
    out_.origin = outer;
    return value;
}

Operand Compiler::copied(const Operand& value) {
    if (!value.type->isScalar()) mismatch(value, types_.int_);
    const int slot = out_.temporary();
    out_.emit(Op::Move, slot, value.slot);
    return {value.type, Operand::Place::Value, slot};
}

void Compiler::store(const Operand& target, const Operand& value) {
    if (target.place == Operand::Place::Value && target.isLvalue()) return static_cast<void>(address(target));
    if (target.place == Operand::Place::Value || !target.type->isScalar())
        fail("syntax.not-assignable", {target.node != nullptr ? target.node->text() : target.type->name});
    const Node* const outer = out_.origin;
    if (target.node != nullptr) out_.origin = target.node;
    if (target.place == Operand::Place::Variable) {
        out_.moveInto(target.slot, value.slot);
    } else {
        out_.emit(Op::Store, value.slot, target.slot, 0, target.offset, target.type->scalar);
    }
    out_.origin = outer;
}

int Compiler::address(const Operand& operand) {
    if (operand.place == Operand::Place::Variable && operand.variable != nullptr) {
        addressed_.insert(operand.variable->node);
        return operand.slot;
    }
    if (operand.place == Operand::Place::Value && operand.isLvalue()) {
        // Once they are in memory, the choice is between their addresses.
        for (const Operand& choice : operand.items) address(choice);
        return operand.slot;
    }
    if (operand.place != Operand::Place::Memory) {
        const Operand room = temporary(operand.type);
        store(room, load(operand));
        return room.slot;
    }
    if (operand.offset == 0) return operand.slot;
    const int slot = out_.temporary();
    out_.emit(Op::AddUnsigned, slot, operand.slot, out_.constant(Slot::whole(operand.offset)));
    return slot;
}

Operand Compiler::convert(const Operand& operand, const Type* type) {
    const Unit::Deeper deeper(unit_);
    if (type->isClass() || type->isArray()) {
        if (operand.type == type && operand.madeAt >= 0) return operand;
        Operand object = temporary(type);
        initialize(object, operand);
        adopt(object);
        return object;
    }
    if (!type->isScalar()) mismatch(operand, type);
    if (operand.isList() && operand.items.size() <= 1)
        return operand.items.empty() ? known(type, {}) : convert(operand.items[0], type);
    if (type->isPointer() &&
        (!operand.functions.empty() || (operand.type->isClass() && operand.type->record->isClosure)))
        return functionPointer(operand, type);
    if (operand.type->isClass()) {
        Function* conversion = overloads_.conversionOperator(operand, type).function;
        if (conversion == nullptr) mismatch(operand, type);
        return convert(invoke(*conversion, &operand, {}), type);
    }
    if (overloads_.cost(operand, type) >= Overloads::Impossible) mismatch(operand, type);
    return convertScalar(load(operand), type);
}

Operand Compiler::convertScalar(Operand value, const Type* type) {
    const Type* from = value.type;
    if (!from->isScalar() || (from->isReal() && !type->isArithmetic()) || (type->isReal() && from->isPointer()))
        mismatch(value, type);
    const auto by = [&](Op op) { return compute(op, type, type->scalar, value, value); };
    if (from == type) return value;
    if (type->kind == Type::Kind::Bool)
        return compute(from->isReal() ? Op::UnequalReal : Op::Unequal, type, Scalar::I64, value, known(from, {}));
    if (type->isReal() && !from->isReal()) return by(from->isSigned ? Op::FromSigned : Op::FromUnsigned);
    if (type == types_.float_) return by(Op::FromReal);
    if (from->isReal() && !type->isReal()) {
        if (narrates()) out_.emit(Op::NoteTruncation, value.slot);
        return by(type->isSigned ? Op::ToSigned : Op::ToUnsigned);
    }
    const bool holdsAll = type->size() == 8 || from->scalar == type->scalar ||
                          (from->size() < type->size() && (type->isSigned || !from->isSigned));
    if (!holdsAll) return by(Op::Narrow);
    value.type = type;
    return value;
}

// Of an overloaded name, the function whose parameters are the pointer's.
Operand Compiler::functionPointer(const Operand& operand, const Type* type) {
    const bool isLambda = operand.functions.empty();
    const std::vector<Function*> candidates = isLambda ? unit_.methods(operand.type, "operator()") : operand.functions;
    if (candidates[0]->problem) throw Problem(*candidates[0]->problem);
    Operands sample;
    for (const Type* parameter : type->element->parameters) sample.push_back(inMemory(parameter->referent(), 0));
    Function* function = overloads_.choose(candidates, sample).function;
    if (function == nullptr) function = candidates[0];
    if (function->isGeneric || (isLambda ? !operand.type->record->fields.empty() : function->owner != nullptr))
        mismatch(operand, type);
    if (isLambda) {
        function = &unit_.newFunction(*function);
        function->owner = nullptr;
        function->isCompiled = function->isBeingCompiled = false;
    }
    return known(type, {unit_.addressOf(*function)});
}

Operand Compiler::cast(const Operand& operand, const Type* type) {
    if (type->isVoid()) return {type};
    if (type->isClass()) return made(type, {operand});
    if (type->isReference()) {
        const bool reinterprets = operand.isLvalue() && type->binds != Type::Binds::Anything;
        Operand result = inMemory(type->element, reinterprets ? address(operand) : bind(operand, type));
        result.isTemporary = type->binds == Type::Binds::Rvalue;
        return result;
    }
    if (operand.type->isClass() || operand.isList() || !operand.functions.empty() || !type->isScalar())
        return convert(operand, type);
    return convertScalar(load(operand), type);
}

int Compiler::bind(const Operand& operand, const Type* reference) {
    const Type* target = reference->element;
    if (operand.type->isClass()) unit_.membersOf(operand.type);
    const bool isSame = derivation(operand.type, target) >= 0 || (target->isArray() && operand.type->isArray());
    if (isSame) return address(operand);
    if (reference->binds == Type::Binds::Lvalue) mismatch(operand, reference);
    return address(convert(operand, target));
}

}  // namespace pixelstep::code::cpp
