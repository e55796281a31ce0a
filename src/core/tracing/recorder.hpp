#pragma once

#include <array>
#include <initializer_list>

#include "core/tracing/named.hpp"
#include "core/tracing/pen.hpp"
#include "core/tracing/trace.hpp"

namespace pixelstep {

/// The tracer that writes a `Trace`.
///
/// An algorithm names its variables once, and then marks the end of each pseudocode line:
///
///     const auto step = t.watch("x", x, "p", p);
///     p += twoDy;
///     step("stay");          // notices that p changed
///     t.plot(x, y);
///     step.pixel("plot");    // also ends a decision
///
/// A struct after a label holds what its sentence and marks need besides the variables; see `PIXELSTEP_FIELDS`. Plain
/// values there are the arguments {0}, {1}, …. All names are string literals.
/// A variable whose name starts with `_` serves sentences and marks only, and is not listed.
class Recorder : public Pen<PixelLog> {
public:
    using Int = Counted<std::int64_t>;
    using WideInt = Counted<Int128>;
    using Real = Counted<double>;
    static constexpr bool records = true;

    static constexpr std::size_t mostBytes = limits::traceMegabytes << 20U;
    static constexpr std::size_t mostRuns = mostBytes / sizeof(PixelRun);

    /// If it is told how many steps to expect, it reports its progress.
    explicit Recorder(Trace& trace, std::size_t expectedSteps = 0);

    struct Binding {
        std::uint32_t variable;
        const void* address;
        std::int64_t denominator;
        Value (*read)(const void* address, std::int64_t denominator);
    };

    /// Ends steps, reading the watched variables each time. It must not outlive them.
    template <std::size_t count>
    struct Stepper {
        Recorder& recorder;
        std::array<Binding, count> bindings;

        void operator()(const char* label, const auto&... arguments) const {
            recorder.endStep(label, bindings, cellsOf(arguments...), namesOf(arguments...));
        }
        void pixel(const char* label, const auto&... arguments) const {
            (*this)(label, arguments...);
            recorder.endPixel();
        }
        void phase(const char* label, const auto&... arguments) const {
            (*this)(label, arguments...);
            recorder.endPhase();
        }
    };

    /// Takes name, variable, name, variable, …
    template <class... Pairs>
    auto watch(Pairs&&... pairs) {
        Stepper<sizeof...(Pairs) / 2> stepper{*this, {}};
        bind(stepper.bindings.data(), std::forward<Pairs>(pairs)...);
        return stepper;
    }

    /// Ends a step without reading any watched variable.
    void step(const char* label, const auto&... arguments) {
        endStep(label, {}, cellsOf(arguments...), namesOf(arguments...));
    }
    /// Refuses at once a run that is sure to take too many steps.
    static void expectSteps(std::int64_t count) {
        if (count > limits::recordedSteps) limits::refuse("steps", limits::recordedSteps);
    }
    /// Makes the step just ended the end of a decision, or of a phase (which ends a decision too).
    void endPixel();
    void endPhase();

    /// Gives a variable a value that it keeps until it is set again or unset.
    void set(const char* name, const Value& value) { assign(trace_.variables.intern(name), value); }
    void unset(const auto&... names) { (set(names, Value()), ...); }

    // A row is a struct with `PIXELSTEP_FIELDS`, an object whose `cells()` gives one, or plain values.

    /// Makes a table show a whole container, storing only the rows that differ.
    template <class Container, class ToRow>
    void table(const char* name, const Container& container, ToRow toRow) {
        const OperationCounts before = operationCounts;
        std::size_t count = 0;
        for (const auto& element : container) replaceRow(name, count++, toRow(element));
        truncateTable(name, count);
        operationCounts = before;
    }
    template <class Container>
    void table(const char* name, const Container& container) {
        table(
            name, container, [](const auto& element) -> const auto& { return element; });
    }
    void insertRow(const char* name, std::size_t index, const auto&... row) {
        insert(name, index, cellsOf(row...), namesOf(row...));
    }
    /// One past the last row, it appends.
    void replaceRow(const char* name, std::size_t index, const auto&... row) {
        replace(name, index, cellsOf(row...), namesOf(row...));
    }
    void eraseRow(const char* name, std::size_t index);
    void pushRow(const char* name, const auto&... row) { insertRow(name, rowCount(name), row...); }
    void popRow(const char* name) { eraseRow(name, rowCount(name) - 1); }
    void clearTable(const char* name) { truncateTable(name, 0); }
    /// In every row, adds one exact number to another: always the same two columns. It costs nothing a row.
    void addColumn(const char* name, std::size_t from, std::size_t to);

    /// Completes the trace once the algorithm has returned.
    void finish();

private:
    void bind(Binding* /*end*/) {}

    template <class Variable, class... Rest>
    void bind(Binding* binding, const char* name, Variable& variable, Rest&&... rest) {
        const auto read = [](const void* at, std::int64_t) { return Value(*static_cast<const Variable*>(at)); };
        *binding = {trace_.variables.intern(name), &variable, 1, read};
        bind(binding + 1, std::forward<Rest>(rest)...);
    }

    template <class Number, class... Rest>
    void bind(Binding* binding, const char* name, ScaledVariable<Number>&& scaled, Rest&&... rest) {
        const auto read = [](const void* at, std::int64_t denominator) {
            return Value::ratio(raw(*static_cast<const Number*>(at)), denominator);
        };
        *binding = {trace_.variables.intern(name), scaled.numerator, scaled.denominator, read};
        bind(binding + 1, std::forward<Rest>(rest)...);
    }

    using Cells = std::span<const Value>;

    static Cells cellsOf() { return {}; }
    template <class First, class... Rest>
    static auto cellsOf(const First& first, const Rest&... rest) {
        if constexpr (Named<First>) {
            return valuesOf(first, rest...);
        } else if constexpr (std::is_same_v<First, Row>) {
            return first;
        } else if constexpr (std::is_constructible_v<Value, First>) {
            return std::array<Value, 1 + sizeof...(Rest)>{Value(first), Value(rest)...};
        } else {
            return cellsOf(first.cells());
        }
    }

    static const char* namesOf() { return nullptr; }
    template <class First>
    static const char* namesOf(const First& first, const auto&... /*rest*/) {
        if constexpr (Named<First>) return First::fieldNames;
        if constexpr (requires { decltype(first.cells())::fieldNames; }) return decltype(first.cells())::fieldNames;
        return nullptr;
    }

    void endStep(const char* label, std::span<const Binding> bindings, Cells arguments, const char* names);
    void assign(std::uint32_t variable, const Value& value);
    void insert(const char* name, std::size_t index, Cells row, const char* names);
    void replace(const char* name, std::size_t index, Cells row, const char* names);
    void truncateTable(const char* name, std::size_t count);
    std::size_t rowCount(const char* name);
    void editTable(Change::Kind kind, const char* name, std::size_t index, Cells row);
    void commit(const Change& change, std::span<const Value> values);
    void checkpointIfDue();

    Trace& trace_;
    std::size_t expectedSteps_;
    TraceState state_;
    std::vector<Value> values_;  ///< The variables, decoded, to notice changes quickly.
    std::size_t bytesAtCheckpoint_ = 0;
};

}  // namespace pixelstep
