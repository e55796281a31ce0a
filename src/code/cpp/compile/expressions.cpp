// Expressions that are neither operators on values nor calls.

#include <algorithm>
#include <utility>

#include "code/cpp/compile/compiler.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {

Operand Compiler::expression(const Node& node) {
    static const std::map<std::string_view, Operand (Compiler::*)(const Node&)> handlers{
        {"identifier", &Compiler::name},
        {"qualified_identifier", &Compiler::name},
        {"template_function", &Compiler::name},
        {"number_literal", &Compiler::number},
        {"char_literal", &Compiler::character},
        {"string_literal", &Compiler::text},
        {"concatenated_string", &Compiler::text},
        {"parenthesized_expression", &Compiler::parenthesized},
        {"comma_expression", &Compiler::comma},
        {"initializer_list", &Compiler::list},
        {"field_expression", &Compiler::member},
        {"subscript_expression", &Compiler::subscript},
        {"conditional_expression", &Compiler::conditional},
        {"cast_expression", &Compiler::castExpression},
        {"compound_literal_expression", &Compiler::compoundLiteral},
        {"sizeof_expression", &Compiler::sizeOfExpression},
        {"new_expression", &Compiler::newExpression},
        {"delete_expression", &Compiler::deleteExpression},
        {"lambda_expression", &Compiler::lambda},
        {"binary_expression", &Compiler::binaryExpression},
        {"unary_expression", &Compiler::unaryExpression},
        {"pointer_expression", &Compiler::pointerExpression},
        {"update_expression", &Compiler::updateExpression},
        {"assignment_expression", &Compiler::assignment},
        {"call_expression", &Compiler::callExpression},
    };
    const Unit::Deeper deeper(unit_);
    const auto handler = handlers.find(node.kind);
    if (handler == handlers.end()) refuse(excerpt(node.text()), node.line());
    const Node* const outer = std::exchange(out_.origin, &node);
    Operand result = (this->*handler->second)(node);
    out_.origin = outer;
    // Only what names a place is shown by its value; `load` notes it.
    if (node.is("identifier", "qualified_identifier", "field_expression", "subscript_expression", "pointer_expression",
                "call_expression"))
        result.node = &node;
    return result;
}

Operand Compiler::name(const Node& node) {
    Symbol* symbol = unit_.find(*scope_, node, Unit::Want::Value);
    if (node.first->is("this") && !unit_.isC) {
        const Operand object = self(nullptr);
        return {types_.pointerTo(object.type), Operand::Place::Value, address(object)};
    }
    if (symbol == nullptr) throw Problem{"unsupported.name", {node.text()}, node.line(), Problem::Blame::Unsupported};
    if (symbol->kind >= Symbol::Kind::Type) fail("syntax", {node.text()}, node.line());
    if (symbol->kind == Symbol::Kind::Functions) {
        Operand set{types_.overloads};
        set.functions = unit_.functionsOf(*symbol);
        return set;
    }
    Operand result = operandOf(*symbol);
    if (result.constant && !symbol->scope->isLibrary && symbol->type->enumerators == nullptr) noteValue(&node, result);
    return result;
}

Operand Compiler::parenthesized(const Node& node) {
    return expression(node.child(0));
}

Operand Compiler::comma(const Node& node) {
    expression(node["left"]);
    return expression(node["right"]);
}

Operand Compiler::list(const Node& node) {
    Operand result{types_.list};
    for (const Node& child : node.children) {
        const bool isDesignated = child.is("initializer_pair");
        if (isDesignated && (child.children.size() != 2 || !child.child(0).is("field_designator")))
            refuse(child.text(), child.line());
        result.items.push_back(expression(isDesignated ? child["value"] : child));
        if (isDesignated) result.items.back().designator = child.child(0).last->text;
    }
    return result;
}

Operand Compiler::field(const Operand& object, const Type* type, std::int64_t offset) {
    Operand part = inMemory(type, object.slot, object.offset + offset);
    if (!type->isReference()) return part;
    part.type = types_.pointerTo(type->element);
    return inMemory(type->element, load(part).slot);
}

// What stands before "." or "->".
Operand Compiler::objectOf(const Node& access) {
    Operand object = expression(access["argument"]);
    if (!access.says("->")) return object;
    for (int steps = 0; object.type->isClass() && steps < limits::nesting; ++steps)
        object = callMethod(object, "operator->");
    return dereference(object);
}

Operand Compiler::member(const Node& node) {
    const Operand object = objectOf(node);
    const std::string wanted = plainName(node["field"]);
    Symbol* symbol = object.type->isClass()
                         ? unit_.findMember(*unit_.complete(object.type)->record->scope, wanted, Unit::Want::Value)
                         : nullptr;
    if (symbol == nullptr || symbol->kind >= Symbol::Kind::Functions) {
        throw Problem{"unsupported.member", {wanted, object.type->name}, node.line(), Problem::Blame::Unsupported};
    }
    return symbol->kind == Symbol::Kind::Field ? field(object, symbol->type, symbol->value.whole())
                                               : operandOf(*symbol);
}

Operand Compiler::subscript(const Node& node) {
    const Operand array = expression(node["argument"]);
    const Operand index = expression(node["indices"].child(0));
    if (array.type->isClass()) return callMethod(array, "operator[]", {index});
    const Operand count = convert(index, types_.long_);
    const Type* type = array.type;
    // `&a[n]` is the end of the array, and reads nothing.
    const bool onlyPoints = node.first[-1].is("&") && !node.last[1].is("[", ".", "->");
    if (type->isArray() && !onlyPoints && (type->count >= 0 || type->bytesSlot >= 0)) {
        out_.emit(Op::CheckIndex, count.slot,
                  type->count >= 0 ? out_.constant(Slot::whole(type->count))
                                   : arithmetic("/", sizeOf(type), sizeOf(type->element)).slot);
    }
    const Operand pointer = load(array);
    if (!pointer.type->isPointer()) mismatch(array, types_.pointerTo(array.type));
    return dereference(advanced(pointer, count));
}

// The type is known only after both branches, so the first is converted after the second.
Operand Compiler::conditional(const Node& node) {
    const Operand truth = convert(expression(node["condition"]), types_.bool_);
    const int otherwise = out_.newLabel();
    const int finishFirst = out_.newLabel();
    const int end = out_.newLabel();
    out_.jumpIf(false, truth.slot, otherwise);
    const Operand first = expression(node["consequence"]);
    out_.jump(finishFirst);
    out_.place(otherwise);
    const Operand second = expression(node["alternative"]);

    const bool isPlace =
        first.type == second.type && first.place == Operand::Place::Memory && second.place == first.place;
    const Type* a = types_.decayed(overloads_.deducedType(first));
    const Type* b = types_.decayed(overloads_.deducedType(second));
    const bool prefersSecond =
        (b->isClass() && !a->isClass()) || (b->isPointer() && !a->isPointer() && !a->isClass()) || b->isVoid();
    const Type* type = isPlace                                            ? first.type
                       : a != b && a->isArithmetic() && b->isArithmetic() ? types_.common(a, b)
                       : prefersSecond                                    ? b
                                                                          : a;
    Operand result{type, isPlace || type->isClass() ? Operand::Place::Memory : Operand::Place::Value, out_.temporary()};
    if (!isPlace && first.type == second.type && first.isLvalue() && second.isLvalue()) result.items = {first, second};
    result.isTemporary = !isPlace || first.isTemporary || second.isTemporary;
    const auto finish = [&](const Operand& branch) -> std::optional<Slot> {
        if (type->isVoid()) return std::nullopt;
        const Operand value = isPlace ? branch : convert(branch, type);
        out_.emit(Op::Move, result.slot, result.place == Operand::Place::Memory ? address(value) : value.slot);
        return value.constant;
    };
    const std::optional<Slot> ofSecond = finish(second);
    out_.jump(end);
    out_.place(finishFirst);
    const std::optional<Slot> ofFirst = finish(first);
    out_.place(end);
    if (truth.constant) result.constant = truth.constant->bits != 0 ? ofFirst : ofSecond;
    return result;
}

Operand Compiler::castExpression(const Node& node) {
    return cast(expression(node["value"]), unit_.typeOf(node["type"], *scope_));
}

// Point{1, 2} and (Point){1, 2}
Operand Compiler::compoundLiteral(const Node& node) {
    Operand result =
        convert(expression(node["value"]), completedBy(unit_.typeOf(node["type"], *scope_), &node["value"]));
    result.isTemporary = result.isTemporary && !unit_.isC;
    return result;
}

Operand Compiler::sizeOf(const Type* type) {
    type = unit_.complete(type->referent());
    return type->bytesSlot >= 0 ? Operand{types_.size_, Operand::Place::Value, type->bytesSlot}
                                : known(types_.size_, Slot::whole(type->size()));
}

// The parser cannot tell `sizeof(Point)` from `sizeof(count)`.
Operand Compiler::sizeOfExpression(const Node& node) {
    const Node* subject = &node.child(0);
    while (subject->is("parenthesized_expression")) subject = &subject->child(0);
    const bool isName =
        subject->is("identifier", "qualified_identifier", "template_function") || subject->first == subject->last;
    const Symbol* symbol = !isName                          ? nullptr
                           : subject->is("type_descriptor") ? unit_.find(*scope_, subject->text(), Unit::Want::Value)
                                                            : unit_.find(*scope_, *subject, Unit::Want::Value);
    if (symbol != nullptr && symbol->kind < Symbol::Kind::Functions) return sizeOf(symbol->type);
    if (subject->is("type_descriptor") || symbol != nullptr) return sizeOf(unit_.typeOf(*subject, *scope_));
    const Type* type = typeOf(*subject);
    return sizeOf(unit_.isC && subject->is("char_literal") ? types_.int_ : type);
}

// "new" placement? type "*"* ("[" length "]")* arguments?
Operand Compiler::newExpression(const Node& node) {
    const Type* type = unit_.typeOf(node["type"], *scope_);
    for (const Token* token = node["type"].last + 1; token->is("*"); ++token) type = types_.pointerTo(type);
    std::vector<const Node*> lengths;
    for (const Node* part = node.find("declarator"); part != nullptr; part = part->ofKind("new_declarator"))
        lengths.push_back(&(*part)["length"]);
    for (std::size_t rank = lengths.size(); rank-- > 1;) type = types_.arrayOf(type, constant(*lengths[rank]));

    const Type* whole = lengths.empty() ? unit_.complete(type) : variableArray(type, *lengths[0]);
    const Node* placement = node.find("placement");
    const Operand pointer =
        copied(load(placement != nullptr ? expression(placement->child(0)) : callLibrary("malloc", {sizeOf(whole)})));
    if (!pointer.type->isPointer()) refuse(node.text());
    initializeFrom(inMemory(whole, pointer.slot), node.find("arguments"));
    return {types_.pointerTo(type), Operand::Place::Value, pointer.slot};
}

Operand Compiler::deleteExpression(const Node& node) {
    const Operand pointer = copied(load(expression(node.child(0))));
    const Operand object = dereference(pointer);
    const Type* element = unit_.complete(object.type)->innermost();
    if (element->isClass() && element->record->needsDestruction) {
        const int done = out_.newLabel();
        out_.jumpIf(false, pointer.slot, done);
        if (node.says("[")) {
            invoke(unit_.special(element, Function::Role::DestroyElements), &object, {});
        } else {
            destroy(object, true);
        }
        out_.place(done);
    }
    return callLibrary("free", {pointer});
}

}  // namespace pixelstep::code::cpp
