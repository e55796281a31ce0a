#include "code/cpp/library/formats.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "code/cpp/compile/types.hpp"
#include "code/cpp/machine/arithmetic.hpp"

namespace pixelstep::code::cpp {
namespace {

constexpr int widest = 4000;

/// One conversion, such as "%-5.2lf".
struct Conversion {
    std::string text{};
    std::string flags{};
    int width = -1;
    int precision = -1;
    std::string length{};
    char letter = 0;
    std::string set{};  ///< Of "%[…]".

    bool isAny(std::string_view letters) const { return letters.find(letter) != std::string_view::npos; }
    bool isReal() const { return isAny("fFeEgGaA"); }
    Scalar wholeScalar(bool isSigned) const {
        if (length == "hh") return isSigned ? Scalar::I8 : Scalar::U8;
        if (length == "h") return isSigned ? Scalar::I16 : Scalar::U16;
        return !length.empty() ? Scalar::I64 : isSigned ? Scalar::I32 : Scalar::U32;
    }
};

std::string takeWhile(std::string_view& text, std::string_view letters) {
    const std::string_view taken = text.substr(0, text.find_first_not_of(letters));
    text.remove_prefix(taken.size());
    return std::string(taken);
}

/// The arguments after the format, one by one.
class Values {
public:
    Values(const NativeCall& call, std::size_t first) : call_(call), next_(first) {}

    bool nextIsWhole() const { return next_ < call_.count() && call_.site.types[next_]->isWhole(); }
    std::pair<const Type*, Slot> take(const std::string& conversion) {
        if (next_ >= call_.count()) throw Fault{"format.missing", {conversion}};
        ++next_;
        return {call_.site.types[next_ - 1], call_[next_ - 1]};
    }

private:
    const NativeCall& call_;
    std::size_t next_;
};

/// Reads what follows a "%". With `values`, a "*" takes its number from them; without, it is a flag.
Conversion takeConversion(std::string_view& format, Values* values) {
    const std::string_view whole = format;
    const auto takeNumber = [&]() -> std::optional<long> {
        if (values != nullptr && !takeWhile(format, "*").empty())
            return static_cast<int>(values->take("%*").second.whole());
        const std::string digits = takeWhile(format, "0123456789");
        return digits.empty() ? std::nullopt : std::optional(std::strtol(digits.c_str(), nullptr, 10));
    };
    Conversion conversion;
    conversion.flags = takeWhile(format, values != nullptr ? "-+ #0" : "*");
    if (const std::optional<long> width = takeNumber()) {
        if (*width < 0) conversion.flags += '-';
        conversion.width = static_cast<int>(std::abs(std::clamp<long>(*width, -widest, widest)));
    }
    if (!takeWhile(format, ".").empty())
        conversion.precision = static_cast<int>(std::min<long>(takeNumber().value_or(0), widest));
    conversion.length = takeWhile(format, "hlLzjt");
    conversion.letter = format.empty() ? '?' : format[0];
    const std::size_t length = conversion.letter == '[' ? format.find(']', 2) : 0;
    if (conversion.letter == '[') conversion.set = format.substr(1, length - 1);
    format.remove_prefix(length < format.size() ? length + 1 : format.size());
    conversion.text = "%" + std::string(whole.substr(0, whole.size() - format.size()));
    if (conversion.width == widest || conversion.precision == widest) refuse(conversion.text);
    return conversion;
}

template <class Value>
std::string printedBy(const Conversion& conversion, const std::string& ending, Value value) {
    const std::string format = "%" + conversion.flags + "*.*" + ending;
    std::string text(static_cast<std::size_t>(std::max(conversion.width, 0) + std::max(conversion.precision, 0)) + 330,
                     '\0');
    text.resize(std::snprintf(text.data(), text.size(), format.c_str(), std::max(conversion.width, 0),
                              conversion.precision, value));
    return text;
}

std::string padded(const Conversion& conversion, const std::string& text) {
    const std::string blanks(std::max<std::ptrdiff_t>(conversion.width - std::ssize(text), 0), ' ');
    return conversion.flags.find('-') != std::string::npos ? text + blanks : blanks + text;
}

std::string printed(const Conversion& conversion, const Type* type, Slot value, const Memory& memory) {
    const std::string letter(1, conversion.letter);
    if (conversion.isReal() && type->isReal()) return printedBy(conversion, letter, value.real());
    if (conversion.isAny("diuxXo") && type->isWhole()) {
        return printedBy(
            conversion, "ll" + letter,
            static_cast<long long>(narrowed(value, conversion.wholeScalar(conversion.isAny("di"))).whole()));
    }
    if (conversion.letter == 'c' && type->isWhole())
        return padded(conversion, std::string(1, static_cast<char>(value.bits)));
    const bool isPointer = type->isPointer() || type->isArray();
    if (conversion.letter == 's' && isPointer)
        return padded(conversion, memory.text(value.bits).substr(0, static_cast<std::size_t>(conversion.precision)));
    if (conversion.letter == 'p' && isPointer)
        return padded(conversion, "0x" + printedBy({}, "llx", static_cast<long long>(value.bits)));
    throw Fault{"format", {conversion.text, type->name}};
}

bool isInSet(std::string_view set, char letter) {
    const bool isNegated = set.starts_with('^');
    for (std::size_t at = isNegated ? 1 : 0; at < set.size(); ++at) {
        const bool isRange = at + 2 < set.size() && set[at + 1] == '-';
        if (letter >= set[at] && letter <= set[isRange ? at + 2 : at]) return !isNegated;
        if (isRange) at += 2;
    }
    return isNegated;
}

bool isSpace(char letter) {
    return std::isspace(static_cast<unsigned char>(letter)) != 0;
}

/// What one conversion of `scanf` finds at the front of the text. Its text is empty if nothing fits.
struct Item {
    std::string text{};
    Scalar scalar = Scalar::I8;
    Slot number{};
};

Item itemAt(const Conversion& conversion, std::string_view text) {
    text = text.substr(0, conversion.width > 0 ? conversion.width : conversion.letter == 'c' ? 1 : widest);
    const auto endsItem = [&](char letter) {
        return conversion.letter == '[' ? !isInSet(conversion.set, letter)
                                        : conversion.letter != 'c' && isSpace(letter);
    };
    Item item{std::string(text.begin(), std::find_if(text.begin(), text.end(), endsItem))};
    if (conversion.isAny("sc[")) return item;

    char* end = nullptr;
    const char* digits = item.text.c_str();
    if (conversion.isReal()) {
        item.scalar = conversion.length.empty() ? Scalar::F32 : Scalar::F64;
        item.number = Slot::real(item.scalar == Scalar::F32 ? std::strtof(digits, &end) : std::strtod(digits, &end));
    } else {
        const int base = conversion.letter == 'i' ? 0 : conversion.isAny("xX") ? 16 : conversion.letter == 'o' ? 8 : 10;
        item.scalar = conversion.wholeScalar(true);
        item.number = Slot::whole(std::strtoll(digits, &end, base));
    }
    item.text.resize(end - digits);
    return item;
}

void storeItem(const Conversion& conversion, const Item& item, Values& values, Memory& memory) {
    const auto [type, target] = values.take(conversion.text);
    const Type* element = type->isPointer() || type->isArray() ? type->element : nullptr;
    if (element == nullptr) throw Fault{"format.address", {conversion.text}};
    if (conversion.isAny("s[")) return memory.storeText(target.bits, item.text);
    if (conversion.letter == 'c') {
        for (std::size_t at = 0; at < item.text.size(); ++at)
            memory.store(target.bits + at, Scalar::I8, Slot::whole(item.text[at]));
        return;
    }
    const bool suits =
        conversion.isReal() ? element->scalar == item.scalar : element->isWhole() && conversion.isAny("diuxXo");
    if (!suits) throw Fault{"format", {conversion.text, element->name}};
    memory.store(target.bits, item.scalar, item.number);
}

}  // namespace

std::string printFormatted(const NativeCall& call, std::size_t formatIndex) {
    const std::string whole = call.text(formatIndex);
    Values values(call, formatIndex + 1);
    std::string text;
    for (std::string_view format = whole; !format.empty();) {
        const char letter = format[0];
        format.remove_prefix(1);
        if (letter != '%' || format.empty()) {
            text += letter;
            continue;
        }
        const Conversion conversion = takeConversion(format, &values);
        if (conversion.letter == '%') {
            text += '%';
            continue;
        }
        const auto [type, value] = values.take(conversion.text);
        const std::string part = printed(conversion, type, value, call.runtime.memory);
        call.runtime.work += 100 + 4 * std::ssize(part);
        text += part;
        if (text.size() > limits::outputKilobytes << 10U)
            fail("limit.output", {std::to_string(limits::outputKilobytes)});
    }
    return text;
}

Scanned scanFormatted(const NativeCall& call, std::size_t formatIndex, std::string_view text) {
    const std::string whole = call.text(formatIndex);
    Values values(call, formatIndex + 1);
    Scanned result;
    const auto skipSpace = [&] {
        while (result.length < text.size() && isSpace(text[result.length])) ++result.length;
    };
    for (std::string_view format = whole; !format.empty();) {
        const char letter = format[0];
        format.remove_prefix(1);
        if (isSpace(letter)) {
            skipSpace();
            continue;
        }
        call.runtime.work += 100;
        const Conversion conversion = letter == '%' && !format.empty() ? takeConversion(format, nullptr) : Conversion();
        const bool isLiteral = conversion.letter == 0 || conversion.letter == '%';
        if (conversion.letter == 'n') {
            call.runtime.memory.store(values.take("%n").second.bits, Scalar::I32, {result.length});
            continue;
        }
        if (conversion.letter != 0 && !conversion.isAny("c[")) skipSpace();
        result.wantsMore = result.length == text.size();
        if (result.wantsMore) break;
        const Item item = isLiteral ? Item() : itemAt(conversion, text.substr(result.length));
        const std::size_t length = isLiteral && text[result.length] == letter ? 1 : item.text.size();
        if (length == 0) break;
        result.length += length;
        if (isLiteral || !conversion.flags.empty()) continue;
        storeItem(conversion, item, values, call.runtime.memory);
        ++result.assigned;
        // `scanf_s` has a size after each place for text.
        if (conversion.isAny("sc[") && values.nextIsWhole()) values.take("");
    }
    return result;
}

}  // namespace pixelstep::code::cpp
