#include "app/widgets/sections.hpp"

#include <utility>

#include "app/widgets/controls.hpp"
#include "app/widgets/table_copy.hpp"

namespace pixelstep {
namespace {

constexpr double titleHeight = 27;
constexpr double folded = -1;

}  // namespace

std::vector<double> SectionColumn::share(const Ui& ui, double height, const std::vector<Section>& sections) const {
    std::vector<double> heights;
    double spare = height - ui.px(titleHeight) * static_cast<double>(sections.size());
    for (const Section& section : sections) {
        const auto chosen = chosenOpen_.find(section.id);
        heights.push_back(chosen == chosenOpen_.end() || chosen->second ? section.least : folded);
        spare -= std::max(0.0, heights.back());
    }
    // The first stays open too, unless others are featured.
    const bool hasFeature =
        std::any_of(sections.begin(), sections.end(), [](const Section& s) { return s.isFeatured; });
    for (std::size_t i = sections.size(); i-- > (hasFeature ? 0 : 1) && spare < 0;) {
        if (chosenOpen_.contains(sections[i].id) || sections[i].isFeatured) continue;
        spare += heights[i];
        heights[i] = folded;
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
    return heights;
}

void SectionColumn::draw(Ui& ui, const Rect& area, std::vector<Section> sections) {
    if (std::exchange(featured_, ui.featured) != ui.featured) chosenOpen_.clear();
    std::stable_partition(sections.begin(), sections.end(), [](const Section& section) { return section.isFeatured; });
    const std::vector<double> heights = share(ui, area.size().y, sections);
    double total = 0;
    for (const double height : heights) total += ui.px(titleHeight) + std::max(0.0, height);

    scrolling("sections", area, total, [&](Rect column) {
        for (std::size_t i = 0; i < sections.size(); ++i) {
            const bool isOpen = heights[i] != folded;
            Rect title = cutTop(column, ui.px(titleHeight));
            cutTop(title, ui.px(6));
            if (sections[i].table && isOpen && !ui.isPresenting)
                drawCopyMenu(ui, sections[i].id, title, sections[i].table);
            const Touch state = touch(ui, "section/" + sections[i].id, title);
            if (state.clicked) chosenOpen_[sections[i].id] = !isOpen;

            const Color ink = state.hovered ? ui.palette().accent : ui.palette().muted;
            drawIcon(ui, isOpen ? Icon::Open : Icon::Closed, cutLeft(title, ui.px(14)).center(), ink);
            cutLeft(title, ui.px(3));
            ui.write(title, sections[i].title, Font::Small, ink);
            if (isOpen) sections[i].draw(cutTop(column, heights[i]));
        }
    });
}

}  // namespace pixelstep
