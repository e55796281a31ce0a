#include "core/describing/registry.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

void openGallery(Driver& window) {
    window.use("mode.gallery");
    window.press("Escape");
    for (int frame = 0; frame < 100 && window.app().mode().isAnimating(); ++frame) window.settle();
    ASSERT_FALSE(window.app().mode().isAnimating());
}

/// The cards that are in the window, by id.
std::map<std::string, Rect> cardsOf(Driver& window) {
    std::map<std::string, Rect> cards;
    for (const auto& [name, place] : window.app().ui().landmarks) {
        if (name.starts_with("card/")) cards[name.substr(5)] = place;
    }
    return cards;
}

/// The share of the upper half of a card that is neither paper nor grid.
double inkOn(Driver& window, const Rect& card) {
    const Palette& palette = window.app().ui().palette();
    int points = 0;
    int inked = 0;
    for (auto y = static_cast<int>(card.ymin) + 8; y < card.ymin + card.size().x / 2; ++y) {
        for (auto x = static_cast<int>(card.xmin) + 8; x < card.xmax - 8; ++x, ++points) {
            const Color color = window.colorAt(toVec2(Point{x, y}));
            inked += std::abs(static_cast<int>(color.red()) - static_cast<int>(palette.paper.red())) > 40 ? 1 : 0;
        }
    }
    return static_cast<double>(inked) / points;
}

TEST(Gallery, EveryAlgorithmHasAPicture) {
    Driver window("line.dda");
    openGallery(window);
    const Rect seen{0, window.app().ui().landmarks.at("gallery/search").ymax + 12, 1280, 720};
    std::set<std::string> pictured;
    for (int row = 0; row < 40 && pictured.size() < allAlgorithms().size(); ++row) {
        window.press("Down");
        for (const auto& [id, place] : cardsOf(window)) {
            if (!seen.contains(place) || !pictured.insert(id).second) continue;
            EXPECT_GT(inkOn(window, place), 0.01) << id;
        }
    }
    EXPECT_EQ(pictured.size(), allAlgorithms().size());
}

TEST(Gallery, CardsStayApartAndUncutFromAPhoneToAWideScreen) {
    for (const Point size : {Point{390, 844}, Point{700, 500}, Point{1280, 720}, Point{1920, 1080}}) {
        Driver window(Launch(Session(inputOf("line.dda"))), size);
        openGallery(window);
        for (const char* keys : {"Home", "l", "End", "l"}) {
            window.press(keys);
            EXPECT_EQ(window.app().ui().cutTexts, std::set<std::string>()) << size.x << " " << keys;
            const std::map<std::string, Rect> cards = cardsOf(window);
            EXPECT_GE(cards.size(), 4) << size.x;
            for (const auto& [id, place] : cards) {
                EXPECT_TRUE(place.xmin >= 0 && place.xmax <= static_cast<double>(size.x)) << id;
                for (const auto& [other, otherPlace] : cards)
                    EXPECT_TRUE(id == other || place.intersection(otherPlace).empty()) << id << " " << other;
            }
        }
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST(Gallery, AClickOrASearchOpensAnAlgorithm) {
    Driver window("line.dda");
    openGallery(window);
    window.click("card/line.midpoint");
    EXPECT_STREQ(window.app().mode().name(), "step");
    EXPECT_EQ(window.session().algorithm().id, "line.midpoint");

    window.click("mode.gallery");
    window.type("flood");
    EXPECT_EQ(cardsOf(window).size(), 2);
    window.press("Return");
    EXPECT_EQ(window.session().algorithm().id, "seed.stack");
}

}  // namespace
}  // namespace pixelstep::test
