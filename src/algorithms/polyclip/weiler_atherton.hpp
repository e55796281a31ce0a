#pragma once

#include "algorithms/polyclip/overlay.hpp"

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
        t_.step(pieces.empty() ? "done.nothing" : "done.some", pieces.size());
        return pieces;
    }

private:
    static constexpr std::size_t none = SIZE_MAX;

    Tag nameAt(std::size_t link) const { return overlay_.nodes[links_[link].from].name; }
    /// The link of the other list that leaves the same node.
    std::size_t twinOf(std::size_t link) const { return leaving_[links_[link].from][1 - links_[link].list]; }

    void buildLists() {
        for (std::size_t i = 0; i < links_.size(); ++i) {
            leaving_[links_[i].from][links_[i].list] = i;
            overlay_.show(i, {}, false, t_);
        }
        t_.step("lists", overlay_.crossingCount());
        t_.endPhase();
    }

    std::vector<std::size_t> markEntriesAndExits() {
        std::vector<std::size_t> entries;
        for (const Overlay::Link& before : links_) {
            const std::size_t after = before.next;
            const bool enters = liesInside(links_[after]);
            if (before.list != 0 || liesInside(before) == enters) continue;
            if (enters) entries.push_back(after);
            for (const std::size_t link : {after, twinOf(after)})
                overlay_.show(link, Word{enters ? "entry" : "exit"}, false, t_);
            t_.set("_link", after);
            t_.step(enters ? "mark.entry" : "mark.exit", nameAt(after), overlay_.nodes[before.to].at);
            t_.endPixel();
        }
        t_.endPhase();
        return entries;
    }

    std::vector<Vec2> walkFrom(std::size_t first, const char* label) {
        t_.set("_link", first);
        t_.step(label, nameAt(first));
        t_.endPixel();

        std::vector<Overlay::Link> walk;
        for (std::size_t i = first; !walked_[i];) {
            const Overlay::Link& link = links_[i];
            walked_[i] = true;
            walk.push_back(link);
            t_.pushRow("_walked", overlay_.nodes[link.from].at, overlay_.nodes[link.to].at);
            t_.set("_link", link.next);
            t_.step(link.list == 0 ? "follow.polygon" : "follow.window", nameAt(i), nameAt(link.next),
                    overlay_.nodes[link.to].at);
            t_.endPixel();

            i = link.next;
            if (const std::size_t twin = twinOf(i); twin != none && liesInside(links_[twin])) {
                i = twin;
                if (walked_[i]) break;
                t_.set("_link", i);
                t_.step(link.list == 0 ? "turn.to-window" : "turn.to-polygon", nameAt(i));
                t_.endPixel();
            }
        }
        std::vector<Vec2> piece = overlay_.cornersAlong(walk);
        t_.step("close", nameAt(first), piece.size());
        t_.endPhase();
        return piece;
    }

    const Overlay& overlay_;
    const std::vector<Overlay::Link>& links_;
    Tracer& t_;
    std::vector<std::array<std::size_t, 2>> leaving_;  ///< For each node, the link of each list that leaves it.
    std::vector<bool> walked_;
};

}  // namespace pixelstep
