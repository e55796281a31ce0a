#pragma once

#include "core/base/limits.hpp"
#include "core/tracing/pen.hpp"

namespace pixelstep {

/// The tracer that only draws. On a `Framebuffer` every other call is empty and compiles away, so an algorithm runs
/// as fast as if it had been written without them. On a `PixelLog` it also counts steps. `Recorder` documents the
/// calls.
template <class Canvas>
class SilentTracer : public Pen<Canvas> {
public:
    using Pen<Canvas>::Pen;

    using Int = std::int64_t;
    using WideInt = Int128;
    using Real = double;
    static constexpr bool records = false;

    struct Stepper {
        SilentTracer& tracer;

        void operator()(const auto&... /*unused*/) const { tracer.step(); }
        void pixel(const auto&... /*unused*/) const { tracer.step(); }
        void phase(const auto&... /*unused*/) const { tracer.step(); }
    };

    /// Makes it refuse a run with more steps than can be recorded.
    void rehearse() { stepsLeft_ = limits::recordedSteps; }
    std::int64_t stepsRehearsed() const { return limits::recordedSteps - stepsLeft_; }
    void expectSteps(std::int64_t count) {
        if (count > stepsLeft_) limits::refuse("steps", limits::recordedSteps);
    }

    Stepper watch(const auto&... /*unused*/) { return {*this}; }
    void step(const auto&... /*unused*/) {
        if constexpr (Pen<Canvas>::keepsCount) {
            expectSteps(1);
            --stepsLeft_;
        }
    }
    void endPixel() {}
    void endPhase() {}
    void set(const auto&... /*unused*/) {}
    void unset(const auto&... /*unused*/) {}
    void table(const auto&... /*unused*/) {}
    void insertRow(const auto&... /*unused*/) {}
    void replaceRow(const auto&... /*unused*/) {}
    void eraseRow(const auto&... /*unused*/) {}
    void pushRow(const auto&... /*unused*/) {}
    void popRow(const auto&... /*unused*/) {}
    void clearTable(const auto&... /*unused*/) {}
    void addColumn(const auto&... /*unused*/) {}

private:
    std::int64_t stepsLeft_ = INT64_MAX;
};

}  // namespace pixelstep
