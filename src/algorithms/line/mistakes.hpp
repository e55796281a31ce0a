#pragma once

#include "algorithms/line/frame.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

// The classic mistakes in drawing lines all lie in the set-up or the rounding. So each one is made by handing a
// faulty frame or rounding to the model algorithm, which stays correct.

/// The frame of the input's line, spoilt as its `mistake` asks.
LineFrame frameFor(const Input& input, const PixelBox& visible = PixelLog::area(), Tie tie = Tie::Step);

/// The mistakes that `frameFor` makes for any line algorithm.
std::vector<Mistake> frameMistakes(const Runner& run);

/// What `(int)y` does.
struct Truncate {
    std::int64_t operator()(auto coordinate) const {
        return raw(coordinate) < 0 ? -floorToInt(-coordinate) : floorToInt(coordinate);
    }
};

}  // namespace pixelstep
