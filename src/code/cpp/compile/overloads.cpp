#include "code/cpp/compile/overloads.hpp"

#include <algorithm>

namespace pixelstep::code::cpp {
namespace {

/// Decides between functions that fit equally well: no template before a narrow one, and the student's own first.
int tieBreak(const Function& function) {
    constexpr int yielding = 50'000;
    int cost = function.yields ? yielding : function.isLibrary ? 1 : 0;
    if (!function.isGeneric) return cost;
    for (const Function::Parameter& parameter : function.parameters) {
        if (parameter.type->referent()->kind == Type::Kind::Placeholder) cost += 2;
    }
    return cost + 2 + static_cast<int>(function.placeholders.size());
}

}  // namespace

bool isInitializerList(const Type* type) {
    return type->isClass() && type->record->pattern != nullptr && type->record->pattern->name == "initializer_list";
}

const Type* Overloads::deducedType(const Operand& operand) {
    if (operand.functions.empty() || operand.functions[0]->problem) return operand.type;
    Function& function = *operand.functions[0];
    if (Unit::hasAuto(function.returns) && !function.isGeneric && !function.isCompiled) unit_.compile(function);
    return unit_.types.pointerTo(unit_.types.function(function.returns, function.parameterTypes()));
}

Function* Overloads::instanceFor(Function& pattern, std::span<const Operand> arguments,
                                 const std::vector<const Type*>& templateArguments) {
    std::vector<const Type*> types;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        const Operand& argument = arguments[index];
        const Type* wanted = index < pattern.parameters.size() ? pattern.parameters[index].type : argument.type;
        const bool listsElements = argument.isList() && !argument.items.empty() && isInitializerList(wanted);
        types.push_back(listsElements ? unit_.instantiate(*wanted->record->pattern, {argument.items[0].type})
                                      : deducedType(argument));
    }
    return unit_.instantiate(pattern, templateArguments, types);
}

Overloads::Choice Overloads::choose(const std::vector<Function*>& candidates, std::span<const Operand> arguments,
                                    const std::vector<const Type*>& templateArguments, bool allowsUserConversion) {
    const Unit::Deeper deeper(unit_);
    Choice best;
    for (Function* candidate : candidates) {
        // In C, `void draw()` takes any arguments.
        const bool takesAny = unit_.isC && candidate->parameters.empty() && !candidate->isLibrary;
        if (candidate->problem || (!candidate->accepts(arguments.size()) && !takesAny)) continue;
        Choice choice{candidate, tieBreak(*candidate)};
        if (candidate->isGeneric) choice.function = instanceFor(*candidate, arguments, templateArguments);
        if (choice.function == nullptr) continue;
        const std::vector<Function::Parameter>& parameters = choice.function->parameters;
        for (std::size_t index = 0; index < arguments.size() && choice.cost < Impossible; ++index) {
            choice.cost += index < parameters.size()
                               ? cost(arguments[index], parameters[index].type, allowsUserConversion)
                               : Ellipsis;
        }
        if (choice.cost < best.cost) best = choice;
    }
    return best;
}

int Overloads::cost(const Operand& argument, const Type* parameter, bool allowsUserConversion) {
    const Unit::Deeper deeper(unit_);
    if (parameter->isReference()) return referenceCost(argument, parameter, allowsUserConversion);
    if (argument.isList()) return listCost(argument, parameter);
    if (argument.type->isClass()) {
        unit_.membersOf(argument.type);
        if (const int steps = derivation(argument.type, parameter); steps >= 0)
            return steps == 0 ? Exact : Conversion + steps;
    }
    if (!argument.type->isClass() && !parameter->isClass()) return scalarCost(argument, parameter);
    if (!allowsUserConversion) return Impossible;
    if (argument.type->isClass() && argument.type->record->isClosure && parameter->isPointer()) return ByUser;
    const int inner =
        std::min(conversionOperator(argument, parameter).cost, convertingConstructor(argument, parameter).cost);
    return inner >= Sloppy ? Impossible : ByUser + inner / 10;
}

int Overloads::referenceCost(const Operand& argument, const Type* parameter, bool allowsUserConversion) {
    const Type* target = parameter->element;
    if (argument.type->isClass()) unit_.membersOf(argument.type);
    const int steps = derivation(argument.type, target);
    const int direct = steps <= 0 ? Exact : Conversion + steps;
    if (steps >= 0 && argument.isLvalue()) return parameter->binds == Type::Binds::Rvalue ? int{Impossible} : direct;
    if (parameter->binds == Type::Binds::Lvalue) return steps >= 0 && target->isClass() ? Sloppy : Impossible;
    return (parameter->binds == Type::Binds::Rvalue ? 0 : 1) * (steps >= 0 ? 1 : 0) +
           cost(argument, target, allowsUserConversion);
}

int Overloads::listCost(const Operand& list, const Type* type) {
    const auto worst = [&](const Type* element) {
        int most = Exact;
        for (const Operand& item : list.items) most = std::max(most, cost(item, element));
        return most;
    };
    if (isInitializerList(type)) return worst(type->record->arguments[0]);
    if (type->isArray()) return Conversion;
    if (!type->isClass()) return list.items.size() > 1 ? Impossible : Conversion + worst(type);

    const std::vector<Function*> constructors = unit_.constructors(type);
    const bool isCopy = list.items.size() == 1 && derivation(list.items[0].type, type) >= 0;
    if (isCopy || listConstructor(list, type) != nullptr) return ByUser;
    if (!constructors.empty()) return choose(constructors, list.items).function != nullptr ? ByUser : Impossible;
    const std::vector<Field>& fields = unit_.complete(type)->record->fields;
    const bool hasAggregates =
        std::any_of(fields.begin(), fields.end(), [](const Field& field) { return !field.type->isScalar(); });
    return list.items.size() <= fields.size() || hasAggregates ? ByUser : Impossible;
}

int Overloads::scalarCost(const Operand& argument, const Type* type) {
    if (!argument.functions.empty())
        return type->kind == Type::Kind::Bool ? Conversion : type->isPointer() ? Exact : Impossible;
    const Type* from = unit_.types.decayed(argument.type);
    if (from == type) return Exact;
    if (!from->isScalar() || !type->isScalar()) return Impossible;
    if (type->isPointer()) {
        if (from->isPointer()) return pointerCost(from->element, type->element);
        return argument.isNull() ? Conversion : unit_.isC && from->isWhole() ? Sloppy : Impossible;
    }
    if (type->kind == Type::Kind::Bool) return Conversion + (from->isArithmetic() ? 0 : 50);
    // NULL is a number too, to old code.
    if (!from->isArithmetic())
        return from->kind == Type::Kind::Null || (unit_.isC && type->isWhole()) ? Sloppy : Impossible;
    if (type->enumerators != nullptr) return Sloppy;
    const bool isPromotion = from->isReal() ? type == unit_.types.double_ : unit_.types.promoted(from) == type;
    return isPromotion ? Promotion : Conversion;
}

int Overloads::pointerCost(const Type* from, const Type* to) const {
    if (to->isVoid()) return Conversion + 40;
    if (from->isClass()) unit_.membersOf(from);
    const int steps = derivation(from, to);
    return steps >= 0 ? Conversion + steps : Sloppy;
}

Overloads::Choice Overloads::convertingConstructor(const Operand& value, const Type* type) {
    if (!type->isClass()) return {};
    std::vector<Function*> constructors = unit_.constructors(type);
    std::erase_if(constructors, [](const Function* constructor) { return constructor->isExplicit; });
    return choose(constructors, {&value, 1}, {}, false);
}

Overloads::Choice Overloads::conversionOperator(const Operand& object, const Type* type) {
    Choice best;
    for (Function* method : unit_.methods(object.type, "operator cast")) {
        if (method->problem || (method->isExplicit && type->kind != Type::Kind::Bool)) continue;
        const int fit = cost({method->returns->referent()}, type, false);
        if (fit < best.cost) best = {method, fit};
    }
    return best;
}

Function* Overloads::listConstructor(const Operand& list, const Type* type) {
    if (list.items.empty()) return nullptr;
    for (Function* constructor : unit_.constructors(type)) {
        if (constructor->problem || constructor->parameters.size() != 1) continue;
        const Type* parameter = constructor->parameters[0].type->referent();
        if (isInitializerList(parameter) && listCost(list, parameter) < Sloppy) return constructor;
    }
    return nullptr;
}

}  // namespace pixelstep::code::cpp
