#include "code/python/watch/showing.hpp"

#include <algorithm>
#include <bit>

#include "code/problem.hpp"
#include "code/python/machine/elements.hpp"
#include "code/python/machine/numbers.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

constexpr std::size_t longestText = 60;
constexpr std::size_t spelledElements = 8;
constexpr int spelledDepth = 3;
constexpr std::size_t longestChain = 10'000;

bool hasFields(Value value) {
    bool any = false;
    value.forEachField([&](std::string_view, Value) { any = true; });
    return any;
}

bool isSameClass(Value a, Value b) {
    return a.exists() && b.exists() && mp_obj_get_type(a.object()) == mp_obj_get_type(b.object());
}

/// The field that leads to the next node of a linked list, or nothing.
std::string_view linkOf(Value node) {
    if (!node.exists() || !isInstance(node.object())) return {};
    std::string_view link;
    node.forEachField([&](std::string_view name, Value value) {
        const bool isNamedSo = name == "next" || name == "nxt" || name == "link" || name == "next_edge";
        if (isNamedSo ? isSameClass(node, value) || value.object() == mp_const_none
                      : link.empty() && isSameClass(node, value))
            link = name;
    });
    return link;
}

/// Calls `visit(node)` along a linked list, which may be a ring.
template <class Visit>
void forEachNode(Value head, std::string_view link, std::size_t most, Visit visit) {
    Value node = head;
    for (std::size_t count = 0; count < most && isSameClass(head, node); ++count) {
        visit(node);
        node = link.empty() ? Value() : node.field(link);
        if (node.object() == head.object()) return;
    }
}

std::string spellAtom(Value value) {
    const Object object = asPlainTruth(value.object());
    if (object == mp_const_true || object == mp_const_false) return object == mp_const_true ? "True" : "False";
    if (mp_obj_is_small_int(object)) return std::to_string(MP_OBJ_SMALL_INT_VALUE(object));
    if (const std::optional<double> number = value.number()) {
        const std::string text = shortestText(*number).data();
        return isA(object, mp_type_float) && text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
    }
    if (isText(object)) return "'" + excerpt(textOf(object).substr(0, 4 * longestText)) + "'";
    if (object == mp_const_none) return "None";
    return std::string("<") + mp_obj_get_type_str(object) + ">";
}

std::string spellWithin(Value value, int depth);

std::string spellObject(Value value, int depth) {
    const std::string_view link = linkOf(value);
    std::vector<std::string> nodes;
    forEachNode(value, link, spelledElements, [&](Value node) {
        std::vector<std::string> fields;
        node.forEachField([&](std::string_view name, Value field) {
            if (name != link && fields.size() < spelledElements) fields.push_back(spellWithin(field, depth + 1));
        });
        nodes.push_back("(" + join(fields, ", ") + ")");
    });
    return (link.empty() ? mp_obj_get_type_str(value.object()) : "") + join(nodes, " → ");
}

std::string spellWithin(Value value, int depth) {
    if (!value.exists()) return "?";
    const std::optional<std::size_t> length = value.length();
    if (!length && !hasFields(value)) return spellAtom(value);
    if (depth >= spelledDepth) return "…";
    if (!length) return spellObject(value, depth);
    if (value.isSet() && length == 0U) return "set()";

    const std::string_view brackets = value.isDict() || value.isSet() ? "{}" : isTuple(value.object()) ? "()" : "[]";
    std::string text;
    std::size_t shown = 0;
    value.forEachElement(0, spelledElements, [&](Value key, Value element) {
        if (text.size() > longestText) return;
        text += (shown++ > 0 ? ", " : "") + (key.exists() ? spellWithin(key, depth + 1) + ": " : "") +
                spellWithin(element, depth + 1);
    });
    const char* ending = shown < *length ? ", …" : brackets == "()" && length == 1U ? "," : "";
    return brackets[0] + text + ending + brackets[1];
}

constexpr std::size_t mostBuckets = 1000;

/// Whether it is like an edge table: a dict or list of lists of records, any of which may be empty.
bool holdsBuckets(Value container) {
    const auto isBucket = [](Value element) {
        if (!element.exists() || !isA(element.object(), mp_type_list)) return false;
        if (element.length() == 0U) return true;
        const Value first = element.at(Value(MP_OBJ_NEW_SMALL_INT(0)));
        return first.length() || hasFields(first);
    };
    bool holds = !container.isSet() && container.length().value_or(0) > 0 && container.length() <= mostBuckets;
    // The first settles it for most lists, which are looked at after every step.
    for (const std::size_t count : {std::size_t{1}, mostBuckets}) {
        if (holds)
            container.forEachElement(0, count, [&](Value, Value element) { holds = holds && isBucket(element); });
    }
    return holds;
}

/// A grid is shown from its first row. Any other long list may be a stack, and is shown from its end.
std::size_t firstRowOf(Value container) {
    const std::size_t length = container.length().value_or(0);
    if (length <= limits::tableRows || container.isDict() || container.isSet()) return 0;
    const bool isGrid = container.at(Value(MP_OBJ_NEW_SMALL_INT(0))).length().value_or(0) > limits::tableColumns;
    return isGrid ? 0 : length - limits::tableRows;
}

class TableMaker {
public:
    /// One column for each field or item of the element.
    void addRow(Value key, Value element) {
        table_.rows.emplace_back();
        if (key.exists()) put("key", key);
        const std::size_t filled = table_.rows.back().size();
        const bool isChain = !linkOf(element).empty() && link_.empty();
        const bool isBucket = key.exists() && element.exists() && isA(element.object(), mp_type_list);
        if (!isChain && !isBucket) spread(element);
        if (table_.rows.back().size() == filled && (isBucket || element.length() != 0U)) put("value", element);
    }

    Table ofObject(Value head) {
        link_ = linkOf(head);
        forEachNode(head, link_, longestChain, [&](Value node) {
            if (table_.length++ < limits::tableRows) addRow({}, node);
        });
        return finish();
    }

    /// One row for each record, with its bucket's key or index.
    Table ofBuckets(Value container) {
        std::intptr_t index = 0;
        container.forEachElement(0, mostBuckets, [&](Value key, Value bucket) {
            const Value place(MP_OBJ_NEW_SMALL_INT(index));
            ++index;
            table_.length += *bucket.length();
            bucket.forEachElement(0, limits::tableRows - table_.rows.size(), [&](Value, Value record) {
                table_.rows.emplace_back();
                put(key.exists() ? "key" : "[i]", key.exists() ? key : place);
                spread(record);
            });
        });
        return finish();
    }

    Table ofContainer(Value container) {
        table_.length = *container.length();
        table_.firstRow = firstRowOf(container);
        container.forEachElement(table_.firstRow, limits::tableRows,
                                 [&](Value key, Value element) { addRow(key, element); });
        return finish();
    }

private:
    void spread(Value element) {
        if (!element.length() || (isTuple(element.object()) && hasFields(element))) {
            return element.forEachField([&](std::string_view name, Value field) {
                if (name != link_) put(name, field);
            });
        }
        std::size_t index = 0;
        element.forEachElement(0, limits::tableColumns, [&](Value key, Value item) {
            put(!key.exists()          ? std::to_string(index++)
                : isText(key.object()) ? excerpt(textOf(key.object()))
                                       : spell(key),
                item);
        });
    }

    void put(std::string_view column, Value value) {
        std::vector<std::string>& columns = table_.columns;
        const auto place =
            static_cast<std::size_t>(std::find(columns.begin(), columns.end(), column) - columns.begin());
        if (place == limits::tableColumns) return;
        if (place == columns.size()) columns.emplace_back(column);
        std::vector<Shown>& row = table_.rows.back();
        row.resize(std::max(row.size(), place + 1));
        row[place] = shownOf(value);
    }

    Table finish() {
        if (table_.columns.empty()) table_.columns.emplace_back("value");
        for (std::vector<Shown>& row : table_.rows) row.resize(table_.columns.size());
        return std::move(table_);
    }

    Table table_;
    std::string_view link_;
};

class Fingerprint {
public:
    std::uint64_t of(Value value) {
        add(value, 0);
        return hash_ | 1U;
    }

private:
    void mix(std::uint64_t bits) { hash_ = std::rotl((hash_ ^ bits) * 0x9e3779b97f4a7c15U, 29); }

    void add(Value value, int depth) {
        const Object object = value.object();
        // A float or a string may lie where another did, so their addresses do not tell them apart.
        if (!value.exists() || !mp_obj_is_obj(object)) return mix(reinterpret_cast<std::uintptr_t>(object));
        if (const std::optional<double> number = value.number()) return mix(std::hash<double>()(*number) + 1);
        if (isText(object)) return mix(std::hash<std::string_view>()(textOf(object).substr(0, 4 * longestText)));
        mix(reinterpret_cast<std::uintptr_t>(mp_obj_get_type(object)));
        if (depth > spelledDepth + 1 || --visitsLeft_ < 0) return;

        const bool isBuckets = depth == 0 && holdsBuckets(value);
        const std::size_t most = isBuckets    ? mostBuckets
                                 : depth == 0 ? limits::tableRows
                                 : depth == 1 ? limits::tableColumns
                                              : spelledElements;
        if (const std::optional<std::size_t> length = value.length()) {
            mix(*length);
            return value.forEachElement(depth == 0 && !isBuckets ? firstRowOf(value) : 0, most,
                                        [&](Value key, Value element) {
                                            if (key.exists()) add(key, depth + 1);
                                            add(element, depth + 1);
                                        });
        }
        const std::string_view link = linkOf(value);
        forEachNode(value, link, most, [&](Value node) {
            node.forEachField(
                [&](std::string_view name, Value field) { add(name == link ? Value() : field, depth + 1); });
        });
    }

    std::uint64_t hash_ = 0;
    int visitsLeft_ = 4000;
};

}  // namespace

std::string spell(Value value) {
    return spellWithin(value, 0);
}

Shown shownOf(Value value) {
    if (!value.exists()) return {};
    if (mp_obj_is_small_int(value.object())) return std::int64_t{MP_OBJ_SMALL_INT_VALUE(value.object())};
    const std::optional<double> number = value.number();
    if (!number || dtypeOf(value.object()) == truthType) return spell(value);
    const bool isExactWhole = mp_obj_is_int(value.object()) && std::abs(*number) < 0x1p53;
    return isExactWhole ? Shown(static_cast<std::int64_t>(*number)) : Shown(*number);
}

bool isData(Value value) {
    if (!value.exists()) return false;
    return !mp_obj_is_obj(value.object()) || isText(value.object()) || value.number() || value.length() ||
           hasFields(value);
}

bool isTable(Value value) {
    const std::optional<std::size_t> length = value.length();
    if (!length) return hasFields(value);
    if (!isTuple(value.object())) return true;
    bool isFlat = *length <= 4;
    value.forEachElement(0, 4,
                         [&](Value, Value element) { isFlat = isFlat && !element.length() && !hasFields(element); });
    return !isFlat;
}

Table tableOf(Value value) {
    if (holdsBuckets(value)) return TableMaker().ofBuckets(value);
    return value.length() ? TableMaker().ofContainer(value) : TableMaker().ofObject(value);
}

std::uint64_t fingerprintOf(Value value) {
    return Fingerprint().of(value);
}

}  // namespace pixelstep::code::python
