#include "code/cpp/outline.hpp"

#include <algorithm>

namespace pixelstep::code::cpp {
namespace {

std::vector<Outline::Variable> parametersOf(const Function& function) {
    std::vector<Outline::Variable> variables;
    for (const Function::Parameter& parameter : function.parameters)
        variables.push_back({parameter.name, parameter.type->name, parameter.initial != nullptr});
    return variables;
}

class Outliner {
public:
    explicit Outliner(Unit& unit) : unit_(unit) {}

    Outline run() {
        visit(unit_.global(), "");
        for (const Symbol* global : std::vector(unit_.globals)) {
            attempt([&] {
                const Symbol* symbol = unit_.findMember(*global->scope, global->name, Unit::Want::Value);
                if (symbol->kind == Symbol::Kind::Global && symbol->scope == &unit_.global())
                    outline_.globals.push_back({symbol->name, noted(symbol->type), symbol->initializer != nullptr});
            });
        }
        std::stable_sort(outline_.functions.begin(), outline_.functions.end(),
                         [](const auto& a, const auto& b) { return a.line < b.line; });
        return std::move(outline_);
    }

private:
    static void attempt(const auto& action) {
        try {
            action();
        } catch (const Problem&) {
            // It is reported if the program uses it.
        }
    }

    void visit(Scope& scope, const std::string& owner, const std::string& space = "") {
        for (const auto& [name, symbol] : std::map(scope.values)) {
            if (symbol->kind != Symbol::Kind::Functions) continue;
            for (const Function* function : unit_.functionsOf(*symbol)) {
                if (function->problem || function->body() == nullptr || function->role != Function::Role::Plain)
                    continue;
                if (!function->isWatched && name != "main") continue;
                for (const Type* type : function->parameterTypes()) attempt([&] { noted(type); });
                outline_.functions.push_back({name, owner, parametersOf(*function), function->returns->name,
                                              function->declaration->line(), function->declaration->last->line, space});
            }
        }
        if (!owner.empty()) return;
        for (const auto& [name, symbol] : std::map(scope.types)) {
            attempt([&, &name = name] {
                const Symbol* found = unit_.findMember(scope, name, Unit::Want::Type);
                if (found->kind == Symbol::Kind::Namespace && space.empty() && name != "std" && found->scope != &scope)
                    visit(*found->scope, "", name);
                const Type* type = found->type;
                if (type == nullptr || !type->isClass() || type->name != name || type->record->isLibrary) return;
                visit(*unit_.membersOf(type).scope, name, space);
                noted(type);
            });
        }
    }

    /// Adds the class within a type, and returns the type's name.
    const std::string& noted(const Type* type) {
        const Type* inner = type;
        while (inner->element != nullptr) inner = inner->element;
        if (!inner->isClass() || !seen_.insert(inner).second) return type->name;
        const Unit::Deeper deeper(unit_);
        for (const Type* argument : inner->record->arguments) noted(argument);
        Outline::Record record{inner->name};
        for (const Field& field : unit_.complete(inner)->record->fields)
            record.fields.push_back({field.name, inner->record->isLibrary ? field.type->name : noted(field.type)});
        for (const Function* constructor : unit_.constructors(inner)) {
            if (!constructor->problem) record.constructors.push_back(parametersOf(*constructor));
        }
        outline_.records.push_back(std::move(record));
        return type->name;
    }

    Unit& unit_;
    Outline outline_;
    std::set<const Type*> seen_;
};

/// Shows an MFC view or a Qt widget, and hands it the user's clicks. Its command handlers make the menu.
std::optional<std::string> windowDriver(const Outline& outline, const std::string& window) {
    static const std::map<std::string, std::string> painters{{"OnDraw", "CDC dc; w.OnDraw(&dc);"},
                                                             {"OnPaint", "w.OnPaint();"},
                                                             {"paintEvent", "QPaintEvent e; w.paintEvent(&e);"}};
    static const std::map<std::string, std::string> handlers{
        {"OnLButtonDown", "if (e.kind == __LEFT) w.OnLButtonDown(1, CPoint(e.x, e.y));"},
        {"OnLButtonUp", "if (e.kind == __LEFT) w.OnLButtonUp(0, CPoint(e.x, e.y));"},
        {"OnRButtonDown", "if (e.kind == __RIGHT) w.OnRButtonDown(2, CPoint(e.x, e.y));"},
        {"OnRButtonUp", "if (e.kind == __RIGHT) w.OnRButtonUp(0, CPoint(e.x, e.y));"},
        {"OnKeyDown", "if (e.kind == __KEY) w.OnKeyDown(toupper(e.key), 1, 0);"},
        {"mousePressEvent", "if (e.kind <= __RIGHT) { QMouseEvent m(e); w.mousePressEvent(&m); }"},
        {"mouseReleaseEvent", "if (e.kind <= __RIGHT) { QMouseEvent m(e); w.mouseReleaseEvent(&m); }"}};
    std::string paint;
    std::string menu;
    std::map<std::string, std::string> reactions;  // By name, which puts "Down" and "Press" first.
    int entries = 0;
    for (const Outline::Function& method : outline.functions) {
        if (method.owner != window) continue;
        const bool isCommand = (method.name.starts_with("On") || method.name.starts_with("on_")) &&
                               method.parameters.empty() && method.name != "OnInitialUpdate" &&
                               method.name != "OnInitDialog";
        const bool takesEvent = !method.parameters.empty() &&
                                (method.parameters.back().type == "CPoint" ||
                                 method.parameters.back().type == "QMouseEvent*" || method.parameters.size() == 3);
        if (painters.contains(method.name)) {
            paint = "{ __repaint(); " + painters.at(method.name) + " }";
        } else if (handlers.contains(method.name) && takesEvent) {
            reactions[method.name] = handlers.at(method.name);
        } else if (isCommand) {
            menu += "__add_menu_entry(\"" + method.name + "\");";
            reactions[method.name] =
                "if (e.kind == __MENU && e.key == " + std::to_string(entries++) + ") w." + method.name + "();";
        }
    }
    if (paint.empty() && reactions.empty()) return std::nullopt;
    std::string driver = "__open_window(800, 600); " + window + "& w = *new " + window + "();" + menu + paint;
    if (reactions.empty()) return driver;
    driver += "for (__Event e; __next_event(&e);) {";
    for (const auto& [name, reaction] : reactions) driver += reaction;
    return driver + "if (__needs_paint) " + (paint.empty() ? "__repaint();" : paint) + "}";
}

}  // namespace

Outline outlineOf(Unit& unit) {
    return Outliner(unit).run();
}

std::optional<std::string> usualDriver(const Outline& outline) {
    std::optional<std::string> ofWindow;
    for (const Outline::Function& function : outline.functions) {
        if (!function.owner.empty() && !ofWindow) ofWindow = windowDriver(outline, function.owner);
    }
    for (const Outline::Function& function : outline.functions) {
        const bool isMain = function.name == "main" || function.name == "_tmain";
        const bool isWinMain = function.name.ends_with("WinMain");
        if (!function.owner.empty() || (!isMain && !isWinMain)) continue;
        const std::vector<const char*> given =
            isMain ? std::vector{"1", "words", "0"} : std::vector{"0", "0", "words[0] + 7", "1"};
        std::string call = function.name + "(";
        for (std::size_t index = 0; index < std::min(given.size(), function.parameters.size()); ++index)
            call += (index == 0 ? "" : ", ") + std::string(given[index]);
        return std::string("char* words[] = {\"program\", 0};") + (function.returns == "int" ? "return " : "") + call +
               ");";
    }
    return ofWindow;
}

}  // namespace pixelstep::code::cpp
