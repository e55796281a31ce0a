#include "code/cpp/compile/types.hpp"

#include <algorithm>

#include "code/cpp/front/syntax.hpp"

namespace pixelstep::code::cpp {

bool Type::isLaidOut() const {
    if (isArray()) return element->isLaidOut();
    return isClass() ? record->state == Record::State::LaidOut : isScalar() || isReference();
}

std::int64_t Type::size() const {
    if (isArray()) {
        std::int64_t bytes = 0;
        const bool overflowed = __builtin_mul_overflow(std::max<std::int64_t>(count, 0), element->size(), &bytes);
        // Past this it can never be allocated, and sums of sizes cannot overflow.
        constexpr std::int64_t beyondMemory = INT32_MAX / 2;
        return overflowed ? beyondMemory : std::min(bytes, beyondMemory);
    }
    if (isClass()) return record->size;
    return isVoid() ? 1 : static_cast<std::int64_t>(sizeOf(scalar));
}

std::int64_t Type::alignment() const {
    return isArray() ? element->alignment() : isClass() ? record->alignment : size();
}

const Field* Record::field(std::string_view name) const {
    const auto found =
        std::find_if(fields.rbegin(), fields.rend(), [&](const Field& field) { return field.name == name; });
    return found == fields.rend() ? nullptr : &*found;
}

bool Record::isUnion() const {
    return definition != nullptr && definition->is("union_specifier");
}

int derivation(const Type* derived, const Type* base) {
    for (int steps = 0; derived != nullptr; ++steps) {
        if (derived == base) return steps;
        derived = derived->isClass() ? derived->record->base : nullptr;
    }
    return -1;
}

Types::Types() {
    const auto make = [&](Type::Kind kind, const char* name, Scalar scalar = Scalar::I64, bool isSigned = false) {
        return builtIn_[name] = add({kind, name, scalar, isSigned});
    };
    using Kind = Type::Kind;
    void_ = make(Kind::Void, "void");
    bool_ = builtIn_["_Bool"] = make(Kind::Bool, "bool", Scalar::U8);
    char_ = make(Kind::Integer, "char", Scalar::I8, true);
    make(Kind::Integer, "signed char", Scalar::I8, true);
    make(Kind::Integer, "unsigned char", Scalar::U8);
    make(Kind::Integer, "short", Scalar::I16, true);
    make(Kind::Integer, "unsigned short", Scalar::U16);
    int_ = make(Kind::Integer, "int", Scalar::I32, true);
    unsigned_ = make(Kind::Integer, "unsigned", Scalar::U32);
    long_ = make(Kind::Integer, "long", Scalar::I64, true);
    size_ = make(Kind::Integer, "unsigned long");
    make(Kind::Integer, "long long", Scalar::I64, true);
    make(Kind::Integer, "unsigned long long");
    float_ = make(Kind::Real, "float", Scalar::F32, true);
    double_ = make(Kind::Real, "double", Scalar::F64, true);
    null = make(Kind::Null, "nullptr_t");
    list = make(Kind::List, "{…}");
    overloads = make(Kind::Overloads, "(…)");
    auto_ = make(Kind::Placeholder, "auto");
}

const Type* Types::builtIn(const std::string& name) const {
    const auto found = builtIn_.find(name);
    return found == builtIn_.end() ? nullptr : found->second;
}

const Type* Types::derived(Type type) {
    // A template that calls itself with ever longer types would otherwise never stop.
    constexpr std::size_t longestName = 2000;
    if (type.name.size() > longestName) fail("limit.nesting", {std::to_string(limits::nesting)});
    const std::int64_t detail = type.isReference() ? static_cast<int>(type.binds) : type.count;
    const Type*& known = derived_[{type.kind, type.element, detail, type.parameters}];
    if (known == nullptr) known = add(std::move(type));
    return known;
}

const Type* Types::pointerTo(const Type* element) {
    return derived({Type::Kind::Pointer, element->referent()->name + "*", Scalar::I64, false, element->referent()});
}

const Type* Types::referenceTo(const Type* element, Type::Binds binds) {
    if (element->isReference()) return element;
    return derived({Type::Kind::Reference, element->name + "&", Scalar::I64, false, element, -1, -1, binds});
}

const Type* Types::arrayOf(const Type* element, std::int64_t count) {
    std::string name = element->name;
    name.insert(element->innermost()->name.size(), "[" + (count < 0 ? "" : std::to_string(count)) + "]");
    return derived({Type::Kind::Array, name, Scalar::I64, false, element, count});
}

const Type* Types::function(const Type* returns, const std::vector<const Type*>& parameters) {
    Type type{Type::Kind::Function, returns->name + "(…)", Scalar::I64, false, returns};
    type.parameters = parameters;
    return derived(std::move(type));
}

const Type* Types::number(std::int64_t value) {
    return derived({Type::Kind::Number, std::to_string(value), Scalar::I64, false, nullptr, value});
}

const Type* Types::decayed(const Type* type) {
    return type->isArray() ? pointerTo(type->element) : type->kind == Type::Kind::Function ? pointerTo(type) : type;
}

const Type* Types::promoted(const Type* type) const {
    const bool isSmall = type->isWhole() && (type->size() < 4 || type->enumerators != nullptr);
    return isSmall ? int_ : type;
}

const Type* Types::common(const Type* left, const Type* right) const {
    if (left == double_ || right == double_) return double_;
    if (left == float_ || right == float_) return float_;
    left = promoted(left);
    right = promoted(right);
    if (left->size() != right->size()) return left->size() > right->size() ? left : right;
    return left->isSigned ? right : left;
}

}  // namespace pixelstep::code::cpp
