#pragma once

#include <deque>
#include <string>
#include <vector>

#include "core/base/features.hpp"
#include "core/pixels/color.hpp"
#include "core/plane/geometry.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep {

/// What a mark means. The theme gives each role a colour and a weight.
enum class Role : std::uint8_t {
    Ideal,      ///< The true shape that the pixels approximate.
    Guide,      ///< A construction line.
    Candidate,  ///< A pixel or point under consideration.
    Chosen,     ///< What this step picked or wrote.
    Probe,      ///< What is being tested: a midpoint, a scan line, a crossing.
    Active,     ///< In play, or kept: an active edge, the visible part of a line.
    Rejected,   ///< Thrown away.
    Frame,      ///< A clip window or other fixed frame.
    First,      ///< These six only tell equals apart, such as the edges of a window; see `seriesRole`.
    Second,
    Third,
    Fourth,
    Fifth,
    Sixth,
};

constexpr Role seriesRole(std::size_t index) {
    return static_cast<Role>(static_cast<std::size_t>(Role::First) + index % 6);
}

/// Text made when shown: a template (see text/narrator.hpp), or "@key" for an entry of the algorithm's text.
struct Caption {
    std::string pattern;
    Row arguments;
};

/// A row of one of the algorithm's tables.
struct RowRef {
    std::string table;
    std::size_t index = 0;
    friend bool operator==(const RowRef&, const RowRef&) = default;
};

/// One thing drawn over the pixels.
struct Mark {
    enum class Shape : std::uint8_t {
        Path,     ///< Through `points`.
        Line,     ///< Through two points and on without end.
        Arrow,    ///< From the first point to the second.
        Area,     ///< A tinted convex polygon.
        Ellipse,  ///< Centre, then radii.
        Cell,     ///< The outline of a pixel, with its label inside.
        Dot,
        Text,  ///< Only the label, centred on the point.
        Note,  ///< Only the label, wherever there is room beside the point.
    };

    Shape shape = Shape::Dot;
    Role role = Role::Ideal;
    std::vector<Vec2> points;
    bool isDashed = false;
    Color color;  ///< Unless transparent, it replaces the role's: for colour that is data, as in a heat map.
    Caption caption;
    RowRef row;                ///< The mark and this row light up together on hover.
    std::vector<Vec2> region;  ///< Unless empty, the convex area that the label names, and which it never leaves.
    std::string meaning;       ///< Unless empty, the key explains it by `key.MEANING`, and not by its role.

    Mark& dashed(bool on = true);
    Mark& colored(Color data);
    Mark& label(std::string pattern, Row arguments = {});
    Mark& linkedTo(std::string table, std::size_t index);
    Mark& within(std::vector<Vec2> convex);
    Mark& means(std::string key);
};

/// Marks in the order they are drawn. A returned reference stays valid while more are added.
class Marks {
public:
    Mark& segment(Vec2 from, Vec2 to, Role role) { return add(Mark::Shape::Path, role, {from, to}); }
    Mark& path(std::vector<Vec2> points, Role role) { return add(Mark::Shape::Path, role, std::move(points)); }
    Mark& outline(std::vector<Vec2> ring, Role role);
    Mark& line(Vec2 a, Vec2 b, Role role) { return add(Mark::Shape::Line, role, {a, b}); }
    Mark& horizontal(double y, Role role) { return line({0, y}, {1, y}, role); }
    Mark& vertical(double x, Role role) { return line({x, 0}, {x, 1}, role); }
    Mark& arrow(Vec2 from, Vec2 to, Role role) { return add(Mark::Shape::Arrow, role, {from, to}); }
    Mark& area(std::vector<Vec2> convex, Role role) { return add(Mark::Shape::Area, role, std::move(convex)); }
    Mark& ellipse(Vec2 center, Vec2 radii, Role role) { return add(Mark::Shape::Ellipse, role, {center, radii}); }
    Mark& cell(Vec2 pixel, Role role) { return add(Mark::Shape::Cell, role, {pixel}); }
    Mark& dot(Vec2 at, Role role) { return add(Mark::Shape::Dot, role, {at}); }
    Mark& text(Vec2 at, Role role, std::string pattern, Row arguments = {});
    Mark& note(Vec2 beside, Role role, std::string pattern, Row arguments = {});

    const std::deque<Mark>& all() const { return marks_; }
    std::deque<Mark>& all() { return marks_; }

private:
    Mark& add(Mark::Shape shape, Role role, std::vector<Vec2> points);

    std::deque<Mark> marks_;
};

/// The corners of a box, anticlockwise from the lower left.
std::vector<Vec2> cornersOf(const Rect& box);

/// A small diagram beside the canvas, such as the bar for u. `extent` is stretched to fill it.
struct Figure {
    Caption title;
    Rect extent;
    double heightInLines = 4;
    Marks marks;
    bool keepsAspect = false;  ///< If so, `extent` is fitted and not stretched.
    Features features{};
};

/// Everything an algorithm shows at one moment besides its pixels. It is worked out from the moment's
/// variables when needed, so marks cost no memory in the trace and no lines in the algorithm.
struct Scene : Marks {
    struct Highlight {
        RowRef row;
        Role role;
    };

    std::vector<Highlight> highlights;
    std::deque<Figure> figures;
    Rect extent;  ///< To be kept in view, besides the handles and the pixels.

    Features features;

    void highlight(std::string table, std::size_t index, Role role = Role::Chosen) {
        highlights.push_back({{std::move(table), index}, role});
    }
    Marks& figure(std::string title, const Rect& figureExtent, double heightInLines);
};

}  // namespace pixelstep
