#pragma once

#include <array>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "core/describing/input.hpp"
#include "core/pixels/pixel_log.hpp"
#include "core/tracing/change_log.hpp"
#include "core/tracing/result.hpp"

namespace pixelstep {

/// How far one press of "next" goes: a pseudocode line, one decision, or a whole scan line or clip edge.
enum class StepSize : std::uint8_t { Line, Pixel, Phase };

/// The variables and tables between two steps, as references into the change log.
struct TraceState {
    std::vector<ChangeId> variables;
    std::vector<std::vector<ChangeId>> tables;

    void apply(const Change& change, ChangeId id);
    std::size_t bytes() const;
    friend bool operator==(const TraceState&, const TraceState&) = default;
};

/// The record of one run. A `Recorder` writes it; after that it never changes, and any number of `Player`s
/// can read it. A step is one pseudocode line, and is stored as what that line changed.
struct Trace {
    struct Step {
        ChangeId changesEnd;         ///< The step's changes end here, and begin where the previous step's end.
        std::uint32_t runsEnd : 25;  ///< Likewise for its pixel runs.
        std::uint32_t label : 7;
        std::uint32_t operations;  ///< Arithmetic done so far, this step's included.
    };
    /// The times that one column of a table was added to another, in every row. Rows are not written again for it.
    struct Additions {
        std::size_t to = 0;
        std::size_t from = 0;
        std::vector<ChangeId> times;
    };
    struct Checkpoint {
        std::size_t step;  ///< `state` holds just before this step.
        TraceState state;
    };

    Input input;
    std::deque<Step> steps;
    ChangeLog changes;
    std::vector<Checkpoint> checkpoints;
    std::vector<std::uint32_t> pixelStops;  ///< The steps that end a decision, ascending.
    std::vector<std::uint32_t> phaseStops;
    NameTable labels;
    std::vector<const char*> argumentNames;  ///< For each label, as in `PIXELSTEP_FIELDS`; null if given by position.
    std::vector<const char*> cellNames;      ///< Likewise for each table.
    NameTable variables;
    NameTable tables;
    std::vector<std::size_t> peakRows;  ///< For each table.
    std::vector<Additions> additions;   ///< Likewise.
    PixelLog pixels;
    Result result;
    OperationCounts operations;

    std::size_t lastStep() const { return steps.size() - 1; }
    std::string_view label(std::size_t step) const { return labels[steps[step].label]; }
    ChangeId changesBegin(std::size_t step) const {
        return step == 0 ? ChangeLog::begin() : steps[step - 1].changesEnd;
    }
    /// A row that was written at `written`, as it stands at `now`.
    Row row(std::uint32_t table, ChangeId written, ChangeId now) const;
    /// The pixels written by the steps from `first` to `last`.
    std::span<const PixelRun> runsOf(std::size_t first, std::size_t last) const;
    /// The latest step up to `notAfter` that writes the pixel; failing that, the first one after it.
    std::optional<std::size_t> stepThatWrites(Point pixel, std::size_t notAfter) const;

    /// The stop before or after a step. The first and last steps serve where there is none.
    std::size_t previousStop(std::size_t step, StepSize size) const;
    std::size_t nextStop(std::size_t step, StepSize size) const;
    /// The first step of the stretch that `step` lies in.
    std::size_t stretchBegin(std::size_t step, StepSize size) const;
    /// How many stops there are up to and including `step`.
    std::size_t stopsThrough(std::size_t step, StepSize size) const;
    /// The step of stop number `count`, counted from 1. Stop 0 is the first step.
    std::size_t stop(std::size_t count, StepSize size) const;

    std::size_t bytes() const;
};

/// A label is "line" or "line.case": the part before the dot names the pseudocode line.
constexpr std::string_view lineOf(std::string_view label) {
    return label.substr(0, label.find('.'));
}

}  // namespace pixelstep
