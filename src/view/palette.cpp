#include "view/palette.hpp"

namespace pixelstep {
namespace {

constexpr Palette light{
    .paper = Color::hex(0xffffff),
    .side = Color::hex(0xf7f8fb),
    .control = Color::hex(0xe9edf4),
    .controlHover = Color::hex(0xdae1ec),
    .rule = Color::hex(0xe0e4ec),
    .text = Color::hex(0x1b2330),
    .muted = Color::hex(0x59657c),
    .faint = Color::hex(0x97a1b4),
    .accent = Color::hex(0x1c68cc),
    .accentWash = Color::hex(0xdde9fb),
    .onAccent = Color::hex(0xffffff),
    .current = Color::hex(0xd67c00),
    .currentFill = Color::hex(0xffd178),
    .currentWash = Color::hex(0xffe9b5),
    .note = Color::hex(0xfff8e6),
    .probe = Color::hex(0xbd2485),
    .active = Color::hex(0x0a8754),
    .rejected = Color::hex(0xcf3b36),
    .frame = Color::hex(0x5a4fcf),
    .series = {Color::hex(0x0072b2), Color::hex(0xd55e00), Color::hex(0x008a63), Color::hex(0xa348a8),
               Color::hex(0x8a6d00), Color::hex(0x4d5a70)},
};

constexpr Palette dark{
    .paper = Color::hex(0x151a23),
    .side = Color::hex(0x1b212c),
    .control = Color::hex(0x2a3241),
    .controlHover = Color::hex(0x384357),
    .rule = Color::hex(0x2b3342),
    .text = Color::hex(0xe9edf5),
    .muted = Color::hex(0xa3aec3),
    .faint = Color::hex(0x68748b),
    .accent = Color::hex(0x6cabff),
    .accentWash = Color::hex(0x223a5e),
    .onAccent = Color::hex(0x0d1420),
    .current = Color::hex(0xffb33d),
    .currentFill = Color::hex(0x9a6612),
    .currentWash = Color::hex(0x54411a),
    .note = Color::hex(0x2b2718),
    .probe = Color::hex(0xff7cc8),
    .active = Color::hex(0x3fd497),
    .rejected = Color::hex(0xff7b72),
    .frame = Color::hex(0xaba2ff),
    .series = {Color::hex(0x56b4e9), Color::hex(0xff9a52), Color::hex(0x43d1a3), Color::hex(0xe39be6),
               Color::hex(0xe6d24a), Color::hex(0xb8c4d9)},
};

}  // namespace

const Palette& Palette::of(Theme theme) {
    return theme == Theme::Dark ? dark : light;
}

Color Palette::operator[](Role role) const {
    switch (role) {
        case Role::Ideal: return text;
        case Role::Guide: return faint;
        case Role::Candidate:
        case Role::Chosen: return current;
        case Role::Probe: return probe;
        case Role::Active: return active;
        case Role::Rejected: return rejected;
        case Role::Frame: return frame;
        default: return series[static_cast<std::size_t>(role) - static_cast<std::size_t>(Role::First)];
    }
}

}  // namespace pixelstep
