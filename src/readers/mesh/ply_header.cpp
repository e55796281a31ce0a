#include "readers/mesh/ply_header.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::space::ply {
namespace {

using Words = std::vector<std::string_view>;

std::optional<NumberType> typeNamed(std::string_view name) {
    using Kind = NumberType::Kind;
    if (name == "float" || name == "float32") return NumberType{Kind::Real, 4};
    if (name == "double" || name == "float64") return NumberType{Kind::Real, 8};
    const Kind kind = name.starts_with('u') ? Kind::Unsigned : Kind::Signed;
    if (kind == Kind::Unsigned) name.remove_prefix(1);
    if (name == "char" || name == "int8") return NumberType{kind, 1};
    if (name == "short" || name == "int16") return NumberType{kind, 2};
    if (name == "int" || name == "int32") return NumberType{kind, 4};
    if (name == "int64") return NumberType{kind, 8};
    return std::nullopt;
}

// Each of these says whether it understood the line.

bool readFormat(const Words& words, Header& header) {
    if (words.size() < 2) return false;
    if (words[1] == "binary_little_endian") header.coding = Header::Coding::LittleEndian;
    if (words[1] == "binary_big_endian") header.coding = Header::Coding::BigEndian;
    return words[1] == "ascii" || header.coding != Header::Coding::Text;
}

bool readElement(const Words& words, Header& header) {
    const double count = words.size() == 3 ? parseNumber(words[2]).value_or(-1) : -1;
    if (count < 0 || count > 1e15 || count != std::floor(count)) return false;
    if (words[1] == "face" && count > mostFaces) limits::refuse("faces", mostFaces);
    if (words[1] == "vertex" && count > mostVertices) limits::refuse("mesh-vertices", mostVertices);
    header.elements.push_back({std::string(words[1]), static_cast<std::uint64_t>(count)});
    return true;
}

bool readProperty(const Words& words, Header& header) {
    const bool isList = words.size() == 5 && words[1] == "list";
    if (header.elements.empty() || (!isList && words.size() != 3)) return false;
    const std::optional<NumberType> type = typeNamed(words[words.size() - 2]);
    const std::optional<NumberType> countType = isList ? typeNamed(words[2]) : std::nullopt;
    if (!type || (isList && !countType)) return false;
    header.elements.back().properties.push_back({std::string(words.back()), *type, countType});
    return true;
}

}  // namespace

std::optional<std::size_t> Element::find(std::initializer_list<std::string_view> names, bool isList) const {
    for (std::size_t i = 0; i < properties.size(); ++i) {
        const bool isNamed = std::find(names.begin(), names.end(), properties[i].name) != names.end();
        if (isNamed && properties[i].countType.has_value() == isList) return i;
    }
    return std::nullopt;
}

Header readHeader(LineReader& lines) {
    const std::string first = lines.nextContent();
    if (first.empty()) throw InputError("mesh.no-faces");
    if (toLower(first) != "ply") throw InputError("mesh.ply-header", {excerpt(first)});
    Header header;
    for (std::string line = lines.nextContent(); !line.empty(); line = lines.nextContent()) {
        const std::string lower = toLower(line);
        const Words words = split(lower);
        if (words[0] == "end_header") return header;
        // Any other line is a comment, though some exporters forget to say so.
        const bool isFaulty = (words[0] == "format" && !readFormat(words, header)) ||
                              (words[0] == "element" && !readElement(words, header)) ||
                              (words[0] == "property" && !readProperty(words, header));
        if (isFaulty) throw InputError("mesh.ply-header", {excerpt(line)});
    }
    throw InputError("mesh.ply-lacks", {"end_header"});
}

}  // namespace pixelstep::space::ply
