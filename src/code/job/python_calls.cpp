// A driver that calls one function of a Python program. With no types to go by, it tries each likely shape.

#include <algorithm>

#include "code/job/harness.hpp"

namespace pixelstep::code {
namespace {

using Route = Binding::Route;

bool contains(const std::string& name, std::initializer_list<const char*> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](const char* word) { return name.find(word) != std::string::npos; });
}

/// What to pass for a parameter that is no part of the input. Empty if it may be one.
std::string fixtureFor(const std::string& name, const std::string& text, const Algorithm& reference) {
    if (namesColor(name))
        return contains(text, {"OpenGL"}) ? "(1, 0, 0)" : contains(text, {"pygame", "PIL"}) ? "(255, 0, 0)" : "'red'";
    if (name.starts_with("algo")) {
        // Nanjing's functions are told which algorithm to use.
        static const std::vector<std::pair<const char*, const char*>> names{{"line.dda", "'DDA'"},
                                                                            {"line.equation", "'Naive'"},
                                                                            {"clip.liang-barsky", "'Liang-Barsky'"},
                                                                            {"clip.", "'Cohen-Sutherland'"}};
        for (const auto& [id, spelling] : names) {
            if (reference.id.starts_with(id)) return spelling;
        }
        return "'Bresenham'";
    }
    if (name == "ax" || name == "axes") return "__import__('matplotlib.pyplot').pyplot.gca()";
    if ((name == "t" || contains(name, {"turtle", "pen"})) && contains(text, {"turtle"}))
        return "__import__('turtle').Turtle()";
    if (!contains(name, {"screen", "surf", "win", "img", "image", "canvas", "display"}) ||
        contains(name, {"window_", "win_"}))
        return "";
    if (contains(text, {"pygame"})) return "__import__('pygame').display.set_mode((800, 600))";
    if (contains(text, {"PIL"})) return "__import__('PIL.Image').Image.new('RGB', (800, 600))";
    return contains(text, {"GraphWin"}) ? "__import__('graphics').GraphWin('', 800, 600)" : "";
}

bool namesList(const std::string& name) {
    return contains(name, {"list", "points", "pts", "vert", "poly"});
}
bool namesNumber(const std::string& name) {
    return name.find_first_of("xy") != std::string::npos || name == "r" || contains(name, {"rad", "min", "max"});
}

void writeNumber(Harness& harness, const std::string& name) {
    harness.write(Socket{name, Route::Arguments, "@", "1"});
}

void writeNumbers(Harness& harness, const std::vector<std::string>& names) {
    harness.write("[");
    for (const std::string& name : names) {
        writeNumber(harness, name);
        harness.write(", ");
    }
    harness.write("]");
}

void writeArgument(Harness& harness, const std::string& name, const Job& job, bool takesPoints) {
    const std::string plain = lowered(name);
    if (namesList(plain) && job.kind == Job::Kind::Fill && !namesCount(name.substr(0, 3))) {
        harness.write("[");
        harness.write(Socket{name, Route::Arguments, "(@x, @y), ", "", true});
        harness.write("]");
    } else if (namesList(plain) || (takesPoints && contains(plain, {"line", "seg"}))) {
        harness.write("[");
        writeNumbers(harness, {name + "[0].x", name + "[0].y"});
        harness.write(", ");
        writeNumbers(harness, {name + "[1].x", name + "[1].y"});
        harness.write("]");
    } else if (contains(plain, {"window", "rect", "box", "bounds"}) && !namesNumber(plain.substr(plain.size() - 1)) &&
               !contains(plain, {"min", "max"})) {
        writeNumbers(harness, {name + ".xmin", name + ".ymin", name + ".xmax", name + ".ymax"});
    } else if (takesPoints && !namesNumber(plain)) {
        writeNumbers(harness, {name + ".x", name + ".y"});
    } else {
        writeNumber(harness, name);
    }
}

Harness callOf(const Source& source, const Outline& outline, const Outline::Function& function,
               const Algorithm& reference, bool takesPoints) {
    Harness harness{function.name};
    for (const Outline::Variable& global : outline.globals) {
        if (namesList(lowered(global.name)) && jobOf(reference)->kind == Job::Kind::Fill) {
            harness.write(global.name + " = [");
            harness.write(Socket{global.name, Route::Globals, "(@x, @y), ", "", true});
            harness.write("]\n");
        } else {
            harness.write(Socket{global.name, Route::Globals, global.name + " = @\n"});
        }
    }
    const std::string owner = function.owner.empty() ? "" : "object.__new__(" + function.owner + ").";
    harness.write("pixelstep_answer(" + owner + function.name + "(");
    for (const Outline::Variable& parameter : function.parameters) {
        const std::string fixture = fixtureFor(lowered(parameter.name), source.text, reference);
        if (parameter.hasDefault && !namesNumber(lowered(parameter.name))) break;
        fixture.empty() ? writeArgument(harness, parameter.name, *jobOf(reference), takesPoints)
                        : harness.write(fixture);
        harness.write(", ");
    }
    harness.write("))\n");
    return harness;
}

}  // namespace

std::vector<Harness> pythonCalls(const Source& source, const Outline& outline, const Outline::Function& function,
                                 const Algorithm& reference) {
    std::vector<Harness> calls{callOf(source, outline, function, reference, false),
                               callOf(source, outline, function, reference, true)};
    if (calls[0].sockets.size() == calls[1].sockets.size()) calls.pop_back();
    return calls;
}

}  // namespace pixelstep::code
