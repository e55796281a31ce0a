#pragma once

#include "algorithms/figures/matrix_figure.hpp"
#include "algorithms/transform/matrix.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

Algorithm transformAlgorithm(std::string id, int order, Runner run, const char* polygon);

/// Makes the rings the result. Throws an `InputError` if they have left the range of coordinates.
void keepTransformed(Rings<Vec2> rings, Result& result);

Matrix<double> matrixIn(const Moment& now, const char* table);
std::vector<Row> rowsOf(const Matrix<double>& matrix);
void markImage(const Rings<Vec2>& rings, const Matrix<double>& matrix, Role role, bool isDashed, Scene& scene);

void keepInView(const Rings<Vec2>& rings, const Matrix<double>& matrix, Scene& scene);
/// Wherever any step of the run puts the rings.
void keepStagesInView(const Moment& now, const Rings<Vec2>& rings, Scene& scene);

/// The polygon before, where the product so far would put it, and the vertices that have been moved.
void markTransform(const Moment& now, Scene& scene);
/// The latest factor and the product, or the product at work on a vertex.
void drawProduct(const Moment& now, Scene& scene);

}  // namespace pixelstep
