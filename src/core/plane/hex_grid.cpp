#include "core/plane/hex_grid.hpp"

#include "core/describing/algorithm.hpp"

namespace pixelstep {

bool isHexagonal(const Input& input) {
    return input.algorithm().features.find<HexagonalCells>() != nullptr;
}

}  // namespace pixelstep
