#include "study/fragment_list.hpp"

#include "core/describing/registry.hpp"
#include "core/showing/rendering.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

using Fate = ListedFragment::Fate;

std::vector<ListedFragment> listAt(const std::string& command, Point pixel) {
    return fragmentsAt(Session(inputOf(command)), pixel, Language::English);
}

TEST(Fragments, AreTheSurfacesThatARayPierces) {
    for (const std::string id : {"hidden.zbuffer", "hidden.scanline", "hidden.painter", "shade.phong", "ray.trace"}) {
        const Session session(inputOf(id + " mesh=torus:10 size=12x12 yaw=17 pitch=11"));
        const Pinhole camera(session.input());
        std::size_t most = 0;
        for (int x = 0; x < 12; ++x) {
            std::multiset<std::string> expected;
            const auto cast = [&](double from) {
                return castAt(session.input().asset<Mesh>("mesh"), camera.eye, camera.through(x, 6), from);
            };
            for (MeshHit hit = cast(1); hit.face >= 0; hit = cast(hit.t + 1e-6))
                expected.insert("f" + std::to_string(hit.face));
            std::multiset<std::string> listed;
            for (const ListedFragment& fragment : fragmentsAt(session, {x, 6}, Language::English)) {
                if (fragment.name.starts_with('f')) listed.insert(fragment.name.substr(0, fragment.name.find(',')));
            }
            EXPECT_EQ(listed, expected) << id << " at x = " << x;
            most = std::max(most, listed.size());
        }
        EXPECT_GE(most, 4) << id;
    }
}

TEST(Fragments, InEveryRenderingTheOneThatShowsHasThePixelsColour) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        if (algorithm->features.find<Rendering>() == nullptr) continue;
        const Session session(Input(*algorithm, {"size=16x16"}));
        const Framebuffer picture = pictureFrom(session.input());
        int listed = 0;
        for (int i = 0; i < 256; i += 3) {
            for (const ListedFragment& fragment : fragmentsAt(session, {i % 16, i / 16}, Language::Chinese)) {
                ++listed;
                EXPECT_TRUE(fragment.fate != Fate::Shown || fragment.color == picture.at(i % 16, i / 16))
                    << algorithm->id;
                ASSERT_FALSE(fragment.tests.empty()) << algorithm->id;
                for (const ListedFragment::Test& test : fragment.tests)
                    EXPECT_EQ(test.words.find_first_of("{@"), std::string::npos) << test.words;
            }
        }
        EXPECT_GT(listed, 0) << algorithm->id;
    }
}

TEST(Fragments, AShaderDiscardsTheBackBeforeAnyDepthIsTested) {
    const std::vector<ListedFragment> list = listAt("shade.flat mesh=cube", {15, 17});
    ASSERT_EQ(list.size(), 2);
    const std::size_t back = list[0].fate == Fate::Discarded ? 0 : 1;
    ASSERT_EQ(list[back].tests.size(), 1);
    EXPECT_FALSE(list[back].tests[0].isPassed);
    EXPECT_NE(list[back].tests[0].words.find("back face"), std::string::npos);
    EXPECT_EQ(list[1 - back].fate, Fate::Shown);
    EXPECT_EQ(list[1 - back].tests.size(), 2);
}

TEST(Fragments, AHoleDiscardsEveryCrossing) {
    const std::vector<ListedFragment> list =
        listAt("ray.csg yaw=0 pitch=0 solid=box(1,1,1) - cylinderz(0.3,2)", {16, 16});
    ASSERT_EQ(list.size(), 4);
    for (const ListedFragment& fragment : list) EXPECT_EQ(fragment.fate, Fate::Discarded);
}

TEST(Fragments, AShadedPatchListsWhatItHides) {
    const Session session(inputOf("surface.bezier style=shaded size=24x24 yaw=-60 pitch=10"));
    int discarded = 0;
    for (int y = 0; y < 24; ++y) {
        for (const ListedFragment& fragment : fragmentsAt(session, {12, y}, Language::English))
            discarded += fragment.fate == Fate::Discarded ? 1 : 0;
    }
    EXPECT_GT(discarded, 0);
}

TEST(Fragments, NoneLieOutsideThePicture) {
    EXPECT_TRUE(listAt("ray.trace", {-1, 5}).empty());
}

}  // namespace
}  // namespace pixelstep::test
