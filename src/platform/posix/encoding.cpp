// Linux and Emscripten both have iconv.

#include <iconv.h>

#include "platform/platform.hpp"

namespace pixelstep::platform {

std::optional<std::string> fromGb18030(std::string_view bytes) {
    iconv_t converter = iconv_open("UTF-8", "GB18030");
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;

    std::string source(bytes);
    std::string text(2 * source.size(), '\0');
    char* in = source.data();
    char* out = text.data();
    std::size_t inLeft = source.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    if (inLeft > 0) return std::nullopt;
    text.resize(text.size() - outLeft);
    return text;
}

}  // namespace pixelstep::platform
