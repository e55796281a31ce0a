#include "cli/outcome_text.hpp"

#include <ostream>

#include "core/base/strings.hpp"
#include "core/plane/hex_grid.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

void printResult(std::ostream& out, const Result& result, const Texts& texts) {
    const auto show = [&](const Value& value) { return formatValue(value, texts); };
    if (result.segments) {
        if (result.segments->empty()) out << texts["run.nothing"] << '\n';
        for (const Segment& segment : *result.segments)
            out << texts("run.segment", {show(segment.from), show(segment.to)}) << '\n';
    }
    if (result.polygons) {
        if (result.polygons->empty()) out << texts["run.nothing"] << '\n';
        for (const std::vector<Vec2>& ring : *result.polygons) {
            std::vector<std::string> vertices;
            for (const Vec2 vertex : ring) vertices.push_back(show(vertex));
            out << texts("run.polygon", {join(vertices, " ")}) << '\n';
        }
    }
    for (const Result::Fact& fact : result.facts) {
        out << texts("run.fact", {texts[std::string("fact.") + fact.name], show(fact.value)}) << '\n';
    }
}

}  // namespace

void printPicture(std::ostream& out, const std::vector<PixelRun>& runs, const TextPicture& picture,
                  const Texts& texts) {
    std::int64_t count = 0;
    for (const PixelRun& run : runs) count += run.length;
    out << picture.rows;
    if (picture.pixelsPerCharacter > 1)
        out << texts("run.reduced", {std::to_string(picture.pixelsPerCharacter)}) << '\n';
    out << texts("run.pixels", {std::to_string(count)}) << '\n';
}

void printOutcome(const Invocation& call, const Input& input, const Outcome& outcome) {
    const Texts texts(call.language(), input);
    call.out << input.algorithm().id;
    for (const std::string& assignment : input.assignments()) call.out << ' ' << excerpt(assignment);
    call.out << '\n';

    if (input.algorithm().canvas != Algorithm::Canvas::Plane) {
        const std::vector<PixelRun> runs = outcome.pixels.finalRuns();
        printPicture(call.out, runs, textPictureOf(runs, isHexagonal(input)), texts);
    }
    printResult(call.out, outcome.result, texts);
}

}  // namespace pixelstep
