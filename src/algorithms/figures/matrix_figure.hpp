#pragma once

#include "core/showing/scene.hpp"

namespace pixelstep {

/// A bracketed grid of numbers under a heading, and a sign such as "·" or "=" to follow it.
struct MatrixTerm {
    std::string heading;
    std::vector<Row> rows;
    Role role = Role::Ideal;
    std::string sign{};
};

/// Matrices and column vectors in a row.
void drawMatrices(std::string title, const std::vector<MatrixTerm>& terms, Scene& scene);

}  // namespace pixelstep
