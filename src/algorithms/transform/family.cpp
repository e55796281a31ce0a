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

Matrix<double> matrixIn(const Moment& now, const char* table) {
    Matrix<double> matrix;
    for (std::size_t i = 0; i < 3; ++i) {
        const auto row = now.row<transforms::MatrixRow>(table, i);
        matrix.rows[i] = {row.x, row.y, row.w};
    }
    return matrix;
}

std::vector<Row> rowsOf(const Matrix<double>& matrix) {
    std::vector<Row> rows;
    for (const auto& row : matrix.rows) rows.emplace_back(row.begin(), row.end());
    return rows;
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
        keepInView(rings, matrixIn(player.seek(step), "_product"), scene);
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
    markImage(polygon, matrixIn(now, "_product"), now.isLast() ? Role::Active : Role::Candidate, !now.isLast(), scene);

    std::int64_t moved = now.isLast() ? mostLabelled : 0;
    if (now.is("apply")) {
        const auto applied = now.arguments<transforms::Applied>();
        moved = applied.vertex;
        scene.arrow(applied.before, applied.after, Role::Probe);
    }
    forEachSide(result, [&](Vec2 vertex, Vec2 /*next*/, int number, int /*to*/) {
        if (number <= std::min(moved, mostLabelled)) scene.dot(vertex, Role::Active).label("P{0}′", {number});
    });
}

void drawProduct(const Moment& now, Scene& scene) {
    const MatrixTerm product{"M", rowsOf(matrixIn(now, "_product"))};
    if (now.is("apply")) {
        const auto applied = now.arguments<transforms::Applied>();
        const auto column = [](Vec2 p) { return std::vector<Row>{Row{p.x}, Row{p.y}, Row{1}}; };
        drawMatrices("@figure.matrices",
                     {{"M", product.rows, Role::Ideal, "·"},
                      {"P", column(applied.before), Role::Ideal, "="},
                      {"P′", column(applied.after), Role::Active}},
                     scene);
    } else if (now.is("start", "swap", "done")) {
        drawMatrices("@figure.matrices", {product}, scene);
    } else {
        drawMatrices("@figure.matrices",
                     {{"@word.factor", rowsOf(matrixIn(now, "_factor")), Role::Probe}, {"@word.product", product.rows}},
                     scene);
    }
}

}  // namespace pixelstep
