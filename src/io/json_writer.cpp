#include "io/json_writer.hpp"

#include <nlohmann/json.hpp>
#include <ostream>

#include "core/base/numbers.hpp"
#include "core/describing/algorithm.hpp"
#include "text/value_format.hpp"

namespace pixelstep {

JsonWriter& JsonWriter::put(std::string_view token) {
    if (needsComma_) out_.put(',');
    if (needsNewLine_) out_.put('\n');
    out_.write(token.data(), static_cast<std::streamsize>(token.size()));
    needsComma_ = true;
    needsNewLine_ = false;
    return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
    put({&bracket, 1});
    needsComma_ = false;
    ++depth_;
    return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
    needsComma_ = false;
    put({&bracket, 1});
    if (--depth_ == 0) out_.put('\n');
    return *this;
}

JsonWriter& JsonWriter::newLine() {
    needsNewLine_ = true;
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    string(name);
    out_.put(':');
    needsComma_ = false;
    return *this;
}

JsonWriter& JsonWriter::string(std::string_view text) {
    return put(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

JsonWriter& JsonWriter::number(double value) {
    return std::isfinite(value) ? put(exactText(value)) : null();
}

JsonWriter& JsonWriter::integer(std::int64_t value) {
    return put(std::to_string(value));
}

JsonWriter& JsonWriter::boolean(bool value) {
    return put(value ? "true" : "false");
}

JsonWriter& JsonWriter::null() {
    return put("null");
}

JsonWriter& JsonWriter::strings(const std::vector<std::string>& texts) {
    beginArray();
    for (const std::string& text : texts) string(text);
    return endArray();
}

JsonWriter& JsonWriter::numbers(const std::vector<double>& values) {
    beginArray();
    for (const double value : values) number(value);
    return endArray();
}

JsonWriter& JsonWriter::value(const Value& value) {
    if (value.empty()) return null();
    if (const auto* whole = value.as<std::int64_t>()) return integer(*whole);
    if (value.isNumber()) return number(value.number());
    if (const auto* point = value.as<Vec2>()) return numbers({point->x, point->y});
    if (const auto* triple = value.as<Triple>()) return numbers({triple->x, triple->y, triple->z});
    if (const auto* word = value.as<Word>()) return string(word->key);
    return string(formatValue(value, Texts(Language::English)));
}

JsonWriter& JsonWriter::input(const Input& input) {
    beginObject();
    for (const Parameter& parameter : input.algorithm().parameters)
        key(parameter.name).string(input.text(parameter.name));
    return endObject();
}

JsonWriter& JsonWriter::pixels(const PixelRun& run, bool withCoverage) {
    for (std::int64_t i = 0; i < run.length; ++i) {
        beginArray().integer(run.x + i).integer(run.y);
        // Coverage is kept in single precision, whose digits past the seventh are noise.
        if (withCoverage) number(std::round(run.coverage * 1e7) / 1e7);
        endArray();
    }
    return *this;
}

JsonWriter& JsonWriter::result(const Result& result) {
    beginObject();
    if (result.segments) {
        key("segments").beginArray();
        for (const Segment& s : *result.segments) numbers({s.from.x, s.from.y, s.to.x, s.to.y});
        endArray();
    }
    if (result.polygons) {
        key("polygons").beginArray();
        for (const std::vector<Vec2>& ring : *result.polygons) {
            beginArray();
            for (const Vec2 vertex : ring) value(vertex);
            endArray();
        }
        endArray();
    }
    for (const Result::Fact& fact : result.facts) key(fact.name).value(fact.value);
    return endObject();
}

}  // namespace pixelstep
