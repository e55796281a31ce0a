#pragma once

#include <optional>
#include <string>
#include <string_view>

/// All that differs between operating systems. Each has one source file, and no other code asks which it is.
namespace pixelstep::platform {

/// The user's language, such as "zh_CN.UTF-8"; empty if it is not set.
std::string localeName();

/// GB18030 text (which includes GBK) as UTF-8; nothing if it is not valid.
std::optional<std::string> fromGb18030(std::string_view bytes);

}  // namespace pixelstep::platform
