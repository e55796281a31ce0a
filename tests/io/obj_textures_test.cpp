#include <filesystem>

#include "io/files.hpp"
#include "support/paths.hpp"
#include "support/space_oracle.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

const std::string squareVertices = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n";
const std::string squareCoordinates = "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
const std::string wholeFace = "usemtl a\nf 1/1 2/2 3/3 4/4\n";

class ObjTextures : public testing::Test {
protected:
    ObjTextures() {
        // Red and green above, blue and white below.
        writeFile(folder_ / "砖 1.ppm", "P3 2 2 255  255 0 0  0 255 0  0 0 255  255 255 255\n");
        writeFile(folder_ / "a.mtl", "newmtl a\nmap_Kd 砖 1.ppm\n");
    }

    Input inputFor(const std::string& rest, const std::string& command = "texture.map") {
        writeFile(folder_ / "m.obj", "mtllib a.mtl\n" + squareVertices + rest);
        return inputOf(command + " size=16x16 yaw=0 pitch=0 distance=2").with({"mesh=" + folder_ / "m.obj"});
    }

    /// The initial of the colour in each quarter, in reading order.
    std::string quartersOf(const std::string& rest) {
        const Framebuffer picture = pictureFrom(inputFor(rest));
        std::string initials;
        for (const Point p : {Point{3, 11}, {11, 13}, {3, 2}, {11, 3}}) {
            const Color color = picture.at(p.x, p.y);
            initials +=
                "kbgcrmyw"[(color.red() > 0 ? 4 : 0) + (color.green() > 0 ? 2 : 0) + (color.blue() > 0 ? 1 : 0)];
        }
        return initials;
    }

    /// The mesh must still serve those that do not draw its texture.
    std::string complaintAbout(const std::string& rest) {
        inputFor(rest, "shade.phong");
        try {
            inputFor(rest);
        } catch (const InputError& error) {
            EXPECT_EQ(Texts(Language::Chinese).message(error).find("??"), std::string::npos);
            return Texts(Language::English).message(error);
        }
        return "";
    }

    ScratchFolder folder_;
};

TEST_F(ObjTextures, ThePictureLiesAsTheFileSays) {
    EXPECT_EQ(quartersOf(squareCoordinates + wholeFace), "rgbw");
    EXPECT_EQ(quartersOf(wholeFace + "vt 0 0 0\nVT 1 0 0\nvt 1 1 0 # a\nvt 0 1 0\n"), "rgbw");
    EXPECT_EQ(quartersOf(squareCoordinates + "vn 0 0 1\nusemtl a\nf 1/-3/1 2/-4/1 3/-1/1 4/-2/1\n"), "grwb");
    EXPECT_EQ(quartersOf(squareCoordinates + "usemtl a\nf 1//1 2//1 3//1 4//1\n"), "rgbw");
}

TEST_F(ObjTextures, AFaceThatIsTurnedRoundKeepsItsCoordinates) {
    EXPECT_EQ(quartersOf(squareCoordinates + "usemtl a\nf 1/1 2/2 3/3\nf 1/1 4/4 3/3\n"), "rgbw");
}

TEST_F(ObjTextures, NamesAndOptionsAreReadAsExportersWriteThem) {
    std::filesystem::create_directory(toPath(folder_ / "maps"));
    std::filesystem::copy_file(toPath(folder_ / "砖 1.ppm"), toPath(folder_ / "maps/b.ppm"));
    for (const char* name :
         {"maps\\b.ppm", "C:\\Users\\me\\砖 1.PPM", "\"砖 1.ppm\"", "-bm 1 -clamp off maps/b.ppm # wall"}) {
        writeFile(folder_ / "a.mtl", std::string("newmtl a\r\n\tMAP_KD ") + name + "\r\n");
        EXPECT_EQ(quartersOf(squareCoordinates + wholeFace), "rgbw") << name;
    }
    writeFile(folder_ / "a.mtl", "newmtl a\nmap_Kd -o 0.5 0 0 -s 1 0.5 1 maps/b.ppm\n");
    EXPECT_EQ(quartersOf(squareCoordinates + wholeFace), "wbwb");
}

TEST_F(ObjTextures, AMaterialWithNoPictureKeepsItsColour) {
    writeFile(folder_ / "a.mtl", "newmtl a\nmap_Kd 砖 1.ppm\nnewmtl b\nKd 1 1 0\n");
    EXPECT_EQ(quartersOf(squareCoordinates + "usemtl b\nf 1/1 2/2 3/3\nusemtl a\nf 1/1 3/3 4/4\n"), "rgyy");
}

TEST_F(ObjTextures, AFaultIsNamedOnlyToThoseThatNeedTheTexture) {
    const auto mentions = [&](const std::string& rest, const std::string& words) {
        const std::string complaint = complaintAbout(rest);
        EXPECT_NE(complaint.find(words), std::string::npos) << complaint;
    };
    mentions("vt 0 zero\nusemtl a\nf 1/1 2/1 3/1\n", "m.obj:6");
    mentions(squareCoordinates + "f 1/1 2/2 3/9\n", "numbered 9");
    mentions(squareCoordinates + "f 1/1 2/2 3/-5\n", "m.obj:10");
    writeFile(folder_ / "砖 1.ppm", "P3 2 2 255 1");
    mentions(squareCoordinates + wholeFace, "damaged");
    writeFile(folder_ / "a.mtl", "newmtl a\nmap_Kd gone.png\n");
    mentions(squareCoordinates + wholeFace, "gone.png");
    writeFile(folder_ / "a.mtl", "");
    mentions(squareCoordinates + wholeFace, "a.mtl is empty");
    std::filesystem::remove(toPath(folder_ / "a.mtl"));
    mentions(squareCoordinates + wholeFace, "a.mtl");
    EXPECT_NO_THROW(inputFor(squareCoordinates + wholeFace, "texture.map image=bricks"));
}

}  // namespace
}  // namespace pixelstep::test
