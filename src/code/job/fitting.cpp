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
    const std::size_t unit = plan.channel == Channel::Corners ? 2 : 1;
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
std::vector<Placement> placementsFor(const std::vector<std::pair<Vec2, Vec2>>& anchors, double scale) {
    std::vector<Placement> placements{{}};
    for (const double each : {1.0, scale}) {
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

Fit fitPixels(const std::array<Trial, 2>& trials, const std::array<Points, 2>& drawn, const Binding::Plan& plan) {
    const std::array<Points, 2> answers{answerIn(drawn[0], plan), answerIn(drawn[1], plan)};
    constexpr std::size_t fewest = 6;
    constexpr std::size_t most = 30'000;
    if (std::min(answers[0].size(), answers[1].size()) < fewest ||
        std::max(answers[0].size(), answers[1].size()) > most)
        return {};
    std::array<Points, 2> right;
    for (std::size_t index = 0; index < 2; ++index) {
        for (const Point pixel : trials[index].right.pixels.finalPixels()) right[index].push_back(toVec2(pixel));
    }
    // A helper that mirrors one point is no circle.
    if (answers[1].size() * 10 < right[1].size()) return {};
    const auto centerOf = [&](std::size_t index) {
        return plan.isAboutCenter ? trials[index].input.vec2("center") : Vec2{};
    };

    const Input& input = trials[0].input;
    const Rect bounds = boundsOf(answers[0]);
    std::vector<std::pair<Vec2, Vec2>> anchors{{bounds.center(), boundsOf(right[0]).center() - centerOf(0)}};
    if (input.has("from")) anchors.emplace_back(answers[0].front(), input.vec2("from"));
    const double scale = std::max(1.0, std::round(bounds.size().x / boundsOf(right[0]).size().x));

    Fit best;
    const std::array<Neighbourhood, 2> near{Neighbourhood(right[0]), Neighbourhood(right[1])};
    for (const Placement& placement : placementsFor(anchors, scale)) {
        double likeness = 0;
        for (std::size_t index = 0; index < 2; ++index) {
            Points placed;
            for (const Vec2 point : answers[index]) placed.push_back(placement.toJob(point) + centerOf(index));
            const double precision = near[index].share(placed);
            if (precision > 0) likeness += std::sqrt(precision * Neighbourhood(placed).share(right[index])) / 2;
        }
        likeness *= plausibility(placement);
        if (likeness > best.likeness) best = {likeness, placement};
    }
    return best;
}

double likenessOf(const Segment& a, const Segment& b) {
    const auto credit = [](Vec2 p, Vec2 q) { return length(p - q) <= 1.5 ? 0.5 : 0.05; };
    return std::max(credit(a.from, b.from) + credit(a.to, b.to), credit(a.from, b.to) + credit(a.to, b.from));
}

Fit fitSegments(const std::array<Trial, 2>& trials, const std::array<Points, 2>& drawn, Binding::Plan& plan) {
    const Points answer = answerIn(drawn[0], plan);
    constexpr std::size_t most = 200;
    if (answer.size() > most) return {};
    std::vector<std::pair<Vec2, Vec2>> anchors;
    for (const Vec2 end : plan.channel == Channel::Corners ? answer : Points()) {
        for (const Vec2 meant : {trials[0].input.vec2("from"), trials[0].right.result.segments->at(0).from})
            anchors.emplace_back(end, meant);
    }

    Fit best;
    Binding::Plan tried = plan;
    for (const Placement& placement : placementsFor(anchors, 1)) {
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

}  // namespace

double fit(const std::array<Trial, 2>& trials, const Job& job, Binding::Plan& plan, Placement& placement) {
    const std::vector<Channel> channels =
        job.kind == Job::Kind::Clip ? std::vector{Channel::Corners, Channel::Returned}
        : job.kind == Job::Kind::Fill
            ? std::vector{Channel::Plots, Channel::Spans, Channel::Returned, Channel::Blocks}
            : std::vector{Channel::Plots, Channel::Returned, Channel::Columns, Channel::Blocks, Channel::Corners};
    double best = 0;
    for (const Channel channel : channels) {
        Binding::Plan tried = plan;
        tried.channel = channel;
        std::array<Points, 2> drawn;
        for (std::size_t index = 0; index < 2; ++index) {
            AnswerReader::Cursor cursor;
            drawn[index] = newPoints(trials[index].stage, channel, cursor);
        }
        setAsideDecoration(drawn, tried);
        const Fit found =
            job.kind == Job::Kind::Clip ? fitSegments(trials, drawn, tried) : fitPixels(trials, drawn, tried);
        if (found.likeness <= best) continue;
        best = found.likeness;
        plan = tried;
        placement = found.placement;
    }
    return best;
}

}  // namespace pixelstep::code
