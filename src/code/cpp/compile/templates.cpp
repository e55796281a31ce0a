// Templates: a template's body is compiled anew in a scope where its parameters name the arguments.

#include <algorithm>

#include "code/cpp/compile/compiler.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {
namespace {

bool isTypeParameter(const Node& parameter) {
    return parameter.kind.ends_with("type_parameter_declaration");
}

std::string nameOfParameter(const Node& parameter) {
    if (parameter.kind.starts_with("variadic") || parameter.is("template_template_parameter_declaration"))
        refuse(parameter.text(), parameter.line());
    if (isTypeParameter(parameter)) return parameter.children.empty() ? "" : parameter.child(0).text();
    const Node* name = nameIn(parameter.find("declarator"));
    return name == nullptr ? "" : name->text();
}

/// Finds what a function template's placeholders must be for its parameters to fit the arguments.
class Deduction {
public:
    Deduction(Unit& unit, const std::vector<const Type*>& placeholders, std::vector<const Type*> given)
        : unit_(unit), placeholders_(placeholders), givenCount_(given.size()), found_(std::move(given)) {
        found_.resize(std::max(placeholders.size(), found_.size()));
    }

    /// False only if a placeholder would have to be two types. Other misfits are left to overload resolution.
    bool match(const Type* pattern, const Type* type) {
        const std::size_t index =
            std::find(placeholders_.begin(), placeholders_.end(), pattern) - placeholders_.begin();
        if (index < placeholders_.size()) {
            if (found_[index] == nullptr) found_[index] = type;
            return index < givenCount_ || found_[index] == type;
        }
        if (pattern->element != nullptr && pattern->kind == type->kind) return match(pattern->element, type->element);
        if (!pattern->isClass() || pattern->record->pattern == nullptr) return true;

        while (type != nullptr && type->isClass() && type->record->pattern != pattern->record->pattern)
            type = unit_.membersOf(type).base;
        if (type == nullptr || !type->isClass()) return true;
        for (std::size_t at = 0; at < pattern->record->arguments.size(); ++at) {
            if (!match(pattern->record->arguments[at], type->record->arguments[at])) return false;
        }
        return true;
    }

    const std::vector<const Type*>& found() const { return found_; }

private:
    Unit& unit_;
    const std::vector<const Type*>& placeholders_;
    std::size_t givenCount_;
    std::vector<const Type*> found_;
};

}  // namespace

std::vector<const Type*> Unit::templateArguments(const Node& list, Scope& scope) {
    std::vector<const Type*> arguments;
    for (const Node& argument : list.children) {
        // The parser takes the name of a constant for a type's.
        const bool isName =
            argument.children.size() == 1 && argument.children[0].is("type_identifier", "qualified_identifier");
        const Symbol* named = isName ? find(scope, argument.children[0], Want::Value) : nullptr;
        if (named != nullptr && named->kind == Symbol::Kind::Constant) {
            arguments.push_back(types.number(named->value.whole()));
        } else if (argument.is("type_descriptor")) {
            arguments.push_back(typeOf(argument, scope));
        } else {
            arguments.push_back(types.number(Compiler(*this, scope).constant(argument)));
        }
    }
    return arguments;
}

// Fills in the defaults too.
Scope& Unit::bind(const Node& heading, std::vector<const Type*>& arguments, Scope& parent) {
    Scope& scope = newScope(&parent);
    if (arguments.size() > heading.children.size()) refuse("template " + heading.text(), heading.line());
    arguments.resize(heading.children.size());
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        const Node& parameter = heading.children[index];
        const std::string name = nameOfParameter(parameter);
        const Type*& argument = arguments[index];
        if (argument == nullptr && parameter.find("default_type") != nullptr)
            argument = typeOf(parameter["default_type"], scope);
        if (argument == nullptr && parameter.find("default_value") != nullptr)
            argument = types.number(Compiler(*this, scope).constant(parameter["default_value"]));
        if (argument == nullptr) throw Problem{"unsupported.template", {name}, 0, Problem::Blame::Unsupported};
        if (argument->kind == Type::Kind::Number) {
            add(scope, {Symbol::Kind::Constant, name, typeOf(parameter["type"], scope)}).value =
                Slot::whole(argument->count);
        } else {
            add(scope, {Symbol::Kind::Type, name, argument});
        }
    }
    return scope;
}

const Type* Unit::instantiate(Symbol& pattern, std::vector<const Type*> arguments) {
    if (const auto known = pattern.instances.find(arguments); known != pattern.instances.end()) return known->second;
    const std::vector<const Type*> given = arguments;
    Scope& scope = bind(*pattern.initializer, arguments, *pattern.scope);
    const Type*& instance = pattern.instances[arguments];
    if (instance == nullptr) {
        std::vector<std::string> names;
        for (const Type* argument : given) names.push_back(argument->name);
        Record& record = newRecord(excerpt(pattern.name + "<" + join(names, ", ") + ">"), pattern.node, scope);
        record.pattern = &pattern;
        record.arguments = arguments;
        record.outsideDefinitions = pattern.outsideDefinitions;
        instance = add(scope, {Symbol::Kind::Type, pattern.name, record.type}).type;
    }
    return pattern.instances[given] = instance;
}

Scope& Unit::placeholderScope(Function& pattern) {
    if (pattern.heading->children.empty()) refuse("template<> " + pattern.name, pattern.heading->line());
    for (const Node& parameter : pattern.heading->children) {
        pattern.placeholders.push_back(types.add({Type::Kind::Placeholder, nameOfParameter(parameter)}));
    }
    return bind(*pattern.heading, pattern.placeholders, *pattern.scope);
}

Function* Unit::instantiate(Function& pattern, const std::vector<const Type*>& given,
                            const std::vector<const Type*>& argumentTypes) {
    if (given.size() > pattern.placeholders.size()) return nullptr;
    Deduction deduction(*this, pattern.placeholders, given);
    std::vector<const Type*> automatic;
    for (std::size_t index = 0; index < std::min(argumentTypes.size(), pattern.parameters.size()); ++index) {
        const Type* wanted = pattern.parameters[index].type;
        const Type* type = argumentTypes[index];
        if (type->kind == Type::Kind::List) continue;
        if (hasAuto(wanted)) automatic.push_back(deduceAuto(wanted, type));
        if (!deduction.match(wanted->referent(), wanted->isReference() ? type : types.decayed(type))) return nullptr;
    }
    std::vector<const Type*> arguments = deduction.found();
    std::vector<const Type*> key = arguments;
    key.insert(key.end(), automatic.begin(), automatic.end());
    Function*& instance = pattern.instances[key];
    if (instance != nullptr) return instance->problem ? nullptr : instance;

    instance =
        &newFunction({pattern.name, pattern.role, pattern.declaration, pattern.declarator, nullptr, pattern.scope,
                      pattern.owner, false, pattern.isExplicit, pattern.isLibrary, pattern.isWatched, pattern.yields});
    try {
        if (pattern.heading != nullptr) instance->scope = &bind(*pattern.heading, arguments, *pattern.scope);
    } catch (const Problem& problem) {
        instance->problem = problem;
    }
    resolve(*instance);
    instance->isGeneric = false;
    auto next = automatic.begin();
    for (Function::Parameter& parameter : instance->parameters) {
        if (hasAuto(parameter.type) && next != automatic.end()) parameter.type = *next++;
    }
    return instance->problem ? nullptr : instance;
}

bool Unit::hasAuto(const Type* type) {
    return type->kind == Type::Kind::Placeholder ? type->name == "auto"
                                                 : (type->isPointer() || type->isReference()) && hasAuto(type->element);
}

const Type* Unit::deduceAuto(const Type* pattern, const Type* value) {
    if (!hasAuto(pattern)) return pattern;
    if (pattern->isReference())
        return types.referenceTo(pattern->element->isPointer() ? types.decayed(value) : value, pattern->binds);
    return types.decayed(value);
}

}  // namespace pixelstep::code::cpp
