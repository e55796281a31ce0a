#include "app/panels/sentence.hpp"

namespace pixelstep {
namespace {

constexpr Vec2 padding{11, 3};

}  // namespace

Strip::Heights sentenceHeights(const Ui& ui, const std::string& longest, double width, Font largest) {
    // Another sentence of the same length may wrap less well, hence the narrower measure.
    const auto heightIn = [&](const std::string& text, Font font) {
        return ui.paragraphHeight(text, font, 0.96 * width - 2 * ui.px(padding.x)) + 2 * ui.px(padding.y);
    };
    // The rare sentence of more than two lines may be set in small type.
    const double least =
        std::max(std::min(heightIn(longest, Font::Body), heightIn("1\n2", Font::Body)), heightIn(longest, Font::Small));
    const bool isTight = largest == Font::Body || width < ui.px(520);
    return {least, heightIn(longest, isTight ? Font::Body : Font::Large) + ui.px(isTight ? 4 : 10)};
}

Strip sentenceStrip(Ui& ui, const std::string& sentence, const std::string& longest, Font largest) {
    if (ui.isPresenting) largest = Font::Body;
    const auto heights = [&ui, longest, largest](double width) { return sentenceHeights(ui, longest, width, largest); };
    const auto draw = [&ui, sentence, largest](const Rect& area) { drawSentence(ui, area, sentence, largest); };
    return {"sentence", Strip::Low, heights, draw, false, true};
}

void drawSentence(Ui& ui, const Rect& area, const std::string& sentence, Font largest) {
    ui.landmarks["sentence"] = area;
    ui.box(area, ui.palette().note, ui.px(8));
    ui.writeFitted(inset(area, ui.px(padding.x), ui.px(padding.y)), sentence, {largest, Font::Body, Font::Small},
                   ui.palette().text);
}

}  // namespace pixelstep
