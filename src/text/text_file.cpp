#include "text/text_file.hpp"

#include <mutex>

#include "core/base/strings.hpp"
#include "text/embedded.hpp"
#include "text/toml.hpp"

namespace pixelstep {
namespace {

std::vector<std::string> stringsOf(const toml::node& node) {
    if (!node.is_array()) return {node.value_or(std::string())};
    std::vector<std::string> strings;
    for (const toml::node& element : *node.as_array()) strings.push_back(element.value_or(std::string()));
    return strings;
}

void flatten(const toml::table& table, const std::string& prefix, TextFile& file) {
    for (const auto& [name, node] : table) {
        const std::string key = (prefix.empty() ? "" : prefix + ".") + std::string(name.str());
        if (node.is_table()) {
            flatten(*node.as_table(), key, file);
        } else if (key == "include") {
            file.includes = stringsOf(node);
        } else if (name == "en" || name == "zh") {
            file.entries[prefix].byLanguage[name == "zh" ? 1 : 0] = join(stringsOf(node), "\t");
        } else {
            file.entries[key].byLanguage.fill(join(stringsOf(node), "\t"));
            file.entries[key].isShared = true;
        }
    }
}

TextFile parse(const std::string& path) {
    TextFile file;
    try {
        flatten(toml::parse(embeddedFile(embeddedAssets(), path)), "", file);
    } catch (const toml::parse_error& error) {
        throw std::logic_error(path + ":" + std::to_string(error.source().begin.line) + ": " + error.what());
    }
    return file;
}

}  // namespace

const TextFile& TextFile::named(const std::string& path) {
    static std::mutex mutex;
    static std::map<std::string, TextFile> parsed;
    const std::lock_guard lock(mutex);
    auto found = parsed.find(path);
    if (found == parsed.end()) found = parsed.emplace(path, parse(path)).first;
    return found->second;
}

}  // namespace pixelstep
