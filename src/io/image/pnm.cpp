#include "core/base/error.hpp"
#include "core/showing/rendering.hpp"
#include "io/image/decoders.hpp"

namespace pixelstep {
namespace {

/// PBM, PGM and PPM, as text (P1 to P3) or binary (P4 to P6). stb_image reads only P5 and P6, ignores their
/// largest value, and does not notice a file that is cut short.
class PnmReader {
public:
    PnmReader(std::string_view bytes, const std::string& path)
        : rest_(bytes.substr(2)), kind_(bytes[1] - '0'), path_(path) {}

    Framebuffer read() {
        const std::int64_t width = number();
        const std::int64_t height = number();
        checkImageSize(width, height, path_);
        largest_ = isBitmap() ? 1 : number();
        if (largest_ < 1 || largest_ > 65535) throw damaged();
        if (kind_ > 3) byte();

        Framebuffer image(width, height);
        for (std::int64_t y = height - 1; y >= 0; --y) {
            reportProgress(height - 1 - y, height);
            for (std::int64_t x = 0; x < width; ++x) {
                const unsigned red = level(x);
                const unsigned green = kind_ % 3 == 0 ? level(x) : red;
                const unsigned blue = kind_ % 3 == 0 ? level(x) : red;
                image.plot(x, y, Color::rgba(red, green, blue));
            }
        }
        return image;
    }

private:
    bool isBitmap() const { return kind_ % 3 == 1; }
    bool atDigit() const { return !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9'; }
    InputError damaged() const { return InputError("image.damaged", {path_}); }

    unsigned byte() {
        if (rest_.empty()) throw damaged();
        const auto first = static_cast<unsigned char>(rest_[0]);
        rest_.remove_prefix(1);
        return first;
    }

    std::int64_t number(int mostDigits = 12) {
        for (bool inComment = false; inComment || !atDigit();) {
            const unsigned skipped = byte();
            inComment = skipped == '#' || (inComment && skipped != '\n' && skipped != '\r');
            if (!inComment && skipped > ' ') throw damaged();
        }
        std::int64_t value = 0;
        for (; mostDigits > 0 && atDigit(); --mostDigits) value = 10 * value + (byte() - '0');
        return value;
    }

    /// The next sample, from 0 to 255. In a bitmap, 1 is black.
    unsigned level(std::int64_t x) {
        if (kind_ == 1) return number(1) == 0 ? 255 : 0;
        if (kind_ == 4) {
            bits_ = x % 8 == 0 ? byte() : bits_ << 1U;
            return (bits_ & 128U) == 0 ? 255 : 0;
        }
        std::int64_t sample = kind_ > 3 ? byte() : number();
        if (kind_ > 3 && largest_ > 255) sample = 256 * sample + byte();
        return (255 * std::min(sample, largest_) + largest_ / 2) / largest_;
    }

    std::string_view rest_;
    int kind_;
    const std::string& path_;
    std::int64_t largest_ = 1;
    unsigned bits_ = 0;
};

}  // namespace

Framebuffer decodePnm(std::string_view bytes, const std::string& path) {
    if (bytes.size() < 3 || bytes[0] != 'P' || bytes[1] < '1' || bytes[1] > '6')
        throw InputError("image.damaged", {path});
    return PnmReader(bytes, path).read();
}

}  // namespace pixelstep
