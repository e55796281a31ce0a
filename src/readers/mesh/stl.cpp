#include <unordered_map>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "io/byte_order.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/mesh_files.hpp"

namespace pixelstep::space {
namespace {

using Index = Mesh::Index;

constexpr std::uint64_t countAt = 80;
constexpr std::uint64_t facetsAt = 84;
constexpr std::uint64_t facetSize = 50;

/// STL repeats a vertex for each of its faces. Joining the equal ones gives the mesh its edges back.
/// The facets' normals are left out: they are often zero, and follow from the vertices.
class Welder {
public:
    void addCorner(const Vec3& position) {
        // Adding zero turns −0 into 0.
        const auto [entry, isNew] = indices_.try_emplace(position + 0.0, static_cast<Index>(indices_.size()));
        if (isNew) draft_.addVertex(position);
        face_.push_back(entry->second);
    }

    bool isInFace() const { return !face_.empty(); }

    void endFace() {
        if (face_.size() < 3) throw InputError("mesh.short-face", {"3", std::to_string(face_.size())});
        draft_.addFace(face_);
        face_.clear();
    }

    MeshDraft take() { return std::move(draft_); }

private:
    struct Hash {
        std::size_t operator()(const Vec3& p) const {
            return std::hash<std::string_view>()({reinterpret_cast<const char*>(&p), sizeof p});
        }
    };

    std::unordered_map<Vec3, Index, Hash> indices_;
    std::vector<Index> face_;
    MeshDraft draft_;
};

/// Many binary files begin with "solid" too, and some have bytes to spare or are cut short. Text in UTF-16 has zero
/// bytes as they do, but also its keywords.
bool isBinary(std::string_view bytes) {
    if (bytes.size() == facetsAt + facetSize * littleEndianAt(bytes, countAt, 4)) return true;
    std::string head(bytes.substr(0, 4096));
    const bool hasControlCodes = std::any_of(head.begin(), head.end(), [](unsigned char byte) { return byte < '\t'; });
    std::erase(head, '\0');
    return hasControlCodes && toLower(head).find("vertex") == std::string::npos;
}

MeshDraft readBinary(std::string_view bytes) {
    const std::uint64_t count = littleEndianAt(bytes, countAt, 4);
    const std::uint64_t present = bytes.size() < facetsAt ? 0 : (bytes.size() - facetsAt) / facetSize;
    if (present < count) throw InputError("mesh.ends-in-faces", {std::to_string(present), std::to_string(count)});
    // A program that writes to a stream cannot go back to fill in the count.
    const std::uint64_t faces = count == 0 ? present : count;
    if (faces > mostFaces) limits::refuse("faces", mostFaces);

    const auto coordinateAt = [&](std::uint64_t at) { return realFrom<float>(littleEndianAt(bytes, at, 4)); };
    Welder welder;
    for (std::uint64_t face = 0; face < faces; ++face) {
        if (isTimeToReport(face)) reportProgress(face, faces);
        for (std::uint64_t corner = 1; corner <= 3; ++corner) {
            const std::uint64_t at = facetsAt + facetSize * face + 12 * corner;
            welder.addCorner({coordinateAt(at), coordinateAt(at + 4), coordinateAt(at + 8)});
        }
        welder.endFace();
    }
    return welder.take();
}

/// Only the vertices and the ends of the loops matter, however they are spread over lines.
MeshDraft readText(LineReader& lines) {
    Welder welder;
    std::optional<std::vector<double>> vertex;
    bool isEnded = true;
    const auto readWord = [&](std::string_view word) {
        if (vertex) {
            const std::optional<double> number = parseNumber(word);
            if (!number) throw InputError("not-a-number", {excerpt(word)});
            vertex->push_back(*number);
            if (vertex->size() < 3) return;
            welder.addCorner({(*vertex)[0], (*vertex)[1], (*vertex)[2]});
            vertex.reset();
        }
        if (word == "vertex") vertex.emplace();
        if (word == "endloop" || (word == "endfacet" && welder.isInFace())) welder.endFace();
        if (word == "facet" || word == "endfacet") isEnded = word == "endfacet";
    };
    while (!lines.atEnd()) {
        const std::string line = toLower(toPlainAscii(lines.next()));
        const std::vector<std::string_view> words = split(line);
        // A solid's name may be any words.
        const bool isTitle = !words.empty() && words[0].ends_with("solid") && line.find("endloop") == std::string::npos;
        if (isTitle || trim(line).starts_with('#')) continue;
        for (const std::string_view word : words) readWord(word);
    }
    if (!isEnded || vertex || welder.isInFace()) throw InputError("mesh.ends-in-facet");
    return welder.take();
}

}  // namespace

MeshDraft readStl(std::string bytes, const std::string& path) {
    if (isBinary(bytes)) {
        try {
            return readBinary(bytes);
        } catch (const InputError& error) {
            throw error.at(path);
        }
    }
    const std::string text = textOfFile(std::move(bytes), path);
    LineReader lines(text);
    try {
        return readText(lines);
    } catch (const InputError& error) {
        throw error.at(placeInFile(path, lines.number()));
    }
}

}  // namespace pixelstep::space
