#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"

namespace pixelstep {
namespace {

/// Characters to draw, as a `std::u32string`. Small and full-width letters become plain capitals.
std::shared_ptr<const void> readCharacters(const std::string& text) {
    constexpr std::size_t mostCharacters = 64;
    const std::string plain = toPlainAscii(text);
    auto codes = std::make_shared<std::u32string>();
    for (std::string_view rest = plain; !rest.empty();) {
        if (codes->size() == mostCharacters) limits::refuse("characters", mostCharacters);
        const char32_t code = popCharacter(rest);
        codes->push_back(code >= U'a' && code <= U'z' ? code - U'a' + U'A' : code);
    }
    if (codes->empty()) throw InputError("no-characters");
    return codes;
}

const AssetRegistration registration("text", readCharacters);

}  // namespace
}  // namespace pixelstep
