#include "code/stage/sheet.hpp"

#include <string>
#include <utility>

#include "code/problem.hpp"

namespace pixelstep::code {
namespace {

constexpr std::int64_t denseSide = 2048;
constexpr std::size_t mostTiles = 1'000'000;
/// Without a log a pixel costs far less, and thick points write many for each one that the program sees.
constexpr std::int64_t unloggedPixelsPerCharge = 16;
constexpr PixelBox plane = PixelBox{0, 0, 0, 0}.grown(pixelstep::limits::coordinate);

/// Of a very large window, the part nearest the origin, where most is drawn.
PixelBox densePartOf(PixelBox window) {
    const auto cut = [](std::int64_t& low, std::int64_t& high) {
        if (high - low < denseSide) return;
        low = std::clamp(-denseSide / 2, low, high - denseSide + 1);
        high = low + denseSide - 1;
    };
    cut(window.xmin, window.xmax);
    cut(window.ymin, window.ymax);
    return window;
}

std::uint64_t tileOf(Point p) {
    return std::uint64_t{static_cast<std::uint32_t>(p.x >> 2)} << 32U | static_cast<std::uint32_t>(p.y >> 2);
}

std::size_t placeInTile(Point p) {
    return 4 * (p.y & 3) + (p.x & 3);
}

PixelRun runOf(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color) {
    return {static_cast<std::int32_t>(xBegin), static_cast<std::int32_t>(y), static_cast<std::int32_t>(xEnd - xBegin),
            color};
}

}  // namespace

Sheet::Sheet(PixelBox window, PixelLog* log) : log_(log), window_(window), dense_(densePartOf(window)) {}

void Sheet::moveWindow(PixelBox window) {
    window = PixelBox::around(plane.clamp(window.low()), plane.clamp(window.high()));
    if (window == window_) return;
    charge(static_cast<std::int64_t>(outside_.size() + colors_.size() / 64));
    std::deque<PixelRun> drawn = std::exchange(outside_, {});
    for (const PixelRun& run : std::exchange(inked_, {})) {
        charge(run.length);
        for (std::int64_t x = run.x; x < run.x + run.length; ++x)
            drawn.push_back(runOf(run.y, x, x + 1, at({x, run.y})));
    }
    window_ = window;
    dense_ = densePartOf(window);
    colors_.clear();
    tiles_.clear();
    tiled_ = 0;
    for (const PixelRun& run : drawn) store(run);
}

void Sheet::charge(std::int64_t pixels) {
    charged_ += pixels;
    if (charged_ > limits::pixelsWritten * (log_ == nullptr ? unloggedPixelsPerCharge : 1)) {
        fail("limit.pixels", {std::to_string(limits::pixelsWritten)});
    }
}

// Most of what a student's program does comes through here, so the usual case is kept short.
void Sheet::plot(std::int64_t x, std::int64_t y, Color color) {
    if (colors_.empty() || log_ == nullptr || !dense_.contains(Point{x, y})) return span(y, x, x + 1, color);
    charge(1);
    log_->plot(x, y, color);
    if (std::exchange(colors_[index({x, y})], color) == transparent) inked_.push_back(runOf(y, x, x + 1, {}));
}

void Sheet::span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Color color) {
    const PixelBox kept = (log_ == nullptr ? dense_ : plane).intersection({xBegin, y, xEnd - 1, y});
    if (kept.empty()) return charge(1);
    charge(kept.size().x + 1);
    if (log_ != nullptr) log_->span(y, kept.xmin, kept.xmax + 1, color);
    store(runOf(y, kept.xmin, kept.xmax + 1, color));
}

void Sheet::store(const PixelRun& run) {
    const PixelBox whole{run.x, run.y, run.x + run.length - 1, run.y};
    const PixelBox inside = whole.intersection(dense_);
    if (inside != whole && log_ != nullptr) outside_.push_back(run);
    if (inside.empty()) return;

    if (colors_.empty()) colors_.resize(index(dense_.high()) + 1);
    Color* const first = &colors_[index(inside.low())];
    Color* const end = first + inside.size().x + 1;
    if (std::find(first, end, transparent) != end) inked_.push_back(runOf(run.y, inside.xmin, inside.xmax + 1, {}));
    std::fill(first, end, run.color);
}

void Sheet::erase() {
    const auto report = [&](const PixelRun& run) {
        if (log_ != nullptr) log_->span(run.y, run.x, run.x + run.length, transparent);
    };
    for (const PixelRun& run : inked_) {
        std::fill_n(&colors_[index({run.x, run.y})], run.length, transparent);
        report(run);
    }
    for (const PixelRun& run : outside_) report(run);
    charge(static_cast<std::int64_t>(inked_.size() + outside_.size()));
    inked_.clear();
    outside_.clear();
    if (!tiles_.empty()) tiles_ = {};
    tiled_ = 0;
}

Color Sheet::atOutside(Point pixel) const {
    for (; tiled_ < outside_.size(); ++tiled_) {
        const PixelRun& run = outside_[tiled_];
        for (Point p{run.x, run.y}; p.x < run.x + run.length; ++p.x) tiles_[tileOf(p)][placeInTile(p)] = run.color;
        if (tiles_.size() > mostTiles) fail("limit.memory", {std::to_string(limits::memoryMegabytes)});
    }
    if (!plane.contains(pixel)) return transparent;
    const auto tile = tiles_.find(tileOf(pixel));
    return tile == tiles_.end() ? transparent : tile->second[placeInTile(pixel)];
}

}  // namespace pixelstep::code
