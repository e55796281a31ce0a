#pragma once

#include <string_view>
#include <variant>
#include <vector>

#include "core/plane/geometry.hpp"
#include "core/tracing/counted.hpp"

namespace pixelstep {

/// An exact quotient. The denominator is positive.
struct Fraction {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;
    friend bool operator==(const Fraction&, const Fraction&) = default;
};

/// A point, direction or colour with three components.
struct Triple {
    double x = 0;
    double y = 0;
    double z = 0;
    friend bool operator==(const Triple&, const Triple&) = default;
};

/// Shown in binary, such as the outcode 1001.
struct Bits {
    std::uint32_t value = 0;
    std::uint32_t width = 0;
    friend bool operator==(const Bits&, const Bits&) = default;
};

/// A translated word or phrase: `key` is a string literal that names an entry under `[word]` in the text.
struct Word {
    const char* key = "";
    friend bool operator==(const Word& a, const Word& b) { return std::string_view(a.key) == b.key; }
};

/// A name that is the same in every language: a string literal in which each `#` stands for the next number.
/// `Tag{"P#P#", 6, 1}` reads P6P1.
struct Tag {
    const char* pattern = "";
    std::int64_t first = 0;
    std::int64_t second = 0;
    friend bool operator==(const Tag& a, const Tag& b) {
        return std::string_view(a.pattern) == b.pattern && a.first == b.first && a.second == b.second;
    }
};

/// The content of a variable, a table cell or a sentence's argument. It holds numbers and ids, never
/// formatted text, so one trace serves every language.
class Value {
public:
    using Content = std::variant<std::monostate, std::int64_t, double, Fraction, Vec2, Triple, Bits, Word, Tag>;

    Value() = default;
    template <AnyNumber Number>
    Value(Number number) {
        const auto plain = raw(number);
        if constexpr (std::is_floating_point_v<decltype(plain)>) {
            content_ = static_cast<double>(plain);
        } else {
            *this = ratio(plain, 1);
        }
    }
    template <class Number>
    Value(const Xy<Number>& point) : content_(toVec2(point)) {}
    Value(Fraction fraction) : Value(ratio(fraction.numerator, fraction.denominator)) {}
    Value(Triple triple) : content_(triple) {}
    Value(Bits bits) : content_(bits) {}
    Value(Word word) : content_(word) {}
    Value(Tag tag) : content_(tag) {}

    /// A whole number or a fraction in lowest terms; a real number if 64 bits cannot hold it.
    static Value ratio(Int128 numerator, std::int64_t denominator);

    const Content& content() const { return content_; }
    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&content_);
    }

    bool empty() const { return content_.index() == 0; }
    bool isNumber() const;
    /// The value of a number, a fraction or bits; 0 for anything else.
    double number() const;
    std::int64_t integer() const;
    /// The value of a point; the origin for anything else.
    Vec2 point() const;

    friend bool operator==(const Value& a, const Value& b);

private:
    Content content_;
};

using Row = std::vector<Value>;

}  // namespace pixelstep
