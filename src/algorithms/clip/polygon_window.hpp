#pragma once

#include <optional>

#include "algorithms/clip/line_contacts.hpp"
#include "algorithms/clip/polygon_window_steps.hpp"

namespace pixelstep {

/// Where the window's edges meet the endless line start + t·along, in order along it.
template <class Tracer>
std::vector<Contact> sortedContacts(Point start, Point along, const Rings<Vec2>& window, const DecimalGrid& grid,
                                    Tracer& t) {
    std::vector<Contact> contacts = contactsOf<typename Tracer::Int>(start, along, grid.whole(window));
    const auto rowOf = [&](const Contact& c) { return clipping::contactRowOf(c, grid.pointAt(start, along, c.at)); };
    for (const Contact& contact : contacts) {
        t.pushRow("contacts", rowOf(contact));
        t.step("meet", rowOf(contact));
        t.endPixel();
    }
    std::stable_sort(contacts.begin(), contacts.end(), [](const Contact& a, const Contact& b) { return a.at < b.at; });
    t.table("contacts", contacts, rowOf);
    t.step("sort");
    t.endPhase();
    return contacts;
}

/// Clips a line to any polygon: concave, with holes, even self-crossing (read even-odd). The contacts of the window
/// with the endless line are sorted along it, and the line starts outside and changes sides at them.
///
/// Returns the pieces inside the window, border included, in order along the line and each as long as it can be.
/// A lone touch gives a point. Every decision is exact; see `DecimalGrid`.
template <class Tracer>
std::vector<Segment> clipToPolygon(const Segment& line, const Rings<Vec2>& window, Tracer& t) {
    const DecimalGrid grid({window, {{line.from, line.to}}});
    const Point start = grid.whole(line.from);
    // A line of no length is the start of any line.
    const bool isPoint = grid.whole(line.to) == start;
    const Point along = isPoint ? Point{1, 0} : grid.whole(line.to) - start;
    const Ratio end{isPoint ? 0 : 1};
    t.step("setup");
    t.endPhase();

    const std::vector<Contact> contacts = sortedContacts(start, along, window, grid, t);
    std::vector<Segment> pieces;
    Sides sides;
    Ratio entered;
    for (std::size_t i = 0; i < contacts.size();) {
        const Ratio here = contacts[i].at;
        const bool wasVisible = sides.isInsideOrOn();
        for (; i < contacts.size() && !(here < contacts[i].at); ++i) sides.pass(contacts[i].change);
        if (!wasVisible) entered = here;
        t.set("t", here.value());
        t.set("_row", i - 1);
        t.step("pass", clipping::passingOf(sides));
        t.endPixel();
        if (sides.isInsideOrOn()) continue;

        const Ratio first = std::max(entered, Ratio{0});
        const Ratio last = std::min(here, end);
        if (last < first) {
            t.step("keep.not", clipping::Stay{entered.value()});
        } else {
            pieces.push_back({grid.pointAt(start, along, first), grid.pointAt(start, along, last)});
            const clipping::Stay stay{entered.value(), pieces.back().from, pieces.back().to};
            t.pushRow("_pieces", stay);
            t.step("keep.piece", stay);
        }
        t.endPhase();
    }
    t.step("done");
    return pieces;
}

}  // namespace pixelstep
