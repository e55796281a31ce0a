#include "study/code/models.hpp"

#include "text/embedded.hpp"

namespace pixelstep {

std::vector<OwnCode> modelsOf(const Algorithm& algorithm) {
    std::vector<OwnCode> models;
    for (const char* extension : {".cpp", ".py"}) {
        const std::string path = "code/models/" + algorithm.id + extension;
        for (const EmbeddedFile& file : embeddedAssets()) {
            if (file.name == path) models.push_back({algorithm.id + extension, std::string(file.bytes)});
        }
    }
    return models;
}

}  // namespace pixelstep
