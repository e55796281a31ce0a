// From specifiers and declarators to types.

#include <algorithm>

#include "code/cpp/compile/compiler.hpp"

namespace pixelstep::code::cpp {

const Type* Unit::typeNamed(const Node& name, Scope& scope) {
    Symbol* symbol = find(scope, name, Want::Type);
    if (symbol == nullptr || symbol->kind == Symbol::Kind::Namespace) return nullptr;
    const Node* last = &name;
    while (last->is("qualified_identifier")) last = &(*last)["name"];
    const Node* arguments = last->find("arguments");
    if (arguments == nullptr) return symbol->type;
    // Within a template, its bare name is the instance, and with arguments it is the template again.
    if (symbol->kind == Symbol::Kind::Type && symbol->type->isClass()) symbol = symbol->type->record->pattern;
    return symbol == nullptr || symbol->kind != Symbol::Kind::Template
               ? nullptr
               : instantiate(*symbol, templateArguments(*arguments, scope));
}

const Type* Unit::typeOf(const Node& specifier, Scope& scope) {
    const Deeper deeper(*this);
    if (specifier.is("type_descriptor")) return declared(specifier, specifier.find("declarator"), scope).type;
    if (specifier.is("sized_type_specifier")) return sizedType(specifier);
    if (specifier.is("struct_specifier", "class_specifier", "union_specifier")) return recordType(specifier, scope);
    if (specifier.is("enum_specifier")) return enumType(specifier, scope);
    if (specifier.is("placeholder_type_specifier")) return types.auto_;
    if (specifier.is("dependent_type")) return typeOf(specifier.child(0), scope);
    if (specifier.is("decltype")) return Compiler(*this, scope).typeOf(specifier.child(0));
    const Type* type = typeNamed(specifier, scope);
    if (type == nullptr)
        throw Problem{"unsupported.name", {specifier.text()}, specifier.line(), Problem::Blame::Unsupported};
    return type;
}

const Type* Unit::sizedType(const Node& specifier) {
    const auto count = [&](const char* word) {
        return std::count_if(specifier.first, specifier.last + 1, [&](const Token& token) { return token.is(word); });
    };
    if (count("double") > 0) refuse("long double", specifier.line());
    const std::string sign = count("unsigned") > 0 ? "unsigned " : "";
    if (count("char") > 0) return types.builtIn((sign.empty() ? "signed " : sign) + "char");
    if (count("short") > 0) return types.builtIn(sign + "short");
    if (count("long") > 0) return types.builtIn(sign + (count("long") > 1 ? "long long" : "long"));
    return sign.empty() ? types.int_ : types.unsigned_;
}

const Type* Unit::recordType(const Node& specifier, Scope& scope) {
    const Node* name = specifier.find("name");
    if (specifier.find("body") == nullptr) {
        if (name == nullptr) fail("syntax", {specifier.text()}, specifier.line());
        const Symbol* known = find(scope, *name, Want::Type);
        // A student's own `struct stack;` is not the library's.
        const bool isAnnouncement = &scope == global_ && known != nullptr && known->scope->isLibrary;
        if (known != nullptr && known->kind == Symbol::Kind::Type && !isAnnouncement) return known->type;
        Scope& home = scope.isLibrary ? library() : *global_;
        return add(home, {Symbol::Kind::Type, name->text(), newRecord(name->text(), nullptr, home).type}).type;
    }

    const Type*& made = madeAt(specifier, scope);
    if (made != nullptr) return made;
    const auto announced = name == nullptr ? scope.types.end() : scope.types.find(name->text());
    const Type* earlier = announced == scope.types.end() ? nullptr : announced->second->type;
    if (earlier != nullptr && earlier->isClass() && earlier->record->definition == nullptr &&
        earlier->record->state == Record::State::Named) {
        earlier->record->definition = &specifier;
        return made = earlier;
    }
    made = newRecord(name == nullptr ? "" : name->text(), &specifier, scope).type;
    if (name != nullptr) add(scope, {Symbol::Kind::Type, name->text(), made});
    return made;
}

const Type* Unit::enumType(const Node& specifier, Scope& scope) {
    const Node* name = specifier.find("name");
    const Node* body = specifier.find("body");
    if (body == nullptr)
        return name != nullptr && typeNamed(*name, scope) != nullptr ? typeNamed(*name, scope) : types.int_;
    const Type*& made = madeAt(specifier, scope);
    if (made != nullptr) return made;

    Type type = specifier.find("base") != nullptr ? *typeOf(specifier["base"], scope) : *types.int_;
    if (!type.isWhole()) fail("syntax", {type.name}, specifier.line());
    type.name = name == nullptr ? "enum" : name->text();
    type.enumerators = &newScope(&scope);
    made = types.add(type);
    if (name != nullptr) add(scope, {Symbol::Kind::Type, type.name, made});

    // Each counts on from the last that was given a value.
    const Node* start = nullptr;
    std::int64_t distance = 0;
    for (const Node& enumerator : body->children) {
        if (!enumerator.is("enumerator")) continue;
        if (enumerator.find("value") != nullptr) {
            start = &enumerator["value"];
            distance = 0;
        }
        Symbol& constant =
            add(*type.enumerators,
                {Symbol::Kind::Constant, enumerator["name"].text(), made, [this, start, distance](Symbol& symbol) {
                     symbol.value = {static_cast<std::uint64_t>(
                                         start == nullptr ? 0 : Compiler(*this, *symbol.scope).constant(*start)) +
                                     distance};
                 }});
        ++distance;
        if (!specifier.says("class") && !specifier.says("struct")) scope.values[constant.name] = &constant;
    }
    return made;
}

const Type* Unit::functionType(Declared& declared, const Node& declarator, Scope& scope) {
    declared.parameters.clear();
    const Node* list = declarator.find("parameters");
    declared.isVariadic = list != nullptr && list->says("...");
    std::vector<const Type*> parameterTypes;
    for (const Node& node : list == nullptr ? std::span<const Node>() : list->children) {
        if (node.is("variadic_parameter_declaration")) refuse(node.text(), node.line());
        const Declared parameter =
            this->declared(node, node.find("declarator"), scope, [&](const Type* element, const Node& length) {
                if (element->isArray() && element->count < 0) refuse(node.text(), length.line());
                return types.arrayOf(element, -1);
            });
        if (parameter.type->isVoid()) continue;
        parameterTypes.push_back(types.decayed(parameter.type));
        declared.parameters.push_back({parameter.name == nullptr ? "" : parameter.name->text(), parameterTypes.back(),
                                       &node, node.find("default_value")});
    }
    const Node* trailing = declarator.ofKind("trailing_return_type");
    const bool isStated = trailing != nullptr && trailing->child(0)["type"].kind != "decltype";
    return types.function(isStated ? typeOf(trailing->child(0), scope) : declared.type, parameterTypes);
}

// A declarator is read from the outside in: in `*rows[3]` the pointer comes first, and then the array of them.
Declared Unit::declared(const Node& declaration, const Node* declarator, Scope& scope,
                        const VariableArray& variableArray) {
    const Node* specifier = declaration.find("type");
    Declared result{specifier != nullptr                  ? typeOf(*specifier, scope)
                    : declaration.is("lambda_expression") ? types.auto_
                                                          : types.void_,
                    nameIn(declarator)};
    bool isConst = declaration.says("const");
    for (const Node* node = declarator; node != nullptr && node != result.name;) {
        const Node* inner = node->find("declarator");
        if (node->kind.ends_with("pointer_declarator")) {
            result.type = types.pointerTo(result.type);
            isConst = node->says("const");
        } else if (node->kind.ends_with("reference_declarator")) {
            const bool forwards = result.type->kind == Type::Kind::Placeholder ||
                                  (specifier != nullptr && specifier->is("type_identifier") &&
                                   declaration.is("parameter_declaration") && !result.type->isClass());
            const Type::Binds binds = node->says("&&") && !forwards ? Type::Binds::Rvalue
                                      : isConst || node->says("&&") ? Type::Binds::Anything
                                                                    : Type::Binds::Lvalue;
            result.type = types.referenceTo(result.type, binds);
        } else if (node->kind.ends_with("array_declarator")) {
            result.type = arrayType(result.type, node->find("size"), scope, variableArray);
        } else if (node->kind.ends_with("function_declarator")) {
            result.type = functionType(result, *node, scope);
        }
        const bool wrapsOne =
            node->kind.ends_with("reference_declarator") || node->kind.ends_with("parenthesized_declarator");
        node = wrapsOne && !node->children.empty() ? &node->children.back() : inner;
    }
    return result;
}

const Type* Unit::arrayType(const Type* element, const Node* length, Scope& scope, const VariableArray& variableArray) {
    if (length == nullptr) return types.arrayOf(element, -1);
    std::optional<std::int64_t> count;
    try {
        count = Compiler(*this, scope).constant(*length);
    } catch (const Problem&) {
        if (!variableArray) throw;
    }
    if (variableArray && (!count || element->bytesSlot >= 0)) return variableArray(element, *length);
    if (*count < 0) fail("bounds.length", {length->text(), std::to_string(*count)}, length->line());
    return types.arrayOf(element, *count);
}

}  // namespace pixelstep::code::cpp
