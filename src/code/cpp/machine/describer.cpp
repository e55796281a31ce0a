#include "code/cpp/machine/describer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "code/problem.hpp"
#include "core/base/strings.hpp"
#include "text/program_values.hpp"

namespace pixelstep::code::cpp {
namespace {

constexpr std::size_t mostListed = 8;
constexpr int mostDepth = 3;

std::string printed(double value, int digits) {
    std::array<char, 40> text{};
    std::snprintf(text.data(), text.size(), "%.*g", digits, value);
    return text.data();
}

/// The float 0.1f is shown as 0.1, and not as the double that equals it.
double shortestFloat(double value) {
    for (int digits = 6; digits <= 9 && std::trunc(value) != value; ++digits) {
        const double shorter = std::strtod(printed(value, digits).c_str(), nullptr);
        if (static_cast<float>(shorter) == value) return shorter;
    }
    return value;
}

/// The field by which a struct points to the next of its kind.
const Field* linkOf(const Type* type) {
    const Field* link = nullptr;
    if (!type->isClass()) return link;
    for (const Field& field : type->record->fields) {
        const bool isLink = field.type->isPointer() && field.type->element == type;
        if (isLink && (link == nullptr || field.name.find("ext") != std::string::npos)) link = &field;
    }
    return link;
}

bool isString(const Type* type) {
    return type->isClass() && type->record->isLibrary && type->name == "string";
}
bool isText(const Type* type) {
    return type->kind == Type::Kind::Array && type->element->name == "char";
}

bool isUnset(const std::vector<Shown>& row) {
    return std::all_of(row.begin(), row.end(), [](const Shown& cell) { return cell.index() == 0; });
}

std::vector<Field> shownFields(const Type* type) {
    std::vector<Field> fields = type->record->fields;
    const Field* link = linkOf(type);
    std::erase_if(fields, [&](const Field& field) { return link != nullptr && field.type == link->type; });
    return fields;
}

}  // namespace

std::string wordsOf(const Shown& value) {
    if (const auto* whole = std::get_if<std::int64_t>(&value)) return std::to_string(*whole);
    if (const auto* text = std::get_if<std::string>(&value)) return *text;
    if (std::holds_alternative<std::monostate>(value)) return "?";
    // The point shows that a division by it is no whole-number division.
    const std::string text = programRealText(std::get<double>(value));
    return text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
}

Slot Describer::read(Address address, Scalar scalar) {
    const Memory::Block* block = memory_.find(address);
    if (block == nullptr) return unset;
    if (readings_.empty() || Memory::handleOf(readings_.back().address) != block->handle)
        readings_.push_back({address, block->version});
    return memory_.peek(address, scalar);
}

bool Describer::hasChanged(const std::vector<Reading>& readings) const {
    return std::any_of(readings.begin(), readings.end(), [&](Reading reading) {
        const Memory::Block* block = memory_.find(reading.address);
        return block == nullptr || block->version != reading.version;
    });
}

Slot Describer::member(Object object, std::string_view name) {
    const Field* field = object.type->record->field(name);
    return read(object.address + field->offset, field->type->scalar);
}

Shown Describer::scalar(const Type* type, Slot value, int depth) {
    if (value == unset) return {};
    if (type->isPointer()) return pointer(type->element, value.bits, depth);
    if (type->isReal()) return type->scalar == Scalar::F32 ? shortestFloat(value.real()) : value.real();
    if (type->kind == Type::Kind::Bool) return value.bits != 0 ? "true" : "false";
    if (type->name == "char" && value.bits >= ' ' && value.bits <= '~')
        return std::string{'\'', static_cast<char>(value.bits), '\''};
    if (!type->isSigned && value.whole() < 0) return std::to_string(value.bits);
    return value.whole();
}

std::string Describer::quoted(Address address) {
    constexpr std::size_t mostLetters = 200;
    std::string text;
    for (Slot letter = read(address, Scalar::U8); letter.bits != 0 && letter != unset && text.size() < mostLetters;
         letter = read(++address, Scalar::U8)) {
        text += letter.bits < ' ' ? ' ' : static_cast<char>(letter.bits);
    }
    return '"' + excerpt(text) + '"';
}

std::string Describer::pointer(const Type* target, Address address, int depth) {
    if (address == 0) return "NULL";
    if (memory_.find(address) == nullptr) return "→ ✗";
    if (target->name == "char") return quoted(address);
    if (depth >= mostDepth || !target->isLaidOut()) return "→ …";
    if (const auto nodes = chain(target, address, mostListed)) return "→ " + listed(*nodes, " → ", depth);
    return "→ " + wordsOf(object({target, address}, depth + 1));
}

std::string Describer::listed(const Sequence& sequence, const char* separator, int depth) {
    std::vector<std::string> parts;
    for (const Address address : sequence.addresses)
        parts.push_back(wordsOf(object({sequence.element, address}, depth + 1)));
    if (sequence.length > parts.size()) parts.emplace_back("…");
    return join(parts, separator);
}

Shown Describer::object(Object object, int depth) {
    const Type* type = object.type;
    if (type->isScalar()) return scalar(type, read(object.address, type->scalar), depth);
    if (type->isReference()) return this->object({type->element, read(object.address, Scalar::I64).bits}, depth + 1);
    if (depth > mostDepth || !type->isLaidOut()) return "…";
    if (isText(type)) return quoted(object.address);
    if (isString(type)) return quoted(member(object, "items_").bits);
    if (type->kind == Type::Kind::Array && type->element->kind == Type::Kind::Array &&
        type->element->count > std::int64_t{limits::tableColumns})
        return type->name;
    if (const auto elements = sequence(object, mostListed)) return "{" + listed(*elements, ", ", depth) + "}";
    if (!type->isClass()) return "…";

    std::vector<std::string> parts;
    for (const Field& field : shownFields(type)) {
        if (parts.size() < limits::tableColumns)
            parts.push_back(wordsOf(this->object({field.type, object.address + field.offset}, depth + 1)));
    }
    return "{" + join(parts, ", ") + "}";
}

Describer::Sequence Describer::adjacent(const Type* element, Address first, std::int64_t count,
                                        std::size_t most) const {
    const std::int64_t size = std::max<std::int64_t>(element->size(), 1);
    Sequence elements{
        element, {}, 0, static_cast<std::size_t>(std::clamp<std::int64_t>(count, 0, memory_.bytesFrom(first) / size))};
    for (std::size_t index = 0; index < std::min(elements.length, most); ++index)
        elements.addresses.push_back(first + index * size);
    return elements;
}

std::optional<Describer::Sequence> Describer::chain(const Type* node, Address head, std::size_t most) {
    const Field* link = linkOf(node);
    if (link == nullptr) return std::nullopt;
    Sequence nodes{node};
    for (Address at = head; memory_.find(at) != nullptr && nodes.length <= most;
         at = read(at + link->offset, Scalar::I64).bits) {
        if (nodes.length++ < most) nodes.addresses.push_back(at);
        if (read(at + link->offset, Scalar::I64).bits == head) break;
    }
    return nodes;
}

std::optional<Describer::Sequence> Describer::sequence(Object object, std::size_t most) {
    const Type* type = object.type;
    if (!type->isLaidOut()) return std::nullopt;
    if (type->kind == Type::Kind::Array)
        return adjacent(type->element, object.address, type->count < 0 ? INT64_MAX : type->count, most);
    return type->isClass() && type->record->isLibrary ? container(object, most) : std::nullopt;
}

// The library's containers are known by the names of their fields.
std::optional<Describer::Sequence> Describer::container(Object object, std::size_t most) {
    const Record& record = *object.type->record;
    if (const Field* inner = record.field("inner_"))
        return sequence({inner->type, object.address + inner->offset}, most);
    if (record.field("size_") == nullptr) return std::nullopt;
    const Slot size = member(object, "size_");
    const std::int64_t length = size == unset ? 0 : size.whole();
    if (const Field* items = record.field("items_")) {
        // Of a long stack, the top is what matters.
        const Type* element = items->type->element;
        const std::int64_t hidden = object.type->name.starts_with("stack")
                                        ? std::max<std::int64_t>(length - static_cast<std::int64_t>(most), 0)
                                        : 0;
        Sequence elements =
            adjacent(element, member(object, "items_").bits + static_cast<Address>(hidden) * element->size(),
                     length - hidden, most);
        elements.first = hidden;
        elements.length += hidden;
        return elements;
    }

    const Type* node = record.field("ends_")->type->element;
    if (!node->isLaidOut()) return std::nullopt;
    const Field& value = *node->record->field("value");
    Sequence elements{value.type, {}, 0, static_cast<std::size_t>(length)};
    for (Address at = member(object, "ends_").bits; elements.addresses.size() < std::min(most, elements.length);) {
        at = member({node, at}, "next").bits;
        elements.addresses.push_back(at + value.offset);
    }
    return elements;
}

std::optional<Table> Describer::table(Object object) {
    if (object.type->isPointer()) return tableAt(object.type, read(object.address, Scalar::I64).bits);
    if (isText(object.type) || isString(object.type)) return std::nullopt;
    if (auto filled = buckets(object)) return filled;
    const auto elements = sequence(object, limits::tableRows);
    return elements ? tabulate(*elements) : std::nullopt;
}

// An edge table is an array or a map of lists, most of them empty. It gets a row for each edge.
std::optional<Table> Describer::buckets(Object object) {
    constexpr std::size_t mostBuckets = 2048;
    const auto kinds = sequence(object, 0);
    if (!kinds || !kinds->element->isLaidOut()) return std::nullopt;
    const bool isMap = kinds->element->name.starts_with("pair<") && kinds->element->record->isLibrary;
    const Field bucket = isMap ? kinds->element->record->fields[1] : Field{"", kinds->element};
    const auto contents = [&](Address at, std::size_t most) {
        if (bucket.type->isPointer())
            return chain(bucket.type->element, read(at + bucket.offset, Scalar::I64).bits, most);
        return bucket.type->isClass() ? sequence({bucket.type, at + bucket.offset}, most) : std::nullopt;
    };
    const auto kind = contents(0, 0);
    if (!kind || !kind->element->isClass()) return std::nullopt;

    std::optional<Table> all = tabulate(*kind);
    if (!all) return all;
    all->columns.insert(all->columns.begin(), isMap ? "key" : "[i]");
    const Sequence places = *sequence(object, mostBuckets);
    for (std::size_t index = 0; index < places.addresses.size() && all->rows.size() < limits::tableRows; ++index) {
        const Address at = places.addresses[index];
        const Sequence nodes = *contents(at, limits::tableRows - all->rows.size());
        if (nodes.length == 0) continue;
        std::optional<Table> part = tabulate(nodes);
        for (std::vector<Shown>& row : part->rows) {
            // A list may begin with a node that holds nothing.
            if (isUnset(row)) continue;
            row.insert(row.begin(), isMap ? this->object({kinds->element->record->fields[0].type, at}, 1)
                                          : Shown(static_cast<std::int64_t>(index)));
            all->rows.push_back(std::move(row));
        }
    }
    all->length = all->rows.size();
    return all;
}

std::optional<Table> Describer::tableAt(const Type* pointer, Address target) {
    const Type* element = pointer->element;
    if (!element->isLaidOut() || element->name == "char" || memory_.find(target) == nullptr) return std::nullopt;
    read(target, Scalar::U8);
    const bool isWholeArray = Memory::offsetOf(target) == 0 && memory_.bytesFrom(target) >= 2 * element->size();
    Type array{Type::Kind::Array, "", Scalar::I64, false, element};
    if (auto filled = isWholeArray ? buckets({&array, target}) : std::nullopt) return filled;
    if (isWholeArray) return tabulate(adjacent(element, target, INT64_MAX, limits::tableRows));
    const auto nodes = chain(element, target, limits::tableRows);
    return nodes ? tabulate(*nodes) : std::nullopt;
}

std::optional<Table> Describer::tabulate(const Sequence& sequence) {
    const Type* element = sequence.element;
    const bool isGrid = element->kind == Type::Kind::Array && !isText(element);
    if (!element->isLaidOut() ||
        (isGrid && (element->count < 0 || element->count > std::int64_t{limits::tableColumns})))
        return std::nullopt;

    std::vector<Field> columns;
    if (element->isClass() && element->record->field("size_") == nullptr && element->record->field("inner_") == nullptr)
        columns = shownFields(element);
    for (std::int64_t index = 0; isGrid && index < element->count; ++index) {
        columns.push_back({"[" + std::to_string(index) + "]", element->element, index * element->element->size()});
    }
    if (columns.empty()) columns.push_back({element->name, element, 0});
    columns.resize(std::min(columns.size(), limits::tableColumns));

    Table table{{}, {}, sequence.first, sequence.length};
    for (const Field& column : columns) table.columns.push_back(column.name);
    for (const Address address : sequence.addresses) {
        std::vector<Shown>& row = table.rows.emplace_back();
        row.reserve(columns.size());
        for (const Field& column : columns) row.push_back(object({column.type, address + column.offset}, 1));
    }
    while (!table.rows.empty() && isUnset(table.rows.back())) table.rows.pop_back();
    return table;
}

void Describer::flatten(Object object, std::vector<double>& numbers) {
    constexpr std::size_t mostNumbers = 1'000'000;
    if (numbers.size() >= mostNumbers) return;
    if (object.type->isArithmetic()) {
        const Slot value = read(object.address, object.type->scalar);
        if (value != unset)
            numbers.push_back(object.type->isReal() ? value.real() : static_cast<double>(value.whole()));
    } else if (const auto elements = sequence(object, mostNumbers)) {
        for (const Address address : elements->addresses) flatten({elements->element, address}, numbers);
    } else if (object.type->isClass()) {
        for (const Field& field : object.type->record->fields)
            flatten({field.type, object.address + field.offset}, numbers);
    }
}

}  // namespace pixelstep::code::cpp
