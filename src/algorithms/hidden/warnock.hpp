#pragma once

#include <bit>

#include "algorithms/hidden/warnock_steps.hpp"

namespace pixelstep::space::warnock {

/// Depths that differ by less than this are equal, but for rounding.
inline constexpr double sameDepth = 1e-12;

/// Warnock's area subdivision: a square of the picture is drawn at once if it is simple, and else is cut into four.
///
/// It is simple if no face is in it; if only one is; if that one surrounds it; or if a face surrounds it and is nearer
/// than all the others at its four corner pixels. A single pixel takes its nearest face, and of equals the first.
/// So the picture is the z-buffer's, though no depth is stored.
template <class Tracer>
class Subdivision {
public:
    Subdivision(const Stage& stage, Tracer& tracer)
        : stage_(stage),
          size_(stage.view.size()),
          wholeSide_(static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(std::max(size_.x, size_.y))))),
          t_(tracer) {}

    void draw() {
        const ScreenFaces faces(stage_);
        beginPicture(stage_.mesh, size_, t_);
        t_.step("start");
        examine({{0, 0}, wholeSide_}, faces.all());
        tellEnd(tally_, t_);
    }

private:
    /// A face that is disjoint from a square is so from its quarters too, and is not handed down to them.
    void examine(Square square, const std::vector<Face>& handedDown) {
        const PixelBox box = square.within(size_);
        if (box.empty()) return;
        std::vector<Face> faces;
        for (const Face& face : handedDown) faces.push_back(face.seenIn(box));
        tellSorted(square, faces, t_);
        std::erase_if(faces, [](const Face& face) { return face.relation == Relation::Disjoint; });

        const bool isDrawn = drawIfSimple(box, faces);
        t_.endPixel();
        ++tally_.squares;
        if (isDrawn) {
            reportDone(box);
        } else {
            noteCut(square, wholeSide_, t_);
            const std::int64_t half = square.side / 2;
            for (const Point step : {Point{0, 0}, {half, 0}, {0, half}, {half, half}})
                examine({square.low + step, half}, faces);
        }
        if (2 * square.side == wholeSide_) t_.endPhase();
    }

    bool drawIfSimple(const PixelBox& box, const std::vector<Face>& faces) {
        if (faces.empty()) {
            t_.step("empty");
            return true;
        }
        if (faces.size() == 1) {
            paint(faces.front(), box);
            t_.step(faces.front().relation == Relation::Surrounding ? "cover" : "single", only(faces.front()));
            return true;
        }
        if (box.low() != box.high()) return drawIfOneHidesAll(box, faces);

        const Face& nearest = *nearestSurrounding(faces, box.low());
        paint(nearest, box);
        ++tally_.singlePixels;
        t_.step("pixel", closestContest(nearest, nearest.nearestPlaneAt(box.low()), faces, box.low()));
        return true;
    }

    /// Depths are linear across the screen, so a face that is nearer at all four corners is nearer all over.
    bool drawIfOneHidesAll(const PixelBox& box, const std::vector<Face>& faces) {
        const Face* front = nearestSurrounding(faces, box.low());
        if (front == nullptr) {
            t_.step("split");
            return false;
        }
        std::optional<Compared> closest;
        for (const Point corner : {box.low(), Point{box.xmax, box.ymin}, Point{box.xmin, box.ymax}, box.high()}) {
            const Compared contest = closestContest(*front, front->farthestPlaneAt(corner), faces, corner);
            if (!closest || contest.rivalZ - contest.z < closest->rivalZ - closest->z) closest = contest;
        }
        const bool hidesAll = closest->z < closest->rivalZ - sameDepth;
        if (hidesAll) paint(*front, box);
        t_.step(hidesAll ? "front" : "split.unsure", *closest);
        return hidesAll;
    }

    /// Null if no face surrounds the square.
    static const Face* nearestSurrounding(const std::vector<Face>& faces, Point p) {
        const Face* nearest = nullptr;
        for (const Face& face : faces) {
            if (face.relation != Relation::Surrounding) continue;
            if (nearest == nullptr || depthAt(face, p) < depthAt(*nearest, p) - sameDepth) nearest = &face;
        }
        return nearest;
    }

    /// A face against the nearest of the others at a point.
    static Compared closestContest(const Face& face, const DepthPlane& plane, const std::vector<Face>& faces, Point p) {
        const Face* rival = &face == &faces.front() ? &faces.back() : &faces.front();
        for (const Face& other : faces) {
            if (&other != &face && depthAt(other, p) < depthAt(*rival, p)) rival = &other;
        }
        return compared(face, plane, *rival, p);
    }

    static typename Tracer::Real depthAt(const Face& face, Point p) {
        VectorMath<Tracer>::count(2, 2);
        return face.nearestPlaneAt(p).at(p);
    }

    void paint(const Face& face, const PixelBox& box) {
        const Color color = stage_.flatColorOf(face.index);
        for (const Run& run : face.runsIn(box)) t_.span(run.y, run.xBegin, run.xEnd, color);
    }

    /// Finding the faces' pixels was the first half of the work.
    void reportDone(const PixelBox& box) {
        pixelsDone_ += (box.size().x + 1) * (box.size().y + 1);
        reportProgress(size_.x * size_.y + pixelsDone_, 2 * size_.x * size_.y);
    }

    const Stage& stage_;
    Point size_;
    std::int64_t wholeSide_;
    Tracer& t_;
    Tally tally_;
    std::int64_t pixelsDone_ = 0;
};

}  // namespace pixelstep::space::warnock
