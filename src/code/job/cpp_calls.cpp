// A driver that calls one function of a C or C++ program.

#include <algorithm>

#include "code/job/harness.hpp"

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

class CallWriter {
public:
    CallWriter(const Outline& outline, bool listsPolygons) : outline_(outline), listsPolygons_(listsPolygons) {}

    Harness write(const Outline::Function& function, bool constructsOwner) {
        harness_.function = function.name;
        std::string call = function.name + "(";
        if (!function.owner.empty()) {
            harness_.write("__open_window(800, 600); " + function.owner +
                           "& self = " + (constructsOwner ? newObject(function.owner) : cleared(function.owner)) + ";");
            call = "self." + call;
        }
        for (const Outline::Variable& parameter : function.parameters) {
            if (parameter.hasDefault && !isNumber(parameter.type)) break;
            call += (call.ends_with('(') ? "" : ", ") + argument(parameter);
        }
        if (!function.owner.empty()) offer("self", "", function.owner, Route::Globals);
        for (const Outline::Variable& global : outline_.globals)
            offer(global.name, global.name, global.type, Route::Globals);

        harness_.write(function.returns == "void" ? call + ");"
                                                  : "auto given = " + call + "); pixelstep_answer(given);");
        if (!results_.empty()) harness_.write("pixelstep_answer(" + results_ + ");");
        return std::move(harness_);
    }

private:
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

        if (isPointer && (namesColor(parameter.name) || object == "char" || object == "void")) {
            harness_.write("float " + variable + "[4] = {1, 0, 0, 1};");
            return "(" + type + ")" + variable;
        }
        if (isPointer && (listsPolygons_ || object.ends_with(']'))) {
            const std::size_t rank = std::min(object.find('['), object.size());
            harness_.write("auto " + variable + " = new " + object.substr(0, rank) + "[1024]" + object.substr(rank) +
                           "();");
            offer(variable, parameter.name, type, Route::Arguments);
            return variable;
        }
        harness_.write(object + "& " + variable + " = " + newObject(object) + ";");
        offer(variable, parameter.name, object, parameter.hasDefault ? Route::Globals : Route::Arguments);
        const bool comesBack = (isReference || isPointer) && !isDevice(object);
        if (comesBack) results_ += (results_.empty() ? "" : ", ") + variable;
        return (isPointer ? "&" : "") + variable;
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
        } else if (isNumber(element) && name.size() <= 8 && lowered(name).find_first_of("xy") != std::string::npos) {
            form = vertex + (lowered(name).find('y') == std::string::npos ? " = @x;" : " = @y;");
        } else {
            return;
        }
        if (type.ends_with('>'))
            form = "if (@i == 0) " + place + ".clear(); " + place + ".push_back(" + newObject(element) + "); " + form;
        harness_.write(Socket{name, route, form, "", true});
    }

    const Outline& outline_;
    bool listsPolygons_;
    Harness harness_;
    std::string results_;
    int arguments_ = 0;
};

}  // namespace

std::vector<Harness> cppCalls(const Outline& outline, const Outline::Function& function, const Job& job) {
    std::vector<Harness> calls{CallWriter(outline, job.kind == Job::Kind::Fill).write(function, true)};
    // A window's constructor may build menus and dialogs, which its drawing methods do not need.
    if (!function.owner.empty())
        calls.push_back(CallWriter(outline, job.kind == Job::Kind::Fill).write(function, false));
    return calls;
}

}  // namespace pixelstep::code
