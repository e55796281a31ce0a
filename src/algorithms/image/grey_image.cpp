#include "algorithms/image/grey_image.hpp"

#include "core/tracing/counted.hpp"

namespace pixelstep::image {
namespace {

double lumaOf(Color color) {
    const double luma = 0.299 * color.red() + 0.587 * color.green() + 0.114 * color.blue();
    return 255 - (255 - luma) * color.alpha() / 255;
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
            double sum = 0;
            for (std::int64_t row = low.y; row < end.y; ++row) {
                for (std::int64_t column = low.x; column < end.x; ++column) sum += lumaOf(picture.at(column, row));
            }
            levels_.push_back(roundToInt(sum / static_cast<double>((end.x - low.x) * (end.y - low.y))));
        }
    }
}

}  // namespace pixelstep::image
