#include "code/python/watch/reporter.hpp"

#include <algorithm>
#include <cmath>

#include "code/python/machine/run.hpp"
#include "code/python/watch/showing.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

using Kind = Statement::Kind;

constexpr std::size_t mostLosses = 4;
constexpr std::size_t mostVariables = 200;

/// Only a call, a field, an element or an update can change a container in place.
bool mayChangeContainers(const Statement& statement) {
    const auto reaches = [](const Token& token) { return token.opens() || token.spelling == "."; };
    return statement.kind == Kind::Update || std::any_of(statement.tokens.begin(), statement.tokens.end(), reaches);
}

/// As "x = 3", "a, b = 1, 2" and "return 3" do.
bool alreadySays(std::string_view worked, std::string_view outcome) {
    const std::size_t equals = worked.rfind(" = ");
    const std::size_t start = worked.starts_with("return ") ? 7 : equals != std::string_view::npos ? equals + 3 : 0;
    const std::string_view value = worked.substr(start);
    return value == outcome || (outcome.starts_with('(') && outcome.substr(1, outcome.size() - 2) == value);
}

Value globalNamed(qstr name) {
    const mp_map_t& map = MP_STATE_VM(dict_main).map;
    // Searching by name may allocate once `globals()` has been given other keys.
    if (map.all_keys_are_qstrs) {
        const mp_map_elem_t* found = mp_map_lookup(&MP_STATE_VM(dict_main).map, MP_OBJ_NEW_QSTR(name), MP_MAP_LOOKUP);
        return Value(found != nullptr ? found->value : MP_OBJ_NULL);
    }
    return Value(&MP_STATE_VM(dict_main)).at(Value(MP_OBJ_NEW_QSTR(name)));
}

}  // namespace

extern "C" void pixelstep_free_scope(scope_t* scope) {
    if (run().reporter != nullptr && scope->kind == SCOPE_FUNCTION) guarded([&] { run().reporter->learn(*scope); });
    scope_free(scope);
}

Reporter::Reporter(const Script& script, Watcher& watcher)
    : script_(script), watcher_(watcher), lookup_([this](std::string_view name) { return lookUp(name); }) {}

void Reporter::learn(const scope_t& scope) {
    std::vector<Local>& locals = localsByCode_[scope.raw_code->fun_data];
    locals.clear();
    for (const id_info_t& id : std::span(scope.id_info, scope.id_info_len)) {
        if (id.kind < ID_INFO_KIND_LOCAL || locals.size() == mostVariables) continue;
        locals.push_back({qstr_str(id.qst), id.local_num, id.kind != ID_INFO_KIND_LOCAL});
    }
}

void Reporter::enter(const mp_code_state_t* state, std::string_view function, int callLine) {
    // The names exist once the file has been compiled.
    for (std::size_t i = globalNames_.size(); i < std::min(script_.globals().size(), mostVariables); ++i) {
        globalNames_.push_back(qstr_find_strn(script_.globals()[i].data(), script_.globals()[i].size()));
        globals_.emplace_back();
    }
    Call call{state};
    const auto found = localsByCode_.find(state->fun_bc->bytecode);
    if (found != localsByCode_.end() && function != "<module>") call.locals = found->second;
    call.reported.resize(call.locals.size());
    calls_.push_back(std::move(call));
    hasChangedCall_ = true;
    watcher_.enter(function, callLine);
}

void Reporter::leave() {
    calls_.pop_back();
    hasChangedCall_ = true;
    watcher_.leave();
}

Value Reporter::valueOf(const Local& local) const {
    const mp_code_state_t& state = *calls_.back().state;
    const Object* slots = state.state;
    const Object held = slots[state.n_state - 1 - local.slot];
    return Value(local.isShared && held != MP_OBJ_NULL ? mp_obj_cell_get(held) : held);
}

Value Reporter::lookUp(std::string_view name) const {
    for (const Local& local : calls_.back().locals) {
        if (local.name == name) return valueOf(local);
    }
    for (std::size_t i = 0; i < globalNames_.size(); ++i) {
        if (script_.globals()[i] == name) return globalNamed(globalNames_[i]);
    }
    return {};
}

std::string Reporter::callOf(const Statement& function) const {
    std::vector<std::string> arguments;
    for (const Outline::Variable& parameter : parametersOf(function)) {
        const Value value = lookUp(parameter.name);
        arguments.push_back(isData(value) && !isTable(value) ? spell(value) : parameter.name);
    }
    return function.name() + "(" + join(arguments, ", ") + ")";
}

void Reporter::pass(Marker marker, const Statement& statement, Object value) {
    Call& call = calls_.back();
    const bool returns = statement.kind == Kind::Return;
    switch (marker) {
        case Marker::Locate:
            if (statement.kind != Kind::For) return;
            begin(statement, Step::Kind::Statement, call.loops[&statement] = workedOut(statement, lookup_));
            return;
        case Marker::Begin: {
            const Step::Kind kind = statement.kind == Kind::Condition ? Step::Kind::Condition
                                    : returns                         ? Step::Kind::Return
                                                                      : Step::Kind::Statement;
            return begin(statement, kind, workedOut(statement, lookup_));
        }
        case Marker::Value:
            // A call made for its effect gives None, or a library's handle, which says nothing.
            if (statement.kind == Kind::Expression && value == mp_const_none) return;
            call.step.outcome = isData(Value(value)) ? spell(Value(value)) : "";
            if (statement.kind == Kind::Expression && call.step.outcome.starts_with("[<")) call.step.outcome.clear();
            return returns ? finish(statement, call.step.outcome) : void();
        case Marker::Test: return finish(statement, value == mp_const_true ? "true" : "false");
        case Marker::Done:
            return finish(statement,
                          statement.kind == Kind::Update ? targetValue(statement, lookup_) : call.step.outcome);
        case Marker::Round:
            if (call.begun != &statement && call.loops.count(&statement) > 0)
                begin(statement, Step::Kind::Statement, call.loops[&statement]);
            return finish(statement, targetValue(statement, lookup_));
        case Marker::Enter: begin(statement, Step::Kind::Call, callOf(statement)); return finish(statement, "");
        case Marker::Leave:
            begin(statement, Step::Kind::Return, "return");
            call.step.line = statement.lastLine;
            return finish(statement, "");
    }
}

void Reporter::begin(const Statement& statement, Step::Kind kind, std::string worked) {
    calls_.back().begun = &statement;
    calls_.back().step = {kind, statement.line(), std::move(worked)};
}

void Reporter::finish(const Statement& statement, std::string outcome) {
    Call& call = calls_.back();
    // A generator may be resumed halfway through a statement.
    if (call.begun != &statement) begin(statement, Step::Kind::Statement, excerpt(spell(statement.tokens)));
    call.begun = nullptr;

    const bool mayHaveChanged = std::exchange(hasChangedCall_, false) || mayChangeContainers(statement);
    for (std::size_t i = 0; i < call.locals.size(); ++i) {
        refresh(Watcher::Scope::Local, call.locals[i].name, valueOf(call.locals[i]), call.reported[i], mayHaveChanged);
    }
    for (std::size_t i = 0; i < globals_.size(); ++i) {
        refresh(Watcher::Scope::Global, script_.globals()[i], globalNamed(globalNames_[i]), globals_[i],
                mayHaveChanged);
    }

    const bool isSaid = statement.kind != Kind::Condition && alreadySays(call.step.worked, outcome);
    call.step.outcome = isSaid ? "" : std::move(outcome);
    watcher_.step(call.step);
}

void Reporter::refresh(Watcher::Scope scope, const std::string& name, Value value, Reported& reported,
                       bool mayHaveChanged) {
    const bool isSameObject = value.object() == reported.object;
    if (isSameObject && (!mp_obj_is_obj(value.object()) || !value.exists() || (reported.isTable && !mayHaveChanged)))
        return;
    reported.object = value.object();
    const std::uint64_t fingerprint = isData(value) ? fingerprintOf(value) : 0;
    if (fingerprint == reported.fingerprint) return;

    const bool asTable = fingerprint != 0 && isTable(value);
    if (reported.fingerprint != 0 && (fingerprint == 0 || asTable != reported.isTable)) watcher_.forget(scope, name);
    reported = {value.object(), fingerprint, asTable};
    if (asTable) return watcher_.show(scope, name, tableOf(value));
    if (fingerprint != 0) watcher_.show(scope, name, shownOf(value));
}

void Reporter::noteLoss(Step::Loss::Kind kind, std::string operation, double exact, Object kept) {
    const std::optional<double> whole = Value(kept).number();
    // What a library drops is its own affair.
    if (calls_.empty() || mp_globals_get() != &MP_STATE_VM(dict_main) || !whole || *whole == exact) return;
    std::vector<Step::Loss>& losses = calls_.back().step.losses;
    if (std::abs(*whole) < 1e18 && losses.size() < mostLosses) {
        losses.push_back({kind, std::move(operation), exact, static_cast<std::int64_t>(*whole)});
    }
}

void Reporter::noteDivision(Object dividend, Object divisor, Object quotient) {
    if (mp_globals_get() != &MP_STATE_VM(dict_main)) return;
    noteLoss(Step::Loss::Kind::Division, spell(Value(dividend)) + " // " + spell(Value(divisor)),
             mp_obj_get_float(dividend) / mp_obj_get_float(divisor), quotient);
}

void Reporter::noteConversion(Object number, Object whole) {
    if (isA(number, mp_type_float)) noteLoss(Step::Loss::Kind::Conversion, "", mp_obj_float_get(number), whole);
}

}  // namespace pixelstep::code::python
