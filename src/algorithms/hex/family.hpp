#pragma once

#include "core/describing/algorithm.hpp"
#include "core/plane/hex_grid.hpp"

namespace pixelstep::hex {

/// The description that all algorithms on hexagonal cells start from.
Algorithm hexAlgorithm(std::string id, int order, std::vector<Parameter> parameters, Runner run);

/// Where a variable or argument that holds a cell lies in the plane.
inline Vec2 placeOf(const Value& cell) {
    return hexCenter(cell.point());
}

}  // namespace pixelstep::hex
