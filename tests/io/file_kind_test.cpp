#include "io/file_kind.hpp"

#include "app/files/document.hpp"
#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "support/bytes.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using namespace std::string_literals;

const std::string objTriangle = "# a triangle\no one\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

class FileKinds : public testing::Test {
protected:
    std::string saved(const std::string& name, const std::string& bytes) const {
        writeFile(folder_ / name, bytes);
        return folder_ / name;
    }

    static std::string shownBy(const std::string& path) {
        return std::get<Demo>(readDocument(path)).inputs.front().algorithm().id;
    }

    ScratchFolder folder_;
};

TEST_F(FileKinds, ContentOutranksTheName) {
    writeImage(folder_ / "a.png", Framebuffer(3, 2, black));
    const std::string stl = "solid\nfacet\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
    for (const char* name : {"a.jpg", "a", "a.obj", "a.txt", "a.webp"}) {
        for (const std::string& picture : {readFile(folder_ / "a.png"), "P1 2 1 0 1"s})
            EXPECT_EQ(shownBy(saved(name, picture)), "image.error-diffusion") << name;
        for (const std::string& mesh : {objTriangle, stl, "OFF3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2"s})
            EXPECT_EQ(shownBy(saved(name, mesh)), "shade.phong") << name;
    }
    EXPECT_TRUE(std::holds_alternative<Lesson>(
        readDocument(saved("lesson.txt", "version = 1\ntitle = 'a'\n[[page]]\nshow = 'line.dda'"))));
    EXPECT_EQ(errorOf([&] { inputOf("shade.flat mesh=" + saved("bare", "3 1\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2")); }), "");
}

TEST_F(FileKinds, WhatAStudentPrintedIsNoneOfThem) {
    for (const std::string& text : {"1 2\n3 4\n"s, "P1 2 3\nP2 4 5\n"s, "BM 1 2"s, "offset 3\n1 2"s, "solid line\n1 2"s,
                                    "v = 1 2 3"s, "<1, 2>"s, "1\0\n\0002\0 \0003\0\n\0004\0 \0 \0 \0"s}) {
        EXPECT_TRUE(std::holds_alternative<PrintedText>(readDocument(saved("out", text)))) << text;
    }
}

TEST_F(FileKinds, OneThatIsNotReadIsNamedWithWhatToDo) {
    struct Case {
        std::string bytes;
        const char* name;
        const char* advice;
    };
    const std::string zip = "PK\3\4" + std::string(26, '\0');
    for (const auto& [bytes, name, advice] : std::vector<Case>{
             {"glTF\2\0\0\0"s, "glTF", "OBJ"},
             {R"({"asset": {"version": "2.0"}})", "glTF", "OBJ"},
             {"Kaydara FBX Binary  \0"s, "FBX", "OBJ"},
             {"; FBX 7.4.0 project file", "FBX", "OBJ"},
             {"<?xml version='1.0'?>\n<COLLADA>", "COLLADA", "OBJ"},
             {"999\nby hand\n0\nSECTION\n", "AutoCAD", "OBJ"},
             {zip + "3D/3dmodel.model", "3MF", "OBJ"},
             {"II*\0\x08\0\0\0"s, "TIFF", "PNG"},
             {"RIFF\x10\0\0\0WEBPVP8L"s, "WebP", "PNG"},
             {packed(24, 4, true) + "ftypheic", "HEIC", "PNG"},
             {packed(24, 4, true) + "ftypavif", "AVIF", "PNG"},
             {packed(24, 4, true) + "ftypisom", "MP4", "PNG"},
             {"%PDF-1.7\n", "PDF", "PNG"},
             {"\xef\xbb\xbf<?xml version='1.0'?>\n<svg/>", "SVG", "PNG"},
             {zip + "[Content_Types].xml", "Office", "PNG"},
             {zip + "lab/main.cpp", "ZIP", "ZIP"},
             {"<!DOCTYPE html>\n<html><svg/>", "HTML", "HTML"},
             {"\177ELF\2\1\1\0"s, "ELF", "pixelstep check"},
         }) {
        const std::string path = saved("a.png", bytes);
        for (const char* language : {"en", "zh"}) {
            for (std::vector<std::string> call : {std::vector<std::string>{"open", path},
                                                  {"run", "image.noise", "image=" + path},
                                                  {"run", "shade.flat", "mesh=" + path}}) {
                call.insert(call.end(), {"--lang", language});
                const CommandResult result = pixelstep(call);
                EXPECT_EQ(result.status, 2) << name;
                EXPECT_NE(result.err.find(name), std::string::npos) << result.err;
                EXPECT_NE(result.err.find(advice), std::string::npos) << result.err;
            }
        }
    }
    EXPECT_STREQ(kindOf("\x1f\x8b\x08", "packed.blend").name, "Blender");
}

TEST_F(FileKinds, TheWrongKindForAParameterIsSaid) {
    EXPECT_EQ(errorOf([&] { inputOf("image.noise image=" + saved("a", objTriangle)); }), "image.is-mesh");
    EXPECT_EQ(errorOf([&] { inputOf("shade.flat mesh=" + saved("a", "P1 2 1 0 1")); }), "mesh.is-picture");
    EXPECT_EQ(errorOf([&] { inputOf("shade.flat mesh=" + saved("a", "hello")); }), "mesh.unknown-format");
    EXPECT_EQ(errorOf([&] { inputOf("shade.flat mesh=" + folder_ / "none.stl"); }), "file.missing");
    EXPECT_EQ(errorOf([&] { readDocument(saved("a", "\1\2\3\xff\xff\0\0"s)); }), "foreign.unknown");
}

TEST_F(FileKinds, Windows1252IsReadInMeshesAndCommandFiles) {
    // The first is valid GBK too, and the second is not.
    for (const std::string& comment : {"# Mod\xe8le\n"s, "# Mod\xe8le cr\xe9\xe9 \xe0 20\xb0\n"s}) {
        EXPECT_EQ(shownBy(saved("a.obj", comment + objTriangle)), "shade.phong");
        const std::string commands = saved("a.txt", comment + "resetCanvas 100 100\nsaveCanvas fa\xe7" + "ade\n");
        EXPECT_EQ(pixelstep({"render", commands, folder_ / "out"}).status, 0);
        EXPECT_TRUE(std::filesystem::remove(toPath(folder_ / "out/façade.bmp")));
    }
}

}  // namespace
}  // namespace pixelstep::test
