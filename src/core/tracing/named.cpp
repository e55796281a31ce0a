#include "core/tracing/named.hpp"

#include <stdexcept>
#include <string>

namespace pixelstep {

std::optional<std::size_t> indexOfField(std::string_view fieldNames, std::string_view name) {
    for (std::size_t index = 0; !fieldNames.empty(); ++index) {
        const std::size_t comma = fieldNames.find(", ");
        if (fieldNames.substr(0, comma) == name) return index;
        fieldNames.remove_prefix(comma == std::string_view::npos ? fieldNames.size() : comma + 2);
    }
    return std::nullopt;
}

void expectFields(const char* recorded, const char* wanted) {
    if (recorded != nullptr && recorded != wanted && std::string_view(recorded) != wanted)
        throw std::logic_error(std::string("(") + recorded + ") is taken for (" + wanted + ")");
}

}  // namespace pixelstep
