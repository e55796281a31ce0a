#include "core/asset.hpp"

#include <map>

namespace pixelstep {
namespace {

std::map<std::string, AssetReader>& readers() {
    static std::map<std::string, AssetReader> byKind;
    return byKind;
}

}  // namespace

AssetRegistration::AssetRegistration(const char* kind, AssetReader reader) {
    readers()[kind] = reader;
}

std::shared_ptr<const void> readAsset(const std::string& kind, const std::string& text) {
    return readers().at(kind)(text);
}

}  // namespace pixelstep
