#pragma once

#include <string>
#include <string_view>

namespace pixelstep {

/// Text as pdfLaTeX takes it with no package. Chinese and accented letters stay as they are; the first needs `ctex`.
std::string latexText(std::string_view text);

}  // namespace pixelstep
