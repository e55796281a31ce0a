#pragma once

#include <string>

#include "study/compare/comparison.hpp"

namespace pixelstep {

class Mode;

/// What one mode can ask of the window: to show something in another.
class Host {
public:
    virtual ~Host() = default;

    /// With `returnTo`, the stepper offers a way back to that mode.
    virtual void stepThrough(Session session, Mode* returnTo) = 0;
    /// `remark` stands above the panes in place of the count of differences.
    virtual void compare(Comparison comparison, const std::string& remark) = 0;
    virtual void show(Mode& mode) = 0;
};

}  // namespace pixelstep
