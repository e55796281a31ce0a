#pragma once

#include <functional>
#include <optional>

#include "code/cpp/compile/types.hpp"
#include "code/cpp/front/syntax.hpp"
#include "code/cpp/machine/code.hpp"

namespace pixelstep::code::cpp {

struct NativeCall;

/// What a name stands for.
struct Symbol {
    enum class Kind : std::uint8_t { Local, Global, Field, Constant, Functions, Type, Template, Namespace };

    Kind kind = Kind::Local;
    std::string name{};
    const Type* type = nullptr;
    /// Works out the rest when the name is first used, so that what never runs need not be understood.
    std::function<void(Symbol&)> pending{};
    std::optional<Problem> problem{};  ///< Why that failed.

    Scope* scope = nullptr;  ///< Where it was declared; for a namespace, its own.
    const Node* node = nullptr;
    const Node* initializer = nullptr;
    Slot value{};  ///< A constant, a global's address, or a field's offset.

    // A local lives in its slot, or in the block that its slot points at.
    const Function* owner = nullptr;
    int slot = -1;
    bool isInMemory = false;
    bool mayBeUnset = false;
    bool lastsForCall = false;
    const Symbol* previous = nullptr;  ///< The variable in scope that was declared before it.
    /// For a global that is made when it is first reached: the address of the flag that says it has been.
    std::uint64_t guard = 0;
    bool isBeingMade = false;

    std::vector<Function*> functions{};
    std::size_t resolvedFunctions = 0;
    std::map<std::vector<const Type*>, const Type*> instances{};
    std::vector<std::pair<const Node*, const Node*>> outsideDefinitions{};
};

struct Scope {
    Scope* parent = nullptr;
    Record* record = nullptr;
    bool isLibrary = false;
    std::map<std::string, Symbol*, std::less<>> values{};
    std::map<std::string, Symbol*, std::less<>> types{};  ///< Apart, since C allows `struct edge edge;`.
    std::vector<Scope*> used{};
};

struct Function {
    enum class Role : std::uint8_t {
        Plain,
        Constructor,
        Destructor,
        // These have no source.
        Copy,
        Assign,
        DestroyElements,
        Startup,
    };
    struct Parameter {
        std::string name{};
        const Type* type = nullptr;
        const Node* node = nullptr;
        const Node* initial = nullptr;
    };

    std::string name{};
    Role role = Role::Plain;
    const Node* declaration = nullptr;  ///< Which has the type, and the body if there is one.
    const Node* declarator = nullptr;
    const Node* heading = nullptr;  ///< A template's parameters.
    Scope* scope = nullptr;
    const Type* owner = nullptr;  ///< The type of `*this`.
    bool isVirtual = false;
    bool isExplicit = false;
    bool isLibrary = false;
    bool isWatched = false;
    bool yields = false;  ///< To any function of the student's that fits; see `Library::yields`.

    const Type* returns = nullptr;
    std::vector<Parameter> parameters{};
    bool isVariadic = false;
    bool isGeneric = false;
    std::optional<Problem> problem{};  ///< Why its signature could not be understood.
    std::vector<const Type*> placeholders{};
    std::map<std::vector<const Type*>, Function*> instances{};
    std::map<std::uint64_t, Function*> overriders{};

    std::function<Slot(const NativeCall&)> native{};
    std::uint64_t address = 0;
    bool isCompiled = false;
    bool isBeingCompiled = false;
    Code code{};

    const Node* body() const { return declaration == nullptr ? nullptr : declaration->find("body"); }
    std::vector<const Type*> parameterTypes() const;
    bool accepts(std::size_t arguments) const;
};

}  // namespace pixelstep::code::cpp
