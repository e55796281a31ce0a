#include "study/file_input.hpp"

#include "core/describing/registry.hpp"
#include "core/showing/opens_files.hpp"
#include "io/file_kind.hpp"

namespace pixelstep {

std::optional<Input> inputForFile(const std::string& path, const std::vector<std::string>& assignments) {
    const FileKind kind = kindOfFile(path);
    if (!kind.isPicture() && !kind.isMesh()) return std::nullopt;
    const std::string assetKind = kind.isMesh() ? "mesh" : "image";
    // A bare name such as "cube" would be taken for the built-in one.
    const std::string word = path.find_first_of("./\\") == std::string::npos ? "./" + path : path;
    for (const Algorithm* algorithm : allAlgorithms()) {
        const auto* opens = algorithm->features.find<OpensFiles>();
        if (opens == nullptr || algorithm->parameter(opens->parameter)->assetKind != assetKind) continue;
        std::vector<std::string> all = opens->assignments;
        all.push_back(opens->parameter + "=" + word);
        all.insert(all.end(), assignments.begin(), assignments.end());
        return Input(*algorithm, all);
    }
    return std::nullopt;
}

}  // namespace pixelstep
