#pragma once

#include "algorithms/space/brief.hpp"

namespace pixelstep::space::patch {

struct NetSize {
    std::size_t rows;
    std::size_t columns;
    std::int64_t samples;  ///< Along u, and along v.
    PIXELSTEP_FIELDS(rows, columns, samples)
};

struct Sampling {
    std::int64_t samples;
    PIXELSTEP_FIELDS(samples)
};

/// The point that one row of the net gives at u.
struct ColumnRow {
    Tag name;
    Brief<Vec3> point;
    PIXELSTEP_FIELDS(name, point)
};

struct OfRow {
    std::size_t row;
    Brief<Vec3> point;
    PIXELSTEP_FIELDS(row, point)
};

struct OfColumn {
    std::size_t lastRow;
    PIXELSTEP_FIELDS(lastRow)
};

struct OnBorders {
    Brief<Vec3> front;
    Brief<Vec3> back;
    PIXELSTEP_FIELDS(front, back)
};

struct Tally {
    std::size_t points;
    std::int64_t faces;
    PIXELSTEP_FIELDS(points, faces)
};

template <class Tracer>
void tellRow(std::size_t row, const Vec3& point, Tracer& t) {
    t.pushRow("Q", ColumnRow{{"Q#", static_cast<std::int64_t>(row)}, point});
    t.step("row", OfRow{row, point});
    t.endPixel();
}

}  // namespace pixelstep::space::patch
