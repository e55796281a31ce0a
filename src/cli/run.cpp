#include <ostream>

#include "cli/command.hpp"
#include "cli/source_file.hpp"
#include "core/algorithm.hpp"
#include "core/hex_grid.hpp"
#include "core/strings.hpp"
#include "io/image_writing.hpp"
#include "io/json_writer.hpp"
#include "io/outcome_picture.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

void printPixels(JsonWriter& json, const Outcome& outcome, Algorithm::Output output) {
    json.newLine().key("pixels").beginArray();
    if (output == Algorithm::Output::Voxels) {
        for (const Triple voxel : outcome.result.voxels) json.value(voxel);
    } else {
        for (const PixelRun& run : outcome.pixels.finalRuns()) json.pixels(run, output == Algorithm::Output::Coverage);
    }
    json.endArray();
}

void printJson(const Invocation& call, const Input& input, const Outcome& outcome) {
    JsonWriter json(call.out);
    json.beginObject().key("algorithm").string(input.algorithm().id).key("input").input(input);
    if (input.algorithm().output != Algorithm::Output::Image) printPixels(json, outcome, input.algorithm().output);
    json.newLine().key("result").result(outcome.result).endObject();
}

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

void printText(const Invocation& call, const Input& input, const Outcome& outcome) {
    const Texts texts(call.language(), input);
    call.out << input.algorithm().id;
    for (const std::string& assignment : input.assignments()) call.out << ' ' << excerpt(assignment);
    call.out << '\n';

    if (input.algorithm().canvas != Algorithm::Canvas::Plane) {
        const std::vector<PixelRun> runs = outcome.pixels.finalRuns();
        std::int64_t count = 0;
        for (const PixelRun& run : runs) count += run.length;
        const TextPicture picture = textPictureOf(runs, isHexagonal(input));
        call.out << picture.rows;
        if (picture.pixelsPerCharacter > 1)
            call.out << texts("run.reduced", {std::to_string(picture.pixelsPerCharacter)}) << '\n';
        call.out << texts("run.pixels", {std::to_string(count)}) << '\n';
    }
    printResult(call.out, outcome.result, texts);
}

ExitStatus runAlgorithm(const Invocation& call) {
    if (namesSource(call)) return runSource(call);
    const Input input = call.input();
    if (call.has("output")) checkImageName(call.options.at("output"));
    const Outcome outcome = run(input);
    if (call.has("output")) {
        writeImage(call.options.at("output"), isHexagonal(input) ? hexagonalPictureOf(outcome) : pictureOf(outcome));
    }
    (call.wantsJson() ? printJson : printText)(call, input, outcome);
    return Done;
}

}  // namespace

Command runCommand() {
    return {"run",
            "ID|FILE [NAME=VALUE…]",
            {"text", "json"},
            withSourceOptions({{"output", "F.png|F.bmp", 'o'}}),
            runAlgorithm};
}

}  // namespace pixelstep
