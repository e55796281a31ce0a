#pragma once

#include "core/describing/algorithm.hpp"

namespace pixelstep::space {

template <class GenericLambda>
[[gnu::flatten]] void drawFlattened(const Input& input, SilentTracer<Framebuffer>& t) {
    GenericLambda()(input, t);
}

/// A runner whose `draw` has all that it calls compiled into it. That is quicker to run and slower to build, so it is
/// for the few that must keep up with a drag over a large picture.
template <class GenericLambda>
Runner flattened(GenericLambda function) {
    Runner runner;
    runner.record = function;
    runner.list = function;
    runner.draw = drawFlattened<GenericLambda>;
    return runner;
}

}  // namespace pixelstep::space
