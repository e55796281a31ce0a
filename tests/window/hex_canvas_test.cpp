#include "core/plane/hex_grid.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

/// Straight up from a centre, this is still within its hexagon, but beyond a square of the same width.
constexpr Vec2 intoTheTip{0, 0.52};

TEST(HexCanvas, CellsAreDrawnAndPickedAsHexagons) {
    Driver window("hex.line from=0,0 to=4,0");
    window.press("End");
    const Vec2 cell = hexCenter(Point{2, 0});
    EXPECT_TRUE(window.colorAt(window.onScreen(cell + intoTheTip)) == defaultPen);
    EXPECT_FALSE(window.colorAt(window.onScreen(cell + Vec2{0.42, 0.42})) == defaultPen);

    window.click(window.onScreen(cell + intoTheTip));
    EXPECT_EQ(window.session().now()["cell"].point(), (Vec2{2, 0}));
}

TEST(HexCanvas, AHandleMovesFromCellToCell) {
    Driver window("hex.line from=0,0 to=3,4");
    window.drag(window.onScreen(hexCenter(Point{3, 4})), window.onScreen(hexCenter(Point{1, 3}) + Vec2{0.2, 0.1}));
    EXPECT_EQ(window.session().input().text("to"), "1,3");
    EXPECT_TRUE(window.shows("side/0"));
}

TEST(HexCanvas, TheSquareGridReturnsWithTheNextAlgorithm) {
    Driver window("hex.line");
    window.settle();
    window.app().stepper().open(inputOf("line.dda"));
    window.press("End");
    EXPECT_TRUE(samePixels(window.cellsColored(defaultPen), pixelSetOf("line.dda")));
}

}  // namespace
}  // namespace pixelstep::test
