#include "io/file_kind.hpp"

#include <algorithm>
#include <fstream>
#include <optional>
#include <vector>

#include "core/base/error.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "io/byte_order.hpp"
#include "io/files.hpp"

namespace pixelstep {
namespace {

using namespace std::string_view_literals;
using Format = FileKind::Format;

constexpr std::size_t headSize = 1U << 16U;

constexpr FileKind foreign(const char* name, const char* advice) {
    return {Format::Foreign, name, advice};
}

struct KnownKind {
    FileKind kind;
    std::string_view extensions;
    std::vector<std::string_view> signatures{};
    std::size_t signatureAt = 0;
};

const std::vector<KnownKind>& knownKinds() {
    static const std::vector<KnownKind> all{
        {{Format::Png, "PNG"}, ".png", {"\x89PNG"}},
        {{Format::Jpeg, "JPEG"}, ".jpg .jpeg .jfif", {"\xff\xd8\xff"}},
        {{Format::Bmp, "BMP"}, ".bmp .dib"},
        {{Format::Gif, "GIF"}, ".gif", {"GIF87a", "GIF89a"}},
        {{Format::Tga, "TGA"}, ".tga"},
        {{Format::Pnm, "PNM"}, ".pbm .pgm .ppm .pnm"},
        {{Format::Off, "OFF"}, ".off"},
        {{Format::Obj, "OBJ"}, ".obj"},
        {{Format::Ply, "PLY"}, ".ply"},
        {{Format::Stl, "STL"}, ".stl"},

        {foreign("TIFF", "picture"), ".tif .tiff", {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv}},
        {foreign("WebP", "picture"), ".webp", {"WEBPVP8"}, 8},
        {foreign("AVIF", "picture"), ".avif", {"ftypavi"}, 4},
        {foreign("HEIC", "picture"), ".heic .heif", {"ftyphei", "ftyphev", "ftypmif1", "ftypmsf1"}, 4},
        {foreign("JPEG 2000", "picture"), ".jp2", {"\0\0\0\x0cjP  "sv, "\xff\x4f\xff\x51"}},
        {foreign("JPEG XL", "picture"), ".jxl", {"\0\0\0\x0cJXL "sv}},
        {foreign("Photoshop", "picture"), ".psd", {"8BPS\0"sv}},
        {foreign("GIMP", "picture"), ".xcf", {"gimp xcf "}},
        {foreign("OpenEXR", "picture"), ".exr", {"v/1\x01"}},
        {foreign("Radiance HDR", "picture"), ".hdr", {"#?RADIANCE", "#?RGBE"}},
        {foreign("DDS", "picture"), ".dds", {"DDS |\0"sv}},
        {foreign("ICO", "picture"), ".ico"},
        {foreign("PCX", "picture"), ".pcx", {"\x0a\x05\x01"}},
        {foreign("PAM", "picture"), ".pam", {"P7\nWIDTH"}},

        {foreign("SVG", "page"), ".svg .svgz"},
        {foreign("PDF", "page"), ".pdf", {"%PDF-"}},
        {foreign("PostScript", "page"), ".ps .eps", {"%!PS", "\xc5\xd0\xd3\xc6"}},
        {foreign("EMF/WMF", "page"), ".emf .wmf", {"\xd7\xcd\xc6\x9a"}},

        {foreign("glTF", "model"), ".gltf .glb", {"glTF\1\0"sv, "glTF\2\0"sv}},
        {foreign("FBX", "model"), ".fbx", {"Kaydara FBX", "; FBX "}},
        {foreign("Blender", "model"), ".blend", {"BLENDER_", "BLENDER-", "BLENDER17"}},
        {foreign("COLLADA", "model"), ".dae"},
        {foreign("3MF", "model"), ".3mf"},
        {foreign("3ds Max", "model"), ".3ds .max"},
        {foreign("USD", "model"), ".usd .usda .usdc .usdz", {"#usda ", "PXR-USDC"}},
        {foreign("VRML/X3D", "model"), ".wrl .x3d", {"#VRML V", "#X3D V"}},
        {foreign("STEP", "model"), ".step .stp", {"ISO-10303-21"}},
        {foreign("IGES", "model"), ".iges .igs"},
        {foreign("AutoCAD", "model"), ".dxf .dwg", {"AutoCAD Binary DXF"}},
        {foreign("SketchUp", "model"), ".skp"},

        {foreign("Office", "office"), ".doc .docx .ppt .pptx .xls .xlsx .wps .odt .odp .ods", {"\xd0\xcf\x11\xe0"}},
        {foreign("RTF", "office"), ".rtf", {"{\\rtf"}},
        {foreign("ZIP", "archive"), ".zip", {"PK\3\4", "PK\5\6"}},
        {foreign("RAR", "archive"), ".rar", {"Rar!\x1a"}},
        {foreign("7z", "archive"), ".7z", {"7z\xbc\xaf"}},
        {foreign("gzip", "archive"), ".gz .tgz", {"\x1f\x8b"}},
        {foreign("xz", "archive"), ".xz", {"\3757zXZ"}},
        {foreign("tar", "archive"), ".tar", {"ustar\0"sv, "ustar  \0"sv}, 257},
        {foreign("MP4", "video"), ".mp4 .mov", {"ftyp"}, 4},
        {foreign("AVI", "video"), ".avi", {"AVI LIST"}, 8},
        {foreign("WebM/MKV", "video"), ".webm .mkv", {"\x1a\x45\xdf\xa3"}},
        {foreign("EXE", "program"), ".exe", {"MZ\x90\0"sv, "MZx\0"sv, "MZP\0"sv}},
        {foreign("ELF", "program"), "", {"\177ELF"}},
        {foreign("HTML", "web-page"), ".html .htm"},
    };
    return all;
}

bool isAmong(std::string_view word, std::string_view words) {
    const std::vector<std::string_view> all = split(words);
    return std::find(all.begin(), all.end(), word) != all.end();
}

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

FileKind kindWithExtension(std::string_view extension) {
    for (const KnownKind& known : knownKinds()) {
        if (isAmong(extension, known.extensions)) return known.kind;
    }
    return {};
}

std::optional<FileKind> kindBySignature(std::string_view head) {
    for (const KnownKind& known : knownKinds()) {
        for (const std::string_view signature : known.signatures) {
            if (holdsAt(head, known.signatureAt, signature)) return known.kind;
        }
    }
    return std::nullopt;
}

/// Several formats are archives with another name.
FileKind kindOfContainer(const FileKind& container, std::string_view head, const FileKind& named) {
    if (contains(head, "3D/3dmodel")) return kindWithExtension(".3mf");
    if (named.advice == "model"sv || named.name == "SVG"sv) return named;
    // Only the first part counts, since an archive may merely hold a document.
    for (const char* part : {"[Content_Types].xml", "_rels/", "docProps/", "mimetypeapplication/vnd.oasis"}) {
        if (holdsAt(head, 30, part)) return kindWithExtension(".docx");
    }
    return named.advice == "office"sv ? named : container;
}

/// TGA has no signature, but few other files begin with a header that makes sense.
bool isTga(std::string_view head) {
    const unsigned type = byteAt(head, 2) & ~8U;
    const unsigned depth = byteAt(head, 16);
    const bool paletteFits = byteAt(head, 1) == 1 ? type == 1 && byteAt(head, 7) >= 15 && byteAt(head, 7) <= 32
                                                  : byteAt(head, 1) == 0 && littleEndianAt(head, 3, 4) == 0;
    return paletteFits && type >= 1 && type <= 3 && littleEndianAt(head, 12, 2) > 0 &&
           littleEndianAt(head, 14, 2) > 0 && (depth == 15 || (depth % 8 == 0 && depth >= 8 && depth <= 32));
}

/// The usual extension of a binary format that has no signature of its own, or too short a one.
std::string_view extensionByStructure(std::string_view head) {
    const std::uint32_t bmpHeaderSize = littleEndianAt(head, 14, 4);
    if (head.starts_with("BM") && bmpHeaderSize >= 12 && bmpHeaderSize <= 124) return ".bmp";
    if (head.starts_with("\0\0\1\0"sv) && byteAt(head, 4) > 0 && byteAt(head, 5) == 0) return ".ico";
    if (head.starts_with("MM") && holdsAt(head, 6, "\2\0\x0a\0\0\0"sv)) return ".3ds";
    if (head.starts_with("\1\0\0\0"sv) && holdsAt(head, 40, " EMF")) return ".emf";
    return isTga(head) ? ".tga" : "";
}

/// Enough decoding to find ASCII keywords, in any of our encodings.
std::string lowerCaseTextOf(std::string_view head) {
    for (const std::string_view mark : {"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"}) {
        if (head.starts_with(mark)) head.remove_prefix(mark.size());
    }
    std::string text = toLower(head);
    std::erase(text, '\0');
    return text;
}

using Words = std::vector<std::string_view>;

/// The words of the first lines that hold more than a comment.
std::vector<Words> firstStatements(std::string_view text) {
    constexpr std::size_t enough = 12;
    std::vector<Words> statements;
    for (const std::string_view line : split(text, "\r\n")) {
        Words words = split(line.substr(0, line.find('#')));
        if (!words.empty()) statements.push_back(std::move(words));
        if (statements.size() == enough) break;
    }
    return statements;
}

/// "P1 2 3" may also begin a student's list of points, but then another name follows.
bool isPnm(const std::vector<Words>& statements) {
    Words words;
    for (const Words& statement : statements) words.insert(words.end(), statement.begin(), statement.end());
    const auto isWhole = [&](std::size_t i) {
        return i < words.size() && words[i].find_first_not_of("0123456789") == std::string_view::npos;
    };
    return isAmong(words[0], "p1 p2 p3 p4 p5 p6") && isWhole(1) && isWhole(2) && (words[0] == "p4" || isWhole(3));
}

bool isOffKeyword(std::string_view word) {
    const std::size_t at = word.find("off");
    return at != std::string_view::npos && word.find_first_not_of("stcn4") == at &&
           word.find_first_not_of("0123456789", at + 3) == std::string_view::npos;
}

bool isObj(const std::vector<Words>& statements) {
    for (const Words& words : statements) {
        const bool hasPoint = words.size() > 3 && parseNumber(words[1]) && parseNumber(words[3]);
        if (words[0] == "mtllib" || (isAmong(words[0], "v vn") && hasPoint)) return true;
        if (!isAmong(words[0], "o g s vt usemtl")) return false;
    }
    return false;
}

/// Its lines are a code and a value in turn, and the code 999 is for a comment.
bool isDxf(const std::vector<Words>& statements) {
    std::size_t at = 0;
    while (at < statements.size() && statements[at][0] == "999") at += 2;
    return at + 1 < statements.size() && statements[at][0] == "0" && statements[at + 1][0] == "section";
}

std::string_view extensionOfMarkup(std::string_view text) {
    if (contains(text, "<html") || contains(text, "<!doctype html")) return ".html";
    if (contains(text, "<svg")) return ".svg";
    if (contains(text, "<collada")) return ".dae";
    return contains(text, "<x3d") ? ".x3d" : "";
}

/// The usual extension of a format that is text, or begins with some.
std::string_view extensionByWords(std::string_view text) {
    const std::vector<Words> statements = firstStatements(text);
    if (statements.empty()) return "";
    const std::string_view first = statements[0][0];
    if (first.starts_with('<')) return extensionOfMarkup(text);
    if (first.starts_with('{')) {
        const bool isGltf = contains(text, "\"asset\"") || contains(text, "\"componenttype\"");
        return isGltf && !contains(text, "\"pixelstep-") ? ".gltf" : "";
    }
    if (first == "ply") return ".ply";
    if (first.starts_with("solid") && (contains(text, "facet") || contains(text, "endsolid"))) return ".stl";
    if (isDxf(statements)) return ".dxf";
    if (isOffKeyword(first)) return ".off";
    if (isPnm(statements)) return ".pnm";
    return isObj(statements) ? ".obj" : "";
}

FileKind kindOfHead(std::string_view head, std::uint64_t size, const std::string& path) {
    // A binary STL file begins with 80 bytes of anything, and only its size gives it away.
    if (size > 84 && size == 84 + 50 * std::uint64_t{littleEndianAt(head, 80, 4)}) return kindWithExtension(".stl");

    const FileKind named = kindWithExtension(extensionOf(path));
    if (const std::optional<FileKind> kind = kindBySignature(head)) {
        const bool isContainer = kind->advice == "archive"sv || head.starts_with("\xd0\xcf");
        return isContainer ? kindOfContainer(*kind, head, named) : *kind;
    }
    std::string_view extension = extensionByStructure(head);
    if (extension.empty()) extension = extensionByWords(lowerCaseTextOf(head));
    return extension.empty() ? named : kindWithExtension(extension);
}

}  // namespace

void FileKind::refuseIfForeign(const std::string& path) const {
    if (format == Format::Foreign) throw InputError(std::string("foreign.") + advice, {path, name});
}

FileKind kindOf(std::string_view bytes, const std::string& path) {
    return kindOfHead(bytes.substr(0, headSize), bytes.size(), path);
}

FileKind kindOfFile(const std::string& path) {
    std::error_code problem;
    const std::uintmax_t size = std::filesystem::file_size(toPath(path), problem);
    if (problem) return kindWithExtension(extensionOf(path));
    std::string head(headSize, '\0');
    std::ifstream file(toPath(path), std::ios::binary);
    file.read(head.data(), headSize);
    head.resize(file.gcount());
    return kindOfHead(head, size, path);
}

}  // namespace pixelstep
