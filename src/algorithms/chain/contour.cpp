#include "algorithms/chain/contour.hpp"

namespace pixelstep::chain {

bool isLikelyBackground(const Framebuffer& picture, ObjectRule object) {
    const PixelBox area = picture.area();
    const auto isAllObject = [&](const PixelBox& part) {
        for (std::int64_t y = part.ymin; y <= part.ymax; ++y) {
            for (std::int64_t x = part.xmin; x <= part.xmax; ++x) {
                if (!object.holds(picture.at(x, y))) return false;
            }
        }
        return true;
    };
    const auto [left, bottom, right, top] = area;
    return isAllObject({left, top, right, top}) && isAllObject({left, bottom, right, bottom}) &&
           isAllObject({left, bottom, left, top}) && isAllObject({right, bottom, right, top}) && !isAllObject(area);
}

}  // namespace pixelstep::chain
