#include "core/hex_grid.hpp"

#include "core/algorithm.hpp"

namespace pixelstep {

bool isHexagonal(const Input& input) {
    return input.algorithm().features.find<HexagonalCells>() != nullptr;
}

}  // namespace pixelstep
