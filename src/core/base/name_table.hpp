#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace pixelstep {

/// Numbers the string literals of one run (labels, variables, words), so that a trace stores small ids.
class NameTable {
public:
    std::uint32_t intern(const char* literal) {
        // A call site always passes the same address, so the letters are rarely compared.
        for (const Alias& alias : aliases_) {
            if (alias.address == literal) return alias.id;
        }
        const std::uint32_t id = find(literal).value_or(size());
        if (id == size()) names_.push_back(literal);
        aliases_.push_back({literal, id});
        return id;
    }

    std::optional<std::uint32_t> find(std::string_view name) const {
        for (std::uint32_t id = 0; id < size(); ++id) {
            if (name == names_[id]) return id;
        }
        return std::nullopt;
    }

    const char* operator[](std::uint32_t id) const { return names_[id]; }
    std::uint32_t size() const { return static_cast<std::uint32_t>(names_.size()); }

private:
    struct Alias {
        const char* address;
        std::uint32_t id;
    };
    std::vector<const char*> names_;
    std::vector<Alias> aliases_;
};

}  // namespace pixelstep
