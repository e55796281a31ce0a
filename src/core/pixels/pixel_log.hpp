#pragma once

#include <cstddef>
#include <vector>

#include "core/base/limits.hpp"
#include "core/pixels/color.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

/// `length` pixels from (x, y) rightwards, written alike. The colour `transparent` erases.
struct PixelRun {
    std::int32_t x = 0;
    std::int32_t y = 0;
    std::int32_t length = 1;
    Color color;
    float coverage = 1;

    bool contains(Point p) const { return p.y == y && p.x >= x && p.x - x < length; }
    void drawOn(Framebuffer& framebuffer) const;
    friend bool operator==(const PixelRun&, const PixelRun&) = default;
};

/// Every pixel write of a run, in order, anywhere in the plane. It takes the same calls as a `Framebuffer`.
class PixelLog {
public:
    /// Past `capacity` runs the log only counts, which finds a breach of a limit without the memory.
    /// It refuses more than `mostRuns` as too large a trace.
    explicit PixelLog(std::size_t capacity = SIZE_MAX, std::size_t mostRuns = SIZE_MAX)
        : capacity_(capacity), mostRuns_(mostRuns) {}
    void reserve(std::size_t runs) { runs_.reserve(runs); }

    static PixelBox area() { return {INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX}; }

    void plot(std::int64_t x, std::int64_t y, Color color) { add(x, y, 1, color, 1); }
    void cover(std::int64_t x, std::int64_t y, Color color, double coverage) { add(x, y, 1, color, coverage); }
    void span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color) {
        if (xBegin < xEnd) add(xBegin, y, xEnd - xBegin, color, 1);
    }

    /// Counts single pixels that would overflow the log, and says whether they did.
    bool tally(std::int64_t pixels) {
        if (pixels <= 0 || runCount_ + pixels <= capacity_) return false;
        count(pixels, pixels);
        return true;
    }

    const std::vector<PixelRun>& runs() const { return runs_; }
    std::size_t runCount() const { return runCount_; }
    bool overflowed() const { return runCount_ > capacity_; }
    std::int64_t pixelsWritten() const { return pixelsWritten_; }
    const PixelBox& bounds() const { return bounds_; }

    /// The finished shape: each pixel once, as it was last written, without those erased.
    std::vector<PixelRun> finalRuns() const;
    /// The same, pixel by pixel.
    std::vector<Point> finalPixels() const;
    void drawOn(Framebuffer& framebuffer) const;

private:
    void count(std::int64_t pixels, std::size_t runs) {
        pixelsWritten_ += pixels;
        runCount_ += runs;
        if (pixelsWritten_ > limits::pixelsWritten) limits::refuse("pixels", limits::pixelsWritten);
        if (runCount_ > mostRuns_) limits::refuse("trace-size", limits::traceMegabytes);
    }
    void add(std::int64_t x, std::int64_t y, std::int64_t length, Color color, double coverage);

    std::vector<PixelRun> runs_;
    std::size_t capacity_;
    std::size_t mostRuns_;
    std::size_t runCount_ = 0;
    std::int64_t pixelsWritten_ = 0;
    PixelBox bounds_;
};

}  // namespace pixelstep
