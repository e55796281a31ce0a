// Each file is put together here from its format's description.

#include "core/showing/rendering.hpp"
#include "io/files.hpp"
#include "study/file_input.hpp"
#include "support/bytes.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

using namespace std::string_literals;

// Its vertices come in the order in which the faces first use them, as an STL file's must.
const std::vector<Vec3> corners{{0, 0, 0}, {0, 2, 0}, {-1, 0, 0}, {0, 0, -3}};
const std::vector<std::array<int, 3>> faces{{0, 1, 2}, {0, 2, 3}, {0, 3, 1}, {2, 1, 3}};
const std::string cornerLines = "0 0 0\n0 2 0\n-1 0 0\n0 0 -3\n";
const std::string faceLines = "3 0 1 2\n3 0 2 3\n3 0 3 1\n3 2 1 3\n";

class MeshFormats : public testing::Test {
protected:
    Mesh meshFrom(const std::string& bytes, const std::string& name = "model") const {
        writeFile(folder_ / name, bytes);
        return inputForFile(folder_ / name).value().asset<Mesh>("mesh");
    }

    std::string refusalOf(const std::string& bytes, const std::string& name = "model") const {
        return errorOf([&] { meshFrom(bytes, name); });
    }

    bool isTetrahedron(const std::string& bytes, const std::string& name = "model") const {
        const Mesh plain = meshFrom("OFF\n4 4 0\n" + cornerLines + faceLines);
        const Mesh mesh = meshFrom(bytes, name);
        return mesh.isClosed && mesh.vertices == plain.vertices && mesh.cornerVertices == plain.cornerVertices;
    }

    ScratchFolder folder_;
};

std::string plyHeader(const std::string& format, const std::string& vertexExtras = "",
                      const std::string& faceExtras = "") {
    return "ply\nformat " + format + " 1.0\ncomment a test\nelement vertex 4\nproperty float x\nproperty float y\n" +
           "property float32 z\n" + vertexExtras + "element face 4\nproperty list uchar int vertex_indices\n" +
           faceExtras + "end_header\n";
}

std::string binaryPly(bool isBigEndian) {
    std::string bytes =
        plyHeader(isBigEndian ? "binary_big_endian" : "binary_little_endian",
                  "property short quality\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n");
    for (const Vec3& p : corners) {
        for (const double coordinate : {p.x, p.y, p.z}) bytes += packedFloat(coordinate, isBigEndian);
        bytes += "\r\n\xff\0\x33"s;
    }
    for (const auto& face : faces) {
        bytes += '\3';
        for (const int vertex : face) bytes += packed(vertex, 4, isBigEndian);
    }
    return bytes;
}

TEST_F(MeshFormats, PlyInTextAndInBothByteOrders) {
    EXPECT_TRUE(isTetrahedron(plyHeader("ascii") + cornerLines + faceLines));
    for (const bool isBigEndian : {false, true}) {
        const std::string bytes = binaryPly(isBigEndian);
        EXPECT_TRUE(isTetrahedron(bytes));
        EXPECT_TRUE(meshFrom(bytes).colorOf(0, 0) == Vec3(1, 0, 0.2));
        EXPECT_EQ(refusalOf(bytes.substr(0, bytes.size() - 1)), "mesh.ends-in-faces");
    }
}

TEST_F(MeshFormats, PlyNormalsColoursAndStrips) {
    const Mesh mesh = meshFrom(plyHeader("ascii", "property float nx\nproperty float ny\nproperty float nz\n",
                                         "property float red\nproperty float green\nproperty float blue\n") +
                               "0 0 0 3 0 4\n0 2 0 nan nan nan\n-1 0 0 0 0 1\n0 0 -3 0 0 1\n" +
                               "3 0 1 2 1 0 .2\n3 0 2 3 0 1 0\n3 0 3 1 0 0 1\n3 2 1 3 9 1 1 1 1\n");
    EXPECT_LT(glm::distance(mesh.cornerNormals[0], Vec3(0.6, 0, 0.8)), 1e-12);
    EXPECT_LT(glm::distance(mesh.cornerNormals[1], Vec3(0, 0, 1)), 1e-12);
    EXPECT_TRUE(mesh.faceColors[0] == Vec3(1, 0, 0.2));
    EXPECT_FALSE(mesh.faceColors[3].has_value());

    const std::string header = plyHeader("ascii");
    const Mesh strips = meshFrom(header.substr(0, header.find("element face")) +
                                 "element tristrips 1\nproperty list int int vertex_indices\nend_header\n" +
                                 cornerLines + "9 0 1 2 3 -1 2 3 0 1\n");
    EXPECT_TRUE(strips.faceCount() == 4 && strips.isClosed);
}

TEST_F(MeshFormats, PlyFaultsAndLimitsAreNamed) {
    const std::string header = plyHeader("ascii");
    EXPECT_EQ(refusalOf(header + "0 0\n"), "mesh.ply-record");
    EXPECT_EQ(refusalOf(header + "0 0 0\n"), "mesh.ends-in-vertices");
    EXPECT_EQ(refusalOf(header + "0,5 0 0\n"), "not-a-number");
    EXPECT_EQ(refusalOf(header + "0 nan 0\n"), "mesh.not-finite");
    EXPECT_EQ(refusalOf(header + cornerLines + "3 0 1 4\n"), "mesh.index");
    EXPECT_EQ(refusalOf(header.substr(0, header.find("element face")) + "end_header\n" + cornerLines), "mesh.points");
    EXPECT_EQ(refusalOf("ply\nformat ascii 1.0\n"), "mesh.ply-lacks");
    EXPECT_EQ(refusalOf("ply\nelement vertex 1\nproperty quad x\n"), "mesh.ply-header");
    EXPECT_EQ(refusalOf("ply\nelement face 5000001\n"), "limit.faces");
    EXPECT_EQ(refusalOf("ply\nelement vertex 15000001\n"), "limit.mesh-vertices");
}

TEST_F(MeshFormats, StlInTextAndBinaryGetsItsEdgesBack) {
    std::string text = "solid one vertex too many\r\n";
    std::string binary = "solid, though binary";
    binary.resize(80, ' ');
    binary += packed(4, 4);
    for (const auto& face : faces) {
        text += "FACET NORMAL nan nan nan\r\n outer loop\r\n";
        binary += std::string(12, '\0');
        for (const int vertex : face) {
            text += "  vertex";
            for (int axis = 0; axis < 3; ++axis) {
                // Zero has either sign.
                const double coordinate = corners[vertex][axis] == 0 && face[0] == 2 ? -0.0 : corners[vertex][axis];
                text += ' ' + std::to_string(coordinate);
                binary += packedFloat(coordinate);
            }
            text += "\r\n";
        }
        text += " endloop\r\nendfacet\r\n";
        binary += packed(0, 2);
    }
    EXPECT_TRUE(isTetrahedron(text + "endsolid"));
    EXPECT_TRUE(isTetrahedron(binary));
    EXPECT_TRUE(isTetrahedron(binary + "\r\n", "a.STL"));
    EXPECT_EQ(refusalOf(text.substr(0, text.rfind("endloop"))), "mesh.ends-in-facet");
    EXPECT_EQ(refusalOf(binary.substr(0, 200), "a.stl"), "mesh.ends-in-faces");
    EXPECT_EQ(refusalOf(binary.replace(96, 4, packedFloat(HUGE_VAL))), "mesh.not-finite");
}

TEST_F(MeshFormats, OffMayBreakItsLinesAnywhere) {
    for (const char separator : {' ', '\n'}) {
        const auto reflowed = [&](std::string text) {
            std::replace_if(
                text.begin(), text.end(), [](char letter) { return letter <= ' '; }, separator);
            return text;
        };
        EXPECT_TRUE(isTetrahedron(reflowed("OFF 4 4 6 " + cornerLines + faceLines)));
        EXPECT_TRUE(isTetrahedron("OFF\n4 4 6\n" + reflowed(cornerLines) + "\n" + faceLines));
        EXPECT_TRUE(isTetrahedron("OFF\n4 4 6\n" + cornerLines + reflowed(faceLines)));
    }
    EXPECT_TRUE(meshFrom("OFF 3 1 0\n0 0 0 1 0 0\n0 1 0\n3 0 1 2 255 0 51").colorOf(0, 0) == Vec3(1, 0, 0.2));
    EXPECT_TRUE(meshFrom("COFF 3 1 0\n0 0 0 1 0 0 1  1 0 0 0 1 0 1  0 1 0 0 0 1 1\n3 0 1 2").colorOf(0, 1) ==
                Vec3(0, 1, 0));
    // Six numbers on a line may also be one vertex, with a normal that the keyword does not mention.
    EXPECT_TRUE(isTetrahedron("OFF 4 4 0\n0 0 0 0 0 1\n0 2 0 0 0 1\n-1 0 0 0 0 1\n0 0 -3 0 0 1\n" + faceLines));
    EXPECT_NE(refusalOf("OFF 4 4 0\n0 2 0\n-1 0 0\n0 0 -3\n" + faceLines), "");
}

TEST_F(MeshFormats, ObjMaterialsColourTheirFaces) {
    writeFile(folder_ / "My Colours.MTL",
              "newmtl Material #1\r\nKd 1 0 0.2\r\nnewmtl Material #2\r\nkd 0\r\n"
              "newmtl bare\r\nKs 1 1 1\r\nnewmtl photo\r\nKd 0 0 0\r\nmap_Kd a.png\r\n");
    std::string body = "\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    for (const char* name : {"Material #1", "Material #2", "bare", "photo", "absent"})
        body += "usemtl "s + name + "\nf 1 2 3\n";
    const std::vector<std::optional<Vec3>> expected{{}, Vec3(1, 0, 0.2), Vec3(0), {}, {}, {}};
    for (const char* library : {"My Colours.MTL", "my colours.mtl", "C:\\models\\My Colours.MTL"})
        EXPECT_TRUE(meshFrom("mtllib "s + library + body).faceColors == expected) << library;
    EXPECT_TRUE(meshFrom("mtllib lost.mtl" + body, "My Colours.obj").faceColors == expected);
    EXPECT_FALSE(meshFrom("mtllib lost.mtl" + body).faceColors[1].has_value());
}

TEST_F(MeshFormats, ObjNormalsStayWithTheirCornersWhenAFaceIsTurned) {
    const Mesh mesh = meshFrom(
        "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 2 0 0\nvn 3 0 4\nvn 0 3 4\nvn nan nan nan\n"
        "f 1//1 2//2 3//3\nf 2/1/-2 5/1/9 3\nf 1//1 4//2 3//3\n");
    const std::vector<Vec3> atVertex{{0.6, 0, 0.8}, {0, 0.6, 0.8}, {0, 0, 1}, {0, 0.6, 0.8}, {0, 0, 1}};
    ASSERT_EQ(mesh.verticesOf(2)[1], 2);
    for (std::size_t corner = 0; corner < 9; ++corner)
        EXPECT_LT(glm::distance(mesh.cornerNormals[corner], atVertex[mesh.cornerVertices[corner]]), 1e-12) << corner;
}

TEST_F(MeshFormats, CoincidentVerticesShareANormalExceptAtACrease) {
    // A roof of two patches, whose ridge is written twice, and not quite alike.
    const auto roof = [&](const std::string& drop) {
        return meshFrom("v -1 0 " + drop + "\nv 0 0 0\nv 0 1 0\nv 1e-9 0 0\nv 1 0 " + drop +
                        "\nv -0 1 0\nf 1 2 3\nf 4 5 6");
    };
    const Mesh gentle = roof("-0.3");
    EXPECT_EQ(gentle.vertices.size(), 6);
    for (const int corner : {1, 2, 3, 5}) EXPECT_LT(glm::distance(gentle.cornerNormals[corner], Vec3(0, 0, 1)), 1e-6);
    const Mesh steep = roof("-1");
    EXPECT_LT(glm::distance(steep.cornerNormals[1], steep.faceNormals[0]), 1e-6);
}

TEST_F(MeshFormats, ALongReadingCanBeCancelled) {
    std::string off = "OFF 4 9000 0\n" + cornerLines;
    std::string obj = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    std::string ply = binaryPly(false);
    ply.replace(ply.find("face 4"), 6, "face 9004");
    for (int i = 0; i < 9000; ++i) {
        off += "3 0 1 2\n";
        obj += "f 1 2 3\n";
        ply += "\3" + packed(0, 4) + packed(1, 4) + packed(2, 4);
    }
    const std::string stl = std::string(80, ' ') + packed(9000, 4) + std::string(9000 * 50, '\0');
    Progress progress;
    watchedProgress = &progress;
    for (const std::string& bytes : {off, obj, ply, stl}) {
        progress.isCancelled = false;
        progress.share = 0;
        EXPECT_GE(meshFrom(bytes).faceCount(), 9000);
        EXPECT_GT(progress.share, 0.5);
        progress.isCancelled = true;
        EXPECT_EQ(errorOf([&] { meshFrom(bytes); }), "cancelled");
    }
    watchedProgress = nullptr;
}

TEST_F(MeshFormats, TheSamplesAreRead) {
    const std::string folder = sourcePath("../shared/data/meshes/");
    if (!std::filesystem::exists(folder)) GTEST_SKIP() << "no sample meshes";
    const auto sample = [&](const char* name) { return inputForFile(folder + name).value().asset<Mesh>("mesh"); };
    EXPECT_TRUE(sample("cube.ply").isClosed && sample("cube.ply").faceCount() == 6);
    const auto colors = sample("cornell_box.obj").faceColors;
    EXPECT_EQ(std::count(colors.begin(), colors.end(), Vec3(1, 0, 0)), 1);
    EXPECT_EQ(std::count(colors.begin(), colors.end(), Vec3(1, 1, 1)), 16);
}

}  // namespace
}  // namespace pixelstep::test
