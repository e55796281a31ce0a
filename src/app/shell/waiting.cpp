#include "app/shell/waiting.hpp"

#include "app/shell/style.hpp"
#include "app/shell/window.hpp"
#include "app/widgets/ui.hpp"
#include "export/surfaces.hpp"
#include "platform/platform.hpp"

namespace pixelstep {

using namespace std::chrono_literals;

class Waiting::Card {
public:
    Card(const Preferences& preferences, double scale, Vec2 window)
        : palette_(Palette::of(preferences.theme)),
          texts_(preferences.language),
          scale_(scale),
          size_{std::min(px(420), window.x), px(88)},
          corner_{std::floor((window.x - size_.x) / 2), std::floor((window.y - size_.y) / 2)} {}

    Framebuffer paint(const Progress& progress) {
        RasterPage page(typeface_, xyCast<std::int64_t>(size_));
        Rect area = Rect::around({0, 0}, size_);
        page.box(area.grown(1), palette_.accent, 0);
        page.box(area.grown(-px(1)), palette_.paper, 0);
        area = area.grown(-px(16));

        const double share = std::clamp<double>(progress.share, 0, 1);
        const Rect bar = cutBottom(area, px(10));
        page.box(bar, palette_.control, px(5));
        page.box({bar.xmin, bar.ymin, bar.xmin + share * bar.size().x, bar.ymax}, palette_.accent, px(5));

        Rect row = cutTop(area, px(32));
        const double height = px(18);
        const double top = row.center().y - height / 2;
        button_ = {};
        if (progress.cancellers > 0) {
            const std::string& label = texts_["waiting.cancel"];
            const Rect button = cutRight(row, page.textWidth(label, height) + px(24));
            page.box(button, palette_.control, px(6));
            page.text({button.xmin + px(12), top}, label, palette_.text, height);
            button_ = Rect::around(corner_ + button.low(), corner_ + button.high());
        }
        const char* key = progress.isReading ? "waiting.reading" : "waiting.running";
        page.text({row.xmin, top}, texts_(key, {std::to_string(floorToInt(100 * share))}), palette_.text, height);
        return page.picture();
    }

    Vec2 corner() const { return corner_; }
    const Rect& button() const { return button_; }

private:
    double px(double length) const { return std::round(length * scale_); }

    const Palette& palette_;
    Texts texts_;
    Typeface typeface_;
    double scale_;
    Vec2 size_;
    Vec2 corner_;
    Rect button_;
};

Waiting::Waiting(std::function<Window*()> window, const Preferences& preferences, bool isPresenting)
    : window_(std::move(window)), preferences_(preferences), isPresenting_(isPresenting), due_(Clock::now() + 300ms) {
    progress_.attend = [this] { attend(); };
}

Waiting::~Waiting() = default;

void Waiting::attend() {
    const Clock::time_point start = Clock::now();
    Window* window = start < due_ ? nullptr : window_();
    if (window == nullptr) return;
    if (!card_) {
        window->waitForEvents(0);
        earlierEvents_ = window->queuedEvents();
        const double scale = scaleFor(window->size(), window->monitorScale(), preferences_.zoom, isPresenting_);
        card_ = std::make_unique<Card>(preferences_, scale, window->size());
    }
    window->presentUnder(card_->paint(progress_), card_->corner(), Palette::of(preferences_.theme).paper);
    platform::letPageRun();
    window->waitForEvents(0);
    if (progress_.cancellers > 0 && window->takeCancel(card_->button(), earlierEvents_)) progress_.isCancelled = true;

    due_ = Clock::now() + 100ms;
    progress_.secondsAttending += std::chrono::duration<double>(Clock::now() - start).count();
}

}  // namespace pixelstep
