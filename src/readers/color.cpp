#include "core/pixels/color.hpp"

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"

namespace pixelstep {
namespace {

/// "#RRGGBB", as a `Color`. The # may be left out, since a shell takes it for a comment.
std::shared_ptr<const void> readColor(const std::string& text) {
    std::string digits = toLower(toPlainAscii(text));
    if (digits.starts_with('#')) digits.erase(0, 1);
    if (digits.size() != 6 || digits.find_first_not_of("0123456789abcdef") != std::string::npos) {
        throw InputError("not-a-color", {excerpt(text)});
    }
    return std::make_shared<Color>(Color::hex(std::stoul(digits, nullptr, 16)));
}

/// The same, but no text gives null.
std::shared_ptr<const void> readOptionalColor(const std::string& text) {
    return text.empty() ? nullptr : readColor(text);
}

const AssetRegistration required("color", readColor);
const AssetRegistration optional("optional-color", readOptionalColor);

}  // namespace
}  // namespace pixelstep
