#include "app/panels/side_views.hpp"

#include "core/side_views.hpp"

namespace pixelstep {
namespace {

constexpr double titleHeight = 20;

}  // namespace

bool standsByCanvas(const Figure& figure) {
    return figure.features.find<BesideCanvas>() != nullptr || figure.features.find<BelowCanvas>() != nullptr;
}

std::optional<Input> SideViews::draw(Ui& ui, Rect& area, const Readout& readout, bool showsThoseBeside) {
    const std::deque<Figure>& figures = readout.scene.figures;
    while (panes_.size() < figures.size()) panes_.emplace_back();
    std::optional<Input> edited;
    const auto place = [&](std::size_t index, const Rect& room) {
        if (std::optional<Input> changed = drawPane(ui, room, index, readout)) edited = std::move(changed);
    };

    std::vector<std::size_t> beside;
    for (std::size_t i = 0; i < figures.size(); ++i) {
        if (showsThoseBeside && figures[i].features.find<BesideCanvas>() != nullptr) beside.push_back(i);
        if (figures[i].features.find<BelowCanvas>() == nullptr) continue;
        place(i, cutBottom(area, ui.px(titleHeight + 21 * figures[i].heightInLines + 6)));
    }
    if (beside.empty()) return edited;

    Rect column = cutRight(area, std::round(figures[beside[0]].features.find<BesideCanvas>()->share * area.size().x));
    const double height = std::floor(column.size().y / static_cast<double>(beside.size()));
    for (const std::size_t index : beside) place(index, cutTop(column, height));
    return edited;
}

std::optional<Input> SideViews::drawPane(Ui& ui, Rect area, std::size_t index, const Readout& readout) {
    const Figure& figure = readout.scene.figures[index];
    Pane& pane = panes_[index];
    cutLeft(area, ui.px(8));
    cutBottom(area, ui.px(6));
    ui.write(cutTop(area, ui.px(titleHeight)), figure.title.pattern, Font::Small, ui.palette().muted);
    if (area.size().x < 2 || area.size().y < 2) return std::nullopt;

    Viewport view;
    view.screen = area;
    view.stretch(figure.extent);
    if (figure.keepsAspect) view.zoom.x = view.zoom.y = std::min(view.zoom.x, view.zoom.y);
    const Touch state = touch(ui, "side/" + std::to_string(index), area);
    std::optional<Input> edited = pane.steering.follow(ui, state, view, figure.features, readout.trace->input);

    const Clip clip(area);
    if (const auto* picture = figure.features.find<FigurePicture>()) {
        view.isHexagonal = picture->isHexagonal;
        pane.texture.show(ui.canvasShader, picture->pixels, 0, view,
                          {ui.palette(), picture->hasGrid ? 1.0 : 0.0, ui.scale});
    }
    MarkPainter painter({ui, view, ui.palette(), ui.scale});
    painter.paint(figure.marks);
    pane.steering.paint(painter, figure.features);
    painter.finish();
    ui.frame(area, ui.palette().rule, 0, 1);
    return edited;
}

}  // namespace pixelstep
