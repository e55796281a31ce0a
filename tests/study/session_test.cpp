#include "core/describing/registry.hpp"
#include "study/catalogue.hpp"
#include "study/handles.hpp"
#include "study/timeline.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

TEST(Session, KeepsItsPlaceThroughAShorterInput) {
    Session session(inputOf("line.bresenham to=10,4"));
    SessionTimeline(session).moveTo(7);
    session.retrace(inputOf("line.bresenham to=2,1"));
    EXPECT_TRUE(session.now().isLast());
    session.retrace(inputOf("line.bresenham to=12,9"));
    EXPECT_EQ(session.now()["x"], 6);
    EXPECT_TRUE(session.now().is("plot"));
}

TEST(Session, ARefusedInputChangesNothing) {
    Session session(inputOf("fill.aet"));
    session.seek(9);
    EXPECT_EQ(errorOf([&] { session.retrace(inputOf("fill.aet polygon=0,0 20000,0 20000,20000")); }), "limit.pixels");
    EXPECT_TRUE(session.input() == inputOf("fill.aet"));
    EXPECT_EQ(session.step(), 9);
}

TEST(Session, StepsBackThroughTheStopsItSteppedForwardsThrough) {
    for (const StepSize size : {StepSize::Line, StepSize::Pixel, StepSize::Phase}) {
        Session session(inputOf("fill.aet"));
        std::vector<std::size_t> visited;
        for (; !session.now().isLast(); session.forward(size)) visited.push_back(session.step());
        for (; !visited.empty(); visited.pop_back()) {
            session.back(size);
            ASSERT_EQ(session.step(), visited.back());
        }
    }
}

TEST(Playback, MovesAtItsSpeedAndStopsAtTheEnd) {
    Session session(inputOf("line.bresenham to=10,4"));
    SessionTimeline timeline(session);
    Playback playback;
    playback.setSpeedIndex(3);
    playback.toggle(timeline);
    for (int frame = 0; frame < 8; ++frame) playback.advance(timeline, 0.125);
    EXPECT_EQ(timeline.position(), 5);
    for (int frame = 0; frame < 30; ++frame) playback.advance(timeline, 0.125);
    EXPECT_TRUE(session.now().isLast());
    EXPECT_FALSE(playback.isPlaying());
}

TEST(Handles, MoveAddAndRemoveVertices) {
    Input input = inputOf("fill.aet polygon=0,0 8,0 0,8 / 1,1 3,1 1,3");
    input = withHandleMoved(input, handlesOf(input)[1], {10.4, -0.3});
    input = withVertexAdded(input, placeOnOutline(input, {0.1, 4.2}, 0.3).value());
    EXPECT_EQ(input.text("polygon"), "0,0 10,0 0,8 0,4 / 1,1 3,1 1,3");
    input = withVertexRemoved(input, handlesOf(input)[5]);
    input = withVertexRemoved(input, handlesOf(input)[0]);
    EXPECT_EQ(input.text("polygon"), "10,0 0,8 0,4");
    EXPECT_FALSE(canRemove(input, handlesOf(input)[0]));
}

TEST(Handles, KeepTheirParametersValid) {
    const Input ellipse = inputOf("ellipse.midpoint example=even-box");
    EXPECT_EQ(withHandleMoved(ellipse, handlesOf(ellipse)[1], {-2.1, 9}).text("radii"), "4.5,2.5");
    const Input clip = inputOf("clip.liang-barsky");
    EXPECT_EQ(withHandleMoved(clip, handlesOf(clip)[2], {14, 2.33}, 0.1).text("window"), "10,2.3,10,10");
}

}  // namespace
}  // namespace pixelstep::test
