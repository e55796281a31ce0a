#include "cli/source_file.hpp"

#include <ostream>

#include "core/error.hpp"
#include "io/image_writing.hpp"
#include "io/outcome_picture.hpp"
#include "io/source_file.hpp"
#include "io/text_decoding.hpp"
#include "study/code/code_input.hpp"
#include "study/code/code_words.hpp"

namespace pixelstep {
namespace {

using Figure = code::Screen::Figure;

std::string optionOf(const Invocation& call, const char* name) {
    return call.has(name) ? call.options.at(name) : "";
}

/// The lines and outlines that the program asked a library for.
Result resultOf(const code::Screen& screen) {
    Result result;
    for (const Figure& figure : screen.figures()) {
        if (figure.kind == Figure::Kind::Segment) {
            if (!result.segments) result.segments.emplace();
            result.segments->push_back({figure.points[0], figure.points[1]});
        } else if (figure.kind == Figure::Kind::Outline || figure.kind == Figure::Kind::Area) {
            if (!result.polygons) result.polygons.emplace();
            result.polygons->push_back(figure.points);
        }
    }
    return result;
}

/// The program's window, as it would look.
Framebuffer pictureOf(const code::Screen& screen) {
    const PixelBox window = screen.window();
    Framebuffer picture(window, screen.background());
    for (const PixelRun& run : screen.log().runs()) {
        picture.span(screen.yIsUp() ? run.y : window.ymin + window.ymax - run.y, run.x,
                     std::int64_t{run.x} + run.length, run.color == transparent ? screen.background() : run.color);
    }
    return picture;
}

void printText(const Invocation& call, const Performance& run, std::vector<PixelRun> runs) {
    const std::string transcript = run.stage.console.transcript();
    call.out << transcript << (transcript.empty() || transcript.ends_with('\n') ? "" : "\n");
    std::erase_if(runs, [&](const PixelRun& one) { return one.color == run.stage.screen.background(); });
    std::int64_t count = 0;
    for (PixelRun& one : runs) {
        count += one.length;
        one.color = defaultPen;
    }
    // A program that only prints is left to speak for itself.
    if (count == 0) return;
    const TextPicture picture = textPictureOf(runs, false, !run.stage.screen.yIsUp());
    call.out << picture.rows;
    if (picture.pixelsPerCharacter > 1)
        call.out << call.texts("run.reduced", {std::to_string(picture.pixelsPerCharacter)}) << '\n';
    call.out << call.texts("run.pixels", {std::to_string(count)}) << '\n';
}

/// Of a run that never ended, only the first pixels, as in its trace: there may be millions more.
std::vector<PixelRun> finalRunsOf(const Performance& run) {
    if (!run.ranAway()) return run.pixels.finalRuns();
    PixelLog first;
    for (const PixelRun& one : run.pixels.runs()) {
        if (first.runCount() == limits::runawayRuns) break;
        first.span(one.y, one.x, std::int64_t{one.x} + one.length, one.color);
    }
    return first.finalRuns();
}

}  // namespace

std::vector<Command::Option> withSourceOptions(std::vector<Command::Option> options) {
    options.insert(options.end(), {{"stdin", "TEXT"}, {"events", "TEXT"}});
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
    if (call.has("beside")) own.neighbours = neighboursFromJson(optionOf(call, "beside"));
    return own;
}

Input sourceInput(const Invocation& call) {
    return inputForCode(*ownCodeOf(call), call.assignments(1));
}

ExitStatus runSource(const Invocation& call) {
    const Input input = sourceInput(call);
    if (call.has("output")) checkImageName(call.options.at("output"));
    Performance run(codeIn(input));
    run.runAsWritten(codeIn(input), nullptr);
    if (call.has("output")) writeImage(call.options.at("output"), pictureOf(run.stage.screen));
    if (!call.wantsJson()) {
        printText(call, run, finalRunsOf(run));
        return reportEnding(call, run.ending);
    }
    JsonWriter json(call.out);
    json.beginObject().key("pixels").beginArray();
    for (const PixelRun& one : finalRunsOf(run)) json.pixels(one, false);
    json.endArray().newLine().key("result").result(resultOf(run.stage.screen));
    json.newLine().key("stdout").string(run.stage.console.printed());
    printEnding(json, run.ending, call.texts);
    json.endObject();
    return reportEnding(call, run.ending);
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
        const std::string place = placeInFile(call.subject(), ending.problem->line);
        call.err << "pixelstep: " << call.texts("error.placed", {place, messageOf(*ending.problem, call.texts)})
                 << '\n';
        if (ending.problem->key == "input") call.err << call.texts["code.use-stdin"] << '\n';
    }
    return ending.problem->blame == code::Problem::Blame::Program ? FoundDifference : BadInput;
}

}  // namespace pixelstep
