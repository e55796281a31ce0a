#pragma once

#include <string_view>
#include <vector>

#include "core/tracing/named.hpp"
#include "core/tracing/trace.hpp"

namespace pixelstep {

/// If set, it is told each label, variable and table that is asked for. A test so finds those that are misspelt.
inline thread_local void (*noteAskedName)(std::string_view name) = nullptr;

/// A run as it stands just after one of its steps. Sentences, marks and panels are all made from this.
/// A variable that has no value yet reads as an empty `Value`, and an unknown table has no rows.
class Moment {
public:
    /// A row that this step took out, and the index of the row that now follows its place.
    struct ErasedRow {
        std::size_t index;
        Row cells;
    };

    const Trace& trace() const { return *trace_; }
    const Input& input() const { return trace_->input; }
    std::size_t step() const { return step_; }
    bool isLast() const { return step_ == trace_->lastStep(); }

    std::string_view label() const { return trace_->label(step_); }
    /// Whether the step has one of these labels, or is on one of these pseudocode lines.
    bool is(const auto&... names) const { return (hasLabel(names) || ...); }

    Value operator[](std::string_view variable) const { return valueBefore(variable, step_ + 1); }
    /// The value before this step.
    Value old(std::string_view variable) const { return valueBefore(variable, step_); }
    /// The value when the current decision began.
    Value previous(std::string_view variable) const {
        return valueBefore(variable, trace_->stretchBegin(step_, StepSize::Pixel));
    }
    /// The value just before an earlier step.
    Value valueBefore(std::string_view variable, std::size_t step) const;
    /// The struct that this step was given. Any other is a `std::logic_error`.
    template <Named Struct>
    Struct arguments() const {
        expectFields(argumentNames(), Struct::fieldNames);
        return structOf<Struct>(arguments());
    }
    Row arguments() const { return trace_->changes.values(arguments_); }
    /// Null if they were given by position.
    const char* argumentNames() const { return trace_->argumentNames[trace_->steps[step_].label]; }

    std::size_t rowCount(std::string_view table) const { return rows(table).size(); }
    template <Named Struct>
    Struct row(std::string_view table, std::size_t index) const {
        const Row cells = row(table, index);
        expectFields(cellNames(table), Struct::fieldNames);
        return structOf<Struct>(cells);
    }
    Row row(std::string_view table, std::size_t index) const;
    const char* cellNames(std::string_view table) const;
    /// Whether this step wrote the row.
    bool isFresh(std::string_view table, std::size_t index) const;
    bool hasChanged(std::string_view table) const { return lastEditedRow(table).has_value(); }
    /// Where this step last changed the table.
    std::optional<std::size_t> lastEditedRow(std::string_view table) const;
    std::vector<ErasedRow> erasedRows(std::string_view table) const;

    friend bool operator==(const Moment&, const Moment&) = default;

private:
    friend class Player;

    struct TableEdit {
        Change::Kind kind;
        std::uint32_t table;
        std::uint32_t index;
        ChangeId erased;
        friend bool operator==(const TableEdit&, const TableEdit&) = default;
    };

    bool hasLabel(std::string_view name) const;
    std::span<const ChangeId> rows(std::string_view table) const;
    ChangeId rowId(std::string_view table, std::size_t index) const;

    const Trace* trace_ = nullptr;
    std::size_t step_ = 0;
    TraceState state_;
    ChangeId arguments_ = noChange;
    std::vector<TableEdit> edits_;
};

}  // namespace pixelstep
