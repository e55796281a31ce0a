#include "app/layout/splitter.hpp"

#include "app/widgets/controls.hpp"

namespace pixelstep {

Splitter::Splitter(Ui& ui, const std::string& mode, const std::string& name, Edge edge)
    : ui_(ui), id_("split/" + name), key_(mode + (ui.isPresenting ? "/present/" : "/") + name), edge_(edge) {}

double Splitter::windowSide() const {
    return edge_ == Edge::Top ? ui_.window.y : ui_.window.x;
}

std::optional<double> Splitter::size() const {
    const auto kept = ui_.preferences.splits.find(key_);
    if (kept == ui_.preferences.splits.end()) return std::nullopt;
    return std::round(kept->second * windowSide());
}

void Splitter::draw(Rect& panel) const {
    const auto cut = edge_ == Edge::Top ? cutTop : (edge_ == Edge::Left ? cutLeft : cutRight);
    const Rect whole = panel;
    const double thickness = ui_.px(8);
    Rect grip = cut(panel, thickness);
    const Touch state = touch(ui_, id_, grip);
    const bool isHot = state.hovered || state.held;
    if (isHot) showResizeCursor(edge_ != Edge::Top);

    const Vec2 half = ui_.scale * (edge_ == Edge::Top ? Vec2{14, 1.2} : Vec2{1.2, 14});
    ui_.box(Rect::around(grip.center() - half, grip.center() + half),
            isHot ? ui_.palette().accent : ui_.palette().controlHover, ui_.scale);
    ui_.box(cut(grip, isHot ? ui_.px(2) : 1), isHot ? ui_.palette().accent : ui_.palette().rule, 0);

    const Mouse mouse = Mouse::now();
    if (state.doubleClicked) {
        ui_.preferences.splits.erase(key_);
    } else if (state.held && !state.pressed && mouse.moved != Vec2{}) {
        claimDrag();
        double size = whole.ymax - mouse.at.y;
        if (edge_ != Edge::Top) size = edge_ == Edge::Left ? whole.xmax - mouse.at.x : mouse.at.x - whole.xmin;
        ui_.preferences.splits[key_] =
            std::clamp(std::round(1e4 * (size + thickness / 2) / windowSide()) / 1e4, 0.0, 1.0);
    }
}

}  // namespace pixelstep
