// A driver that calls one function of a Python program. With no types to go by, it tries each likely shape.

#include <algorithm>
#include <set>

#include "code/job/harness.hpp"
#include "code/job/names.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code {
namespace {

using Route = Binding::Route;

bool namesGrid(const std::string& name) {
    return contains(toLower(name),
                    {"grid", "image", "img", "screen", "matrix", "canvas", "board", "arr", "pixels", "buffer"});
}

/// The global grids that a function indexes.
std::vector<std::string> gridsOf(std::string_view text, const Outline& outline) {
    std::vector<std::string> grids;
    for (const Outline::Variable& global : outline.globals) {
        if (namesGrid(global.name) && contains(text, {global.name + "["})) grids.push_back(global.name);
    }
    return grids;
}

/// How the arguments of one call are written.
struct Shape {
    bool takesPoints = false;        ///< A parameter with no telling name is a point, and not a number.
    std::string point = "[@x, @y]";  ///< One of a list.
    bool isArray = false;            ///< The list is NumPy's.
    const char* flat = nullptr;      ///< If a line is a list of four numbers: their axes, such as "xyxy".
    bool isTransposed = false;       ///< A grid is indexed by x first.
    bool hasTriples = false;         ///< Its cells are red, green and blue, and not one number.
};

/// What to pass for a parameter that is no part of the input. Empty if it may be one.
std::string fixtureFor(const std::string& name, const std::string& text, const Algorithm& reference) {
    if (namesColor(name))
        return contains(text, {"OpenGL"}) ? "(1, 0, 0)" : contains(text, {"pygame", "PIL"}) ? "(255, 0, 0)" : "'red'";
    if (name.starts_with("algo")) {
        // Nanjing's functions are told which algorithm to use.
        static const std::vector<std::pair<const char*, const char*>> names{
            {"line.dda", "'DDA'"},           {"line.equation", "'Naive'"},    {"clip.liang-barsky", "'Liang-Barsky'"},
            {"clip.", "'Cohen-Sutherland'"}, {"curve.bspline", "'B-spline'"}, {"curve.", "'Bezier'"}};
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
    return contains(
        name, {"list", "points", "pts", "vert", "poly", "control", "ctrl", "coord", "shape", "subject", "triangle"});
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

class PythonCallWriter {
public:
    PythonCallWriter(const Source& source, const Job& job, const Algorithm& reference, Shape shape)
        : text_(source.text), job_(job), reference_(reference), shape_(std::move(shape)) {}

    Harness write(const Outline& outline, const Outline::Function& function) {
        harness_.function = function.name;
        for (const Outline::Variable& global : outline.globals) offerGlobal(global.name);
        for (const std::string& grid : isOnGrid() ? gridsOf(text_, outline) : std::vector<std::string>())
            harness_.write(grid + " = " + newGrid() + "\n");
        if (!function.owner.empty()) makeOwner(function.owner, textOf({"", text_}, function));
        std::string call = (function.owner.empty() ? "" : "_owner.") + function.name + "(";
        for (const Outline::Variable& parameter : function.parameters) {
            const std::string name = toLower(parameter.name);
            const bool isWanted =
                namesNumber(name) || (job_.answersWithPolygon() && contains(name, {"angle", "pivot"}));
            if (parameter.hasDefault && !isWanted) break;
            call += argument(parameter.name) + ", ";
        }
        call += ")";
        // A function that gives one point of a curve is asked for many.
        if (takesT_) call = "[" + call + " for _sample in range(201)]";
        const bool mayWorkInPlace = job_.isTransform() && !list_.empty();
        harness_.write("_given = " + call + "\npixelstep_answer(" +
                       (mayWorkInPlace ? list_ + " if _given is None else " : "") + "_given)\n");
        harness_.promisesDegrees = contains(text_, {"p_list"});
        return std::move(harness_);
    }

private:
    bool isOnGrid() const { return job_.kind == Job::Kind::Seed && !contains(text_, {"pygame", "PIL", "OpenGL"}); }
    std::string newGrid() const {
        return std::string("__import__('_grid').Grid(") + (shape_.isTransposed ? "True, " : "False, ") +
               (shape_.hasTriples ? "True)" : "False)");
    }

    /// Its constructor may open a window, so it only gets those attributes of the input that the method reads.
    void makeOwner(const std::string& owner, std::string_view method) {
        harness_.write("_owner = object.__new__(" + owner + ")\n");
        std::set<std::string> known;
        for (const std::string_view word : split(method, " \t\n,:=+-*/<>[])")) {
            const std::size_t at = word.find("self.");
            if (at == word.npos) continue;
            const std::string name(word.substr(at + 5, word.find('.', at + 5) - at - 5));
            const bool isInput = namesList(toLower(name)) || (namesNumber(name) && name.size() <= 6);
            if (!isInput || contains(name, {"("}) || !known.insert(name).second) continue;
            const std::string value = argument(name);
            harness_.write("_owner." + name + " = " + value + "\n");
            if (list_ == value) list_ = "_owner." + name;
        }
    }

    void offerGlobal(const std::string& name) {
        if (namesList(toLower(name)) && !job_.chain().empty()) {
            // One that is not wired must keep its own points.
            const int socket = harness_.add({name, Route::Globals, "_list.append(" + shape_.point + ")\n", "", true});
            harness_.write("_list = []\n");
            harness_.driver.push_back({"", socket});
            harness_.write("if _list: " + name + " = _list\n");
        } else {
            harness_.write(Socket{name, Route::Globals, name + " = @\n"});
        }
    }

    /// Assigns to a variable for a parameter, and returns what is passed.
    std::string argument(const std::string& name) {
        const std::string plain = toLower(name);
        if (job_.kind == Job::Kind::Bezier && isOneOf(plain, {"t", "u"}) && !contains(text_, {"turtle"})) {
            takesT_ = true;
            return "_sample / 200";
        }
        std::string variable = "_argument" + std::to_string(arguments_++);

        harness_.write(variable + " = ");
        const bool isColor = (namesColor(name) && plain != "col") ||
                             (!colorNamedBy(name).empty() && !namesNumber(plain)) || plain == "boundary";
        if (isOnGrid() && namesGrid(name) && !isColor) {
            harness_.write(newGrid());
        } else if (job_.kind == Job::Kind::Seed && isColor) {
            writeColor(name, isOnGrid() && !shape_.hasTriples);
        } else if (const std::string fixture = fixtureFor(plain, text_, reference_);
                   !fixture.empty() && plain != "col") {
            harness_.write(fixture);
        } else if (writeValue(name) && list_.empty()) {
            list_ = variable;
        }
        harness_.write("\n");
        return variable;
    }

    void writeColor(const std::string& name, bool isNumber) {
        const bool isGl = contains(text_, {"OpenGL"});
        Socket socket{name, Route::Arguments, isNumber ? "@" : (isGl ? "[@]" : "(@)"), "0"};
        socket.color = isNumber ? Socket::Spelling::Hex : (isGl ? Socket::Spelling::Shares : Socket::Spelling::Bytes);
        harness_.write(std::move(socket));
    }

    /// Says whether it is a list of any length.
    bool writeValue(const std::string& name) {
        const std::string plain = toLower(name);
        const bool isCount =
            (namesCount(name.substr(0, 3)) && !plain.starts_with("ver")) || !finenessNamedBy(name).empty();
        const bool isClipper =
            job_.kind == Job::Kind::ClipPolygon && shape_.takesPoints && contains(plain, {"clip", "window"});
        if (!job_.chain().empty() && (namesList(plain) || isClipper || (plain == "p" && !shape_.takesPoints)) &&
            !isCount) {
            harness_.write(shape_.isArray ? "__import__('numpy').array([" : "[");
            harness_.write(Socket{name, Route::Arguments, shape_.point + ", ", "", true});
            harness_.write(shape_.isArray ? "])" : "]");
            return true;
        }
        if (shape_.flat != nullptr && contains(plain, {"line", "seg"})) {
            const bool pairs = shape_.flat[1] == 'y';
            writeNumbers(harness_,
                         {name + ".x1", name + (pairs ? ".y1" : ".x2"), name + (pairs ? ".x2" : ".y1"), name + ".y2"});
        } else if (job_.chain().empty() &&
                   (namesList(plain) || (shape_.takesPoints && contains(plain, {"line", "seg"})))) {
            harness_.write("[");
            writeNumbers(harness_, {name + "[0].x", name + "[0].y"});
            harness_.write(", ");
            writeNumbers(harness_, {name + "[1].x", name + "[1].y"});
            harness_.write("]");
        } else if (contains(plain, {"window", "rect", "box", "bounds"}) &&
                   !namesNumber(plain.substr(plain.size() - 1)) && !contains(plain, {"min", "max"})) {
            writeNumbers(harness_, {name + ".xmin", name + ".ymin", name + ".xmax", name + ".ymax"});
        } else if (shape_.takesPoints && !namesNumber(plain) && !isCount && !contains(plain, {"ang", "theta", "deg"})) {
            writeNumbers(harness_, {name + ".x", name + ".y"});
        } else {
            writeNumber(harness_, name);
        }
        return false;
    }

    const std::string& text_;
    const Job& job_;
    const Algorithm& reference_;
    Shape shape_;
    Harness harness_;
    std::string list_;
    int arguments_ = 0;
    bool takesT_ = false;
};

}  // namespace

bool takesAlgorithmName(const Outline::Function& function) {
    return std::any_of(function.parameters.begin(), function.parameters.end(), [](const Outline::Variable& parameter) {
        return parameter.type.empty() && toLower(parameter.name).starts_with("algo");
    });
}

bool usesGrid(const Source& source, const Outline& outline, const Outline::Function& function) {
    return !gridsOf(textOf(source, function), outline).empty() ||
           std::any_of(function.parameters.begin(), function.parameters.end(),
                       [](const Outline::Variable& parameter) { return namesGrid(parameter.name); });
}

std::vector<Harness> pythonCalls(const Source& source, const Outline& outline, const Outline::Function& function,
                                 const Job& job, const Algorithm& reference) {
    // A polygon that is only read may be used as a key, and one that is moved may be changed in place.
    const std::string point = job.isTransform() || contains(source.text, {"p_list"}) ? "[@x, @y]" : "(@x, @y)";
    const auto callAs = [&](const Shape& shape) {
        return PythonCallWriter(source, job, reference, shape).write(outline, function);
    };
    std::vector<Harness> calls{callAs({false, point}), callAs({true, point})};
    if (calls[0].sockets.size() == calls[1].sockets.size()) calls.pop_back();
    if (job.kind == Job::Kind::Seed && usesGrid(source, outline, function)) {
        calls.push_back(callAs({.isTransposed = true}));
        for (const bool isTransposed : {false, true})
            calls.push_back(callAs({.isTransposed = isTransposed, .hasTriples = true}));
    }
    const auto namesLine = [](const Outline::Variable& parameter) {
        return contains(toLower(parameter.name), {"line", "seg"});
    };
    if (job.kind == Job::Kind::Clip && std::any_of(function.parameters.begin(), function.parameters.end(), namesLine))
        calls.insert(calls.end(), {callAs({.flat = "xyxy"}), callAs({.flat = "xxyy"})});
    if (job.chain().empty()) return calls;
    if (contains(source.text, {"numpy"})) calls.push_back(callAs({false, point, true}));
    for (const Outline::Record& record : outline.records) {
        if (contains(toLower(record.name), {"point", "vert", "vec"}))
            calls.push_back(callAs({false, record.name + "(@x, @y)"}));
    }
    return calls;
}

}  // namespace pixelstep::code
