#include "core/asset.hpp"
#include "io/image_reading.hpp"

namespace pixelstep {
namespace {

/// A picture file, as a `Framebuffer`. No name gives an empty one.
std::shared_ptr<const void> readImageAsset(const std::string& text) {
    return std::make_shared<Framebuffer>(text.empty() ? Framebuffer() : readImage(text));
}

const AssetRegistration registration("image", readImageAsset);

}  // namespace
}  // namespace pixelstep
