#pragma once

#include "core/pen.hpp"

namespace pixelstep {

/// The tracer that only draws. Every other call is empty and compiles away, so an algorithm runs as fast as if
/// it had been written without them. `Recorder` documents the calls.
template <class Canvas>
class SilentTracer : public Pen<Canvas> {
public:
    using Pen<Canvas>::Pen;

    using Int = std::int64_t;
    using WideInt = Int128;
    using Real = double;
    static constexpr bool records = false;

    struct Stepper {
        void operator()(const auto&... /*unused*/) const {}
        void pixel(const auto&... /*unused*/) const {}
        void phase(const auto&... /*unused*/) const {}
    };

    Stepper watch(const auto&... /*unused*/) { return {}; }
    void step(const auto&... /*unused*/) {}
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
};

}  // namespace pixelstep
