#include <ostream>

#include "app/launch.hpp"
#include "cli/check_output.hpp"
#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "export/class_report.hpp"
#include "io/files.hpp"
#include "study/catalogue.hpp"
#include "study/check/process_student.hpp"
#include "study/check/student_run.hpp"
#include "study/mark/hints.hpp"

namespace pixelstep {
namespace {

bool isFolder(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::is_directory(toPath(path), ignored);
}

bool isId(const std::string& word) {
    const auto& all = allAlgorithms();
    if (std::any_of(all.begin(), all.end(), [&](const Algorithm* algorithm) { return algorithm->id == toLower(word); }))
        return true;
    // Anything else that is no file is taken for a misspelt id.
    std::error_code ignored;
    return !hasSourceExtension(word) && word.find_first_of("/\\") == std::string::npos &&
           !std::filesystem::exists(toPath(word), ignored);
}

const Exercise& exerciseOf(const Input& input) {
    const Exercise* exercise = exerciseFor(input);
    if (exercise == nullptr) throw InputError("check.no-exercise", {input.algorithm().id});
    return *exercise;
}

CheckOptions checkOptionsOf(const Invocation& call, const std::optional<Input>& reference) {
    CheckOptions options;
    options.randomCases = call.integer("cases", static_cast<std::int64_t>(options.randomCases), 0, 100'000);
    options.seed = call.integer("seed", 1, 0, std::int64_t{1} << 53U);
    options.seconds = static_cast<double>(call.integer("timeout", 3, 1, 600));
    options.strict = call.has("strict");
    if (call.has("require")) options.required = parseWires(toLower(call.options.at("require")));
    std::vector<const Exercise*> exercises;
    for (const Exercise& exercise : allExercises()) {
        if (!reference || &exercise == &exerciseOf(*reference) ||
            (reference->has("first") && exercise.judge == exerciseOf(*reference).judge))
            exercises.push_back(&exercise);
    }
    requireKnownGroups(options.required, exercises);
    return options;
}

ExitStatus checkProgram(const Invocation& call) {
    for (const char* option : {"function", "output", "hints"}) {
        if (call.has(option)) throw InputError("code.only-for-source", {option});
    }
    const Input reference = call.input();
    const CheckOptions options = checkOptionsOf(call, reference);
    ProcessStudent student(call.program, reference, options);
    const Marking marking = markingOf(Checker(exerciseOf(reference), student, options).finish());
    if (call.wantsJson()) {
        JsonWriter json(call.out);
        printMarking(json.beginObject(), marking, call.language(), 1);
        json.endObject();
    } else {
        printMarking(call, marking, 1);
    }
    const std::optional<Attempt>& failure = marking.report.failure;
    if (failure && call.has("open")) {
        call.out.flush();
        Launch launch{Session(failure->input)};
        launch.comparison = besideTheReference(*failure);
        launch.remark = hintsFor(marking, call.language(), 1).front();
        openWindow(call, std::move(launch));
    }
    return failure ? FoundDifference : Done;
}

void printJson(const Invocation& call, const std::vector<Submission>& submissions, bool isList, int hints) {
    JsonWriter json(call.out);
    if (isList) json.beginArray();
    for (const Submission& submission : submissions) {
        for (const Marking& marking : submission.markings) {
            (isList ? json.newLine() : json)
                .beginObject()
                .key("file")
                .string(submission.path)
                .key("student")
                .string(submission.student);
            marking.reference != nullptr ? json.key("algorithm").string(marking.reference->id)
                                         : json.key("algorithm").null();
            json.key("job")
                .string(marking.report.exercise != nullptr ? marking.report.exercise->job : "")
                .key("function")
                .string(marking.own.function);
            printMarking(json, marking, call.language(), hints);
            json.endObject();
        }
    }
    if (isList) json.endArray();
}

void show(const Invocation& call, std::vector<Submission> submissions, bool isClass) {
    call.out.flush();
    Launch launch{Session(openingInput())};
    if (isClass) {
        launch.document = ClassWork{std::move(submissions)};
        return openWindow(call, std::move(launch));
    }
    for (const Marking& marking : submissions.front().markings) {
        if (!marking.report.failure) continue;
        launch.document = codeFileAtFault(submissions.front().path, marking);
        return openWindow(call, std::move(launch));
    }
}

void printEach(const Invocation& call, const std::vector<Marking>& markings, int hints) {
    for (const Marking& marking : markings) {
        if (marking.reference != nullptr)
            call.out << (&marking == markings.data() ? "" : "\n") << titleOf(marking, call.language()) << '\n';
        printMarking(call, marking, hints);
    }
}

bool isAllRight(const Submission& submission) {
    return std::all_of(submission.markings.begin(), submission.markings.end(),
                       [](const Marking& marking) { return marking.verdict() == Verdict::Right; });
}

ExitStatus checkFiles(const Invocation& call) {
    const bool hasId = isId(call.subject());
    std::vector<std::string> paths;
    Invocation settings = call;
    settings.operands.resize(hasId ? 1 : 0);
    for (std::size_t i = hasId ? 1 : 0; i < call.operands.size(); ++i) {
        const std::string& word = call.operands[i];
        std::error_code ignored;
        const bool isPath = hasSourceExtension(word) || word.find('=') == std::string::npos ||
                            std::filesystem::exists(toPath(word), ignored);
        (isPath || !hasId ? paths : settings.operands).push_back(word);
    }
    MarkOptions options;
    if (hasId) options.reference = settings.input();
    options.check = checkOptionsOf(call, options.reference);
    if (paths.empty()) throw InputError("check.no-program", {options.reference->algorithm().id});
    if (hasId) referenceNamed(options.reference->algorithm().id);
    options.function = call.has("function") ? call.options.at("function") : "";
    options.hints = call.hints();
    if (call.has("output")) checkReportName(call.options.at("output"));

    const bool isClass = paths.size() > 1 || isFolder(paths.front());
    // One file that is not there is a slip of the user's. Among many, it is one student's.
    if (!isClass) readFile(paths.front());
    std::vector<Submission> submissions = markAll(submissionsIn(paths), options);
    if (call.has("output")) writeClassReport(call.options.at("output"), submissions, call.language(), options.hints);
    if (call.wantsJson()) {
        printJson(call, submissions, isClass || !hasId, options.hints);
    } else if (isClass) {
        printClass(call, submissions);
    } else {
        printEach(call, submissions.front().markings, options.hints);
    }
    const bool areAllRight = std::all_of(submissions.begin(), submissions.end(), isAllRight);
    if (call.has("open")) show(call, std::move(submissions), isClass);
    return areAllRight ? Done : FoundDifference;
}

}  // namespace

Command checkCommand() {
    return {"check",
            "[ID] FILE|FOLDER… or ID -- PROGRAM",
            {"text", "json"},
            {{"function", "NAME"},
             {"require", "GROUP,…"},
             {"hints", "1|2|3"},
             {"output", "F.csv|F.html", 'o'},
             {"cases", "N"},
             {"seed", "N"},
             {"timeout", "SECONDS"},
             {"strict", ""},
             {"open", ""},
             {"screenshot", "F.png"}},
            [](const Invocation& call) { return call.program.empty() ? checkFiles(call) : checkProgram(call); }};
}

}  // namespace pixelstep
