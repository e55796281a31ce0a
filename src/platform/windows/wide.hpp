#pragma once

#define NOMINMAX 1
#include <windows.h>

#include <string>
#include <string_view>

namespace pixelstep::platform {

/// Empty if the bytes are not valid in the code page.
inline std::wstring widened(std::string_view bytes, UINT codePage = CP_UTF8) {
    const auto size = static_cast<int>(bytes.size());
    std::wstring wide(bytes.size(), L'\0');
    wide.resize(MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size));
    return wide;
}

inline std::string narrowed(std::wstring_view wide) {
    std::string utf8(3 * wide.size(), '\0');
    utf8.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), utf8.data(),
                                    static_cast<int>(utf8.size()), nullptr, nullptr));
    return utf8;
}

}  // namespace pixelstep::platform
