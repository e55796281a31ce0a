#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"

namespace pixelstep {
namespace {

/// A dash mask such as 1111 0000, as a `std::string` of its digits.
std::shared_ptr<const void> readMask(const std::string& text) {
    constexpr std::size_t mostBits = 32;
    std::string bits = toPlainAscii(text);
    std::erase_if(bits, [](char letter) { return whitespace.find(letter) != std::string_view::npos; });
    if (bits.empty() || bits.size() > mostBits || bits.find_first_not_of("01") != std::string::npos)
        throw InputError("not-a-mask", {excerpt(text), std::to_string(mostBits)});
    return std::make_shared<std::string>(std::move(bits));
}

const AssetRegistration registration("mask", readMask);

}  // namespace
}  // namespace pixelstep
