#include "code/cpp/machine/inspector.hpp"

#include <algorithm>
#include <cmath>

#include "code/cpp/compile/unit.hpp"

namespace pixelstep::code::cpp {
namespace {

constexpr std::size_t mostLosses = 4;

/// Whether a negative number needs brackets here, as in 3 - (-2).
bool followsOperator(const std::string& text) {
    const std::size_t last = text.find_last_not_of(' ');
    return last != std::string::npos && std::string_view("+-*/%").find(text[last]) != std::string_view::npos;
}

}  // namespace

void Inspector::enter(const Function& function, int callLine) {
    watcher_.enter(function.name, callLine);
    calls_.emplace_back();
}

void Inspector::leave() {
    watcher_.leave();
    calls_.pop_back();
}

void Inspector::noteDivision(std::int64_t dividend, std::int64_t divisor) {
    if (divisor == 0 || divisor == -1 || dividend % divisor == 0 || step_.losses.size() == mostLosses) return;
    step_.losses.push_back({Step::Loss::Kind::Division, std::to_string(dividend) + " / " + std::to_string(divisor),
                            static_cast<double>(dividend) / static_cast<double>(divisor), dividend / divisor});
}

void Inspector::noteTruncation(double exact) {
    const bool hasFraction = std::abs(exact) < 0x1p53 && std::trunc(exact) != exact;
    if (hasFraction && step_.losses.size() < mostLosses)
        step_.losses.push_back({Step::Loss::Kind::Conversion, "", exact, static_cast<std::int64_t>(exact)});
}

std::string Inspector::words(const Site::Piece& piece, Slot value) {
    return wordsOf(piece.type->isScalar() ? describer_.scalar(piece.type, value, 1)
                                          : describer_.object({piece.type, value.bits}));
}

void Inspector::step(const Site& site, Slot* slots) {
    followScope(calls_.back(), site.lastVariable);
    for (Seen& seen : calls_.back().locals) {
        refresh(Watcher::Scope::Local, seen,
                seen.symbol->kind == Symbol::Kind::Global ? seen.symbol->value : slots[seen.symbol->slot]);
    }
    while (globals_.size() < unit_.shownGlobals.size()) globals_.push_back({unit_.shownGlobals[globals_.size()]});
    for (Seen& seen : globals_) refresh(Watcher::Scope::Global, seen, seen.symbol->value);

    step_.kind = site.kind;
    step_.line = site.line;
    step_.worked.clear();
    for (std::size_t index = 0; index < site.pieces.size(); ++index) {
        const Site::Piece& piece = site.pieces[index];
        if (piece.slot < 0) {
            step_.worked += piece.text;
        } else if (slots[piece.slot] != unset) {
            const std::string value = words(piece, slots[piece.slot]);
            step_.worked += value[0] == '-' && followsOperator(step_.worked) ? "(" + value + ")" : value;
            index += piece.covers;
        }
    }
    const bool hasOutcome = site.outcome.slot >= 0 && slots[site.outcome.slot] != unset;
    step_.outcome = hasOutcome ? words(site.outcome, slots[site.outcome.slot]) : "";
    const bool isSaid = step_.worked.ends_with("= " + step_.outcome) || step_.worked == "return " + step_.outcome;
    if (isSaid && site.kind != Step::Kind::Condition) step_.outcome.clear();
    describer_.takeReadings();
    for (const Site::Piece& piece : site.pieces) {
        if (piece.slot >= 0) slots[piece.slot] = unset;
    }
    watcher_.step(step_);
    step_.losses.clear();
}

void Inspector::followScope(Call& call, const Symbol* lastVariable) {
    if (call.lastVariable == lastVariable) return;
    call.lastVariable = lastVariable;
    std::vector<Seen> visible;
    for (const Symbol* symbol = lastVariable; symbol != nullptr; symbol = symbol->previous) {
        const auto hides = [&](const Seen& seen) { return seen.symbol->name == symbol->name; };
        if (std::none_of(visible.begin(), visible.end(), hides)) visible.push_back({symbol});
    }
    std::reverse(visible.begin(), visible.end());
    for (Seen& old : call.locals) {
        const auto kept =
            std::find_if(visible.begin(), visible.end(), [&](const Seen& seen) { return seen.symbol == old.symbol; });
        if (kept != visible.end()) {
            *kept = std::move(old);
            continue;
        }
        for (const auto& [name, isTable] : old.names) watcher_.forget(Watcher::Scope::Local, name);
    }
    call.locals = std::move(visible);
}

template <class Value>
void Inspector::show(Watcher::Scope scope, Seen& seen, const std::string& name, const Value& value) {
    constexpr bool isTable = std::is_same_v<Value, Table>;
    // A list's head is a table until the list is empty.
    if (std::count(earlierNames_.begin(), earlierNames_.end(), std::pair(name, !isTable)) > 0)
        watcher_.forget(scope, name);
    seen.names.emplace_back(name, isTable);
    watcher_.show(scope, name, value);
}

void Inspector::refresh(Watcher::Scope scope, Seen& seen, Slot slot) {
    if (seen.isShown && seen.slot == slot && !describer_.hasChanged(seen.readings)) return;
    seen.isShown = true;
    seen.slot = slot;
    earlierNames_.swap(seen.names);
    seen.names.clear();

    const Symbol& symbol = *seen.symbol;
    const Type* type = symbol.type->referent();
    if (symbol.name == "this") {
        for (const Field& field : type->element->record->fields)
            showObject(scope, seen, field.name, {field.type, slot.bits + field.offset});
    } else if (symbol.isInMemory) {
        showObject(scope, seen, symbol.name, {symbol.kind == Symbol::Kind::Global ? symbol.type : type, slot.bits});
    } else if (const auto table = type->isPointer() ? describer_.tableAt(type, slot.bits) : std::nullopt) {
        show(scope, seen, symbol.name, *table);
    } else {
        show(scope, seen, symbol.name, describer_.scalar(type, slot));
    }
    seen.readings = describer_.takeReadings();
}

// A struct is shown field by field, so that `p.x` can be plotted and `aet.edges` is a table.
void Inspector::showObject(Watcher::Scope scope, Seen& seen, const std::string& name, Object object) {
    if (object.type->isReference()) object = {object.type->element, describer_.read(object.address, Scalar::I64).bits};
    if (const auto table = describer_.table(object)) return show(scope, seen, name, *table);
    const Type* type = object.type;
    const bool opensUp = type->isClass() && type->isLaidOut() && !type->record->isLibrary &&
                         std::count(name.begin(), name.end(), '.') < 2;
    if (!opensUp) return show(scope, seen, name, describer_.object(object));
    for (const Field& field : type->record->fields) {
        if (type->record->isClosure) break;
        showObject(scope, seen, name + "." + field.name, {field.type, object.address + field.offset});
    }
}

}  // namespace pixelstep::code::cpp
