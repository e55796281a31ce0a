#include "fuzz/targets.hpp"

#include <fstream>
#include <stdexcept>

#include "board/command_runner.hpp"
#include "board/drawing_file.hpp"
#include "board/renderer.hpp"
#include "code/program.hpp"
#include "code/stage/stage.hpp"
#include "code/watcher.hpp"
#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/describing/asset.hpp"
#include "core/describing/registry.hpp"
#include "io/image_reading.hpp"
#include "io/source_file.hpp"
#include "io/text_decoding.hpp"
#include "study/check/diagnosis.hpp"
#include "study/classroom/lesson.hpp"
#include "study/code/syntax_colors.hpp"
#include "support/paths.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

void require(bool holds, const char* what) {
    if (!holds) throw std::logic_error(what);
}

/// What we wrote ourselves must be accepted, so here even a polite refusal is a fault.
auto readBack(const auto& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw std::logic_error("our own output was refused: " + Texts(Language::English).message(error));
    }
}

/// An algorithm's id, and then an assignment a line.
void readParameters(const std::string& bytes) {
    const std::vector<std::string_view> lines = linesOf(bytes);
    const Algorithm& algorithm = findAlgorithm(std::string(lines.empty() ? "" : lines[0]));
    const Input input(algorithm, std::vector<std::string>(lines.begin() + 1, lines.end()));
    const Input again = readBack([&] { return Input(algorithm, input.assignments()); });
    require(again.assignments() == input.assignments(), "parameters changed when written and read");
}

void useDrawing(Drawing drawing) {
    const std::string saved = drawingToJson(drawing);
    require(drawingToJson(readBack([&] { return drawingFromJson(saved); })) == saved, "a drawing changed when saved");
    // A large canvas would spend the time on clearing pixels.
    drawing.size = {std::min<std::int64_t>(drawing.size.x, 96), std::min<std::int64_t>(drawing.size.y, 96)};
    Renderer().render(drawing);
    drawingToSvg(drawing);
}

void readCommands(const std::string& bytes) {
    const CommandFile file("input.txt", decodeText(bytes), {});
    CommandRunner runner(file);
    while (!runner.atEnd()) runner.step();
    useDrawing(runner.drawing());
}

/// An OBJ file can name itself as its library of materials.
void readMesh(const std::string& name, const std::string& bytes) {
    static const ScratchFolder folder;
    std::ofstream(folder / name, std::ios::binary) << bytes;
    run(Input(findAlgorithm("shade.phong"), {"mesh=" + folder / name, "size=8x8"}));
}

/// Any picture: the name matters only to a TGA file, which has no signature.
void readPicture(const std::string& bytes) {
    require(!decodeImage(bytes, "picture.tga").empty(), "a picture has no pixels");
}

void readDrawing(const std::string& bytes) {
    useDrawing(drawingFromJson(decodeText(bytes)));
}

void readDemo(const std::string& bytes) {
    const std::string saved = demoToJson(demoFromJson(decodeText(bytes)));
    require(demoToJson(readBack([&] { return demoFromJson(saved); })) == saved, "a demo changed when saved");
}

void readLesson(const std::string& bytes) {
    require(!parseLesson(decodeText(bytes), "lesson.toml").pages.empty(), "a lesson has no page");
}

void readStudentOutput(const std::string& bytes) {
    for (const char* id : {"line.bresenham", "circle.midpoint", "ellipse.midpoint", "fill.aet", "clip.liang-barsky",
                           "seed.stack", "polyclip.sutherland-hodgman", "curve.bspline", "transform.affine"}) {
        const Algorithm& algorithm = findAlgorithm(id);
        const Attempt attempt = judgeOutput(*exerciseFor(Input(algorithm)), Input(algorithm), bytes, false);
        if (attempt.failed()) require(!diagnosisOf(attempt, Language::English).empty(), "no diagnosis");
    }
}

void readSource(const std::string& bytes) {
    const SourceFile file = decodeSource(bytes);
    const std::size_t coloured = syntaxOf(file.text, false).size() + syntaxOf(file.text, true).size();
    require(coloured == 2 * file.text.size(), "the colours do not match the text");
    const bool mayLack = file.format.encoding == SourceFormat::Encoding::Gbk;
    require(encodeSource(file).has_value() || mayLack, "a source file cannot be saved as it came");
}

struct IdleWatcher final : code::Watcher {
    void enter(std::string_view /*function*/, int /*callLine*/) override { ++depth; }
    void leave() override { require(depth-- > 0, "a call ended twice"); }
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Shown& /*value*/) override {}
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Table& /*table*/) override {}
    void forget(Scope /*scope*/, std::string_view /*name*/) override {}
    void step(const code::Step& step) override { require(step.line > 0, "a step has no line"); }
    int depth = 0;
};

/// Parses a program and runs its first steps.
void readProgram(const std::string& name, const std::string& bytes) {
    std::optional<code::Problem> problem;
    try {
        PixelLog log;
        code::Stage stage(log, "3 4 5");
        IdleWatcher watcher;
        problem = code::parse({name, decodeText(bytes)})->run({"", 2000}, stage, &watcher).problem;
    } catch (const code::Problem& early) {
        problem = early;
    }
    if (!problem) return;
    require(Texts(Language::English).find("problem." + problem->key) != nullptr, "a problem has no words");
    throw code::Problem(*problem);
}

void readCpp(const std::string& bytes) {
    readProgram(bytes.starts_with("/*C*/") ? "lab.c" : "lab.cpp", bytes);
}

void readPython(const std::string& bytes) {
    readProgram("lab.py", bytes);
}

}  // namespace

const std::map<std::string, void (*)(const std::string&)>& fuzzedReaders() {
    static const std::map<std::string, void (*)(const std::string&)> readers{
        {"parameters", readParameters},
        {"commands", readCommands},
        {"drawing", readDrawing},
        {"demo", readDemo},
        {"lesson", readLesson},
        {"student", readStudentOutput},
        {"cpp", readCpp},
        {"python", readPython},
        {"source", readSource},
        {"image", readPicture},
        {"off", [](const std::string& bytes) { readMesh("mesh.off", bytes); }},
        {"obj", [](const std::string& bytes) { readMesh("mesh.obj", bytes); }},
        {"ply", [](const std::string& bytes) { readMesh("mesh.ply", bytes); }},
        {"stl", [](const std::string& bytes) { readMesh("mesh.stl", bytes); }},

    };
    return readers;
}

std::string feed(const std::string& reader, const std::string& bytes) {
    try {
        fuzzedReaders().at(reader)(bytes);
        return "";
    } catch (const InputError& error) {
        return Texts(Language::English).message(error);
    } catch (const code::Problem& problem) {
        return Texts(Language::English)("problem." + problem.key, problem.arguments);
    }
}

}  // namespace pixelstep::test
