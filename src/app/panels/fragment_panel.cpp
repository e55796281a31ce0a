#include "app/panels/fragment_panel.hpp"

#include "core/showing/rendering.hpp"

namespace pixelstep {
namespace {

constexpr double fragmentTitleHeight = 28;
constexpr double fragmentNameHeight = 24;
constexpr double fragmentIndent = 24;

}  // namespace

bool FragmentPanel::open(const Session& session, Point pixel) {
    if (session.algorithm().features.find<Rendering>() == nullptr) return false;
    algorithm_ = &session.algorithm();
    pixel_ = pixel;
    listedFor_.reset();
    return true;
}

void FragmentPanel::addTo(std::vector<Panel>& panels, Ui& ui, const Session& session, const GoTo& goTo) {
    if (algorithm_ != &session.algorithm()) algorithm_ = nullptr;
    if (algorithm_ == nullptr) return;
    if (listedFor_.lock() != session.sharedTrace() || style_ != ui.textStyle()) {
        listedFor_ = session.sharedTrace();
        style_ = ui.textStyle();
        fragments_ = fragmentsAt(session, pixel_, ui.textStyle());
    }
    panels.push_back({"fragments", Panel::Side::Right, [this, &ui, goTo](const Rect& area) { draw(ui, area, goTo); },
                      ui.px(260), ui.px(330),
                      [this, &ui](double width) { return ui.px(fragmentTitleHeight + 4) + listHeight(ui, width); }});
}

void FragmentPanel::mark(Marks& marks) const {
    if (algorithm_ != nullptr)
        marks.outline(cornersOf(Rect::around(toVec2(pixel_), toVec2(pixel_)).grown(0.5)), Role::Frame);
}

double FragmentPanel::heightOf(const Ui& ui, const ListedFragment& fragment, double width) const {
    double height = ui.px(fragmentNameHeight + 4);
    for (const ListedFragment::Test& test : fragment.tests)
        height += ui.paragraphHeight(test.words, Font::Small, width - ui.px(fragmentIndent) - scrollBarWidth(ui));
    return height;
}

double FragmentPanel::listHeight(const Ui& ui, double width) const {
    if (fragments_.empty()) return ui.paragraphHeight(ui.texts["fragment.none"], Font::Small, width);
    double height = 0;
    for (const ListedFragment& fragment : fragments_) height += heightOf(ui, fragment, width);
    return height;
}

void FragmentPanel::draw(Ui& ui, Rect area, const GoTo& goTo) {
    Rect title = cutTop(area, ui.px(fragmentTitleHeight));
    if (iconButton(ui, "fragments/close", cutRight(title, ui.px(26)), Icon::Cross, ui.texts["fragment.close"],
                   Look::Quiet))
        close();
    ui.write(title, ui.texts("fragment.title", {std::to_string(pixel_.x), std::to_string(pixel_.y)}), Font::Bold,
             ui.palette().text);
    if (fragments_.empty()) {
        ui.writeParagraph(area, ui.texts["fragment.none"], Font::Small, ui.palette().muted);
        return;
    }
    const double width = area.size().x;
    scrolling("fragments", area, listHeight(ui, width), [&](Rect room) {
        room.xmax = room.xmin + width - scrollBarWidth(ui);
        for (std::size_t i = 0; i < fragments_.size(); ++i) {
            const ListedFragment& fragment = fragments_[i];
            const Rect place = cutTop(room, heightOf(ui, fragment, width));
            const Touch state = touch(ui, "fragment/" + std::to_string(i), place);
            if (fragment.step && state.hovered) ui.box(place, ui.palette().side, ui.px(5));
            if (fragment.step && state.clicked) goTo(*fragment.step);
            drawOne(ui, place, fragment);
        }
    });
}

void FragmentPanel::drawOne(Ui& ui, Rect area, const ListedFragment& fragment) const {
    constexpr std::array fates{"fragment.shown", "fragment.overwritten", "fragment.discarded", "fragment.blended"};
    const Palette& palette = ui.palette();
    Rect heading = cutTop(area, ui.px(fragmentNameHeight));
    const Rect swatch = inset(cutLeft(heading, ui.px(fragmentIndent)), ui.px(5), ui.px(5));
    ui.box(swatch, fragment.color, ui.px(3));
    ui.frame(swatch, palette.faint, ui.px(3), 1);
    const std::string& fate = ui.texts[fates[static_cast<std::size_t>(fragment.fate)]];
    ui.write(cutRight(heading, ui.widthOf(fate, Font::Small) + ui.px(6)), fate, Font::Small,
             fragment.fate == ListedFragment::Fate::Shown ? palette.accent : palette.muted, Align::Right);
    ui.write(heading, fragment.name, Font::Body, palette.text);

    const Rect margin = cutLeft(area, ui.px(fragmentIndent));
    for (const ListedFragment::Test& test : fragment.tests) {
        drawIcon(ui, test.isPassed ? Icon::Check : Icon::Cross,
                 {margin.center().x, area.ymin + ui.heightOf(Font::Small) / 2},
                 test.isPassed ? palette.active : palette.rejected);
        cutTop(area, ui.writeParagraph(area, test.words, Font::Small, palette.muted));
    }
}

}  // namespace pixelstep
