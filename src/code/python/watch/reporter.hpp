#pragma once

#include <map>

#include "code/python/syntax/listing.hpp"
#include "code/python/watch/sentence.hpp"
#include "code/watcher.hpp"

namespace pixelstep::code::python {

/// Tells a `Watcher` what the student's statements do. It only reads MicroPython's state.
class Reporter {
public:
    Reporter(const Script& script, Watcher& watcher);

    /// Keeps the names of a function's variables, which the compiler is about to forget.
    void learn(const scope_t& scope);

    void enter(const mp_code_state_t* state, std::string_view function, int callLine);
    void leave();
    void pass(Marker marker, const Statement& statement, Object value);

    void noteDivision(Object dividend, Object divisor, Object quotient);
    void noteConversion(Object number, Object whole);

private:
    struct Local {
        std::string name;
        std::size_t slot;
        bool isShared;  ///< With a closure, and so held in a cell.
    };
    /// A variable as it was last reported.
    struct Reported {
        Object object = MP_OBJ_NULL;
        std::uint64_t fingerprint = 0;
        bool isTable = false;
    };
    struct Call {
        const mp_code_state_t* state = nullptr;
        std::span<const Local> locals{};
        std::vector<Reported> reported{};
        const Statement* begun = nullptr;  ///< The statement that `step` is for.
        Step step{};
        std::map<const Statement*, std::string> loops{};  ///< Each `for`, as it was worked out when it began.
    };

    Value valueOf(const Local& local) const;
    Value lookUp(std::string_view name) const;
    void noteLoss(Step::Loss::Kind kind, std::string operation, double exact, Object kept);
    void begin(const Statement& statement, Step::Kind kind, std::string worked);
    void finish(const Statement& statement, std::string outcome);
    void refresh(Watcher::Scope scope, const std::string& name, Value value, Reported& reported, bool mayHaveChanged);
    std::string callOf(const Statement& function) const;

    const Script& script_;
    Watcher& watcher_;
    Lookup lookup_;
    std::map<const void*, std::vector<Local>> localsByCode_;
    std::vector<Call> calls_;
    std::vector<qstr> globalNames_;
    std::vector<Reported> globals_;
    bool hasChangedCall_ = true;
};

}  // namespace pixelstep::code::python
