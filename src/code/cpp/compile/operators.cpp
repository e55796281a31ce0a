// Operators on values.

#include "code/cpp/compile/compiler.hpp"
#include "code/cpp/machine/arithmetic.hpp"

namespace pixelstep::code::cpp {
namespace {

struct Operation {
    Op onSigned;
    Op onUnsigned;
    Op onReal;  ///< `Op::Nothing` if C has none.
    bool compares = false;
    bool swaps = false;
};

const Operation* operationFor(std::string_view sign) {
    static const std::map<std::string_view, Operation> operations{
        {"+", {Op::Add, Op::AddUnsigned, Op::AddReal}},
        {"-", {Op::Subtract, Op::SubtractUnsigned, Op::SubtractReal}},
        {"*", {Op::Multiply, Op::MultiplyUnsigned, Op::MultiplyReal}},
        {"/", {Op::Divide, Op::DivideUnsigned, Op::DivideReal}},
        {"%", {Op::Remainder, Op::RemainderUnsigned, Op::Nothing}},
        {"<<", {Op::ShiftLeft, Op::ShiftLeft, Op::Nothing}},
        {">>", {Op::ShiftRight, Op::ShiftRightUnsigned, Op::Nothing}},
        {"&", {Op::And, Op::And, Op::Nothing}},
        {"|", {Op::Or, Op::Or, Op::Nothing}},
        {"^", {Op::Xor, Op::Xor, Op::Nothing}},
        {"xor", {Op::Xor, Op::Xor, Op::Nothing}},
        {"==", {Op::Equal, Op::Equal, Op::EqualReal, true}},
        {"!=", {Op::Unequal, Op::Unequal, Op::UnequalReal, true}},
        {"<", {Op::Less, Op::LessUnsigned, Op::LessReal, true}},
        {"<=", {Op::LessOrEqual, Op::LessOrEqualUnsigned, Op::LessOrEqualReal, true}},
        {">", {Op::Less, Op::LessUnsigned, Op::LessReal, true, true}},
        {">=", {Op::LessOrEqual, Op::LessOrEqualUnsigned, Op::LessOrEqualReal, true, true}},
    };
    const auto found = operations.find(sign);
    return found == operations.end() ? nullptr : &found->second;
}

[[noreturn]] void noOperator(std::string_view sign, const Operand& left, const Operand& right) {
    throw Problem{
        "unsupported.operator", {std::string(sign), left.type->name, right.type->name}, 0, Problem::Blame::Unsupported};
}

bool hasOverloads(const Operand& operand) {
    return operand.type->isClass() || (operand.type->enumerators != nullptr && !operand.type->enumerators->isLibrary);
}

}  // namespace

Operand Compiler::compute(Op op, const Type* type, Scalar scalar, const Operand& left, const Operand& right) {
    try {
        if (left.constant && right.constant)
            return known(type, cpp::compute(op, scalar, *left.constant, *right.constant));
    } catch (const Fault&) {
        // It is a fault only if it is reached.
    }
    const int result = out_.temporary();
    out_.emit(op, result, left.slot, right.slot, 0, scalar);
    return {type, Operand::Place::Value, result};
}

Operand Compiler::binaryExpression(const Node& node) {
    const std::string_view sign = node.words.at(0);
    if (sign == "&&" || sign == "and" || sign == "||" || sign == "or")
        return logical(node, sign == "&&" || sign == "and");
    const Operand left = expression(node["left"]);
    return binary(sign, left, expression(node["right"]));
}

Operand Compiler::logical(const Node& node, bool isAnd) {
    const int end = out_.newLabel();
    const Operand left = convert(expression(node["left"]), types_.bool_);
    Operand result = copied(left);
    out_.jumpIf(!isAnd, result.slot, end);
    const Operand right = convert(expression(node["right"]), types_.bool_);
    out_.emit(Op::Move, result.slot, right.slot);
    out_.place(end);
    if (left.constant) result.constant = (left.constant->bits != 0) == isAnd ? right.constant : left.constant;
    return result;
}

Operand Compiler::binary(std::string_view sign, const Operand& left, const Operand& right) {
    if (hasOverloads(left) || hasOverloads(right)) {
        if (std::optional<Operand> result = callOperator(sign, {left, right})) return *result;
    }
    const auto plain = [&](const Operand& operand) {
        if (!operand.type->isClass()) return load(operand);
        const std::vector<Function*> conversions = unit_.methods(operand.type, "operator cast");
        if (conversions.empty() || conversions[0]->problem) noOperator(sign, left, right);
        return load(invoke(*conversions[0], &operand, {}));
    };
    const Operand a = plain(left);
    const Operand b = plain(right);
    return a.type->isPointer() || b.type->isPointer() ? pointerArithmetic(sign, a, b) : arithmetic(sign, a, b);
}

Operand Compiler::arithmetic(std::string_view sign, Operand left, Operand right) {
    const Operation* operation = operationFor(sign);
    if (left.type == types_.null) left.type = types_.long_;
    if (right.type == types_.null) right.type = types_.long_;
    if (operation == nullptr || !left.type->isArithmetic() || !right.type->isArithmetic())
        noOperator(sign, left, right);
    if (operation->onReal == Op::Nothing && (left.type->isReal() || right.type->isReal()))
        noOperator(sign, left, right);

    const bool isShift = sign == "<<" || sign == ">>";
    const Type* type = isShift ? types_.promoted(left.type) : types_.common(left.type, right.type);
    left = convertScalar(left, type);
    if (!isShift) right = convertScalar(right, type);
    const Op op = type->isReal() ? operation->onReal : type->isSigned ? operation->onSigned : operation->onUnsigned;
    if (narrates() && (op == Op::Divide || op == Op::DivideUnsigned))
        out_.emit(Op::NoteDivision, left.slot, right.slot);
    if (operation->swaps) std::swap(left, right);
    return compute(op, operation->compares ? types_.bool_ : type, type->scalar, left, right);
}

Operand Compiler::advanced(const Operand& pointer, const Operand& count) {
    const Operand size = sizeOf(pointer.type->element);
    const Operand steps = size.constant ? count : arithmetic("*", count, convertScalar(size, types_.long_));
    const int result = out_.temporary();
    out_.emit(Op::Offset, result, pointer.slot, steps.slot, size.constant ? static_cast<int>(size.constant->bits) : 1);
    return {pointer.type, Operand::Place::Value, result};
}

Operand Compiler::pointerArithmetic(std::string_view sign, const Operand& left, const Operand& right) {
    const auto asNumber = [&](Operand value, const Type* type) {
        if (!value.type->isScalar() || value.type->isReal()) noOperator(sign, left, right);
        value.type = type;
        return value;
    };
    const Operation* operation = operationFor(sign);
    if (operation != nullptr && operation->compares)
        return arithmetic(sign, asNumber(left, types_.size_), asNumber(right, types_.size_));
    if (sign == "+" && left.type->isWhole()) return advanced(right, left);
    if (sign == "+" && right.type->isWhole()) return advanced(left, right);
    if (sign != "-" || !left.type->isPointer()) noOperator(sign, left, right);
    const Operand difference =
        compute(Op::SubtractUnsigned, types_.long_, Scalar::I64,
                right.type->isPointer() ? left : known(types_.long_, {}), asNumber(right, types_.long_));
    if (!right.type->isPointer()) return advanced(left, difference);
    return compute(Op::Divide, types_.long_, Scalar::I64, difference, sizeOf(left.type->element));
}

Operand Compiler::unaryExpression(const Node& node) {
    const std::string_view sign = node.words.at(0);
    const Operand operand = expression(node["argument"]);
    if (hasOverloads(operand)) {
        if (std::optional<Operand> result = callOperator(sign, {operand})) return *result;
    }
    if (sign == "!" || sign == "not")
        return compute(Op::Equal, types_.bool_, Scalar::I64, convert(operand, types_.bool_), known(types_.bool_, {}));
    if (!operand.type->isArithmetic()) noOperator(sign, operand, operand);
    const Operand value = convert(operand, types_.promoted(operand.type));
    if (sign == "+") return copied(value);
    if (sign == "~") return arithmetic("^", value, known(types_.int_, Slot::whole(-1)));
    // Turning the sign's bit keeps -0.0 apart from 0.0.
    if (value.type->isReal())
        return compute(Op::Xor, value.type, Scalar::I64, value, known(types_.size_, Slot::real(-0.0)));
    return arithmetic("-", known(value.type, {}), value);
}

Operand Compiler::pointerExpression(const Node& node) {
    Operand operand = expression(node["argument"]);
    if (node.says("*")) return dereference(operand);
    if (!operand.functions.empty()) return operand;
    return {types_.pointerTo(operand.type), Operand::Place::Value, address(operand)};
}

Operand Compiler::dereference(const Operand& pointer) {
    if (pointer.type->isClass()) return callMethod(pointer, "operator*");
    const Operand value = load(pointer);
    if (!value.type->isPointer()) mismatch(pointer, types_.pointerTo(pointer.type));
    return value.type->element->kind == Type::Kind::Function ? value : inMemory(value.type->element, value.slot);
}

Operand Compiler::updateExpression(const Node& node) {
    Operand result =
        update(node.says("++") ? "++" : "--", expression(node["argument"]), node.first == node["argument"].first);
    if (result.type->isArithmetic() && narrates()) noteValue(&node, load(result));
    return result;
}

Operand Compiler::update(std::string_view sign, const Operand& target, bool isPostfix) {
    const Operand one = known(types_.int_, {1});
    if (hasOverloads(target)) {
        if (std::optional<Operand> result = callOperator(sign, isPostfix ? Operands{target, one} : Operands{target}))
            return *result;
    }
    const Operand before = isPostfix && target.place == Operand::Place::Variable ? copied(load(target)) : load(target);
    store(target, cast(binary(sign.substr(1), before, one), target.type));
    Operand after = target;
    after.node = nullptr;
    return isPostfix ? before : after;
}

// The right side comes first, as C++17 has it.
Operand Compiler::assignment(const Node& node) {
    const std::string_view sign = node.words.at(0);
    Operand source = expression(node["right"]);
    if (source.type->isScalar() && source.isLvalue() && hasEffects(node["left"])) source = copied(load(source));
    Operand target = expression(node["left"]);
    if (target.type->isClass() && sign == "=") {
        assignObject(target, source);
    } else if (target.type->isClass()) {
        const std::optional<Operand> result = callOperator(sign, {target, source});
        if (!result) noOperator(sign, target, source);
        return *result;
    } else if (sign == "=") {
        store(target, convert(source, target.type));
    } else {
        store(target, cast(binary(sign.substr(0, sign.size() - 1), target, source), target.type));
    }
    target.node = nullptr;
    target.mayBeUnset = false;
    return target;
}

void Compiler::assignObject(const Operand& target, const Operand& source) {
    const Type* type = unit_.complete(target.type);
    const bool isCopy = source.type->isClass() && derivation(unit_.membersOf(source.type).type, type) >= 0;
    if (type->record->scope->values.contains("operator=")) {
        const Overloads::Choice own = overloads_.choose(unit_.methods(type, "operator="), {&source, 1});
        if (own.function != nullptr && own.function->body() != nullptr && (!isCopy || own.cost < Overloads::ByUser)) {
            invoke(*own.function, &target, {&source, 1});
            return;
        }
    }
    const Operand value = isCopy ? source : convert(source, type);
    if (type->record->needsCopying) {
        invoke(unit_.special(type, Function::Role::Assign), &target, {&value, 1});
    } else {
        out_.emit(Op::Copy, address(target), address(value), sizeOf(type).slot);
    }
}

}  // namespace pixelstep::code::cpp
