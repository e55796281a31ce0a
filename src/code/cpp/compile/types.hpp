#pragma once

#include <deque>
#include <map>
#include <string_view>

#include "code/cpp/machine/slot.hpp"

namespace pixelstep::code::cpp {

struct Function;
struct Node;
struct Record;
struct Scope;
struct Symbol;

/// There is one object for each type, so types are compared by address. Sizes are those of g++ on 64-bit Linux.
/// `const` is no part of a type: it cannot change what a program that compiles does, but for what a reference binds.
struct Type {
    enum class Kind : std::uint8_t {
        Void,
        Bool,
        Integer,
        Real,
        Pointer,
        Reference,
        Array,
        Class,
        Function,
        Null,         ///< Of `nullptr` and `NULL`.
        List,         ///< Of a list in braces, which has no type of its own.
        Overloads,    ///< Of a function's name, until it is called or converted.
        Placeholder,  ///< `auto`, or a template's parameter while it is being deduced.
        Number,       ///< A template's argument that is the number `count`.
    };
    enum class Binds : std::uint8_t { Lvalue, Anything, Rvalue };

    Kind kind = Kind::Void;
    std::string name{};
    Scalar scalar = Scalar::I64;
    bool isSigned = false;
    const Type* element = nullptr;  ///< What it points to, refers to, is an array of, or returns.
    std::int64_t count = -1;        ///< Of an array, if it is known.
    int bytesSlot = -1;             ///< For an array whose length is a variable: the slot that holds its size.
    Binds binds = Binds::Lvalue;
    Record* record = nullptr;
    Scope* enumerators = nullptr;
    std::vector<const Type*> parameters{};

    bool isWhole() const { return kind == Kind::Bool || kind == Kind::Integer; }
    bool isReal() const { return kind == Kind::Real; }
    bool isArithmetic() const { return isWhole() || isReal(); }
    bool isPointer() const { return kind == Kind::Pointer; }
    bool isScalar() const { return isArithmetic() || isPointer() || kind == Kind::Null; }
    bool isReference() const { return kind == Kind::Reference; }
    bool isArray() const { return kind == Kind::Array; }
    bool isClass() const { return kind == Kind::Class; }
    bool isVoid() const { return kind == Kind::Void; }
    const Type* referent() const { return isReference() ? element : this; }
    /// The element of an array of any rank, or else the type itself.
    const Type* innermost() const { return isArray() ? element->innermost() : this; }

    /// Whether it is an object's type, and its class, if any, has been laid out.
    bool isLaidOut() const;
    std::int64_t size() const;
    std::int64_t alignment() const;
};

struct Field {
    std::string name{};
    const Type* type = nullptr;
    std::int64_t offset = 0;
    const Node* initializer = nullptr;
};

/// A struct, class or union. Its members are declared when one is first named, and it is laid out when first used.
struct Record {
    enum class State : std::uint8_t { Named, Declared, BeingLaidOut, LaidOut };

    const Type* type = nullptr;
    std::size_t number = 0;
    const Node* definition = nullptr;
    Scope* scope = nullptr;
    State state = State::Named;
    bool isLibrary = false;
    bool isClosure = false;
    const Type* base = nullptr;  ///< It lies at the start, so a pointer converts without a change.

    Symbol* pattern = nullptr;  ///< The template that it was made from, and with what.
    std::vector<const Type*> arguments{};
    std::vector<std::pair<const Node*, const Node*>> outsideDefinitions{};  ///< With the template heading of each.

    std::vector<Symbol*> members{};  ///< Its own fields.
    std::vector<Field> fields{};     ///< The base's first.
    std::size_t firstOwnField = 0;
    std::int64_t size = 0;
    std::int64_t alignment = 1;
    /// Where an object with virtual methods holds the `number` of its class, or -1.
    std::int64_t numberOffset = -1;

    // Whether it, or anything in it, has code for these. If not, its bytes are all there is to it.
    bool needsConstruction = false;
    bool needsCopying = false;
    bool needsDestruction = false;

    const Field* field(std::string_view name) const;
    bool isUnion() const;
};

/// 0 for the same class, 1 for its base, and so on; -1 if `base` is no base of it.
int derivation(const Type* derived, const Type* base);

class Types {
public:
    Types();

    const Type* add(Type type) { return &all_.emplace_back(std::move(type)); }
    const Type* pointerTo(const Type* element);
    const Type* referenceTo(const Type* element, Type::Binds binds = Type::Binds::Lvalue);
    const Type* arrayOf(const Type* element, std::int64_t count);
    const Type* function(const Type* returns, const std::vector<const Type*>& parameters);
    const Type* number(std::int64_t value);
    /// What an array or a function is as a value.
    const Type* decayed(const Type* type);

    /// `int` for what is smaller, and for an enumeration.
    const Type* promoted(const Type* type) const;
    /// By the usual arithmetic conversions.
    const Type* common(const Type* left, const Type* right) const;
    /// By its plainest spelling, such as "unsigned long". Null if it is not built in.
    const Type* builtIn(const std::string& name) const;

private:
    const Type* derived(Type type);

    std::deque<Type> all_;
    std::map<std::string, const Type*> builtIn_;
    std::map<std::tuple<Type::Kind, const Type*, std::int64_t, std::vector<const Type*>>, const Type*> derived_;

public:
    const Type* void_;
    const Type* bool_;
    const Type* char_;
    const Type* int_;
    const Type* unsigned_;
    const Type* long_;
    const Type* size_;
    const Type* float_;
    const Type* double_;
    const Type* null;
    const Type* list;
    const Type* overloads;
    const Type* auto_;
};

}  // namespace pixelstep::code::cpp
