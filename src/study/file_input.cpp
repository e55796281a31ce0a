#include "study/file_input.hpp"

#include "core/opens_files.hpp"
#include "core/registry.hpp"
#include "io/files.hpp"

namespace pixelstep {

std::optional<Input> inputForFile(const std::string& path, const std::vector<std::string>& assignments) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        const auto* opens = algorithm->features.find<OpensFiles>();
        if (opens == nullptr || std::count(opens->extensions.begin(), opens->extensions.end(), extensionOf(path)) == 0)
            continue;
        std::vector<std::string> all = opens->assignments;
        all.push_back(opens->parameter + "=" + path);
        all.insert(all.end(), assignments.begin(), assignments.end());
        return Input(*algorithm, all);
    }
    return std::nullopt;
}

}  // namespace pixelstep
