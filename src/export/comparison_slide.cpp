#include "export/canvas_picture.hpp"
#include "export/fitted_text.hpp"
#include "export/slide.hpp"
#include "study/compare/difference_marks.hpp"
#include "study/compare/sides.hpp"
#include "study/key_wording.hpp"

namespace pixelstep {
namespace {

/// The parts of one side's panel, in the slide's units.
struct PanelSizes {
    static constexpr double gap = 14;
    static constexpr double heading = 30;
    static constexpr Vec2 padding{10, 4};
    static constexpr Vec2 rulers{28, 24};

    std::size_t columns;
    Vec2 whole;
    double textHeight;
    double sentence;

    PanelSizes(Vec2 room, std::size_t count, std::size_t columnCount) : columns(columnCount) {
        const Vec2 grid = toVec2(Xy<std::size_t>{columns, (count + columns - 1) / columns});
        whole = {(room.x + gap) / grid.x - gap, (room.y + gap / 2) / grid.y - gap / 2};
        textHeight = std::clamp(std::min(whole.x / 21, whole.y / 16), 15.0, 23.0);
        // Room for a usual sentence, so that the canvas keeps its size from step to step. Its length is in heights.
        constexpr double usualLength = 52;
        sentence = 1.12 * textHeight * std::ceil(usualLength * textHeight / (whole.x - 2 * padding.x)) + 2 * padding.y;
    }

    double zoomFor(const Rect& figure) const {
        return std::min((whole.x - rulers.x) / figure.size().x,
                        (whole.y - heading - sentence - rulers.y) / figure.size().y);
    }
};

/// The grid in which the figure comes out largest. Narrow panels are avoided, since their words would be tiny.
PanelSizes bestSizes(Vec2 room, std::size_t count, const Rect& figure) {
    constexpr double leastWidth = 250;
    PanelSizes best(room, count, 1);
    for (std::size_t columns = 2; columns <= count; ++columns) {
        const PanelSizes sizes(room, count, columns);
        const bool isEven = count % columns == 0 || (count > 4 && count % columns == columns - 1);
        if (isEven && sizes.whole.x >= leastWidth && sizes.zoomFor(figure) >= 0.95 * best.zoomFor(figure)) best = sizes;
    }
    return best;
}

class ComparisonSlide {
public:
    ComparisonSlide(Page& page, const Comparison& comparison, const SlideStyle& style)
        : page_(page),
          comparison_(comparison),
          style_(style),
          palette_(Palette::of(style.theme)),
          scale_(style.scale()) {
        for (const Session& side : comparison.sides()) {
            readouts_.emplace_back(side, style.language);
            framing_.join(readouts_.back().extent());
        }
        if (style.view) framing_ = *style.view;
    }

    void paint() {
        const Rect whole = Rect::around({0, 0}, toVec2(style_.size));
        page_.box(whole, palette_.paper, 0);
        Rect area = whole.grown(-px(16));
        paintTitle(area);
        paintKey(page_, area, key(), palette_, scale_);
        area.ymax -= px(4);

        const PanelSizes sizes = bestSizes(1 / scale_ * area.size(), readouts_.size(), framing_.grown(0.5));
        std::vector<Panel> panels;
        for (std::size_t side = 0; side < readouts_.size(); ++side) panels.push_back(panelOf(side, area, sizes));
        paintWords(panels, sizes.textHeight * scale_);
        for (std::size_t side = 0; side < panels.size(); ++side) {
            CanvasPicture{palette_, std::clamp(sizes.textHeight / 20, 0.8, 1.0) * scale_, framing_}.paint(
                page_, panels[side].canvas, readouts_[side], differenceMarks(comparison_, side));
        }
    }

private:
    struct Panel {
        Vec2 badge;
        Rect name;
        Rect canvas;
        Rect strip;
        Rect sentence;
    };

    double px(double length) const { return std::round(length * scale_); }

    /// With the differences of the finished runs, so that it is the same in every frame of an animation.
    Key key() const {
        Comparison finished = comparison_;
        finished.moveTo(SIZE_MAX);
        Key all;
        for (const Readout& readout : readouts_) all.add(keyOf(readout, false));
        for (std::size_t side = 0; side < readouts_.size(); ++side) {
            all.add(keyOf(differenceMarks(finished, side), readouts_[side].texts));
            all.add(keyOf(differenceMarks(comparison_, side), readouts_[side].texts));
        }
        return all;
    }

    /// Takes its room off the top of the area.
    void paintTitle(Rect& area) const {
        const Texts& texts = readouts_.front().texts;
        const Differences& differences = comparison_.differences();
        const std::string verdict = verdictOf(differences, texts);
        const double split = area.xmax - std::ceil(page_.textWidth(verdict, 20 * scale_)) - 1;
        const double bottom = area.ymin + px(36);
        writeFitted(page_, {area.xmin, area.ymin, split - px(20), bottom},
                    style_.title.empty() ? texts["family"] : style_.title, palette_.text, 30 * scale_);
        writeFitted(page_, {split, area.ymin, area.xmax, bottom}, verdict,
                    differences.any() ? palette_.probe : palette_.active, 20 * scale_);
        area.ymin = bottom + px(2);
        if (!style_.remark.empty()) {
            writeFitted(page_, {area.xmin, area.ymin, area.xmax, area.ymin + px(24)}, style_.remark, palette_.muted,
                        20 * scale_);
            area.ymin += px(26);
        }
        area.ymin += px(4);
    }

    /// A short last row is centred.
    Panel panelOf(std::size_t side, const Rect& area, const PanelSizes& sizes) const {
        const std::size_t row = side / sizes.columns;
        const std::size_t inRow = std::min(sizes.columns, readouts_.size() - row * sizes.columns);
        const double column = static_cast<double>(2 * (side % sizes.columns) + sizes.columns - inRow) / 2;
        const double left = area.xmin + px(column * (sizes.whole.x + PanelSizes::gap));
        const double top = area.ymin + px(static_cast<double>(row) * (sizes.whole.y + PanelSizes::gap / 2));
        const double right = left + px(sizes.whole.x);
        const double bottom = top + px(sizes.whole.y);

        const Rect name{left + px(31), top, right, top + px(PanelSizes::heading - 3)};
        const Rect strip{left, bottom - px(sizes.sentence), right, bottom};
        return {{left + px(12), name.center().y},
                name,
                {left, top + px(PanelSizes::heading), right, strip.ymin - px(3)},
                strip,
                Rect::around(strip.low() + scale_ * PanelSizes::padding, strip.high() - scale_ * PanelSizes::padding)};
    }

    /// The names share one size, and so do the sentences, so that no side stands out.
    void paintWords(const std::vector<Panel>& panels, double sentenceHeight) const {
        std::vector<std::string> names;
        double nameHeight = 22 * scale_;
        for (std::size_t side = 0; side < panels.size(); ++side) {
            names.push_back(sideName(comparison_.inputs(), side, style_.language));
            nameHeight = fittingHeight(page_, panels[side].name.size(), names.back(), nameHeight);
            sentenceHeight =
                fittingHeight(page_, panels[side].sentence.size(), readouts_[side].sentence, sentenceHeight);
        }
        for (std::size_t side = 0; side < panels.size(); ++side) {
            const Panel& panel = panels[side];
            const std::string letter = sideLetter(side);
            const Vec2 letterSize{page_.textWidth(letter, 18 * scale_), 18 * scale_};
            page_.disc(panel.badge, 12 * scale_, palette_[seriesRole(side)]);
            page_.text(panel.badge - 0.5 * letterSize, letter, palette_.paper, letterSize.y);
            writeFitted(page_, panel.name, names[side], palette_.text, nameHeight);
            page_.box(panel.strip, palette_.note, 8 * scale_);
            writeFitted(page_, panel.sentence, readouts_[side].sentence, palette_.text, sentenceHeight);
        }
    }

    Page& page_;
    const Comparison& comparison_;
    const SlideStyle& style_;
    const Palette& palette_;
    double scale_;
    std::vector<Readout> readouts_;
    Framing framing_;
};

}  // namespace

void paintSlide(Page& page, const Comparison& comparison, const SlideStyle& style) {
    ComparisonSlide(page, comparison, style).paint();
}

}  // namespace pixelstep
