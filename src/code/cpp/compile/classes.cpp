// A class's members, its layout, and its special and virtual methods.

#include <algorithm>

#include "code/cpp/compile/unit.hpp"

namespace pixelstep::code::cpp {
namespace {

std::int64_t roundedUp(std::int64_t size, std::int64_t alignment) {
    return (size + alignment - 1) / alignment * alignment;
}

/// Returns the offset of the new part.
std::int64_t append(Record& record, std::int64_t size, std::int64_t alignment) {
    const std::int64_t offset = record.isUnion() ? 0 : roundedUp(record.size, alignment);
    record.size = std::max(record.size, offset + size);
    record.alignment = std::max(record.alignment, alignment);
    if (record.size > limits::memoryMegabytes << 20U) fail("limit.memory", {std::to_string(limits::memoryMegabytes)});
    return offset;
}

bool hasVirtualMethod(const Scope& scope) {
    return std::any_of(scope.values.begin(), scope.values.end(), [](const auto& entry) {
        const std::vector<Function*>& functions = entry.second->functions;
        return std::any_of(functions.begin(), functions.end(),
                           [](const Function* function) { return function->isVirtual; });
    });
}

}  // namespace

Record& Unit::newRecord(const std::string& name, const Node* definition, Scope& parent) {
    Record& record = records_.emplace_back();
    Type type{Type::Kind::Class, name};
    type.record = &record;
    record.type = types.add(type);
    record.number = records_.size() - 1;
    record.definition = definition;
    record.scope = &newScope(&parent);
    record.scope->record = &record;
    record.isLibrary = parent.isLibrary;
    return record;
}

void Unit::findBase(Record& record) {
    const Node* clause = record.definition == nullptr ? nullptr : record.definition->ofKind("base_class_clause");
    if (clause == nullptr) return;
    if (clause->says(",") || clause->says("virtual")) refuse(record.type->name + " " + clause->text(), clause->line());
    const Type* base = typeOf(clause->children.back(), *record.scope->parent);
    if (!base->isClass() || derivation(membersOf(base).type, record.type) >= 0)
        fail("syntax", {clause->text()}, clause->line());
    record.base = base;
}

Record& Unit::membersOf(const Type* type) {
    Record& record = *type->record;
    const bool isOnlyAnnounced = record.definition == nullptr && record.base == nullptr && !record.isClosure;
    if (record.state != Record::State::Named || isOnlyAnnounced) return record;
    const Deeper deeper(*this);
    findBase(record);
    record.state = Record::State::Declared;
    if (record.base != nullptr) {
        record.scope->used.push_back(record.base->record->scope);
        add(*record.scope, {Symbol::Kind::Type, record.base->name.substr(0, record.base->name.find('<')), record.base});
    }
    if (record.definition != nullptr) declare((*record.definition)["body"], *record.scope);
    for (const auto& [definition, heading] : record.outsideDefinitions) {
        if (!declaresFunction((*definition)["declarator"])) {
            const auto [declarator, initializer] = declaratorsOf(*definition)[0];
            declareVariable(*definition, *declarator, initializer, *record.scope);
            continue;
        }
        // The definition may call the template's parameters by other names.
        if (record.pattern != nullptr && heading != nullptr)
            record.scope->parent = &bind(*heading, record.arguments, *record.scope->parent);
        declareFunction(*definition, (*definition)["declarator"], *record.scope,
                        record.pattern == nullptr ? heading : nullptr);
    }
    return record;
}

const Type* Unit::complete(const Type* type) {
    if (type->innermost()->kind >= Type::Kind::List) refuse(type->name);
    if (!type->innermost()->isClass() || type->isLaidOut()) return type;
    Record& record = membersOf(type->innermost());
    if (record.state == Record::State::Named)
        throw Problem{"unsupported.name", {record.type->name}, 0, Problem::Blame::Unsupported};
    if (record.state == Record::State::BeingLaidOut) fail("syntax", {record.type->name});
    const Deeper deeper(*this);
    record.state = Record::State::BeingLaidOut;
    try {
        layOut(record);
    } catch (const Problem&) {
        record.state = Record::State::Declared;
        throw;
    }
    record.state = Record::State::LaidOut;
    return type;
}

void Unit::layOut(Record& record) {
    record.fields.clear();
    record.size = 0;
    if (record.base != nullptr) {
        const Record& base = *complete(record.base)->record;
        record.fields = base.fields;
        record.numberOffset = base.numberOffset;
        if (!base.fields.empty() || base.numberOffset >= 0) append(record, base.size, base.alignment);
    }
    record.firstOwnField = record.fields.size();
    if (record.numberOffset < 0 && hasVirtualMethod(*record.scope)) record.numberOffset = append(record, 8, 8);

    for (Symbol* member : record.members) {
        try {
            complete(settled(member)->type);
        } catch (const Problem& problem) {
            // A dialog's buttons do no harm until they are used.
            if (problem.key != "unsupported.name") throw;
            member->problem = problem;
            continue;
        }
        member->value = Slot::whole(append(record, member->type->size(), member->type->alignment()));
        record.fields.push_back({member->name, member->type, member->value.whole(), member->initializer});
    }
    record.size = roundedUp(std::max<std::int64_t>(record.size, 1), record.alignment);
    noteSpecialMembers(record);
}

void Unit::noteSpecialMembers(Record& record) {
    record.needsConstruction = record.numberOffset >= 0 || !constructors(record.type).empty();
    record.needsCopying = record.numberOffset >= 0 || ownSpecial(record.type, Function::Role::Copy) != nullptr ||
                          ownSpecial(record.type, Function::Role::Assign) != nullptr;
    record.needsDestruction = ownSpecial(record.type, Function::Role::Destructor) != nullptr;
    const auto inherit = [&](const Type* part) {
        if (part == nullptr || !part->isClass()) return;
        record.needsConstruction = record.needsConstruction || part->record->needsConstruction;
        record.needsCopying = record.needsCopying || part->record->needsCopying;
        record.needsDestruction = record.needsDestruction || part->record->needsDestruction;
    };
    inherit(record.base);
    for (const Field& field : record.fields) {
        inherit(field.type->innermost());
        record.needsConstruction = record.needsConstruction || field.initializer != nullptr;
    }
}

std::vector<Function*> Unit::methods(const Type* type, std::string_view name) {
    Symbol* symbol = type->isClass() ? findMember(*type->record->scope, name, Want::Value) : nullptr;
    return symbol != nullptr && symbol->kind == Symbol::Kind::Functions ? functionsOf(*symbol)
                                                                        : std::vector<Function*>();
}

std::vector<Function*> Unit::constructors(const Type* type) {
    return membersOf(type).scope->values.contains("(constructor)") ? methods(type, "(constructor)")
                                                                   : std::vector<Function*>();
}

Function* Unit::ownSpecial(const Type* type, Function::Role role) {
    const char* name = role == Function::Role::Copy     ? "(constructor)"
                       : role == Function::Role::Assign ? "operator="
                                                        : "~";
    if (!membersOf(type).scope->values.contains(name)) return nullptr;
    for (Function* function : methods(type, name)) {
        if (function->problem || function->isGeneric) continue;
        if (role == Function::Role::Destructor) return function;
        const Type* first = function->parameters.empty() ? nullptr : function->parameters[0].type;
        const bool copies = first != nullptr && function->accepts(1) && first->referent() == type &&
                            first->binds != Type::Binds::Rvalue;
        if (copies && function->body() != nullptr) return function;
    }
    return nullptr;
}

Function& Unit::special(const Type* type, Function::Role role) {
    Function*& function = specials_[{type, role}];
    const bool canBeOwn = role != Function::Role::Constructor && role != Function::Role::DestroyElements;
    if (function == nullptr && canBeOwn) function = ownSpecial(type, role);
    if (function != nullptr) return *function;

    function = &newFunction({role == Function::Role::Destructor ? "~" + type->name : type->name, role, nullptr, nullptr,
                             nullptr, type->record->scope, type});
    function->isLibrary = true;
    function->returns = types.void_;
    if (role == Function::Role::Copy || role == Function::Role::Assign)
        function->parameters.push_back({"", types.referenceTo(type, Type::Binds::Anything)});
    return *function;
}

Function& Unit::overrider(Function& method, std::uint64_t classNumber) {
    Function*& known = method.overriders[classNumber];
    if (known != nullptr) return *known;
    if (classNumber >= records_.size() || derivation(records_[classNumber].type, method.owner) < 0)
        fault("pointer.wild");
    if (method.role == Function::Role::Destructor) return *(known = &special(records_[classNumber].type, method.role));
    for (const Type* type = records_[classNumber].type; type != nullptr; type = type->record->base) {
        for (Function* candidate : methods(type, method.name)) {
            if (!candidate->problem && candidate->parameterTypes() == method.parameterTypes())
                return *(known = candidate);
        }
    }
    return method;
}

}  // namespace pixelstep::code::cpp
