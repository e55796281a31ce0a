#include "core/tracing/moment.hpp"

#include <stdexcept>

namespace pixelstep {
namespace {

std::string_view asked(std::string_view name) {
    if (noteAskedName != nullptr) noteAskedName(name);
    return name;
}

}  // namespace

bool Moment::hasLabel(std::string_view name) const {
    return label() == asked(name) || lineOf(label()) == name;
}

const char* Moment::cellNames(std::string_view table) const {
    const auto index = trace_->tables.find(table);
    return index && *index < trace_->cellNames.size() ? trace_->cellNames[*index] : nullptr;
}

Value Moment::valueBefore(std::string_view variable, std::size_t step) const {
    const auto index = trace_->variables.find(asked(variable));
    if (!index || *index >= state_.variables.size()) return {};

    // Each change of a variable links to the one before it.
    ChangeId id = state_.variables[*index];
    while (id >= trace_->changesBegin(step)) {
        ChangeId cursor = id;
        const std::uint32_t distanceBack = trace_->changes.read(cursor).detail;
        id = distanceBack == 0 ? noChange : id - distanceBack;
    }
    return trace_->changes.value(id);
}

std::span<const ChangeId> Moment::rows(std::string_view table) const {
    const auto index = trace_->tables.find(asked(table));
    if (!index || *index >= state_.tables.size()) return {};
    return state_.tables[*index];
}

ChangeId Moment::rowId(std::string_view table, std::size_t index) const {
    if (index >= rowCount(table)) throw std::logic_error("no such row in table " + std::string(table));
    return rows(table)[index];
}

Row Moment::row(std::string_view table, std::size_t index) const {
    const ChangeId written = rowId(table, index);
    return trace_->row(*trace_->tables.find(table), written, trace_->steps[step_].changesEnd);
}

bool Moment::isFresh(std::string_view table, std::size_t index) const {
    const ChangeId written = rowId(table, index);
    const ChangeId stepBegins = trace_->changesBegin(step_);
    if (written >= stepBegins) return true;
    const std::uint32_t id = *trace_->tables.find(table);
    return !trace_->additions[id].times.empty() && trace_->row(id, written, stepBegins) != row(table, index);
}

std::optional<std::size_t> Moment::lastEditedRow(std::string_view table) const {
    const auto index = trace_->tables.find(asked(table));
    for (auto edit = edits_.rbegin(); edit != edits_.rend(); ++edit) {
        if (edit->table != index) continue;
        if (edit->kind != Change::Kind::AddColumn) return edit->index;
        for (std::size_t row = rowCount(table); row-- > 0;) {
            if (isFresh(table, row)) return row;
        }
    }
    return std::nullopt;
}

std::vector<Moment::ErasedRow> Moment::erasedRows(std::string_view table) const {
    const auto index = trace_->tables.find(asked(table));
    std::vector<ErasedRow> erased;
    for (const TableEdit& edit : edits_) {
        if (edit.table != index || edit.kind != Change::Kind::EraseRow) continue;
        erased.push_back({std::min<std::size_t>(edit.index, rowCount(table)),
                          trace_->row(edit.table, edit.erased, trace_->changesBegin(step_))});
    }
    return erased;
}

}  // namespace pixelstep
