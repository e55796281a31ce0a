#include "app/panels/side_views.hpp"

#include <utility>

#include "app/canvas/canvas_shader.hpp"
#include "core/showing/side_views.hpp"
#include "view/fitting.hpp"

namespace pixelstep {
namespace {

constexpr double viewTitleHeight = 22;
constexpr double gap = 6;
/// A view that would be smaller than this shows nothing that can be made out.
constexpr Vec2 leastPane{120, 90};

/// Cuts off `area` a place for each of the first few figures, in a column at its right or a row at its foot:
/// whichever leaves the canvas's figure larger.
std::vector<Rect> cutPlaces(const Ui& ui, Rect& area, std::size_t count, double share, Vec2 figure) {
    const Vec2 size = area.size();
    const auto zoomIn = [&](Vec2 room) {
        return std::min(room.x / std::max(figure.x, 1.0), room.y / std::max(figure.y, 1.0));
    };
    // The views have whatever the figure cannot use, within limits.
    const double spareWidth = size.x - ui.px(50) - size.y * figure.x / std::max(figure.y, 1.0);
    const double width = std::round(std::clamp(spareWidth, 0.27 * size.x, std::max(share, 0.27) * size.x));
    const double height = std::round(0.3 * size.y);
    const bool columnFits = width >= ui.px(leastPane.x) && size.y >= ui.px(leastPane.y);
    const bool rowFits = height >= ui.px(leastPane.y) && size.x >= ui.px(leastPane.x);
    if (!columnFits && !rowFits) return {};
    const bool prefersColumn = zoomIn({size.x - width, size.y}) >= 0.85 * zoomIn({size.x, size.y - height});
    const bool isColumn = columnFits && (prefersColumn || !rowFits);

    Rect strip = isColumn ? cutRight(area, width) : cutBottom(area, height);
    const double length = isColumn ? size.y : size.x;
    count = std::min(count, static_cast<std::size_t>(length / ui.px(isColumn ? leastPane.y : leastPane.x)));
    const double each = std::floor(length / static_cast<double>(count));
    std::vector<Rect> places;
    while (places.size() < count) places.push_back(isColumn ? cutTop(strip, each) : cutLeft(strip, each));
    return places;
}

Rect withoutGaps(const Ui& ui, Rect place) {
    cutLeft(place, ui.px(8));
    cutBottom(place, ui.px(gap));
    return place;
}

}  // namespace

bool standsByCanvas(const Figure& figure) {
    return figure.features.find<BesideCanvas>() != nullptr || figure.features.find<BelowCanvas>() != nullptr;
}

std::optional<Input> SideViews::draw(Ui& ui, Rect& area, const Readout& readout, bool showsThoseBeside) {
    const std::deque<Figure>& figures = readout.scene.figures;
    const std::string& job = readout.trace->input.algorithm().job;
    while (panes_.size() < figures.size()) panes_.emplace_back();
    if (swapped_ != job) swapped_.clear();
    std::optional<Input> edited;
    const auto show = [&](std::size_t index, const Rect& room) {
        if (std::optional<Input> changed = drawPane(ui, room, index, readout)) edited = std::move(changed);
    };

    std::vector<std::size_t> beside;
    for (std::size_t i = 0; i < figures.size(); ++i) {
        if (showsThoseBeside && figures[i].features.find<BesideCanvas>() != nullptr) beside.push_back(i);
        const double height = ui.px(viewTitleHeight + 21 * figures[i].heightInLines + gap);
        if (figures[i].features.find<BelowCanvas>() == nullptr || height > 0.36 * area.size().y) continue;
        Rect place = withoutGaps(ui, cutBottom(area, height));
        ui.write(cutTop(place, ui.px(viewTitleHeight)), figures[i].title.pattern, Font::Small, ui.palette().muted);
        show(i, place);
    }
    if (beside.empty()) return edited;

    const double share = figures[beside[0]].features.find<BesideCanvas>()->share;
    if (!Mouse::isDown()) figureSize_ = readout.extent().size();
    const std::vector<Rect> places = cutPlaces(ui, area, beside.size(), share, figureSize_);
    const std::size_t swappedIndex = swapped_.empty() ? figures.size() : swappedIndex_;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Figure& figure = figures[beside[i]];
        const bool isSwapped = swappedIndex == beside[i];
        Rect place = withoutGaps(ui, places[i]);
        // The button stays where it is, so that a second click swaps back.
        if (drawHeading(ui, cutTop(place, ui.px(viewTitleHeight)), beside[i],
                        isSwapped ? ui.texts["side-view.picture"] : figure.title.pattern, figure.keepsAspect)) {
            swapped_ = isSwapped ? "" : job;
            swappedIndex_ = beside[i];
        }
        if (!isSwapped && figure.keepsAspect) {
            // A frame much taller than its figure would be mostly blank.
            place = cutTop(place,
                           std::round(std::max(1.2 * place.size().x * figure.extent.size().y / figure.extent.size().x,
                                               0.6 * place.size().x)));
        }
        if (isSwapped) {
            place = withoutGaps(ui, std::exchange(area, place));
            ui.write(cutTop(place, ui.px(viewTitleHeight)), figure.title.pattern, Font::Small, ui.palette().muted);
        }
        show(beside[i], place);
    }
    return edited;
}

bool SideViews::drawHeading(Ui& ui, Rect area, std::size_t index, const std::string& title, bool canSwap) {
    bool swaps = false;
    if (canSwap) {
        const bool hasRoomForWord = ui.widthOf(title, Font::Small) + ui.px(80) < area.size().x;
        const std::string& label = ui.texts[hasRoomForWord ? "side-view.swap" : "side-view.swap-sign"];
        const Rect place = inset(cutRight(area, ui.widthOf(label, Font::Small) + ui.px(14)), 0, 1);
        const Touch state = touch(ui, "side/" + std::to_string(index) + "/swap", place);
        ui.box(place, state.hovered ? ui.palette().controlHover : ui.palette().control, ui.px(6));
        ui.write(place, label, Font::Small, ui.palette().text, Align::Center);
        if (state.hovered) tooltip(ui, ui.texts["side-view.swap-hint"]);
        swaps = state.clicked;
        cutRight(area, ui.px(4));
    }
    // A long title keeps its name, which ends at its first stop, and shows the rest on hover.
    const auto fits = [&](const std::string& text) { return 0.8 * ui.widthOf(text, Font::Small) <= area.size().x; };
    const std::size_t stop = std::min(
        {title.find(':'), title.find(','), title.find(" ("), title.find("："), title.find("，"), title.find("（")});
    const std::string shown = fits(title) ? title : title.substr(0, stop);
    if (fits(shown)) ui.write(area, shown, Font::Small, ui.palette().muted);
    if (!fits(title) && touch(ui, "side/" + std::to_string(index) + "/title", area).hovered) tooltip(ui, title);
    return swaps;
}

std::optional<Input> SideViews::drawPane(Ui& ui, const Rect& area, std::size_t index, const Readout& readout) {
    if (area.size().x < 2 || area.size().y < 2) return std::nullopt;
    const Figure& figure = readout.scene.figures[index];
    Steering& steering = panes_[index];
    const Viewport view = viewOf(figure, area);
    const Touch state = touch(ui, "side/" + std::to_string(index), area);
    std::optional<Input> edited = steering.follow(ui, state, view, figure.features, readout.trace->input);

    const Clip clip(area);
    if (const auto* picture = figure.features.find<FigurePicture>()) {
        ui.canvasShader.show(picture->pixels, 0, view, {ui.palette(), picture->hasGrid ? 1.0 : 0.0, ui.scale});
    }
    // At full size, dots and labels would bury a small picture.
    const double scale = figure.keepsAspect ? std::clamp(area.size().x / 260, 0.75 * ui.scale, ui.scale) : ui.scale;
    MarkPainter painter({ui, view, ui.palette(), scale});
    if (figure.features.find<FigurePicture>() != nullptr) painter.caseLines();
    painter.paint(figure.marks);
    steering.paint(painter, figure.features);
    ui.canvases.push_back({view, nullptr, readout.step, painter.finish()});
    ui.frame(area, ui.palette().rule, 0, 1);
    return edited;
}

}  // namespace pixelstep
