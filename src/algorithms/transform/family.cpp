#include "algorithms/transform/family.hpp"

#include "algorithms/fill/edge.hpp"
#include "core/base/error.hpp"
#include "core/tracing/player.hpp"

namespace pixelstep {

Algorithm transformAlgorithm(std::string id, int order, Runner run, const char* polygon) {
    Algorithm algorithm;
    algorithm.job = id;
    algorithm.id = std::move(id);
    algorithm.family = "transform";
    algorithm.order = order;
    algorithm.canvas = Algorithm::Canvas::Plane;
    algorithm.parameters = {Parameter("polygon", Parameter::Kind::Polygon, polygon).real()};
    algorithm.run = run;
    return algorithm;
}

void keepTransformed(Rings<Vec2> rings, Result& result) {
    if (!Rect{0, 0, 0, 0}.grown(limits::coordinate).contains(boundsOf(rings)))
        limits::refuse("moved-too-far", limits::coordinate);
    result.polygons = std::move(rings);
}

std::vector<Row> rowsOf(const Moment& now, const char* table) {
    return {now.row(table, 0), now.row(table, 1), now.row(table, 2)};
}

Matrix<double> matrixOf(const std::vector<Row>& rows) {
    Matrix<double> matrix;
    for (std::size_t i = 0; i < 9; ++i) matrix.rows[i / 3][i % 3] = rows[i / 3][i % 3].number();
    return matrix;
}

void markImage(const Rings<Vec2>& rings, const Matrix<double>& matrix, Role role, bool isDashed, Scene& scene) {
    for (std::vector<Vec2> ring : rings) {
        for (Vec2& vertex : ring) vertex = matrix(vertex);
        scene.outline(std::move(ring), role).dashed(isDashed);
    }
}

void keepInView(const Rings<Vec2>& rings, const Matrix<double>& matrix, Scene& scene) {
    forEachSide(rings,
                [&](Vec2 vertex, Vec2 /*next*/, int /*from*/, int /*to*/) { scene.extent.include(matrix(vertex)); });
}

void keepStagesInView(const Moment& now, const Rings<Vec2>& rings, Scene& scene) {
    Player player(now.trace());
    // The product is complete once it is applied.
    for (std::size_t step = 0; step <= now.trace().lastStep() && !player.now().is("apply"); ++step)
        keepInView(rings, matrixOf(rowsOf(player.seek(step), "_product")), scene);
}

void markTransform(const Moment& now, Scene& scene) {
    constexpr std::int64_t mostLabelled = 12;
    const Rings<Vec2> polygon = now.input().rings<double>("polygon");
    const Rings<Vec2>& result = *now.trace().result.polygons;
    scene.extent.include(Vec2{});
    keepStagesInView(now, polygon, scene);
    scene.dot({}, Role::Guide).label("O");
    markImage(polygon, {}, Role::Ideal, false, scene);
    if (now.is("start")) return;
    markImage(polygon, matrixOf(rowsOf(now, "_product")), now.isLast() ? Role::Active : Role::Candidate, !now.isLast(),
              scene);

    const Row arguments = now.arguments();
    const std::int64_t moved = now.is("apply") ? arguments[0].integer() : (now.isLast() ? mostLabelled : 0);
    if (now.is("apply")) scene.arrow(arguments[1].point(), arguments[2].point(), Role::Probe);
    forEachSide(result, [&](Vec2 vertex, Vec2 /*next*/, int number, int /*to*/) {
        if (number <= std::min(moved, mostLabelled)) scene.dot(vertex, Role::Active).label("P{0}′", {number});
    });
}

void drawProduct(const Moment& now, Scene& scene) {
    const MatrixTerm product{"M", rowsOf(now, "_product")};
    if (now.is("apply")) {
        const auto column = [](Vec2 p) { return std::vector<Row>{Row{p.x}, Row{p.y}, Row{1}}; };
        drawMatrices("@figure.matrices",
                     {{"M", product.rows, Role::Ideal, "·"},
                      {"P", column(now.arguments()[1].point()), Role::Ideal, "="},
                      {"P′", column(now.arguments()[2].point()), Role::Active}},
                     scene);
    } else if (now.is("start", "swap", "done")) {
        drawMatrices("@figure.matrices", {product}, scene);
    } else {
        drawMatrices("@figure.matrices",
                     {{"@word.factor", rowsOf(now, "_factor"), Role::Probe}, {"@word.product", product.rows}}, scene);
    }
}

}  // namespace pixelstep
