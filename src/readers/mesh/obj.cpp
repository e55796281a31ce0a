#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/materials.hpp"
#include "readers/mesh/mesh_files.hpp"
#include "readers/mesh/obj_textures.hpp"

namespace pixelstep::space {
namespace {

using Index = Mesh::Index;

std::string keywordOf(std::string_view statement) {
    return toLower(statement.substr(0, statement.find_first_of(whitespace)));
}

/// The vertices, normals, faces, colours and textures of an OBJ file. tinyobjloader would take a bad number for 0, and
/// name no line.
class ObjParser {
public:
    ObjParser(std::string_view text, const std::string& path)
        : text_(text), lines_(text), materials_(path), textures_(path) {}

    std::size_t lineNumber() const { return lines_.number(); }

    MeshDraft parse() {
        survey();
        std::string statement;
        for (lines_ = LineReader(text_); !lines_.atEnd();) {
            const std::string_view line = trim(lines_.next());
            if (keywordOf(line) == "usemtl") useMaterial(trim(line.substr(6)));
            statement += contentOf(line);
            if (statement.ends_with('\\')) {
                statement.back() = ' ';
            } else {
                read(statement);
                statement.clear();
            }
        }
        read(statement);

        Mesh& mesh = draft_.mesh;
        if (mesh.vertexColors.size() != mesh.vertices.size()) mesh.vertexColors.clear();
        // A scan with coloured vertices often names a plain material too.
        if (!mesh.vertexColors.empty()) mesh.faceColors.assign(mesh.faceCount(), std::nullopt);
        checkIndicesAhead();
        textures_.putOn(mesh, materials_);
        for (const Index normal : cornerNormals_)
            draft_.cornerNormals.push_back(normal < normals_.size() ? normals_[normal] : Vec3(0));
        return std::move(draft_);
    }

private:
    /// The format states no counts, and a glance at each line is far quicker than reading up to the limit.
    /// A library may be named after its materials are used.
    void survey() {
        for (std::int64_t faces = 0; !lines_.atEnd();) {
            const std::string_view line = trim(lines_.next());
            const std::string keyword = keywordOf(line);
            if (keyword == "f" && ++faces > mostFaces) limits::refuse("faces", mostFaces);
            if (keyword == "mtllib") materials_.addLibraries(trim(line.substr(keyword.size())));
            hasNormals_ = hasNormals_ || keyword == "vn";
            hasCoordinates_ = hasCoordinates_ || keyword == "vt";
        }
    }

    void useMaterial(std::string_view name) {
        color_ = materials_.colorOf(name);
        textures_.useMaterial(name, draft_.mesh.faceCount());
    }

    void read(std::string_view statement) {
        const std::string keyword = keywordOf(statement);
        if (keyword == "v") readVertex(statement.substr(1));
        if (keyword == "vn") readNormal(statement.substr(2));
        if (keyword == "vt") textures_.addCoordinates(statement.substr(2), lineNumber());
        if (keyword == "f") readFace(statement.substr(1));
    }

    void readVertex(std::string_view rest) {
        const std::vector<double> numbers = numbersOf(rest);
        if (numbers.size() < 3) throw InputError("mesh.short-vertex", {"3", std::to_string(numbers.size())});
        if (numbers.size() >= 6) {
            const Vec3 rgb(numbers[3], numbers[4], numbers[5]);
            const double full = std::max({rgb.x, rgb.y, rgb.z}) > 1.5 ? 255 : 1;
            draft_.mesh.vertexColors.push_back(toRgb(toColor(rgb / full)));
        }
        draft_.addVertex({numbers[0], numbers[1], numbers[2]});
    }

    /// Exporters write "nan" for a face with no area. A normal that is left at zero is worked out later.
    void readNormal(std::string_view rest) {
        std::vector<double> numbers;
        try {
            numbers = numbersOf(rest);
        } catch (const InputError&) {
            numbers.clear();
        }
        normals_.push_back(numbers.size() < 3 ? Vec3(0) : Vec3(numbers[0], numbers[1], numbers[2]));
    }

    /// A corner is "vertex", "vertex/texture" or "vertex/texture/normal", where the texture may be empty.
    void readFace(std::string_view rest) {
        const std::vector<std::string_view> corners = split(rest);
        if (corners.size() < 3) throw InputError("mesh.short-face", {"3", std::to_string(corners.size())});
        std::vector<Index> vertices;
        for (const std::string_view corner : corners) {
            const std::size_t slash = corner.find('/');
            const std::optional<double> number = parseNumber(corner.substr(0, slash));
            if (!number || *number != std::floor(*number)) throw InputError("not-a-number", {excerpt(corner)});
            const Index vertex = objIndex(*number, draft_.mesh.vertices.size());
            if (vertex >= draft_.mesh.vertices.size() && (ahead_.empty() || vertex > ahead_.back().vertex))
                ahead_.push_back({vertex, *number, lines_});
            vertices.push_back(vertex);

            const std::string_view afterSlash = slash == std::string_view::npos ? "" : corner.substr(slash + 1);
            if (hasCoordinates_) textures_.addCorner(afterSlash.substr(0, afterSlash.find('/')), lineNumber());

            if (!hasNormals_) continue;
            const std::size_t last = corner.rfind('/');
            const double normal = last == slash ? 0 : parseNumber(corner.substr(last + 1)).value_or(0);
            cornerNormals_.push_back(objIndex(normal, normals_.size()));
        }
        draft_.addFace(vertices, color_);
    }

    void checkIndicesAhead() {
        const std::size_t count = draft_.mesh.vertices.size();
        for (const IndexAhead& use : ahead_) {
            if (use.vertex < count) continue;
            lines_ = use.place;
            throw InputError("mesh.index", {exactText(use.asWritten), std::to_string(count), "1"});
        }
    }

    /// A face may name a vertex that comes later in the file, so only the end shows whether there is one.
    struct IndexAhead {
        Index vertex;
        double asWritten;
        LineReader place;
    };

    std::string_view text_;
    LineReader lines_;
    Materials materials_;
    ObjTextures textures_;
    std::optional<Vec3> color_;
    bool hasCoordinates_ = false;
    bool hasNormals_ = false;
    std::vector<Vec3> normals_;
    std::vector<Index> cornerNormals_;
    std::vector<IndexAhead> ahead_;  ///< Each further ahead than the one before.
    MeshDraft draft_;
};

}  // namespace

MeshDraft readObj(std::string bytes, const std::string& path) {
    const std::string text = textOfFile(std::move(bytes), path);
    ObjParser parser(text, path);
    try {
        return parser.parse();
    } catch (const InputError& error) {
        throw error.at(placeInFile(path, parser.lineNumber()));
    }
}

}  // namespace pixelstep::space
