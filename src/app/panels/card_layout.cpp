#include "app/panels/card_layout.hpp"

namespace pixelstep {
namespace {

using Algorithms = std::vector<const Algorithm*>;

/// Cards of one family that stand together in a row.
struct Group {
    Algorithms members;
    std::size_t firstColumn;
    bool isHeaded;
};
using GroupRow = std::vector<Group>;

std::vector<GroupRow> rowsOf(const Algorithms& algorithms, std::size_t columns) {
    std::vector<GroupRow> rows;
    std::size_t column = columns;
    for (auto next = algorithms.begin(); next != algorithms.end();) {
        const auto isStranger = [&](const Algorithm* other) { return other->family != (*next)->family; };
        const std::size_t left = std::find_if(next, algorithms.end(), isStranger) - next;
        const bool isHeaded = next == algorithms.begin() || isStranger(*(next - 1));
        if (column + left > columns) {
            rows.emplace_back();
            column = 0;
        }
        const auto end = next + static_cast<std::ptrdiff_t>(std::min(left, columns));
        rows.back().push_back({{next, end}, column, isHeaded});
        column += end - next;
        next = end;
    }
    return rows;
}

class Columns {
public:
    Columns(const Ui& ui, double width)
        : margin_(CardLayout::marginFor(ui, width)), gap_(std::min(margin_, ui.px(14))) {
        const double scrollBar = ui.px(14);
        const double room = width - margin_ - std::max(margin_, scrollBar + ui.px(4)) + gap_;
        // A phone has two narrow columns rather than one wide one.
        count = std::max<std::size_t>(room >= ui.px(330) ? 2 : 1, floorToInt(std::max(room, 0.0) / ui.px(240)));
        cardWidth = std::max(ui.px(60), std::floor(room / static_cast<double>(count)) - gap_);
    }

    double leftOf(std::size_t column) const { return margin_ + static_cast<double>(column) * (cardWidth + gap_); }
    double gap() const { return gap_; }

    std::size_t count;
    double cardWidth;

private:
    double margin_;
    double gap_;
};

/// Returns their height.
double addHeadings(const Ui& ui, const GroupRow& row, const Columns& columns, CardLayout& layout) {
    double height = 0;
    for (const Group& group : row) {
        if (!group.isHeaded) continue;
        const std::size_t end = &group == &row.back() ? columns.count : group.firstColumn + group.members.size();
        const double top = layout.height + ui.px(6);
        Rect place{columns.leftOf(group.firstColumn) + ui.px(2), top, columns.leftOf(end) - columns.gap(), top};
        const std::string text = Texts(ui.language(), *group.members.front())["family"];
        place.ymax += ui.paragraphHeight(text, Font::Bold, place.size().x);
        layout.headings.push_back({text, place});
        height = std::max(height, place.size().y + ui.px(11));
    }
    return height;
}

CardLayout::Card cardAt(const Ui& ui, const Algorithm& algorithm, Vec2 corner, double width) {
    const Texts texts(ui.language(), algorithm);
    Rect rest{corner.x, corner.y + ui.px(5), corner.x + width, HUGE_VAL};
    CardLayout::Card card{&algorithm};
    card.picture = inset(cutTop(rest, std::round(0.62 * width)), ui.px(5), 0);
    cutTop(rest, ui.px(6));
    rest = inset(rest, ui.px(11), 0);
    card.name = cutTop(rest, ui.paragraphHeight(texts["name"], Font::Bold, rest.size().x));
    card.summary = cutTop(rest, ui.paragraphHeight(texts["summary"], Font::Small, rest.size().x));
    card.whole = {corner.x, corner.y, corner.x + width, rest.ymin + ui.px(9)};
    return card;
}

}  // namespace

CardLayout::CardLayout(const Ui& ui, const std::vector<const Algorithm*>& algorithms, double width) {
    const Columns columns(ui, width);
    for (const GroupRow& row : rowsOf(algorithms, columns.count)) {
        const double top = height + addHeadings(ui, row, columns, *this);
        const std::size_t first = cards.size();
        for (const Group& group : row) {
            for (const Algorithm* algorithm : group.members) {
                cards.push_back(cardAt(ui, *algorithm, {columns.leftOf(cards.size() - first), top}, columns.cardWidth));
                height = std::max(height, cards.back().whole.ymax);
            }
        }
        for (std::size_t i = first; i < cards.size(); ++i) cards[i].whole.ymax = height;
        height += columns.gap();
    }
}

std::size_t CardLayout::cardInNextRow(std::size_t card, bool downwards) const {
    const Rect& from = cards[card].whole;
    std::size_t nearest = card;
    std::pair least{HUGE_VAL, HUGE_VAL};
    for (std::size_t other = 0; other < cards.size(); ++other) {
        const Vec2 way = cards[other].whole.low() - from.low();
        const std::pair distance{downwards ? way.y : -way.y, std::abs(way.x)};
        if (distance.first <= 0 || distance >= least) continue;
        least = distance;
        nearest = other;
    }
    return nearest;
}

}  // namespace pixelstep
