#include "export/animation.hpp"

#include <gif_lib.h>

#include <unordered_map>

namespace pixelstep {
namespace {

/// The numbers from 0 to `last`, or if they are too many for frames, an even sample with both ends.
std::vector<std::size_t> sampled(std::size_t last) {
    constexpr std::size_t mostFrames = 120;
    const std::size_t gaps = std::min(last, mostFrames - 1);
    std::vector<std::size_t> numbers{0};
    for (std::size_t i = 1; i <= gaps; ++i) numbers.push_back(i * last / gaps);
    return numbers;
}

/// The box, with y up, in which two pictures differ; all of the second if the first is empty.
PixelBox changedArea(const Framebuffer& before, const Framebuffer& after) {
    PixelBox box;
    for (std::int64_t y = 0; y < after.height(); ++y) {
        for (std::int64_t x = 0; x < after.width(); ++x) {
            if (before.at(x, y) != after.at(x, y)) box.include(Point{x, y});
        }
    }
    return box.empty() ? PixelBox{0, 0, 0, 0} : box;
}

int distance(Color a, Color b) {
    const auto square = [](unsigned p, unsigned q) { return static_cast<int>((p - q) * (p - q)); };
    return square(a.red(), b.red()) + square(a.green(), b.green()) + square(a.blue(), b.blue());
}

/// Up to 256 colours for a part of a picture, and each colour's index. The commonest are kept exactly, so that flat
/// areas do not flicker; of the rest, those far from any already chosen.
struct Colors {
    std::vector<Color> chosen;
    std::unordered_map<std::uint32_t, int> indices;

    Colors(const Framebuffer& picture, const PixelBox& area) {
        for (std::int64_t y = area.ymin; y <= area.ymax; ++y) {
            for (std::int64_t x = area.xmin; x <= area.xmax; ++x) ++indices[picture.at(x, y).bits];
        }
        std::vector<std::pair<int, std::uint32_t>> byCount;
        for (const auto& [bits, count] : indices) byCount.emplace_back(-count, bits);
        std::sort(byCount.begin(), byCount.end());

        for (const int apart : {900, 200, 40}) {
            for (std::size_t i = 0; i < byCount.size() && chosen.size() < 256; ++i) {
                const Color color{byCount[i].second};
                const int gap = chosen.empty() ? INT32_MAX : distance(color, chosen[nearest(color)]);
                if (gap > (i < 24 ? 0 : apart)) chosen.push_back(color);
            }
        }
        for (auto& [bits, index] : indices) index = nearest(Color{bits});
    }

    int nearest(Color color) const {
        const auto closer = [&](Color a, Color b) { return distance(a, color) < distance(b, color); };
        return static_cast<int>(std::min_element(chosen.begin(), chosen.end(), closer) - chosen.begin());
    }
};

}  // namespace

class GifExport::Encoder {
public:
    std::string bytes;

    explicit Encoder(Point size) : file_(EGifOpen(this, append, nullptr)) {
        require(file_ != nullptr ? GIF_OK : GIF_ERROR);
        EGifSetGifVersion(file_, true);
        require(EGifPutScreenDesc(file_, static_cast<int>(size.x), static_cast<int>(size.y), 8, 0, nullptr));
        const std::array<GifByteType, 3> forEver{1, 0, 0};
        EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE);
        EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0");
        EGifPutExtensionBlock(file_, forEver.size(), forEver.data());
        EGifPutExtensionTrailer(file_);
    }
    ~Encoder() { close(); }
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;

    /// Stores only the part that differs from the frame before.
    void add(const Framebuffer& picture, int centiseconds) {
        const PixelBox area = changedArea(last_, picture);
        const Colors colors(picture, area);
        std::array<GifColorType, 256> table{};
        for (std::size_t i = 0; i < colors.chosen.size(); ++i) {
            const Color color = colors.chosen[i];
            table[i] = {static_cast<GifByteType>(color.red()), static_cast<GifByteType>(color.green()),
                        static_cast<GifByteType>(color.blue())};
        }
        const ColorMapObject map{256, 8, false, table.data()};
        const GraphicsControlBlock timing{DISPOSE_DO_NOT, false, centiseconds, NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&timing, extension.data());
        require(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

        const Xy<int> corner = xyCast<int>(Point{area.xmin, picture.height() - 1 - area.ymax});
        const Xy<int> size = xyCast<int>(area.size() + Point{1, 1});
        require(EGifPutImageDesc(file_, corner.x, corner.y, size.x, size.y, false, &map));
        std::vector<GifPixelType> row(size.x);
        for (std::int64_t y = area.ymax; y >= area.ymin; --y) {
            for (int i = 0; i < size.x; ++i) row[i] = colors.indices.at(picture.at(area.xmin + i, y).bits);
            require(EGifPutLine(file_, row.data(), size.x));
        }
        last_ = picture;
    }

    void close() {
        if (file_ != nullptr) EGifCloseFile(file_, nullptr);
        file_ = nullptr;
    }

private:
    static int append(GifFileType* file, const GifByteType* data, int size) {
        static_cast<Encoder*>(file->UserData)->bytes.append(data, data + size);
        return size;
    }
    /// Writing to memory fails only for want of it.
    static void require(int status) {
        if (status != GIF_OK) throw std::bad_alloc();
    }

    GifFileType* file_;
    Framebuffer last_;
};

GifExport::GifExport(Session session, const SlideStyle& style) : GifExport(style.size) {
    const Trace& trace = session.trace();
    for (const std::size_t stop : sampled(trace.stopsThrough(trace.lastStep(), session.stepSize()) + 1))
        places_.push_back(trace.stop(stop, session.stepSize()));
    places_.erase(std::unique(places_.begin(), places_.end()), places_.end());
    paintAt_ = [session = std::move(session), style](Page& page, std::size_t step) mutable {
        session.seek(step);
        paintSlide(page, session, style);
    };
}

GifExport::GifExport(Comparison comparison, const SlideStyle& style) : GifExport(style.size) {
    // Most runs have a closing step after their last stop.
    comparison.moveTo(comparison.length());
    places_ = sampled(comparison.length() + (comparison.atEnd() ? 0 : 1));
    paintAt_ = [comparison = std::move(comparison), style](Page& page, std::size_t position) mutable {
        comparison.moveTo(position);
        paintSlide(page, comparison, style);
    };
}

GifExport::GifExport(Point size) : size_(size), encoder_(std::make_unique<Encoder>(size)) {}

GifExport::~GifExport() = default;

void GifExport::addFrame() {
    RasterPage page(typeface_, size_);
    paintAt_(page, places_[framesDone_++]);
    // A short run goes slowly enough to read; a long one takes about twenty seconds in all.
    const int pace = std::clamp(2000 / static_cast<int>(places_.size()), 15, 150);
    encoder_->add(page.picture(), isDone() ? 300 : pace);
    if (isDone()) encoder_->close();
}

const std::string& GifExport::bytes() const {
    return encoder_->bytes;
}

}  // namespace pixelstep
