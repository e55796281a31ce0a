#include "app/modes/gallery_mode.hpp"

#include <chrono>
#include <utility>

#include "app/widgets/controls.hpp"
#include "core/describing/registry.hpp"
#include "study/search.hpp"

namespace pixelstep {
namespace {

Rect moved(const Rect& area, Vec2 offset) {
    return Rect::around(area.low() + offset, area.high() + offset);
}

}  // namespace

GalleryMode::GalleryMode(std::function<void(const Algorithm&)> open)
    : open_(std::move(open)), matches_(allAlgorithms()) {}

bool GalleryMode::isAnimating() const {
    return std::any_of(matches_.begin(), matches_.end(),
                       [&](const Algorithm* algorithm) { return !pictures_.contains(algorithm); });
}

void GalleryMode::draw(Ui& ui, Rect area, double /*secondsPassed*/) {
    ui.box(area, ui.palette().side, 0);
    const double margin = CardLayout::marginFor(ui, area.size().x);
    const bool isEntered = drawSearch(ui, inset(cutTop(area, ui.px(54)), margin, ui.px(11)));
    if (matches_.empty()) {
        ui.writeParagraph(inset(area, margin, ui.px(8)), ui.texts["gallery.no-match"], Font::Body, ui.palette().muted);
        return;
    }
    const Algorithm* picked = drawCards(ui, area);
    if (isEntered && chosen_) picked = matches_[*chosen_];
    if (picked != nullptr) attempt(ui, [&] { open_(*picked); });
}

bool GalleryMode::drawSearch(Ui& ui, Rect area) {
    const FieldOptions options{.hint = ui.texts["gallery.search"], .takesFocus = std::exchange(wantsFocus_, false)};
    const Rect field = cutLeft(area, std::min(area.size().x, ui.px(440)));
    const FieldEvents events = textField(ui, "gallery/search", field, query_, options);
    if (events.edited) {
        matches_ = searchAlgorithms(query_);
        choose(0);
        if (query_.empty() || matches_.empty()) chosen_.reset();
    }

    const std::string all = std::to_string(allAlgorithms().size());
    const std::string count = query_.empty() ? ui.texts("gallery.count", {all})
                                             : ui.texts("gallery.found", {std::to_string(matches_.size()), all});
    cutLeft(area, ui.px(14));
    if (ui.widthOf(count, Font::Body) <= area.size().x) ui.write(area, count, Font::Body, ui.palette().muted);
    return events.entered;
}

const Algorithm* GalleryMode::drawCards(Ui& ui, const Rect& area) {
    layout_ = CardLayout(ui, matches_, area.size().x);
    const Algorithm* clicked = nullptr;
    scrolling("gallery", area, layout_.height, [&](Rect content) {
        const Vec2 offset = content.low();
        if (std::exchange(scrollsToChosen_, false)) {
            const Rect place = moved(layout_.cards[chosen_.value_or(0)].whole, offset);
            if (!area.contains(place)) scrollTo(place);
        }
        const auto isAbove = [&](const CardLayout::Card& card) { return card.whole.ymax + offset.y < area.ymin; };
        const std::size_t firstSeen =
            std::partition_point(layout_.cards.begin(), layout_.cards.end(), isAbove) - layout_.cards.begin();
        makePictures(firstSeen);

        for (const CardLayout::Heading& heading : layout_.headings)
            ui.writeParagraph(moved(heading.place, offset), heading.text, Font::Bold, ui.palette().accent);
        for (std::size_t i = firstSeen; i < layout_.cards.size(); ++i) {
            const CardLayout::Card& card = layout_.cards[i];
            if (card.whole.ymin + offset.y > area.ymax) break;
            if (drawCard(ui, card, offset, i == chosen_)) clicked = card.algorithm;
        }
    });
    return clicked;
}

bool GalleryMode::drawCard(Ui& ui, const CardLayout::Card& card, Vec2 offset, bool isChosen) {
    const Palette& palette = ui.palette();
    const Rect whole = moved(card.whole, offset);
    const Touch state = touch(ui, "card/" + card.algorithm->id, whole);
    if (state.hovered) showHandCursor();

    ui.box(whole, palette.paper, ui.px(8));
    if (const auto picture = pictures_.find(card.algorithm); picture != pictures_.end())
        picture->second.draw(ui, moved(card.picture, offset));
    const Texts texts(ui.language(), *card.algorithm);
    const bool isLit = state.hovered || isChosen;
    ui.writeParagraph(moved(card.name, offset), texts["name"], Font::Bold, isLit ? palette.accent : palette.text);
    ui.writeParagraph(moved(card.summary, offset), texts["summary"], Font::Small, palette.muted);
    ui.frame(whole, isLit ? palette.accent : palette.rule, ui.px(8), ui.px(isLit ? 2 : 1));
    return state.clicked;
}

void GalleryMode::makePictures(std::size_t firstSeen) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point deadline = Clock::now() + std::chrono::milliseconds(6);
    for (std::size_t i = 0; i < matches_.size(); ++i) {
        const Algorithm* algorithm = matches_[(firstSeen + i) % matches_.size()];
        if (pictures_.try_emplace(algorithm, *algorithm).second && Clock::now() > deadline) return;
    }
}

void GalleryMode::choose(std::size_t card) {
    chosen_ = card;
    scrollsToChosen_ = true;
}

void GalleryMode::followKey(Ui& ui, KeyPress key) {
    if (key.isControl('F')) wantsFocus_ = true;
    if (matches_.empty() || layout_.cards.size() != matches_.size()) return;

    const std::size_t last = matches_.size() - 1;
    const auto moveTo = [&](std::size_t card) { choose(chosen_ ? card : 0); };
    const std::size_t now = chosen_.value_or(0);
    if (key.is(KeyPress::Right)) moveTo(std::min(now + 1, last));
    if (key.is(KeyPress::Left)) moveTo(std::max<std::size_t>(now, 1) - 1);
    if (key.is(KeyPress::Down) || key.is(KeyPress::Up)) moveTo(layout_.cardInNextRow(now, key.is(KeyPress::Down)));
    if (key.is(KeyPress::Home)) choose(0);
    if (key.is(KeyPress::End)) choose(last);
    if (key.is(KeyPress::Enter) && chosen_) attempt(ui, [&] { open_(*matches_[now]); });
}

}  // namespace pixelstep
