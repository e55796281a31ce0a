#include "core/moment.hpp"

#include <stdexcept>

namespace pixelstep {

Value Moment::valueBefore(std::string_view variable, std::size_t step) const {
    const auto index = trace_->variables.find(variable);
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
    const auto index = trace_->tables.find(table);
    if (!index || *index >= state_.tables.size()) return {};
    return state_.tables[*index];
}

ChangeId Moment::rowId(std::string_view table, std::size_t index) const {
    if (index >= rowCount(table)) throw std::logic_error("no such row in table " + std::string(table));
    return rows(table)[index];
}

std::optional<std::size_t> Moment::lastEditedRow(std::string_view table) const {
    const auto index = trace_->tables.find(table);
    for (auto edit = edits_.rbegin(); edit != edits_.rend(); ++edit) {
        if (edit->table == index) return edit->index;
    }
    return std::nullopt;
}

std::vector<Moment::ErasedRow> Moment::erasedRows(std::string_view table) const {
    const auto index = trace_->tables.find(table);
    std::vector<ErasedRow> erased;
    for (const TableEdit& edit : edits_) {
        if (edit.table != index || edit.kind != Change::Kind::EraseRow) continue;
        erased.push_back({std::min<std::size_t>(edit.index, rowCount(table)), trace_->changes.values(edit.erased)});
    }
    return erased;
}

}  // namespace pixelstep
