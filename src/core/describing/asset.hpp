#pragma once

#include <memory>
#include <string>

namespace pixelstep {

/// Makes the value of an asset parameter (a mesh, an image, a formula) from its text, which may name a file or
/// something built in. Throws an `InputError` if it cannot.
using AssetReader = std::shared_ptr<const void> (*)(const std::string& text);

/// Readers live in src/readers, since they may need files and libraries that an algorithm must not know of.
/// Each defines one of these.
struct AssetRegistration {
    AssetRegistration(const char* kind, AssetReader reader);
};

std::shared_ptr<const void> readAsset(const std::string& kind, const std::string& text);

}  // namespace pixelstep
