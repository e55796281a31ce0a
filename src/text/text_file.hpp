#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "text/language.hpp"

namespace pixelstep {

/// A file of assets/text, with its tables flattened into dotted keys.
///
/// `key.en` and `key.zh` stand side by side, so that neither is edited without the other in sight. A plain `key`
/// serves both languages. An array becomes its strings joined by tabs.
struct TextFile {
    struct Entry {
        std::array<std::optional<std::string>, allLanguages.size()> byLanguage;
        bool isShared = false;
    };

    std::map<std::string, Entry, std::less<>> entries;
    std::vector<std::string> includes;  ///< Files of shared/ to look in next.

    /// Parses an embedded file, such as "text/line.dda.toml", the first time it is asked for.
    static const TextFile& named(const std::string& path);
};

}  // namespace pixelstep
