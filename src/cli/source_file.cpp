#include "cli/source_file.hpp"

#include <ostream>

#include "cli/outcome_picture.hpp"
#include "cli/outcome_text.hpp"
#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "io/image_writing.hpp"
#include "io/source_file.hpp"
#include "io/text_decoding.hpp"
#include "study/code/code_input.hpp"
#include "study/code/code_words.hpp"
#include "study/code/performance.hpp"

namespace pixelstep {
namespace {

std::string optionOf(const Invocation& call, const char* name) {
    return call.has(name) ? call.options.at(name) : "";
}

/// The program's window, as it would look.
Framebuffer pictureOfWindow(const code::Screen& screen) {
    const PixelBox window = screen.window();
    Framebuffer picture(window, screen.background());
    for (const PixelRun& run : screen.log().runs()) {
        picture.span(screen.yIsUp() ? run.y : window.ymin + window.ymax - run.y, run.x,
                     std::int64_t{run.x} + run.length, run.color == transparent ? screen.background() : run.color);
    }
    return picture;
}

/// Of a run that never ended, only the first pixels, as in its trace: there may be millions more.
Outcome outcomeOf(Performance& performance) {
    Outcome outcome{PixelLog(), performance.result()};
    for (const PixelRun& run : performance.drawing().runs()) {
        if (performance.ranAway() && outcome.pixels.runCount() == limits::runawayRuns) break;
        outcome.pixels.span(run.y, run.x, std::int64_t{run.x} + run.length, run.color);
    }
    return outcome;
}

void printAsWritten(const Invocation& call, const code::Stage& stage, std::vector<PixelRun> runs) {
    const std::string transcript = stage.console.transcript();
    call.out << transcript << (transcript.empty() || transcript.ends_with('\n') ? "" : "\n");
    std::erase_if(runs, [&](const PixelRun& run) { return run.color == stage.screen.background(); });
    for (PixelRun& run : runs) run.color = defaultPen;
    // A program that only prints is left to speak for itself.
    if (!runs.empty()) printPicture(call.out, runs, textPictureOf(runs, false, !stage.screen.yIsUp()), call.texts);
}

void printJob(const Invocation& call, const Input& input, const Outcome& outcome) {
    const code::Binding& binding = *codeIn(input).binding();
    std::vector<std::string> wires;
    for (const code::Binding::Wire& wire : binding.wires) wires.push_back(wire.target + " ← " + wire.part);
    call.out << binding.function << "(): " << join(wires, ", ") << '\n';
    printOutcome(call, referenceInputOf(input), outcome);
}

void printJson(const Invocation& call, const Performance& performance, const Outcome& outcome) {
    JsonWriter json(call.out);
    json.beginObject().key("pixels").beginArray();
    for (const PixelRun& run : outcome.pixels.finalRuns()) json.pixels(run, false);
    json.endArray().newLine().key("result").result(outcome.result);
    json.newLine().key("stdout").string(performance.stage().console.printed());
    printEnding(json, performance.ending(), call.texts);
    json.endObject();
}

}  // namespace

std::vector<Command::Option> withSourceOptions(std::vector<Command::Option> options) {
    options.insert(options.end(),
                   {{"stdin", "TEXT"}, {"events", "TEXT"}, {"as", "ID"}, {"function", "NAME"}, {"wires", "PARTS"}});
    return options;
}

bool namesSource(const Invocation& call) {
    if (call.has("code") || (!call.operands.empty() && hasSourceExtension(call.subject()))) return true;
    for (const Command::Option& option : withSourceOptions({})) {
        if (call.has(option.name)) throw InputError("code.only-for-source", {option.name});
    }
    return false;
}

std::optional<OwnCode> ownCodeOf(const Invocation& call) {
    if (!namesSource(call)) return std::nullopt;
    OwnCode own = call.has("code") ? OwnCode{optionOf(call, "name"), decodeText(optionOf(call, "code"))}
                                   : ownCodeAt(call.subject(), readSourceFile(call.subject()).text);
    own.typed = decodeText(optionOf(call, "stdin"));
    own.events = parseEvents(optionOf(call, "events"));
    own.job = optionOf(call, "as");
    own.function = optionOf(call, "function");
    own.wires = parseWires(optionOf(call, "wires"));
    if (call.has("beside")) own.neighbours = neighboursFromJson(optionOf(call, "beside"));
    return own;
}

Input sourceInput(const Invocation& call) {
    return inputForCode(*ownCodeOf(call), call.assignments(1));
}

ExitStatus runSource(const Invocation& call) {
    const Input input = sourceInput(call);
    if (call.has("output")) checkImageName(call.options.at("output"));
    const Script script(input);
    Performance performance(script);
    performance.run(nullptr);
    const Outcome outcome = outcomeOf(performance);
    if (call.has("output"))
        writeImage(call.options.at("output"),
                   performance.isJob() ? pictureOf(outcome) : pictureOfWindow(performance.stage().screen));
    if (call.wantsJson()) {
        printJson(call, performance, outcome);
    } else if (performance.isJob()) {
        printJob(call, input, outcome);
    } else {
        printAsWritten(call, performance.stage(), outcome.pixels.finalRuns());
    }
    return reportEnding(call, performance.ending());
}

void printEnding(JsonWriter& json, const code::Ending& ending, const Texts& texts) {
    json.newLine().key("status").integer(ending.status).key("problems").beginArray();
    if (const std::optional<code::Problem>& problem = ending.problem) {
        json.beginObject().key("kind").string(problem->kind()).key("line").integer(problem->line);
        json.key("message").string(messageOf(*problem, texts)).endObject();
    }
    json.endArray();
}

ExitStatus reportEnding(const Invocation& call, const code::Ending& ending) {
    if (!ending.problem) return Done;
    if (!call.wantsJson()) {
        const std::string place =
            ending.problem->line > 0 ? placeInFile(call.subject(), ending.problem->line) : call.subject();
        call.err << "pixelstep: " << call.texts("error.placed", {place, messageOf(*ending.problem, call.texts)})
                 << '\n';
        if (ending.problem->key == "input") call.err << call.texts["code.use-stdin"] << '\n';
    }
    return ending.problem->blame == code::Problem::Blame::Program ? FoundDifference : BadInput;
}

}  // namespace pixelstep
