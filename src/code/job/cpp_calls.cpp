// A driver that calls one function of a C or C++ program.

#include <algorithm>

#include "code/job/harness.hpp"
#include "code/job/names.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code {
namespace {

using Route = Binding::Route;

bool isNumber(const std::string& type) {
    return type == "int" || type == "float" || type == "double" || type == "short" || type.starts_with("long") ||
           type.starts_with("unsigned");
}

/// What a program draws with.
bool isDevice(const std::string& type) {
    return type == "CDC" || type == "__Device" || type == "QPainter" || type == "QImage";
}

/// "Point[8]", "Point*" and "vector<Point>" hold "Point", and "int[2]*" holds "int[2]". Empty for other types.
std::string elementOf(const std::string& type) {
    if (type.ends_with('*')) return type.substr(0, type.size() - 1);
    if (const std::size_t open = type.find('['); open != std::string::npos)
        return type.substr(0, open) + type.substr(type.find(']') + 1);
    const bool isVector = type.starts_with("vector<") || type.starts_with("QVector<");
    return isVector ? type.substr(type.find('<') + 1, type.size() - type.find('<') - 2) : "";
}

/// Of a list of one coordinate, such as "x", "ys" or "polyX", and not of a scan line's crossings.
bool namesAxis(const std::string& name) {
    const std::string plain = toLower(name);
    return name.size() <= 8 && contains(plain, {"x", "y"}) &&
           !contains(plain, {"inx", "xi", "inter", "index", "matrix", "array", "vertex"}) && !plain.ends_with("poly") &&
           !contains(plain, {"polygon"});
}

class CppCallWriter {
public:
    CppCallWriter(const Source& source, const Outline& outline, const Job& job, bool listsPolygons)
        : source_(source), outline_(outline), job_(job), listsPolygons_(listsPolygons) {}

    Harness write(const Outline::Function& function, bool constructsOwner) {
        harness_.function = function.name;
        returns_ = function.returns == "void" ? "" : function.returns;
        std::string call = function.name + "(";
        if (!function.space.empty()) harness_.write("using namespace " + function.space + ";");
        if (!function.owner.empty()) {
            harness_.write("__open_window(800, 600); " + function.owner +
                           "& self = " + (constructsOwner ? newObject(function.owner) : cleared(function.owner)) + ";");
            call = "self." + call;
        }
        for (const Outline::Variable& parameter : function.parameters) {
            if (parameter.hasDefault &&
                (!isNumber(parameter.type) || !contains(toLower(parameter.name), {"x", "y", "rad", "ang"})))
                break;
            call += (call.ends_with('(') ? "" : ", ") + argument(parameter);
        }
        if (!function.owner.empty()) offer("self", "", function.owner, Route::Globals);
        for (const Outline::Variable& global : outline_.globals)
            offer(global.name, global.name, global.type, Route::Globals);

        // A function that gives one point of a curve is asked for many.
        if (takesT_) harness_.write("for (int sample = 0; sample <= 200; sample++) {");
        callAndAnswer(function, call);
        if (takesT_) harness_.write("}");
        // For the text fields of a Qt program that are no part of the job.
        for (int field = 0; field < 20 && contains(source_.text, {"toInt", "toFloat", "toDouble"}); ++field)
            harness_.typed.push_back({"1\n"});
        return std::move(harness_);
    }

private:
    void callAndAnswer(const Outline::Function& function, const std::string& call) {
        // Many a function that draws is declared `int`, and returns nothing.
        const bool draws = job_.kind < Job::Kind::Clip || job_.kind == Job::Kind::Seed;
        const bool gives = function.returns != "void" && !(draws && isNumber(function.returns));
        harness_.write(gives ? "auto given = " + call + ");" : call + ");");
        const bool givesCount = isNumber(function.returns) && !job_.chain().empty();
        if (gives && !givesCount && !function.returns.ends_with('*')) harness_.write("pixelstep_answer(given);");
        const std::string count = givesCount ? "given" : count_;
        if (function.returns.ends_with('*')) list_ = "given";
        if (job_.kind == Job::Kind::ClipPolygon && !count.empty() && !list_.empty()) {
            harness_.write("for (int i = 0; i < " + count + "; i++) pixelstep_answer(" + list_ + "[i]);");
        } else if (!results_.empty()) {
            harness_.write("pixelstep_answer(" + results_ + ");");
        } else if (job_.isTransform() && function.returns == "void") {
            harness_.driver.insert(harness_.driver.end(), readBack_.begin(), readBack_.end());
        }
    }
    const Outline::Record* recordNamed(const std::string& type) const {
        const auto found = std::find_if(outline_.records.begin(), outline_.records.end(),
                                        [&](const auto& record) { return record.name == type; });
        return found == outline_.records.end() ? nullptr : &*found;
    }

    /// One whose constructors all want arguments is only cleared.
    std::string newObject(const std::string& type) const {
        const Outline::Record* record = recordNamed(type);
        const auto needsNone = [](const std::vector<Outline::Variable>& parameters) {
            return parameters.empty() || parameters[0].hasDefault;
        };
        const bool canConstruct = record == nullptr || record->constructors.empty() ||
                                  std::any_of(record->constructors.begin(), record->constructors.end(), needsNone);
        return canConstruct ? "*new " + type + "()" : cleared(type);
    }
    static std::string cleared(const std::string& type) { return "*(" + type + "*)calloc(1, sizeof(" + type + "))"; }

    /// Declares a variable for a parameter, and returns what is passed.
    std::string argument(const Outline::Variable& parameter) {
        std::string variable = "argument" + std::to_string(arguments_++);
        const bool isReference = parameter.type.ends_with('&');
        const std::string type = parameter.type.substr(0, parameter.type.size() - (isReference ? 1 : 0));
        const bool isPointer = type.ends_with('*');
        const std::string object = isPointer ? elementOf(type) : type;

        if (job_.isCurve() && isOneOf(parameter.name, {"t", "u"}) && isOneOf(type, {"float", "double"})) {
            takesT_ = job_.kind == Job::Kind::Bezier;
            if (takesT_) return "sample / 200.0";
        }
        if (job_.kind == Job::Kind::Seed && offerColor(variable, parameter.name, type)) return variable;
        if (isPointer && (namesColor(parameter.name) || object == "char" || object == "void")) {
            harness_.write("float " + variable + "[4] = {1, 0, 0, 1};");
            return "(" + type + ")" + variable;
        }
        if (isPointer && (listsPolygons_ || object.ends_with(']'))) {
            const std::size_t rank = std::min(object.find('['), object.size());
            harness_.write("auto " + variable + " = new " + object.substr(0, rank) + "[1024]" + object.substr(rank) +
                           "();");
            offer(variable, parameter.name, type, Route::Arguments);
            if (list_.empty() || contains(toLower(parameter.name), {"out", "res", "new", "clipped"})) list_ = variable;
            return variable;
        }
        harness_.write(object + "& " + variable + " = " + newObject(object) + ";");
        offer(variable, parameter.name, object, parameter.hasDefault ? Route::Globals : Route::Arguments);
        if ((isReference || isPointer) && !isDevice(object)) noteResult(variable, parameter.name, object);
        return (isPointer ? "&" : "") + variable;
    }

    /// For a variable that the function may change.
    void noteResult(const std::string& variable, const std::string& name, const std::string& type) {
        if (type == "int") count_ = variable;
        // Where a list is given back, one that was only passed by reference is no part of the answer.
        if (!job_.chain().empty() && !returns_.empty() && !isNumber(returns_)) return;
        if (type.ends_with('>') && !job_.isTransform() && contains(toLower(name), {"out", "res"})) results_.clear();
        results_ += (results_.empty() ? "" : ", ") + variable;
    }

    /// Declares a variable for a parameter if it is a colour, and says whether it is.
    bool offerColor(const std::string& variable, const std::string& name, const std::string& type) {
        using Spelling = Socket::Spelling;
        if (!namesColor(name) && colorNamedBy(name).empty() && name != "c") return false;
        if (contains(toLower(name), {"x", "y"}) && !namesColor(name) && !contains(toLower(name), {"boundary"}))
            return false;
        const Outline::Record* record = recordNamed(type);
        const bool isArray = !elementOf(type).empty();
        const std::string channel =
            isArray ? elementOf(type) : (record != nullptr && record->fields.size() >= 3 ? record->fields[0].type : "");
        if (channel.empty() && !isNumber(type)) return false;
        Socket socket{name, Route::Arguments, type + " " + variable + " = @;"};
        if (channel.empty()) {
            socket.color = contains(source_.text, {"getpixel"}) ? Spelling::Fetched : Spelling::Packed;
        } else {
            socket.color = isOneOf(channel, {"float", "double"}) ? Spelling::Shares : Spelling::Bytes;
            socket.form = isArray ? channel + " " + variable + "[4] = {@};" : type + " " + variable + " = {@};";
        }
        socket.otherwise = socket.form;
        socket.otherwise[socket.form.find('@')] = '0';
        harness_.write(std::move(socket));
        return true;
    }

    /// Adds a socket for each number in a place.
    void offer(const std::string& place, const std::string& name, const std::string& type, Route route, int depth = 0) {
        constexpr std::size_t mostSockets = 80;
        if (harness_.sockets.size() > mostSockets) return;
        if (isNumber(type)) {
            const bool isColor = namesColor(name) || name == "c";
            const std::string usual = place + (isColor ? " = 15;" : " = 1;");
            return harness_.write(Socket{name, route, place + " = @;", route == Route::Arguments ? usual : ""});
        }
        if (route == Route::Globals && type.ends_with('*') && isDevice(elementOf(type)))
            return harness_.write(place + " = new " + elementOf(type) + "();");
        if (!elementOf(type).empty()) return offerPolygon(place, name, type, route);
        const Outline::Record* record = recordNamed(type);
        if (record == nullptr || depth > 1 || isDevice(type)) return;
        for (const Outline::Variable& field : record->fields) {
            if (!field.name.ends_with('_'))
                offer(place + "." + field.name, name.empty() ? field.name : name + "." + field.name, field.type, route,
                      depth + 1);
        }
    }

    void offerPolygon(const std::string& place, const std::string& name, const std::string& type, Route route) {
        if (!listsPolygons_ || (type.ends_with('*') && route != Route::Arguments)) return;
        const std::string element = elementOf(type);
        const std::string vertex = place + "[@i]";
        const Outline::Record* record = recordNamed(element);
        std::string form;
        if (element.ends_with("[2]")) {
            form = vertex + "[0] = @x; " + vertex + "[1] = @y;";
        } else if (record != nullptr && record->fields.size() >= 2 && record->fields.size() <= 3 &&
                   isNumber(record->fields[0].type) && isNumber(record->fields[1].type) &&
                   record->fields.back().type.back() != '*') {
            form = vertex + "." + record->fields[0].name + " = @x; " + vertex + "." + record->fields[1].name + " = @y;";
        } else if (isNumber(element) && namesAxis(name)) {
            form = vertex + (toLower(name).find('y') == std::string::npos ? " = @x;" : " = @y;");
        } else if (isNumber(element) && contains(toLower(name), {"point", "poly", "vert", "pts"})) {
            // x, y, x, y, …, as Borland's drawpoly takes them.
            form = place + "[2 * @i] = @x; " + place + "[2 * @i + 1] = @y;";
        } else if (isNumber(element) && isOneOf(name, {"a", "b"})) {
            form = vertex + (name == "a" ? " = @x;" : " = @y;");
        } else {
            return;
        }
        if (type.ends_with('>'))
            form = "if (@i == 0) " + place + ".clear(); " + place + ".push_back(" + newObject(element) + "); " + form;
        harness_.write(Socket{name, route, form, "", true});
        const bool isFlat = contains(form, {"2 * @i"});
        readBack_.push_back(
            {"pixelstep_answer(" + (isFlat ? place + "[2 * @i], " + place + "[2 * @i + 1]" : vertex) + ");",
             harness_.driver.back().socket});
    }

    const Source& source_;
    const Outline& outline_;
    const Job& job_;
    bool listsPolygons_;
    Harness harness_;
    std::string returns_;
    std::string results_;
    /// Where a clipped polygon is left, and its length.
    std::string list_;
    std::string count_;
    /// For lists that are changed in place.
    std::vector<Harness::Piece> readBack_;
    bool takesT_ = false;
    int arguments_ = 0;
};

}  // namespace

std::vector<Harness> cppCalls(const Source& source, const Outline& outline, const Outline::Function& function,
                              const Job& job) {
    const bool takesList = !job.chain().empty();
    std::vector<Harness> calls{CppCallWriter(source, outline, job, takesList).write(function, true)};
    // A window's constructor may build menus and dialogs, which its drawing methods do not need.
    if (!function.owner.empty()) calls.push_back(CppCallWriter(source, outline, job, takesList).write(function, false));
    // A pointer may be to one point, which is moved in place.
    const auto isPointer = [](const Outline::Variable& parameter) { return parameter.type.ends_with('*'); };
    if (job.isTransform() && std::any_of(function.parameters.begin(), function.parameters.end(), isPointer))
        calls.push_back(CppCallWriter(source, outline, job, false).write(function, true));
    return calls;
}

}  // namespace pixelstep::code
