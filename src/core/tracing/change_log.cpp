#include "core/tracing/change_log.hpp"

#include <cstring>

namespace pixelstep {
namespace {

// A change is: kind and target, detail, payload size, payload. Whole numbers take seven bits a byte, low bits
// first, with the top bit set while more follow.

constexpr unsigned kindBits = 3;

/// A value's first byte. From `Small` on it is the value too: the commonest whole numbers need no second byte.
enum class Code : std::uint8_t { Empty, Integer, Real, Fraction, WholePoint, Point, Triple, Bits, Word, Tag, Small };
constexpr auto firstSmall = static_cast<std::int64_t>(Code::Small);

class Writer {
public:
    Writer(std::vector<std::uint8_t>& bytes, NameTable& literals) : bytes_(bytes), literals_(literals) {}

    void natural(std::uint64_t number) {
        for (; number >= 128; number >>= 7U) bytes_.push_back(static_cast<std::uint8_t>(number | 128U));
        bytes_.push_back(static_cast<std::uint8_t>(number));
    }

    void operator()(std::monostate /*nothing*/) { put(Code::Empty); }
    void operator()(std::int64_t number) {
        const bool isSmall = number >= 0 && number < 256 - firstSmall;
        isSmall ? put(static_cast<Code>(firstSmall + number)) : put(Code::Integer, number);
    }
    void operator()(double number) { put(Code::Real, number); }
    void operator()(Fraction f) { put(Code::Fraction, f.numerator, f.denominator); }
    void operator()(Triple t) { put(Code::Triple, t.x, t.y, t.z); }
    void operator()(Bits bits) { put(Code::Bits, std::int64_t{bits.value}, std::int64_t{bits.width}); }
    void operator()(Word word) { put(Code::Word, word.key); }
    void operator()(Tag tag) { put(Code::Tag, tag.pattern, tag.first, tag.second); }
    void operator()(Vec2 p) {
        const auto isWhole = [](double v) { return std::abs(v) < 1e15 && v == std::floor(v); };
        if (isWhole(p.x) && isWhole(p.y)) {
            put(Code::WholePoint, static_cast<std::int64_t>(p.x), static_cast<std::int64_t>(p.y));
        } else {
            put(Code::Point, p.x, p.y);
        }
    }

private:
    template <class... Fields>
    void put(Code code, Fields... fields) {
        bytes_.push_back(static_cast<std::uint8_t>(code));
        (field(fields), ...);
    }

    // 0, −1, 1, −2, … become 0, 1, 2, 3, …, so that small negative numbers stay short.
    void field(std::int64_t number) {
        const auto doubled = static_cast<std::uint64_t>(number) << 1U;
        natural(number < 0 ? ~doubled : doubled);
    }
    void field(double number) {
        bytes_.resize(bytes_.size() + sizeof number);
        std::memcpy(&bytes_[bytes_.size() - sizeof number], &number, sizeof number);
    }
    void field(const char* literal) { natural(literals_.intern(literal)); }

    std::vector<std::uint8_t>& bytes_;
    NameTable& literals_;
};

struct Reader {
    const std::uint8_t* at;

    std::uint64_t natural() {
        std::uint64_t number = 0;
        for (unsigned shift = 0;; shift += 7) {
            const std::uint8_t byte = *at++;
            number |= std::uint64_t{byte & 127U} << shift;
            if (byte < 128) return number;
        }
    }
    std::uint32_t index() { return static_cast<std::uint32_t>(natural()); }
    std::int64_t integer() {
        const std::uint64_t folded = natural();
        return static_cast<std::int64_t>((folded & 1U) != 0 ? ~(folded >> 1U) : folded >> 1U);
    }
    double real() {
        double number = 0;
        std::memcpy(&number, at, sizeof number);
        at += sizeof number;
        return number;
    }
    Change header() {
        const std::uint32_t both = index();
        return {static_cast<Change::Kind>(both % (1U << kindBits)), both >> kindBits, index()};
    }

    Value value(const NameTable& literals) {
        const std::uint8_t code = *at++;
        switch (static_cast<Code>(code)) {
            case Code::Empty: return {};
            case Code::Integer: return integer();
            case Code::Real: return real();
            case Code::Fraction: return Fraction{integer(), integer()};
            case Code::WholePoint: return Point{integer(), integer()};
            case Code::Point: return Vec2{real(), real()};
            case Code::Triple: return Triple{real(), real(), real()};
            case Code::Bits: return Bits{static_cast<std::uint32_t>(integer()), static_cast<std::uint32_t>(integer())};
            case Code::Word: return Word{literals[index()]};
            case Code::Tag: return Tag{literals[index()], integer(), integer()};
            default: return code - firstSmall;
        }
    }
};

}  // namespace

ChangeId ChangeLog::append(const Change& change, std::span<const Value> values) {
    scratch_.clear();
    Writer payloadWriter(scratch_, literals_);
    for (const Value& value : values) std::visit(payloadWriter, value.content());

    const ChangeId id = end_;
    std::vector<std::uint8_t>& block = blocks_.back();
    const std::size_t before = block.size();
    Writer writer(block, literals_);
    writer.natural(change.target << kindBits | static_cast<unsigned>(change.kind));
    writer.natural(change.detail);
    writer.natural(scratch_.size());
    block.insert(block.end(), scratch_.begin(), scratch_.end());
    end_ += static_cast<ChangeId>(block.size() - before);

    while (end_ / blockSize >= blocks_.size()) {
        constexpr std::size_t usualOverrun = 256;
        blocks_.emplace_back().reserve(blockSize + usualOverrun);
        blocks_.back().resize(end_ % blockSize);
    }
    return id;
}

Change ChangeLog::read(ChangeId& id) const {
    Reader reader{at(id)};
    const Change change = reader.header();
    const std::uint32_t payloadSize = reader.index();
    id += static_cast<ChangeId>(reader.at - at(id)) + payloadSize;
    return change;
}

std::span<const std::uint8_t> ChangeLog::payload(ChangeId id) const {
    if (id == noChange) return {};
    Reader reader{at(id)};
    reader.header();
    const std::uint32_t size = reader.index();
    return {reader.at, size};
}

Row ChangeLog::values(ChangeId id) const {
    const auto bytes = payload(id);
    Row row;
    for (Reader reader{bytes.data()}; reader.at != bytes.data() + bytes.size();) row.push_back(reader.value(literals_));
    return row;
}

Value ChangeLog::value(ChangeId id) const {
    const auto bytes = payload(id);
    return bytes.empty() ? Value() : Reader{bytes.data()}.value(literals_);
}

}  // namespace pixelstep
