#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "io/byte_order.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/ply_header.hpp"

namespace pixelstep::space {
namespace {

using namespace ply;
using Index = Mesh::Index;
/// The numbers of each property: one, or a list.
using Record = std::vector<std::vector<double>>;

/// Reads the records that follow the header: a line each, or packed.
class RecordReader {
public:
    RecordReader(Header::Coding coding, LineReader& lines, std::string_view packed)
        : coding_(coding), lines_(lines), packed_(packed) {}

    /// False if the file ends first.
    bool read(const Element& element, Record& record) {
        if (isText() && !beginLine()) return false;
        record.resize(element.properties.size());
        for (std::size_t i = 0; i < record.size(); ++i) {
            const Property& property = element.properties[i];
            const double count = property.countType ? next(*property.countType) : 1;
            if (count != std::floor(count) || count < 0) throw InputError("mesh.face-size", {exactText(count)});
            if (count > 3 * mostFaces) limits::refuse("faces", mostFaces);
            record[i].clear();
            while (static_cast<double>(record[i].size()) < count && !hasRunOut())
                record[i].push_back(next(property.type));
            if (hasRunOut()) break;
        }
        if (isText() && (hasRunOut() || (hasSurplus() && element.name != "face")))
            throw InputError("mesh.ply-record", {element.name, excerpt(line_)});
        return !hasRunOut();
    }

    /// Whether the latest line has more than its header says. Some exporters write a face's colour so.
    bool hasSurplus() const { return isText() && at_ < words_.size(); }

private:
    bool isText() const { return coding_ == Header::Coding::Text; }
    bool hasRunOut() const { return at_ > (isText() ? words_.size() : packed_.size()); }

    bool beginLine() {
        do {
            line_ = lines_.nextContent();
        } while (line_.starts_with("comment"));
        words_ = split(line_);
        at_ = 0;
        return !words_.empty();
    }

    double next(NumberType type) { return isText() ? nextWord() : nextPacked(type); }

    double nextWord() {
        if (at_++ >= words_.size()) return 0;
        const std::string_view word = words_[at_ - 1];
        if (const std::optional<double> number = parseNumber(word)) return *number;
        // Exporters write these for a normal or a measure that they could not work out.
        const std::string lower = toLower(word);
        if (lower.find("nan") < 2 || lower.find("inf") < 2) return NAN;
        throw InputError("not-a-number", {excerpt(word)});
    }

    double nextPacked(NumberType type) {
        const std::uint64_t bits = numberAt(packed_, at_, type.size, coding_ == Header::Coding::BigEndian);
        at_ += type.size;
        if (type.kind == NumberType::Kind::Unsigned) return static_cast<double>(bits);
        if (type.kind == NumberType::Kind::Signed) {
            const unsigned spare = 64 - 8 * type.size;
            return static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare);
        }
        return type.size == 4 ? realFrom<float>(static_cast<std::uint32_t>(bits)) : realFrom<double>(bits);
    }

    Header::Coding coding_;
    LineReader& lines_;
    std::string_view packed_;
    std::string line_;
    std::vector<std::string_view> words_;
    std::size_t at_ = 0;  ///< Among the line's words, or the packed bytes.
};

/// Three properties that make a vector, such as nx, ny and nz.
class Columns {
public:
    using Names = std::initializer_list<std::string_view>;

    Columns(const Element& element, Names x, Names y, Names z)
        : places_{element.find(x), element.find(y), element.find(z)} {}

    bool exist() const { return places_[0] && places_[1] && places_[2]; }
    std::size_t first() const { return *places_[0]; }
    Vec3 in(const Record& record) const {
        return {record[*places_[0]][0], record[*places_[1]][0], record[*places_[2]][0]};
    }
    Vec3 finiteIn(const Record& record) const { return isFinite(in(record)) ? in(record) : Vec3(0); }

private:
    std::array<std::optional<std::size_t>, 3> places_;
};

/// The Polygon File Format: tables of vertices, and of faces or triangle strips. Other tables are passed over.
class PlyParser {
public:
    PlyParser(const Header& header, RecordReader records) : header_(header), records_(std::move(records)) {
        for (const Element& element : header.elements) vertexCount_ += element.name == "vertex" ? element.count : 0;
    }

    MeshDraft parse() {
        const auto hasFaces = [](const Element& element) {
            return (element.name == "face" || element.name == "tristrips") && element.count > 0;
        };
        if (std::none_of(header_.elements.begin(), header_.elements.end(), hasFaces)) throw InputError("mesh.points");
        for (const Element& element : header_.elements) {
            if (element.name == "vertex") {
                readVertices(element);
            } else if (hasFaces(element)) {
                readFaces(element);
            } else if (!element.properties.empty()) {
                // What follows the mesh may be missing. What comes before it is then missed too.
                for (std::uint64_t i = 0; i < element.count && readRecord(element, i);) ++i;
            }
        }
        if (draft_.vertexNormals.size() != vertexCount_) draft_.vertexNormals.clear();
        if (draft_.mesh.vertexColors.size() != vertexCount_) draft_.mesh.vertexColors.clear();
        scaleColors(draft_.mesh);
        return std::move(draft_);
    }

private:
    bool readRecord(const Element& element, std::uint64_t index) {
        if (header_.coding != Header::Coding::Text && isTimeToReport(index)) reportProgress(index, element.count);
        return records_.read(element, record_);
    }

    void needRecord(const Element& element, std::uint64_t index, const char* error) {
        if (!readRecord(element, index))
            throw InputError(error, {std::to_string(index), std::to_string(element.count)});
    }

    static Columns colorsOf(const Element& element) {
        return {element, {"red", "diffuse_red", "r"}, {"green", "diffuse_green", "g"}, {"blue", "diffuse_blue", "b"}};
    }

    /// Whole numbers run to their type's largest. Real ones are left to `scaleColors`.
    Vec3 colorIn(const Element& element, const Columns& colors) const {
        const NumberType type = element.properties[colors.first()].type;
        if (type.kind == NumberType::Kind::Real) return colors.finiteIn(record_);
        return colors.finiteIn(record_) / (type.size == 2 ? 65535.0 : 255.0);
    }

    void readVertices(const Element& element) {
        const Columns position(element, {"x"}, {"y"}, {"z"});
        const Columns normal(element, {"nx"}, {"ny"}, {"nz"});
        const Columns colors = colorsOf(element);
        if (!position.exist()) throw InputError("mesh.ply-lacks", {"x, y, z"});
        for (std::uint64_t i = 0; i < element.count; ++i) {
            needRecord(element, i, "mesh.ends-in-vertices");
            draft_.addVertex(position.in(record_));
            if (normal.exist()) draft_.vertexNormals.push_back(normal.finiteIn(record_));
            if (colors.exist()) draft_.mesh.vertexColors.push_back(colorIn(element, colors));
        }
    }

    void readFaces(const Element& element) {
        const std::optional<std::size_t> list = element.find({"vertex_indices", "vertex_index"}, true);
        if (!list) throw InputError("mesh.ply-lacks", {"vertex_indices"});
        const Columns colors = colorsOf(element);
        std::vector<Index> vertices;
        for (std::uint64_t i = 0; i < element.count; ++i) {
            needRecord(element, i, "mesh.ends-in-faces");
            if (element.name == "tristrips") {
                addStrips(record_[*list]);
                continue;
            }
            if (record_[*list].empty()) throw InputError("mesh.face-size", {"0"});
            vertices.clear();
            for (const double index : record_[*list]) vertices.push_back(vertexIndex(index, vertexCount_));
            const bool hasColor = colors.exist() && !records_.hasSurplus();
            draft_.addFace(vertices, hasColor ? std::optional(colorIn(element, colors)) : std::nullopt);
        }
    }

    /// Each vertex makes a triangle with the two before it, wound each way in turn, and −1 begins a new strip.
    void addStrips(const std::vector<double>& indices) {
        std::vector<Index> strip;
        for (const double index : indices) {
            if (index == -1) {
                strip.clear();
                continue;
            }
            strip.push_back(vertexIndex(index, vertexCount_));
            if (strip.size() < 3) continue;
            std::vector<Index> face(strip.end() - 3, strip.end());
            if (strip.size() % 2 == 0) std::swap(face[0], face[1]);
            if (face[0] != face[1] && face[1] != face[2] && face[2] != face[0]) draft_.addFace(face);
        }
    }

    const Header& header_;
    RecordReader records_;
    Record record_;
    std::uint64_t vertexCount_ = 0;
    MeshDraft draft_;
};

/// Where the packed records begin, if the file has any.
std::optional<std::size_t> startOfPacked(std::string_view bytes) {
    const std::size_t keyword = bytes.find("\nend_header");
    if (keyword == std::string_view::npos) return std::nullopt;
    const std::string_view header = bytes.substr(0, keyword);
    for (const std::string_view line : linesOf(header)) {
        const std::vector<std::string_view> words = split(line);
        if (words.size() > 1 && words[0] == "format" && words[1].starts_with("binary"))
            return std::min(bytes.find('\n', keyword + 1), bytes.size() - 1) + 1;
    }
    return std::nullopt;
}

}  // namespace

MeshDraft readPly(std::string bytes, const std::string& path) {
    const std::optional<std::size_t> start = startOfPacked(bytes);
    std::string text;
    if (start) {
        text = bytes.substr(0, *start);
    } else {
        text.swap(bytes);
    }
    text = textOfFile(std::move(text), path);

    LineReader lines(text);
    bool isInPacked = false;
    try {
        const Header header = readHeader(lines);
        isInPacked = header.coding != Header::Coding::Text;
        return PlyParser(header, {header.coding, lines, std::string_view(bytes).substr(start.value_or(0))}).parse();
    } catch (const InputError& error) {
        throw error.at(isInPacked ? path : placeInFile(path, lines.number()));
    }
}

}  // namespace pixelstep::space
