#pragma once

#include "algorithms/fill/aet_steps.hpp"
#include "algorithms/fill/edge.hpp"
#include "algorithms/fill/paint.hpp"

namespace pixelstep {

/// The two rules that keep the active edge table right from one scan line to the next.
struct AetUpkeep {
    /// An edge leaves before its top scan line is filled, so a vertex that the outline passes through counts once.
    static bool isFinished(const auto& edge, auto y) { return edge.ymax == y; }
    /// The order changes only where edges cross.
    static bool needsSorting(const auto& active) {
        return !std::is_sorted(active.begin(), active.end(), LeftToRight{});
    }
};

/// Scan conversion with an active edge table (AET). No intersection is ever computed: an edge waits in the new
/// edge table (NET) until the scan line reaches it, and from then on its x only gains Δx.
///
/// Pixels: the centres with ymin ≤ y < ymax and xleft ≤ x < xright, exactly. So polygons that share an edge share
/// no pixel and leave no gap. Rings may be concave, nested or self-crossing; one with no area gives no pixel.
template <class Tracer, class Upkeep = AetUpkeep>
class AetFill {
public:
    AetFill(FillRule rule, const Paint& paint, Tracer& tracer) : rule_(rule), paint_(paint), t_(tracer) {}

    void fill(const Rings<Point>& polygon) {
        buildNewEdgeTable(polygon);

        while (!active_.empty() || entered_ < waiting_.size()) {
            if (active_.empty()) jumpToNextEdge();
            removeFinishedEdges();
            restoreOrder();
            insertNewEdges();
            if (active_.empty()) continue;
            fillSpans();
            advance();
        }
        t_.step(waiting_.empty() ? "scan.nothing" : "scan.done");
    }

private:
    using Int = typename Tracer::Int;

    /// The NET is one list sorted by ymin, so each bucket is a stretch of it and empty buckets cost nothing.
    void buildNewEdgeTable(const Rings<Point>& polygon) {
        t_.set("y", polygon.front().front().y);
        t_.step("net.start");
        forEachSide(polygon, [&](Point a, Point b, std::int32_t from, std::int32_t to) {
            if (a.y != b.y) {
                waiting_.emplace_back(a, b, from, to);
            } else {
                t_.set("y", a.y);
                t_.step("net.horizontal", aet::LevelEdge{{"P#P#", from, to}, from});
            }
        });
        std::stable_sort(waiting_.begin(), waiting_.end(), [](const Edge<Int>& a, const Edge<Int>& b) {
            return a.ymin != b.ymin ? a.ymin < b.ymin : LeftToRight{}(a, b);
        });

        for (const Edge<Int>& edge : waiting_) {
            t_.set("y", edge.ymin);
            t_.pushRow("NET", aet::netRowOf(edge.ymin, edge.cells()));
            t_.step("net.add", edge);
            t_.endPixel();
        }
        t_.endPhase();
    }

    void jumpToNextEdge() {
        y_ = waiting_[entered_].ymin;
        t_.set("y", y_);
        t_.step("scan");
    }

    void removeFinishedEdges() {
        const auto isFinished = [&](const Edge<Int>& edge) { return Upkeep::isFinished(edge, y_); };
        auto kept = std::find_if(active_.begin(), active_.end(), isFinished);
        for (auto edge = kept; edge != active_.end(); ++edge) {
            if (isFinished(*edge)) {
                t_.eraseRow("AET", kept - active_.begin());
                t_.step("remove", *edge);
                t_.endPixel();
            } else {
                *kept++ = *edge;
            }
        }
        active_.erase(kept, active_.end());
    }

    void restoreOrder() {
        if (!Upkeep::needsSorting(active_)) return;
        std::stable_sort(active_.begin(), active_.end(), LeftToRight{});
        t_.table("AET", active_);
        t_.step("sort");
        t_.endPixel();
    }

    void insertNewEdges() {
        for (; entered_ < waiting_.size() && waiting_[entered_].ymin == y_; ++entered_) {
            const Edge<Int>& edge = waiting_[entered_];
            const auto place = std::upper_bound(active_.begin(), active_.end(), edge, LeftToRight{});
            t_.insertRow("AET", place - active_.begin(), edge);
            t_.step("insert", aet::Insertion{edge.name(), edge.x.exact(), place - active_.begin() + 1, entered_});
            t_.endPixel();
            active_.insert(place, edge);
        }
    }

    void fillSpans() {
        std::int64_t winding = 0;
        std::size_t left = 0;
        for (std::size_t i = 0; i < active_.size(); ++i) {
            const bool wasInside = isInside(winding, rule_);
            winding += active_[i].direction;
            if (!wasInside) {
                left = i;
            } else if (!isInside(winding, rule_)) {
                fillBetween(left, i);
            } else {
                t_.step("fill.pass", aet::Passed{active_[i].name(), i, winding});
            }
        }
        t_.endPhase();
    }

    void fillBetween(std::size_t left, std::size_t right) {
        const Int xBegin = active_[left].x.ceiling();
        const Int xEnd = active_[right].x.ceiling();
        paint_.span(y_, xBegin, xEnd, t_);
        t_.set("xLeft", active_[left].x.exact());
        t_.set("xRight", active_[right].x.exact());
        t_.step("fill", aet::Span{left, right, xBegin, raw(xEnd) - 1});
        t_.endPixel();
    }

    void advance() {
        ++y_;
        for (Edge<Int>& edge : active_) edge.x += edge.dx;
        t_.set("y", y_);
        t_.unset("xLeft", "xRight");
        t_.addColumn("AET", fills::EdgeRow::dxColumn, fills::EdgeRow::xColumn);
        t_.step("advance");
    }

    FillRule rule_;
    Paint paint_;
    Tracer& t_;
    std::vector<Edge<Int>> waiting_;  ///< The NET.
    std::size_t entered_ = 0;         ///< How many of its edges have entered the AET.
    std::vector<Edge<Int>> active_;   ///< The AET.
    Int y_ = 0;
};

template <class Upkeep = AetUpkeep, class Tracer>
void aetFill(const Rings<Point>& polygon, FillRule rule, const Paint& paint, Tracer& t) {
    AetFill<Tracer, Upkeep>(rule, paint, t).fill(polygon);
}

}  // namespace pixelstep
