#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/numbers.hpp"
#include "core/strings.hpp"
#include "io/files.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/mesh_building.hpp"

namespace pixelstep::space {
namespace {

/// Colours run to 1 or to 255, and the file does not say which, so the brightest decides for all.
void scaleColors(const std::vector<Vec3*>& colors) {
    const auto passesOne = [](const Vec3* rgb) { return std::max({rgb->x, rgb->y, rgb->z}) > 1.5; };
    const double full = std::any_of(colors.begin(), colors.end(), passesOne) ? 255 : 1;
    for (Vec3* rgb : colors) *rgb = toRgb(toColor(*rgb / full));
}

/// The Object File Format: an optional keyword, the counts, a line for each vertex and a line for each face.
/// The counts are only ever counted up to, so a header that lies costs no memory.
class OffParser {
public:
    explicit OffParser(std::string_view text) : unread_(text) {}

    std::size_t lineNumber() const { return std::max<std::size_t>(lineNumber_, 1); }

    MeshDraft parse() {
        const auto [vertexCount, faceCount] = readHeader();
        for (std::int64_t i = 0; i < vertexCount; ++i) readVertex(nextRecord("mesh.ends-in-vertices", i, vertexCount));
        for (std::int64_t i = 0; i < faceCount; ++i) readFace(nextRecord("mesh.ends-in-faces", i, faceCount));

        std::vector<Vec3*> colors;
        for (Vec3& rgb : draft_.mesh.vertexColors) colors.push_back(&rgb);
        scaleColors(colors);
        colors.clear();
        for (std::optional<Vec3>& rgb : draft_.mesh.faceColors) {
            if (rgb) colors.push_back(&*rgb);
        }
        scaleColors(colors);
        return std::move(draft_);
    }

private:
    /// Empty at the end of the file.
    std::string nextLine() {
        while (!unread_.empty()) {
            ++lineNumber_;
            std::string content = contentOf(popLine(unread_));
            if (!content.empty()) return content;
        }
        return "";
    }

    std::vector<double> nextRecord(const char* error, std::int64_t done, std::int64_t promised) {
        std::vector<double> numbers = numbersOf(nextLine());
        if (numbers.empty()) throw InputError(error, {std::to_string(done), std::to_string(promised)});
        return numbers;
    }

    /// Takes [ST][C][N][4][n]OFF off the front of the line. The counts may follow with no space between.
    void readKeyword(std::string& line) {
        const std::size_t at = toLower(line).find("off");
        if (at == std::string::npos) return;
        const std::string prefix = toLower(line.substr(0, at));
        if (prefix.find_first_not_of("stcn4") != std::string::npos) throw InputError("mesh.header", {excerpt(line)});
        if (prefix.find('4') != std::string::npos) throw InputError("mesh.dimensions", {"4"});
        if (toLower(line).find("binary") != std::string::npos) throw InputError("mesh.binary");
        // Only its case tells the n of "a dimension follows" from the N of normals.
        statesDimension_ = at > 0 && line.compare(at - 1, 4, "nOFF") == 0;
        hasNormals_ = prefix.find('n') < prefix.size() - (statesDimension_ ? 1 : 0);
        hasColors_ = prefix.find('c') != std::string::npos;
        hasTexture_ = prefix.starts_with("st");
        line.erase(0, at + 3);
    }

    std::pair<std::int64_t, std::int64_t> readHeader() {
        std::string line = nextLine();
        if (line.empty()) throw InputError("mesh.no-faces");
        readKeyword(line);
        if (trim(line).empty()) line = nextLine();
        if (line.find_first_not_of("0123456789 \t,.+") != std::string::npos) {
            throw InputError("mesh.header", {excerpt(line)});
        }
        std::vector<double> counts = numbersOf(line);
        if (statesDimension_ && !counts.empty()) {
            if (counts[0] != 3) throw InputError("mesh.dimensions", {exactText(counts[0])});
            counts.erase(counts.begin());
            if (counts.empty()) counts = numbersOf(line = nextLine());
        }
        const auto isCount = [](double number) { return number >= 0 && number == std::floor(number); };
        if (counts.size() < 2 || counts.size() > 3 || !std::all_of(counts.begin(), counts.end(), isCount)) {
            throw InputError("mesh.header", {excerpt(line)});
        }
        if (counts[1] > mostFaces) limits::refuse("faces", mostFaces);
        return {static_cast<std::int64_t>(std::min(counts[0], 1e18)), static_cast<std::int64_t>(counts[1])};
    }

    /// A colour is red, green, blue and perhaps alpha, or one index into a palette.
    static std::optional<Vec3> colorIn(std::span<const double> numbers) {
        if (numbers.size() >= 3) return Vec3(numbers[0], numbers[1], numbers[2]);
        if (numbers.size() == 1) return distinctColor(static_cast<std::size_t>(std::clamp(numbers[0], 0.0, 1e9)));
        return std::nullopt;
    }

    void readVertex(const std::vector<double>& numbers) {
        const std::size_t needed = hasNormals_ ? 6 : 3;
        if (numbers.size() < needed) {
            throw InputError("mesh.short-vertex", {std::to_string(needed), std::to_string(numbers.size())});
        }
        draft_.mesh.vertices.emplace_back(numbers[0], numbers[1], numbers[2]);
        if (hasNormals_) draft_.vertexNormals.emplace_back(numbers[3], numbers[4], numbers[5]);
        if (!hasColors_) return;
        std::span<const double> rest = std::span(numbers).subspan(needed);
        if (hasTexture_ && rest.size() >= 2) rest = rest.first(rest.size() - 2);
        draft_.mesh.vertexColors.push_back(colorIn(rest).value_or(Vec3(0.7)));
    }

    void readFace(std::vector<double> numbers) {
        if (numbers[0] < 1 || numbers[0] != std::floor(numbers[0])) {
            throw InputError("mesh.face-size", {exactText(numbers[0])});
        }
        if (numbers[0] > limits::vertices) limits::refuse("vertices", limits::vertices);
        const auto size = static_cast<std::size_t>(numbers[0]);

        // A long face may go on over further lines, so long as it ends with one of them.
        const std::size_t firstLine = lineNumber_;
        while (numbers.size() <= size) {
            const std::vector<double> more = numbersOf(nextLine());
            if (more.empty() || numbers.size() + more.size() > size + 1) {
                lineNumber_ = firstLine;
                throw InputError("mesh.short-face", {std::to_string(size), std::to_string(numbers.size() - 1)});
            }
            numbers.insert(numbers.end(), more.begin(), more.end());
        }

        const auto vertexCount = static_cast<double>(draft_.mesh.vertices.size());
        std::vector<Mesh::Index> vertices;
        for (const double index : std::span(numbers).subspan(1, size)) {
            if (index < 0 || index >= vertexCount || index != std::floor(index)) {
                throw InputError("mesh.index", {exactText(index), exactText(vertexCount), "0"});
            }
            vertices.push_back(static_cast<Mesh::Index>(index));
        }
        draft_.addFace(vertices, colorIn(std::span(numbers).subspan(size + 1)));
    }

    std::string_view unread_;
    std::size_t lineNumber_ = 0;
    MeshDraft draft_;
    bool hasNormals_ = false;
    bool hasColors_ = false;
    bool hasTexture_ = false;
    bool statesDimension_ = false;
};

}  // namespace

MeshDraft readOff(const std::string& path) {
    std::string text;
    try {
        text = readTextFile(path);
    } catch (const InputError&) {
        const std::string bytes = readFile(path);
        const std::size_t keyword = bytes.substr(0, 1024).find("OFF BINARY");
        if (keyword == std::string::npos) throw;
        const auto linesBefore = std::count(bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(keyword), '\n');
        throw InputError("mesh.binary").at(placeInFile(path, linesBefore + 1));
    }

    OffParser parser(text);
    try {
        return parser.parse();
    } catch (const InputError& error) {
        throw error.at(placeInFile(path, parser.lineNumber()));
    }
}

}  // namespace pixelstep::space
