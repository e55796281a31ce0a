#pragma once

#include "algorithms/space/raster_place.hpp"

namespace pixelstep::space::zbuffer {

// What the steps of the z-buffer, and of its scan-line form, tell.

struct SpanDepth {
    double z;
    double dz;
    PIXELSTEP_FIELDS(z, dz)
};

struct DepthTest {
    double z;
    double stored;
    PIXELSTEP_FIELDS(z, stored)
};

struct Tally {
    std::int64_t tested;
    std::int64_t drawn;
    PIXELSTEP_FIELDS(tested, drawn)
};

struct Filed {
    std::size_t triangles;
    PIXELSTEP_FIELDS(triangles)
};

struct ActiveRow {
    std::size_t number;  ///< Of the triangle, from 1.
    Tag face;
    std::int64_t ymin;
    std::int64_t ymax;
    PIXELSTEP_FIELDS(number, face, ymin, ymax)
};

struct Turnover {
    std::size_t entered;
    std::size_t left;
    std::size_t active;
    PIXELSTEP_FIELDS(entered, left, active)
};

struct Memory {
    std::int64_t rowDepths;
    std::int64_t allDepths;
    PIXELSTEP_FIELDS(rowDepths, allDepths)
};

}  // namespace pixelstep::space::zbuffer
