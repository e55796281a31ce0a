#include "readers/mesh/mesh_files.hpp"

#include "core/base/error.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep::space {
namespace {

void scaleTogether(const std::vector<Vec3*>& colors) {
    const auto passesOne = [](const Vec3* rgb) { return std::max({rgb->x, rgb->y, rgb->z}) > 1.5; };
    const double full = std::any_of(colors.begin(), colors.end(), passesOne) ? 255 : 1;
    for (Vec3* rgb : colors) *rgb = toRgb(toColor(*rgb / full));
}

}  // namespace

std::string_view LineReader::next() {
    if (isTimeToReport(++number_)) reportProgress(size_ - unread_.size(), size_);
    return popLine(unread_);
}

std::string LineReader::nextContent() {
    while (!atEnd()) {
        std::string content = contentOf(next());
        if (!content.empty()) return content;
    }
    return "";
}

std::string contentOf(std::string_view line) {
    const std::string plain = toPlainAscii(line);
    return std::string(trim(std::string_view(plain).substr(0, plain.find('#'))));
}

std::vector<double> numbersOf(std::string_view content) {
    // Commas may stand between numbers, but "0,5 1,5" means halves and must not be read as four numbers.
    const std::vector<std::string_view> words = split(content);
    for (const std::string_view word : words) {
        if (words.size() > 1 && split(word, ",").size() > 1) throw InputError("not-a-number", {excerpt(word)});
    }
    return parseNumbers(content);
}

Mesh::Index vertexIndex(double number, std::uint64_t count) {
    if (number < 0 || number >= static_cast<double>(count) || number != std::floor(number))
        throw InputError("mesh.index", {exactText(number), std::to_string(count), "0"});
    return static_cast<Mesh::Index>(number);
}

Mesh::Index objIndex(double number, std::size_t soFar) {
    const double index = number < 0 ? static_cast<double>(soFar) + number : number - 1;
    return index >= 0 && index < Mesh::none ? static_cast<Mesh::Index>(index) : Mesh::none;
}

void scaleColors(Mesh& mesh) {
    std::vector<Vec3*> colors;
    for (Vec3& rgb : mesh.vertexColors) colors.push_back(&rgb);
    scaleTogether(colors);
    colors.clear();
    for (std::optional<Vec3>& rgb : mesh.faceColors) {
        if (rgb) colors.push_back(&*rgb);
    }
    scaleTogether(colors);
}

}  // namespace pixelstep::space
