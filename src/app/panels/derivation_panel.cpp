#include "app/panels/derivation_panel.hpp"

#include "view/maths/derivation_sheet.hpp"

namespace pixelstep {
namespace {

Toolbar derivationTools(const Ui& ui, const Readout& readout, const DerivationPanel::GoTo& goTo,
                        const std::function<void()>& close) {
    const std::size_t stage = *readout.stage;
    const auto turner = [&](const std::string& id, std::size_t next, Icon icon) -> Tool {
        const bool exists = next < readout.derivation.size();
        const auto turn = [goTo, next, exists] {
            if (exists) goTo(next);
        };
        return {"why/" + id, ui.texts["why." + id], turn, Tool::Always, exists ? Look::Plain : Look::Idle, "", icon};
    };
    return {"why",
            {{"why/close", ui.texts["panel.code"], close, Tool::Always},
             {"why/title", ui.texts["why.title"], [] {}, Tool::High, Look::Primary}},
            {turner("previous", stage - 1, Icon::Back), turner("next", stage + 1, Icon::Forward)}};
}

}  // namespace

Panel DerivationPanel::panel(Ui& ui, const Readout& readout, const GoTo& goTo, const std::function<void()>& close) {
    const auto draw = [=, this, &ui, &readout](Rect area) {
        if (!ui.isPresenting) {
            derivationTools(ui, readout, goTo, close).draw(ui, cutTop(area, ui.px(30)), 0);
            cutTop(area, ui.px(6));
        }
        drawStages(ui, area, readout, goTo);
    };
    return {"run", Panel::Side::Right, draw, std::min(ui.px(380), 0.4 * ui.window.x),
            std::round(std::min(0.44 * ui.window.x, ui.px(640)))};
}

void DerivationPanel::drawStages(Ui& ui, const Rect& area, const Readout& readout, const GoTo& goTo) {
    const double width = area.size().x - scrollBarWidth(ui);
    const auto sheetIn = [&](Font font) {
        return DerivationSheet(
            ui, readout.derivation, readout.texts,
            {ui.palette(), ui.heightOf(font), width, *readout.stage,
             readout.trace->stretchBegin(readout.step, StepSize::Pixel), readout.step, readout.symbolRoles});
    };
    DerivationSheet sheet = sheetIn(Font::Body);
    if (sheet.areas()[*readout.stage].size().y > area.size().y) sheet = sheetIn(Font::Small);
    if (!sheet.fits()) ui.cutTexts.insert(readout.derivation[*readout.stage].text);

    // A scroll is kept within the content's height of the frame before, so it is asked for twice.
    const Rect current = sheet.areas()[*readout.stage];
    if (current.ymin != followed_.ymin || current.xmax != followed_.xmax) framesToFollow_ = 2;
    followed_ = current;

    const std::string& about = readout.texts["about"];
    const double margin = ui.px(7);
    const double aboutHeight =
        ui.isPresenting ? 0 : ui.px(44) + ui.paragraphHeight(about, Font::Small, width - 2 * margin);
    scrolling("stages", area, sheet.height() + aboutHeight, [&](Rect room) {
        for (std::size_t i = 0; i < sheet.areas().size(); ++i) {
            const Rect place = Rect::around(room.low() + sheet.areas()[i].low(), room.low() + sheet.areas()[i].high());
            const Touch state = touch(ui, "stage/" + readout.derivation[i].name, place);
            if (state.hovered && i != *readout.stage) ui.box(place, ui.palette().side, ui.px(7));
            if (state.clicked) goTo(i);
            if (i != *readout.stage || framesToFollow_ == 0) continue;
            --framesToFollow_;
            if (place.ymin < area.ymin || place.ymax > area.ymax)
                scrollTo({place.xmin, place.ymin, place.xmax, std::min(place.ymax, place.ymin + area.size().y)});
        }
        sheet.paint(ui, room.low());
        if (ui.isPresenting) return;
        room = {room.xmin + margin, room.ymin + sheet.height() + ui.px(10), room.xmin + width - margin, room.ymax};
        ui.box(cutTop(room, 1), ui.palette().rule, 0);
        ui.write(cutTop(room, ui.px(28)), ui.texts["why.in-short"], Font::Small, ui.palette().text);
        ui.writeParagraph(room, about, Font::Small, ui.palette().muted);
    });
}

}  // namespace pixelstep
