// Entering the declarations of a file, a namespace or a class, each to be worked out when it is first used.

#include <algorithm>

#include "code/cpp/compile/compiler.hpp"
#include "code/cpp/library/library.hpp"
#include "code/cpp/library/natives.hpp"

namespace pixelstep::code::cpp {
namespace {

bool isRecord(const Node& node) {
    return node.is("struct_specifier", "class_specifier", "union_specifier");
}

}  // namespace

void Unit::declare(const Node& node, Scope& scope, const Node* heading) {
    const Deeper deeper(*this);
    const auto declareAll = [&](const Node& list, Scope& in) {
        for (const Node& child : list.children) declare(child, in);
    };
    if (node.is("translation_unit", "declaration_list", "field_declaration_list", "ERROR"))
        return declareAll(node, scope);
    if (node.is("linkage_specification")) return declare(node["body"], scope);
    if (node.is("namespace_definition")) return declareNamespace(node, scope);
    if (node.is("using_declaration")) return declareUsing(node, scope);
    if (node.is("template_declaration")) return declare(node.children.back(), scope, &node["parameters"]);
    if (node.is("friend_declaration") && node.ofKind("function_definition") != nullptr) {
        const Node& definition = *node.ofKind("function_definition");
        Scope& visible = newScope(&scope);
        declareFunction(definition, definition["declarator"], visible, heading);
        for (const auto& [name, symbol] : visible.values) {
            Symbol*& outside = global_->values[name];
            if (outside == nullptr) outside = &add(*global_, {Symbol::Kind::Functions, name});
            outside->functions.push_back(symbol->functions[0]);
        }
    } else if (node.is("alias_declaration") && heading == nullptr) {
        add(scope, {Symbol::Kind::Type, node["name"].text(), nullptr,
                    [this, &node](Symbol& alias) { alias.type = typeOf(node["type"], *alias.scope); }});
    } else if (isRecord(node) && heading != nullptr) {
        if (node.find("body") == nullptr) return;
        Symbol& pattern = add(scope, {Symbol::Kind::Template, plainName(node["name"])});
        pattern.node = &node;
        pattern.initializer = heading;
        if (node["name"].is("template_type"))
            pattern.problem =
                Problem{"unsupported", {"template<> " + node["name"].text()}, node.line(), Problem::Blame::Unsupported};
    } else if (isRecord(node) || node.is("enum_specifier")) {
        typeOf(node, scope);
    } else if (node.is("declaration", "field_declaration", "function_definition", "type_definition")) {
        declareNames(node, scope, heading);
    }
}

void Unit::declareNamespace(const Node& node, Scope& scope) {
    const Node* name = node.find("name");
    Scope* inner = &scope;
    if (name != nullptr) {
        const auto known = scope.types.find(name->text());
        inner = known != scope.types.end() && known->second->kind == Symbol::Kind::Namespace ? known->second->scope
                                                                                             : &newScope(&scope);
        add(scope, {Symbol::Kind::Namespace, name->text()}).scope = inner;
    }
    declare(node["body"], *inner);
}

// The libraries are in sight anyway, and what is unknown is reported where it is used.
void Unit::declareUsing(const Node& node, Scope& scope) {
    if (node.children.empty()) return;
    Symbol* symbol = find(scope, node.children.back(), Want::Value);
    if (symbol == nullptr || symbol->scope->parent == nullptr) return;
    if (symbol->kind != Symbol::Kind::Namespace) {
        (symbol->kind >= Symbol::Kind::Type ? scope.types : scope.values).emplace(symbol->name, symbol);
    } else if (symbol->scope != &scope) {
        scope.used.push_back(symbol->scope);
    }
}

void Unit::declareNames(const Node& declaration, Scope& scope, const Node* heading) {
    const Node* specifier = declaration.find("type");
    if (specifier != nullptr && specifier->find("body") != nullptr) typeOf(*specifier, scope);
    for (const auto& [declarator, initializer] : declaratorsOf(declaration)) {
        const Node* name = nameIn(declarator);
        if (name == nullptr) continue;
        if (declaration.is("type_definition")) {
            // In `typedef struct edge edge;` the name is the class's already.
            const bool isOwnTag = specifier != nullptr && specifier->find("name") != nullptr && name == declarator &&
                                  (*specifier)["name"].text() == name->text();
            if (isOwnTag && (isRecord(*specifier) || specifier->is("enum_specifier"))) {
                typeOf(*specifier, scope);
                continue;
            }
            add(scope, {Symbol::Kind::Type, name->text(), nullptr,
                        [this, &declaration, declarator = declarator](Symbol& alias) {
                            alias.type = declared(declaration, declarator, *alias.scope).type;
                            if (alias.type->name.empty()) const_cast<Type*>(alias.type)->name = alias.name;
                        }});
        } else if (name->is("qualified_identifier") && scope.record == nullptr) {
            defineOutside(declaration, *name, scope, heading);
        } else if (declaresFunction(*declarator)) {
            declareFunction(declaration, *declarator, scope, heading);
        } else {
            declareVariable(declaration, *declarator, initializer, scope);
        }
    }
}

void Unit::defineOutside(const Node& declaration, const Node& qualified, Scope& scope, const Node* heading) {
    const Node* ownerName = qualified.find("scope");
    if (ownerName == nullptr) return;
    Symbol* owner = find(scope, *ownerName, Want::Type);
    if (owner != nullptr && owner->kind == Symbol::Kind::Template) {
        owner->outsideDefinitions.emplace_back(&declaration, heading);
        return;
    }
    if (owner == nullptr) {
        // One file out of a project: the class is declared elsewhere, and is most likely the window.
        Record& record = newRecord(plainName(*ownerName), nullptr, scope);
        record.base = find(library(), "__Window", Want::Type)->type;
        add(scope, {Symbol::Kind::Type, record.type->name, record.type});
    }
    const Node* name = &qualified;
    Scope* within = qualifier(name, scope);
    if (within == nullptr) return;
    for (const auto& [declarator, initializer] : declaratorsOf(declaration)) {
        if (nameIn(declarator) != &qualified) continue;
        if (!declaresFunction(*declarator)) {
            if (within->record != nullptr) membersOf(within->record->type);
            declareVariable(declaration, *declarator, initializer, *within);
        } else if (within->record != nullptr && within->record->state == Record::State::Named) {
            within->record->outsideDefinitions.emplace_back(&declaration, heading);
        } else {
            declareFunction(declaration, *declarator, *within, heading);
        }
    }
}

Function& Unit::newFunction(Function function) {
    constexpr std::size_t mostFunctions = 20'000;
    if (functions_.size() > mostFunctions) fail("limit.parsing");
    return functions_.emplace_back(std::move(function));
}

void Unit::declareFunction(const Node& declaration, const Node& declarator, Scope& scope, const Node* heading) {
    if (declaration.ofKind("delete_method_clause") != nullptr) return;
    Function& function = newFunction(
        {plainName(*nameIn(&declarator)), Function::Role::Plain, &declaration, &declarator, heading, &scope});
    std::string key = function.name;
    if (scope.record != nullptr) {
        const Type* owner = scope.record->type;
        if (!declaration.says("static")) function.owner = owner;
        if (key == "~") {
            function.role = Function::Role::Destructor;
            function.name += owner->name;
        } else if (declaration.find("type") == nullptr && key != "operator cast") {
            function.role = Function::Role::Constructor;
            key = "(constructor)";
        }
    }
    function.isVirtual = declaration.says("virtual");
    function.isExplicit = declaration.says("explicit");
    function.isLibrary = scope.isLibrary;
    function.yields = scope.parent == nullptr && library_.yields(function.name);
    function.isWatched = !declaration.first->isForeign && function.body() != nullptr;

    const auto known = scope.values.find(key);
    const bool isOverload = known != scope.values.end() && known->second->kind == Symbol::Kind::Functions;
    (isOverload ? *known->second : add(scope, {Symbol::Kind::Functions, key})).functions.push_back(&function);
}

void Unit::resolve(Function& function) {
    if (function.returns != nullptr || function.problem) return;
    try {
        checkSyntax(*function.declarator);
        Scope& scope = function.heading == nullptr ? *function.scope : placeholderScope(function);
        const Node* name = nameIn(function.declarator);
        while (name != nullptr && name->is("qualified_identifier")) name = &(*name)["name"];
        const Node& typed = name != nullptr && name->is("operator_cast") ? *name : *function.declaration;
        Declared signature = declared(typed, &typed == name ? name->find("declarator") : function.declarator, scope);
        function.returns = signature.type->element;
        function.parameters = std::move(signature.parameters);
        function.isVariadic = signature.isVariadic;
        function.isGeneric =
            function.heading != nullptr || std::any_of(function.parameters.begin(), function.parameters.end(),
                                                       [](const auto& parameter) { return hasAuto(parameter.type); });
        if (function.isLibrary && function.body() == nullptr) function.native = findNative(function.name);
    } catch (const Problem& problem) {
        function.problem = problem;
    }
}

void Unit::declareVariable(const Node& declaration, const Node& declarator, const Node* initializer, Scope& scope) {
    const Node& name = *nameIn(&declarator);
    const auto known = scope.values.find(plainName(name));
    const bool isRepeated = known != scope.values.end() && known->second->kind != Symbol::Kind::Functions;
    if (isRepeated && initializer == nullptr && (declaration.says("extern") || known->second->initializer != nullptr))
        return;

    const bool isField = scope.record != nullptr && !declaration.says("static") && !name.is("qualified_identifier");
    Symbol& symbol = isRepeated && known->second->pending
                         ? *known->second
                         : add(scope, {isField ? Symbol::Kind::Field : Symbol::Kind::Global, plainName(name)});
    symbol.node = &declarator;
    symbol.initializer = initializer;
    if (isField) {
        scope.record->members.push_back(&symbol);
        symbol.pending = [this, &declaration](Symbol& field) {
            if (declaration.ofKind("bitfield_clause") != nullptr) refuse(declaration.text(), declaration.line());
            field.type = declared(declaration, field.node, *field.scope).type;
        };
        return;
    }
    symbol.pending = [this, &declaration](Symbol& global) { resolveGlobal(global, declaration); };
    const bool isInTemplate = scope.record != nullptr && scope.record->pattern != nullptr;
    if (!scope.isLibrary && !isInTemplate) {
        std::erase(globals, &symbol);
        globals.push_back(&symbol);
    } else if (initializer != nullptr) {
        symbol.guard = memory.allocateStatic(1);
    }
}

void Unit::resolveGlobal(Symbol& symbol, const Node& declaration) {
    checkSyntax(declaration);
    symbol.type = declared(declaration, symbol.node, *symbol.scope).type;
    if (symbol.initializer != nullptr) {
        Compiler probe(*this, *symbol.scope);
        const bool isConstant = declaration.says("const") || declaration.says("constexpr");
        if (probe.settleGlobal(symbol, isConstant)) return;
    }
    symbol.isInMemory = true;
    symbol.value = {memory.allocateStatic(complete(symbol.type)->size())};
    if (!symbol.node->first->isForeign) shownGlobals.push_back(&symbol);
}

void Unit::compile(Function& function) {
    if (function.problem) throw Problem(*function.problem);
    const bool isDefaulted =
        function.declaration != nullptr && function.declaration->ofKind("default_method_clause") != nullptr;
    if (function.declaration != nullptr && function.body() == nullptr && !isDefaulted && !function.native) {
        throw Problem{"unsupported.undefined", {function.name}, 0, Problem::Blame::Unsupported};
    }
    if (function.isBeingCompiled) refuse("auto " + function.name + "(…)");
    function.isBeingCompiled = true;
    try {
        Compiler::compile(*this, function);
    } catch (const Problem& problem) {
        function.problem = problem;
        throw;
    }
    function.isCompiled = true;
}

Address Unit::addressOf(Function& function) {
    if (function.address == 0) function.address = memory.allocateFunction(function);
    return function.address;
}

Address Unit::literal(const std::string& text) {
    Address& address = literals_[text];
    if (address == 0) address = memory.allocateText(text);
    return address;
}

}  // namespace pixelstep::code::cpp
