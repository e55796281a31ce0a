#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <tuple>

#include "core/tracing/value.hpp"

/// Makes a struct fit to be a step's arguments or a table's row, by listing its members:
///
///     struct Cut {
///         std::size_t face;
///         Vec2 part;
///         PIXELSTEP_FIELDS(face, part)
///     };
///
/// The algorithm writes `t.step("cut", Cut{face, part})`, its marks read `now.arguments<Cut>().face`, and its text says
/// `{face}`. A member may be a number, an enum, a point, or any other kind of `Value`.
#define PIXELSTEP_FIELDS(...)                               \
    static constexpr const char* fieldNames = #__VA_ARGS__; \
    auto fields() {                                         \
        return std::tie(__VA_ARGS__);                       \
    }                                                       \
    auto fields() const {                                   \
        return std::tie(__VA_ARGS__);                       \
    }

namespace pixelstep {

template <class T>
concept Named = requires {
    T::fieldNames;
};

/// Where a name stands in a list such as "face, part".
std::optional<std::size_t> indexOfField(std::string_view fieldNames, std::string_view name);
/// Throws a `std::logic_error` if values were recorded under other names than they are read by. Those that were
/// recorded by position have none.
void expectFields(const char* recorded, const char* wanted);

template <class Field>
Value valueOfField(const Field& field) {
    if constexpr (std::is_enum_v<Field>) {
        return static_cast<std::int64_t>(field);
    } else {
        return field;
    }
}

template <class Field>
Field fieldOfValue(const Value& value) {
    if constexpr (std::is_same_v<Field, Value>) {
        return value;
    } else if constexpr (std::is_floating_point_v<Field>) {
        return value.number();
    } else if constexpr (std::is_integral_v<Field> || std::is_enum_v<Field>) {
        return static_cast<Field>(value.integer());
    } else if constexpr (std::is_same_v<Field, Vec2>) {
        return value.point();
    } else if constexpr (std::is_same_v<Field, Point>) {
        return xyCast<std::int64_t>(value.point());
    } else if constexpr (std::is_same_v<Field, Fraction>) {
        return value.as<Fraction>() != nullptr ? *value.as<Fraction>() : Fraction{value.integer(), 1};
    } else {
        return value.as<Field>() != nullptr ? *value.as<Field>() : Field();
    }
}

template <Named Struct>
auto valuesOf(const Struct& named) {
    return std::apply(
        [](const auto&... fields) { return std::array<Value, sizeof...(fields)>{valueOfField(fields)...}; },
        named.fields());
}

template <Named Struct>
Struct structOf(const Row& values) {
    Struct named{};
    std::size_t next = 0;
    std::apply([&]<class... Field>(Field&... fields) { ((fields = fieldOfValue<Field>(values.at(next++))), ...); },
               named.fields());
    return named;
}

}  // namespace pixelstep
