#include "algorithms/seed/region.hpp"

#include <array>

namespace pixelstep {

Region::Region(const Framebuffer& picture, Definition definition, Point seed, std::optional<Color> fill)
    : area_(picture.area()) {
    const Color seedColor = picture.at(seed.x, seed.y);
    const auto stateOf = [&](Color color) {
        if (color == fill) return State::Filled;
        if (definition == Definition::Boundary) return isDark(color) ? State::Boundary : State::Open;
        return color == seedColor ? State::Open : State::OtherColor;
    };
    states_.resize(picture.pixels().size());
    std::transform(picture.pixels().begin(), picture.pixels().end(), states_.begin(), stateOf);
}

Word nameOf(Region::State state) {
    constexpr std::array names{"open", "boundary", "other-color", "filled", "outside"};
    return {names[static_cast<std::size_t>(state)]};
}

}  // namespace pixelstep
