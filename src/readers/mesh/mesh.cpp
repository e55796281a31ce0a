#include <map>
#include <mutex>

#include "core/asset.hpp"
#include "core/error.hpp"
#include "core/numbers.hpp"
#include "core/parameter.hpp"
#include "core/strings.hpp"
#include "core/unicode.hpp"
#include "io/files.hpp"
#include "readers/mesh/mesh_building.hpp"

namespace pixelstep::space {
namespace {

/// Examples are made again and again, so modest meshes are kept.
std::shared_ptr<const Mesh> sharedBuiltIn(const std::string& name, int detail) {
    constexpr int mostDetailKept = 96;
    const auto make = [&] { return std::make_shared<const Mesh>(finishMesh(builtInMesh(name, detail))); };
    if (detail > mostDetailKept) return make();

    static std::mutex mutex;
    static std::map<std::pair<std::string, int>, std::shared_ptr<const Mesh>> made;
    const std::lock_guard lock(mutex);
    std::shared_ptr<const Mesh>& mesh = made[{name, detail}];
    if (!mesh) mesh = make();
    return mesh;
}

/// An .off or .obj file, or a built-in such as "cube" or "torus:48", as a `Mesh`.
std::shared_ptr<const void> readMesh(const std::string& text) {
    if (const std::string extension = extensionOf(text); extension == ".off" || extension == ".obj") {
        MeshDraft draft = extension == ".off" ? readOff(text) : readObj(text);
        try {
            return std::make_shared<const Mesh>(finishMesh(std::move(draft)));
        } catch (const InputError& error) {
            throw error.at(text);
        }
    }

    const std::string plain = toLower(toPlainAscii(text));
    const std::size_t colon = plain.find(':');
    const std::string name(trim(plain.substr(0, colon)));
    const std::vector<std::string> names = builtInMeshNames();
    if (std::find(names.begin(), names.end(), name) == names.end()) {
        throw InputError("mesh.unknown", {excerpt(text), nearestName(name, names), join(names, ", ")});
    }
    if (colon == std::string::npos) return sharedBuiltIn(name, 0);
    const Parameter detail = Parameter(name, Parameter::Kind::Number, "24").within(3, 512);
    return sharedBuiltIn(name, static_cast<int>(detail.parse(plain.substr(colon + 1)).numbers[0]));
}

/// The same, but no name gives null.
std::shared_ptr<const void> readOptionalMesh(const std::string& text) {
    return text.empty() ? nullptr : readMesh(text);
}

const AssetRegistration required("mesh", readMesh);
const AssetRegistration optional("optional-mesh", readOptionalMesh);

}  // namespace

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

}  // namespace pixelstep::space
