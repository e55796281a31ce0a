#pragma once

#include <set>
#include <span>

#include "code/cpp/compile/symbols.hpp"
#include "code/cpp/machine/memory.hpp"

namespace pixelstep::code::cpp {

class Library;

/// A name with its type, as a declarator such as `*rows[3]` gives them.
struct Declared {
    const Type* type = nullptr;
    const Node* name = nullptr;  ///< Null if it has none.
    std::vector<Function::Parameter> parameters{};
    bool isVariadic = false;
};

/// The name within a declarator, or null.
const Node* nameIn(const Node* declarator);
/// The last part of a name, such as "draw" in `Line::draw`, or "operator+".
std::string plainName(const Node& name);
bool declaresFunction(const Node& declarator);
/// Each declarator of a declaration, with its initializer or null.
std::vector<std::pair<const Node*, const Node*>> declaratorsOf(const Node& declaration);

/// All that a program declares, for one run. Nothing is worked out until the running program needs it: a name when
/// a compiled function uses it, and a function when it is called. What cannot be understood throws a `Problem` then.
class Unit {
public:
    enum class Want : std::uint8_t { Value, Type };
    /// Makes the type of an array whose length is not constant.
    using VariableArray = std::function<const Type*(const Type* element, const Node& length)>;

    /// Bounds the recursion of all that follows the source's nesting.
    class Deeper {
    public:
        explicit Deeper(Unit& unit);
        Deeper(const Deeper&) = delete;
        Deeper& operator=(const Deeper&) = delete;
        ~Deeper() { --unit_.depth_; }

    private:
        Unit& unit_;
    };

    Unit(const Library& library, Memory& blocks, bool watched);

    Types types;
    Memory& memory;
    const bool isC;
    const bool isWatched;
    std::vector<Symbol*> globals;  ///< The program's, in the order in which they are made.
    std::vector<const Symbol*> shownGlobals;

    // Names: names.cpp
    Scope& global() { return *global_; }
    Scope& library() { return *global_->parent; }
    Scope& newScope(Scope* parent);
    Symbol& add(Scope& scope, Symbol symbol);
    /// In a scope and those around it. Null if there is none.
    Symbol* find(Scope& scope, std::string_view name, Want want);
    /// In a scope, its class's bases, and the namespaces that it uses.
    Symbol* findMember(Scope& scope, std::string_view name, Want want);
    /// For any form of name. The template arguments of its last part are left to the caller.
    Symbol* find(Scope& scope, const Node& name, Want want);
    /// The functions that a call of this name in this scope chooses from.
    std::vector<Function*> overloads(Scope& scope, std::string_view name);
    const std::vector<Function*>& functionsOf(Symbol& symbol);

    // Declarations: declarations.cpp
    void declare(const Node& node, Scope& scope, const Node* heading = nullptr);
    Function& newFunction(Function function);
    void resolve(Function& function);

    // Types from syntax: type_syntax.cpp
    const Type* typeOf(const Node& specifier, Scope& scope);
    /// Null if the name is not a type's.
    const Type* typeNamed(const Node& name, Scope& scope);
    Declared declared(const Node& declaration, const Node* declarator, Scope& scope,
                      const VariableArray& variableArray = {});

    // Classes: classes.cpp
    Record& newRecord(const std::string& name, const Node* definition, Scope& parent);
    Record& membersOf(const Type* type);
    /// Lays out the class in it, if there is one.
    const Type* complete(const Type* type);
    std::vector<Function*> methods(const Type* type, std::string_view name);
    std::vector<Function*> constructors(const Type* type);
    /// The class's own copy constructor, assignment or destructor, or else one made for it. For `Role::Constructor`,
    /// always one that is made.
    Function& special(const Type* type, Function::Role role);
    Function& overrider(Function& method, std::uint64_t classNumber);

    // Templates: templates.cpp
    std::vector<const Type*> templateArguments(const Node& list, Scope& scope);
    const Type* instantiate(Symbol& pattern, std::vector<const Type*> arguments);
    /// Null if the arguments do not fit.
    Function* instantiate(Function& pattern, const std::vector<const Type*>& given,
                          const std::vector<const Type*>& argumentTypes);
    Scope& placeholderScope(Function& pattern);
    /// `pattern` with its `auto` made to fit a value of the type.
    const Type* deduceAuto(const Type* pattern, const Type* value);
    static bool hasAuto(const Type* type);

    void compile(Function& function);
    /// Whether a function can be compiled now, in the middle of another, without meeting the limit on nesting.
    bool hasRoomToNest() const { return depth_ < limits::nesting; }
    Address addressOf(Function& function);
    Address literal(const std::string& text);
    /// The class that a specifier or a lambda at this node made, for those that must make only one.
    const Type*& madeAt(const Node& node, const Scope& scope) { return made_[{&node, &scope}]; }

private:
    Symbol* settled(Symbol* symbol);
    void loadLibrary(std::string_view name);
    Scope* scopeNamed(const Node& name, Scope& scope);
    Scope* qualifier(const Node*& name, Scope& scope);

    void declareNames(const Node& declaration, Scope& scope, const Node* heading);
    void declareFunction(const Node& declaration, const Node& declarator, Scope& scope, const Node* heading);
    void declareVariable(const Node& declaration, const Node& declarator, const Node* initializer, Scope& scope);
    void defineOutside(const Node& declaration, const Node& name, Scope& scope, const Node* heading);
    void resolveGlobal(Symbol& symbol, const Node& declaration);
    void declareUsing(const Node& node, Scope& scope);
    void declareNamespace(const Node& node, Scope& scope);

    const Type* sizedType(const Node& specifier);
    const Type* recordType(const Node& specifier, Scope& scope);
    const Type* enumType(const Node& specifier, Scope& scope);
    const Type* arrayType(const Type* element, const Node* length, Scope& scope, const VariableArray& variableArray);
    const Type* functionType(Declared& declared, const Node& declarator, Scope& scope);

    void findBase(Record& record);
    void layOut(Record& record);
    void noteSpecialMembers(Record& record);
    Function* ownSpecial(const Type* type, Function::Role role);
    Scope& bind(const Node& heading, std::vector<const Type*>& arguments, Scope& parent);

    const Library& library_;
    std::set<std::string, std::less<>> loaded_;
    std::set<const Node*> loadedNodes_;
    std::deque<Scope> scopes_;
    std::deque<Symbol> symbols_;
    std::deque<Function> functions_;
    std::deque<Record> records_;
    Scope* global_;
    std::map<std::pair<const Type*, Function::Role>, Function*> specials_;
    std::map<std::pair<const Node*, const Scope*>, const Type*> made_;
    std::map<std::string, Address> literals_;
    int depth_ = 0;
    std::int64_t work_ = 0;
};

}  // namespace pixelstep::code::cpp
