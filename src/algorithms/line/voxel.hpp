#pragma once

#include <array>
#include <cstdlib>

#include "core/tracing/value.hpp"

namespace pixelstep {

using Voxel = std::array<std::int64_t, 3>;

/// The voxels that a segment between two voxel centres passes through, in whole numbers only.
///
/// After i steps in x, the segment meets the next wall in x at t = (2i + 1) / 2Δx, and likewise in y and z. It steps
/// through whichever wall comes first. Each e compares two of those t, cleared of fractions:
/// exy = (2i + 1) Δy − (2j + 1) Δx is negative when the x wall comes before the y wall.
///
/// Voxels: 1 + |Δx| + |Δy| + |Δz| of them, each sharing a face with the one before and each met by the segment.
/// Where it passes through an edge or a corner, x goes before y, and y before z.
template <class Tracer>
void voxelLine(Voxel from, Voxel to, Tracer& t) {
    using Int = typename Tracer::Int;

    const Int dx = std::abs(to[0] - from[0]);
    const Int dy = std::abs(to[1] - from[1]);
    const Int dz = std::abs(to[2] - from[2]);
    const Int twoDx = dx + dx;
    const Int twoDy = dy + dy;
    const Int twoDz = dz + dz;
    Int exy = dy - dx;
    Int exz = dz - dx;
    Int eyz = dz - dy;
    const auto step = t.watch("exy", exy, "exz", exz, "eyz", eyz);

    Voxel at = from;
    const auto advance = [&](std::size_t axis) { at[axis] = Int(at[axis]) + (to[axis] > from[axis] ? 1 : -1); };
    const auto visit = [&] {
        const auto& voxel = t.result().voxels.emplace_back(
            Triple{static_cast<double>(at[0]), static_cast<double>(at[1]), static_cast<double>(at[2])});
        t.set("voxel", voxel);
        t.set("_visited", t.result().voxels.size());
    };
    visit();
    step.phase("setup");

    for (Int left = dx + dy + dz; left > 0; --left) {
        if (exy <= 0 && exz <= 0) {
            advance(0);
            exy += twoDy;
            exz += twoDz;
            visit();
            step.pixel("x");
        } else if (exy > 0 && eyz <= 0) {
            advance(1);
            exy -= twoDx;
            eyz += twoDz;
            visit();
            step.pixel("y");
        } else {
            advance(2);
            exz -= twoDx;
            eyz -= twoDy;
            visit();
            step.pixel("z");
        }
    }
    t.result().facts.push_back({"voxels", t.result().voxels.size()});
    step("loop.done");
}

}  // namespace pixelstep
