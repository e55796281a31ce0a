#include "io/code_pages.hpp"

#include "core/base/unicode.hpp"
#include "io/byte_order.hpp"
#include "platform/platform.hpp"

namespace pixelstep {

std::string fromCodePage(std::string_view bytes, std::u32string_view upperHalf) {
    std::string text;
    for (const unsigned char byte : bytes) appendUtf8(text, byte < 128 ? byte : upperHalf[byte - 128]);
    return text;
}

// An accented letter and the plain one after it are valid GBK too, but common Chinese has two high bytes.
bool isChinese(std::string_view bytes) {
    int lead = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (byteAt(bytes, at) >= 128) lead += byteAt(bytes, ++at) >= 128 ? 1 : -1;
    }
    return lead >= 0 && platform::fromGb18030(bytes).has_value();
}

}  // namespace pixelstep
