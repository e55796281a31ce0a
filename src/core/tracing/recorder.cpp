#include "core/tracing/recorder.hpp"

#include <stdexcept>

#include "core/base/limits.hpp"
#include "core/base/progress.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t leastBytesBetweenCheckpoints = 4096;

constexpr std::uint32_t mostLabels = 128;
static_assert(Recorder::mostRuns < 1U << 25U, "Trace::Step::runsEnd is too narrow");

void markStop(std::vector<std::uint32_t>& stops, std::size_t stepCount) {
    const auto step = static_cast<std::uint32_t>(stepCount - 1);
    if (stepCount > 0 && (stops.empty() || stops.back() != step)) stops.push_back(step);
}

/// A label, or a table, has the same names all through a run.
void noteNames(std::vector<const char*>& all, std::uint32_t id, const char* names) {
    if (id >= all.size()) all.resize(id + 1);
    if (names == nullptr) return;
    expectFields(all[id], names);
    all[id] = names;
}

}  // namespace

Recorder::Recorder(Trace& trace, std::size_t expectedSteps)
    : Pen(trace.pixels), trace_(trace), expectedSteps_(expectedSteps) {
    operationCounts = {};
    trace_.pixels = PixelLog(SIZE_MAX, mostRuns);
    trace_.checkpoints.push_back({0, {}});
}

void Recorder::endStep(const char* label, std::span<const Binding> bindings, Cells arguments, const char* names) {
    expectSteps(std::ssize(trace_.steps) + 1);
    for (const Binding& binding : bindings) {
        assign(binding.variable, binding.read(binding.address, binding.denominator));
    }
    if (!arguments.empty()) commit({Change::Kind::Arguments}, arguments);

    const std::uint32_t labelId = trace_.labels.intern(label);
    if (labelId >= mostLabels) throw std::logic_error("too many labels for Trace::Step");
    noteNames(trace_.argumentNames, labelId, names);
    trace_.steps.push_back({trace_.changes.end(), static_cast<std::uint32_t>(trace_.pixels.runs().size()), labelId,
                            static_cast<std::uint32_t>(std::min<std::uint64_t>(operationCounts.total, UINT32_MAX))});
    checkpointIfDue();
    if (expectedSteps_ > 0 && trace_.steps.size() % 1024 == 0) reportProgress(trace_.steps.size(), expectedSteps_);
}

// A checkpoint waits until the log has grown by twice the checkpoint's size. Checkpoints then stay well below
// the log in memory, however deep a stack grows, and a seek replays about as much as it would cost to copy one.
void Recorder::checkpointIfDue() {
    const std::size_t bytes = trace_.changes.end() + trace_.steps.size();
    const std::size_t grown = bytes - bytesAtCheckpoint_;
    if (grown < leastBytesBetweenCheckpoints || grown < 2 * state_.bytes()) return;
    trace_.checkpoints.push_back({trace_.steps.size(), state_});
    bytesAtCheckpoint_ = bytes;
}

void Recorder::endPixel() {
    markStop(trace_.pixelStops, trace_.steps.size());
}

void Recorder::endPhase() {
    endPixel();
    markStop(trace_.phaseStops, trace_.steps.size());
}

void Recorder::assign(std::uint32_t variable, const Value& value) {
    if (variable >= values_.size()) values_.resize(variable + 1);
    if (values_[variable] == value) return;
    values_[variable] = value;

    const ChangeId previous = variable < state_.variables.size() ? state_.variables[variable] : noChange;
    const std::uint32_t distanceBack = previous == noChange ? 0 : trace_.changes.end() - previous;
    commit({Change::Kind::Variable, variable, distanceBack}, {&value, 1});
}

std::size_t Recorder::rowCount(const char* name) {
    const std::uint32_t table = trace_.tables.intern(name);
    trace_.peakRows.resize(trace_.tables.size());
    trace_.additions.resize(trace_.tables.size());
    return table < state_.tables.size() ? state_.tables[table].size() : 0;
}

void Recorder::insert(const char* name, std::size_t index, Cells row, const char* names) {
    noteNames(trace_.cellNames, trace_.tables.intern(name), names);
    editTable(Change::Kind::InsertRow, name, index, row);
}

void Recorder::replace(const char* name, std::size_t index, Cells row, const char* names) {
    if (index >= rowCount(name)) return insert(name, index, row, names);
    const std::uint32_t table = trace_.tables.intern(name);
    noteNames(trace_.cellNames, table, names);
    const Row old = trace_.row(table, state_.tables[table][index], trace_.changes.end());
    if (!std::equal(old.begin(), old.end(), row.begin(), row.end())) {
        editTable(Change::Kind::ReplaceRow, name, index, row);
    }
}

void Recorder::addColumn(const char* name, std::size_t from, std::size_t to) {
    if (rowCount(name) == 0) return;
    const std::uint32_t table = trace_.tables.intern(name);
    Trace::Additions& additions = trace_.additions[table];
    additions.from = from;
    additions.to = to;
    additions.times.push_back(trace_.changes.end());
    commit({Change::Kind::AddColumn, table}, {});
}

void Recorder::eraseRow(const char* name, std::size_t index) {
    editTable(Change::Kind::EraseRow, name, index, {});
}

void Recorder::truncateTable(const char* name, std::size_t count) {
    while (rowCount(name) > count) popRow(name);
}

void Recorder::editTable(Change::Kind kind, const char* name, std::size_t index, Cells row) {
    if (index >= rowCount(name) + (kind == Change::Kind::InsertRow ? 1 : 0)) {
        throw std::logic_error(std::string("no such row in table ") + name);
    }
    const std::uint32_t table = trace_.tables.intern(name);
    commit({kind, table, static_cast<std::uint32_t>(index)}, row);
    trace_.peakRows[table] = std::max(trace_.peakRows[table], state_.tables[table].size());
}

void Recorder::commit(const Change& change, std::span<const Value> values) {
    if (trace_.changes.end() > mostBytes) limits::refuse("trace-size", limits::traceMegabytes);
    state_.apply(change, trace_.changes.append(change, values));
}

void Recorder::finish() {
    if (trace_.steps.empty() || trace_.steps.back().runsEnd != trace_.pixels.runs().size()) {
        throw std::logic_error("an algorithm must end with a step");
    }
    trace_.result = std::move(result());
    trace_.operations = operationCounts;
}

}  // namespace pixelstep
