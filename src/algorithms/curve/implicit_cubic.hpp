#pragma once

#include "algorithms/curve/curve_pen.hpp"
#include "algorithms/curve/implicit_cubic_steps.hpp"
#include "algorithms/curve/plane_cubic.hpp"

namespace pixelstep {

/// Draws polynomial curves of degree up to 3 through their implicit form, without stepping t. Between two cuts the
/// curve keeps to one octant, so each column (row, if steep) offers two pixels, and the sign of F at their midpoint
/// picks one. That sign can be trusted only if no other branch of F = 0 is within a pixel or two; near a cusp or a
/// double point, the crossing is solved for instead.
///
/// Pixels: the nearest in each such column or row, both ends, and a cut's own pixel where a gap would be left.
template <class Tracer>
class ImplicitCubicPen {
public:
    explicit ImplicitCubicPen(Tracer& tracer) : t_(tracer) {}

    /// Each curve must start where the one before ended.
    void draw(const PlaneCubic& curve) {
        const std::vector<PlaneCubic::Cut> cuts = curve.cuts();
        t_.step("implicit", curve::ImplicitForm{curve.degree()});
        t_.table("cuts", cuts, [&](const PlaneCubic::Cut& cut) {
            return curve::CutRow{cut.t, cut.reason, curve.at(cut.t)};
        });
        if (!last_) plot(nearestPixel(curve.at(0)));
        t_.step("split", curve::Pieces{cuts.size() - 1});
        t_.endPhase();
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            t_.set("piece", i);
            drawPiece(curve, cuts[i - 1].t, cuts[i].t);
            t_.endPhase();
        }
        t_.unset("piece", "F");
    }

    void finish() {
        if (joint_) plot(*joint_);
        t_.step("done");
    }

private:
    using Real = typename Tracer::Real;

    /// A piece seen along its longer axis: u leads, and v follows.
    struct Piece {
        const PlaneCubic& curve;
        double first;
        double last;
        bool steep;
        double su;
        double sv;

        /// Between (x, y) and (u, v), either way.
        Vec2 swapped(Vec2 p) const { return steep ? Vec2{p.y, p.x} : p; }
        Vec2 at(double t) const { return swapped(curve.at(t)); }
        template <class Number>
        Number f(double u, double v) const {
            return curve.template implicitAt<Number>(swapped({u, v}));
        }
    };

    void drawPiece(const PlaneCubic& curve, double first, double last) {
        const Vec2 chord = curve.at(last) - curve.at(first);
        Piece piece{curve, first, last, std::abs(chord.y) > std::abs(chord.x), 1, 1};
        piece.su = piece.swapped(chord).x < 0 ? -1 : 1;
        piece.sv = piece.swapped(chord).y < 0 ? -1 : 1;
        t_.step("piece", curve::OctantPiece{curve.at(first), curve.at(last), {piece.steep ? "y" : "x"}});
        t_.endPixel();

        double v = std::floor(piece.at(first).y + 0.5);
        const std::int64_t lastLane = floorToInt(piece.su * piece.at(last).x);
        for (std::int64_t lane = floorToInt(piece.su * piece.at(first).x) + 1; lane <= lastLane; ++lane) {
            const double u = piece.su * static_cast<double>(lane);
            const Vec2 middle = piece.swapped({u, v + piece.sv / 2});
            const Real value = piece.template f<Real>(u, v + piece.sv / 2);
            const int rise = trustedRise(piece, u, v, value);
            const bool climbs = rise != 0 ? rise * value < 0 : piece.sv * (solveFor(piece, u) - v) > 0.5;
            if (climbs) v += piece.sv;

            const Point pixel = xyCast<std::int64_t>(piece.swapped({u, v}));
            plot(pixel);
            t_.set("F", value);
            t_.step(rise != 0 ? "sign" : "solve", curve::midpointTest(middle, pixel, climbs, rise));
            t_.endPixel();
        }
        hold(nearestPixel(curve.at(last)));
    }

    /// +1 or −1 if F only rises or only falls across both candidate pixels, so that it has one root there; else 0.
    /// Along that line F is a cubic, so four values give its slope, a quadratic that keeps the sign of its three
    /// Bézier coefficients if they agree.
    int trustedRise(const Piece& piece, double u, double v, Real atMidpoint) const {
        const auto f = [&](double offset) { return piece.template f<Real>(u, v + offset * piece.sv); };
        const std::array<Real, 4> values{f(-0.5), atMidpoint, f(1.5), f(2.5)};
        const Real first = values[1] - values[0];
        const Real second = values[2] - values[1] - first;
        const Real third = values[3] - values[0] - 3 * (first + second);
        const Real slope = first - second / 2 + third / 3;
        const auto [least, most] = std::minmax<double>({slope, slope + second - third, slope + 2 * second});
        return least > piece.curve.noise() ? 1 : (most < -piece.curve.noise() ? -1 : 0);
    }

    /// The piece's v at u, by bisection on t.
    static double solveFor(const Piece& piece, double u) {
        double low = piece.first;
        double high = piece.last;
        for (int i = 0; i < 50; ++i) {
            const double middle = (low + high) / 2;
            (piece.su * (piece.at(middle).x - u) < 0 ? low : high) = middle;
        }
        return piece.at(high).y;
    }

    /// A cut's pixel waits, and is drawn only if the next pixel would not touch the last without it.
    void hold(Point next) {
        if (joint_ && axisDistance(next, *last_) > 1) put(*joint_);
        joint_ = next;
    }
    void plot(Point next) {
        hold(next);
        joint_.reset();
        put(next);
    }
    void put(Point pixel) {
        if (pixel != last_) t_.plot(pixel);
        last_ = pixel;
    }

    Tracer& t_;
    std::optional<Point> last_;
    std::optional<Point> joint_;
};

}  // namespace pixelstep
