// A value that is exactly a half rounds up, whatever the rounding error on the way to it.

#include "algorithms/hex/warp.hpp"
#include "algorithms/image/grey_image.hpp"
#include "core/tracing/silent_tracer.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

TEST(ExactHalves, APolygonsVertices) {
    // Twice the cosine of each multiple of 30°, or 9 where that is irrational.
    constexpr std::array<std::int64_t, 12> twoCosines{2, 9, 1, 0, -1, 9, -2, 9, -1, 0, 1, 9};
    for (const std::int64_t sides : {3, 6, 12, 60, 9996}) {
        for (std::int64_t r = 1; r <= 25; r += 2) {
            for (const std::string& shape :
                 {"circle.polygon radius=" + std::to_string(r), "ellipse.polygon radii=" + text(Point{r, r})}) {
                const std::string command = shape + " center=5,-3 sides=" + std::to_string(sides);
                const std::vector<Vec2> ring = run(inputOf(command)).result.polygons->front();
                for (std::int64_t k = 0; k < 12; ++k) {
                    if (k * sides % 12 != 0) continue;
                    const auto expectRounded = [&](double offset, std::int64_t twoCosine) {
                        if (twoCosine == 9) return;
                        EXPECT_EQ(roundToInt(offset), (r * twoCosine + 1) >> 1) << command << " at " << 30 * k;
                    };
                    expectRounded(ring[k * sides / 12].x - 5, twoCosines[k]);
                    expectRounded(ring[k * sides / 12].y + 3, twoCosines[(k + 9) % 12]);
                }
            }
        }
    }
    EXPECT_TRUE(pixelSetOf("circle.polygon center=5,3 sides=6 radius=1").contains({6, 2}));
}

TEST(ExactHalves, AWarpedCellsGrey) {
    // Cell 1 fetches from u = 35/36, between greys that are 18 apart.
    for (int dark = 0; dark + 18 <= 255; ++dark) {
        Framebuffer source(PixelBox{0, 0, 3, 0});
        for (int u = 0; u <= 3; ++u) source.plot(u, 0, image::grey(u == 0 ? dark : dark + 18));
        Framebuffer result(source.area());
        SilentTracer<Framebuffer> pen(result);
        hex::correctDistortion(source, {{1.5, 0}, 1.5, 0.5}, pen);
        EXPECT_EQ(result.at(1, 0), image::grey(dark + 18)) << dark;
    }
}

TEST(ExactHalves, AShrunkenPicturesGrey) {
    for (int dark = 0; dark < 255; ++dark) {
        Framebuffer pair(PixelBox{0, 0, 1, 0});
        pair.plot(0, 0, image::grey(dark));
        pair.plot(1, 0, image::grey(dark + 1));
        EXPECT_EQ(image::GreyImage(pair, 1).at(0, 0), dark + 1);
    }
}

}  // namespace
}  // namespace pixelstep::test
