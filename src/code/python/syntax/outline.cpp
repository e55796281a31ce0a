#include "code/python/syntax/script.hpp"

namespace pixelstep::code::python {
namespace {

using Kind = Statement::Kind;

void addField(Outline::Record& record, const std::string& name, bool hasDefault) {
    const auto isSame = [&](const Outline::Variable& field) { return field.name == name; };
    if (std::none_of(record.fields.begin(), record.fields.end(), isSame))
        record.fields.push_back({name, "", hasDefault});
}

/// Each `self.name` that a constructor assigns to.
void addAssignedFields(Outline::Record& record, const std::vector<Statement>& block, const std::string& self) {
    for (const Statement& statement : block) {
        addAssignedFields(record, statement.block, self);
        const Tokens target = statement.kind == Kind::Assignment ? statement.target() : Tokens();
        for (std::size_t i = 0; i + 2 < target.size(); ++i) {
            if (isAt(target, i, self) && isAt(target, i + 1, ".")) addField(record, target[i + 2].spelling, false);
        }
    }
}

/// A class with no constructor, but with typed names, is taken to be made from those, as a dataclass is.
Outline::Record recordOf(const Statement& type) {
    Outline::Record record{type.name()};
    for (const Statement& member : type.block) {
        if (member.kind == Kind::Function && member.name() == "__init__") {
            const std::vector<Outline::Variable> parameters = parametersOf(member);
            if (parameters.empty()) continue;
            addAssignedFields(record, member.block, parameters.front().name);
            record.constructors.emplace_back(parameters.begin() + 1, parameters.end());
        } else if (isAt(member.tokens, 1, ":")) {
            addField(record, member.keyword(), member.kind == Kind::Assignment);
        }
    }
    if (record.constructors.empty()) record.constructors.push_back(record.fields);
    return record;
}

bool isStatic(const Script& script, const Statement& method) {
    const Statement& before = *script.all()[method.id - 1];
    return before.kind == Kind::Decorator && isAt(before.tokens, 1, "staticmethod");
}

}  // namespace

std::vector<Outline::Variable> parametersOf(const Statement& function) {
    const Tokens tokens = function.tokens;
    std::vector<Outline::Variable> parameters;
    for (const Tokens part :
         splitAtCommas(tokens.first(closingOf(tokens, function.split)).subspan(function.split + 1))) {
        const bool gathers = part.size() > 1 && part[0].kind == Token::Kind::Sign;
        if (part.empty() || part[gathers ? 1 : 0].kind != Token::Kind::Name) continue;
        parameters.push_back({part[gathers ? 1 : 0].spelling, "", gathers || findOutermost(part, "=") < part.size()});
    }
    return parameters;
}

// A method's `self` is left out, as `this` is in C++. A function within a function cannot be called from outside.
Outline outlineOf(const Script& script) {
    Outline outline;
    for (const Statement* statement : script.all()) {
        const Statement* owner = statement->owner;
        if (owner != nullptr && (owner->kind != Kind::Class || owner->owner != nullptr)) continue;
        if (statement->kind == Kind::Class && owner == nullptr) outline.records.push_back(recordOf(*statement));
        if (statement->kind != Kind::Function) continue;

        std::vector<Outline::Variable> parameters = parametersOf(*statement);
        if (owner != nullptr && !parameters.empty() && !isStatic(script, *statement))
            parameters.erase(parameters.begin());
        outline.functions.push_back({statement->name(), owner != nullptr ? owner->name() : "", parameters, "",
                                     statement->line(), statement->lastLine});
    }
    for (const std::string& name : script.globals()) outline.globals.push_back({name});
    return outline;
}

}  // namespace pixelstep::code::python
