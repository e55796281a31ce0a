#pragma once

#include "core/describing/input.hpp"
#include "core/showing/scene.hpp"

namespace pixelstep {

/// A piece of a surface that reaches one pixel of a picture, and so has a claim to colour it.
struct TestedFragment {
    enum class Fate : std::uint8_t {
        Discarded,
        Written,  ///< The last that is written is the one that shows.
        Blended,  ///< It has a share in the pixel's colour.
    };
    struct Test {
        Caption words;
        bool isPassed;
    };

    Caption name;
    Color color;
    std::vector<Test> tests;  ///< In the order in which they are made.
    Fate fate = Fate::Discarded;
};

/// Of a `Rendering`: it can list the fragments of a pixel in the order in which they arrive, even those that it throws
/// away. Without it, a pixel's fragments are its writes.
struct ListsFragments {
    std::vector<TestedFragment> (*at)(const Input& input, Point pixel);
};

}  // namespace pixelstep
