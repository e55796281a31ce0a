#include "io/files.hpp"
#include "support/paths.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

Vec3 levelsOf(Color color) {
    return {color.red(), color.green(), color.blue()};
}

double largestDifference(const Vec3& a, const Vec3& b) {
    return std::max({std::abs(a.x - b.x), std::abs(a.y - b.y), std::abs(a.z - b.z)});
}

/// Gives each pixel that clearly shows the mesh, and the point that it sees. Returns how many there were.
int forEachSeen(const Input& input, const std::function<void(Point, const Vec3&, const MeshHit&)>& visit) {
    const Pinhole camera(input);
    int count = 0;
    for (std::int64_t y = 0; y < input.point("size").y; ++y) {
        for (std::int64_t x = 0; x < input.point("size").x; ++x) {
            const std::optional<MeshHit> hit = clearHit(input.asset<Mesh>("mesh"), camera, {x, y});
            if (!hit || hit->face < 0) continue;
            visit({x, y}, camera.eye + hit->t * camera.through(toVec2(Point{x, y}).x, toVec2(Point{x, y}).y), *hit);
            ++count;
        }
    }
    return count;
}

/// The built-in square has its corners on the unit circle, and the texture's top at the back.
Vec2 onSquare(const Vec3& p) {
    return {0.5 + p.x / std::sqrt(2.0), 0.5 - p.z / std::sqrt(2.0)};
}

std::string writePicture(const std::string& path, Point size, const std::function<Vec3(Point)>& levelsAt) {
    std::string text = "P3 " + std::to_string(size.x) + " " + std::to_string(size.y) + " 255\n";
    for (std::int64_t i = 0; i < size.x * size.y; ++i) {
        const Vec3 levels = levelsAt({i % size.x, size.y - 1 - i / size.x});
        for (int part = 0; part < 3; ++part) text += std::to_string(std::lround(levels[part])) + " ";
    }
    writeFile(path, text);
    return path;
}

/// Of 7 × 5 texels, no two alike.
Vec3 patchwork(Point texel) {
    return {36 * texel.x, 60 * texel.y, (texel.x * 53 + texel.y * 101) % 256};
}

/// Each texel's colour under a tent that is two texels wide each way.
Vec3 underTents(Vec2 inTexels) {
    Vec3 sum(0);
    for (std::int64_t i = 0; i < 9 * 7; ++i) {
        const Point texel{i % 9 - 1, i / 9 - 1};
        const Vec2 away = toVec2(texel) + Vec2{0.5, 0.5} - inTexels;
        sum += std::max(0.0, 1 - std::abs(away.x)) * std::max(0.0, 1 - std::abs(away.y)) *
               patchwork({(texel.x + 7) % 7, (texel.y + 5) % 5});
    }
    return sum;
}

TEST(TextureMap, EachPixelHasTheColourWhereItsRayMeetsThePlane) {
    const ScratchFolder folder;
    const std::string image = "image=" + writePicture(folder / "a.ppm", {7, 5}, patchwork);
    Random random(3);
    int checked = 0;
    for (int round = 0; round < 12; ++round) {
        // From close by, the near plane cuts the square.
        const std::string view = anyView(random) + (round % 2 == 0 ? " distance=2.2" : " distance=0.6 near=0.4");
        const Input input = inputOf("texture.map repeat=2x3 size=32x24" + view).with({image});
        const Framebuffer nearest = pictureFrom(input);
        const Framebuffer blended = pictureFrom(input.with({"filter=bilinear"}));
        checked += forEachSeen(input, [&](Point pixel, const Vec3& point, const MeshHit& /*hit*/) {
            const Vec2 at{std::fmod(14 * onSquare(point).x, 7), std::fmod(15 * onSquare(point).y, 5)};
            // Snapping the corners moves a place by a hundredth of a texel or so.
            EXPECT_LT(largestDifference(levelsOf(blended.at(pixel.x, pixel.y)), underTents(at)), 5) << view << pixel;
            if (std::abs(at.x - std::round(at.x)) < 0.02 || std::abs(at.y - std::round(at.y)) < 0.02) return;
            EXPECT_TRUE(levelsOf(nearest.at(pixel.x, pixel.y)) == patchwork(xyCast<std::int64_t>(at))) << view << pixel;
        });
    }
    EXPECT_GT(checked, 2000);
}

TEST(TextureMap, BlendingOnTheScreenIsRightOnlyFaceOn) {
    const auto isRight = [](const std::string& view) {
        return pictureFrom(inputOf("texture.map interpolate=screen " + view)) ==
               pictureFrom(inputOf("texture.map " + view));
    };
    EXPECT_TRUE(isRight("pitch=90 yaw=25"));
    EXPECT_FALSE(isRight("pitch=60 yaw=25"));
}

TEST(TextureMap, ASphereIsWrappedByLongitudeFromASeamAtTheBack) {
    const Input input = inputOf("texture.map mesh=sphere:32 size=16x16 yaw=40 pitch=10 distance=3.2");
    const Framebuffer picture = pictureFrom(input.with({"image=ramp:256"}));
    const int seen = forEachSeen(input, [&](Point pixel, const Vec3& p, const MeshHit& /*hit*/) {
        EXPECT_NEAR(picture.at(pixel.x, pixel.y).red(), 255 * (0.5 + std::atan2(p.x, p.z) / (2 * M_PI)), 2) << pixel;
    });
    EXPECT_GT(seen, 100);
}

TEST(Mipmap, AFarChequerTendsToItsMean) {
    const auto spreadAt = [](const std::string& values) {
        double spread = 0;
        const Input input = inputOf("texture.mipmap image=chequer size=40x40 yaw=17 pitch=50 distance=2.4 " + values);
        for (const Color color : pictureFrom(input).pixels()) {
            if (color != transparent) spread = std::max(spread, std::abs(color.red() - 127.5));
        }
        return spread;
    };
    EXPECT_GT(spreadAt("repeat=1x1"), 100);
    EXPECT_LT(spreadAt("repeat=16x16"), 1);
    EXPECT_LT(spreadAt("repeat=16x16 mipmap=nearest"), 1);
    EXPECT_GT(spreadAt("repeat=16x16 mipmap=off"), 100);
}

TEST(Mipmap, TheTopLevelIsTheMeanOfATextureOfAnySize) {
    const ScratchFolder folder;
    for (const Point size : {Point{7, 5}, {1, 5}, {6, 1}, {4, 4}, {1, 1}}) {
        Vec3 mean(0);
        const std::string path = writePicture(folder / "a.ppm", size, [&](Point texel) {
            mean += patchwork(texel) / static_cast<double>(size.x * size.y);
            return patchwork(texel);
        });
        const Input input = inputOf("texture.mipmap repeat=200x200 size=8x8 pitch=90").with({"image=" + path});
        EXPECT_LE(largestDifference(levelsOf(pictureFrom(input).at(4, 4)), mean), 1) << size;
    }
}

TEST(Mipmap, TheLevelIsThatOfTheRaysThroughTheNeighbours) {
    const std::string command = "texture.mipmap image=chequer:64x32 repeat=2x2 size=24x24 yaw=33 pitch=25 distance=1.2";
    const Pinhole camera(inputOf(command));
    const auto texelsSeen = [&](double x, double y) {
        const Vec3 ray = camera.through(x, y);
        const Vec2 uv = onSquare(camera.eye - camera.eye.y / ray.y * ray);
        return Vec2{128 * uv.x, 64 * uv.y};
    };
    const std::vector<double> xs = valuesAt(command, "level", "x");
    const std::vector<double> ys = valuesAt(command, "level", "y");
    const std::vector<double> levels = valuesAt(command, "level", "lambda");
    ASSERT_GT(levels.size(), 200);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const Vec2 own = texelsSeen(xs[i], ys[i]);
        const double rho =
            std::max(length(texelsSeen(xs[i] + 1, ys[i]) - own), length(texelsSeen(xs[i], ys[i] + 1) - own));
        ASSERT_NEAR(levels[i], std::clamp(std::log2(rho), 0.0, 6.0), 0.005) << xs[i] << " " << ys[i];
    }
}

TEST(Mipmap, TrilinearMixesTheTwoLevelsRoundIt) {
    // Face on, a pixel is everywhere equally wide; level 0 is a chequer, and level 1 and all above are grey.
    const Input input = inputOf("texture.mipmap image=chequer:8 repeat=4x4 size=24x24 pitch=90 distance=2");
    const double share = std::log2(32 / std::sqrt(2.0) * 2 / Pinhole(input).pixelsPerUnit());
    ASSERT_TRUE(share > 0.3 && share < 0.7) << share;
    const Framebuffer mixed = pictureFrom(input);
    const Framebuffer fine = pictureFrom(input.with({"mipmap=off"}));
    EXPECT_TRUE(fine == pictureFrom(inputOf(
                            "texture.map filter=bilinear image=chequer:8 repeat=4x4 size=24x24 pitch=90 distance=2")));
    forEachSeen(input, [&](Point p, const Vec3& /*point*/, const MeshHit& /*hit*/) {
        EXPECT_NEAR(mixed.at(p.x, p.y).red(), (1 - share) * fine.at(p.x, p.y).red() + share * 128, 1.2) << p;
    });
}

TEST(BumpMap, AFlatMapOrNoReliefGivesPhongShading) {
    for (const char* mesh : {"sphere:8", "vase:6", "cube near=2.6"}) {
        const std::string values = std::string(" size=24x24 lights=20 30 -70 0 specular=0.6 mesh=") + mesh;
        const std::vector<Color> smooth = pictureFrom(inputOf("shade.phong" + values)).pixels();
        for (const char* flat : {" image=grey", " relief=0"}) {
            const std::vector<Color> bumped = pictureFrom(inputOf("texture.bump" + values + flat)).pixels();
            for (std::size_t i = 0; i < smooth.size(); ++i)
                ASSERT_LE(largestDifference(levelsOf(bumped[i]), levelsOf(smooth[i])), 1) << mesh << flat << i;
        }
    }
}

TEST(BumpMap, ARampIsLitAsTheSlopingPlaneWouldBe) {
    const ScratchFolder folder;
    // It climbs 32 × 5/255 across u and 32 × 2/255 across v, which runs towards −z.
    const std::string ramp = writePicture(folder / "a.ppm", {32, 32}, [](Point p) { return Vec3(5 * p.x + 2 * p.y); });
    const Vec3 normal = glm::normalize(Vec3(-0.25 * 160 / 255, 1, 0.25 * 64 / 255));
    writeFile(folder / "a.obj",
              "v -1 0 1 1 1 1\nv 1 0 1 1 1 1\nv 1 0 -1 1 1 1\nv -1 0 -1 1 1 1\n"
              "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
    for (const double yaw : {0, 90, -160}) {
        const Input input =
            inputOf("texture.bump size=20x20 pitch=60 relief=0.25 ambient=0 diffuse=1 specular=0")
                .with({"mesh=" + folder / "a.obj", "image=" + ramp, "lights=" + std::to_string(yaw) + " 30"});
        const Vec3 light(std::sqrt(0.75) * std::sin(yaw * M_PI / 180), 0.5,
                         std::sqrt(0.75) * std::cos(yaw * M_PI / 180));
        const Framebuffer picture = pictureFrom(input);
        const int seen = forEachSeen(input, [&](Point pixel, const Vec3& point, const MeshHit& /*hit*/) {
            // At its border the map begins again, with a cliff.
            if (!Rect{0.06, 0.06, 0.94, 0.94}.contains(onSquare(point))) return;
            EXPECT_NEAR(picture.at(pixel.x, pixel.y).red(), 255 * glm::dot(normal, light), 0.51) << yaw << pixel;
        });
        EXPECT_GT(seen, 80);
    }
}

TEST(Blinn, TheHighlightFollowsTheHalfwayVector) {
    // The cube's normals are those of its faces, so Phong shading gives the formula at every pixel.
    const Input input =
        inputOf("shade.phong model=blinn mesh=cube size=24x24 lights=-25 -5 shininess=12 diffuse=0 ambient=0");
    const Vec3 light(std::cos(M_PI / 36) * std::sin(-5 * M_PI / 36), -std::sin(M_PI / 36),
                     std::cos(M_PI / 36) * std::cos(5 * M_PI / 36));
    const Framebuffer picture = pictureFrom(input);
    double brightest = 0;
    forEachSeen(input, [&](Point pixel, const Vec3& point, const MeshHit& hit) {
        const Vec3 normal = input.asset<Mesh>("mesh").faceNormals[hit.face];
        const Vec3 halfway = glm::normalize(light + glm::normalize(Pinhole(input).eye - point));
        const double expected = glm::dot(normal, light) > 0 ? 255 * 0.6 * std::pow(glm::dot(normal, halfway), 12) : 0;
        EXPECT_NEAR(picture.at(pixel.x, pixel.y).blue(), expected, 0.6) << pixel;
        brightest = std::max(brightest, expected);
    });
    EXPECT_GT(brightest, 120);
    for (const std::string id : {"shade.flat", "shade.gouraud", "shade.phong"}) {
        EXPECT_FALSE(pictureFrom(inputOf(id + " model=blinn")) == pictureFrom(inputOf(id))) << id;
        EXPECT_TRUE(pictureFrom(inputOf(id + " model=blinn specular=0")) == pictureFrom(inputOf(id + " specular=0")))
            << id;
    }
}

}  // namespace
}  // namespace pixelstep::test
