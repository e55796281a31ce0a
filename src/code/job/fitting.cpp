#include "code/job/fitting.hpp"

#include <algorithm>

#include "code/job/answers.hpp"

namespace pixelstep::code {
namespace {

using Points = std::vector<Vec2>;

Rect boundsOf(const Points& points) {
    Rect bounds;
    for (const Vec2 point : points) bounds.include(point);
    return bounds;
}

/// Some pixels of a trial's small picture, to ask how near a place is to one of them.
class Neighbourhood {
public:
    explicit Neighbourhood(const Points& points) : credit_(side * side) {
        for (const Vec2 point : points) {
            if (!isOnPicture(point)) continue;
            const auto middle = static_cast<int>(indexOf(point));
            if (credit_[middle] == full) continue;
            for (int dy = -reach; dy <= reach; ++dy) {
                for (int dx = -reach; dx <= reach; ++dx) {
                    std::uint8_t& credit = credit_[middle + dy * side + dx];
                    credit = std::max(credit, byDistance[std::max(std::abs(dx), std::abs(dy))]);
                }
            }
        }
    }

    /// The mean credit of the points: 1 if all are among the pixels.
    double share(const Points& points) const {
        double sum = 0;
        for (const Vec2 point : points) sum += isOnPicture(point) ? credit_[indexOf(point)] : 0;
        return points.empty() ? 0 : sum / full / static_cast<double>(points.size());
    }

private:
    static constexpr int side = 144;
    static constexpr int reach = 3;
    static constexpr std::uint8_t full = 10;
    static constexpr std::array<std::uint8_t, reach + 1> byDistance{full, 7, 4, 2};

    static bool isOnPicture(Vec2 point) {
        return Rect{reach, reach, side - reach - 2, side - reach - 2}.contains(point);
    }
    static std::size_t indexOf(Vec2 point) {
        return static_cast<std::size_t>(std::floor(point.y + 0.5) * side + std::floor(point.x + 0.5));
    }

    std::vector<std::uint8_t> credit_;
};

/// What is the same in both trials at the start and the end is no part of the answer.
void setAsideDecoration(std::array<Points, 2>& drawn, Binding::Plan& plan) {
    auto& [first, second] = drawn;
    const std::size_t unit = carriesSegments(plan.channel) ? 2 : 1;
    plan.leading =
        (std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first - first.begin()) / unit * unit;
    const auto rest = static_cast<std::ptrdiff_t>(plan.leading);
    const std::size_t trailing =
        (std::mismatch(first.rbegin(), first.rend() - rest, second.rbegin(), second.rend() - rest).first -
         first.rbegin()) /
        unit * unit;
    plan.trailing.assign(first.end() - static_cast<std::ptrdiff_t>(trailing), first.end());
}

Points answerIn(const Points& drawn, const Binding::Plan& plan) {
    return {drawn.begin() + static_cast<std::ptrdiff_t>(plan.leading),
            drawn.end() - static_cast<std::ptrdiff_t>(plan.trailing.size())};
}

/// The plainest first: as drawn, then each way to lay a point of the answer on the point that it should be.
std::vector<Placement> placementsFor(const std::vector<std::pair<Vec2, Vec2>>& anchors, std::vector<double> scales) {
    std::vector<Placement> placements{{}};
    scales.insert(scales.begin(), 1);
    for (const double each : scales) {
        for (const bool flips : {false, true}) {
            for (const auto& [drawn, meant] : anchors) {
                Placement placement{drawn - each * Vec2{meant.x, flips ? -meant.y : meant.y}, each, flips};
                if (each == 1) placement.origin = {std::round(placement.origin.x), std::round(placement.origin.y)};
                if (std::count(placements.begin(), placements.end(), placement) == 0) placements.push_back(placement);
            }
        }
    }
    return placements;
}

/// A whole number of screen pixels, or a whole number to OpenGL's unit, or a window's half over that.
void addScale(std::vector<double>& scales, double measured) {
    if (!(measured > 1e-4 && measured < 200) || std::abs(measured - 1) < 0.15) return;
    const auto isNear = [](double a, double b) { return std::abs(a - b) < 1e-3 * b; };
    const double scale = isNear(1 / measured, std::round(2 / measured) / 2) ? 2 / std::round(2 / measured)
                                                                            : std::round(measured * 1e4) / 1e4;
    if (std::count(scales.begin(), scales.end(), scale) == 0) scales.push_back(scale);
}

/// The scales at which a segment that was drawn is exactly one that was meant.
std::vector<double> scalesFor(const Points& ends, const std::vector<Vec2>& meant) {
    std::vector<double> scales;
    for (std::size_t at = 0; at + 1 < ends.size(); at += 2) {
        const Vec2 drawn = ends[at + 1] - ends[at];
        for (const Vec2 along : meant) {
            const double scale = std::abs(drawn.x / along.x);
            if (std::abs(std::abs(drawn.y / along.y) - scale) < 1e-4 * scale) addScale(scales, scale);
        }
    }
    return scales;
}

/// A bug must not be explained away by moving the picture a pixel or two.
double plausibility(const Placement& placement) {
    if (placement == Placement{}) return 1;
    const bool isNudge = placement.scale == 1 && !placement.flipsY && length(placement.origin) < 12;
    const bool isRound = std::fmod(placement.origin.x, 5) == 0 && std::fmod(placement.origin.y, 5) == 0;
    return (isNudge ? 0.3 : isRound ? 0.95 : 0.9) - (placement.flipsY ? 0.001 : 0);
}

struct Fit {
    double likeness = 0;
    Placement placement{};
};

/// Finds where a program puts the pixels of a line, a curve or a fill.
class PixelFitter {
public:
    PixelFitter(const std::array<Trial, 2>& trials, const std::array<Points, 2>& drawn, const Binding::Plan& plan,
                const Binding& wired)
        : trials_(trials), plan_(plan), wired_(wired), job_(*wired.job) {
        for (std::size_t index = 0; index < 2; ++index) {
            answers_[index] = answerIn(drawn[index], plan);
            for (const Point pixel : trials[index].right.pixels.finalPixels()) right_[index].push_back(toVec2(pixel));
            // A loop that never ends is known by how it begins.
            if (trials[index].isEndless) answers_[index].resize(std::min(answers_[index].size(), right_[index].size()));
        }
    }

    Fit best() const {
        if (!hasLikelySize()) return {};
        std::vector<Placement> placements =
            job_.kind == Job::Kind::Seed ? std::vector{wired_.placement} : placementsFor(anchors(), scales());
        std::erase_if(placements,
                      [&](const Placement& one) { return plan_.channel == Channel::Vertices && one.scale == 1; });
        const auto pinned =
            std::find_if(placements.begin(), placements.end(), [&](const Placement& one) { return isPinned(one); });
        Fit best;
        if (pinned != placements.end()) {
            // An unbroken path of about the right length, from the right place, is a line whatever it is called.
            best = {job_.kind == Job::Kind::Line && isPath(0, pinned->scale) && isPath(1, pinned->scale) ? 0.5 : 0.32,
                    *pinned};
            placements = {best.placement};
        }
        const bool isKnown = best.likeness > 0 || job_.kind == Job::Kind::Seed;
        const std::array<Neighbourhood, 2> near{Neighbourhood(right_[0]), Neighbourhood(right_[1])};
        for (const Placement& placement : placements) {
            const double likeness = likenessAt(placement, near);
            // A picture that is far from right can be made to look a little better by moving it anywhere.
            const double least = isKnown || placement == Placement{} ? 0 : (plausibility(placement) > 0.92 ? 0.4 : 0.7);
            if (likeness > std::max(best.likeness, least)) best = {likeness, placement};
        }
        return best;
    }

private:
    bool hasLikelySize() const {
        constexpr std::size_t fewest = 6;
        constexpr std::size_t most = 30'000;
        const auto [shorter, longer] = std::minmax({answers_[0].size(), answers_[1].size()});
        // A helper that mirrors one point is no circle.
        const bool isSparse =
            answers_[1].size() * 10 < right_[1].size() && !job_.isCurve() && job_.kind != Job::Kind::Seed;
        return shorter >= fewest && longer <= most && !isSparse;
    }

    Vec2 centerOf(std::size_t index) const {
        return plan_.isAboutCenter ? trials_[index].input.vec2("center") : Vec2{};
    }

    std::vector<std::pair<Vec2, Vec2>> anchors() const {
        const Input& input = trials_[0].input;
        std::vector<std::pair<Vec2, Vec2>> all{
            {boundsOf(answers_[0]).center(), boundsOf(right_[0]).center() - centerOf(0)}};
        if (input.has("from")) all.emplace_back(answers_[0].front(), input.vec2("from"));
        if (job_.isCurve()) all.emplace_back(answers_[0].front(), input.points("points").front());
        return all;
    }

    /// However far astray a line goes, it starts in its place, and a circle is about its centre.
    const char* pinName() const {
        return job_.kind == Job::Kind::Line
                   ? "from"
                   : (trials_[0].input.has("center") && !plan_.isAboutCenter ? "center" : nullptr);
    }
    Vec2 drawnPin(std::size_t index) const {
        return job_.kind == Job::Kind::Line ? answers_[index].front() : boundsOf(answers_[index]).center();
    }
    Vec2 givenPin(std::size_t index) const { return trials_[index].input.vec2(pinName()); }

    std::vector<double> scales() const {
        std::vector<double> all;
        const double bySize = boundsOf(answers_[0]).size().x / boundsOf(right_[0]).size().x;
        addScale(all, plan_.channel == Channel::Vertices ? bySize : std::round(bySize));
        // How far the picture moves between the trials says the scale best, since no bug in between changes it.
        if (plan_.channel != Channel::Plots && pinName() != nullptr)
            addScale(all, (drawnPin(1) - drawnPin(0)).x / (givenPin(1) - givenPin(0)).x);
        return all;
    }

    bool isPinned(const Placement& placement) const {
        return pinName() != nullptr && plausibility(placement) > 0.5 && placement.toJob(drawnPin(0)) == givenPin(0) &&
               placement.toJob(drawnPin(1)) == givenPin(1);
    }

    bool isPath(std::size_t index, double scale) const {
        const Points& path = answers_[index];
        const auto isGap = [&](Vec2 a, Vec2 b) { return length(a - b) > 1.5 * scale; };
        return 2 * path.size() > right_[index].size() && 2 * path.size() < 3 * right_[index].size() &&
               std::adjacent_find(path.begin(), path.end(), isGap) == path.end();
    }

    /// A product, so that a placement which suits only the trial that it was made from counts for nothing.
    double likenessAt(const Placement& placement, const std::array<Neighbourhood, 2>& near) const {
        double likeness = plausibility(placement);
        for (std::size_t index = 0; index < 2 && likeness > 0; ++index) {
            Points placed;
            for (const Vec2 point : answers_[index]) placed.push_back(placement.toJob(point) + centerOf(index));
            // A curve may be drawn as a few points.
            const double recall = std::min(1.0, (job_.isCurve() ? 4 : 1) * Neighbourhood(placed).share(right_[index]));
            likeness *= std::pow(near[index].share(placed) * recall, 0.25);
        }
        return likeness;
    }

    const std::array<Trial, 2>& trials_;
    const Binding::Plan& plan_;
    const Binding& wired_;
    const Job& job_;
    std::array<Points, 2> answers_{};
    std::array<Points, 2> right_{};
};

double likenessOf(const Segment& a, const Segment& b) {
    const auto credit = [](Vec2 p, Vec2 q) { return length(p - q) <= 1.5 ? 0.5 : 0.05; };
    return std::max(credit(a.from, b.from) + credit(a.to, b.to), credit(a.from, b.to) + credit(a.to, b.from));
}

Fit fitSegments(const std::array<Trial, 2>& trials, const std::array<Points, 2>& drawn, Binding::Plan& plan) {
    const Points answer = answerIn(drawn[0], plan);
    constexpr std::size_t most = 200;
    if (answer.size() > most) return {};
    std::vector<std::pair<Vec2, Vec2>> anchors;
    for (const Vec2 end : carriesSegments(plan.channel) ? answer : Points()) {
        for (const Vec2 meant : {trials[0].input.vec2("from"), trials[0].right.result.segments->at(0).from})
            anchors.emplace_back(end, meant);
    }

    Fit best;
    Binding::Plan tried = plan;
    const Vec2 along = trials[0].input.vec2("to") - trials[0].input.vec2("from");
    const Segment& visible = trials[0].right.result.segments->at(0);
    for (const Placement& placement : placementsFor(anchors, scalesFor(answer, {along, visible.to - visible.from}))) {
        Points ends;
        for (const Vec2 end : answer) ends.push_back(placement.toJob(end));
        const std::vector<Segment> segments = segmentsBeside(ends, trials[0].input);
        tried.unclipped = std::count_if(segments.begin(), segments.end(),
                                        [&](const Segment& segment) { return isWholeLine(segment, trials[0].input); });
        double likeness = 0;
        for (std::size_t index = 0; index < 2; ++index) {
            const std::optional<Segment> line = clippedLine(drawn[index], tried, placement, trials[index].input);
            if (line)
                likeness += likenessOf(*line, trials[index].right.result.segments->at(0)) / 2 * plausibility(placement);
        }
        if (likeness <= best.likeness) continue;
        best = {likeness, placement};
        plan.unclipped = tried.unclipped;
    }
    return best;
}

/// `isTrusted` says that the program is known to get its input, so that even an answer far off is an answer.
double likenessOf(const Points& answer, Points right, std::size_t pointCount, bool isTrusted) {
    if (answer.empty()) return 0;
    if (pointCount > 0 && pointCount < 3) right.resize(pointCount);
    const auto shareFound = [](const Points& sought, const Points& among) {
        const auto isThere = [&](Vec2 p) {
            return std::any_of(among.begin(), among.end(), [&](Vec2 q) { return length(p - q) <= 2; });
        };
        return static_cast<double>(std::count_if(sought.begin(), sought.end(), isThere)) /
               static_cast<double>(sought.size());
    };
    const double least = isTrusted && answer.size() == right.size() ? 0.1 : 0.02;
    return least + (1 - least) / 2 * (shareFound(answer, right) + shareFound(right, answer));
}

Fit fitPolygons(const std::array<Trial, 2>& trials, const std::array<Points, 2>& drawn, Binding binding,
                Binding::Plan& plan) {
    const Points answer = answerIn(drawn[0], plan);
    constexpr std::size_t most = 200;
    if (answer.size() > most) return {};
    const Input& input = trials[0].input;
    std::vector<std::pair<Vec2, Vec2>> anchors;
    for (const Vec2 end : carriesSegments(plan.channel) ? answer : Points())
        anchors.emplace_back(end, input.points("polygon").front());
    if (binding.job->isTransform() && carriesSegments(plan.channel) && !answer.empty())
        anchors.emplace_back(answer.front(), trials[0].right.result.polygons->at(0).front());

    Fit best;
    const bool isTrusted = binding.route == Binding::Route::Arguments;
    const auto tried = std::make_shared<Binding::Plan>(plan);
    binding.plan = tried;
    const Points given = input.points("polygon");
    // A wrong scaling must not be taken for the picture's scale.
    const bool isScaled = binding.job->kind == Job::Kind::Scale;
    for (const Placement& placement :
         placementsFor(anchors, isScaled ? std::vector<double>() : scalesFor(answer, {given[1] - given[0]}))) {
        binding.placement = placement;
        const Rings<Vec2> outlines = carriesSegments(plan.channel) ? outlinesIn(drawn[0], binding) : Rings<Vec2>();
        tried->unclipped = std::count_if(outlines.begin(), outlines.end(),
                                         [&](const Points& one) { return isGivenPolygon(one, binding, input); });
        // A transform that moves nothing draws it once more.
        if (binding.job->isTransform() && tried->unclipped > 1 && tried->unclipped == outlines.size())
            --tried->unclipped;
        tried->borders = std::count_if(outlines.begin(), outlines.end(),
                                       [&](const Points& one) { return isWindowBorder(one, input); });
        // That the given polygon is seen in its place speaks for the placement, whatever the answer.
        double likeness = plausibility(placement) * (tried->unclipped > 0 || placement == Placement{} ? 1 : 0.8);
        for (std::size_t index = 0; index < 2; ++index) {
            likeness *= std::sqrt(likenessOf(answeredPolygon(drawn[index], binding, trials[index].input),
                                             trials[index].right.result.polygons->at(0),
                                             binding.job->isTransform() ? binding.pointCount : 0, isTrusted));
        }
        if (tried->unclipped > 0 && likeness > 0) likeness = std::max(likeness, 0.12);
        if (likeness <= best.likeness) continue;
        best = {likeness, placement};
        plan.unclipped = tried->unclipped;
        plan.borders = tried->borders;
    }
    return best;
}

std::vector<Channel> channelsFor(const Job& job) {
    if (job.answersWithPolygon())
        return {Channel::Sides, Channel::Returned, Channel::Columns,
                Channel::Boxes, Channel::Strokes,  Channel::Printed};
    if (job.kind == Job::Kind::Clip)
        return {Channel::Corners, Channel::Returned, Channel::Columns, Channel::Strokes, Channel::Printed};
    if (job.kind == Job::Kind::Seed) return {Channel::Plots, Channel::Spans};
    if (job.kind == Job::Kind::Fill)
        return {Channel::Plots, Channel::Spans, Channel::Returned, Channel::Blocks, Channel::Printed};
    return {Channel::Plots,  Channel::Vertices, Channel::Returned, Channel::Columns,
            Channel::Blocks, Channel::Corners,  Channel::Printed};
}

}  // namespace

Binding fit(const std::array<Trial, 2>& trials, const Binding& wired) {
    const Job& job = *wired.job;
    Binding best = wired;
    for (const Channel channel : channelsFor(job)) {
        // What a program prints may be right while what it draws is wrong.
        if (channel == Channel::Printed && (best.likeness > 0 || trials[0].stage.screen.log().runCount() > 0)) continue;
        if (channel == Channel::Boxes && wired.pointCount != 2) continue;
        Binding::Plan tried = *wired.plan;
        tried.channel = channel;
        std::array<Points, 2> drawn;
        for (std::size_t index = 0; index < 2; ++index) {
            AnswerReader::Cursor cursor;
            drawn[index] = newPoints(trials[index].stage, channel, cursor);
        }
        if (drawn[0].empty()) continue;
        if (job.kind != Job::Kind::Seed) setAsideDecoration(drawn, tried);
        const Fit found = job.answersWithPolygon()      ? fitPolygons(trials, drawn, wired, tried)
                          : job.kind == Job::Kind::Clip ? fitSegments(trials, drawn, tried)
                                                        : PixelFitter(trials, drawn, tried, wired).best();
        // Any heap of pixels or of printed numbers can be read as some segments.
        const bool isHeap = channel == Channel::Strokes || (channel == Channel::Printed && job.kind >= Job::Kind::Clip);
        if (found.likeness <= best.likeness || (isHeap && found.likeness < 0.45)) continue;
        best.likeness = found.likeness;
        best.placement = found.placement;
        best.plan = std::make_shared<Binding::Plan>(std::move(tried));
    }
    return best;
}

}  // namespace pixelstep::code
