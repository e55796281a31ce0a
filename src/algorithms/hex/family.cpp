#include "algorithms/hex/family.hpp"

#include "core/showing/pixel_error.hpp"

namespace pixelstep::hex {

Algorithm hexAlgorithm(std::string id, int order, std::vector<Parameter> parameters, Runner run) {
    Algorithm algorithm;
    algorithm.job = id;
    algorithm.id = std::move(id);
    algorithm.family = "hex";
    algorithm.order = order;
    algorithm.parameters = std::move(parameters);
    algorithm.run = run;
    algorithm.features.add(HexagonalCells{});
    algorithm.features.add(PixelError{});
    return algorithm;
}

}  // namespace pixelstep::hex
