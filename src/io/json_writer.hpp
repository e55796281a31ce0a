#pragma once

#include <iosfwd>
#include <string_view>
#include <vector>

#include "core/describing/input.hpp"
#include "core/pixels/pixel_log.hpp"
#include "core/tracing/result.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// Writes JSON as it goes, so that a trace of millions of steps is never held as a document.
class JsonWriter {
public:
    explicit JsonWriter(std::ostream& out) : out_(out) {}

    JsonWriter& beginObject() { return open('{'); }
    JsonWriter& endObject() { return close('}'); }
    JsonWriter& beginArray() { return open('['); }
    JsonWriter& endArray() { return close(']'); }
    /// Puts the next element on a line of its own.
    JsonWriter& newLine();

    JsonWriter& key(std::string_view name);
    JsonWriter& string(std::string_view text);
    JsonWriter& number(double value);
    JsonWriter& integer(std::int64_t value);
    JsonWriter& boolean(bool value);
    JsonWriter& null();
    JsonWriter& strings(const std::vector<std::string>& texts);
    JsonWriter& numbers(const std::vector<double>& values);

    /// Numbers stay numbers and points become arrays. A word is its key, which is the same in every language.
    JsonWriter& value(const Value& value);
    /// Each parameter as the text that `run` accepts.
    JsonWriter& input(const Input& input);
    JsonWriter& result(const Result& result);
    /// Each pixel of the run as an element of the array that is open.
    JsonWriter& pixels(const PixelRun& run, bool withCoverage);

private:
    JsonWriter& open(char bracket);
    JsonWriter& close(char bracket);
    JsonWriter& put(std::string_view token);

    std::ostream& out_;
    int depth_ = 0;
    bool needsComma_ = false;
    bool needsNewLine_ = false;
};

}  // namespace pixelstep
