// A student who follows the pseudocode on the screen to the letter gets the run's pixels, ties included.

#include "support/pseudocode.hpp"

#include <regex>

#include "algorithms/image/error_diffusion.hpp"
#include "core/base/strings.hpp"
#include "core/tracing/player.hpp"
#include "support/runs.hpp"
#include "text/narrator.hpp"

namespace pixelstep::test {
namespace {

std::vector<std::string> shownFor(const std::string& command) {
    const auto trace = record(inputOf(command));
    Player player(*trace);
    std::vector<std::string> lines;
    for (const CodeLine& line : Narrator(player.now(), Language::English).pseudocode()) lines.push_back(line.text);
    return lines;
}

PixelSet pixelsAround(Vec2 center, const std::vector<Vec2>& offsets) {
    PixelSet pixels;
    for (const Vec2 offset : offsets) {
        const Point pixel = xyCast<std::int64_t>(center + offset);
        EXPECT_EQ(toVec2(pixel), center + offset);
        pixels.insert(pixel);
    }
    return pixels;
}

std::vector<std::string> inEveryBook(const std::string& command) {
    return {command, command + " book=hearn-baker", command + " book=foley", command + " book=lecture"};
}

void expectLinesAsShown(const std::string& form, Arithmetic arithmetic = Arithmetic::Exact) {
    // Far enough for the DDA's first drift across a tie.
    const int reach = arithmetic == Arithmetic::Exact ? 6 : 14;
    for (int x = -reach; x <= reach; ++x) {
        for (int y = -6; y <= 6; ++y) {
            const std::string command = form + " from=1,0 to=" + text(Point{1 + x, y});
            std::vector<Vec2> run;
            for (const Point pixel : pixelsOf(command)) run.push_back(toVec2(pixel));
            ASSERT_EQ(followPseudocode(shownFor(command), {{"x0", 1}, {"y0", 0}, {"x1", 1 + x}, {"y1", y}}, arithmetic),
                      run)
                << command;
        }
    }
}

TEST(Pseudocode, TheReaderTellsLessFromLessOrEqual) {
    const auto follow = [](const std::string& relation) {
        return followPseudocode({"x ← 0;  y ← 0", "while 3x " + relation + " 1", "    x += 1/3;  plot(3x, y)"}, {});
    };
    EXPECT_EQ(follow("<"), (std::vector<Vec2>{{1, 0}}));
    EXPECT_EQ(follow("≤"), (std::vector<Vec2>{{1, 0}, {2, 0}}));
    EXPECT_THROW(followPseudocode({"take the nearer pixel"}, {}), std::runtime_error);
}

TEST(Pseudocode, RoundingLines) {
    expectLinesAsShown("line.equation");
    for (const std::string& form : inEveryBook("line.dda")) expectLinesAsShown(form, Arithmetic::FloatingPoint);
}

TEST(Pseudocode, DecisionLines) {
    for (const std::string& form : inEveryBook("line.midpoint")) expectLinesAsShown(form);
    for (const std::string& book : inEveryBook("line.bresenham")) {
        expectLinesAsShown(book);
        for (const char* form : {"p", "e", "d", "e-unscaled"}) expectLinesAsShown(book + " form=" + form);
    }
    for (const std::string form : {"p", "e", "d", "e-unscaled"}) {
        for (const char* tie : {"step", "stay"}) expectLinesAsShown("line.bresenham form=" + form + " tie=" + tie);
    }
}

TEST(Pseudocode, Circles) {
    std::vector<std::string> forms = inEveryBook("circle.midpoint");
    forms.insert(forms.end(), {"circle.bresenham", "circle.bresenham form=quadrant", "circle.second-difference"});
    for (const std::string& form : forms) {
        for (int r = 0; r <= 40; ++r) {
            const std::string command = form + " center=3,-2 radius=" + std::to_string(r);
            const PixelSet followed = pixelsAround({3, -2}, followPseudocode(shownFor(command), {{"r", r}}));
            ASSERT_TRUE(samePixels(followed, pixelSetOf(command))) << command;
        }
    }
}

TEST(Pseudocode, EllipsesWithWholeAndHalfRadii) {
    for (const std::string& form : inEveryBook("ellipse.midpoint")) {
        for (int width = 0; width <= 24; ++width) {
            for (int height = 0; height <= 24; ++height) {
                const double a = width / 2.0;
                const double b = height / 2.0;
                const std::string radii = std::to_string(a) + "," + std::to_string(b);
                const std::string command = form + " center=" + radii + " radii=" + radii;
                const auto followed = followPseudocode(shownFor(command), {{"a", a}, {"b", b}, {"rx", a}, {"ry", b}});
                ASSERT_TRUE(samePixels(pixelsAround({a, b}, followed), pixelSetOf(command))) << command;
            }
        }
    }
}

TEST(Pseudocode, ErrorDiffusionGivesItsKernelsWeights) {
    for (const image::Kernel& kernel : image::kernels) {
        const auto trace = record(inputOf(std::string("image.error-diffusion kernel=") + kernel.name));
        const Player player(*trace);
        std::array<std::vector<std::string>, image::Kernel::rows> rows;
        kernel.forEachShare(
            [&](auto /*ahead*/, auto down, int weight) { rows[down].push_back(std::to_string(weight)); });
        std::string pattern = "e/" + std::to_string(kernel.divisor);
        for (const std::vector<std::string>& row : rows) {
            if (!row.empty()) pattern += R"([^(]*\()" + join(row, ", ") + R"(\))";
        }
        for (const Language language : allLanguages) {
            const std::string rule = Narrator(player.now(), language).rules().front();
            EXPECT_TRUE(std::regex_search(rule, std::regex(pattern + "[^(]*$"))) << rule;
        }
    }
}

/// The triangle's pseudocode is prose, so only the words that settle its ties are read from it.
struct TriangleRule {
    bool skipsRight;
    bool skipsTop;

    bool skips(Point a, Point b, Point facing, Point p) const {
        const auto edgeFunction = [&](Point q) { return (b.x - a.x) * (q.y - a.y) - (b.y - a.y) * (q.x - a.x); };
        if (edgeFunction(facing) < 0) std::swap(a, b);
        if (edgeFunction(p) != 0) return edgeFunction(p) < 0;
        if (a.y == b.y) return (facing.y < a.y) == skipsTop;
        return (edgeFunction(p + Point{1, 0}) < 0) == skipsRight;
    }
};

TEST(Pseudocode, TriangleTies) {
    std::string listing;
    for (const std::string& line : shownFor("fill.triangle")) listing += line + " ";
    std::smatch words;
    const std::regex test(
        "anticlockwise.*skip it if some Eᵢ < 0, or if +Eᵢ = 0 on a (left|right) or (top|bottom) edge");
    ASSERT_TRUE(std::regex_search(listing, words, test)) << listing;
    const TriangleRule rule{words[1] == "right", words[2] == "top"};

    std::vector<Point> grid;
    for (int i = 0; i < 25; ++i) grid.push_back({i % 5, i / 5});
    for (const Point a : {Point{0, 0}, Point{2, 1}, Point{4, 4}}) {
        for (const Point b : grid) {
            for (const Point c : grid) {
                if (cross(b - a, c - a) == 0) continue;
                PixelSet kept;
                for (const Point p : grid) {
                    if (!rule.skips(a, b, c, p) && !rule.skips(b, c, a, p) && !rule.skips(c, a, b, p)) kept.insert(p);
                }
                const std::string command = "fill.triangle polygon=" + text(Rings<Point>{{a, b, c}});
                ASSERT_TRUE(samePixels(kept, pixelSetOf(command))) << command;
            }
        }
    }
}

}  // namespace
}  // namespace pixelstep::test
