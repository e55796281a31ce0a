#include "catalogue/all_ids.hpp"
#include "study/catalogue.hpp"
#include "study/classroom/lesson.hpp"
#include "support/figure_oracle.hpp"
#include "support/headless_canvas.hpp"
#include "support/runs.hpp"
#include "view/fitting.hpp"

namespace pixelstep::test {
namespace {

std::vector<CanvasSize> allSizes() {
    std::vector<CanvasSize> sizes;
    for (const Vec2 area : {Vec2{330, 250}, {380, 520}, {640, 400}, {613, 547}, {1000, 330}, {1800, 700}}) {
        for (const double scale : {1.0, 1.5, 2.2}) sizes.push_back({area, scale});
    }
    return sizes;
}

void expectWellFramed(const Session& session, const std::string& name) {
    const Readout readout(session, Language::English);
    const Rect figure = figureOf(session.trace());
    for (const CanvasSize& size : allSizes()) {
        const Viewport view = fittedView(readout, size);
        // No zoom makes a lone point span anything.
        if (figure.size() != Vec2{}) {
            ASSERT_GE(shareOfScreen(figure, view), 0.7) << name << " on " << size;
        }
        for (const LabelledHandle& labelled : readout.handles)
            ASSERT_TRUE(view.screen.contains(view.toScreen(labelled.handle.at))) << name << " on " << size;
    }
}

class Framed : public testing::TestWithParam<std::string> {
protected:
    static const Algorithm& algorithm() { return findAlgorithm(GetParam()); }
};

TEST_P(Framed, TheFigureSpansMostOfAnyCanvas) {
    for (const Example& example : algorithm().examples)
        expectWellFramed(Session(exampleInput(algorithm(), example)), example.name);
}

TEST_P(Framed, TheViewHoldsStillAndShowsEveryPixel) {
    for (const Example& example : algorithm().examples) {
        Session session(exampleInput(algorithm(), example));
        const Viewport view = fittedView(Readout(session, Language::English), {{640, 400}});
        for (const std::size_t step : sampleSteps(session.trace(), 3)) {
            session.seek(step);
            const Viewport now = fittedView(Readout(session, Language::English), {{640, 400}});
            ASSERT_TRUE(now.visible() == view.visible()) << example.name << " step " << step;
        }
        for (const Point pixel : session.trace().pixels.finalPixels()) {
            ASSERT_TRUE(view.visible().contains(view.isHexagonal ? hexCenter(pixel) : toVec2(pixel))) << example.name;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(, Framed, testing::ValuesIn(allIds()), testName);

TEST(Framing, TheFigureOfEveryLessonPageSpansMostOfAnyCanvas) {
    for (const BuiltInLesson& builtIn : builtInLessons()) {
        for (const Lesson::Page& page : builtIn.load().pages) {
            for (const Input& input : page.cues.back().inputs)
                expectWellFramed(Session(input), builtIn.name + ": " + page.title.in(Language::English));
        }
    }
}

TEST(Framing, AnUnruledCanvasKeepsNoRoomForRulers) {
    const Readout readout(Session(inputOf("line.voxel")), Language::English);
    EXPECT_TRUE(fittedView(readout, {{640, 400}}).screen == Rect::around({0, 0}, {640, 400}));
}

TEST(Framing, TheMagnifierIsGivenRoomBesideTheFigure) {
    // The line has the shape of the canvas, and would fill it.
    const Session session(inputOf("line.bresenham from=0,0 to=60,38"));
    const Readout readout(session, Language::English);
    Viewport view = fittedView(readout, {{800, 500}});
    const Rect figure = figureOf(session.trace());
    const std::optional<Rect> loupe = placeForLoupe(view, readout.extent(), 1);
    ASSERT_TRUE(loupe);
    EXPECT_TRUE(view.screen.contains(*loupe));
    EXPECT_TRUE(loupe->intersection(view.toScreen(figure)).empty());
    EXPECT_GE(shareOfScreen(figure, view), 0.7);

    view.zoomAt(view.screen.center(), 2);
    EXPECT_FALSE(placeForLoupe(view, readout.extent(), 1));
}

}  // namespace
}  // namespace pixelstep::test
