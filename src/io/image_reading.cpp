#include "io/image_reading.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "io/file_kind.hpp"
#include "io/files.hpp"
#include "io/image/decoders.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {
namespace {

/// A PNM file that was typed in an editor may be in UTF-16, or start with a byte-order mark.
bool isEncodedText(std::string_view bytes) {
    return bytes.size() > 1 && (bytes[0] != 'P' || bytes[1] == '\0');
}

}  // namespace

void checkImageSize(std::int64_t width, std::int64_t height, const std::string& path) {
    if (std::max(width, height) > limits::imageSide) limits::refuse("image-side", limits::imageSide);
    if (std::min(width, height) < 1) throw InputError("image.damaged", {path});
}

void showIfInvisible(Framebuffer& image) {
    for (std::int64_t y = 0; y < image.height(); ++y) {
        const std::span<const Color> row = image.row(y);
        if (std::any_of(row.begin(), row.end(), [](Color color) { return color.alpha() > 0; })) return;
    }
    for (std::int64_t y = 0; y < image.height(); ++y) {
        for (std::int64_t x = 0; x < image.width(); ++x) image.plot(x, y, image.at(x, y).withAlpha(255));
    }
}

Framebuffer decodeImage(std::string_view bytes, const std::string& path) {
    using Format = FileKind::Format;
    // The name counts only for a TGA file, which has no signature, and for naming what is not a picture.
    const FileKind kind = kindOf(bytes, path);
    kind.refuseIfForeign(path);
    if (kind.isMesh()) throw InputError("image.is-mesh", {path, kind.name});
    if (kind.format == Format::Tga) return decodeTga(bytes, path);
    switch (kindOf(bytes, "").format) {
        case Format::Png: return decodePng(bytes, path);
        case Format::Jpeg: return decodeJpeg(bytes, path);
        case Format::Gif: return decodeGif(bytes, path);
        case Format::Bmp: return decodeBmp(bytes, path);
        case Format::Pnm:
            return isEncodedText(bytes) ? decodePnm(textOfFile(std::string(bytes), path), path)
                                        : decodePnm(bytes, path);
        default: break;
    }
    // Its header is cut short, or spelt too loosely to be told from other text.
    if (bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6') return decodePnm(bytes, path);
    throw InputError("image.unknown", {path});
}

Framebuffer readImage(const std::string& path) {
    return decodeImage(readFile(path), path);
}

}  // namespace pixelstep
