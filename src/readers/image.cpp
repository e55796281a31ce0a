#include "core/describing/asset.hpp"
#include "io/image_reading.hpp"
#include "readers/image_samples.hpp"

namespace pixelstep {
namespace {

/// A picture file or a generated sample, as a `Framebuffer`. No name gives an empty one.
std::shared_ptr<const void> readImageAsset(const std::string& text) {
    if (std::optional<Framebuffer> sample = sampleImage(text)) return std::make_shared<Framebuffer>(std::move(*sample));
    return std::make_shared<Framebuffer>(text.empty() ? Framebuffer() : readImage(text));
}

const AssetRegistration registration("image", readImageAsset);

}  // namespace
}  // namespace pixelstep
