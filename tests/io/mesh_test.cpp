#include <fstream>

#include "core/base/error.hpp"
#include "core/describing/registry.hpp"
#include "io/files.hpp"
#include "study/file_input.hpp"
#include "support/paths.hpp"
#include "support/space_oracle.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

Input inputWith(const std::string& path) {
    return *inputForFile(path, {"size=32x32"});
}

Mesh meshFrom(const std::string& bytes, const std::string& name = "网格 1.off") {
    const ScratchFolder folder;
    writeFile(folder / name, bytes);
    return inputWith(folder / name).asset<Mesh>("mesh");
}

/// The error's key and line, such as "mesh.index:6".
std::string refusalOf(const std::string& bytes, const std::string& name = "bad.off") {
    try {
        meshFrom(bytes, name);
    } catch (const InputError& error) {
        EXPECT_EQ(Texts(Language::Chinese).message(error).find("??"), std::string::npos);
        return error.key() + error.place().substr(error.place().find(name) + name.size());
    }
    return "";
}

const std::string corners = "0 0 0\n1 0 0\n0 1 0\n";

TEST(MeshFiles, EverySampleLoadsWithItsCountsAndDraws) {
    const std::string folder = sourcePath("../shared/data/off/");
    std::ifstream table(folder + "expected.tsv");
    if (!table) GTEST_SKIP() << "no sample meshes";
    std::string name;
    std::getline(table, name);
    int files = 0;
    for (double vertices = 0, faces = 0; table >> name >> vertices >> faces; ++files) {
        if (name.find("4off") != std::string::npos) {
            EXPECT_EQ(errorOf([&] { inputWith(folder + name); }), "mesh.dimensions");
            continue;
        }
        const Outcome outcome = run(inputWith(folder + name));
        EXPECT_EQ(factIn(outcome.result, "vertices"), vertices) << name;
        EXPECT_EQ(factIn(outcome.result, "faces"), faces) << name;
        EXPECT_GT(outcome.pixels.finalPixels().size(), 40) << name;
    }
    EXPECT_GE(files, 12);
}

TEST(MeshFiles, SpellingsOfOneTriangleAgree) {
    const Mesh plain = meshFrom("OFF\n3 1 0\n" + corners + "3 0 1 2\n");
    for (const std::string& text :
         {"OFF3 1 0\n" + corners + "3 0 1 2", "3 1\n" + corners + "3 0 1 2", "nOFF\n3\n3 1 0\n" + corners + "3 0 1\n2",
          "\xef\xbb\xbf# 三角形\r\noff # c\r\n\r\n3\t1 3\r" + corners + "3 0 1 2 # face\r\n",
          std::string("NOFF 3 1 0\n5 5 5 0 0 1\n７ 5 5 0 0 1\n5, 7, 5, 0, 0, 1\n3 0 1 2"),
          std::string("OFF 3 1 0\n-1e308 -1e308 0\n1e308 -1e308 0\n-1e308 1e308 0\n3 0 1 2")}) {
        const Mesh mesh = meshFrom(text);
        EXPECT_TRUE(mesh.vertices == plain.vertices && mesh.cornerVertices == plain.cornerVertices) << text;
    }
    for (const char* text : {"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3",
                             "mtllib a\nV 0 0 0\r\nv 1 0 0\nv 0 1 0\nvn 0 0 1\nF -3//1 -2/1/1 \\\n-1"}) {
        const Mesh mesh = meshFrom(text, "a.OBJ");
        EXPECT_TRUE(mesh.vertices == plain.vertices && mesh.cornerVertices == plain.cornerVertices) << text;
    }
}

TEST(MeshFiles, ColoursRunToOneOrTo255) {
    EXPECT_TRUE(meshFrom("OFF 3 1 0\n" + corners + "3 0 1 2 255 0 51").colorOf(0, 0) == Vec3(1, 0, 0.2));
    EXPECT_TRUE(meshFrom("OFF 3 1 0\n" + corners + "3 0 1 2 1 0 .2 .5").colorOf(0, 0) == Vec3(1, 0, 0.2));
    const Mesh full =
        meshFrom("STCNOFF 3 1 0\n0 0 0 0 0 1 255 0 0 0 0\n1 0 0 0 0 1 0 255 0 1 0\n0 1 0 0 0 1 0 0 255 0 1\n3 0 1 2");
    EXPECT_TRUE(full.colorOf(0, 1) == Vec3(0, 1, 0));
}

TEST(MeshFiles, FaultsAreNamedWithTheirLine) {
    EXPECT_EQ(refusalOf("# a\n4OFF\n1 1 0\n"), "mesh.dimensions:2");
    EXPECT_EQ(refusalOf(std::string("OFF BINARY\n\0\0\0\3\0\0\0\1\xff\xfe\0", 22)), "mesh.binary:1");
    EXPECT_EQ(refusalOf("mesh\nformat ascii"), "mesh.header:1");
    EXPECT_EQ(refusalOf("OFF\n-3 1 0\n"), "mesh.header:2");
    EXPECT_EQ(refusalOf("OFF\n4000000000000 1 0\n" + corners), "mesh.ends-in-vertices:5");
    EXPECT_EQ(refusalOf("OFF\n3 9000000 0\n" + corners), "limit.faces:2");
    EXPECT_EQ(refusalOf("OFF\n3 2 0\n" + corners + "3 0 1 2\n"), "mesh.ends-in-faces:6");
    EXPECT_EQ(refusalOf("OFF\n3 2 0\n" + corners + "3 0 1\n3 0 1 2\n"), "mesh.short-face:6");
    EXPECT_EQ(refusalOf("OFF\n3 1 0\n" + corners + "3 0 1 3\n"), "mesh.index:6");
    EXPECT_EQ(refusalOf("OFF\n3 1 0\n0 0\n"), "mesh.short-vertex:3");
    EXPECT_EQ(refusalOf("OFF\n3 1 0\n0,5 0,5 1,5\n"), "not-a-number:3");
    EXPECT_EQ(refusalOf("OFF\n3 0 0\n" + corners), "mesh.no-faces");
    EXPECT_EQ(refusalOf("v 0 0 0\nv 1 nan 0\n", "bad.obj"), "not-a-number:2");
    EXPECT_EQ(refusalOf("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n\nf 1 2 4\n", "bad.obj"), "mesh.index:6");
    EXPECT_EQ(errorOf([] { inputOf("shade.flat mesh=tourus"); }), "mesh.unknown");
}

TEST(MeshFiles, AConcaveFaceIsCoveredExactlyOnce) {
    Random random(9);
    for (int round = 0; round < 30; ++round) {
        // A skyline: many right-angled dents, and many vertices in line.
        std::string text = "0 0 0\n";
        const std::int64_t towers = round == 0 ? 300 : random.between(2, 9);
        std::string face = std::to_string(2 * towers + 2);
        for (std::int64_t x = 0; x < towers; ++x) {
            const std::string height = " " + std::to_string(random.between(1, 4)) + " 0\n";
            text += std::to_string(x) + height + std::to_string(x + 1) + height;
        }
        for (std::int64_t i = 0; i < 2 * towers + 2; ++i) face += " " + std::to_string(i);
        const Mesh mesh =
            meshFrom(std::to_string(2 * towers + 2) + " 1\n" + text + std::to_string(towers) + " 0 0\n" + face);

        // Signed areas always sum to the face's, so it is enough that none is negative.
        ASSERT_EQ(mesh.triangles.size(), 2 * towers);
        for (const Mesh::Triangle& triangle : mesh.triangles) {
            const auto [a, b, c] = mesh.positionsOf(triangle);
            ASSERT_LT(glm::cross(b - a, c - a).z, 1e-12) << text;
        }
    }
}

TEST(MeshFiles, WindingIsRepairedToFaceOutwards) {
    for (unsigned flipped = 0; flipped < 16; ++flipped) {
        std::string text = "OFF 4 4 0\n" + corners + "0 0 1\n";
        for (unsigned face = 0; face < 4; ++face) {
            std::string vertices = std::array{"0 2 1", "0 1 3", "0 3 2", "1 2 3"}[face];
            if ((flipped >> face & 1U) != 0) std::reverse(vertices.begin(), vertices.end());
            text += "3 " + vertices + "\n";
        }
        const Mesh mesh = meshFrom(text);
        EXPECT_TRUE(mesh.isClosed);
        const Vec3 inside = (mesh.centerOf(3) + mesh.vertices[0]) / 2.0;
        for (unsigned face = 0; face < 4; ++face)
            EXPECT_GT(glm::dot(mesh.faceNormals[face], mesh.centerOf(face) - inside), 0);
    }
}

TEST(MeshFiles, DegenerateMeshesRunInEveryAlgorithm) {
    const ScratchFolder folder;
    writeFile(folder / "odd.off",
              "OFF 5 6 0\n" + corners + "0 0 0\n9 9 9\n1 0\n2 0 1\n3 0 0 0\n4 0 1 3 2\n3 0 1 2\n3 0 1 2\n");
    for (const Algorithm* algorithm : allAlgorithms()) {
        if (algorithm->parameter("mesh") == nullptr || algorithm->parameter("scene") != nullptr) continue;
        EXPECT_EQ(factIn(record(Input(*algorithm, {"mesh=" + folder / "odd.off"}))->result, "faces"), 6)
            << algorithm->id;
    }
}

}  // namespace
}  // namespace pixelstep::test
