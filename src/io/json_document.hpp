#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "core/base/error.hpp"

namespace pixelstep {

using Json = nlohmann::ordered_json;

/// One of our saved formats. Each file names its format and its version.
struct JsonFormat {
    const char* name;
    int version;

    Json start() const { return {{"format", name}, {"version", version}}; }
    /// Throws an `InputError` for broken JSON (with its line), another format, or a newer version.
    Json parse(const std::string& text) const;
};

std::string jsonText(const Json& document);

// Each of these throws an `InputError` that names the field if it is absent or of another type.

const Json& fieldOf(const Json& object, const char* name);
const Json& arrayIn(const Json& object, const char* name);
std::string textIn(const Json& object, const char* name);
std::vector<std::string> textsIn(const Json& object, const char* name);
double numberIn(const Json& object, const char* name, double least, double most);
bool flagIn(const Json& object, const char* name);

}  // namespace pixelstep
