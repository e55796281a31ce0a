// What makes rendering quick must not change its picture: hierarchies of boxes, and sharing rows among threads.

#include <thread>

#include "algorithms/ray/boxed_mesh.hpp"
#include "core/base/parallel.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/rendering.hpp"
#include "core/tracing/player.hpp"
#include "study/background_run.hpp"
#include "support/progress.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

const std::vector<std::string> meshes{"tetrahedron", "cube", "square", "triangles", "torus:9", "vase:13", "sphere:20"};

TEST(Bvh, FindsWhatTestingEveryTriangleFinds) {
    Random random(20);
    int hits = 0;
    for (const std::string& name : meshes) {
        const Input input = inputOf("ray.bvh size=20x16 mesh=" + name + anyView(random) +
                                    " leaf=" + std::to_string(random.between(1, 6)));
        const Pinhole camera(input);
        const auto trace = record(input);
        Player player(*trace);
        for (std::size_t step = 0; step <= trace->lastStep(); ++step) {
            const Moment& now = player.seek(step);
            if (!now.is("plot")) continue;
            const auto hit = clearHit(input.asset<Mesh>("mesh"), camera, {now["x"].integer(), now["y"].integer()});
            if (!hit) continue;
            EXPECT_EQ(now["_hit"].empty() ? -1 : now["_hit"].integer(), hit->triangle) << name << " at step " << step;
            hits += hit->triangle >= 0 ? 1 : 0;
        }
    }
    EXPECT_GT(hits, 400);
}

TEST(Bvh, GivesThePictureOfOneBoxEvenWhereRaysMeetEdges) {
    for (const std::string& name : meshes) {
        const std::string command = "ray.bvh size=21x21 yaw=0 pitch=0 mesh=" + name;
        EXPECT_EQ(pictureFrom(inputOf(command + " leaf=1")), pictureFrom(inputOf(command + " leaf=1024"))) << name;
    }
}

TEST(Bvh, SixteenTimesTheTrianglesCostLessThanTwiceTheTests) {
    const auto testsFor = [](const std::string& mesh) {
        const Result result = run(inputOf("ray.bvh size=32x32 mesh=" + mesh)).result;
        return factIn(result, "boxTests") + factIn(result, "triangleTests");
    };
    EXPECT_LT(testsFor("torus:96"), 2 * testsFor("torus:24"));
    // Twenty triangles are halved into 10, 5, and then 2 and 3.
    EXPECT_EQ(factIn(run(inputOf("ray.bvh mesh=icosahedron leaf=3")).result, "nodes"), 15);
}

TEST(BoxedMesh, FindsWhatTestingEveryTriangleFinds) {
    Random random(21);
    const auto anyPoint = [&](double reach) {
        return reach / 1e6 *
               Vec3(random.between(-999'999, 999'999), random.between(-999'999, 999'999),
                    random.between(-999'999, 999'999));
    };
    for (const std::string& name : meshes) {
        const Input input = inputOf("ray.bvh mesh=" + name);
        const Mesh& mesh = input.asset<Mesh>("mesh");
        const space::BoxedMesh boxed(mesh);
        for (int i = 0; i < 300; ++i) {
            const Vec3 aim = anyPoint(0.8);
            Vec3 away = anyPoint(i % 2 == 0 ? 6.9 : 0.5);
            if (i % 3 == 0) away[i / 3 % 3] = 0;  // Along a slab.
            const space::Ray ray{aim + away, glm::normalize(-away)};
            const MeshHit expected = castAt(mesh, ray.origin, ray.direction, 1e-7);
            const auto found = boxed.firstHit(ray);
            ASSERT_EQ(found ? &found->triangle - mesh.triangles.data() : -1, expected.triangle)
                << name << ", ray " << i;
            EXPECT_TRUE(!found || std::abs(found->t - expected.t) < 1e-9);
        }
    }
}

TEST(BoxedMesh, IsKeptFromFrameToFrameAndThreadToThread) {
    const Input input = inputOf("ray.trace mesh=torus:12");
    const auto first = space::BoxedMesh::of(input.setting("mesh").asset);
    std::thread([&] { EXPECT_EQ(space::BoxedMesh::of(input.with({"yaw=5"}).setting("mesh").asset), first); }).join();
}

TEST(Threads, ChangeNeitherPixelsNorFacts) {
    int tried = 0;
    for (const Algorithm* algorithm : allAlgorithms()) {
        if (algorithm->features.find<SharesRows>() == nullptr) continue;
        std::vector<Input> inputs{Input(*algorithm, {"size=250x270"})};
        if (algorithm->parameter("samples") != nullptr) inputs[0] = inputs[0].with({"samples=1"});
        if (algorithm->parameter("mesh") != nullptr)
            inputs.push_back(inputs[0].with({"mesh=torus:100", "pitch=50", "distance=2.2"}));
        if (algorithm->parameter("near") != nullptr)
            inputs.push_back(inputs[0].with({"mesh=dodecahedron", "near=2.55"}));
        for (const Input& input : inputs) {
            const auto outcomeOn = [&](int threads) {
                const ThreadLimit limit(threads);
                const Outcome outcome = run(input);
                Framebuffer picture(250, 270);
                outcome.pixels.drawOn(picture);
                return std::pair(picture, outcome.result);
            };
            EXPECT_TRUE(outcomeOn(1) == outcomeOn(3)) << algorithm->id << ", input " << &input - inputs.data();
            ++tried;
        }
    }
    EXPECT_GE(tried, 20);
}

TEST(Threads, AllStopWhenTheFirstIsCancelled) {
    const ThreadLimit limit(3);
    EXPECT_TRUE(stopsWhenCancelled(0.01, [] { run(inputOf("ray.path size=300x300 samples=100")); }));
}

TEST(Threads, PassOnAFailure) {
    const auto failThird = [](int part) {
        if (part == 2) throw InputError("third");
    };
    EXPECT_EQ(errorOf([&] { inParallel(3, failThird); }), "third");
}

TEST(Previews, ASlowPictureComesCoarseFirstAndAtItsFullSize) {
    Session session(inputOf("ray.path"));
    BackgroundRun background;
    background.request(session, inputOf("ray.path size=1024x1024 samples=16"));
    while (background.preview().empty()) {
        std::this_thread::yield();
        background.poll(session);
    }
    const Framebuffer& preview = background.preview();
    EXPECT_EQ(preview.area(), (PixelBox{0, 0, 1023, 1023}));
    for (int x = 0; x < 1024; x += 2) EXPECT_EQ(preview.at(x, 500), preview.at(x + 1, 501));
    EXPECT_NE(preview.at(100, 500), preview.at(920, 500));
}

}  // namespace
}  // namespace pixelstep::test
