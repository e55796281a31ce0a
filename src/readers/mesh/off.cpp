#include <utility>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/mesh_files.hpp"

namespace pixelstep::space {
namespace {

/// Line ends mean nothing in OFF, except that a colour runs to the end of its line. Yet most files have a line for
/// each vertex and face, and many put undeclared numbers on it, so a file does not say how it is to be read.
struct Layout {
    bool verticesAreFree = false;
    bool facesAreFree = false;        ///< They then have no colours.
    std::size_t vertexColorSize = 4;  ///< Where vertices are free, and have colours.
};

/// The Object File Format: an optional keyword, the counts, the vertices and the faces.
/// The counts are only ever counted up to, so a header that lies costs no memory.
class OffParser {
public:
    OffParser(std::string_view text, Layout layout) : lines_(text), layout_(layout) {}

    std::size_t lineNumber() const { return faultyLine_.value_or(lines_.number()); }
    bool hasReadAll() { return taken_ == line_.size() && lines_.nextContent().empty(); }

    MeshDraft parse() {
        const auto [vertexCount, faceCount] = readHeader();
        const auto promised = [](std::vector<double> numbers, const char* error, std::int64_t done, std::int64_t all) {
            if (numbers.empty()) throw InputError(error, {std::to_string(done), std::to_string(all)});
            return numbers;
        };
        for (std::int64_t i = 0; i < vertexCount; ++i)
            readVertex(promised(nextVertex(), "mesh.ends-in-vertices", i, vertexCount));
        for (std::int64_t i = 0; i < faceCount; ++i) readFace(promised(nextFace(), "mesh.ends-in-faces", i, faceCount));
        scaleColors(draft_.mesh);
        return std::move(draft_);
    }

private:
    /// Whether there is a number left to take.
    bool refill() {
        if (taken_ == line_.size()) {
            line_ = numbersOf(lines_.nextContent());
            taken_ = 0;
        }
        return !line_.empty();
    }

    /// From as many lines as it needs. Fewer at the end of the file.
    std::vector<double> take(std::size_t count) {
        std::vector<double> numbers;
        while (numbers.size() < count && refill()) numbers.push_back(line_[taken_++]);
        return numbers;
    }

    std::vector<double> takeLine() {
        refill();
        line_.erase(line_.begin(), line_.begin() + static_cast<std::ptrdiff_t>(std::exchange(taken_, 0)));
        return std::exchange(line_, {});
    }

    std::vector<double> nextVertex() {
        if (!layout_.verticesAreFree) return takeLine();
        return take((hasNormals_ ? 6 : 3) + (hasColors_ ? layout_.vertexColorSize : 0) + (hasTexture_ ? 2 : 0));
    }

    std::vector<double> nextFace() {
        if (!layout_.facesAreFree) return takeLine();
        if (!refill()) return {};
        // Without line ends to go by, so small a face more likely shows a number missed.
        if (line_[taken_] < 3) throw InputError("mesh.face-size", {exactText(line_[taken_])});
        return take(1 + static_cast<std::size_t>(std::min<double>(line_[taken_], limits::vertices)));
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
        std::string line = lines_.nextContent();
        if (line.empty()) throw InputError("mesh.no-faces");
        readKeyword(line);
        if (trim(line).empty()) line = lines_.nextContent();
        if (line.find_first_not_of("0123456789 \t,.+-eE") != std::string::npos || line.empty())
            throw InputError("mesh.header", {excerpt(line)});
        line_ = numbersOf(line);
        if (statesDimension_ && refill()) {
            if (const double dimension = take(1)[0]; dimension != 3)
                throw InputError("mesh.dimensions", {exactText(dimension)});
        }
        const std::vector<double> counts = layout_.verticesAreFree && line_.size() != 2 ? take(3) : takeLine();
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
        draft_.addVertex({numbers[0], numbers[1], numbers[2]});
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
        const std::size_t firstLine = lines_.number();
        while (numbers.size() <= size) {
            const std::vector<double> more = takeLine();
            if (more.empty() || numbers.size() + more.size() > size + 1) {
                faultyLine_ = firstLine;
                throw InputError("mesh.short-face", {std::to_string(size), std::to_string(numbers.size() - 1)});
            }
            numbers.insert(numbers.end(), more.begin(), more.end());
        }

        std::vector<Mesh::Index> vertices;
        for (const double index : std::span(numbers).subspan(1, size))
            vertices.push_back(vertexIndex(index, draft_.mesh.vertices.size()));
        draft_.addFace(vertices, colorIn(std::span(numbers).subspan(size + 1)));
    }

    LineReader lines_;
    Layout layout_;
    std::vector<double> line_;
    std::size_t taken_ = 0;  ///< Of the numbers in `line_`.
    std::optional<std::size_t> faultyLine_;
    MeshDraft draft_;
    bool hasNormals_ = false;
    bool hasColors_ = false;
    bool hasTexture_ = false;
    bool statesDimension_ = false;
};

/// A free layout counts only if it uses up the file exactly, which a damaged file will hardly do.
std::optional<MeshDraft> readFreely(std::string_view text) {
    const bool mayHaveColors = toLower(LineReader(text).nextContent()).find('c') != std::string::npos;
    for (const Layout layout : {Layout{true, false}, {true, true}, {true, false, 3}, {true, true, 3}}) {
        if (layout.vertexColorSize == 3 && !mayHaveColors) break;
        try {
            OffParser parser(text, layout);
            MeshDraft draft = parser.parse();
            if (parser.hasReadAll()) return draft;
        } catch (const InputError&) {
            // The next layout may fit.
        }
    }
    return std::nullopt;
}

}  // namespace

MeshDraft readOff(std::string bytes, const std::string& path) {
    const std::string head = bytes.substr(0, 1024);
    std::string text;
    try {
        text = textOfFile(std::move(bytes), path);
    } catch (const InputError&) {
        const std::size_t keyword = head.find("OFF BINARY");
        if (keyword == std::string::npos) throw;
        const auto linesBefore = std::count(head.begin(), head.begin() + static_cast<std::ptrdiff_t>(keyword), '\n');
        throw InputError("mesh.binary").at(placeInFile(path, linesBefore + 1));
    }

    OffParser parser(text, {});
    try {
        return parser.parse();
    } catch (const InputError& error) {
        std::optional<MeshDraft> draft = error.key().starts_with("mesh.") ? readFreely(text) : std::nullopt;
        if (!draft) throw error.at(placeInFile(path, parser.lineNumber()));
        return std::move(*draft);
    }
}

}  // namespace pixelstep::space
