#pragma once

#include <string>
#include <vector>

#include "app/widgets/ui.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// Where the gallery's cards go, from (0, 0) downwards, in as many columns as suit a width. A family begins a new
/// row unless all of it fits in what is left of the last. Each row is as tall as its longest words need.
struct CardLayout {
    struct Card {
        const Algorithm* algorithm;
        Rect whole{};
        Rect picture{};
        Rect name{};
        Rect summary{};
    };
    struct Heading {
        std::string text;
        Rect place;
    };

    CardLayout() = default;
    CardLayout(const Ui& ui, const std::vector<const Algorithm*>& algorithms, double width);

    static double marginFor(const Ui& ui, double width) { return ui.px(width < ui.px(600) ? 8 : 20); }
    /// The nearest card in the row below or above; the same card if there is no such row.
    std::size_t cardInNextRow(std::size_t card, bool downwards) const;

    std::vector<Card> cards;  ///< In the order given.
    std::vector<Heading> headings;
    double height = 0;
};

}  // namespace pixelstep
