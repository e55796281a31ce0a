#pragma once

#include <span>
#include <vector>

#include "core/base/name_table.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep {

/// Where a change lies in its `ChangeLog`.
using ChangeId = std::uint32_t;
inline constexpr ChangeId noChange = 0;

struct Change {
    enum class Kind : std::uint8_t { Variable, Arguments, InsertRow, ReplaceRow, EraseRow, AddColumn };

    Kind kind = Kind::Variable;
    std::uint32_t target = 0;  ///< The variable or table.
    std::uint32_t detail = 0;  ///< A row's index; for a variable, the distance back to its previous change.
};

/// All the changes of a run, packed into bytes one after another. Values stay where they were written: the
/// state of a run is only a list of `ChangeId`s, which makes checkpoints small and replay fast. The bytes are
/// kept in blocks, so a log that grows is never copied.
class ChangeLog {
public:
    ChangeId append(const Change& change, std::span<const Value> values);

    static constexpr ChangeId begin() { return 1; }
    ChangeId end() const { return end_; }

    /// Reads the change at `id` and moves `id` to the next one.
    Change read(ChangeId& id) const;
    Row values(ChangeId id) const;
    /// The first value of a change; empty for `noChange`.
    Value value(ChangeId id) const;

private:
    static constexpr ChangeId blockSize = 1U << 15U;

    const std::uint8_t* at(ChangeId id) const { return &blocks_[id / blockSize][id % blockSize]; }
    std::span<const std::uint8_t> payload(ChangeId id) const;

    /// A change lies whole in the block where it begins, which may run over `blockSize` for it.
    std::vector<std::vector<std::uint8_t>> blocks_{{0}};  // Offset 0 is `noChange`.
    ChangeId end_ = begin();
    std::vector<std::uint8_t> scratch_;
    NameTable literals_;
};

}  // namespace pixelstep
