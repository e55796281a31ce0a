#pragma once

#include "view/palette.hpp"

namespace pixelstep {

// How a role looks, on the canvas and in the key alike. Lengths are for scale 1.

/// A colour of the mark's own replaces that of its role.
inline Color colorOf(Role role, Color own, const Palette& palette) {
    return own != transparent ? own : palette[role];
}

inline Color tintOf(Role role, Color own, const Palette& palette) {
    return own != transparent ? own : palette[role].withAlpha(role == Role::Frame ? 22 : 56);
}

constexpr double weightOf(Role role) {
    switch (role) {
        case Role::Guide: return 1.2;
        case Role::Active:
        case Role::Chosen: return 3.4;
        case Role::Frame: return 2.4;
        default: return 1.9;
    }
}

/// A point of the true shape is often close to the point being tested, and must not hide it.
constexpr double dotRadiusOf(Role role) {
    return role == Role::Ideal || role == Role::Guide ? 2.4 : 4.8;
}

}  // namespace pixelstep
