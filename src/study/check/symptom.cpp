#include "study/check/symptom.hpp"

#include "core/base/strings.hpp"
#include "study/check/judges.hpp"
#include "study/code/code_words.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

/// The sentences about one attempt.
class Describer {
public:
    Describer(const Attempt& attempt, const Texts& texts)
        : attempt_(attempt), input_(attempt.input), faults_(attempt.faults), texts_(texts) {}

    std::string geometry() const {
        const std::string& job = attempt_.exercise->job;
        if (job == "clip-line") return segment();
        if (attempt_.answer.polygon.empty()) return say("no-polygon", {count(attempt_.expected.polygon.size())});
        if (job != "clip-polygon")
            return say("moved", {spelt(attempt_.worst.from), spelt(attempt_.worst.to), spelt(attempt_.error)});
        std::string area =
            say("area", {spelt(areaOf(attempt_.answer.polygon)), spelt(areaOf(attempt_.expected.polygon))});
        const auto [vertex, nearest] = attempt_.worst;
        if (vertex == nearest) return area;
        const bool isOutside = !input_.window("window").contains(vertex);
        return paragraphOf(
            {say(isOutside ? "vertex-outside" : "vertex-astray", {spelt(vertex), spelt(length(vertex - nearest))}),
             area},
            texts_);
    }

    std::string pixels() const {
        const Pixels right = pixelsOf(run(input_));
        if (attempt_.answer.pixels.empty()) return nothing(right.size());
        const std::string& job = attempt_.exercise->job;
        if (attempt_.exercise->answer == Answer::Form::Samples) return curve();
        std::string shape = misplacement(right);
        if (shape.empty()) shape = job == "line" ? line() : (input_.has("center") ? conic() : area());
        // An end pixel has been counted already.
        if (job == "line" && !attempt_.isBodyWrong) return shape;
        const char* tally =
            faults_.extra.empty() ? "missing" : (faults_.missing.empty() ? "extra" : "missing-and-extra");
        return paragraphOf(
            {shape, say(tally, {count(faults_.missing.size()), count(right.size()), count(faults_.extra.size())}),
             texts_(faults_.extra.empty() ? "check.first-missing" : "check.first-extra",
                    {spelt(toVec2(*attempt_.firstWrongPixel()))})},
            texts_);
    }

private:
    std::string say(const std::string& key, const std::vector<std::string>& arguments = {}) const {
        return texts_("symptom." + key, arguments);
    }
    static std::string count(std::size_t number) { return std::to_string(number); }
    static double tenths(double number) { return std::round(10 * number) / 10 + 0.0; }
    static std::string spelt(double number) { return formatNumber(tenths(number)); }
    std::string spelt(Vec2 point) const { return formatValue(Vec2{tenths(point.x), tenths(point.y)}, texts_); }

    static double areaOf(const std::vector<Vec2>& polygon) {
        double sum = 0;
        for (std::size_t i = 0; i < polygon.size(); ++i) sum += cross(polygon[i], polygon[(i + 1) % polygon.size()]);
        return std::abs(sum) / 2;
    }

    template <class Measure>
    Point farthestExtra(const Measure& measure) const {
        return *std::max_element(faults_.extra.begin(), faults_.extra.end(),
                                 [&](Point a, Point b) { return std::abs(measure(a)) < std::abs(measure(b)); });
    }

    std::string nothing(std::size_t wanted) const {
        if (attempt_.usesLibraryShape) return say("library");
        const std::string& words = attempt_.answer.firstIgnoredLine;
        return paragraphOf({words.empty() ? "" : texts_("check.no-pixels", {words}), say("nothing", {count(wanted)})},
                           texts_);
    }

    /// The right shape in the wrong place.
    std::string misplacement(const Pixels& right) const {
        const Pixels given = attempt_.pixels();
        if (given.size() != right.size() || given.size() < 3) return "";
        const Point shift = *given.begin() - *right.begin();
        if (std::all_of(right.begin(), right.end(), [&](Point p) { return given.contains(p + shift); }))
            return say("shifted", {spelt(toVec2(shift))});
        return std::all_of(right.begin(), right.end(),
                           [&](Point p) {
                               return given.contains({p.y, p.x});
                           })
                   ? say("transposed")
                   : "";
    }

    std::string line() const {
        const Vec2 from = input_.vec2("from");
        const Vec2 along = input_.vec2("to") - from;
        if (!attempt_.isBodyWrong || along == Vec2{}) return lineEnds();
        if (faults_.extra.empty()) return say("gaps");
        const bool isSteep = std::abs(along.y) > std::abs(along.x);
        const auto offset = [&](Point p) { return cross(along, toVec2(p) - from) / (isSteep ? -along.y : along.x); };
        const Point pixel = farthestExtra(offset);
        const double by = offset(pixel);
        if (std::abs(by) <= 0.5) return say("overlong");
        const double sideways = isSteep ? along.x : along.y;
        const char* way = isSteep ? (by > 0 ? "right" : "left") : (by > 0 ? "above" : "below");
        const bool isRising = !isSteep && sideways > 0;
        return paragraphOf({isRising ? say(by > 0 ? "climbs-often" : "climbs-seldom") : "",
                            say(std::string("line-") + way, {spelt(toVec2(pixel)), spelt(std::abs(by))})},
                           texts_);
    }

    std::string lineEnds() const {
        std::vector<std::string> parts;
        for (const Point pixel : faults_.missing)
            parts.push_back(say(pixel == input_.point("to") ? "last-pixel" : "first-pixel", {spelt(toVec2(pixel))}));
        if (!faults_.extra.empty())
            parts.push_back(say("beyond-end", {count(faults_.extra.size()), spelt(toVec2(faults_.extra.front()))}));
        return paragraphOf(parts, texts_);
    }

    std::string conic() const {
        if (!attempt_.isBodyWrong && !attempt_.isSymmetryWrong) return say("seams");
        const Vec2 radii = input_.has("radii") ? input_.vec2("radii") : input_.number("radius") * Vec2{1, 1};
        std::string parts = attempt_.isBodyWrong ? "" : say(input_.has("radii") ? "some-quadrants" : "some-octants");
        if (faults_.extra.empty() || radii.x * radii.y == 0) return parts.empty() ? say("gaps") : parts;
        // Along the ray from the centre.
        const auto outside = [&](Point p) {
            const Vec2 offset = toVec2(p) - input_.vec2("center");
            const double level = length({offset.x / radii.x, offset.y / radii.y});
            return level > 0 ? length(offset) * (1 - 1 / level) : -std::min(radii.x, radii.y);
        };
        const Point pixel = farthestExtra(outside);
        if (!parts.empty() && std::abs(outside(pixel)) < 0.5) return parts;
        return paragraphOf({parts, say(outside(pixel) > 0 ? "bulges" : "sinks",
                                       {spelt(toVec2(pixel)), spelt(std::abs(outside(pixel)))})},
                           texts_);
    }

    std::string area() const {
        PixelBox rows;
        for (const Point pixel : faults_.extra.empty() ? faults_.missing : faults_.extra) rows.include(pixel);
        const std::string key = faults_.extra.empty() ? "unfilled" : (input_.has("seed") ? "leaks" : "spills");
        return say(key, {say(rows.ymin == rows.ymax ? "row" : "rows", {formatNumber(static_cast<double>(rows.ymin)),
                                                                       formatNumber(static_cast<double>(rows.ymax))})});
    }

    std::string curve() const {
        if (!faults_.extra.empty() && attempt_.error > 0)
            return say("strays", {spelt(attempt_.worst.from), spelt(length(attempt_.worst.to - attempt_.worst.from)),
                                  count(faults_.extra.size())});
        if (faults_.missing.empty()) return say("extra", {"", "", count(faults_.extra.size())});
        return say(attempt_.isBodyWrong ? "curve-gap" : "curve-short",
                   {count(faults_.missing.size()), spelt(toVec2(faults_.missing.front())),
                    spelt(toVec2(faults_.missing.back()))});
    }

    std::string segment() const {
        const auto show = [&](const Segment& s) { return spelt(s.from) + "–" + spelt(s.to); };
        const std::optional<Segment>& given = attempt_.answer.segment;
        const std::optional<Segment>& right = attempt_.expected.segment;
        if (!given) return say("rejects", {show(right.value_or(Segment())), spelt(attempt_.error)});
        if (!right) return say("accepts", {show(*given), spelt(attempt_.error)});
        std::string both = texts_("check.wrong-segment", {show(*given), show(*right)});
        const auto [end, place] = attempt_.worst;
        if (end == place) return both;
        const Vec2 along = input_.vec2("to") - input_.vec2("from");
        const bool isOffLine = std::abs(cross(along, end - input_.vec2("from"))) > 1.5 * length(along);
        const char* key =
            isOffLine ? "end-off-line" : (input_.window("window").contains(end) ? "end-short" : "end-outside");
        return paragraphOf({both, say(key, {spelt(end), spelt(attempt_.error)})}, texts_);
    }

    const Attempt& attempt_;
    const Input& input_;
    const Faults& faults_;
    const Texts& texts_;
};

}  // namespace

std::string paragraphOf(std::vector<std::string> sentences, const Texts& texts) {
    std::erase(sentences, "");
    return join(sentences, texts.language() == Language::Chinese ? "" : " ");
}

std::string symptomOf(const Attempt& failure, const Texts& texts) {
    if (failure.trouble) return texts.message(*failure.trouble);
    if (failure.problem)
        return texts(failure.end == Attempt::End::Hung ? "symptom.hangs" : "symptom.stops",
                     {messageOf(*failure.problem, texts)});
    const Describer describer(failure, texts);
    const bool isGeometry =
        failure.exercise->answer == Answer::Form::Segment || failure.exercise->answer == Answer::Form::Polygon;
    return isGeometry ? describer.geometry() : describer.pixels();
}

std::string caseInWords(const Attempt& attempt, const Texts& texts) {
    const Input& input = attempt.input;
    std::vector<std::string> values;
    for (const std::string& name : cellsOf(texts["case.values." + attempt.exercise->job])) {
        const std::vector<double>& numbers = input.setting(name).numbers;
        const std::size_t end = name == "polygon" && attempt.pointCount > 0 ? 2 * attempt.pointCount : numbers.size();
        std::vector<std::string> points;
        for (std::size_t i = 0; i + 1 < end; i += 2)
            points.push_back(formatValue(Vec2{numbers[i], numbers[i + 1]}, texts));
        values.push_back(points.empty() ? formatNumber(numbers.front()) : join(points, name == "window" ? "–" : " "));
    }
    return texts("case." + attempt.exercise->job, values);
}

}  // namespace pixelstep
