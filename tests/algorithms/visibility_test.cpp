// Shadow maps, clipping to the frustum, and Warnock's subdivision.

#include "io/files.hpp"
#include "support/paths.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

struct ShadowCount {
    int lit = 0;
    int shadowed = 0;
    int falselyLit = 0;
    int falselyShadowed = 0;
};

/// By shadow rays, at the pixels whose rays still agree when they start a little to any side.
ShadowCount countShadows(const std::string& values) {
    const Input input = inputOf("shadow.map size=40x30 ambient=0 diffuse=1 lift=0.3 " + values);
    const Mesh& mesh = input.asset<Mesh>("mesh");
    const Pinhole camera(input);
    const double yaw = input.setting("lights").numbers[0] * M_PI / 180;
    const double pitch = input.setting("lights").numbers[1] * M_PI / 180;
    const Vec3 light(std::sin(yaw) * std::cos(pitch), std::sin(pitch), std::cos(yaw) * std::cos(pitch));
    const Vec3 aside(std::cos(yaw), 0, -std::sin(yaw));
    double floor = 1;
    for (const Vec3& vertex : mesh.vertices) floor = std::min(floor, vertex.y - 0.3);

    const Framebuffer picture = pictureFrom(input);
    ShadowCount count;
    for (std::int64_t i = 0; i < 40 * 30; ++i) {
        const Point pixel{i % 40, i / 40};
        const std::optional<MeshHit> hit = clearHit(mesh, camera, pixel);
        if (!hit || picture.at(pixel.x, pixel.y) == transparent) continue;
        const Vec3 ray = camera.through(toVec2(pixel).x, toVec2(pixel).y);
        const Vec3 point = camera.eye + (hit->face >= 0 ? hit->t : (floor - camera.eye.y) / ray.y) * ray;
        const Vec3 normal = glm::faceforward(hit->face >= 0 ? mesh.faceNormals[hit->face] : Vec3(0, 1, 0), ray,
                                             hit->face >= 0 ? mesh.faceNormals[hit->face] : Vec3(0, 1, 0));
        if (glm::dot(normal, light) < 0.4) continue;

        int blocked = 0;
        for (const Vec3& step : {Vec3(0), aside, -aside, glm::cross(aside, light), glm::cross(light, aside)})
            blocked += castAt(mesh, point + 0.02 * step, light, 0.06).face >= 0 ? 1 : 0;
        if (blocked != 0 && blocked != 5) continue;
        const bool isDark = picture.at(pixel.x, pixel.y) == black;
        ++(blocked == 0 ? (isDark ? count.falselyShadowed : count.lit) : (isDark ? count.shadowed : count.falselyLit));
    }
    return count;
}

TEST(ShadowMap, AgreesWithShadowRaysAwayFromOutlines) {
    Random random(5);
    int shadowed = 0;
    for (const char* mesh : {"cube", "tetrahedron", "triangles", "torus:8", "cube", "triangles"}) {
        const std::string values = std::string("map=512 bias=0.03 mesh=") + mesh +
                                   " lights=" + text({random.between(-180, 180), random.between(45, 90)});
        const ShadowCount count = countShadows(values);
        EXPECT_EQ(count.falselyLit + count.falselyShadowed, 0) << values;
        EXPECT_GT(count.lit, 100) << values;
        shadowed += count.shadowed;
    }
    EXPECT_GT(shadowed, 100);
}

TEST(ShadowMap, NoBiasGivesAcneAndTooMuchLetsLightThrough) {
    const ShadowCount unbiased = countShadows("map=256 bias=0");
    EXPECT_GT(unbiased.falselyShadowed, unbiased.lit / 2);
    const ShadowCount overdone = countShadows("mesh=triangles map=256 bias=1 yaw=100");
    EXPECT_GT(overdone.falselyLit, 3);
    EXPECT_EQ(overdone.falselyShadowed, 0);
    EXPECT_EQ(errorOf([] { inputOf("shadow.map lights=0 40 90 40"); }), "one-light");
}

/// Whether the ray through a place of the picture meets the triangle between the near and the far plane.
bool seesTriangle(const Input& input, Vec2 place) {
    Mesh triangle;
    for (const char* name : {"v1", "v2", "v3"}) {
        const std::vector<double>& v = input.setting(name).numbers;
        triangle.vertices.emplace_back(v[0], v[1], v[2]);
    }
    triangle.cornerVertices = {0, 1, 2};
    triangle.triangles = {{{0, 1, 2}, 0}};
    const Pinhole camera(input);
    return castAt(triangle, camera.eye, camera.through(place.x, place.y), camera.nearPlane).t <= input.number("far");
}

/// How many pixels are wrong, of those that are not on the outline.
int wrongPixelsOf(const Input& input) {
    const Framebuffer picture = pictureFrom(input);
    int wrong = 0;
    for (std::int64_t i = 0; i < picture.width() * picture.height(); ++i) {
        const Point pixel{i % picture.width(), i / picture.width()};
        int seen = 0;
        for (const Vec2 aside : {Vec2{0, 0}, {0.02, 0.02}, {-0.02, 0.02}, {0.02, -0.02}, {-0.02, -0.02}})
            seen += seesTriangle(input, toVec2(pixel) + aside) ? 1 : 0;
        wrong += seen == (picture.at(pixel.x, pixel.y) == transparent ? 5 : 0) ? 1 : 0;
    }
    return wrong;
}

TEST(FrustumClip, DrawsJustThePixelsWhoseRaysMeetTheTriangleWithinTheFrustum) {
    Random random(9);
    std::set<double> vertexCounts;
    for (int round = 0; round < 80; ++round) {
        std::string command = "clip.frustum size=18x12 near=1.5 far=4" + anyView(random);
        for (const char* name : {" v1=", " v2=", " v3="})
            command += name + text(random.point(-4, 4)) + "," + std::to_string(random.between(-4, 4));
        ASSERT_EQ(wrongPixelsOf(inputOf(command)), 0) << command;
        const Result result = run(inputOf(command)).result;
        vertexCounts.insert(factIn(result, "vertices"));
        for (const std::vector<Vec2>& ring : *result.polygons) {
            for (const Vec2 vertex : ring)
                ASSERT_TRUE((Rect{-0.5, -0.5, 17.5, 11.5}.grown(1e-9).contains(vertex))) << command;
        }
    }
    EXPECT_GE(vertexCounts.size(), 5);
    for (const char* example : {"behind", "corner", "all-six", "all-behind", "beside-eye"})
        EXPECT_EQ(wrongPixelsOf(inputOf(std::string("clip.frustum example=") + example)), 0) << example;
    EXPECT_EQ(factIn(run(inputOf("clip.frustum example=all-six")).result, "vertices"), 9);
}

TEST(FrustumClip, DividingFirstDrawsWhatIsBehindTheEye) {
    EXPECT_GT(wrongPixelsOf(inputOf("clip.frustum example=behind mistake=divide-first")), 800);
    EXPECT_GT(wrongPixelsOf(inputOf("clip.frustum example=all-behind mistake=divide-first")), 300);
    EXPECT_EQ(wrongPixelsOf(inputOf("clip.frustum example=corner mistake=divide-first")), 0);
    EXPECT_EQ(errorOf([] { inputOf("clip.frustum near=3 far=2"); }), "far-plane");
}

TEST(FrustumClip, AVertexOnAPlaneIsKeptOnce) {
    // With these planes the matrix has whole numbers, so V1 is exactly on the near one.
    const Result result = run(inputOf("clip.frustum near=1 far=3 v1=0,0,2 v2=0.2,0,1 v3=0,0.2,2.5")).result;
    EXPECT_EQ(factIn(result, "vertices"), 3);
}

TEST(Warnock, DrawsTheZBuffersPicture) {
    const ScratchFolder folder;
    // Two faces that pierce each other, a concave one, and one that is not flat.
    writeFile(folder / "a.obj",
              "v -2 -2 -1\nv 2 -2 1\nv 0 2 0\nv -2 -1 1\nv 2 -1 -1\nv 2 1 -1\nv 0 0 0\nv -2 1 1\nv 0 -3 2\n"
              "f 1 2 3\nf 4 5 6 7 8\nf 1 9 2 8\n");
    Random random(12);
    for (const std::string& mesh :
         std::vector<std::string>{"cube", "triangles", "torus:8", "vase:5", "dodecahedron", folder / "a.obj"}) {
        for (const char* shape : {" size=32x32", " size=45x19", " size=3x50", " size=1x1", " size=40x40 near=2.7"}) {
            const std::string values = shape + anyView(random);
            EXPECT_TRUE(pictureFrom(inputOf("hidden.warnock" + values).with({"mesh=" + mesh})) ==
                        pictureFrom(inputOf("hidden.zbuffer" + values).with({"mesh=" + mesh})))
                << mesh << values;
        }
    }
}

TEST(Warnock, ItsWorkGrowsWithTheEdgesAndNotWithTheArea) {
    const auto squaresAt = [](const std::string& size) {
        return factIn(run(inputOf("hidden.warnock mesh=cube size=" + size)).result, "squares");
    };
    EXPECT_LT(squaresAt("256x256"), 2.3 * squaresAt("128x128"));
    EXPECT_EQ(factIn(run(inputOf("hidden.warnock example=edge-on")).result, "squares"), 1);
}

}  // namespace
}  // namespace pixelstep::test
