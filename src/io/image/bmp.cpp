#include <array>
#include <bit>

#include "core/base/error.hpp"
#include "core/showing/rendering.hpp"
#include "io/byte_order.hpp"
#include "io/image/decoders.hpp"

namespace pixelstep {
namespace {

/// The bits of a pixel that hold one of red, green, blue and alpha.
struct Channel {
    std::uint32_t mask = 0;

    unsigned levelIn(std::uint32_t pixel, unsigned ifAbsent) const {
        if (mask == 0) return ifAbsent;
        const int shift = std::countr_zero(mask);
        const std::uint64_t full = mask >> shift;
        const std::uint64_t level = (pixel & mask) >> shift;
        return static_cast<unsigned>(full == 255 ? level : (255 * level + full / 2) / full);
    }
};

/// Windows and OS/2 bitmaps. stb_image lacks their run-length coding, and misplaces the pixels after a spare palette.
class BmpReader {
public:
    BmpReader(std::string_view bytes, const std::string& path) : bytes_(bytes), path_(path) {}

    Framebuffer read() {
        readHeader();
        if (depth_ <= 8) readPalette();
        if (depth_ > 8) readChannels();
        const bool hasRuns = coding_ == Runs8 || coding_ == Runs4;
        // The last row's padding is often left off.
        if (!hasRuns && pixelsAt_ + rowSize() * (height_ - 1) + (width_ * depth_ + 7) / 8 > bytes_.size())
            throw damaged();

        image_ = Framebuffer(width_, height_);
        hasRuns ? readRuns() : readRows();
        if (depth_ > 8) showIfInvisible(image_);
        return std::move(image_);
    }

private:
    enum Coding : std::uint8_t { Plain = 0, Runs8 = 1, Runs4 = 2, Masks = 3, MasksWithAlpha = 6 };
    static constexpr unsigned headerAt = 14;
    static constexpr unsigned oldestHeaderSize = 12;

    InputError damaged() const { return InputError("image.damaged", {path_}); }
    std::uint64_t rowSize() const { return (width_ * depth_ + 31) / 32 * 4; }

    /// A field of the header, whose later ones may be missing.
    std::uint32_t field(unsigned at, unsigned size) const {
        return at + size <= headerSize_ ? littleEndianAt(bytes_, headerAt + at, size) : 0;
    }

    void readHeader() {
        pixelsAt_ = littleEndianAt(bytes_, 10, 4);
        headerSize_ = littleEndianAt(bytes_, headerAt, 4);
        if (pixelsAt_ < headerAt + headerSize_ || pixelsAt_ > bytes_.size()) throw damaged();
        const bool isOldest = headerSize_ == oldestHeaderSize;
        width_ = static_cast<std::int32_t>(field(4, isOldest ? 2 : 4));
        const std::int64_t height = static_cast<std::int32_t>(isOldest ? field(6, 2) : field(8, 4));
        isTopRowFirst_ = height < 0;
        height_ = std::abs(height);
        depth_ = field(isOldest ? 10 : 14, 2);
        coding_ = field(16, 4);
        checkImageSize(width_, height_, path_);

        const bool isKnown = coding_ == Plain || (coding_ == Runs8 && depth_ == 8) ||
                             (coding_ == Runs4 && depth_ == 4) ||
                             ((coding_ == Masks || coding_ == MasksWithAlpha) && depth_ >= 16);
        if (!isKnown || depth_ == 64) throw InputError("image.rare", {path_, "BMP"});
        if (depth_ != 24 && (std::popcount(depth_) != 1 || depth_ > 32)) throw damaged();
    }

    void readPalette() {
        const unsigned entrySize = headerSize_ == oldestHeaderSize ? 3 : 4;
        palette_.fill(black);
        std::uint64_t at = headerAt + headerSize_;
        for (unsigned i = 0; i < palette_.size() && at + entrySize <= pixelsAt_; ++i, at += entrySize)
            palette_[i] = Color::hex(littleEndianAt(bytes_, at, 3));
    }

    void readChannels() {
        constexpr unsigned masksAt = headerAt + 40;
        channels_ = {{{0xff0000}, {0xff00}, {0xff}, {depth_ == 32 ? 0xff000000 : 0}}};
        if (depth_ == 16) channels_ = {{{0x7c00}, {0x3e0}, {0x1f}, {0}}};
        if (coding_ == Plain) return;
        for (unsigned i = 0; i < 4; ++i) channels_[i].mask = littleEndianAt(bytes_, masksAt + 4 * i, 4);
        if (coding_ == Masks && headerSize_ < 56) channels_[3].mask = 0;
    }

    /// Pixel `index` of those that are packed from the byte `first` on.
    Color colorAt(std::uint64_t first, std::uint64_t index) const {
        const std::uint64_t bit = index * depth_;
        if (depth_ <= 8)
            return palette_[byteAt(bytes_, first + bit / 8) >> (8 - depth_ - bit % 8) & ((1U << depth_) - 1)];
        const std::uint32_t pixel = littleEndianAt(bytes_, first + bit / 8, depth_ / 8);
        return Color::rgba(channels_[0].levelIn(pixel, 0), channels_[1].levelIn(pixel, 0),
                           channels_[2].levelIn(pixel, 0), channels_[3].levelIn(pixel, 255));
    }

    void plot(Point stored, Color color) {
        image_.plot(stored.x, isTopRowFirst_ ? height_ - 1 - stored.y : stored.y, color);
    }

    void readRows() {
        for (std::int64_t y = 0; y < height_; ++y) {
            reportProgress(y, height_);
            const std::uint64_t row = pixelsAt_ + y * rowSize();
            for (std::int64_t x = 0; x < width_; ++x) plot({x, y}, colorAt(row, x));
        }
    }

    /// Pairs of a count and a byte to repeat; after a count of 0, a command. Pixels that are skipped stay transparent.
    void readRuns() {
        enum Command : std::uint8_t { EndRow, EndPicture, Skip };
        Point pen;
        for (std::uint64_t at = pixelsAt_; pen.y < height_ - 1 || (pen.y < height_ && pen.x < width_);) {
            if (at + 2 > bytes_.size()) throw damaged();
            const unsigned count = byteAt(bytes_, at);
            const unsigned command = byteAt(bytes_, at + 1);
            at += 2;
            if (count > 0) {
                for (unsigned i = 0; i < count && pen.x < width_; ++i, ++pen.x)
                    plot(pen, colorAt(at - 1, i % (8 / depth_)));
            } else if (command == EndPicture) {
                return;
            } else if (command == EndRow) {
                pen = {0, pen.y + 1};
                reportProgress(pen.y, height_);
            } else if (command == Skip) {
                pen = pen + Point{byteAt(bytes_, at), byteAt(bytes_, at + 1)};
                at += 2;
            } else {
                // That many pixels follow as they are, padded to an even count of bytes.
                if (at + (command * depth_ + 7) / 8 > bytes_.size()) throw damaged();
                for (unsigned i = 0; i < command; ++i, ++pen.x) plot(pen, colorAt(at, i));
                at += (command * depth_ + 15) / 16 * 2;
            }
        }
    }

    std::string_view bytes_;
    const std::string& path_;
    std::uint64_t headerSize_ = 0;
    std::uint64_t pixelsAt_ = 0;
    std::int64_t width_ = 0;
    std::int64_t height_ = 0;
    bool isTopRowFirst_ = false;
    unsigned depth_ = 0;  ///< Bits a pixel.
    std::uint32_t coding_ = Plain;
    std::array<Color, 256> palette_{};
    std::array<Channel, 4> channels_{};
    Framebuffer image_;
};

}  // namespace

Framebuffer decodeBmp(std::string_view bytes, const std::string& path) {
    return BmpReader(bytes, path).read();
}

}  // namespace pixelstep
