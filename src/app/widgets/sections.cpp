#include "app/widgets/sections.hpp"

#include <utility>

#include "app/widgets/controls.hpp"
#include "app/widgets/table_copy.hpp"

namespace pixelstep {
namespace {

constexpr double folded = -1;

/// Less the arrow, a scroll bar and the button that copies.
double titleWidth(const Ui& ui, const Section& section, double width) {
    return width - ui.px(section.table && !ui.isPresenting ? 76 : 28);
}

double titleHeight(const Ui& ui, const Section& section, double width) {
    return ui.px(6) +
           std::max(ui.px(21), ui.paragraphHeight(section.title, Font::Small, titleWidth(ui, section, width)));
}

/// Gives what is spare to the parts that a section can do without, whole or in whole rows.
void addOptionalParts(const Ui& ui, const std::vector<Section>& sections, double spare, std::vector<double>& heights) {
    for (std::size_t i = 0; i < sections.size(); ++i) {
        if (heights[i] == folded || spare <= 0) continue;
        const double rest = sections[i].optionalHeight;
        const double more = rest <= spare ? rest : ui.px(21) * std::floor(spare / ui.px(21));
        heights[i] += more;
        spare -= more;
    }
}

}  // namespace

bool titleButton(Ui& ui, const std::string& id, Rect& title, const std::string& label, const std::string& hint) {
    const double width = ui.widthOf(label, Font::Small) + ui.px(16);
    if (title.size().x < width + ui.px(100)) return false;
    const Rect place = cutRight(title, width);
    cutRight(title, ui.px(4));
    const Touch state = touch(ui, id, place);
    ui.box(inset(place, 0, 1), state.hovered ? ui.palette().controlHover : ui.palette().accentWash, ui.px(5));
    ui.write(place, label, Font::Small, ui.palette().accent, Align::Center);
    if (state.hovered) tooltip(ui, hint);
    return state.clicked;
}

std::vector<double> SectionColumn::share(const Ui& ui, Vec2 size, const std::vector<Section>& sections) const {
    std::vector<double> heights;
    double spare = size.y;
    for (const Section& section : sections) {
        const auto chosen = chosenOpen_.find(section.id);
        heights.push_back(chosen == chosenOpen_.end() || chosen->second ? section.least : folded);
        spare -= titleHeight(ui, section, size.x) + std::max(0.0, heights.back());
    }
    // The first stays open too, unless others are featured.
    const bool hasFeature =
        std::any_of(sections.begin(), sections.end(), [](const Section& s) { return s.isFeatured; });
    for (std::size_t i = sections.size(); i-- > (hasFeature ? 0 : 1) && spare < 0;) {
        if (chosenOpen_.contains(sections[i].id) || sections[i].isFeatured) continue;
        spare += heights[i];
        heights[i] = folded;
    }

    // A tall one may have folded after short ones that now fit again.
    for (std::size_t i = 0; i < sections.size(); ++i) {
        if (heights[i] != folded || chosenOpen_.contains(sections[i].id) || sections[i].least > spare) continue;
        heights[i] = sections[i].least;
        spare -= heights[i];
    }

    // What is left goes round a table row at a time, so that each section grows alike until it is whole.
    for (const bool featuredOnly : {true, false}) {
        for (bool growing = true; growing;) {
            growing = false;
            for (std::size_t i = 0; i < sections.size(); ++i) {
                const double more = std::min(ui.px(21), sections[i].wanted - heights[i]);
                if (heights[i] == folded || more <= 0 || more > spare || (featuredOnly && !sections[i].isFeatured))
                    continue;
                heights[i] += more;
                spare -= more;
                growing = true;
            }
        }
    }
    addOptionalParts(ui, sections, spare, heights);
    return heights;
}

void SectionColumn::draw(Ui& ui, const Rect& area, std::vector<Section> sections) {
    if (std::exchange(featured_, ui.featured) != ui.featured) chosenOpen_.clear();
    std::stable_partition(sections.begin(), sections.end(), [](const Section& section) { return section.isFeatured; });
    const std::vector<double> heights = share(ui, area.size(), sections);
    double total = 0;
    for (std::size_t i = 0; i < sections.size(); ++i)
        total += titleHeight(ui, sections[i], area.size().x) + std::max(0.0, heights[i]);

    scrolling("sections", area, total, [&](Rect column) {
        for (std::size_t i = 0; i < sections.size(); ++i) {
            const bool isOpen = heights[i] != folded;
            Rect title = cutTop(column, titleHeight(ui, sections[i], area.size().x));
            cutTop(title, ui.px(6));
            if (sections[i].table && isOpen && !ui.isPresenting)
                drawCopyMenu(ui, sections[i].id, title, sections[i].table);
            if (sections[i].drawTools) sections[i].drawTools(title);
            const Touch state = touch(ui, "section/" + sections[i].id, title);
            if (state.clicked) chosenOpen_[sections[i].id] = !isOpen;

            const Color ink = state.hovered ? ui.palette().accent : ui.palette().muted;
            drawIcon(ui, isOpen ? Icon::Open : Icon::Closed, cutLeft(title, ui.px(14)).center(), ink);
            cutLeft(title, ui.px(3));
            ui.writeFitted(title, sections[i].title, {Font::Small}, ink);
            if (isOpen) sections[i].draw(cutTop(column, heights[i]));
        }
    });
}

}  // namespace pixelstep
