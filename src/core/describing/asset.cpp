#include "core/describing/asset.hpp"

#include <map>

#include "core/base/progress.hpp"

namespace pixelstep {
namespace {

std::map<std::string, AssetReader>& readers() {
    static std::map<std::string, AssetReader> byKind;
    return byKind;
}

/// Tells whoever waits what the progress is of.
struct Reading {
    Reading() { tell(true); }
    ~Reading() { tell(false); }
    Reading(const Reading&) = delete;
    Reading& operator=(const Reading&) = delete;

    static void tell(bool isReading) {
        if (watchedProgress != nullptr) watchedProgress->isReading = isReading;
    }
};

}  // namespace

AssetRegistration::AssetRegistration(const char* kind, AssetReader reader) {
    readers()[kind] = reader;
}

std::shared_ptr<const void> readAsset(const std::string& kind, const std::string& text) {
    const Reading reading;
    return readers().at(kind)(text);
}

}  // namespace pixelstep
