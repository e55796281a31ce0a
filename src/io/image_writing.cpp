#include "io/image_writing.hpp"

#include <stb_image_write.h>

#include "core/base/error.hpp"
#include "io/files.hpp"

namespace pixelstep {
namespace {

std::vector<std::uint8_t> rgbTopRowFirst(const Framebuffer& image) {
    std::vector<std::uint8_t> bytes;
    bytes.reserve(3 * image.width() * image.height());
    const PixelBox area = image.area();
    for (std::int64_t y = area.ymax; y >= area.ymin; --y) {
        for (std::int64_t x = area.xmin; x <= area.xmax; ++x) {
            Color color = image.at(x, y);
            if (color.alpha() < 255) color = color.alpha() == 0 ? white : blend(color, white);
            for (const unsigned part : {color.red(), color.green(), color.blue()}) bytes.push_back(part);
        }
    }
    return bytes;
}

void append(void* encoded, void* bytes, int size) {
    static_cast<std::string*>(encoded)->append(static_cast<const char*>(bytes), size);
}

}  // namespace

void checkImageName(const std::string& path) {
    const std::string extension = extensionOf(path);
    if (extension != ".png" && extension != ".bmp") throw InputError("file.extension", {path, ".png, .bmp"});
}

void writeImage(const std::string& path, const Framebuffer& image) {
    checkImageName(path);
    const auto width = static_cast<int>(image.width());
    const auto height = static_cast<int>(image.height());
    const std::vector<std::uint8_t> rgb = rgbTopRowFirst(image);
    std::string encoded;
    const int done = extensionOf(path) == ".png"
                         ? stbi_write_png_to_func(append, &encoded, width, height, 3, rgb.data(), 3 * width)
                         : stbi_write_bmp_to_func(append, &encoded, width, height, 3, rgb.data());
    if (done == 0) throw std::bad_alloc();
    writeFile(path, encoded);
}

}  // namespace pixelstep
