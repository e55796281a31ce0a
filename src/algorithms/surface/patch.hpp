#pragma once

#include "algorithms/space/stage.hpp"
#include "algorithms/surface/patch_steps.hpp"

namespace pixelstep::space {

/// Rows of control points, all of one length. u runs along a row, and v from row to row.
using Net = std::vector<std::vector<Vec3>>;

struct PatchStyle {
    std::int64_t divisions = 8;  ///< Of both u and v.
    bool isShaded = false;
    std::vector<std::array<Vec3, 4>>* quads = nullptr;  ///< Unless null, it lists those that are shaded.
};

/// Takes a surface's points column by column, and joins each to its earlier neighbours, by lines or by a shaded
/// quadrilateral under a z-buffer.
template <class Tracer>
class PatchPainter {
public:
    PatchPainter(const View& view, PatchStyle style, Tracer& tracer)
        : view_(view), style_(style), depths_(style.isShaded ? view.size() : Point{}), t_(tracer) {
        clearPicture(view.size(), t_);
    }

    /// The value of u or v at a sample.
    double parameterAt(std::int64_t sample) const {
        return static_cast<double>(sample) / static_cast<double>(style_.divisions);
    }

    void add(const Vec3& point) {
        const std::size_t perColumn = style_.divisions + 1;
        const std::size_t index = points_.size();
        reportProgress(index, perColumn * perColumn);
        points_.push_back(point);
        const bool followsInColumn = index % perColumn > 0;
        const bool followsInRow = index >= perColumn;
        if (!style_.isShaded) {
            if (followsInColumn) drawLine(points_[index - 1], point);
            if (followsInRow) drawLine(points_[index - perColumn], point);
        } else if (followsInColumn && followsInRow) {
            fill({points_[index - perColumn - 1], points_[index - 1], point, points_[index - perColumn]});
        }
    }

    /// Ends the run.
    void finish() {
        const std::int64_t faces = style_.divisions * style_.divisions;
        t_.result().facts = {{"vertices", points_.size()}, {"faces", faces}};
        t_.unset("u", "v", "S");
        t_.step("column.done", patch::Tally{points_.size(), faces});
    }

private:
    void drawLine(const Vec3& from, const Vec3& to) {
        if (const auto seen = visiblePart(from, to, view_)) drawSolid(*seen, view_.size(), t_);
    }

    /// The two sides of the surface get different colours.
    void fill(const std::array<Vec3, 4>& quad) {
        if (style_.quads != nullptr) style_.quads->push_back(quad);
        const Vec3 normal = unitOrZero(glm::cross(quad[2] - quad[0], quad[3] - quad[1]));
        const double facing = glm::dot(normal, unitOrZero(view_.eye() - quad[0]));
        const Color color = toColor((0.45 + 0.65 * std::abs(facing)) * distinctColor(facing > 0 ? 0 : 1));
        for (const std::size_t second : {1, 2}) {
            for (const ScreenTriangle& piece : clipToNearPlane({quad[0], quad[second], quad[second + 1]}, view_)) {
                piece.forEachSpan([&](const Span& span) {
                    depths_.forEachNearer(span, [&](std::int64_t x) { t_.plot({x, span.y}, color); });
                });
            }
        }
    }

    const View& view_;
    PatchStyle style_;
    DepthBuffer depths_;
    Tracer& t_;
    std::vector<Vec3> points_;
};

/// A tensor-product surface is a curve of curves: at u each row of the net gives one point, and those are the control
/// points of the surface's curve in v. `curve(points, t)` evaluates either kind, for t from 0 to 1.
template <class Tracer>
void curveOfCurves(const Net& net, const auto& curve, const View& view, PatchStyle style, Tracer& t) {
    PatchPainter painter(view, style, t);
    t.step("column.start", patch::NetSize{net.size(), net.front().size(), style.divisions + 1});
    for (std::int64_t i = 0; i <= style.divisions; ++i) {
        const double u = painter.parameterAt(i);
        t.set("u", u);
        t.unset("v", "S");
        t.clearTable("Q");
        t.step("column");

        std::vector<Vec3> column;
        for (const std::vector<Vec3>& row : net) {
            column.push_back(curve(row, u));
            patch::tellRow(column.size() - 1, column.back(), t);
        }

        for (std::int64_t j = 0; j <= style.divisions; ++j) {
            const Vec3 point = curve(column, painter.parameterAt(j));
            t.set("v", painter.parameterAt(j));
            noteVector("S", point, t);
            t.step("point", patch::OfColumn{column.size() - 1});
            painter.add(point);
            t.step("join");
            t.endPixel();
        }
        t.endPhase();
    }
    t.clearTable("Q");
    painter.finish();
}

}  // namespace pixelstep::space
