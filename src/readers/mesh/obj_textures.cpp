#include "readers/mesh/obj_textures.hpp"

#include <mutex>

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "io/image_reading.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/mesh_files.hpp"

namespace pixelstep::space {
namespace {

/// Reads the picture when it is first asked for. A failure is not kept, so the user can mend the file and try again.
Mesh::Texture pictureFile(const Materials::Picture& picture) {
    struct Kept {
        std::mutex mutex;
        std::shared_ptr<const Framebuffer> pixels;
    };
    return [picture, kept = std::make_shared<Kept>()] {
        const std::lock_guard lock(kept->mutex);
        if (!kept->pixels) kept->pixels = std::make_shared<const Framebuffer>(readImage(picture.path()));
        return kept->pixels;
    };
}

Mesh::Texture plainColor(Color color) {
    return [pixels = std::make_shared<const Framebuffer>(1, 1, color)] { return pixels; };
}

Mesh::Texture refusal(const InputError& reason) {
    return [reason]() -> std::shared_ptr<const Framebuffer> { throw InputError(reason); };
}

}  // namespace

void ObjTextures::noteFault(const InputError& fault, std::size_t line) {
    if (!fault_) fault_ = fault.at(placeInFile(objPath_, line));
}

void ObjTextures::addCoordinates(std::string_view rest, std::size_t line) {
    std::vector<double> numbers;
    try {
        numbers = numbersOf(rest);
        if (numbers.empty()) throw InputError("mesh.short-vertex", {"2", "0"});
    } catch (const InputError& error) {
        noteFault(error, line);
    }
    // v may be left out, and a third number is for solid textures.
    numbers.resize(2);
    coordinates_.push_back({numbers[0], numbers[1]});
}

void ObjTextures::addCorner(std::string_view number, std::size_t line) {
    corners_.push_back(Mesh::none);
    if (number.empty()) return;
    const std::optional<double> written = parseNumber(number);
    if (!written || *written != std::floor(*written))
        return noteFault(InputError("not-a-number", {excerpt(number)}), line);

    // Some exporters write 0 for a corner that has none.
    corners_.back() = objIndex(*written, coordinates_.size());
    if (*written < 0 && corners_.back() == Mesh::none)
        noteFault(InputError("mesh.texture-index", {exactText(*written), std::to_string(coordinates_.size())}), line);
    if (*written <= highestNumber_) return;
    highestNumber_ = *written;
    lineOfHighest_ = line;
}

void ObjTextures::putCoordinatesOn(Mesh& mesh) {
    if (highestNumber_ > static_cast<double>(coordinates_.size())) {
        noteFault(InputError("mesh.texture-index", {exactText(highestNumber_), std::to_string(coordinates_.size())}),
                  lineOfHighest_);
    }
    mesh.textureFault = fault_;
    mesh.cornerCoordinates.reserve(corners_.size());
    for (const Mesh::Index index : corners_)
        mesh.cornerCoordinates.push_back(index < coordinates_.size() ? coordinates_[index] : Mesh::noCoordinates);
}

void ObjTextures::putOn(Mesh& mesh, const Materials& materials) {
    putCoordinatesOn(mesh);
    if (!coordinates_.empty() && materials.fault()) {
        mesh.textures = {refusal(materials.fault()->at(objPath_))};
        mesh.faceTextures.assign(mesh.faceCount(), 0);
        return;
    }
    if (std::none_of(runs_.begin(), runs_.end(), [&](const Run& run) { return materials.pictureOf(run.material); }))
        return;

    std::map<std::string, Mesh::Index> known;  // By the name of the picture, or else by the colour.
    for (std::size_t i = 0; i < runs_.size(); ++i) {
        const Mesh::Index first = runs_[i].firstFace;
        const Mesh::Index end = i + 1 < runs_.size() ? runs_[i + 1].firstFace : mesh.faceCount();
        if (first == end) continue;
        const Materials::Picture* picture = materials.pictureOf(runs_[i].material);
        const Color color = toColor(mesh.meanColorOf(first));
        const auto [entry, isNew] = known.try_emplace(
            picture != nullptr ? picture->library + '/' + picture->name : std::to_string(color.bits), known.size());
        if (isNew) mesh.textures.push_back(picture != nullptr ? pictureFile(*picture) : plainColor(color));
        mesh.faceTextures.resize(end, entry->second);

        if (picture == nullptr || coordinates_.empty()) continue;
        for (Mesh::Index corner = mesh.faceStarts[first]; corner < mesh.faceStarts[end]; ++corner) {
            Vec2& uv = mesh.cornerCoordinates[corner];
            uv = picture->offset + Vec2{picture->scale.x * uv.x, picture->scale.y * uv.y};
        }
    }
}

}  // namespace pixelstep::space
