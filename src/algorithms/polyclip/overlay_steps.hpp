#pragma once

#include "algorithms/polyclip/overlay.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::polyclip {

/// What an outline does at a node: enter the other shape, leave it, or neither.
enum class Passage : std::uint8_t { None, Entry, Exit };

/// A row of the table "_links": a link, and the node that it leaves. The variable "_link" is the current row.
struct LinkRow {
    std::size_t list;
    std::size_t node;
    Tag name;
    bool isCrossing;
    Vec2 from;
    Vec2 to;
    Passage passage;
    bool isKept;
    std::size_t next;
    PIXELSTEP_FIELDS(list, node, name, isCrossing, from, to, passage, isKept, next)
};

/// A row of the table "_walked".
struct Walked {
    Vec2 from;
    Vec2 to;
    PIXELSTEP_FIELDS(from, to)
};

struct Count {
    std::size_t count;
    PIXELSTEP_FIELDS(count)
};

struct Closed {
    Tag start;
    std::size_t corners;
    PIXELSTEP_FIELDS(start, corners)
};

struct Classified {
    bool otherLeft;  ///< Whether the other shape is on that side of the link.
    bool otherRight;
    bool resultLeft;
    bool resultRight;
    PIXELSTEP_FIELDS(otherLeft, otherRight, resultLeft, resultRight)
};

struct Followed {
    Tag from;
    Tag to;
    Vec2 at;
    Tag towards;
    std::size_t ways;
    PIXELSTEP_FIELDS(from, to, at, towards, ways)
};

/// Keeps the tables of a clipper that walks an overlay. With a silent tracer it does nothing.
template <class Tracer>
class OverlayTables {
public:
    OverlayTables(const Overlay& overlay, Tracer& tracer) : overlay_(overlay), t_(tracer) {
        if constexpr (Tracer::records) {
            for (const Overlay::Link& link : overlay.links) {
                const Overlay::Node& node = overlay.nodes[link.from];
                rows_.push_back({link.list, link.from, node.name, node.isCrossing, node.at, overlay.nodes[link.to].at,
                                 Passage::None, false, link.next});
            }
            t_.table("_links", rows_);
        }
    }

    void flag(std::size_t link, Passage passage) { change(link, &LinkRow::passage, passage); }
    void keep(std::size_t link) { change(link, &LinkRow::isKept, true); }
    void walk(const Overlay::Link& link) {
        t_.pushRow("_walked", Walked{overlay_.nodes[link.from].at, overlay_.nodes[link.to].at});
    }

    /// Flags each node at which either outline passes into or out of the other shape's interior.
    void flagAllPassages() {
        const auto isInOther = [](const Overlay::Link& link) {
            return link.sides[1 - link.list].left && link.sides[1 - link.list].right;
        };
        for (const Overlay::Link& before : overlay_.links) {
            const bool enters = isInOther(overlay_.links[before.next]);
            if (isInOther(before) != enters) flag(before.next, enters ? Passage::Entry : Passage::Exit);
        }
    }

    Followed followed(const Overlay::Link& link, const Overlay::Link& next, std::size_t ways) const {
        const std::vector<Overlay::Node>& nodes = overlay_.nodes;
        return {nodes[link.from].name, nodes[link.to].name, nodes[link.to].at, nodes[next.to].name, ways};
    }
    Closed closed(const Overlay::Link& first, const std::vector<Vec2>& ring) const {
        return {overlay_.nodes[first.from].name, ring.size()};
    }

private:
    template <class Cell>
    void change(std::size_t link, Cell LinkRow::*cell, Cell value) {
        if (!Tracer::records) return;
        rows_[link].*cell = value;
        t_.replaceRow("_links", link, rows_[link]);
    }

    const Overlay& overlay_;
    Tracer& t_;
    std::vector<LinkRow> rows_;
};

}  // namespace pixelstep::polyclip
