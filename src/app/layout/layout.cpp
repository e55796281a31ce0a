#include "app/layout/layout.hpp"

#include "app/layout/splitter.hpp"

namespace pixelstep {
namespace {

constexpr Vec2 margins{8, 5};
constexpr double stripGap = 4;
/// Strips grow beyond their least only while the canvases keep this much more than their claim.
constexpr double comfort = 1.12;
/// The least that the user's splitters can leave of the picture.
constexpr Vec2 smallestPicture{260, 120};

/// Works out the size of each dock and strip.
class Plan {
public:
    struct Slot {
        const Strip* strip;
        double height = 0;
    };

    Plan(Ui& ui, const std::string& mode, const Rect& area, const Screen& screen, std::vector<Dock> wantedDocks)
        : docks(std::move(wantedDocks)), ui_(ui), mode_(mode), area_(area), screen_(screen) {
        for (const Strip& strip : screen.above) slots.push_back({&strip});
        for (const Strip& strip : screen.below) slots.push_back({&strip});
        narrowDocks();
        fillStrips();
    }

    bool spans(const Strip& strip) const {
        return strip.spansWhenPresenting && ui_.isPresenting && arrangementOf(ui_) != Arrangement::Stacked;
    }

    std::vector<Dock> docks;
    std::vector<Slot> slots;

private:
    /// What the docks leave.
    Vec2 stage() const {
        Vec2 size = area_.size() - 2.0 * Vec2{ui_.px(margins.x), ui_.px(margins.y)};
        for (const Dock& dock : docks) (dock.place == Dock::Place::Bottom ? size.y : size.x) -= dock.size;
        return size;
    }

    Strip::Heights heightsOf(const Strip& strip) const {
        return strip.heights(spans(strip) ? area_.size().x - 2 * ui_.px(margins.x) : stage().x);
    }

    double pictureHeight(double canvasArea) const {
        const double width = std::max(stage().x, ui_.px(100));
        if (screen_.pictureHeight) return screen_.pictureHeight(width, canvasArea);
        return std::ceil(canvasArea / (width - rulersOf(ui_).x)) + rulersOf(ui_).y;
    }

    double leastOfStrips() const {
        double total = 0;
        for (const Slot& slot : slots) {
            const double least = heightsOf(*slot.strip).least;
            if (least > 0) total += least + ui_.px(stripGap);
        }
        return total;
    }

    void narrowDocks() {
        const auto narrowWhile = [&](bool draggedToo, const auto& isTight) {
            for (bool narrowed = true; narrowed && isTight();) {
                narrowed = false;
                for (Dock& dock : docks) {
                    if ((dock.isDragged && !draggedToo) || dock.size <= dock.least) continue;
                    dock.size = std::max(dock.least, dock.size - ui_.px(12));
                    narrowed = true;
                }
            }
        };
        narrowWhile(false, [&] { return stage().y < leastOfStrips() + pictureHeight(canvasClaim(ui_)); });
        narrowWhile(true, [&] {
            return stage().x < ui_.px(smallestPicture.x) || stage().y < leastOfStrips() + ui_.px(smallestPicture.y);
        });
    }

    void fillStrips() {
        std::vector<Slot*> ranked;
        for (Slot& slot : slots) ranked.push_back(&slot);
        std::stable_sort(ranked.begin(), ranked.end(),
                         [](const Slot* a, const Slot* b) { return a->strip->priority < b->strip->priority; });

        double room = stage().y - leastOfStrips();
        const double claimed = pictureHeight(canvasClaim(ui_));
        const double comfortable = pictureHeight(comfort * canvasClaim(ui_));
        for (Slot* slot : ranked) {
            slot->height = heightsOf(*slot->strip).least;
            if (slot->height == 0) continue;
            // What a splitter sizes is there to be read, and so outranks the picture's comfort.
            double wanted = heightsOf(*slot->strip).wanted;
            double kept = slot->strip->hasSplitter ? claimed : comfortable;
            const std::optional<double> chosen = Splitter(ui_, mode_, slot->strip->id, Splitter::Edge::Top).size();
            if (slot->strip->hasSplitter && chosen) {
                wanted = *chosen;
                kept = ui_.px(smallestPicture.y);
            }
            const double more = std::floor(std::max(0.0, std::min(wanted - slot->height, room - kept)));
            slot->height += more;
            room -= more;
        }
    }

    Ui& ui_;
    const std::string& mode_;
    Rect area_;
    const Screen& screen_;
};

}  // namespace

double canvasClaim(const Ui& ui) {
    return (ui.isPresenting ? 0.405 : 0.255) * ui.window.x * ui.window.y;
}

void Layout::draw(Ui& ui, const std::string& mode, Rect area, const Screen& screen) {
    const Plan plan(ui, mode, area, screen, docks_.plan(ui, mode, screen.panels));
    std::vector<std::pair<const Strip*, Rect>> placed;
    const auto cutStrips = [&](bool thoseThatSpan, double margin) {
        const auto cutOne = [&](const Plan::Slot& slot, Rect (*cut)(Rect&, double)) {
            if (slot.height == 0 || plan.spans(*slot.strip) != thoseThatSpan) return;
            placed.emplace_back(slot.strip, inset(cut(area, slot.height), margin, 0));
            cut(area, ui.px(stripGap));
        };
        for (std::size_t i = 0; i < screen.above.size(); ++i) cutOne(plan.slots[i], cutTop);
        for (std::size_t i = plan.slots.size(); i-- > screen.above.size();) cutOne(plan.slots[i], cutBottom);
    };

    const double margin = ui.px(margins.y);
    const bool hasSpanning = std::any_of(plan.slots.begin(), plan.slots.end(),
                                         [&](const Plan::Slot& slot) { return plan.spans(*slot.strip); });
    if (hasSpanning) area = inset(area, 0, margin);
    cutStrips(true, ui.px(margins.x));
    for (const Dock& dock : plan.docks) docks_.draw(ui, mode, dock, area);
    area = inset(area, ui.px(margins.x), hasSpanning ? 0 : margin);
    cutStrips(false, 0);

    for (auto& [strip, room] : placed) {
        if (strip->hasSplitter) Splitter(ui, mode, strip->id, Splitter::Edge::Top).draw(room);
        strip->draw(room);
    }
    ui.landmarks["picture"] = area;
    screen.picture(area);
}

Strip headingStrip(Ui& ui, const std::string& title, const Toolbar& tools, Color ink) {
    const double row = ui.px(29);
    const auto sharesRow = [&ui, title, &tools](double width) {
        return 0.82 * ui.widthOf(title, Font::Large) + ui.px(12) + tools.leastWidth(ui) <= width;
    };
    const auto heights = [=, &ui](double width) {
        const double height = sharesRow(width) ? row : row + ui.paragraphHeight(title, Font::Large, width - ui.px(12));
        return Strip::Heights{height, height};
    };
    const auto draw = [=, &ui, &tools](Rect area) {
        if (!sharesRow(area.size().x)) {
            tools.draw(ui, cutBottom(area, row), 0);
            ui.writeParagraph(inset(area, ui.px(6), 0), title, Font::Large, ink);
            return;
        }
        const Rect middle = tools.draw(ui, area, 0.9 * ui.widthOf(title, Font::Large) + ui.px(12));
        ui.write(inset(middle, ui.px(6), 0), title, Font::Large, ink);
    };
    return {"heading", Strip::High, heights, draw, false, true};
}

}  // namespace pixelstep
