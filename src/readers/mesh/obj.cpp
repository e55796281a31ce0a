#include <tiny_obj_loader.h>

#include <sstream>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/numbers.hpp"
#include "core/strings.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/mesh_building.hpp"

namespace pixelstep::space {
namespace {

/// The vertices and faces of an OBJ file. tinyobjloader takes a bad number for 0 and names no line, so each line is
/// first checked and put in plain form here.
class ObjParser {
public:
    std::size_t lineNumber() const { return lineNumber_; }

    MeshDraft parse(std::string_view text) {
        refuseTooManyFaces(text);
        std::string statement;
        for (lineNumber_ = 0; !text.empty();) {
            ++lineNumber_;
            statement += contentOf(popLine(text));
            if (statement.ends_with('\\')) {
                statement.back() = ' ';
            } else {
                keep(statement);
                statement.clear();
            }
        }
        keep(statement);

        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, double x, double y, double z, double /*w*/) {
            static_cast<ObjParser*>(self)->draft_.mesh.vertices.emplace_back(x, y, z);
        };
        callbacks.index_cb = [](void* self, tinyobj::index_t* corners, int count) {
            static_cast<ObjParser*>(self)->addFace({corners, static_cast<std::size_t>(count)});
        };
        tinyobj::LoadObjWithCallback(kept_, callbacks, this);
        if (draft_.mesh.vertexColors.size() != draft_.mesh.vertices.size()) draft_.mesh.vertexColors.clear();
        return std::move(draft_);
    }

private:
    /// The format states no counts, and a glance at each line is far quicker than reading up to the limit.
    void refuseTooManyFaces(std::string_view text) {
        for (std::int64_t faces = 0; !text.empty();) {
            ++lineNumber_;
            const std::string_view line = trim(popLine(text));
            const bool isFace =
                line.size() > 1 && (line[0] == 'f' || line[0] == 'F') && (line[1] == ' ' || line[1] == '\t');
            if (isFace && ++faces > mostFaces) limits::refuse("faces", mostFaces);
        }
    }

    void keep(std::string_view statement) {
        const std::string keyword = toLower(statement.substr(0, statement.find_first_of(whitespace)));
        if (keyword == "v") keepVertex(statement.substr(1));
        if (keyword == "f") keepFace(statement.substr(1));
    }

    void keepVertex(std::string_view rest) {
        const std::vector<double> numbers = numbersOf(rest);
        if (numbers.size() < 3) throw InputError("mesh.short-vertex", {"3", std::to_string(numbers.size())});
        if (numbers.size() >= 6) {
            const Vec3 rgb(numbers[3], numbers[4], numbers[5]);
            const double full = std::max({rgb.x, rgb.y, rgb.z}) > 1.5 ? 255 : 1;
            draft_.mesh.vertexColors.push_back(toRgb(toColor(rgb / full)));
        }
        kept_ << "v " << exactText(numbers[0]) << ' ' << exactText(numbers[1]) << ' ' << exactText(numbers[2]) << '\n';
        ++vertexCount_;
    }

    void keepFace(std::string_view rest) {
        const std::vector<std::string_view> corners = split(rest);
        if (corners.size() < 3) throw InputError("mesh.short-face", {"3", std::to_string(corners.size())});
        kept_ << 'f';
        for (const std::string_view corner : corners) {
            const std::optional<double> index = parseNumber(corner.substr(0, corner.find('/')));
            if (!index || *index != std::floor(*index)) throw InputError("not-a-number", {excerpt(corner)});
            kept_ << ' ' << static_cast<int>(std::clamp(*index, -2e9, 2e9));
        }
        kept_ << '\n';
        faceLines_.push_back(lineNumber_);
    }

    /// Indices count from 1, or back from the latest vertex if negative.
    void addFace(std::span<const tinyobj::index_t> corners) {
        lineNumber_ = faceLines_[draft_.mesh.faceCount()];
        const auto soFar = static_cast<std::int64_t>(draft_.mesh.vertices.size());
        std::vector<Mesh::Index> vertices;
        for (const tinyobj::index_t& corner : corners) {
            const std::int64_t index = corner.vertex_index < 0 ? soFar + corner.vertex_index : corner.vertex_index - 1;
            if (index < 0 || index >= vertexCount_) {
                throw InputError("mesh.index",
                                 {std::to_string(corner.vertex_index), std::to_string(vertexCount_), "1"});
            }
            vertices.push_back(static_cast<Mesh::Index>(index));
        }
        draft_.addFace(vertices);
    }

    std::stringstream kept_;
    std::vector<std::size_t> faceLines_;
    std::int64_t vertexCount_ = 0;
    std::size_t lineNumber_ = 0;
    MeshDraft draft_;
};

}  // namespace

MeshDraft readObj(const std::string& path) {
    const std::string text = readTextFile(path);
    ObjParser parser;
    try {
        return parser.parse(text);
    } catch (const InputError& error) {
        throw error.at(placeInFile(path, parser.lineNumber()));
    }
}

}  // namespace pixelstep::space
