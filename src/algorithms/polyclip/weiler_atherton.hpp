#pragma once

#include "algorithms/polyclip/overlay.hpp"
#include "algorithms/polyclip/overlay_steps.hpp"

namespace pixelstep {

/// Whether a link bounds the clipped polygon: it lies inside the other shape. Of two links that coincide and have
/// their insides on the same side, the polygon's counts and the window's does not.
inline bool liesInside(const Overlay::Link& link) {
    const Sides own = link.sides[link.list];
    const Sides other = link.sides[1 - link.list];
    return own.left != own.right && other.left && (link.list == 0 || other.right);
}

/// Weiler-Atherton clipping. Both outlines run with their insides on the left, and are joined where they meet. From
/// an entry, the walk follows the polygon; at an exit it turns onto the window, and at the next entry back again.
///
/// Returns each piece and each hole as a ring of its own, with no joining edges. Both shapes may be concave, have
/// holes, and share edges and vertices with each other, but neither may cross or touch itself.
template <class Tracer>
class WeilerAtherton {
public:
    WeilerAtherton(const Overlay& overlay, Tracer& tracer)
        : overlay_(overlay),
          links_(overlay.links),
          t_(tracer),
          tables_(overlay, tracer),
          leaving_(overlay.nodes.size(), {none, none}),
          walked_(links_.size()) {}

    Rings<Vec2> clip() {
        buildLists();
        Rings<Vec2> pieces;
        for (const std::size_t entry : markEntriesAndExits()) {
            if (!walked_[entry]) pieces.push_back(walkFrom(entry, "start.entry"));
        }
        // What is left is whole rings that lie inside the other shape.
        for (std::size_t i = 0; i < links_.size(); ++i) {
            if (liesInside(links_[i]) && !walked_[i]) pieces.push_back(walkFrom(i, "start.whole"));
        }
        t_.unset("_link");
        t_.step(pieces.empty() ? "done.nothing" : "done.some", polyclip::Count{pieces.size()});
        return pieces;
    }

private:
    static constexpr std::size_t none = SIZE_MAX;

    /// The link of the other list that leaves the same node.
    std::size_t twinOf(std::size_t link) const { return leaving_[links_[link].from][1 - links_[link].list]; }

    /// Whether a walk that has come to the start of a link must go on along the other list.
    bool mustTurnAt(std::size_t link) const { return twinOf(link) != none && liesInside(links_[twinOf(link)]); }

    void buildLists() {
        for (std::size_t i = 0; i < links_.size(); ++i) leaving_[links_[i].from][links_[i].list] = i;
        t_.step("lists", polyclip::Count{overlay_.crossingCount()});
        t_.endPhase();
    }

    /// Returns the polygon's links that start at an entry.
    std::vector<std::size_t> markEntriesAndExits() {
        std::vector<std::size_t> entries;
        for (const Overlay::Link& before : links_) {
            const std::size_t after = before.next;
            const bool enters = liesInside(links_[after]);
            if (before.list != 0 || liesInside(before) == enters) continue;
            if (enters) entries.push_back(after);

            for (const std::size_t link : {after, twinOf(after)})
                tables_.flag(link, enters ? polyclip::Passage::Entry : polyclip::Passage::Exit);
            t_.watch("_link", after).pixel(enters ? "mark.entry" : "mark.exit");
        }
        t_.endPhase();
        return entries;
    }

    /// Follows one list until the other leads inside, and turns onto that, until the piece closes.
    std::vector<Vec2> walkFrom(std::size_t first, const char* label) {
        std::size_t i = first;
        const auto step = t_.watch("_link", i);
        step.pixel(label);

        std::vector<Overlay::Link> walk;
        while (!walked_[i]) {
            const Overlay::Link& link = links_[i];
            walked_[i] = true;
            walk.push_back(link);
            tables_.walk(link);
            i = link.next;
            step.pixel(link.list == 0 ? "follow.polygon" : "follow.window");

            if (!mustTurnAt(i)) continue;
            i = twinOf(i);
            if (!walked_[i]) step.pixel(link.list == 0 ? "turn.to-window" : "turn.to-polygon");
        }

        std::vector<Vec2> piece = overlay_.cornersAlong(walk);
        t_.step("close", tables_.closed(links_[first], piece));
        t_.endPhase();
        return piece;
    }

    const Overlay& overlay_;
    const std::vector<Overlay::Link>& links_;
    Tracer& t_;
    polyclip::OverlayTables<Tracer> tables_;
    std::vector<std::array<std::size_t, 2>> leaving_;  ///< For each node, the link of each list that leaves it.
    std::vector<bool> walked_;
};

}  // namespace pixelstep
