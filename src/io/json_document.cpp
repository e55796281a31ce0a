#include "io/json_document.hpp"

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"

namespace pixelstep {
namespace {

const Json& typedField(const Json& object, const char* name, bool (Json::*hasType)() const noexcept) {
    const Json& field = fieldOf(object, name);
    if (!(field.*hasType)()) throw InputError("json.wrong-type", {name});
    return field;
}

}  // namespace

Json JsonFormat::parse(const std::string& text) const {
    // Copying a document recurses, so one nested without end would overflow the stack.
    const auto limitDepth = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
        if (depth > 32) throw InputError("json.too-deep");
        return true;
    };
    Json document;
    try {
        document = Json::parse(text, limitDepth);
    } catch (const Json::parse_error& error) {
        const std::string_view before = std::string_view(text).substr(0, std::max<std::size_t>(error.byte, 1) - 1);
        throw InputError("json.syntax", {std::to_string(std::count(before.begin(), before.end(), '\n') + 1)});
    } catch (const Json::out_of_range&) {
        throw InputError("json.huge-number");
    }
    if (!document.is_object() || !document.contains("format") || document["format"] != name)
        throw InputError("json.other-format", {name});
    const double found = numberIn(document, "version", 1, 1e9);
    if (found > version) throw InputError("newer-version", {exactText(found), std::to_string(version)});
    return document;
}

std::string jsonText(const Json& document) {
    // An element of a list a line: short enough to read, and a fault's line number says which.
    const auto compact = [](const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); };
    std::vector<std::string> fields;
    for (const auto& [name, value] : document.items()) {
        std::string text = compact(value);
        if (value.is_array() && !value.empty() && value.front().is_object()) {
            std::vector<std::string> elements;
            for (const Json& element : value) elements.push_back(compact(element));
            text = "[\n    " + join(elements, ",\n    ") + "\n  ]";
        }
        fields.push_back("  " + compact(name) + ": " + text);
    }
    return "{\n" + join(fields, ",\n") + "\n}\n";
}

const Json& fieldOf(const Json& object, const char* name) {
    if (!object.is_object() || !object.contains(name)) throw InputError("json.missing", {name});
    return object[name];
}

const Json& arrayIn(const Json& object, const char* name) {
    return typedField(object, name, &Json::is_array);
}

std::string textIn(const Json& object, const char* name) {
    return typedField(object, name, &Json::is_string);
}

std::vector<std::string> textsIn(const Json& object, const char* name) {
    std::vector<std::string> texts;
    for (const Json& element : arrayIn(object, name)) {
        if (!element.is_string()) throw InputError("json.wrong-type", {name});
        texts.push_back(element);
    }
    return texts;
}

double numberIn(const Json& object, const char* name, double least, double most) {
    const double number = typedField(object, name, &Json::is_number);
    if (number < least || number > most)
        throw InputError("out-of-range", {exactText(number), exactText(least), exactText(most)}).at(name);
    return number;
}

bool flagIn(const Json& object, const char* name) {
    return typedField(object, name, &Json::is_boolean);
}

}  // namespace pixelstep
