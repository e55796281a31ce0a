// Projection, the half-edge structure, hidden lines and surfaces, and shading.

#include <glm/common.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <map>

#include "algorithms/ray/whitted_steps.hpp"
#include "algorithms/space/project_steps.hpp"
#include "core/tracing/player.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

void forEachPixel(const Input& input, const std::function<void(Point)>& visit) {
    for (std::int64_t y = 0; y < input.point("size").y; ++y) {
        for (std::int64_t x = 0; x < input.point("size").x; ++x) visit({x, y});
    }
}

void forEachStep(const Input& input, const char* label, const std::function<void(const Moment&)>& visit) {
    const auto trace = record(input);
    Player player(*trace);
    for (std::size_t step = 0; step < trace->steps.size(); ++step) {
        if (player.seek(step).is(label)) visit(player.now());
    }
}

/// The face that wrote each pixel last.
std::map<Point, int, ByRowThenColumn> facesShown(const Input& input) {
    std::map<Point, int, ByRowThenColumn> faces;
    forEachStep(input, input.algorithm().id == "hidden.painter" ? "paint" : "write", [&](const Moment& now) {
        for (const PixelRun& run : now.trace().runsOf(now.step(), now.step())) {
            for (int i = 0; i < run.length; ++i)
                faces[{run.x + i, run.y}] = static_cast<int>(now["face"].as<Tag>()->first);
        }
    });
    return faces;
}

TEST(Projection, PutsEachVertexWhereGlmDoes) {
    Random random(1);
    for (int round = 0; round < 20; ++round) {
        const bool isPerspective = round % 2 == 0;
        const Input input = inputOf(
            "view.project mesh=icosahedron size=300x200 scale=0.5,0.9,0.7 rotate=20,-35,70 "
            "translate=0.1,-0.2,0.15 distance=4 projection=" +
            std::string(isPerspective ? "perspective" : "orthographic") + anyView(random));
        const Pinhole camera(input);
        glm::dmat4 matrix = glm::translate(glm::lookAt(camera.eye, Vec3(0), camera.up), Vec3(0.1, -0.2, 0.15));
        matrix =
            glm::rotate(glm::rotate(matrix, glm::radians(70.0), Vec3(0, 0, 1)), glm::radians(-35.0), Vec3(0, 1, 0));
        matrix = glm::scale(glm::rotate(matrix, glm::radians(20.0), Vec3(1, 0, 0)), Vec3(0.5, 0.9, 0.7));
        const double half = 4 * std::tan(glm::radians(20.0));
        const glm::dmat4 projection = isPerspective ? glm::perspective(glm::radians(40.0), 1.5, 1.0, 24.0)
                                                    : glm::ortho(-1.5 * half, 1.5 * half, -half, half, 1.0, 24.0);
        std::size_t vertex = 0;
        forEachStep(input, "viewport", [&](const Moment& now) {
            const Vec3 expected = glm::project(input.asset<Mesh>("mesh").vertices[vertex++], matrix, projection,
                                               glm::dvec4(-0.5, -0.5, 300, 200));
            const auto landed = now.arguments<space::pipeline::OnScreen>();
            EXPECT_LT(length(landed.place.value - Vec2{expected.x, expected.y}), 0.01);
            EXPECT_NEAR(landed.device.value.z, 2 * expected.z - 1, 0.0051);
        });
        EXPECT_EQ(vertex, 12);
    }
}

TEST(Projection, IsometricEdgesAreEqualAndCabinetDepthIsHalved) {
    const auto lengthsIn = [](const std::string& kind) {
        std::multiset<double> lengths;
        forEachStep(inputOf("view.project size=400x400 projection=" + kind), "edge", [&](const Moment& now) {
            if (now.isLast()) return;
            const auto edge = now.arguments<space::pipeline::DrawnEdge>();
            lengths.insert(length(edge.from.value - edge.to.value));
        });
        return std::vector(lengths.begin(), lengths.end());
    };
    EXPECT_NEAR(lengthsIn("isometric").at(0), lengthsIn("isometric").at(11), 0.05);
    const std::vector<double> cabinet = lengthsIn("oblique");
    for (std::size_t i = 0; i < 12; ++i) EXPECT_NEAR(cabinet.at(i), cabinet.back() / (i < 4 ? 2 : 1), 0.05);
}

TEST(HalfEdge, ObeysEulersFormula) {
    for (const auto& [mesh, edges, euler, faces] : {std::tuple{"tetrahedron", 6, 2, 3},
                                                    {"cube", 12, 2, 3},
                                                    {"octahedron", 12, 2, 4},
                                                    {"dodecahedron", 30, 2, 3},
                                                    {"icosahedron", 30, 2, 5},
                                                    {"sphere:8", 56, 2, 8},
                                                    {"torus:6", 36, 0, 4},
                                                    {"vase:4 vertex=20", 40, 1, 2},
                                                    {"triangles", 9, 3, 1}}) {
        const Result result = run(inputOf(std::string("mesh.half-edge mesh=") + mesh)).result;
        EXPECT_EQ(factIn(result, "edges"), edges) << mesh;
        EXPECT_EQ(factIn(result, "euler"), euler) << mesh;
        EXPECT_EQ(factIn(result, "facesAtVertex"), faces) << mesh;
    }
    EXPECT_EQ(errorOf([] { inputOf("mesh.half-edge face=6"); }), "no-such-part");
}

TEST(HiddenEdges, ACubeShowsNineEdgesAndFourFaceOn) {
    for (const std::string id : {"hidden.backface", "hidden.lines"}) {
        EXPECT_EQ(run(inputOf(id + " mesh=cube")).result.segments->size(), 9) << id;
        EXPECT_EQ(run(inputOf(id + " mesh=cube yaw=0 pitch=0")).result.segments->size(), 4) << id;
    }
}

TEST(HiddenEdges, APointOfAnEdgeIsDrawnJustWhereARayReachesIt) {
    Random random(2);
    for (const char* command : {"hidden.lines mesh=torus:7", "hidden.lines mesh=triangles", "hidden.lines mesh=vase:5",
                                "hidden.backface mesh=dodecahedron"}) {
        for (int round = 0; round < 4; ++round) {
            const Input input = inputOf(command + anyView(random));
            const Mesh& mesh = input.asset<Mesh>("mesh");
            const Pinhole camera(input);
            const std::vector<Segment> drawn = *run(input).result.segments;
            for (const Mesh::Edge& edge : mesh.edges) {
                for (const double u : {0.137, 0.471, 0.863}) {
                    const Vec3 p = (1 - u) * mesh.vertices[edge.from] + u * mesh.vertices[edge.to];
                    const Vec2 at = camera.project(p);
                    const auto holdsIt = [&](const Segment& part) { return length(part.nearestTo(at) - at) < 1e-7; };
                    EXPECT_EQ(std::any_of(drawn.begin(), drawn.end(), holdsIt),
                              castAt(mesh, camera.eye, p - camera.eye, 0).t > 1 - 1e-7)
                        << command << " round " << round;
                }
            }
        }
    }
}

TEST(HiddenSurfaces, ZBufferScanLineAndRayCastsAgreeOnTheFace) {
    Random random(3);
    for (const char* mesh :
         {"cube", "triangles", "torus:6", "vase:4", "icosahedron near=2.7", "cube distance=0.7 near=0.1"}) {
        for (int round = 0; round < 3; ++round) {
            const std::string values = std::string(" size=24x18 mesh=") + mesh + anyView(random);
            const Input input = inputOf("hidden.zbuffer" + values);
            auto faces = facesShown(input);
            ASSERT_TRUE(faces == facesShown(inputOf("hidden.scanline" + values))) << values;
            forEachPixel(input, [&](Point pixel) {
                const auto hit = clearHit(input.asset<Mesh>("mesh"), Pinhole(input), pixel);
                if (!hit) return;
                EXPECT_EQ(faces.contains(pixel) ? faces[pixel] : -1, hit->face) << values << " at " << pixel;
            });
        }
    }
}

TEST(HiddenSurfaces, TheRayTracerSeesTheZBuffersFaces) {
    const std::string values = " mesh=torus:12 size=40x30 pitch=35";
    const Input input = inputOf("hidden.zbuffer" + values);
    auto faces = facesShown(input);
    int compared = 0;
    forEachStep(inputOf("ray.trace" + values), "hit", [&](const Moment& now) {
        const Point pixel{now["x"].integer(), now["y"].integer()};
        if (!faces.contains(pixel) || !clearHit(input.asset<Mesh>("mesh"), Pinhole(input), pixel)) return;
        EXPECT_TRUE(now.arguments<space::whitted::Met>().surface == Value(Tag{"f#", faces[pixel]})) << pixel;
        ++compared;
    });
    EXPECT_GT(compared, 250);
}

// A ray crosses a closed surface an even number of times, so a crack or a double pixel would make a count odd.
TEST(HiddenSurfaces, TrianglesLeaveNoCrackAndNoDoublePixel) {
    Random random(4);
    for (int round = 0; round < 40; ++round) {
        // Square-on views of an odd size put many edges exactly through pixel centres.
        const std::string view = round < 8 ? " pitch=0 yaw=" + std::to_string(45 * (round / 4)) : anyView(random);
        const char* mesh = std::array{"cube", "octahedron", "sphere:20", "torus:20"}[round % 4];
        const Outcome outcome = run(inputOf("hidden.painter size=65x65 mesh=" + (mesh + view)));
        std::map<Point, int, ByRowThenColumn> covers;
        for (const PixelRun& run : outcome.pixels.runs()) {
            for (int i = 0; i < run.length && run.color != transparent; ++i) ++covers[{run.x + i, run.y}];
        }
        EXPECT_GT(covers.size(), 500);
        for (const auto& [pixel, count] : covers) ASSERT_EQ(count % 2, 0) << mesh << view << " at " << pixel;
    }
}

TEST(HiddenSurfaces, NearPlaneCutsLeaveNoCrackEither) {
    Random random(5);
    for (int round = 0; round < 20; ++round) {
        // From inside a closed mesh, each pixel is covered exactly once, after being cleared.
        const Input input = inputOf("hidden.painter size=99x33 mesh=cube distance=0.2 near=0.1" + anyView(random));
        const Outcome outcome = run(input);
        EXPECT_EQ(outcome.pixels.pixelsWritten(), 2 * 99 * 33);
        EXPECT_EQ(outcome.pixels.finalPixels().size(), 99 * 33);
    }
}

TEST(Painter, MatchesTheZBufferOnRegularSolidsAndFailsOnTheCycle) {
    Random random(6);
    for (const char* mesh : {"tetrahedron", "cube", "dodecahedron", "icosahedron"}) {
        const std::string values = std::string(" size=48x48 distance=5 mesh=") + mesh + anyView(random);
        EXPECT_TRUE(pictureFrom(inputOf("hidden.painter" + values)) == pictureFrom(inputOf("hidden.zbuffer" + values)))
            << values;
    }
    auto painted = facesShown(inputOf("hidden.painter example=triangles"));
    int wrong = 0;
    for (const auto& [pixel, face] : facesShown(inputOf("hidden.zbuffer example=triangles")))
        wrong += painted[pixel] != face;
    EXPECT_GT(wrong, 20);
}

/// Phong's model with the default material, under one light from the direction (0, 1, 1).
Vec3 litColor(const Vec3& color, const Vec3& point, const Vec3& normal, const Vec3& eye) {
    const Vec3 light = glm::normalize(Vec3(0, 1, 1));
    const double cosine = glm::dot(normal, light);
    const double alignment = std::max(0.0, glm::dot(glm::reflect(-light, normal), glm::normalize(eye - point)));
    return 0.2 * color + (cosine > 0 ? 0.75 * cosine * color + 0.6 * std::pow(alignment, 20) : Vec3(0));
}

/// The colour that each kind of shading should give to the point that a ray hits.
Vec3 shadedColor(const std::string& kind, const Mesh& mesh, const MeshHit& hit, const Vec3& eye) {
    const Mesh::Triangle& triangle = mesh.triangles[hit.triangle];
    const double side = glm::dot(mesh.faceNormals[hit.face], eye - mesh.centerOf(hit.face)) > 0 ? 1 : -1;
    if (kind == "flat")
        return litColor(mesh.meanColorOf(hit.face), mesh.centerOf(hit.face), side * mesh.faceNormals[hit.face], eye);
    Vec3 point(0);
    Vec3 normal(0);
    Vec3 color(0);
    Vec3 blended(0);
    for (int i = 0; i < 3; ++i) {
        const Mesh::Index corner = triangle.corners[i];
        point += hit.weights[i] * mesh.positionOf(corner);
        normal += hit.weights[i] * side * mesh.cornerNormals[corner];
        color += hit.weights[i] * mesh.colorOf(hit.face, corner);
        blended += hit.weights[i] * litColor(mesh.colorOf(hit.face, corner), mesh.positionOf(corner),
                                             side * mesh.cornerNormals[corner], eye);
    }
    return kind == "gouraud" ? blended : litColor(color, point, glm::normalize(normal), eye);
}

double worstError(const std::string& kind, const std::string& values) {
    const Input input = inputOf("shade." + kind + " size=20x20 lights=0 45 " + values);
    const Mesh& mesh = input.asset<Mesh>("mesh");
    const Pinhole camera(input);
    const Framebuffer picture = pictureFrom(input);
    double worst = 0;
    forEachPixel(input, [&](Point pixel) {
        const auto hit = clearHit(mesh, camera, pixel);
        if (!hit) return;
        const Color color = picture.at(pixel.x, pixel.y);
        EXPECT_EQ(color == transparent, hit->face < 0) << values << " at " << pixel;
        if (hit->face < 0) return;
        const Vec3 expected = 255.0 * glm::min(shadedColor(kind, mesh, *hit, camera.eye), 1.0);
        const Vec3 error = glm::abs(expected - Vec3(color.red(), color.green(), color.blue()));
        worst = std::max({worst, error.x, error.y, error.z});
    });
    return worst;
}

TEST(Shading, EachPixelHasTheFormulasColourAtThePointThatItSees) {
    for (const char* kind : {"flat", "gouraud", "phong"}) {
        for (const char* values : {"mesh=sphere:8", "mesh=vase:5 pitch=50", "mesh=icosahedron near=2.6",
                                   "mesh=square distance=1.5 near=0.3", "mesh=square distance=0.6 near=0.4"}) {
            EXPECT_LT(worstError(kind, values), 1.5) << kind << " " << values;
        }
    }
    EXPECT_GT(worstError("gouraud", "mesh=square distance=1.5 near=0.3 interpolate=screen"), 20);
}

TEST(Shading, OnlyPhongShowsAHighlightThatFallsBetweenVertices) {
    // The surface is orange, so much blue can only come from the white highlight.
    const auto bluest = [](const std::string& id) {
        const Framebuffer picture = pictureFrom(inputOf(id + " example=highlight"));
        unsigned most = 0;
        for (const Color color : picture.pixels()) most = std::max(most, color.blue());
        return most;
    };
    EXPECT_GT(bluest("shade.phong"), 200);
    EXPECT_LT(bluest("shade.gouraud"), 80);
}

TEST(Space, ExtremeViewsStayWithinThePicture) {
    for (const char* id :
         {"view.project", "mesh.half-edge", "hidden.backface", "hidden.lines", "hidden.painter", "hidden.zbuffer",
          "hidden.scanline", "shade.phong", "ray.trace", "ray.csg", "surface.coons"}) {
        for (const char* values :
             {" size=1x1", " size=8192x1 distance=0.2", " size=2x500 pitch=90", " distance=12 pitch=-90"}) {
            const Input input = inputOf(std::string(id) + values);
            const Point last = input.point("size") - Point{1, 1};
            EXPECT_TRUE(run(input).pixels.bounds() == PixelBox::around({0, 0}, last)) << id << values;
        }
    }
}

}  // namespace
}  // namespace pixelstep::test
