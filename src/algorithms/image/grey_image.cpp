#include "algorithms/image/grey_image.hpp"

#include <algorithm>

namespace pixelstep::image {
namespace {

/// Luma is counted in these parts of a grey level, in which it is whole, so that an exact half rounds up.
constexpr std::int64_t partsOfLevel = 255'000;

std::int64_t lumaOf(Color color) {
    const std::int64_t thousandths = 299 * color.red() + 587 * color.green() + 114 * color.blue();
    return 255 * partsOfLevel - (255'000 - thousandths) * color.alpha();
}

}  // namespace

GreyImage::GreyImage(const Framebuffer& picture, std::int64_t longestSide) {
    const Point full{picture.width(), picture.height()};
    const std::int64_t longest = std::max({full.x, full.y, longestSide});
    size_ = {std::max<std::int64_t>(1, full.x * longestSide / longest),
             std::max<std::int64_t>(1, full.y * longestSide / longest)};
    for (std::int64_t y = 0; y < size_.y; ++y) {
        for (std::int64_t x = 0; x < size_.x; ++x) {
            const Point low{x * full.x / size_.x, y * full.y / size_.y};
            const Point end{(x + 1) * full.x / size_.x, (y + 1) * full.y / size_.y};
            std::int64_t sum = 0;
            for (std::int64_t row = low.y; row < end.y; ++row) {
                for (std::int64_t column = low.x; column < end.x; ++column) sum += lumaOf(picture.at(column, row));
            }
            const std::int64_t divisor = partsOfLevel * (end.x - low.x) * (end.y - low.y);
            levels_.push_back((sum + divisor / 2) / divisor);
        }
    }
}

}  // namespace pixelstep::image
