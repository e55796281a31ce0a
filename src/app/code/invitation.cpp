#include "app/code/invitation.hpp"

#include "app/widgets/controls.hpp"
#include "core/showing/scene.hpp"
#include "text/wrap.hpp"
#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

/// Lays centred things one under another. It can do so unseen, to measure them.
class CentredColumn {
public:
    CentredColumn(Ui& ui, const Rect& area, bool draws) : ui_(ui), area_(area), top_(area.ymin), draws_(draws) {
        area_.ymax = HUGE_VAL;
    }

    double height() const { return area_.ymin - top_; }
    std::function<void()> picked() const { return picked_; }
    void skip(double gap) { cutTop(area_, ui_.px(gap)); }

    /// A line as a student's first program would draw it.
    void emblem() {
        constexpr std::array rows{0, 0, 1, 1, 2, 2, 3};
        const double side = ui_.px(17);
        const Rect room = cutTop(area_, 4 * side);
        for (std::size_t x = 0; draws_ && x < rows.size(); ++x) {
            const Vec2 corner{std::round(room.center().x + (static_cast<double>(x) - 3.5) * side),
                              room.ymax - (rows[x] + 1) * side};
            ui_.box(Rect::around(corner, corner + Vec2{side - 2, side - 2}),
                    x + 1 == rows.size() ? ui_.palette().current : defaultPen, ui_.px(2));
        }
    }

    void paragraph(const std::string& text, Font font, Color color) {
        const auto measure = [&](std::string_view part) { return ui_.widthOf(part, font); };
        for (const std::string_view line : wrapText(text, area_.size().x, measure)) {
            const Rect row = cutTop(area_, std::round(1.25 * ui_.heightOf(font)));
            if (draws_) ui_.write(row, line, font, color, Align::Center);
        }
    }

    void buttons(const std::vector<Action>& actions, Look first, Look others) {
        const double gap = ui_.px(8);
        for (std::size_t begin = 0, end = 0; begin < actions.size(); begin = end) {
            double width = buttonWidth(ui_, actions[end++].label);
            while (end < actions.size() && width + gap + buttonWidth(ui_, actions[end].label) <= area_.size().x)
                width += gap + buttonWidth(ui_, actions[end++].label);
            Rect row = inset(cutTop(area_, ui_.px(40)), std::floor((area_.size().x - width) / 2), ui_.px(3));
            for (std::size_t i = begin; draws_ && i < end; ++i) {
                const Action& action = actions[i];
                if (button(ui_, action.id, cutLeft(row, buttonWidth(ui_, action.label)), action.label,
                           i == 0 ? first : others)) {
                    picked_ = action.run;
                }
                cutLeft(row, gap);
            }
        }
    }

private:
    Ui& ui_;
    Rect area_;
    double top_;
    bool draws_;
    std::function<void()> picked_;
};

void drawDashedBorder(Ui& ui, const Rect& area) {
    std::vector<Vec2> border = cornersOf(area);
    border.push_back(border.front());
    ui.box(area, ui.palette().side, 0);
    for (const Segment& dash : dashesOf(border, ui.px(8), ui.px(6)))
        ui.stroke(std::array{dash.from, dash.to}, ui.palette().faint, 1.5 * ui.scale);
}

}  // namespace

void drawInvitation(Ui& ui, const Rect& area, const std::vector<Action>& ways, const std::vector<Action>& examples) {
    const Palette& palette = ui.palette();
    const bool isRoomy = area.size().y > ui.px(480);
    const auto fill = [&](CentredColumn column) {
        if (isRoomy) column.emblem();
        column.skip(isRoomy ? 20 : 0);
        column.paragraph(ui.texts["code.invite"], Font::Large, palette.text);
        column.skip(6);
        column.paragraph(ui.texts["code.invite-text"], Font::Body, palette.muted);
        column.skip(14);
        column.buttons(ways, Look::Primary, Look::Plain);
        column.skip(isRoomy ? 26 : 8);
        if (!examples.empty()) column.paragraph(ui.texts["code.invite-examples"], Font::Small, palette.muted);
        column.buttons(examples, Look::Selected, Look::Selected);
        column.skip(isRoomy ? 22 : 8);
        column.paragraph(ui.texts["code.invite-libraries"], Font::Small, palette.muted);
        return column;
    };
    const Rect frame = area.grown(-ui.px(isRoomy && area.size().x > ui.px(600) ? 28 : 8));
    drawDashedBorder(ui, frame);
    ui.landmarks["invitation"] = frame;

    const Rect room = frame.grown(-ui.px(6));
    const double width = std::min(ui.px(640), room.size().x - ui.px(24));
    const double height = fill({ui, {0, 0, width, 0}, false}).height();
    std::function<void()> picked;
    scrolling("invitation", room, height, [&](const Rect& inner) {
        picked = fill({ui, inset(inner, (inner.size().x - width) / 2, std::floor((inner.size().y - height) / 2)), true})
                     .picked();
    });
    attempt(ui, picked);
}

}  // namespace pixelstep
