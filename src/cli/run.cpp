#include <ostream>

#include "cli/command.hpp"
#include "cli/outcome_picture.hpp"
#include "cli/outcome_text.hpp"
#include "cli/source_file.hpp"
#include "core/describing/algorithm.hpp"
#include "io/image_writing.hpp"
#include "io/json_writer.hpp"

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

void printOutcomeJson(const Invocation& call, const Input& input, const Outcome& outcome) {
    JsonWriter json(call.out);
    json.beginObject().key("algorithm").string(input.algorithm().id).key("input").input(input);
    if (input.algorithm().output != Algorithm::Output::Image) printPixels(json, outcome, input.algorithm().output);
    json.newLine().key("result").result(outcome.result).endObject();
}

ExitStatus runAlgorithm(const Invocation& call) {
    if (namesSource(call)) return runSource(call);
    const Input input = call.input();
    if (call.has("output")) checkImageName(call.options.at("output"));
    const Outcome outcome = run(input);
    if (call.has("output")) writeImage(call.options.at("output"), pictureOf(input, outcome));
    (call.wantsJson() ? printOutcomeJson : printOutcome)(call, input, outcome);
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
