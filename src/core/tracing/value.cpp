#include "core/tracing/value.hpp"

#include <numeric>

namespace pixelstep {

Value Value::ratio(Int128 numerator, std::int64_t denominator) {
    Value value;
    if (numerator > INT64_MAX || numerator < -INT64_MAX) {
        value.content_ = static_cast<double>(numerator) / static_cast<double>(denominator);
        return value;
    }
    const auto narrow = static_cast<std::int64_t>(numerator);
    if (denominator == 1) {
        value.content_ = narrow;
    } else if (const std::int64_t common = std::gcd(narrow, denominator); common == denominator) {
        value.content_ = narrow / common;
    } else {
        value.content_ = Fraction{narrow / common, denominator / common};
    }
    return value;
}

bool Value::isNumber() const {
    return as<std::int64_t>() != nullptr || as<double>() != nullptr || as<Fraction>() != nullptr;
}

double Value::number() const {
    if (const auto* whole = as<std::int64_t>()) return static_cast<double>(*whole);
    if (const auto* real = as<double>()) return *real;
    if (const auto* bits = as<Bits>()) return bits->value;
    if (const auto* fraction = as<Fraction>()) {
        return static_cast<double>(fraction->numerator) / static_cast<double>(fraction->denominator);
    }
    return 0;
}

std::int64_t Value::integer() const {
    const auto* whole = as<std::int64_t>();
    return whole != nullptr ? *whole : roundToInt(number());
}

Vec2 Value::point() const {
    const auto* point = as<Vec2>();
    return point != nullptr ? *point : Vec2{};
}

bool operator==(const Value& a, const Value& b) {
    return a.content_ == b.content_;
}

}  // namespace pixelstep
