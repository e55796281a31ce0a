// Scopes, and finding what a name stands for.

#include <algorithm>
#include <utility>

#include "code/cpp/compile/unit.hpp"
#include "code/cpp/library/library.hpp"
#include "code/cpp/library/natives.hpp"

namespace pixelstep::code::cpp {
namespace {

/// Joins a prototype and its definition. The definition stands for both, with the prototype's defaults.
void merge(Function*& known, Function* later) {
    Function* prototype = known;
    if (known->body() == nullptr && later->body() != nullptr) known = later;
    if (known == prototype) prototype = later;
    known->isVirtual = known->isVirtual || prototype->isVirtual;
    known->isExplicit = known->isExplicit || prototype->isExplicit;
    if (prototype->owner == nullptr) known->owner = nullptr;
    for (std::size_t index = 0; index < std::min(known->parameters.size(), prototype->parameters.size()); ++index) {
        if (known->parameters[index].initial == nullptr)
            known->parameters[index].initial = prototype->parameters[index].initial;
    }
}

/// By their names, since each template has placeholders of its own.
bool haveSameParameters(const Function& a, const Function& b) {
    if (a.name == "operator cast") return a.returns == b.returns;
    return std::equal(a.parameters.begin(), a.parameters.end(), b.parameters.begin(), b.parameters.end(),
                      [&](const auto& p, const auto& q) {
                          return a.isGeneric && b.isGeneric ? p.type->name == q.type->name : p.type == q.type;
                      });
}

}  // namespace

Unit::Deeper::Deeper(Unit& unit) : unit_(unit) {
    constexpr std::int64_t mostWork = 3'000'000;
    if (unit.depth_ >= 2 * limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)});
    if (++unit.work_ > mostWork) fail("limit.parsing");
    ++unit.depth_;
}

Unit::Unit(const Library& library, Memory& blocks, bool watched)
    : memory(blocks), isC(library.isC()), isWatched(watched), library_(library) {
    Scope& outermost = newScope(nullptr);
    outermost.isLibrary = true;
    global_ = &newScope(&outermost);
    global_->isLibrary = false;
    for (const char* name : {"std", "ege"}) add(outermost, {Symbol::Kind::Namespace, name}).scope = &outermost;
}

Scope& Unit::newScope(Scope* parent) {
    return scopes_.emplace_back(Scope{parent, nullptr, parent != nullptr && parent->isLibrary});
}

Symbol& Unit::add(Scope& scope, Symbol symbol) {
    Symbol& added = symbols_.emplace_back(std::move(symbol));
    if (added.scope == nullptr) added.scope = &scope;
    (added.kind >= Symbol::Kind::Type ? scope.types : scope.values)[added.name] = &added;
    return added;
}

Symbol* Unit::settled(Symbol* symbol) {
    if (symbol->pending) {
        const Deeper deeper(*this);
        // Until it is worked out, a use within its own definition finds this.
        symbol->problem = Problem{"syntax", {symbol->name}};
        try {
            std::exchange(symbol->pending, nullptr)(*symbol);
            symbol->problem.reset();
        } catch (const Problem& problem) {
            symbol->problem = problem;
        }
    }
    if (symbol->problem) throw Problem(*symbol->problem);
    return symbol;
}

void Unit::loadLibrary(std::string_view name) {
    if (!loaded_.emplace(name).second) return;
    const std::vector<const Node*> declarations = library_.declarationsOf(name);
    for (const Node* node : declarations) {
        if (loadedNodes_.insert(node).second) declare(*node, library());
    }
    if (!declarations.empty()) return;
    if (const Type* type = types.builtIn(std::string(name)))
        add(library(), {Symbol::Kind::Type, std::string(name), type});
    declareBuiltIn(std::string(name), *this);
}

Symbol* Unit::findMember(Scope& scope, std::string_view name, Want want) {
    const Deeper deeper(*this);
    if (scope.parent == nullptr) loadLibrary(name);
    if (scope.record != nullptr) membersOf(scope.record->type);
    if (const auto value = scope.values.find(name); want == Want::Value && value != scope.values.end())
        return settled(value->second);
    if (const auto type = scope.types.find(name); type != scope.types.end()) return settled(type->second);
    for (Scope* other : scope.used) {
        if (Symbol* symbol = findMember(*other, name, want)) return symbol;
    }
    return nullptr;
}

Symbol* Unit::find(Scope& scope, std::string_view name, Want want) {
    for (Scope* outer = &scope; outer != nullptr; outer = outer->parent) {
        if (Symbol* symbol = findMember(*outer, name, want)) return symbol;
    }
    return nullptr;
}

Scope* Unit::scopeNamed(const Node& name, Scope& scope) {
    const Symbol* symbol = find(scope, name, Want::Type);
    if (symbol != nullptr && symbol->kind == Symbol::Kind::Namespace) return symbol->scope;
    const Type* type = typeNamed(name, scope);
    if (type == nullptr) return nullptr;
    return type->isClass() ? type->record->scope : type->enumerators;
}

// Moves `name` on to its last part, and returns the scope that the rest names, or null.
Scope* Unit::qualifier(const Node*& name, Scope& scope) {
    Scope* within = nullptr;
    for (; name->is("qualified_identifier"); name = &(*name)["name"]) {
        const Node* part = name->find("scope");
        if (part != nullptr && within != nullptr) {
            // Template arguments are still named as they are where the name stands.
            Scope& both = newScope(&scope);
            if (Symbol* member = findMember(*within, plainName(*part), Want::Type)) both.types[member->name] = member;
            within = both.types.empty() ? nullptr : scopeNamed(*part, both);
        } else {
            within = part == nullptr ? global_ : scopeNamed(*part, scope);
        }
        if (within == nullptr) return nullptr;
    }
    return within;
}

Symbol* Unit::find(Scope& scope, const Node& name, Want want) {
    if (!name.is("qualified_identifier")) return find(scope, plainName(name), want);
    const Node* last = &name;
    Scope* within = qualifier(last, scope);
    if (within == nullptr) return nullptr;
    return within == global_ ? find(*within, plainName(*last), want) : findMember(*within, plainName(*last), want);
}

const std::vector<Function*>& Unit::functionsOf(Symbol& symbol) {
    std::vector<Function*>& functions = symbol.functions;
    while (symbol.resolvedFunctions < functions.size()) {
        Function* later = functions[symbol.resolvedFunctions];
        resolve(*later);
        const auto end = functions.begin() + static_cast<std::ptrdiff_t>(symbol.resolvedFunctions);
        const auto known = std::find_if(functions.begin(), end, [&](const Function* earlier) {
            return (isC && !later->isLibrary) ||
                   (!earlier->problem && !later->problem && haveSameParameters(*earlier, *later));
        });
        if (known == end) {
            ++symbol.resolvedFunctions;
        } else {
            merge(*known, later);
            functions.erase(end);
        }
    }
    return functions;
}

// A student's own `round` or `floodfill` comes first. The library's functions follow, for the calls that it does not
// fit. And the library finds the student's operators and `swap`, as lookup by argument would.
std::vector<Function*> Unit::overloads(Scope& scope, std::string_view name) {
    std::vector<Function*> found;
    const auto gather = [&](Scope& from) {
        Symbol* symbol = findMember(from, name, Want::Value);
        if (symbol == nullptr || symbol->kind != Symbol::Kind::Functions) return;
        for (Function* function : functionsOf(*symbol)) {
            const bool isMerePrototype = function->body() == nullptr && !function->isLibrary &&
                                         findMember(library(), name, Want::Value) != nullptr;
            if (!isMerePrototype) found.push_back(function);
        }
    };
    const bool isOperator = name.starts_with("operator");
    if (scope.isLibrary && (isOperator || name == "swap")) gather(*global_);
    for (Scope* outer = &scope; outer->parent != nullptr && (found.empty() || isOperator); outer = outer->parent) {
        if (outer->record == nullptr) gather(*outer);
    }
    gather(library());
    return found;
}

}  // namespace pixelstep::code::cpp
