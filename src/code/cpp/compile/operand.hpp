#pragma once

#include "code/cpp/compile/symbols.hpp"

namespace pixelstep::code::cpp {

/// What a compiled expression gives: where its value is, or will be read from.
struct Operand {
    enum class Place : std::uint8_t {
        Value,     ///< In `slot`.
        Variable,  ///< It is the local that lives in `slot`.
        Memory,    ///< `offset` bytes after the address in `slot`. Classes and arrays are always here.
    };

    const Type* type = nullptr;
    Place place = Place::Value;
    int slot = -1;
    int offset = 0;
    std::optional<Slot> constant{};
    const Node* node = nullptr;
    const Symbol* variable = nullptr;
    bool mayBeUnset = false;
    bool isTemporary = false;
    /// For a new temporary: the instructions that make room for it and adopt it. By changing them, it can be made
    /// in its final place and never copied.
    int madeAt = -1;
    int adoptedAt = -1;

    std::vector<Operand> items{};  ///< Of a list in braces; or the variables that `c ? a : b` chooses between.
    std::string designator{};      ///< The `x` of `.x = 3` in such a list.
    std::vector<Function*> functions{};

    bool isLvalue() const { return place == Place::Value ? type->isScalar() && !items.empty() : !isTemporary; }
    bool isList() const { return type->kind == Type::Kind::List; }
    bool isNull() const { return type->kind == Type::Kind::Null || (type->isWhole() && constant == Slot{}); }
};

inline Operand inMemory(const Type* type, int slot, std::int64_t offset = 0) {
    return {type, Operand::Place::Memory, slot, static_cast<int>(offset)};
}

}  // namespace pixelstep::code::cpp
