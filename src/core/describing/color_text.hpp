#pragma once

#include <string>

#include "core/describing/asset.hpp"
#include "core/pixels/color.hpp"

namespace pixelstep {

/// "#RRGGBB".
inline std::string hexOf(Color color) {
    std::string text = "#";
    for (const unsigned part : {color.red(), color.green(), color.blue()}) {
        text += {"0123456789ABCDEF"[part / 16], "0123456789ABCDEF"[part % 16]};
    }
    return text;
}

/// The reverse. Throws an `InputError` for anything else.
inline Color parseColor(const std::string& text) {
    return *static_cast<const Color*>(readAsset("color", text).get());
}

}  // namespace pixelstep
