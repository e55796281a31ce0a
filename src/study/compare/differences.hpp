#pragma once

#include <vector>

#include "core/pixels/pixel_log.hpp"
#include "core/tracing/result.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// Pixels in a row on which the sides disagree, in presence, colour or coverage.
struct DifferingRun {
    Point first;
    std::int64_t length;
    unsigned sides;  ///< Bit i is set if side i has them.

    bool isIn(std::size_t side) const { return (sides >> side & 1U) != 0; }
};

/// How the results of several runs differ.
class Differences {
public:
    struct Side {
        const PixelLog& pixels;
        const Result& result;
    };

    Differences() = default;
    explicit Differences(const std::vector<Side>& sides);

    bool any() const { return !runs_.empty() || geometryDiffers_; }
    /// Whether the segments, polygons or voxels differ, beyond rounding and the order they are listed in.
    bool geometryDiffers() const { return geometryDiffers_; }
    /// By row, then by column.
    const std::vector<DifferingRun>& runs() const { return runs_; }
    /// The first that shares a pixel with `run`, or null.
    const DifferingRun* within(const PixelRun& run) const;

    std::int64_t pixelCount() const;
    std::int64_t pixelCountIn(std::size_t side) const;

private:
    std::vector<DifferingRun> runs_;
    bool geometryDiffers_ = false;
};

/// "The results are the same", or how they differ.
std::string verdictOf(const Differences& differences, const Texts& texts);

/// A result's segments and the sides of its polygons, with repeated and in-line vertices left out.
std::vector<Segment> edgesOf(const Result& result);
/// The edges of `a` that `b` does not have.
std::vector<Segment> edgesOnlyIn(const Result& a, const Result& b);

}  // namespace pixelstep
