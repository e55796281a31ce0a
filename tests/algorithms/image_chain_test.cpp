// The voxel line, the image algorithms and the chain codes.

#include "algorithms/chain/compressed.hpp"
#include "io/image_writing.hpp"
#include "study/file_input.hpp"
#include "support/paths.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

double factOf(const std::string& command, std::string_view name) {
    return factIn(run(inputOf(command)).result, name);
}

/// Whether the segment from the origin to `end` meets a closed voxel, in exact fractions.
bool meets(const std::array<std::int64_t, 3>& end, const Triple& voxel) {
    std::vector<Fraction> entries{{0, 1}};
    std::vector<Fraction> exits{{1, 1}};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const auto at =
            static_cast<std::int64_t>(std::array{voxel.x, voxel.y, voxel.z}[axis]) * (end[axis] < 0 ? -1 : 1);
        if (end[axis] == 0 && at != 0) return false;
        if (end[axis] == 0) continue;
        entries.push_back({2 * at - 1, 2 * std::abs(end[axis])});
        exits.push_back({2 * at + 1, 2 * std::abs(end[axis])});
    }
    for (const Fraction entry : entries) {
        for (const Fraction exit : exits) {
            if (entry.numerator * exit.denominator > exit.numerator * entry.denominator) return false;
        }
    }
    return true;
}

TEST(VoxelLine, IsSixConnectedAndMetByTheSegment) {
    Random random(1);
    for (std::int64_t i = 0; i < 729 + 100; ++i) {
        std::array end{i % 9 - 4, i / 9 % 9 - 4, i / 81 - 4};
        if (i >= 729) end = {random.between(-99, 99), random.between(-99, 99), random.between(-99, 99)};
        const std::string to = text(Point{end[0], end[1]}) + "," + std::to_string(end[2]);
        const std::vector<Triple> voxels = run(inputOf("line.voxel to=" + to)).result.voxels;
        ASSERT_EQ(voxels.size(), 1 + std::abs(end[0]) + std::abs(end[1]) + std::abs(end[2])) << to;
        ASSERT_TRUE(space::toVec3(voxels.back()) == Vec3(end[0], end[1], end[2])) << to;
        for (std::size_t k = 1; k < voxels.size(); ++k) {
            ASSERT_EQ(glm::length(space::toVec3(voxels[k]) - space::toVec3(voxels[k - 1])), 1) << to;
            ASSERT_TRUE(meets(end, voxels[k])) << to;
        }
    }
    EXPECT_EQ(errorOf([] { inputOf("line.voxel to=1000000000,0,0"); }), "limit.voxels");
}

Input withPicture(const std::string& command, const Framebuffer& picture) {
    Input input = inputOf(command);
    input.edit("image").asset = std::make_shared<Framebuffer>(picture);
    return input;
}

Framebuffer resultOf(const Input& input) {
    const Outcome outcome = run(input);
    Framebuffer picture(outcome.pixels.bounds());
    outcome.pixels.drawOn(picture);
    return picture;
}

/// Of a random size, with greys drawn from `levels` evenly spaced ones.
Framebuffer randomPicture(Random& random, int levels) {
    Framebuffer picture(random.between(1, 20), random.between(1, 20));
    for (std::int64_t i = 0; i < picture.width() * picture.height(); ++i) {
        const auto level = static_cast<unsigned>(random.between(0, levels - 1) * 255 / (levels - 1));
        picture.plot(i % picture.width(), i / picture.width(), Color::rgba(level, level, level));
    }
    return picture;
}

double greySum(const Framebuffer& picture) {
    double sum = 0;
    for (const Color color : picture.pixels()) sum += color.red();
    return sum;
}

TEST(Quadtree, GivesTheImageBackAndFindsEachPixel) {
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        const Framebuffer picture = randomPicture(random, round % 2 == 0 ? 2 : 256);
        const Point pixel = picture.area().clamp(random.point(0, 19));
        const Input input = withPicture("image.quadtree find=" + text(pixel), picture);
        EXPECT_TRUE(resultOf(input) == picture);
        EXPECT_EQ(factIn(run(input).result, "found"), picture.at(pixel.x, pixel.y).red());

        const Framebuffer lossy = resultOf(input.with({"tolerance=200"}));
        const std::vector<Color> before = picture.pixels();
        const std::vector<Color> after = lossy.pixels();
        for (std::size_t i = 0; i < after.size(); ++i) ASSERT_NEAR(after[i].red(), before[i].red(), 200);
    }
    EXPECT_EQ(factOf("image.quadtree image=grey:64", "nodes"), 1);
    EXPECT_EQ(factOf("image.quadtree image=chequer:64", "nodes"), 1 + 4 + 16 + 64);
}

TEST(Dither, ATileHoldsTheShareOfWhiteThatItsGreyAsksFor) {
    for (const int n : {1, 2, 4, 8}) {
        for (unsigned level = 0; level < 256; ++level) {
            const Input input = withPicture("image.ordered-dither matrix=" + std::to_string(n),
                                            Framebuffer(n, n, Color::rgba(level, level, level)));
            ASSERT_EQ(greySum(resultOf(input)) / 255, std::round(n * n * level / 255.0)) << n << " " << level;
        }
    }
}

TEST(Dither, DiffusionConservesTheGreyAndLeavesBlackAndWhiteAlone) {
    Random random(3);
    for (const std::string kernel : {"floyd-steinberg", "jarvis", "stucki", "burkes", "sierra"}) {
        for (const char* scan : {" scan=raster", " scan=serpentine"}) {
            const std::string command = "image.error-diffusion kernel=" + kernel + scan;
            for (int round = 0; round < 5; ++round) {
                const Framebuffer grey = randomPicture(random, 256);
                const Input input = withPicture(command, grey);
                EXPECT_NEAR(greySum(grey), greySum(resultOf(input)) + factIn(run(input).result, "lost"), 1e-6)
                    << command;
                const Framebuffer twoTone = randomPicture(random, 2);
                EXPECT_TRUE(resultOf(withPicture(command, twoTone)) == twoTone) << command;
            }
            EXPECT_NEAR(factOf(command + " image=grey:100", "white"), 10000 * 127 / 255.0, 60) << command;
        }
    }
}

TEST(Dither, WorkedExamples) {
    EXPECT_TRUE(resultOf(inputOf("image.error-diffusion image=grey:1x2")).pixels() == (std::vector{white, black}));
    // Grey 100: the top row is 100 and 143.75, so black and white. That leaves 110.4 and 71.5 in the row below,
    // and whichever goes first is black, and passes on 7/16 of itself: 119.8, or 141.7 if the row runs backwards.
    const Framebuffer grey(2, 2, Color::rgba(100, 100, 100));
    EXPECT_TRUE(resultOf(withPicture("image.error-diffusion", grey)).pixels() ==
                (std::vector{black, black, black, white}));
    EXPECT_TRUE(resultOf(withPicture("image.error-diffusion scan=serpentine", grey)).pixels() ==
                (std::vector{white, black, black, white}));
}

TEST(Noise, HasItsMomentsAndRepeatsWithItsSeed) {
    for (const auto& [kind, deviation, kurtosis] : {std::tuple{"gaussian", 20.0, 3.0},
                                                    {"uniform", 20 / std::sqrt(3), 1.8},
                                                    {"salt-pepper", 127.5 * std::sqrt(0.2), 5.0}}) {
        const Input input = inputOf(std::string("image.noise image=grey:200 amount=20 noise=") + kind);
        const Framebuffer picture = resultOf(input);
        std::array<double, 5> moments{};
        for (const Color color : picture.pixels()) {
            for (const int power : {1, 2, 4}) moments[power] += std::pow(color.red() - 127.0, power) / 40000;
        }
        EXPECT_NEAR(moments[1], 0, deviation / 50) << kind;
        EXPECT_NEAR(std::sqrt(moments[2]), deviation, deviation / 50) << kind;
        EXPECT_NEAR(moments[4] / moments[2] / moments[2], kurtosis, 0.15) << kind;
        EXPECT_TRUE(resultOf(input) == picture);
        EXPECT_FALSE(resultOf(input.with({"seed=2"})) == picture);
    }
}

TEST(ImageInput, ColourAndAlphaBecomeGreyAndALargePictureCanBeReduced) {
    Framebuffer picture(2, 1, Color::rgba(255, 0, 0));
    picture.plot(1, 0, black.withAlpha(51));
    const Input input = withPicture("image.noise amount=0", picture);
    EXPECT_TRUE(resultOf(input).pixels() == (std::vector{Color::rgba(76, 76, 76), Color::rgba(204, 204, 204)}));
    EXPECT_TRUE(resultOf(input.with({"fit=1"})).pixels() == std::vector{Color::rgba(140, 140, 140)});
    EXPECT_EQ(errorOf([] { inputOf("image.noise image="); }), "no-image");

    const ScratchFolder folder;
    writeImage(folder / "照片.png", Framebuffer(720, 10, black));
    EXPECT_EQ(resultOf(*inputForFile(folder / "照片.png")).width(), 256);
}

TEST(ChainCode, BothCodesGiveBackTheOuterBorder) {
    Random random(4);
    for (int round = 0; round < 200; ++round) {
        // One 8-connected object, grown by a random walk, with a margin round it.
        std::vector<std::string> rows(11, std::string(11, '.'));
        Point at{5, 5};
        for (auto moves = random.between(1, 50); moves > 0;
             --moves, at = PixelBox{1, 1, 9, 9}.clamp(at + random.point(-1, 1)))
            rows[10 - at.y][at.x] = '#';
        const PixelSet object = picture(rows);

        PixelSet border;
        PixelSet outside;
        for (std::vector<Point> open{{0, 0}}; !open.empty();) {
            const Point p = open.back();
            open.pop_back();
            if (object.contains(p)) border.insert(p);
            if (object.contains(p) || !PixelBox{0, 0, 10, 10}.contains(p) || !outside.insert(p).second) continue;
            for (const Point side : {Point{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) open.push_back(p + side);
        }

        std::string grid = " grid=";
        for (const std::string& row : rows) grid += row + "/";
        ASSERT_TRUE(samePixels(pixelSetOf("chain.freeman" + grid), border)) << grid;
        const std::vector<PixelRun> walk = run(inputOf("chain.freeman" + grid)).pixels.runs();
        ASSERT_TRUE(walk.front() == walk.back()) << grid;
        ASSERT_TRUE(run(inputOf("chain.compressed" + grid)).pixels.runs() == walk) << grid;
    }
}

TEST(ChainCode, TheCompressedCodeTakes197BitsForAHundredTurns) {
    const std::array<std::pair<int, double>, 8> turns{
        {{0, .453}, {1, .244}, {7, .244}, {2, .022}, {6, .022}, {3, .006}, {5, .006}, {4, .003}}};
    const std::array<std::string, 8> words{"0", "10", "110", "1110", "11110", "111110", "1111110", "1111111"};
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    double mean = 0;
    for (std::size_t i = 0; i < 8; ++i) {
        std::string bits;
        for (const bool bit : chain::compress({5, (5 + turns[i].first) % 8}, silent)) bits += bit ? '1' : '0';
        EXPECT_EQ(bits, "101" + words[i]);
        mean += turns[i].second * static_cast<double>(bits.size() - 3);
    }
    EXPECT_NEAR(mean, 1.97, 0.005);
    EXPECT_LT(factOf("chain.compressed example=smooth", "bits"), 0.75 * factOf("chain.freeman example=smooth", "bits"));
}

/// Any two stretches of one length differ by at most 1 in their counts of a code.
bool isBalanced(const std::string& word) {
    for (std::size_t size = 1; size < word.size(); ++size) {
        std::set<std::ptrdiff_t> counts;
        for (std::size_t i = 0; i + size <= word.size(); ++i)
            counts.insert(std::count(&word[i], &word[i] + size, word[0]));
        if (*counts.rbegin() - *counts.begin() > 1) return false;
    }
    return true;
}

TEST(Recognition, TheStraightChainsAreTheBalancedOnes) {
    std::vector<int> counts;
    for (unsigned size = 1; size <= 10; ++size) {
        counts.push_back(0);
        for (unsigned bits = 0; bits < 1U << size; ++bits) {
            // Each octant takes its turn.
            std::string word;
            for (unsigned i = 0; i < size; ++i) word += std::to_string((bits / 3 + (bits >> i & 1U)) % 8);
            const bool isStraight = factOf("chain.recognize-line codes=" + word, "straight") == 1;
            ASSERT_EQ(isStraight, isBalanced(word)) << word;
            counts.back() += isStraight ? 1 : 0;
        }
    }
    EXPECT_EQ(counts, (std::vector{2, 4, 8, 14, 24, 36, 54, 76, 104, 136}));
    EXPECT_EQ(factOf("chain.recognize-line codes=0020", "matched"), 2);
    EXPECT_EQ(errorOf([] { inputOf("chain.recognize-line codes=018"); }), "chain.code");
}

/// "from=… codes=…" for the outer contour of what a command draws, starting some way round.
std::string chainRound(const std::string& command, std::size_t skipped) {
    const Framebuffer drawn = [&] {
        Framebuffer picture(run(inputOf(command)).pixels.bounds());
        draw(inputOf(command), picture, black);
        return picture;
    }();
    const chain::Contour contour = chain::contourOf(drawn);
    skipped %= contour.codes.size();
    std::string values = " from=" + text(chain::pixelsOf(*contour.start, contour.codes)[skipped]) + " codes=";
    for (std::size_t i = 0; i < contour.codes.size(); ++i)
        values += std::to_string(contour.codes[(i + skipped) % contour.codes.size()]);
    return values;
}

TEST(Recognition, GeneratedConicsReturnTheirParameters) {
    Random random(5);
    for (int round = 1; round <= 120; ++round) {
        const Point center = random.point(-50, 50);
        Point radii = random.point(1, 30);
        if (round <= 40) radii = {round, round};
        const std::string command = radii.x == radii.y ? "circle.bresenham radius=" + std::to_string(radii.x)
                                                       : "ellipse.midpoint radii=" + text(radii);
        const Result result =
            run(inputOf("chain.recognize-conic" + chainRound(command + " center=" + text(center), round))).result;
        ASSERT_TRUE(result.facts == (std::vector<Result::Fact>{{"conic", 1}, {"center", center}, {"radii", radii}}))
            << command;
    }
    // The last stays on the circle of radius 2 and touches its four tips, but turns back with a pixel unvisited.
    for (const char* values : {"example=octagon", "example=open", "codes=456670012 654432210"}) {
        EXPECT_EQ(factOf(std::string("chain.recognize-conic ") + values, "conic"), 0) << values;
    }
}

TEST(Corners, ARectangleGivesItsFour) {
    for (std::int64_t width = 1; width <= 12; ++width) {
        for (std::int64_t height = 1; height <= 12; ++height) {
            const std::string codes =
                std::string(width, '0') + std::string(height, '2') + std::string(width, '4') + std::string(height, '6');
            EXPECT_TRUE(samePixels(pixelSetOf("chain.corners codes=" + codes),
                                   {{0, 0}, {width, 0}, {width, height}, {0, height}}));
        }
    }
    EXPECT_TRUE(samePixels(pixelSetOf("chain.corners example=slanted-sharp"), {{0, 0}, {10, 3}, {7, 13}, {-3, 10}}));
    EXPECT_EQ(errorOf([] { inputOf("chain.corners codes=002"); }), "chain.open");
}

}  // namespace
}  // namespace pixelstep::test
